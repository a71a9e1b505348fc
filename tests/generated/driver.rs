// The `main.rs` of a batch's scratch crate. It reads queries, each an automaton's index, a length
// and that many bytes of input, and prints one line of facts for each.

#![allow(dead_code, unused_imports)]

use std::io::{BufWriter, Read, Write};

#[macro_use]
mod support {
    #[macro_use]
    pub mod subject;
}
mod automata;

fn take_number(bytes: &mut &[u8]) -> usize {
    let (number, rest) = bytes.split_first_chunk().unwrap();
    *bytes = rest;
    u32::from_le_bytes(*number) as usize
}

fn main() {
    let mut queries = Vec::new();
    std::io::stdin().read_to_end(&mut queries).unwrap();
    let mut queries = &queries[..];
    let mut output = BufWriter::new(std::io::stdout());
    while !queries.is_empty() {
        let subject = &automata::SUBJECTS[take_number(&mut queries)];
        let len = take_number(&mut queries);
        let input = queries.split_off(..len).unwrap();
        writeln!(output, "{}", subject.observe(input).join("\t")).unwrap();
    }
}
