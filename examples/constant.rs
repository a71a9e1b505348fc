//! One definition validates constants while compiling and users' input while running.
//!
//! ```text
//! cargo run --example constant -- '#0af' 'teal'
//! ```
//!
//! Misspell `BACKGROUND`, and the build fails. The exit code is 1 if an argument is no colour.

use std::process::ExitCode;

use const_nfa::{Rejected, nfa};

nfa! {
    let hex = re("[0-9a-fA-F]");

    struct HexColour: char = '#' (hex{3} | hex{6});
}

/// Text that is known to be a CSS hexadecimal colour.
struct Colour<'text>(&'text str);

impl<'text> Colour<'text> {
    /// For constants: in a `const`, the panic is a compile error.
    const fn new(text: &'text str) -> Self {
        assert!(HexColour.accepts_const(text), "expected #rgb or #rrggbb");
        Self(text)
    }

    fn parse(text: &'text str) -> Result<Self, Rejected<HexColour>> {
        HexColour.check(text).map(|()| Self(text))
    }
}

const BACKGROUND: Colour = Colour::new("#1e1e2e");

fn main() -> ExitCode {
    println!("background: {};", BACKGROUND.0);
    let mut exit_code = ExitCode::SUCCESS;
    for argument in std::env::args().skip(1) {
        match Colour::parse(&argument) {
            Ok(colour) => println!("color: {};", colour.0),
            Err(rejected) => {
                println!("{argument} is no colour: {rejected}");
                exit_code = ExitCode::FAILURE;
            }
        }
    }
    exit_code
}
