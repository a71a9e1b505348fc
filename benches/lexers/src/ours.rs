//! The grammars as const-nfa lexers.

use const_nfa::{Lexeme, Unmatched};
use logos_lexers::{self as tags, Entry, entry};

include!("grammar.rs");
include!("../grammars/all.rs");

macro_rules! numbered {
    ($item:expr) => {{
        let item: Result<Lexeme<_>, Unmatched> = $item;
        item.ok().map(|token| (token.tag as u64, token.span))
    }};
}

macro_rules! entries {
    ($($all:ident $($first:ident)?: $name:ident,)*) => {$(
        pub static $all: Entry = entry!(|text, emit| {
            for item in $name.tokens(text) {
                emit(numbered!(item));
            }
        });
        $(pub static $first: Entry = entry!(|text, emit| {
            emit($name.tokens(text).next().and_then(|item| numbered!(item)));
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
    let mut outside = Outside.tokens(text);
    while let Some(item) = outside.next() {
        emit(numbered!(item.clone()));
        if let Ok(Lexeme { tag: tags::Outside::Quote, .. }) = item {
            let mut inside = outside.morph(Inside);
            for item in inside.by_ref() {
                emit(numbered!(item.clone()));
                if let Ok(Lexeme { tag: tags::Inside::Quote, .. }) = item {
                    break;
                }
            }
            outside = inside.morph(Outside);
        }
    }
});
