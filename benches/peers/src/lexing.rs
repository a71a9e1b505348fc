//! The lexing workloads: their tokens, logos's lexers for them, and their inputs.

use std::ops::Range;

use harness::contender::Contender;
use logos::Logos;

use crate::libraries::LOGOS;
use crate::text::{DIGITS, Text};

#[derive(Clone, Copy, Logos)]
#[logos(utf8 = false, skip r"[ \t\r\n]+")]
pub enum Json {
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
    #[token("true")]
    True,
    #[token("false")]
    False,
    #[token("null")]
    Null,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number,
    #[regex(r#"(?-u)"([^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    String,
}

/// The tokens of a small language that looks like Rust.
#[derive(Clone, Copy, Logos)]
#[logos(utf8 = false, skip r"[ \t\r\n]+", skip(r"//[^\n]*", allow_greedy = true))]
pub enum Source {
    #[token("fn")]
    Fn,
    #[token("let")]
    Let,
    #[token("mut")]
    Mut,
    #[token("if")]
    If,
    #[token("else")]
    Else,
    #[token("while")]
    While,
    #[token("return")]
    Return,
    #[regex("true|false")]
    Boolean,
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Name,
    #[regex("[0-9]+")]
    Integer,
    #[regex(r"[0-9]+\.[0-9]+")]
    Float,
    #[regex(r#""([^"\\]|\\.)*""#)]
    String,
    #[regex(r"[-+*/%!&|]|&&|\|\|")]
    Operator,
    #[regex("[<>]=?|[=!]=")]
    Comparison,
    #[regex(r"[-+*/]?=")]
    Assignment,
    #[regex(r"[(\[{]")]
    Open,
    #[regex(r"[)\]}]")]
    Close,
    #[regex("[.,:;]|::|->")]
    Punctuation,
}

/// A lexing workload.
pub struct Lexing {
    pub name: &'static str,
    pub logos: fn() -> Contender,
    piece: fn(&mut Text) -> &mut Text,
}

pub const JSON: Lexing = Lexing {
    name: "lexing JSON",
    logos: || logos(|token: Json| token as u64),
    piece: |text| json_object(text, 0).put("\n"),
};

pub const SOURCE: Lexing = Lexing {
    name: "lexing source code",
    logos: || logos(|token: Source| token as u64),
    piece: function,
};

impl Lexing {
    /// Texts of whole documents or functions, each stopping at the first to reach `size` bytes.
    pub fn inputs(&self, count: usize, size: usize) -> impl Iterator<Item = Vec<u8>> {
        Text::many(count, move |text| while (self.piece)(text).out.len() < size {})
    }
}

/// Folds every tag and span into one number. An error gives 0, since lexers recover differently.
#[inline]
pub fn digest(tokens: impl Iterator<Item = Option<(u64, Range<usize>)>>) -> u64 {
    let mut digest: u64 = 0;
    for token in tokens {
        let Some((tag, span)) = token else { return 0 };
        let packed = tag + ((span.start as u64) << 8) + ((span.end as u64) << 32);
        digest = digest.rotate_left(7).wrapping_add(packed);
    }
    digest
}

fn logos<T>(number: impl Fn(T) -> u64 + 'static) -> Contender
where
    T: for<'input> Logos<'input, Source = [u8], Extras = ()>,
{
    Contender::new(LOGOS, move |input| {
        digest(T::lexer(input).spanned().map(|(token, span)| Some((number(token.ok()?), span))))
    })
}

fn new_line(text: &mut Text, depth: usize) -> &mut Text {
    text.put("\n").run(" ", 4 * depth..=4 * depth)
}

fn string(text: &mut Text) -> &mut Text {
    text.put("\"")
        .list(1..=5, " ", Text::word)
        .maybe(10, Text::json_escape)
        .maybe(10, Text::word_of_any_script)
        .put("\"")
}

fn json_object(text: &mut Text, depth: usize) -> &mut Text {
    text.put("{").list(1..=7, ",", |text| {
        new_line(text, depth + 1).put("\"").identifier().put("\": ");
        json_value(text, depth + 1)
    });
    new_line(text, depth).put("}")
}

fn json_value(text: &mut Text, depth: usize) -> &mut Text {
    match text.rng.u8(..if depth < 4 { 10 } else { 8 }) {
        0..4 => string(text),
        4..7 => text.json_number(),
        7 => text.pick(&["true", "false", "null"]),
        8 => text.put("[").list(0..=6, ", ", |text| json_value(text, depth + 1)).put("]"),
        _ => json_object(text, depth),
    }
}

fn function(text: &mut Text) -> &mut Text {
    text.put("fn ").identifier().put("(");
    text.list(0..=3, ", ", |text| text.word().pick(&[": ", ": &", ": &mut "]).identifier());
    text.put(")").maybe(60, |text| text.put(" -> ").identifier());
    block(text, 0).put("\n\n")
}

fn block(text: &mut Text, depth: usize) -> &mut Text {
    text.put(" {").list(1..=6, "", |text| statement(new_line(text, depth + 1), depth + 1));
    new_line(text, depth).put("}")
}

fn statement(text: &mut Text, depth: usize) -> &mut Text {
    match text.rng.u8(..if depth < 3 { 10 } else { 8 }) {
        0..3 => expression(text.pick(&["let ", "let mut "]).identifier().put(" = "), 0).put(";"),
        3..5 => expression(text.identifier().pick(&[" = ", " += ", " -= "]), 0).put(";"),
        5 => expression(text.pick(&["", "return "]), 0).put(";"),
        6..8 => text.put("// ").list(2..=10, " ", Text::word),
        8 => block(expression(text.put("while "), 1), depth),
        _ => block(expression(text.put("if "), 1), depth)
            .maybe(40, |text| block(text.put(" else"), depth)),
    }
}

fn expression(text: &mut Text, depth: usize) -> &mut Text {
    const OPERATORS: [&str; 10] =
        [" + ", " - ", " * ", " / ", " == ", " != ", " < ", " >= ", " && ", " || "];
    match text.rng.u8(..if depth < 2 { 10 } else { 6 }) {
        0..3 => text.word(),
        3 => text.run(DIGITS, 1..=4).maybe(20, |text| text.put(".").run(DIGITS, 1..=3)),
        4 => string(text),
        5 => text.pick(&["true", "false", "self.len", "items[0]"]),
        6..8 => expression(expression(text, depth + 1).pick(&OPERATORS), depth + 1),
        _ => {
            text.word().pick(&[".", "::"]).identifier().put("(");
            text.list(0..=3, ", ", |text| expression(text, depth + 1)).put(")")
        }
    }
}
