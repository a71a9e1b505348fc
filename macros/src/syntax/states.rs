//! Rows of states, and their arms.

use proc_macro2::Delimiter;
use syn::Lit;

use super::cursor::{Cursor, Parsed};
use super::token::{Kind, Token, place_of, text_of};
use super::{Arm, Expr, ExprKind, Name, Row, States, attributes, expression, tags};
use crate::diagnostic::{Diagnostics, Place, Reported};
use crate::wording::{abridged, near_miss};

const ROW_HELP: &str = "a state is written `[start] [accept] name { 'a' => target, ... }`";

/// Whether `token` is a brace of arms, and not the count of a repetition.
pub fn is_row_body(token: &Token) -> bool {
    token
        .group(Delimiter::Brace)
        .is_some_and(|inner| inner.is_empty() || inner.iter().any(|token| token.is_punct('>')))
}

pub fn parse(mut cursor: Cursor<'_>, diagnostics: &mut Diagnostics) -> States {
    let mut states: States = States { rows: Vec::new(), lost_rows: false, lost_targets: false };
    loop {
        attributes::skip_comments(&mut cursor, "a state", diagnostics);
        if cursor.is_empty() {
            return states;
        }
        let head: &[Token] =
            cursor.take_until(|cursor| cursor.at_brace() || cursor.at(";") || cursor.at(","));
        let arms: Option<Cursor<'_>> = cursor.eat_group(Delimiter::Brace);
        match row_head(head, cursor.previous, arms.is_some(), &mut states, diagnostics) {
            Ok(mut row) => {
                match arms {
                    Some(arms) => row.arms = row_arms(arms, &mut states, diagnostics),
                    None => {
                        let name: &str = &row.name.text;
                        diagnostics.error(
                            row.name.place,
                            format!("the state `{name}` has no braces"),
                            format!("a state with no arms is written `{name} {{}}`"),
                        );
                    }
                }
                states.rows.push(row);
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

fn state_name(token: &Token) -> Option<Name> {
    let text: &str = match &token.kind {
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
    let mut whole: Cursor<'_> = Cursor::new(head, after);
    // `q0: { ... }` and `q0 => { ... }`.
    let trailing: usize = head
        .iter()
        .rev()
        .take_while(|token| matches!(token.kind, Kind::Punct(':' | '=' | '>' | '-', _)))
        .count();
    let head: &[Token] = whole.take(head.len() - trailing);
    let Some((last, marks)) = head.split_last() else {
        return Err(whole.expected("the name of a state", ROW_HELP, diagnostics));
    };
    if marks.iter().skip(1).any(|token| matches!(token.kind, Kind::Punct(..) | Kind::Literal(_)))
        || (!has_arms && trailing > 0)
    {
        let place: Place = place_of(head).unwrap_or(after);
        return Err(diagnostics.error(
            place,
            format!("expected a state, found `{}`", abridged(&text_of(head))),
            ROW_HELP,
        ));
    }
    let name: Name = state_name(last).ok_or_else(|| {
        Cursor::new(std::slice::from_ref(last), after).expected(
            "the name of a state",
            ROW_HELP,
            diagnostics,
        )
    })?;
    if let Some(place) = place_of(whole.rest) {
        diagnostics.error(
            place,
            "the arms follow the state's name directly",
            format!("write `{} {{ ... }}`", name.text),
        );
    }

    let mut row: Row = Row { name, is_start: false, accept: None, tag: None, arms: Vec::new() };
    let mut marks: Cursor<'_> = Cursor::new(marks, after);
    while let Some(mark) = marks.bump() {
        let meant: Option<&str> = meaning_of_mark(mark, &mut marks, diagnostics);
        let repeated: bool = match meant {
            Some("start") => std::mem::replace(&mut row.is_start, true),
            Some("accept") => {
                row.tag = marks
                    .eat_group(Delimiter::Parenthesis)
                    .and_then(|tag| tags::in_parentheses(tag, diagnostics));
                row.accept.replace(mark.place).is_some()
            }
            Some(_) => false,
            None => {
                states.lost_rows = true;
                false
            }
        };
        if let (true, Some(meant)) = (repeated, meant) {
            let help: String = format!(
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
    let mut written: String = abridged(&text_of(std::slice::from_ref(mark)));
    if written == "-" && rest.eat(">").is_some() {
        written.push('>');
    }
    let meant: Option<&'static str> = match &*written {
        "start" => return Some("start"),
        "accept" => return Some("accept"),
        "initial" | "init" | "begin" | "->" | ">" => Some("start"),
        "final" | "accepting" | "end" | "terminal" | "*" => Some("accept"),
        "state" | "trap" | "dead" | "reject" => Some(""),
        other => near_miss(other, ["start", "accept"]),
    };
    let help: String = match meant {
        Some("") => {
            "remove it: a state that neither starts nor accepts has only its name".to_owned()
        }
        Some(meant) => format!("write `{meant}`"),
        None if state_name(mark).is_some() => {
            format!("if `{written}` is a state, give it braces: `{written} {{}}`")
        }
        None => ROW_HELP.to_owned(),
    };
    diagnostics.error(
        mark.place.to(rest.previous),
        format!("expected `start` or `accept`, found `{written}`"),
        help,
    );
    meant
}

fn row_arms(
    mut cursor: Cursor<'_>,
    states: &mut States,
    diagnostics: &mut Diagnostics,
) -> Vec<Arm> {
    let mut arms: Vec<Arm> = Vec::new();
    loop {
        attributes::skip_comments(&mut cursor, "an arm", diagnostics);
        if cursor.is_empty() {
            return arms;
        }
        // `'a' => q0, q1`.
        if let (Some(arm), [only] | [only, Token { kind: Kind::Punct(',', _), .. }, ..]) =
            (arms.last_mut(), cursor.rest)
            && let (Some(target), Some(first)) = (state_name(only), arm.targets.first())
        {
            diagnostics.error(
                only.place,
                "expected `=>` after this",
                format!("if it is another target, write `=> {} | {}`", first.text, target.text),
            );
            states.lost_targets = true;
            cursor.take(2);
            continue;
        }
        let label: Option<Expr> = label(&mut cursor, "'a' => target", diagnostics);
        let targets: Option<Vec<Name>> =
            label.as_ref().and_then(|_| targets(&mut cursor, diagnostics).ok());
        match targets {
            Some(_) => end_of_arm(&mut cursor, diagnostics),
            None => {
                states.lost_targets = true;
                skip_arm(&mut cursor);
            }
        }
        arms.extend(label.map(|label| Arm { label, targets: targets.unwrap_or_default() }));
    }
}

pub fn skip_arm(cursor: &mut Cursor<'_>) {
    cursor.take_until(|cursor| cursor.at(","));
    cursor.bump();
}

pub fn end_of_arm(cursor: &mut Cursor<'_>, diagnostics: &mut Diagnostics) {
    if let Some(place) = cursor.eat(";") {
        diagnostics.understood(place, "arms are separated by commas", "write `,`");
    } else if cursor.eat(",").is_none() && !cursor.is_empty() {
        let mut ahead: Cursor<'_> = *cursor;
        ahead.take_until(|ahead| ahead.at(",") || ahead.at(">"));
        if ahead.at(">") {
            diagnostics.understood(
                cursor.previous,
                "expected `,` after this",
                "put a comma between arms",
            );
        } else {
            cursor.expected(
                "`,`",
                "put a comma between arms, and `|` between the targets of one",
                diagnostics,
            );
            skip_arm(cursor);
        }
    }
}

/// The label of an arm and its `=>`. Without an arrow it gives `None`, and stops at the comma.
pub fn label(
    cursor: &mut Cursor<'_>,
    example: &str,
    diagnostics: &mut Diagnostics,
) -> Option<Expr> {
    let start: Cursor<'_> = *cursor;
    let at_arrow =
        |cursor: &Cursor<'_>| -> bool { cursor.at("=") || cursor.at("->") || cursor.at(":") };
    while cursor.eat_any(&["..=", "::"]).is_some()
        || (!at_arrow(cursor) && !cursor.at(",") && cursor.bump().is_some())
    {}
    let tokens: &[Token] = cursor.since(start);
    match cursor.eat_any(&["=>", "->", "=", ":"]) {
        Some(("=>", _)) => {}
        Some((arrow, place)) => {
            diagnostics.understood(
                place,
                format!("expected `=>`, found `{arrow}`"),
                format!("an arm is written `{example}`"),
            );
        }
        None => {
            let help: String =
                format!("an arm is written `{example}`; join several labels with `|`");
            match place_of(tokens) {
                Some(place) => diagnostics.error(place, "expected `=>` after this", help),
                None => cursor.expected("an arm", &help, diagnostics),
            };
            return None;
        }
    }
    Some(match tokens {
        [only] if only.is_word("_") => {
            Expr { kind: ExprKind::Rest, place: only.place, text: "_".to_owned() }
        }
        [] => {
            diagnostics.error(
                cursor.previous,
                "this arm has no label",
                "for a move that reads nothing, write `eps =>`",
            );
            Expr::new(ExprKind::Faulty, cursor.previous)
        }
        _ => expression::whole(Cursor::new(tokens, start.previous), diagnostics),
    })
}

fn targets(cursor: &mut Cursor<'_>, diagnostics: &mut Diagnostics) -> Parsed<Vec<Name>> {
    let mut names: Vec<Name> = Vec::new();
    loop {
        match cursor.peek().map(|token| (state_name(token), &token.kind)) {
            Some((Some(name), _)) => names.push(name),
            Some((None, Kind::Group(Delimiter::None, inner))) => {
                names.extend(targets(&mut Cursor::new(inner, cursor.place()), diagnostics)?)
            }
            Some((None, Kind::Group(_, inner))) => {
                let members: Vec<Name> = inner.iter().filter_map(state_name).collect();
                let reported: Reported = bracketed_targets(&members, cursor.place(), diagnostics);
                if inner.len() > 2 * members.len() {
                    return Err(reported);
                }
                names.extend(members);
            }
            _ => {
                return Err(cursor.expected(
                    "the name of a state",
                    "an arm is written `'a' => target`",
                    diagnostics,
                ));
            }
        }
        cursor.bump();
        if cursor.eat("|").is_none() {
            return Ok(names);
        }
    }
}

fn bracketed_targets(members: &[Name], place: Place, diagnostics: &mut Diagnostics) -> Reported {
    if members.is_empty() {
        return diagnostics.error(
            place,
            "an arm needs a target",
            "leave the arm out: a state dies on a symbol that it has no arm for",
        );
    }
    let joined: String = members.iter().map(|name| &*name.text).collect::<Vec<&str>>().join(" | ");
    diagnostics.error(
        place,
        "targets are joined with `|`, without brackets",
        format!("write `{}`", abridged(&joined)),
    )
}
