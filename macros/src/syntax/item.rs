//! `struct`, `let` and `assert`.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};

use super::cursor::{Cursor, Parsed};
use super::literal::at_item;
use super::token::{Token, place_of, stream_of, text_of};
use super::types::{read_type, with_static_references};
use super::{
    Assert, Attributes, Body, Expr, ExprKind, Item, ItemKind, Name, Relation, Struct, TagType, Type,
};
use super::{attributes, expression, states, tags};
use crate::diagnostic::{Diagnostics, Place, Reported};
use crate::wording::{abridged, near_miss};

const ITEM_HELP: &str = "write `struct Name: char { ... }`, `struct Name: char = ...;`, `let name = ...;` or `assert a == b;`";

/// Parses one item, and always moves on. It gives `None` if not even a name could be read.
pub fn parse(cursor: &mut Cursor<'_>, diagnostics: &mut Diagnostics) -> Option<Item> {
    let mark: usize = diagnostics.mark();
    let leading: Vec<Cursor<'_>> = attributes::take(cursor);
    let gate: TokenStream = attributes::gate_of(&leading);
    diagnostics.gate = gate.clone();
    let visibility: &[Token] = visibility(cursor);

    let kind: Parsed<ItemKind> = match keyword(cursor, diagnostics) {
        Ok("struct") => {
            let attributes: Attributes = attributes::for_struct(&leading, diagnostics);
            declaration(cursor, attributes, stream_of(visibility), diagnostics)
        }
        Ok(keyword) => {
            attributes::refuse_for(&leading, keyword, diagnostics);
            if let Some(place) = place_of(visibility) {
                diagnostics.understood(
                    place,
                    format!("`{keyword}` has no visibility: it lives only in this `nfa!`"),
                    "remove `pub`",
                );
            }
            if keyword == "let" {
                fragment(cursor, diagnostics)
            } else {
                Ok(assertion(cursor, diagnostics))
            }
        }
        Err(reported) => Err(reported),
    };
    if kind.is_err() {
        cursor.take_until(at_item);
    }
    diagnostics.gate = TokenStream::new();
    Some(Item { kind: kind.ok()?, gate, fault: diagnostics.since(mark) })
}

fn visibility<'a>(cursor: &mut Cursor<'a>) -> &'a [Token] {
    let start: Cursor<'a> = *cursor;
    if cursor.eat_word("pub").is_some() {
        cursor.eat_group(Delimiter::Parenthesis);
    }
    cursor.since(start)
}

fn keyword(cursor: &mut Cursor<'_>, diagnostics: &mut Diagnostics) -> Parsed<&'static str> {
    const KEYWORDS: [&str; 3] = ["struct", "let", "assert"];
    if let Some(keyword) = KEYWORDS.into_iter().find(|keyword| cursor.eat_word(keyword).is_some()) {
        return Ok(keyword);
    }
    let meant: Option<(&str, usize)> = match cursor.rest {
        [name, colon, ..] if name.word().is_some() && colon.is_punct(':') => Some(("struct", 0)),
        [name, equals, ..] if name.word().is_some() && equals.is_punct('=') => Some(("let", 0)),
        [word, name, colon, ..]
            if word.word().is_some() && name.word().is_some() && colon.is_punct(':') =>
        {
            Some(("struct", 1))
        }
        [word, ..] => {
            word.word().and_then(|word| near_miss(word, KEYWORDS)).map(|keyword| (keyword, 1))
        }
        [] => None,
    };
    let Some((keyword, misspelt)) = meant else {
        let reported: Reported =
            cursor.expected("`struct`, `let` or `assert`", ITEM_HELP, diagnostics);
        cursor.bump();
        return Err(reported);
    };
    cursor.expected(
        &format!("`{keyword}`"),
        &format!("begin the item with `{keyword}`"),
        diagnostics,
    );
    cursor.take(misspelt);
    Ok(keyword)
}

fn name(cursor: &mut Cursor<'_>, diagnostics: &mut Diagnostics) -> Parsed<(Name, Ident)> {
    let ident: Option<Ident> = cursor.peek().and_then(|token| match &token.tree {
        // This refuses keywords.
        TokenTree::Ident(_) => syn::parse2(token.tree.clone().into()).ok(),
        _ => None,
    });
    let ident: Ident = ident.ok_or_else(|| cursor.expected("a name", ITEM_HELP, diagnostics))?;
    cursor.bump();
    Ok((
        Name {
            text: ident.to_string().trim_start_matches("r#").to_owned(),
            place: cursor.previous,
        },
        ident,
    ))
}

/// Takes the rest of an item, and its `;`.
fn until_semicolon<'a>(cursor: &mut Cursor<'a>, diagnostics: &mut Diagnostics) -> Cursor<'a> {
    let before: Place = cursor.previous;
    let tokens: &[Token] = cursor.take_until(|cursor| cursor.at(";") || at_item(cursor));
    if cursor.eat(";").is_none() && !tokens.is_empty() {
        diagnostics.understood(cursor.previous, "expected `;` after this", "end the item with `;`");
    }
    Cursor::new(tokens, before)
}

