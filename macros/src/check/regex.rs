//! Reading `re("...")`.

use regex_syntax::ast::{self, AssertionKind, Ast, Span};
use regex_syntax::hir::{self, Class, Hir, HirKind};
use regex_syntax::utf8::Utf8Sequences;

use super::{Context, Pattern, regex_cost};
use crate::alphabet::{Kind, Origin};
use crate::automata::SymbolSet;
use crate::diagnostic::{Diagnostics, Place, Reported};
use crate::limits::{self, Budget};
use crate::syntax::Bounds;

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
        Ok(hir) => Ok(Translator { is_bytes, symbols: &context.alphabet.symbols, place, budget }
            .pattern(&hir)),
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
    let nest_limit: u32 = 4 * (limits::NESTING as u32 + 1);
    let tree = ast::parse::ParserBuilder::new()
        .nest_limit(nest_limit)
        .build()
        .parse(pattern)
        .map_err(syntax_fault)?;
    let alternatives: &[Ast] = match &tree {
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
    let is_anchor = |part: &Ast, kinds: [AssertionKind; 2]| -> bool {
        matches!(part, Ast::Flags(_))
            || matches!(part, Ast::Assertion(assertion) if kinds.contains(&assertion.kind))
    };
    let mut parts: &[Ast] = match alternative {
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
    let mut before: Vec<char> =
        before.chars().rev().take_while(|&letter| letter != '\n').take(MARGIN).collect();
    before.reverse();
    let after: Vec<char> =
        after.chars().take_while(|&letter| letter != '\n').take(MARGIN).collect();
    let marked = pattern[span.start.offset..span.end.offset].chars().count().min(after.len());
    let columns = |letters: &[char]| -> usize {
        // East Asian characters and emoji take two columns of a terminal.
        let is_wide = |letter: &&char| -> bool {
            matches!(u32::from(**letter), 0x2E80..=0xD7A3 | 0xFF01..=0xFF60 | 0x1_F300..=0x3_FFFD)
        };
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

struct Translator<'a> {
    is_bytes: bool,
    /// The alphabet, to which every set is cut down.
    symbols: &'a SymbolSet,
    place: Place,
    budget: &'a mut Budget,
}

impl Translator<'_> {
    fn set(&mut self, ranges: Vec<(u32, u32)>) -> Pattern {
        let given = SymbolSet::from_ranges(ranges);
        let kept = given.intersection(self.symbols);
        self.budget.charge(given.ranges().len() + kept.ranges().len() + 10, 25);
        Pattern::Set(kept)
    }

    fn sequence(&mut self, ranges: impl Iterator<Item = (u32, u32)>) -> Pattern {
        Pattern::Concat(ranges.map(|range| self.set(vec![range])).collect())
    }

    fn pattern(&mut self, hir: &Hir) -> Pattern {
        match hir.kind() {
            _ if self.budget.is_spent() => Pattern::nothing(),
            HirKind::Empty | HirKind::Look(_) => Pattern::Concat(Vec::new()),
            HirKind::Literal(hir::Literal(bytes)) if self.is_bytes => {
                self.sequence(bytes.iter().map(|&byte| (byte.into(), byte.into())))
            }
            HirKind::Literal(hir::Literal(bytes)) => self.sequence(
                String::from_utf8_lossy(bytes).chars().map(|letter| (letter.into(), letter.into())),
            ),
            HirKind::Class(Class::Bytes(class)) => self.set(
                class.iter().map(|range| (range.start().into(), range.end().into())).collect(),
            ),
            HirKind::Class(Class::Unicode(class)) if self.is_bytes => {
                let encodings =
                    class.iter().flat_map(|range| Utf8Sequences::new(range.start(), range.end()));
                let sequences = encodings.map(|bytes| {
                    self.sequence(
                        bytes.into_iter().map(|range| (range.start.into(), range.end.into())),
                    )
                });
                Pattern::Union(sequences.collect())
            }
            HirKind::Class(Class::Unicode(class)) => self.set(
                class.iter().map(|range| (range.start().into(), range.end().into())).collect(),
            ),
            HirKind::Repetition(repetition) => Pattern::Repeat(
                Box::new(self.pattern(&repetition.sub)),
                Bounds { min: repetition.min, max: repetition.max },
                self.place,
            ),
            HirKind::Capture(capture) => self.pattern(&capture.sub),
            HirKind::Concat(parts) => {
                Pattern::Concat(parts.iter().map(|part| self.pattern(part)).collect())
            }
            HirKind::Alternation(options) => {
                Pattern::Union(options.iter().map(|option| self.pattern(option)).collect())
            }
        }
    }
}
