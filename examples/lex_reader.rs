//! Lexes its standard input in chunks, so that it holds no more than a chunk and the longest token.
//!
//! ```text
//! cargo run --example lex_reader < README.md
//! ```

use std::io::{self, Read};

use const_nfa::nfa;

#[derive(Clone, Copy, Debug)]
enum Token {
    Word,
    Number,
    Other,
}

nfa! {
    let digits = ('0'..='9')+;

    struct Prose: char -> Token = match {
        re(r"\p{Alphabetic}+") => Token::Word,
        digits ('.' digits)? => Token::Number,
        re(r"\s+") => skip,
        any => Token::Other,
    };
}

const CHUNK: usize = 8 * 1024;

/// Calls `visit` with the tag, the offset and the bytes of each item. Invalid UTF-8 has no tag.
fn lex(mut reader: impl Read, mut visit: impl FnMut(Option<Token>, u64, &[u8])) -> io::Result<()> {
    let mut buffer = Vec::new();
    // How much of the input came before the buffer.
    let mut base = 0;
    loop {
        // What was held back is lexed again. Reading at least as much keeps a huge token linear.
        let wanted = CHUNK.max(buffer.len());
        let is_last = reader.by_ref().take(wanted as u64).read_to_end(&mut buffer)? < wanted;

        let tokens = Prose.tokens(&buffer);
        let mut tokens = if is_last { tokens } else { tokens.partial() };
        for item in tokens.by_ref() {
            let (tag, span) = match item {
                Ok(lexeme) => (Some(lexeme.tag), lexeme.span),
                Err(unmatched) => (None, unmatched.span),
            };
            visit(tag, base + span.start as u64, &buffer[span]);
        }
        if is_last {
            return Ok(());
        }
        let consumed = tokens.offset();
        buffer.drain(..consumed);
        base += consumed as u64;
    }
}

fn main() -> io::Result<()> {
    let (mut words, mut numbers, mut longest) = (0, 0, (0, 0));
    lex(io::stdin().lock(), |tag, offset, bytes| match tag {
        Some(Token::Word) => {
            words += 1;
            if bytes.len() > longest.0 {
                longest = (bytes.len(), offset);
            }
        }
        Some(Token::Number) => numbers += 1,
        Some(Token::Other) => {}
        None => println!("invalid UTF-8 at offset {offset}"),
    })?;
    println!("{words} words and {numbers} numbers");
    println!("the longest word has {} bytes, at offset {}", longest.0, longest.1);
    Ok(())
}
