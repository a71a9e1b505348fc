//! The grammars as logos lexers. Nothing here depends on const-nfa, so tuning it rebuilds no peer.

pub mod payloads;

use std::ops::Range;

use logos::Logos;

include!("grammar.rs");
include!("../../grammars/all.rs");

/// A token's number and span, or `None` for an error.
pub type Token = Option<(u64, Range<usize>)>;

/// One library's lexer for one workload.
#[derive(Clone, Copy)]
pub struct Entry {
    /// Lists the tokens of a text.
    pub list: fn(&str) -> Vec<Token>,
    /// Lexes each text, and folds all the tokens into one number.
    pub digest: fn(&[&str]) -> u64,
}

/// Makes an [`Entry`] from code that lexes `$text` and calls `$emit` with each [`Token`].
#[macro_export]
macro_rules! entry {
    (|$text:ident, $emit:ident| $body:expr) => {
        $crate::Entry {
            list: |$text| {
                let mut tokens = Vec::new();
                let mut $emit = |token: $crate::Token| tokens.push(token);
                $body;
                tokens
            },
            digest: |texts| {
                let mut digest = 0;
                let mut $emit = |token: $crate::Token| digest = $crate::fold(digest, token);
                for &$text in texts {
                    $body;
                }
                digest
            },
        }
    };
}

#[inline(always)]
pub fn fold(digest: u64, token: Token) -> u64 {
    let Some((tag, span)) = token else { return !digest };
    let packed = tag + ((span.start as u64) << 12) + ((span.end as u64) << 36);
    digest.rotate_left(7).wrapping_add(packed)
}

macro_rules! entries {
    ($($all:ident $($first:ident)?: $name:ident,)*) => {$(
        pub static $all: Entry = entry!(|text, emit| {
            for (token, span) in $name::lexer(text).spanned() {
                emit(token.ok().map(|token| (token as u64, span)));
            }
        });
        $(pub static $first: Entry = entry!(|text, emit| {
            let mut lexer = $name::lexer(text);
            emit(lexer.next().and_then(Result::ok).map(|token| (token as u64, lexer.span())));
        });)?
    )*};
}

entries! {
    C_HEADERS: C,
    CSS: Css,
    JAVASCRIPT: JavaScript,
    JSON FIRST_OF_JSON: Json,
    PYTHON: Python,
    RUST FIRST_OF_RUST: Rust,
    SQL FIRST_OF_SQL: Sql,
    TOML: Toml,
}

pub static MODES: Entry = entry!(|text, emit| {
    let mut outside = Outside::lexer(text);
    while let Some(token) = outside.next() {
        emit(token.ok().map(|token| (token as u64, outside.span())));
        if let Ok(Outside::Quote) = token {
            let mut inside = outside.morph::<Inside>();
            while let Some(token) = inside.next() {
                emit(token.ok().map(|token| (token as u64, inside.span())));
                if let Ok(Inside::Quote) = token {
                    break;
                }
            }
            outside = inside.morph();
        }
    }
});