fn fragment(cursor: &mut Cursor<'_>, diagnostics: &mut Diagnostics) -> Parsed<ItemKind> {
    let (name, _): (Name, Ident) = name(cursor, diagnostics)?;
    if cursor.eat("=").is_none() {
        let help: String = format!(
            "write `let {} = ...;`: a fragment has no type, and is read in the alphabet that uses it",
            name.text
        );
        cursor.expected("`=`", &help, diagnostics);
        cursor.take_until(|cursor| cursor.at("=") || cursor.at(";") || at_item(cursor));
        if cursor.eat("=").is_none() {
            return Ok(ItemKind::Let { value: Expr::new(ExprKind::Faulty, name.place), name });
        }
    }
    Ok(ItemKind::Let {
        name,
        value: expression::whole(until_semicolon(cursor, diagnostics), diagnostics),
    })
}

fn assertion(cursor: &mut Cursor<'_>, diagnostics: &mut Diagnostics) -> ItemKind {
    const HELP: &str = "write `assert a == b;` or `assert a in b;`; for \"no string is in both\", `assert a & b == nothing;`";
    let keyword: Place = cursor.previous;
    let mut rest: Cursor<'_> = until_semicolon(cursor, diagnostics);
    let place: Place = place_of(rest.rest).unwrap_or(keyword);
    let whole: Cursor<'_> = rest;
    let left: &[Token] =
        rest.take_until(|rest| rest.at("=") || rest.at("!=") || rest.at("<") || rest.at_word("in"));
    let relation: Option<Relation> = rest
        .eat("==")
        .map(|_| Relation::Equal)
        .or_else(|| rest.eat_word("in").map(|_| Relation::Subset));
    let Some(relation) = relation else {
        match whole.rest {
            [bang, _] if bang.is_punct('!') => {
                diagnostics.error(bang.place, "`assert` is an item here, not a macro", HELP)
            }
            _ => rest.expected("`==` or `in`", HELP, diagnostics),
        };
        let faulty = || -> Expr { Expr::new(ExprKind::Faulty, place) };
        return ItemKind::Assert(Assert {
            left: faulty(),
            relation: Relation::Equal,
            right: faulty(),
            place,
        });
    };
    let left: Expr = expression::whole(Cursor::new(left, keyword), diagnostics);
    ItemKind::Assert(Assert { left, relation, right: expression::whole(rest, diagnostics), place })
}

fn declaration(
    cursor: &mut Cursor<'_>,
    attributes: Attributes,
    visibility: TokenStream,
    diagnostics: &mut Diagnostics,
) -> Parsed<ItemKind> {
    let (name, ident): (Name, Ident) = name(cursor, diagnostics)?;
    let mark: usize = diagnostics.mark();
    if cursor.at("<") {
        diagnostics.error(
            cursor.place(),
            "an automaton has no generic parameters",
            "for an enum that borrows, write the alphabet as `Event<'_>`",
        );
        cursor.take_until(|cursor| cursor.at(":") || at_body(cursor));
    }

    let alphabet: Option<Type> = if cursor.eat(":").is_some() {
        let tokens: &[Token] =
            cursor.take_until(|cursor| cursor.at_word("in") || cursor.at("->") || at_body(cursor));
        read_type(
            tokens,
            cursor,
            "an alphabet",
            "write `char`, `u8` or the name of an enum",
            diagnostics,
        )
        .ok()
    } else {
        let help: String =
            format!("write `struct {}: char`; the alphabet may also be `u8` or an enum", name.text);
        diagnostics.error(name.place, format!("`{}` has no alphabet", name.text), help);
        cursor.take_until(|cursor| cursor.at_word("in") || cursor.at("->") || at_body(cursor));
        None
    };
    let narrowing: Option<Expr> =
        cursor.eat_word("in").map(|keyword| narrowing(cursor, keyword, diagnostics));
    let tag_type: Option<Parsed<Type>> = cursor.eat("->").map(|_| {
        read_type(
            cursor.take_until(at_body),
            cursor,
            "the type of the tags",
            "name a `Copy` type, as in `-> Token`",
            diagnostics,
        )
    });

    let body: Body = body(cursor, diagnostics.since(mark).is_some(), diagnostics);
    let tag_type: TagType = match (tag_type, first_tag(&body), &body) {
        (Some(Err(reported)), ..) => TagType::Faulty(reported),
        (Some(Ok(given)), _, Body::Expr(expr)) if !matches!(expr.kind, ExprKind::Faulty) => {
            TagType::Faulty(diagnostics.error(
                given.place,
                format!("`{}` has a tag type, but an expression gives no tags", name.text),
                "write `= match { expression => tag, ... };`, or remove the `->` and the type",
            ))
        }
        (Some(Ok(given)), ..) => TagType::Given(with_static_references(given.tokens)),
        (None, Some(tag), _) => TagType::Faulty(diagnostics.error(
            tag,
            format!("`{}` has tags, but no tag type", name.text),
            format!(
                "name the type after the alphabet: `struct {}: {} -> Tag`",
                name.text,
                alphabet.as_ref().map_or("char", |given| &given.name)
            ),
        )),
        (None, None, _) => TagType::Untagged,
    };
    Ok(ItemKind::Struct(Box::new(Struct {
        name,
        ident: Some(ident),
        attributes,
        visibility,
        alphabet,
        narrowing,
        tag_type,
        body,
    })))
}

