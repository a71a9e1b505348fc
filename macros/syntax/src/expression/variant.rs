//! The operands that are paths: the variants of an enum.

use proc_macro2::Delimiter;

use super::Parser;
use crate::tokens::{Cursor, Kind, Parsed, Token, code_of, is_name, read_type, text_of};
use crate::{ExprKind, Variant};

impl Parser<'_> {
    pub fn variant(&mut self, cursor: &mut Cursor<'_>) -> Parsed<ExprKind> {
        const HELP: &str = "a variant is written `Event::Open`";
        let start = *cursor;
        cursor.eat("::");
        let mut owner: &[Token] = &[];
        let (segment, name) = loop {
            let Some((segment, name)) = cursor.peek().and_then(|it| Some((it, it.name()?))) else {
                return Err(cursor.expected("a name", HELP));
            };
            cursor.bump();
            if cursor.at("::<") {
                cursor.take_generic_arguments();
            }
            if !cursor.at("::") {
                break (segment, name.to_owned());
            }
            owner = cursor.since(start);
            cursor.eat("::");
        };
        let path = cursor.since(start);
        if owner.is_empty() {
            return Err(cursor.expected("`::`", HELP));
        }
        if let Some((fault, help)) = not_a_variant(owner, segment) {
            cursor.eat_group(Delimiter::Parenthesis);
            return Ok(self.faulty(start.place().to(cursor.previous), fault, help));
        }
        let owner = read_type(owner, cursor, "the name of an enum", HELP)?;
        if !owner.is_path {
            return Err(cursor.found("a variant", path, HELP));
        }
        if !path.iter().all(|token| token.is_punct(':') || is_name(token)) {
            read_type(path, cursor, "a variant", HELP)?;
        }
        if let Some(Token { kind: Kind::Group(_, payload), place, .. }) = cursor.peek()
            && payload.iter().any(|token| token.is_word("_") || token.is_punct('.'))
            && payload.iter().all(|token| token.is_word("_") || token.is_any_punct(".,"))
        {
            self.diagnostics.recovered(
                *place,
                "a variant is matched whatever its payload",
                format!("write just `{}`", text_of(path)),
            );
            cursor.bump();
        }
        Ok(ExprKind::Variant(Variant { path: code_of(path), owner, name }))
    }
}

/// The fault and the mend, if `owner::name` is a path that people try in place of a variant.
fn not_a_variant(owner: &[Token], name: &Token) -> Option<(&'static str, &'static str)> {
    match owner {
        [first, ..] if first.is_word("Self") => {
            Some(("`Self` cannot name an enum inside `nfa!`", "write the enum's own name"))
        }
        [.., last] if last.is_word("Regex") && name.is_word("new") => {
            Some(("the macro cannot call a function", "write the pattern as `re(r\"[a-z]+\")`"))
        }
        [only] if matches!(only.word(), Some("char" | "u8")) => Some((
            "the macro cannot call a function or see a constant",
            "list the symbols, as in `'a'..='z'`, or name a class, as in `re(r\"\\p{Alphabetic}\")`",
        )),
        _ => None,
    }
}
