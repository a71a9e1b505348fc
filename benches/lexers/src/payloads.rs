//! Lexers whose tokens carry a payload, which a binding makes.

use const_nfa::nfa;
use logos_lexers::payloads::{self as tokens, Value};
use logos_lexers::{Entry, gathering};

/// Declares a grammar as a const-nfa lexer, in which each pattern's token has its text.
macro_rules! grammar {
    (
        $name:ident
        skip { $($skip:tt),* }
        tokens { $($token:ident $text:tt,)* }
        caseless { $($keyword:ident $word:tt,)* }
        patterns { $($kind:ident $pattern:tt,)* }
    ) => {
        nfa! {
            struct $name: char -> tokens::$name<'_> = match {
                $($text => tokens::$name::$token,)*
                $(re($word) => tokens::$name::$keyword,)*
                $(text @ re($pattern) => tokens::$name::$kind(text),)*
                $(re($skip) => skip,)*
            };
        }
    };
}

include!("../grammars/c.rs");
include!("../grammars/css.rs");
include!("../grammars/json.rs");
include!("../grammars/python.rs");
include!("../grammars/rust.rs");
include!("../grammars/toml.rs");

nfa! {
    let digits = ('0'..='9')+;
    let plain = (!('"' | '\\'))*;

    struct Values: char -> Value<'_> = match {
        mark @ re(r"[\[\]{}:,]") => Value::Mark(mark.as_bytes()[0]),
        "null" => Value::Null,
        "true" => Value::Bool(true),
        "false" => Value::Bool(false),
        number @ ('-'? digits) => Value::Integer(number.parse().ok()),
        whole @ ('-'? digits) '.' fraction @ digits => Value::Decimal((whole, fraction)),
        '"' text @ plain '"' => Value::Plain(text),
        '"' text @ (plain ('\\' !'\n' plain)+) '"' => Value::Escaped(text.replace('\\', "")),
        re(r"[ \t\r\n]+") => skip,
    };
}

macro_rules! entries {
    ($($entry:ident: $name:ident,)*) => {$(
        pub static $entry: Entry = gathering!(|text| {
            $name.tokens(text).map(|item| item.ok().map(|token| (token.tag, token.span)))
        });
    )*};
}

entries! {
    C_HEADERS: C,
    CSS: Css,
    JSON: Json,
    JSON_VALUES: Values,
    PYTHON: Python,
    RUST: Rust,
    TOML: Toml,
}
