//! Names that are unknown, taken or circular.

#[macro_use]
mod support;

use const_nfa::nfa;

nfa! {
    let digit = '0'..='9';
    let digit = 'x';
    let any = 'a';
    let ping = 'a' pong?;
    let pong = 'b' ping;
    let unused = 'z'..='a';

    struct Misspelt: char = digti+ | letter;
    struct Recursive: char = '(' Recursive? ')';
    struct Circular: char = ping;
    struct Again: char = 'a';
    struct Again: char = 'b';
    struct Inherits: char = Misspelt;
    assert Inherits == nothing;

    #[cfg(all())]
    struct Either: char = 'a';
    #[cfg(any())]
    struct Either: char = 'b';
    struct Ambiguous: char = Either;
}

fn main() {
    use_all!(Misspelt, Recursive, Circular, Again, Inherits, Ambiguous);
}
