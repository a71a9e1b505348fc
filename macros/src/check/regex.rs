//! Reading `re("...")`.

use regex_syntax::ast::{self, AssertionKind, Ast, Span};
use regex_syntax::hir::{self, Hir, HirKind};

use super::context::Context;
use super::regex_pattern::Translator;
use super::{Pattern, regex_cost};
use crate::alphabet::{Kind, Origin};
use crate::diagnostic::{Diagnostics, Place, Reported};
use crate::limits::{self, Budget};

/// The characters of the pattern shown on each side of a fault.
const MARGIN: usize = 40;

struct Fault {
    span: Span,
    what: String,
    help: &'static str,
}

pub fn read(
    pattern: &str,
    place: Place,
    context: &Context,
    budget: &mut Budget,
    diagnostics: &mut Diagnostics,
) -> Result<Pattern, Reported> {
    let is_bytes = matches!(context.alphabet.kind, Kind::Byte);
    match parse(pattern, is_bytes, context.is_tagged, budget) {
        Ok(hir) => {
            let symbols = &context.alphabet.symbols;
            let pattern = Translator { is_bytes, symbols, place, budget }.pattern(&hir);
            Ok(Pattern::Regex(Box::new(pattern), place))
        }
        Err(_)
            if context.alphabet.origin == Origin::Unknown
                && parse(pattern, !is_bytes, false, budget).is_ok() =>
        {
            Ok(Pattern::nothing())
        }
        Err(Fault { span, what, help }) => {
            Err(diagnostics.error(place, format!("{what}\n{}", with_caret(pattern, span)), help))
        }
    }
}

/// A pattern that `budget` cannot pay for is left untranslated, for the caller to refuse.
fn parse(
    pattern: &str,
    is_bytes: bool,
    is_tagged: bool,
    budget: &mut Budget,
) -> Result<Hir, Fault> {
    // regex-syntax counts up to four levels for each group; `inspect` counts the groups.
    let nest_limit = 4 * (limits::NESTING as u32 + 1);
    let tree = ast::parse::ParserBuilder::new()
        .nest_limit(nest_limit)
        .build()
        .parse(pattern)
        .map_err(syntax_fault)?;
    let alternatives = match &tree {
        Ast::Alternation(alternation) => &alternation.asts,
        only => std::slice::from_ref(only),
    };
    let mut lazy = None;
    for part in alternatives.iter().flat_map(without_anchors) {
        inspect(part, 0, &mut lazy)?;
    }

    if regex_cost::pay(pattern, &tree, budget).is_err() {
        return Ok(Hir::fail());
    }
    let hir = hir::translate::TranslatorBuilder::new()
        .unicode(!is_bytes)
        .utf8(!is_bytes)
        .build()
        .translate(pattern, &tree)
        .map_err(translation_fault)?;
    if is_tagged && has_lazy_repetition(&hir) {
        return Err(Fault {
            span: lazy.unwrap_or(*tree.span()),
            what: "a lazy quantifier has no effect in a tagged automaton, which takes the longest \
                   match"
                .to_owned(),
            help: "say what the text may not contain, with `complement`: `\"/*\" complement(any* \
                   \"*/\" any*) \"*/\"`",
        });
    }
    Ok(hir)
}

fn too_deep(span: Span) -> Fault {
    Fault {
        span,
        what: format!("this pattern passes the nesting limit of {} levels", limits::NESTING),
        help: "give the inner part a name of its own, and use that",
    }
}

fn syntax_fault(error: ast::Error) -> Fault {
    let help = match error.kind() {
        ast::ErrorKind::NestLimitExceeded(_) => return too_deep(*error.span()),
        ast::ErrorKind::UnsupportedLookAround => {
            "say it with `&`, `-` or `complement` outside the `re`"
        }
        ast::ErrorKind::UnsupportedBackreference => {
            "a finite automaton cannot remember text: list the cases, or check this part in Rust"
        }
        _ => {
            "the syntax is that of the `regex` crate; put `\\` before a special character to match \
             it"
        }
    };
    Fault { span: *error.span(), what: format!("invalid regex: {}", error.kind()), help }
}