fn at_body(cursor: &Cursor<'_>) -> bool {
    cursor.at_brace()
        || cursor.at("=")
        || cursor.at(";")
        || cursor.at_word("match")
        || at_item(cursor)
}

fn narrowing(cursor: &mut Cursor<'_>, keyword: Place, diagnostics: &mut Diagnostics) -> Expr {
    if let [set, next, ..] = cursor.rest
        && let Some(members) = set.group(Delimiter::Brace)
        && (next.is_brace() || next.is_punct('=') || next.is_punct('-'))
    {
        let help: String =
            format!("write `in {}`", abridged(&text_of(members).replace(", ", " | ")));
        diagnostics.error(
            set.place,
            "an alphabet's symbols are joined with `|`, without braces",
            help,
        );
        cursor.bump();
        return Expr::new(ExprKind::Faulty, set.place);
    }
    let start: Cursor<'_> = *cursor;
    // The `=` of `..=` does not begin the body.
    while cursor.eat("..=").is_some()
        || (!cursor.at("->") && !at_body(cursor) && cursor.bump().is_some())
    {}
    expression::whole(Cursor::new(cursor.since(start), keyword), diagnostics)
}

fn body(cursor: &mut Cursor<'_>, header_is_faulty: bool, diagnostics: &mut Diagnostics) -> Body {
    if let Some(rows) = cursor.eat_group(Delimiter::Brace) {
        return Body::States(states::parse(rows, diagnostics));
    }
    if cursor.eat("=").is_none() {
        if !header_is_faulty || cursor.at_word("match") {
            cursor.expected(
                "`{` or `=`",
                "give states as `{ ... }`, an expression as `= ...;` or tags as `= match { ... };`",
                diagnostics,
            );
        }
        if !cursor.at_word("match") {
            cursor.take_until(at_item);
            return Body::Expr(Expr::new(ExprKind::Faulty, cursor.previous));
        }
    }
    let equals: Place = cursor.previous;
    if let Some(rows) = cursor.eat_group(Delimiter::Brace) {
        diagnostics.error(
            equals,
            "states follow the alphabet directly",
            "remove the `=`, or write `= match { ... };` if these are tags",
        );
        return Body::Expr(Expr::new(ExprKind::Faulty, rows.previous));
    }
    let mut value: Cursor<'_> = until_semicolon(cursor, diagnostics);
    if value.eat_word("match").is_none() {
        return Body::Expr(expression::whole(value, diagnostics));
    }
    if !value.at_brace() {
        value.expected(
            "`{`",
            "nothing stands between `match` and its arms: `= match { \"let\" => Token::Let };`",
            diagnostics,
        );
        value.take_until(Cursor::at_brace);
    }
    let Some(arms) = value.eat_group(Delimiter::Brace) else {
        return Body::Expr(Expr::new(ExprKind::Faulty, equals));
    };
    if !value.is_empty() {
        value.expected("`;`", "the item ends with the arms of its `match`", diagnostics);
    }
    Body::Match(tags::match_arms(arms, diagnostics))
}

pub fn first_tag(body: &Body) -> Option<Place> {
    match body {
        Body::States(states) => states.rows.iter().find_map(|row| Some(row.tag.as_ref()?.place)),
        Body::Match(arms) => arms.first().map(|(_, tag)| tag.place),
        Body::Expr(_) => None,
    }
}
