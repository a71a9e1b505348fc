//! The operands of expressions, and the slips that people bring from other notations.

use proc_macro2::Delimiter;
use syn::Lit;

use super::class::class_help;
use super::cursor::{Cursor, Parsed};
use super::expression::Parser;
use super::token::{Kind, Token, stream_of, text_of};
use super::types::{is_name, not_a, read_type};
use super::{Expr, ExprKind, Spelling, Symbol, Variant};
use crate::diagnostic::{Place, Reported};
use crate::wording::abridged;

const OPERAND_HELP: &str =
    "write a symbol like `'a'`, a string, a name, `any`, or `eps` for the empty string";

const RANGE_HELP: &str = "a range has a literal symbol at each end: `'a'..='z'`";

impl Parser<'_> {
    pub fn atom(&mut self, cursor: &mut Cursor<'_>) -> Parsed<Expr> {
        let start = cursor.place();
        let Some(token) = cursor.peek() else {
            return Err(cursor.expected("an expression", OPERAND_HELP, self.diagnostics));
        };
        let kind = match &token.kind {
            Kind::Word(_) | Kind::Punct(':', true) if at_path(*cursor) => self.variant(cursor)?,
            Kind::Word(word) => {
                cursor.bump();
                self.word(word, cursor)?
            }
            Kind::Literal(literal) => {
                cursor.bump();
                self.literal(literal, token, cursor).unwrap_or(ExprKind::Faulty)
            }
            Kind::Group(Delimiter::Parenthesis | Delimiter::None, inner) => {
                cursor.bump();
                return Ok(self.nested(Cursor::new(inner, start)));
            }
            Kind::Group(Delimiter::Bracket, inner) => {
                cursor.bump();
                self.slip(start, "square brackets make a class only inside `re`", class_help(inner))
            }
            Kind::Group(Delimiter::Brace, _) => {
                return Err(cursor.expected(
                    "an expression",
                    "join alternatives with `|`: `'a' | 'b'`",
                    self.diagnostics,
                ));
            }
            Kind::Punct(..) => self.stray_mark(cursor)?,
        };
        Ok(Expr::new(kind, start.to(cursor.previous)))
    }

    /// Reports a slip after which parsing can go on.
    fn slip(
        &mut self,
        place: Place,
        fault: impl std::fmt::Display,
        help: impl std::fmt::Display,
    ) -> ExprKind {
        self.diagnostics.error(place, fault, help);
        ExprKind::Faulty
    }

    fn stray_mark(&mut self, cursor: &mut Cursor<'_>) -> Parsed<ExprKind> {
        let help = if cursor.at("..") {
            RANGE_HELP
        } else if cursor.at("~") {
            "write `x y` for one after another, `!x` for the other symbols, or `complement(x)` for \
             the other strings"
        } else if cursor.at("/") {
            let reported = cursor.expected(
                "an expression",
                "a regex is written `re(r\"[a-z]+\")`, and alternatives are joined with `|`",
                self.diagnostics,
            );
            cursor.take(usize::MAX);
            return Err(reported);
        } else if cursor.at("@") {
            "an arm binds nothing: leave out the name and the `@`"
        } else if let Some(place) = cursor.eat(".") {
            return Ok(self.slip(
                place,
                "`.` means a symbol only inside `re`",
                "write `any` for any symbol, or `'.'` for a full stop",
            ));
        } else if let Some((anchor, place)) = cursor.eat_any(&["^", "$"]) {
            return Ok(self.slip(
                place,
                format!("`{anchor}` is not needed: an automaton always matches the whole input"),
                format!("remove it, or write `'{anchor}'` for the character"),
            ));
        } else {
            OPERAND_HELP
        };
        Err(cursor.expected("an expression", help, self.diagnostics))
    }

    fn word(&mut self, word: &str, cursor: &mut Cursor<'_>) -> Parsed<ExprKind> {
        let place = cursor.previous;
        Ok(match word {
            "eps" | "ε" | "λ" => ExprKind::Concat(Vec::new()),
            "any" => ExprKind::Any,
            "nothing" => ExprKind::Nothing,
            "re" => self.regex(cursor)?,
            "complement" | "reverse" => {
                let inside = cursor.eat_group(Delimiter::Parenthesis).ok_or_else(|| {
                    cursor.expected("`(`", &format!("write `{word}(expression)`"), self.diagnostics)
                })?;
                let inner = Box::new(self.nested(inside));
                if word == "reverse" {
                    ExprKind::Reverse(inner)
                } else {
                    ExprKind::Complement(inner)
                }
            }
            "_" => self.slip(
                place,
                "`_` can only be the whole label of an arm",
                "write `any` for any symbol, or `!x` for any but `x`",
            ),
            "skip" => self.slip(
                place,
                "`skip` is a tag, not an expression",
                "put it after the arrow: `' '+ => skip`",
            ),
            "if" => {
                cursor.take(usize::MAX);
                return Err(self.diagnostics.error(
                    place,
                    "an arm has no guard",
                    "narrow its label with `&` or `-`, as in `('a'..='z') - 'q'`",
                ));
            }
            "match" => {
                return Err(self.diagnostics.error(
                    place,
                    "a `match` can only be a whole automaton",
                    "write `struct Name: char -> Tag = match { ... };`",
                ));
            }
            _ if cursor.at("@") => self.stray_mark(cursor)?,
            "true" | "false" => self.slip(
                place,
                format!("`{word}` is not a symbol"),
                format!("write `\"{word}\"` for the text; for flags, use an enum as the alphabet"),
            ),
            name => ExprKind::Name(name.trim_start_matches("r#").to_owned()),
        })
    }

    fn regex(&mut self, cursor: &mut Cursor<'_>) -> Parsed<ExprKind> {
        const HELP: &str = "write the pattern in place: `re(r\"[a-z]+\")`";
        let mut inside = cursor
            .eat_group(Delimiter::Parenthesis)
            .ok_or_else(|| cursor.expected("`(`", HELP, self.diagnostics))?;
        let Some(Kind::Literal(Lit::Str(pattern))) = inside.peek().map(|token| &token.kind) else {
            return Err(inside.expected("a string literal", HELP, self.diagnostics));
        };
        inside.bump();
        let place = inside.previous;
        inside.eat(",");
        if !inside.is_empty() {
            return Err(inside.expected(
                "`)`",
                "`re` takes one string; flags go inside it, as in `(?i)`",
                self.diagnostics,
            ));
        }
        Ok(ExprKind::Regex(pattern.value(), place))
    }

    fn literal(
        &mut self,
        literal: &Lit,
        token: &Token,
        cursor: &mut Cursor<'_>,
    ) -> Parsed<ExprKind> {
        let Some((operator, place)) = cursor.eat_any(&["..=", "...", ".."]) else {
            return Ok(match literal {
                Lit::Str(text) if text.suffix().is_empty() => ExprKind::Text(text.value()),
                Lit::ByteStr(bytes) if bytes.suffix().is_empty() => {
                    ExprKind::ByteText(bytes.value())
                }
                Lit::Str(text) if text.suffix() == "i" => self.slip(
                    token.place,
                    "a string takes no suffix",
                    "to ignore case, write `re(\"(?i)text\")`",
                ),
                _ => ExprKind::Symbol(self.symbol(token)?),
            });
        };
        let Some(end @ Token { kind: Kind::Literal(_), .. }) = cursor.peek() else {
            let reported =
                cursor.expected("the last symbol of the range", RANGE_HELP, self.diagnostics);
            cursor.take_until(|cursor| cursor.at("|"));
            return Err(reported);
        };
        cursor.bump();
        let (first, mut last) = (self.symbol(token)?, self.symbol(end)?);
        if operator != "..=" {
            // `'a'..'z'` means to include `'z'`, but `0..128` does not mean to include 128.
            let stops_short = operator == ".."
                && matches!(end.kind, Kind::Literal(Lit::Int(_)))
                && last.value > first.value;
            let mut note = String::new();
            if stops_short {
                note = format!(" to stop before `{}`", last.text);
                last.value -= 1;
                last.text = match last.spelling {
                    Spelling::Decimal => last.value.to_string(),
                    _ => format!("{:#04X}", last.value),
                };
            }
            self.diagnostics.understood(
                place,
                "a range includes its last symbol, and is written with `..=`",
                format!("write `{}..={}`{note}", first.text, last.text),
            );
        }
        Ok(ExprKind::Range(first, last))
    }

    fn symbol(&mut self, token: &Token) -> Result<Symbol, Reported> {
        let text = abridged(&token.tree.to_string());
        let read = match &token.kind {
            Kind::Literal(Lit::Char(symbol)) if symbol.suffix().is_empty() => {
                Some((symbol.value().into(), Spelling::Char))
            }
            Kind::Literal(Lit::Byte(byte)) if byte.suffix().is_empty() => {
                Some((byte.value().into(), Spelling::Byte))
            }
            Kind::Literal(Lit::Int(number))
                if matches!(number.suffix(), "" | "u8") && !text.starts_with('-') =>
            {
                let is_decimal = text.bytes().all(|digit| digit.is_ascii_digit() || digit == b'_');
                Some((
                    number.base10_parse().unwrap_or(u32::MAX),
                    if is_decimal { Spelling::Decimal } else { Spelling::Byte },
                ))
            }
            _ => None,
        };
        match read {
            Some((value, spelling)) => Ok(Symbol { value, spelling, text, place: token.place }),
            None => Err(self.diagnostics.error(
                token.place,
                format!("expected a symbol, found `{text}`"),
                "a symbol is written like `'a'`, `b'a'` or `0x61`",
            )),
        }
    }

    fn variant(&mut self, cursor: &mut Cursor<'_>) -> Parsed<ExprKind> {
        const HELP: &str = "a variant is written `Event::Open`";
        let start = *cursor;
        cursor.eat("::");
        let mut owner: &[Token] = &[];
        let name = loop {
            let segment = cursor
                .peek()
                .and_then(Token::word)
                .ok_or_else(|| cursor.expected("a name", HELP, self.diagnostics))?;
            cursor.bump();
            if cursor.at("::<") {
                cursor.take_generic_arguments();
            }
            if !cursor.at("::") {
                break segment;
            }
            owner = cursor.since(start);
            cursor.eat("::");
        };
        let path = cursor.since(start);
        if owner.is_empty() {
            return Err(cursor.expected("`::`", HELP, self.diagnostics));
        }
        if let Some((fault, help)) = not_a_variant(owner, name) {
            cursor.eat_group(Delimiter::Parenthesis);
            return Ok(self.slip(start.place().to(cursor.previous), fault, help));
        }
        let owner = read_type(owner, cursor, "the name of an enum", HELP, self.diagnostics)?;
        if !owner.is_path {
            return Err(not_a(
                "a variant",
                path,
                start.place().to(cursor.previous),
                HELP,
                self.diagnostics,
            ));
        }
        if !path.iter().all(|token| token.is_punct(':') || is_name(token)) {
            read_type(path, cursor, "a variant", HELP, self.diagnostics)?;
        }
        if let Some(Token { kind: Kind::Group(_, payload), place, .. }) = cursor.peek()
            && payload.iter().any(|token| token.is_word("_") || token.is_punct('.'))
            && payload
                .iter()
                .all(|token| token.is_word("_") || token.is_punct('.') || token.is_punct(','))
        {
            self.diagnostics.understood(
                *place,
                "a variant is matched whatever its payload",
                format!("write just `{}`", text_of(path)),
            );
            cursor.bump();
        }
        Ok(ExprKind::Variant(Variant {
            path: stream_of(path),
            owner,
            name: name.trim_start_matches("r#").to_owned(),
        }))
    }
}

/// The fault and the mend, if `owner::name` is a path that people try in place of a variant.
fn not_a_variant(owner: &[Token], name: &str) -> Option<(&'static str, &'static str)> {
    match owner {
        [first, ..] if first.is_word("Self") => {
            Some(("`Self` cannot name an enum inside `nfa!`", "write the enum's own name"))
        }
        [.., last] if last.is_word("Regex") && name == "new" => {
            Some(("the macro cannot call a function", "write the pattern as `re(r\"[a-z]+\")`"))
        }
        [only] if matches!(only.word(), Some("char" | "u8")) => Some((
            "the macro cannot call a function or see a constant",
            "list the symbols, as in `'a'..='z'`, or name a class, as in `re(r\"\\p{Alphabetic}\")`",
        )),
        _ => None,
    }
}

pub fn at_path(mut cursor: Cursor<'_>) -> bool {
    if cursor.peek().is_some_and(|token| token.word().is_some()) {
        cursor.bump();
    }
    cursor.at("::")
}
