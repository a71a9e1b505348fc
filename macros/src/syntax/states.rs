//! Rows of states.

use std::collections::HashMap;

use proc_macro2::Delimiter;
use syn::Lit;

use super::arms::row_arms;
use super::cursor::{Cursor, Parsed};
use super::token::{Kind, Token, place_of, text_of};
use super::{Name, Row, States, attributes, tags};
use crate::diagnostic::{Diagnostics, Place};
use crate::wording::{abridged, near_miss};

const ROW_HELP: &str = "a state is written `[start] [accept] name { 'a' => target, ... }`";

/// Whether `token` is a brace of arms, and not the count of a repetition.
pub fn is_row_body(token: &Token) -> bool {
    token
        .group(Delimiter::Brace)
        .is_some_and(|inner| inner.is_empty() || inner.iter().any(|token| token.is_punct('>')))
}

pub fn parse(mut cursor: Cursor<'_>, diagnostics: &mut Diagnostics) -> States {
    let mut states = States { rows: Vec::new(), lost_rows: false, lost_targets: false };
    let mut braceless = Vec::new();
    loop {
        states.lost_rows |= attributes::refuse_all(&mut cursor, "a state", diagnostics);
        if cursor.is_empty() {
            add_braceless(braceless, &mut states.rows, diagnostics);
            return states;
        }
        let head = take_head(&mut cursor);
        let arms = cursor.eat_group(Delimiter::Brace);
        match row_head(head, cursor.previous, arms.is_some(), &mut states, diagnostics) {
            Ok(mut row) => {
                match arms {
                    Some(arms) => {
                        row.arms = row_arms(arms, &mut states, diagnostics);
                        states.rows.push(row);
                    }
                    None => braceless.push(row),
                }
                if let Some((";", place)) = cursor.eat_any(&[",", ";"]).filter(|_| arms.is_some()) {
                    diagnostics.understood(
                        place,
                        "nothing stands between states",
                        "remove the `;`",
                    );
                }
            }
            Err(_) => {
                states.lost_rows = true;
                // The rest of a table in some other notation would only repeat the error.
                if arms.is_none() {
                    cursor.take_until(Cursor::at_brace);
                    cursor.bump();
                }
                cursor.eat_any(&[",", ";"]);
            }
        }
    }
}

/// Takes the marks and the name of a row. The comma of `start, accept q0` does not end them.
fn take_head<'a>(cursor: &mut Cursor<'a>) -> &'a [Token] {
    let start = *cursor;
    if matches!(cursor.rest, [mark, comma, ..] if is_mark(mark) && comma.is_punct(',')) {
        cursor.take(2);
    }
    cursor.take_until(|cursor| cursor.at_brace() || cursor.at(";") || cursor.at(","));
    cursor.since(start)
}

pub fn is_mark(token: &Token) -> bool {
    matches!(token.word(), Some("start" | "accept"))
}

/// Reports rows like `accept q1;`, which either lack their `{}` or mark a state of another row.
fn add_braceless(braceless: Vec<Row>, rows: &mut Vec<Row>, diagnostics: &mut Diagnostics) {
    if braceless.is_empty() {
        return;
    }
    let mut numbers: HashMap<String, usize> =
        rows.iter().map(|row| row.name.text.clone()).zip(0..).collect();
    for row in braceless {
        let name = &row.name.text;
        let Some(&number) = numbers.get(name) else {
            diagnostics.error(
                row.name.place,
                format!("the state `{name}` has no braces"),
                format!("a state with no arms is written `{name} {{}}`"),
            );
            numbers.insert(name.to_owned(), rows.len());
            rows.push(row);
            continue;
        };
        let marks: String = [(row.is_start, "start "), (row.accept.is_some(), "accept ")]
            .iter()
            .filter_map(|&(is_given, mark)| is_given.then_some(mark))
            .collect();
        diagnostics.error(
            row.name.place,
            format!("the state `{name}` is declared by its row alone"),
            format!("remove this, and write the row as `{marks}{name} {{ ... }}`"),
        );
        let own = &mut rows[number];
        own.is_start |= row.is_start;
        own.accept = own.accept.or(row.accept);
        own.tag = own.tag.take().or(row.tag);
    }
}

pub fn state_name(token: &Token) -> Option<Name> {
    let text = match &token.kind {
        Kind::Word(word) => word.trim_start_matches("r#"),
        Kind::Literal(Lit::Int(number)) if number.suffix().is_empty() => number.base10_digits(),
        _ => return None,
    };
    Some(Name { text: text.to_owned(), place: token.place })
}

