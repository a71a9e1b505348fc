//! Gives the line and the column of each token, and points at what is no token.
//!
//! ```text
//! cargo run --example line_column -- $'size = 12\nnaïve = 3 ? 4'
//! ```
//!
//! A span counts bytes, which costs a lexer nothing. Lines and columns are worked out only for the
//! spans that a person will see.

use const_nfa::nfa;

nfa! {
    struct Settings: char -> &'static str = match {
        re(r"\p{Alphabetic}+") => "name",
        ('0'..='9')+ => "number",
        '=' => "equals",
        re(r"\s+") => skip,
    };
}

struct Lines<'a> {
    text: &'a str,
    /// The offset at which each line starts.
    starts: Vec<usize>,
}

impl<'a> Lines<'a> {
    fn new(text: &'a str) -> Self {
        let after_breaks = text.match_indices('\n').map(|(offset, _)| offset + 1);
        Self { text, starts: [0].into_iter().chain(after_breaks).collect() }
    }

    /// The line and the column of `offset`. Both count from 1, and a column counts characters.
    fn locate(&self, offset: usize) -> (usize, usize) {
        let line = self.starts.partition_point(|&start| start <= offset);
        (line, self.text[self.starts[line - 1]..offset].chars().count() + 1)
    }

    fn text_of(&self, line: usize) -> &'a str {
        self.text[self.starts[line - 1]..].lines().next().unwrap_or_default()
    }
}

fn main() {
    let text = std::env::args().nth(1).unwrap_or("size = 12\nnaïve = 3 ? 4".to_owned());
    let lines = Lines::new(&text);
    for item in Settings.tokens(&text) {
        match item {
            Ok(lexeme) => {
                let (line, column) = lines.locate(lexeme.span.start);
                println!("{line}:{column} {} {}", lexeme.tag, &text[lexeme.span]);
            }
            Err(unmatched) => {
                let (line, column) = lines.locate(unmatched.span.start);
                println!("{line}:{column} error: no token starts here");
                println!("    {}\n    {:>column$}", lines.text_of(line), '^');
            }
        }
    }
}
