// The `main.rs` of a scratch crate of searches. It reads queries, each an automaton's index, a
// length and that many bytes of text, and prints the matches of each on one line.

#![allow(dead_code, unused_imports)]

use std::io::{BufWriter, Read, Write};
use std::ops::Range;

use const_nfa::__private::Level;

#[macro_use]
mod support {
    #[macro_use]
    pub mod subject;
}
mod automata;

/// Whether there is a match, and the tag and span of each.
type Found = (bool, Vec<(u8, Range<usize>)>);

fn take_number(bytes: &mut &[u8]) -> usize {
    u32::from_le_bytes(bytes.split_off(..4).unwrap().try_into().unwrap()) as usize
}

fn main() {
    let mut queries = Vec::new();
    std::io::stdin().read_to_end(&mut queries).unwrap();
    let mut queries = &queries[..];
    let mut output = BufWriter::new(std::io::stdout());
    while !queries.is_empty() {
        let search = automata::SEARCHES[take_number(&mut queries)];
        let len = take_number(&mut queries);
        let text = queries.split_off(..len).unwrap();
        let at_level = |level: Level| {
            level.impose();
            search(text)
        };
        let mut answers: Vec<Found> = Level::supported().map(at_level).collect();
        answers.dedup();
        writeln!(output, "{answers:?}").unwrap();
    }
}
