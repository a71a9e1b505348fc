//! Mistakes with `shortest`, `caseless` and `decimal`, and those that they or a wrapper mend.

#[macro_use]
mod support;

use const_nfa::nfa;

enum Event {
    Open,
}

nfa! {
    struct Bare: char = shortest "a";
    struct Two: char = caseless("a", "b");
    struct Backwards: char = decimal(255..=0);
    struct Exclusive: char = decimal(0..256);
    struct Open: char = decimal(1..);
    struct Single: char = decimal(7);
    struct Signed: char = decimal(-128..=127);
    struct Constant: char = decimal(0..=MOST);
    struct Huge: char = decimal(0..=340282366920938463463374607431768211456);
    struct Binary: char in '0' | '1' = decimal(0..=2);
    struct Events: Event = caseless(Event::Open) decimal(0..=1);

    struct Numbers: char = 0..=255;
    struct Strings: char = "01"..="12";
    struct Wide: u8 = 1000..=9999;
    struct Flag: char = "select"i;
    struct Subpattern: char = re("(?&digit)+");
    struct Path: char = crate::other::Digit+;
    struct Pattern: char = re(PATTERN);
    struct Joined: char = re(concat!("a", "b"));
}

nfa! {
    let decimal = ('0'..='9')+;
    let caseless = caseless("a");
    struct Hidden: char = decimal(0..=255);
}

fn main() {
    use_all!(Bare, Two, Backwards, Exclusive, Open, Single, Signed, Constant, Huge, Binary);
    use_all!(Numbers, Strings, Wide, Flag, Subpattern, Path, Pattern, Joined, Hidden);
    Events.accepts(&[Event::Open]);
}
