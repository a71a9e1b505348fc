//! Splits JSON into tokens by longest match, and carries on past what it cannot read.
//!
//! ```text
//! cargo run --example json_lexer -- '{"sizes": [1, 2.5e3], "open": true}'
//! ```
//!
//! The exit code is 1 if some of the text is no token.

use std::process::ExitCode;

use const_nfa::nfa;

#[derive(Clone, Copy, Debug)]
enum Token {
    OpenBrace,
    CloseBrace,
    OpenBracket,
    CloseBracket,
    Colon,
    Comma,
    Null,
    Bool(bool),
    Number,
    String,
}

nfa! {
    let escape = re(r#"\\(["\\/bfnrt]|u[0-9a-fA-F]{4})"#);
    let unescaped = !('"' | '\\' | '\0'..='\x1F');

    struct Json: char -> Token = match {
        '{' => Token::OpenBrace,
        '}' => Token::CloseBrace,
        '[' => Token::OpenBracket,
        ']' => Token::CloseBracket,
        ':' => Token::Colon,
        ',' => Token::Comma,
        "null" => Token::Null,
        "true" => Token::Bool(true),
        "false" => Token::Bool(false),
        re(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?") => Token::Number,
        '"' (unescaped | escape)* '"' => Token::String,
        (' ' | '\t' | '\r' | '\n')+ => skip,
    };
}

const SAMPLE: &str =
    r#"{"name": "caf\u00e9 ☕", "sizes": [1, -2.5e3], "open": true, "owner": null}"#;

fn main() -> ExitCode {
    let text = std::env::args().nth(1).unwrap_or(SAMPLE.to_owned());
    let mut exit_code = ExitCode::SUCCESS;
    for token in Json.tokens(&text) {
        match token {
            Ok(lexeme) => match lexeme.tag {
                Token::Number | Token::String => {
                    let source = &text[lexeme.span.clone()];
                    println!("{:?}\t{:?} {source}", lexeme.span, lexeme.tag);
                }
                Token::Bool(value) => println!("{:?}\tBool {value}", lexeme.span),
                other => println!("{:?}\t{other:?}", lexeme.span),
            },
            Err(unmatched) => {
                let source = &text[unmatched.span.clone()];
                println!("{:?}\tunexpected {source:?}", unmatched.span);
                exit_code = ExitCode::FAILURE;
            }
        }
    }
    exit_code
}
