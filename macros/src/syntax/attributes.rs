//! Attributes, and the options in `#[nfa(...)]`.

use proc_macro2::{Delimiter, TokenStream};
use quote::quote_spanned;
use syn::Lit;

use super::cursor::Cursor;
use super::token::{Kind, Token, place_of, stream_of, text_of};
use super::{Attributes, Explain, Options};
use crate::diagnostic::Diagnostics;
use crate::wording::{abridged, name_list, near_miss};

const OPTIONS: [&str; 4] = ["allow", "explain", "max_states", "optimize"];
const ALLOWANCES: [&str; 3] = ["empty_language", "unreachable_state", "unreachable_tag"];

/// Takes the attributes that come next, and gives a cursor inside the brackets of each.
pub fn take<'a>(cursor: &mut Cursor<'a>) -> Vec<Cursor<'a>> {
    let mut attributes = Vec::new();
    loop {
        let mut ahead = *cursor;
        let Some(inside) = ahead.eat("#").and_then(|_| ahead.eat_group(Delimiter::Bracket)) else {
            return attributes;
        };
        attributes.push(inside);
        *cursor = ahead;
    }
}

fn tokens_of(attribute: &Cursor<'_>) -> TokenStream {
    let inside = stream_of(attribute.rest);
    quote_spanned!(attribute.previous.first=> #[#inside])
}

/// The attributes called `name` among `attributes`, each under the `cfg_attr` that it was under.
pub fn named(attributes: &[Cursor<'_>], name: &str) -> TokenStream {
    attributes
        .iter()
        .filter_map(|attribute| Some((attribute.previous.first, part_named(*attribute, name)?)))
        .map(|(span, part)| quote_spanned!(span=> #[#part]))
        .collect()
}

fn part_named(mut attribute: Cursor<'_>, name: &str) -> Option<TokenStream> {
    if attribute.at_word(name) {
        return Some(stream_of(attribute.rest));
    }
    let keyword = attribute.eat_word("cfg_attr")?;
    let mut entries = entries(attribute.eat_group(Delimiter::Parenthesis)?);
    let predicate = stream_of(entries.next()?.rest);
    let parts: Vec<TokenStream> = entries.filter_map(|entry| part_named(entry, name)).collect();
    (!parts.is_empty()).then(|| quote_spanned!(keyword.first=> cfg_attr(#predicate, #(#parts),*)))
}

/// Passes over the attributes of an `owner` that takes none, and says whether there were any.
pub fn refuse_all(cursor: &mut Cursor<'_>, owner: &str, diagnostics: &mut Diagnostics) -> bool {
    let attributes = take(cursor);
    refuse_for(&attributes, owner, &[], diagnostics);
    attributes.iter().any(|attribute| !attribute.at_word("doc"))
}

/// Refuses all but doc comments and the `meaningful` attributes.
pub fn refuse_for(
    attributes: &[Cursor<'_>],
    owner: &str,
    meaningful: &[&str],
    diagnostics: &mut Diagnostics,
) {
    for attribute in attributes {
        let name = attribute.peek().and_then(Token::word).unwrap_or_default();
        let help = match name {
            _ if name == "doc" || meaningful.contains(&name) => continue,
            "start" | "accept" => format!("write `{name}` before a state's name, without `#[]`"),
            _ => "remove it, or put it on a struct: `#[...] struct Name: char ...`".to_owned(),
        };
        let text = abridged(&text_of(attribute.rest));
        diagnostics.error(
            place_of(attribute.rest).unwrap_or(attribute.previous),
            format!("{owner} does not take the attribute `#[{text}]`"),
            help,
        );
    }
}

pub fn for_struct(attributes: &[Cursor<'_>], diagnostics: &mut Diagnostics) -> Attributes {
    let mut read = Attributes {
        allowed_lints: named(attributes, "allow"),
        doc_margin: doc_margin(attributes),
        ..Attributes::default()
    };
    for attribute in attributes {
        let mut inside = *attribute;
        let name = inside.bump().and_then(Token::word);
        let arguments = inside.eat_group(Delimiter::Parenthesis);
        match (name, arguments) {
            (Some("nfa"), Some(options)) if inside.is_empty() => {
                entries(options).for_each(|entry| option(entry, &mut read.options, diagnostics));
            }
            (Some("nfa"), _) => {
                inside.expected(
                    "options in parentheses",
                    "write, say, `#[nfa(explain)]`",
                    diagnostics,
                );
            }
            (Some("derive"), Some(traits)) => {
                read.derived.extend(
                    entries(traits).filter_map(|path| Some(path.rest.last()?.word()?.to_owned())),
                );
            }
            (Some("deprecated"), _) => read.is_deprecated = true,
            (Some(option @ ("explain" | "max_states" | "optimize")), _) => {
                diagnostics.error(
                    attribute.place(),
                    format!("`{option}` is an option, not an attribute"),
                    format!("write `#[nfa({})]`", abridged(&text_of(attribute.rest))),
                );
                assume(option, &mut read.options);
                continue;
            }
            (Some("cfg_attr"), Some(parts)) if part_named(*attribute, "nfa").is_some() => {
                diagnostics.error(
                    attribute.place(),
                    "an option cannot stand in `cfg_attr`: the macro cannot tell whether it holds",
                    "declare the struct twice, under opposite `cfg`s",
                );
                let lists =
                    entries(parts).flat_map(|part| part.rest.last()?.group(Delimiter::Parenthesis));
                lists
                    .flatten()
                    .filter_map(Token::word)
                    .for_each(|option| assume(option, &mut read.options));
                continue;
            }
            _ => {}
        }
        if name != Some("nfa") {
            read.kept.extend(tokens_of(attribute));
        }
    }
    read
}

/// The least indentation of a line of the docs, if they are all plain to see.
fn doc_margin(attributes: &[Cursor<'_>]) -> Option<usize> {
    let mut docs = String::new();
    for attribute in attributes.iter().filter(|&&attribute| part_named(attribute, "doc").is_some())
    {
        match attribute.rest {
            [_, _, Token { kind: Kind::Literal(Lit::Str(text)), .. }] => {
                docs += &(text.value() + "\n")
            }
            [name, _] if name.is_word("doc") => {}
            _ => return None,
        }
    }
    docs.lines().filter_map(|line| line.find(|letter| !matches!(letter, ' ' | '\t'))).min()
}

/// The entries of a list with commas between them.
fn entries(mut list: Cursor<'_>) -> impl Iterator<Item = Cursor<'_>> {
    std::iter::from_fn(move || {
        let entry = Cursor::new(&[], list.previous);
        let tokens = list.take_until(|list| list.at(","));
        (list.eat(",").is_some() || !tokens.is_empty()).then_some(Cursor { rest: tokens, ..entry })
    })
}

fn option(mut entry: Cursor<'_>, options: &mut Options, diagnostics: &mut Diagnostics) {
    let whole = entry;
    let name = entry.bump().and_then(Token::word).unwrap_or_default();
    let value = match entry.rest {
        [equals, Token { kind: Kind::Literal(value), .. }] if equals.is_punct('=') => Some(value),
        _ => None,
    };
    let list = entry.eat_group(Delimiter::Parenthesis).filter(|_| entry.is_empty());
    let count = match value {
        Some(Lit::Int(count)) => count.base10_parse().ok().filter(|&count| count > 0),
        _ => None,
    };
    let usage = match (name, list, value) {
        ("allow", Some(list), _) => {
            return entries(list).for_each(|entry| allowance(entry, options, diagnostics));
        }
        ("explain", ..) if whole.rest.len() == 1 => {
            return options.explain = options.explain.or(Some(Explain::Reachable));
        }
        ("explain", Some(Cursor { rest: [only], .. }), _) if only.is_word("powerset") => {
            return options.explain = Some(Explain::Powerset);
        }
        ("max_states", ..) if count.is_some() => return options.max_states = count,
        ("optimize", _, Some(Lit::Str(goal))) if matches!(&*goal.value(), "size" | "speed") => {
            return options.optimize_size = goal.value() == "size";
        }
        ("allow", ..) => {
            "name the errors to lift: `allow(empty_language, unreachable_state, unreachable_tag)`"
        }
        ("explain", ..) => "write `explain` or `explain(powerset)`",
        ("max_states", ..) => "give a whole number above 0: `max_states = 200_000`",
        ("optimize", ..) => "write `optimize = \"size\"`, or `\"speed\"`, which is the default",
        _ => return assume(unknown(whole, "option", &OPTIONS, diagnostics), options),
    };
    assume(name, options);
    diagnostics.error(
        place_of(whole.rest).unwrap_or(whole.previous),
        format!("malformed option `{name}`"),
        usage,
    );
}

fn allowance(entry: Cursor<'_>, options: &mut Options, diagnostics: &mut Diagnostics) {
    let written = text_of(entry.rest);
    let is_known = ALLOWANCES.contains(&&*written);
    assume(
        if is_known {
            &written
        } else {
            unknown(entry, "error to allow", &ALLOWANCES, diagnostics)
        },
        options,
    );
}

/// Sets what was probably meant, so that a slip in an option brings no other errors.
fn assume(meant: &str, options: &mut Options) {
    match meant {
        "explain" => options.explain = Some(Explain::Reachable),
        "empty_language" => options.allow_empty_language = true,
        "unreachable_state" => options.allow_unreachable_state = true,
        "unreachable_tag" => options.allow_unreachable_tag = true,
        _ => {}
    }
}

/// Reports `entry`, and gives the name that it probably meant, or "".
fn unknown(
    entry: Cursor<'_>,
    kind: &str,
    known: &[&'static str],
    diagnostics: &mut Diagnostics,
) -> &'static str {
    let name = abridged(&text_of(&entry.rest[..entry.rest.len().min(1)]));
    let meant = near_miss(&name, known.iter().copied().chain(ALLOWANCES));
    let help = match meant {
        Some(meant) if known.contains(&meant) => format!("did you mean `{meant}`?"),
        Some(allowance) => format!("write `allow({allowance})`"),
        None => format!("the choices are {}", name_list(known.iter().copied())),
    };
    let fault = format!("unknown {kind} `{name}`");
    match meant {
        None | Some("allow" | "max_states") => _ = diagnostics.error(entry.place(), fault, help),
        Some(_) => diagnostics.understood(entry.place(), fault, help),
    }
    meant.unwrap_or_default()
}
