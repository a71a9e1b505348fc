//! Lexes a language with nested comments and string interpolation, which no one automaton can.
//!
//! ```text
//! cargo run --example lexer_modes -- 'greet("Hi, ${upper("${name}!")}") /* a /* b */ c */'
//! ```
//!
//! There is an automaton for each *mode*: code, the inside of a string, and the inside of a
//! comment. `morph` hands the input from one to the next, and a counter does the nesting. The exit
//! code is 1 after an error.

use std::process::ExitCode;

use const_nfa::{Lexeme, Tokens, nfa};

#[derive(Clone, Copy, Debug)]
enum InCode {
    Name,
    Number,
    Punctuation,
    OpenBrace,
    CloseBrace,
    Quote,
    Comment,
}

#[derive(Clone, Copy, Debug)]
enum InString {
    Text,
    Escape,
    Interpolation,
    Quote,
}

nfa! {
    struct Code: char -> InCode = match {
        re("[a-zA-Z_][a-zA-Z0-9_]*") => InCode::Name,
        ('0'..='9')+ => InCode::Number,
        re("[-+*/=(),;:]") => InCode::Punctuation,
        '{' => InCode::OpenBrace,
        '}' => InCode::CloseBrace,
        '"' => InCode::Quote,
        "/*" => InCode::Comment,
        (' ' | '\t' | '\r' | '\n')+ => skip,
    };

    struct Text: char -> InString = match {
        (!('"' | '\\' | '$'))+ | '$' => InString::Text,
        '\\' any => InString::Escape,
        "${" => InString::Interpolation,
        '"' => InString::Quote,
    };

    /// The tag is the change in depth.
    struct Comment: char -> isize = match {
        "/*" => 1,
        "*/" => -1,
        (!('/' | '*'))+ | '/' | '*' => skip,
    };
}

/// Prints the tokens of `source`.
fn lex(source: &str) -> Result<(), String> {
    let mut code = Code.tokens(source);
    // For each open brace, whether it began an interpolation.
    let mut braces = Vec::new();
    while let Some(item) = code.next() {
        let Lexeme { tag, span } = item.map_err(|error| error.to_string())?;
        if let InCode::Comment = tag {
            code = rest_of_comment(code.morph(Comment))?.morph(Code);
        }
        println!("{tag:?} {}", &source[span.start..code.offset()]);

        let enters_string = match tag {
            InCode::Quote => true,
            InCode::OpenBrace => {
                braces.push(false);
                false
            }
            InCode::CloseBrace => braces.pop().ok_or("a `}` closes nothing")?,
            _ => false,
        };
        if enters_string {
            let mut text = code.morph(Text);
            if let InString::Interpolation = piece_of_string(&mut text, source)? {
                braces.push(true);
            }
            code = text.morph(Code);
        }
    }
    if braces.is_empty() { Ok(()) } else { Err("a `{` is never closed".into()) }
}

/// Passes over a comment whose `/*` has been read.
fn rest_of_comment(mut tokens: Tokens<Comment, &str>) -> Result<Tokens<Comment, &str>, String> {
    let mut depth = 1;
    while depth > 0 {
        depth += tokens.by_ref().flatten().next().ok_or("a comment is never closed")?.tag;
    }
    Ok(tokens)
}

/// Prints tokens up to the end of the string or the next interpolation, and says which came.
fn piece_of_string(tokens: &mut Tokens<Text, &str>, source: &str) -> Result<InString, String> {
    for item in tokens {
        let Lexeme { tag, span } = item.map_err(|error| error.to_string())?;
        println!("  {tag:?} {}", &source[span]);
        if let InString::Quote | InString::Interpolation = tag {
            return Ok(tag);
        }
    }
    Err("a string is never closed".into())
}

const SAMPLE: &str = r#"greet("Hi, ${upper("${name}!")}\n") /* a /* nested */ comment */ + 1"#;

fn main() -> ExitCode {
    match lex(&std::env::args().nth(1).unwrap_or(SAMPLE.to_owned())) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            println!("error: {message}");
            ExitCode::FAILURE
        }
    }
}
