//! A record: an ordinary Rust struct under `#[nfa(from = X)]`.

mod body;
mod field_type;
mod tree;

use proc_macro2::{Delimiter, Ident, TokenStream};
use quote::quote;
use syn::Lit;
pub use tree::*;

use crate::diagnostic::{Diagnostics, Place};
use crate::item::attributes;
use crate::tokens::{
    Cursor, Kind, Parsed, Token, at_item, at_item_end, is_name, is_too_deep_for_syn, item_name,
    stream_of, text_of, too_deep,
};
use crate::tree::Name;
use crate::wording::{abridged, near_miss};

const FROM_HELP: &str = "write `#[nfa(from = Name)]`, with the name of an automaton in this `nfa!`";
const SHAPE_HELP: &str = "a record is `struct Name { field: Type }`, and a newtype that holds the \
                          whole text is `struct Name(String);`";

/// Whether a record begins at `cursor`, or a struct that was plainly meant as one.
pub fn is_next(mut cursor: Cursor<'_>) -> bool {
    let has_from = options(&attributes::take(&mut cursor)).any(|option| option.at_word("from"));
    cursor.take_visibility();
    if cursor.eat_word("struct").is_none() {
        return false;
    }
    cursor.bump();
    if cursor.at("<") {
        cursor.take_generic_arguments();
    }
    let is_field = |mut entry: Cursor<'_>| {
        attributes::take(&mut entry);
        entry.take_visibility();
        matches!(entry.rest, [name, colon, _, ..] if name.word().is_some() && colon.is_punct(':'))
            && !entry.rest.iter().any(|token| token.is_brace() || token.is_punct('='))
    };
    match (cursor.eat_group(Delimiter::Brace), cursor.rest) {
        _ if has_from => true,
        (Some(list), _) => !list.is_empty() && body::entries(list).into_iter().all(is_field),
        (None, [fields, end, ..]) => {
            fields.group(Delimiter::Parenthesis).is_some() && end.is_punct(';')
        }
        (None, _) => false,
    }
}

/// Parses one record, and always moves on. It gives `None` if rustc could not read the struct.
pub fn parse(cursor: &mut Cursor<'_>) -> Option<Record> {
    let leading = attributes::take(cursor);
    let gate = attributes::named(&leading, "cfg");
    let record = cursor.diagnostics.under(&gate, || record(cursor, &leading));
    if record.is_err() {
        cursor.take_until(at_item);
    }
    record.ok()
}

fn record(cursor: &mut Cursor<'_>, leading: &[Cursor<'_>]) -> Parsed<Record> {
    let (before, start) = (cursor.diagnostics.checkpoint(), *cursor);
    let is_public = matches!(cursor.take_visibility(), [_]);
    cursor.bump();
    let (name, ident) = item_name(cursor)?;
    let from = from(leading, &name, cursor.diagnostics);
    let Outline { parameters, predicates, fields, is_tuple } = outline(cursor)?;

    let kept = leading.iter().filter(|attribute| !attribute.at_word("nfa"));
    let mut item: TokenStream = kept.clone().map(attributes::tokens_of).collect();
    item.extend(stream_of(cursor.since(start)));
    let entries = body::entries(fields);
    let mut pieces = kept.chain(&entries).chain([&parameters]);
    if pieces.any(|piece| is_too_deep_for_syn(piece.rest)) || is_too_deep_for_syn(predicates) {
        return Err(too_deep(name.place, cursor.diagnostics));
    }
    if let Err(error) = syn::parse2::<syn::DeriveInput>(item.clone()) {
        let place = Place { first: error.span(), last: error.span(), ..name.place };
        return Err(cursor.error(place, error, SHAPE_HELP));
    }

    let generics = body::generics(parameters, predicates);
    let shape = match entries[..] {
        _ if !is_tuple => body::named_fields(fields, &generics),
        [only] => body::newtype(only, leading, &generics),
        _ => {
            let fault = format!("the fields of `{}` have no names to be read by", name.text);
            let help = format!(
                "{SHAPE_HELP}\nhelp: groups are not read by number, so write `(?<field>...)` in a `re`"
            );
            cursor.error(fields.previous, fault, help);
            Shape::Fields(Vec::new())
        }
    };
    Ok(Record {
        name,
        ident,
        item,
        gate: cursor.diagnostics.gate(),
        allowed_lints: allowed_lints(leading, &entries),
        is_public,
        from,
        generics,
        shape,
        fault: cursor.diagnostics.since(before),
    })
}