fn row_head(
    head: &[Token],
    after: Place,
    has_arms: bool,
    states: &mut States,
    diagnostics: &mut Diagnostics,
) -> Parsed<Row> {
    let mut whole = Cursor::new(head, after);
    // `q0: { ... }` and `q0 => { ... }`.
    let trailing = head
        .iter()
        .rev()
        .take_while(|token| matches!(token.kind, Kind::Punct(':' | '=' | '>' | '-', _)))
        .count();
    let head = whole.take(head.len() - trailing);
    let Some((last, marks)) = head.split_last() else {
        return Err(whole.expected("the name of a state", ROW_HELP, diagnostics));
    };
    // A textbook's table marks its states with `->` and `*`.
    let signs = marks
        .iter()
        .take_while(|token| matches!(token.kind, Kind::Punct('-' | '>' | '*', _)))
        .count();
    if marks
        .iter()
        .skip(signs.max(1))
        .any(|token| matches!(token.kind, Kind::Punct(..) | Kind::Literal(_)))
        || (!has_arms && trailing > 0)
    {
        let place = place_of(head).unwrap_or(after);
        let help = match head[0].kind {
            Kind::Literal(Lit::Char(_) | Lit::Byte(_) | Lit::Str(_) | Lit::ByteStr(_)) => {
                "an arm goes inside a state's braces; for a lexer, write `= match { ... };`"
            }
            _ => ROW_HELP,
        };
        return Err(diagnostics.error(
            place,
            format!("expected a state, found `{}`", abridged(&text_of(head))),
            help,
        ));
    }
    let name = state_name(last).ok_or_else(|| {
        Cursor::new(std::slice::from_ref(last), after).expected(
            "the name of a state",
            ROW_HELP,
            diagnostics,
        )
    })?;
    if let Some(place) = place_of(whole.rest) {
        diagnostics.understood(
            place,
            "the arms follow the state's name directly",
            format!("write `{} {{ ... }}`", name.text),
        );
    }

    let mut row = Row { name, is_start: false, accept: None, tag: None, arms: Vec::new() };
    let mut marks = Cursor::new(marks, after);
    while let Some(mark) = marks.bump() {
        let meant = meaning_of_mark(mark, &mut marks, diagnostics);
        let repeated = match meant {
            Some("start") => std::mem::replace(&mut row.is_start, true),
            Some("accept") => {
                row.tag = marks
                    .eat_group(Delimiter::Parenthesis)
                    .map(|tag| tags::in_parentheses(tag, diagnostics));
                row.accept.replace(mark.place).is_some()
            }
            Some(_) => false,
            None => {
                // The marks so far belong to a state that lacks its braces.
                (states.lost_rows, row.is_start, row.accept) = (true, false, None);
                false
            }
        };
        if let (true, Some(meant)) = (repeated, meant) {
            let help = format!(
                "remove one, or end the state before it with its braces: `{meant} name {{}}`"
            );
            diagnostics.error(mark.place, format!("`{meant}` is given twice"), help);
        }
    }
    Ok(row)
}

/// What a word before a state's name stands for: `start`, `accept`, or "" if it can be left out.
fn meaning_of_mark(
    mark: &Token,
    rest: &mut Cursor<'_>,
    diagnostics: &mut Diagnostics,
) -> Option<&'static str> {
    let mut written = abridged(&text_of(std::slice::from_ref(mark)));
    if written == "-" && rest.eat(">").is_some() {
        written.push('>');
    }
    let meant = match &*written {
        "start" => return Some("start"),
        "accept" => return Some("accept"),
        "initial" | "init" | "begin" | "->" | ">" => Some("start"),
        "final" | "accepting" | "end" | "terminal" | "*" => Some("accept"),
        "state" | "trap" | "dead" | "reject" => Some(""),
        other => near_miss(other, ["start", "accept"]),
    };
    let help = match meant {
        Some("") => "remove it: only `start` and `accept` stand before a state's name".to_owned(),
        Some(meant) => format!("write `{meant}`"),
        None if state_name(mark).is_some() => {
            format!("if `{written}` is a state, give it braces: `{written} {{}}`")
        }
        None => ROW_HELP.to_owned(),
    };
    let (place, fault) =
        (mark.place.to(rest.previous), format!("expected `start` or `accept`, found `{written}`"));
    match meant {
        Some(_) => diagnostics.understood(place, fault, help),
        None => _ = diagnostics.error(place, fault, help),
    }
    meant
}
