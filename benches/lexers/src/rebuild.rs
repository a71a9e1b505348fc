//! What the lexer with hundreds of keywords costs a user's build.

use std::io::Result;

use harness::build_cost::scratch::{Library, Scratch};
use harness::table::{Table, figure};

const GRAMMAR: &str = include_str!("../grammars/sql.rs");
const OURS: &str = include_str!("grammar.rs");
const LOGOS: &str = include_str!("../peers/src/grammar.rs");

/// Our lexer takes its tags from an enum, which logos's is itself.
const TAGS: &str = "
    macro_rules! grammar {
        ($name:ident skip $skip:tt $($part:ident { $($tag:ident $text:tt,)* })*) => {
            #[derive(Clone, Copy)]
            pub enum $name { $($($tag,)*)* }
        };
    }";

pub fn keyword_lexer() -> Result<Table> {
    let main = |tokens: &str| {
        format!(
            "fn main() {{
                let input = std::io::read_to_string(std::io::stdin()).unwrap();
                std::process::exit({tokens}.count() as i32);
            }}"
        )
    };
    let sources = [
        format!("mod tags {{ {TAGS} {GRAMMAR} }} {OURS} {GRAMMAR} {}", main("Sql.tokens(&input)")),
        format!("{LOGOS} {GRAMMAR} {}", main("logos::Lexer::<Sql>::new(&input)")),
    ];
    let scratches = [Scratch::warm(Library::ConstNfa)?, Scratch::warm(Library::Logos)?];
    let (mut fresh, mut edited) = ([0.0; 2], [0.0; 2]);
    for (index, (scratch, source)) in scratches.iter().zip(&sources).enumerate() {
        scratch.forget("target/debug/incremental")?;
        fresh[index] = scratch.seconds_to_build(source)?;
        edited[index] = scratch.seconds_to_build(&source.replace("exit(", "exit(2 * "))?;
    }
    let header = ["What changed", "const-nfa", "logos", "share of logos's time"];
    let mut table = Table::new("A debug rebuild of the SQL lexer (s)", &header);
    for (change, seconds) in [("everything", fresh), ("only `main`", edited)] {
        table.row(change, seconds.map(figure), &[seconds[0] / seconds[1]]);
    }
    Ok(table)
}