/// What follows the name of a struct, in pieces.
struct Outline<'a> {
    parameters: Cursor<'a>,
    predicates: &'a [Token],
    fields: Cursor<'a>,
    is_tuple: bool,
}

fn outline<'a>(cursor: &mut Cursor<'a>) -> Parsed<Outline<'a>> {
    let start = *cursor;
    if cursor.at("<") {
        cursor.take_generic_arguments();
    }
    let parameters = match cursor.since(start) {
        [_, inside @ .., _] => inside,
        _ => &[],
    };
    let tuple = cursor.eat_group(Delimiter::Parenthesis);
    let predicates = match cursor.eat_word("where") {
        Some(_) => cursor.take_type(|it| it.at_brace() || at_item_end(it)),
        None => &[],
    };
    let fields = match tuple {
        Some(_) if cursor.eat(";").is_none() => {
            let help = "end the item with `;`";
            return Err(cursor.error(cursor.previous, "expected `;` after this", help));
        }
        Some(fields) => fields,
        None => cursor
            .eat_group(Delimiter::Brace)
            .ok_or_else(|| cursor.expected("the fields of a record", SHAPE_HELP))?,
    };
    let parameters = cursor.over(parameters, start.previous);
    Ok(Outline { parameters, predicates, fields, is_tuple: tuple.is_some() })
}

/// The entries of every `#[nfa(...)]`.
fn options<'a>(leading: &[Cursor<'a>]) -> impl Iterator<Item = Cursor<'a>> {
    let lists = leading.iter().copied().filter_map(|mut attribute| {
        attribute.eat_word("nfa")?;
        attribute.eat_group(Delimiter::Parenthesis)
    });
    lists.flat_map(Cursor::entries)
}

/// The automaton that `record` is read from.
fn from(leading: &[Cursor<'_>], record: &Name, diagnostics: &Diagnostics) -> Parsed<Name> {
    let mut found = None;
    for option in options(leading) {
        let place = option.place_of_rest();
        let word = option.peek().and_then(Token::word).unwrap_or_default();
        if near_miss(word, ["from"]).is_none() {
            let fault = format!("a record does not take `{}`", abridged(&text_of(option.rest)));
            diagnostics.recovered(place, fault, "other options go on the automaton");
            continue;
        }
        if word != "from" {
            diagnostics.recovered(place, format!("unknown option `{word}`"), "write `from`");
        }
        let name = match option.rest {
            _ if found.is_some() => {
                Err(diagnostics.error(place, "a record is read from one automaton", "remove this"))
            }
            [_, equals, value] if equals.is_punct('=') => automaton_name(value, diagnostics),
            _ => Err(diagnostics.error(place, "malformed option `from`", FROM_HELP)),
        };
        found.get_or_insert(name);
    }
    found.unwrap_or_else(|| {
        let fault = format!("`{}` has fields, but no automaton to read them from", record.text);
        let help = format!("{FROM_HELP}; or move the struct outside");
        Err(diagnostics.error(record.place, fault, help))
    })
}

fn automaton_name(value: &Token, diagnostics: &Diagnostics) -> Parsed<Name> {
    let text = match (value.name(), &value.kind) {
        (Some(name), _) if is_name(value) => name.to_owned(),
        (_, Kind::Literal(Lit::Str(quoted)))
            if syn::parse_str::<Ident>(&quoted.value()).is_ok() =>
        {
            let help = format!("write `from = {}`", abridged(&quoted.value()));
            diagnostics.recovered(value.place, "an automaton is named without quotes", help);
            quoted.value()
        }
        _ => return Err(diagnostics.error(value.place, "malformed option `from`", FROM_HELP)),
    };
    Ok(Name { text, place: value.place })
}

fn allowed_lints(leading: &[Cursor<'_>], fields: &[Cursor<'_>]) -> TokenStream {
    let mut all = leading.to_vec();
    fields.iter().copied().for_each(|mut field| all.extend(attributes::take(&mut field)));
    let mut lints = attributes::named(leading, "allow");
    if !attributes::named(&all, "deprecated").is_empty() {
        lints.extend(quote!(#[allow(deprecated)]));
    }
    lints
}
