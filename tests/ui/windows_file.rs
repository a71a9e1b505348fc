//! This file has a byte-order mark and CRLF line ends, and neither may show.

use const_nfa::nfa;

nfa! {
    /// A string that spans two lines.
    struct Lines: char = "a
b";
    assert Lines == "a\nb";
    assert re("a
b") == Lines;

    struct Faulty: char = re("(?x) a
        b{2,1}
    ");
}

const _: () = assert!(Lines.accepts_const("a\nb") && Faulty.accepts_const("abb"));

fn main() {}
