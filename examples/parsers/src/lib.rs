//! The tokens of arithmetic, which both parsers read.
//!
//! ```text
//! sum     = product (('+' | '-') product)*
//! product = factor ('*' factor)*
//! factor  = number | '-' factor | '(' sum ')'
//! ```

use std::ops::Range;
use std::process::ExitCode;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token {
    Number,
    Plus,
    Minus,
    Times,
    Open,
    Close,
    /// Text that is no token. No rule takes it, so the parser reports it as it would any mistake.
    Unknown,
}

const_nfa::nfa! {
    let digits = ('0'..='9')+;

    struct Arithmetic: char -> Token = match {
        digits ('.' digits)? => Token::Number,
        '+' => Token::Plus,
        '-' => Token::Minus,
        '*' => Token::Times,
        '(' => Token::Open,
        ')' => Token::Close,
        ' '+ => skip,
    };
}

/// Each token of `source`, with its span.
pub fn lex(source: &str) -> impl Iterator<Item = (Token, Range<usize>)> + Clone {
    Arithmetic.tokens(source).map(|item| match item {
        Ok(lexeme) => (lexeme.tag, lexeme.span),
        Err(unmatched) => (Token::Unknown, unmatched.span),
    })
}

/// Evaluates the program's argument with `evaluate`, whose error is the offset of a mistake.
pub fn run(evaluate: fn(&str) -> Result<f64, usize>) -> ExitCode {
    let source = std::env::args().nth(1).unwrap_or("2 * (3 + 4) - -1.5".to_owned());
    match evaluate(&source) {
        Ok(value) => {
            println!("{value}");
            ExitCode::SUCCESS
        }
        Err(offset) => {
            println!("syntax error at offset {offset}");
            ExitCode::FAILURE
        }
    }
}
