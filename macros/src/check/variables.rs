//! Which names the right side of a lexer's arm uses as variables.
//!
//! The right side is any Rust expression, and the macro cannot resolve its names. A field that is
//! declared with `@` is a variable wherever it is mentioned. But a named group may share its name
//! with a constant or a function that the right side means instead, in a lexer that compiled before
//! groups were variables. So this module also judges whether a mention could only be of text.

use std::collections::HashSet;

use proc_macro2::{Delimiter, Ident, Spacing, TokenStream, TokenTree};

/// A word that stands where a variable could.
pub struct Mention {
    /// Without any `r#`.
    pub name: String,
    pub ident: Ident,
    /// Whether the expression may declare the name itself, or hand it to a macro as a mere word.
    pub is_in_doubt: bool,
    /// Whether the value is examined or passed to a function, and not just put in the token.
    pub is_examined: bool,
}

/// Every mention in `expression`, in order.
pub fn mentions(expression: &TokenStream) -> Vec<Mention> {
    let mut found = Vec::new();
    visit(expression.clone(), HashSet::new(), Within::Value, &mut found);
    found
}

/// What a group of tokens belongs to.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Within {
    Value,
    Call,
    /// `format!` or `vec!`, which take values and make no constant.
    Allocation,
    OtherMacro,
}

fn visit(stream: TokenStream, mut locals: HashSet<String>, within: Within, out: &mut Vec<Mention>) {
    let trees: Vec<_> = stream.into_iter().collect();
    // The names of a `let`, which are not in scope in its own value.
    let mut pending = Vec::new();
    let mut pattern_end = 0;
    for (index, tree) in trees.iter().enumerate() {
        let (before, after) = (&trees[..index], &trees[index + 1..]);
        if index >= pattern_end
            && let Some(len) = pattern_len(before, &trees[index..])
        {
            pattern_end = index + len;
            let names = words(&trees[index..pattern_end]);
            if is_word(tree, "let") { pending.extend(names) } else { locals.extend(names) }
        }
        match tree {
            TokenTree::Punct(mark) if mark.as_char() == ';' => locals.extend(pending.drain(..)),
            TokenTree::Ident(ident) if is_value(before, after) => out.push(Mention {
                name: name_of(ident),
                ident: ident.clone(),
                is_in_doubt: index < pattern_end
                    || locals.contains(&name_of(ident))
                    || within == Within::OtherMacro,
                is_examined: within != Within::Value || is_examined(after),
            }),
            TokenTree::Literal(literal)
                if matches!(within, Within::Allocation | Within::OtherMacro) =>
            {
                out.extend(captures(&literal.to_string()).map(|mut ident| {
                    ident.set_span(literal.span());
                    let name = name_of(&ident);
                    let is_in_doubt = locals.contains(&name) || within == Within::OtherMacro;
                    Mention { is_in_doubt, name, ident, is_examined: true }
                }));
            }
            TokenTree::Group(group) => {
                let mut locals = locals.clone();
                if index < pattern_end || group.delimiter() == Delimiter::Brace {
                    locals.extend(pending.iter().cloned());
                }
                let within = inside(before, group.delimiter(), within);
                visit(group.stream(), locals, within, out);
            }
            _ => {}
        }
    }
}

/// What a group that follows `before` belongs to, where those belong to `outer`.
fn inside(before: &[TokenTree], delimiter: Delimiter, outer: Within) -> Within {
    match before {
        _ if outer == Within::OtherMacro => outer,
        [.., name @ TokenTree::Ident(_), bang] if is_mark(bang, '!') => {
            let allocates = is_word(name, "format") || is_word(name, "vec");
            if allocates { Within::Allocation } else { Within::OtherMacro }
        }
        _ if delimiter != Delimiter::Parenthesis => outer,
        // A capital begins a constructor, which only stores what it is given.
        [.., TokenTree::Ident(name)] if !name_of(name).starts_with(char::is_uppercase) => {
            Within::Call
        }
        [.., angle] if is_mark(angle, '>') && !ends_with(before, "=>") => Within::Call,
        _ => outer,
    }
}

