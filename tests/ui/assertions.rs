//! Assertions that do not hold.

use const_nfa::nfa;

enum Event {
    Open,
    Close,
}

nfa! {
    let digit = '0'..='9';
    struct Number: char = digit+;
    struct Strict: char = '0' | '1'..='9' digit*;
    struct Raw: u8 = 0x80..=0xFF;
    struct Session: Event = Event::Open any*;

    assert Number == Strict;
    assert Strict == Number;
    assert digit* in Number;
    assert Raw in 0xC0..=0xFF;
    assert Session in Event::Open (Event::Open | Event::Close)*;
    assert Number == Raw;
    assert 0 in digit;
}

nfa! {
    let letter = 'z'..='a';
    #[cfg(any())]
    struct Off: char = letter;
    assert letter == 'a';
    #[cfg(any())]
    assert 'a' == 'b';
}

fn main() {
    let _ = (Number.accepts("1"), Session.accepts(&[Event::Open, Event::Close]));
}
