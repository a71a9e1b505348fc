//! Lexers whose tokens carry a payload, which a callback makes.

use std::hash::{DefaultHasher, Hash, Hasher};

use logos::Logos;

use crate::Entry;

/// Declares a grammar as a logos lexer, in which each pattern's token has its text.
macro_rules! grammar {
    (
        $name:ident
        skip { $($skip:tt),* }
        tokens { $($token:ident $text:tt,)* }
        caseless { $($keyword:ident $word:tt,)* }
        patterns { $($kind:ident $pattern:tt,)* }
    ) => {
        #[derive(Hash, Logos)]
        $(#[logos(skip($skip, allow_greedy = true))])*
        pub enum $name<'t> {
            $(#[token($text, priority = 100)] $token,)*
            $(#[token($word, priority = 100, ignore(case))] $keyword,)*
            $(#[regex($pattern, |lexer| lexer.slice(), allow_greedy = true)] $kind(&'t str),)*
        }
    };
}

include!("../../grammars/c.rs");
include!("../../grammars/css.rs");
include!("../../grammars/json.rs");
include!("../../grammars/python.rs");
include!("../../grammars/rust.rs");
include!("../../grammars/toml.rs");

/// JSON's tokens with their values. The token type is not `Copy`.
#[derive(Hash, Logos)]
#[logos(skip r"[ \t\r\n]+")]
pub enum Value<'t> {
    #[regex(r"[\[\]{}:,]", |lexer| lexer.slice().as_bytes()[0])]
    Mark(u8),
    #[token("null")]
    Null,
    #[token("true", |_| true)]
    #[token("false", |_| false)]
    Bool(bool),
    #[regex(r"-?[0-9]+", |lexer| Some(lexer.slice().parse().ok()))]
    Integer(Option<i64>),
    #[regex(r"-?[0-9]+\.[0-9]+", |lexer| lexer.slice().split_once('.'))]
    Decimal((&'t str, &'t str)),
    #[regex(r#""[^"\\]*""#, |lexer| inside(lexer.slice()))]
    Plain(&'t str),
    #[regex(r#""[^"\\]*(\\.[^"\\]*)+""#, |lexer| inside(lexer.slice()).replace('\\', ""))]
    Escaped(String),
}

fn inside(quoted: &str) -> &str {
    &quoted[1..quoted.len() - 1]
}

pub fn hash_of(token: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    token.hash(&mut hasher);
    hasher.finish()
}

/// Makes an [`Entry`] from an iterator over the tokens of `$text`, each an `Option` of the token and
/// its span. What is timed is gathering them in a vector, as for a parser.
#[macro_export]
macro_rules! gathering {
    (|$text:ident| $tokens:expr) => {
        $crate::Entry {
            list: |$text| {
                let hashed = |(token, span)| ($crate::payloads::hash_of(token), span);
                $tokens.map(|token| token.map(hashed)).collect()
            },
            digest: |texts| {
                let (mut tokens, mut count) = (Vec::new(), 0);
                for &$text in texts {
                    tokens.clear();
                    for token in $tokens {
                        tokens.push(token);
                    }
                    count += std::hint::black_box(&tokens).len() as u64;
                }
                count
            },
        }
    };
}

macro_rules! entries {
    ($($entry:ident: $name:ident,)*) => {$(
        pub static $entry: Entry = gathering!(|text| {
            $name::lexer(text).spanned().map(|(token, span)| Some((token.ok()?, span)))
        });
    )*};
}

entries! {
    C_HEADERS: C,
    CSS: Css,
    JSON: Json,
    JSON_VALUES: Value,
    PYTHON: Python,
    RUST: Rust,
    TOML: Toml,
}