/// The length of the pattern that begins `rest`: of a `let`, a closure, or an arm of a `match`.
fn pattern_len(before: &[TokenTree], rest: &[TokenTree]) -> Option<usize> {
    let until = |marks: &str| {
        let is_end = |tree: &TokenTree| marks.chars().any(|mark| is_mark(tree, mark));
        rest.iter().skip(1).position(is_end).map(|position| position + 1)
    };
    let last = before.last();
    if is_word(&rest[0], "let") {
        until("=;")
    } else if is_mark(&rest[0], '|')
        && last.is_none_or(|it| is_mark(it, ',') || is_word(it, "move"))
    {
        until("|").map(|len| len + 1)
    } else if last.is_none_or(|last| is_mark(last, ',')) {
        until("=,;").filter(|&len| starts_with(&rest[len..], "=>"))
    } else {
        None
    }
}

/// Whether a word between these is no type, path, member, function or label.
fn is_value(before: &[TokenTree], after: &[TokenTree]) -> bool {
    let is_member = ends_with(before, ".") && !ends_with(before, "..");
    let is_called = matches!(
        after, [TokenTree::Group(arguments), ..] if arguments.delimiter() == Delimiter::Parenthesis
    );
    let is_macro = starts_with(after, "!") && !starts_with(after, "!=");
    let is_type = before.last().is_some_and(|last| is_word(last, "as")) || ends_with(before, "::<");
    !(is_member || is_called || is_macro || is_type)
        && !(ends_with(before, "::") || ends_with(before, "'") || starts_with(after, ":"))
}

/// Whether a value before `after` has a method called, or is indexed, compared or matched.
fn is_examined(after: &[TokenTree]) -> bool {
    match after {
        [TokenTree::Group(_), ..] => true,
        [dot, TokenTree::Ident(_), TokenTree::Group(_), ..] if is_mark(dot, '.') => true,
        [dot, TokenTree::Ident(_), rest @ ..] if is_mark(dot, '.') => starts_with(rest, "::"),
        _ => starts_with(after, "==") || starts_with(after, "!="),
    }
}

/// The names that a format string captures, as in `"{name:>4}"`.
fn captures(literal: &str) -> impl Iterator<Item = Ident> + use<> {
    let text = literal.replace("{{", "");
    let names = text.split('{').skip(1).filter_map(|rest| Some(rest.split_once(['}', ':'])?.0));
    names.filter_map(|name| syn::parse_str(name).ok()).collect::<Vec<_>>().into_iter()
}

fn words(trees: &[TokenTree]) -> Vec<String> {
    let of_tree = |tree: &TokenTree| match tree {
        TokenTree::Ident(ident) => vec![name_of(ident)],
        TokenTree::Group(group) => words(&Vec::from_iter(group.stream())),
        _ => Vec::new(),
    };
    trees.iter().flat_map(of_tree).collect()
}

fn name_of(ident: &Ident) -> String {
    ident.to_string().trim_start_matches("r#").to_owned()
}

fn is_word(tree: &TokenTree, word: &str) -> bool {
    matches!(tree, TokenTree::Ident(ident) if ident == word)
}

fn is_mark(tree: &TokenTree, mark: char) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == mark)
}

fn starts_with(trees: &[TokenTree], operator: &str) -> bool {
    let touches =
        |tree: &TokenTree| matches!(tree, TokenTree::Punct(it) if it.spacing() == Spacing::Joint);
    trees.get(..operator.len()).is_some_and(|trees| {
        trees.iter().zip(operator.chars()).all(|(tree, mark)| is_mark(tree, mark))
            && trees[..trees.len() - 1].iter().all(touches)
    })
}

fn ends_with(trees: &[TokenTree], operator: &str) -> bool {
    starts_with(&trees[trees.len().saturating_sub(operator.len())..], operator)
}