fn translation_fault(error: hir::Error) -> Fault {
    let help = match error.kind() {
        hir::ErrorKind::UnicodeNotAllowed => {
            "over `u8`, Unicode mode starts off: put `(?u)` before this"
        }
        hir::ErrorKind::InvalidUtf8 => "remove `(?-u)`, or make the alphabet `u8`",
        _ => {
            "name a Unicode category, script or property, as in `\\p{L}`, `\\p{Greek}` or \
             `\\p{XID_Start}`"
        }
    };
    Fault { span: *error.span(), what: format!("invalid regex: {}", error.kind()), help }
}

/// A top-level alternative without the anchors at its ends, which a whole match makes true.
fn without_anchors(alternative: &Ast) -> &[Ast] {
    let is_anchor = |part: &Ast, kinds: [AssertionKind; 2]| {
        matches!(part, Ast::Flags(_))
            || matches!(part, Ast::Assertion(assertion) if kinds.contains(&assertion.kind))
    };
    let mut parts = match alternative {
        Ast::Concat(concat) => &concat.asts,
        only => std::slice::from_ref(only),
    };
    while let [first, rest @ ..] = parts
        && is_anchor(first, [AssertionKind::StartLine, AssertionKind::StartText])
    {
        parts = rest;
    }
    while let [rest @ .., last] = parts
        && is_anchor(last, [AssertionKind::EndLine, AssertionKind::EndText])
    {
        parts = rest;
    }
    parts
}

/// Refuses look-around and deep nesting, and notes the first lazy quantifier.
fn inspect(tree: &Ast, depth: usize, lazy: &mut Option<Span>) -> Result<(), Fault> {
    match tree {
        Ast::Assertion(assertion) => Err(Fault {
            span: assertion.span,
            what: "look-around is not supported in `re`".to_owned(),
            help: "a pattern always matches whole strings, so `^` and `$` can stand only at its \
                   ends, and `\\b` nowhere; spell out what comes before and after",
        }),
        Ast::Group(group) if depth == limits::NESTING => Err(too_deep(group.span)),
        Ast::Group(group) => inspect(&group.ast, depth + 1, lazy),
        Ast::Repetition(repetition) => {
            if !repetition.greedy {
                lazy.get_or_insert(repetition.op.span);
            }
            inspect(&repetition.ast, depth, lazy)
        }
        Ast::Alternation(alternation) => {
            alternation.asts.iter().try_for_each(|part| inspect(part, depth, lazy))
        }
        Ast::Concat(concat) => concat.asts.iter().try_for_each(|part| inspect(part, depth, lazy)),
        _ => Ok(()),
    }
}

/// Asked of the translation, since the flag `U` swaps greed.
fn has_lazy_repetition(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Repetition(repetition) if !repetition.greedy)
        || hir.kind().subs().iter().any(has_lazy_repetition)
}

/// The line of `pattern` with carets under `span`: stable Rust cannot underline inside a string.
fn with_caret(pattern: &str, span: Span) -> String {
    let (before, after) = pattern.split_at(span.start.offset);
    let mut before: Vec<_> =
        before.chars().rev().take_while(|&letter| letter != '\n').take(MARGIN).collect();
    before.reverse();
    let after: Vec<_> = after.chars().take_while(|&letter| letter != '\n').take(MARGIN).collect();
    let marked = pattern[span.start.offset..span.end.offset].chars().count().min(after.len());
    let columns = |letters: &[char]| {
        // East Asian characters and emoji take two columns of a terminal.
        let is_wide = |letter: &&char| matches!(u32::from(**letter), 0x2E80..=0xD7A3 | 0xFF01..=0xFF60 | 0x1_F300..=0x3_FFFD);
        letters.len() + letters.iter().filter(is_wide).count()
    };
    let line: String = before
        .iter()
        .chain(&after)
        .map(|&letter| if letter.is_control() { ' ' } else { letter })
        .collect();
    format!(
        "    {line}\n    {}{}",
        " ".repeat(columns(&before)),
        "^".repeat(columns(&after[..marked]).max(1))
    )
}
