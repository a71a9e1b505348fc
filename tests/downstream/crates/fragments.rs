//! `nfa!` inside `macro_rules!`, where fragments arrive wrapped in invisible groups.

#![deny(warnings)]

use const_nfa::nfa;

enum Event {
    Open,
    Close,
}

macro_rules! keyword {
    ($(#[$attribute:meta])* $visibility:vis $name:ident: $alphabet:ty = $text:literal) => {
        nfa! { $(#[$attribute])* $visibility struct $name: $alphabet = $text; }
    };
}
keyword!(EmptyVisibility: char = "let");
keyword!(
    /// Documented.
    #[nfa(explain)]
    pub(crate) Restricted: u8 = b"fn"
);
keyword!(#[cfg(any())] pub Restricted: char = "absent");

macro_rules! counted_range {
    ($name:ident, $low:literal, $high:expr, $min:literal, $max:expr, $limit:expr) => {
        nfa! {
            #[nfa(max_states = $limit)]
            struct $name: char in $low..=$high = $low..=$high{$min,$max};
        }
    };
}
counted_range!(Digits, '0', '9', 2, 3, 50);

macro_rules! repeated {
    ($part:expr) => {
        nfa!($part + '!')
    };
}

macro_rules! pattern {
    ($literal:literal, $expression:expr) => {
        nfa!(re($literal) re($expression))
    };
}

macro_rules! two_states {
    ($name:ident, $from:ident, $to:literal, $fragment:ident, $symbol:expr) => {
        nfa! {
            let $fragment = $symbol;
            struct $name: char { start $from { $fragment => $from | $to } accept $to {} }
        }
    };
}
two_states!(Rows, first, 2, letter, 'x');

macro_rules! keywords {
    ($name:ident -> $tag_type:ty { $($text:literal => $tag:expr),* }) => {
        nfa! { struct $name: char -> $tag_type = match { $($text => $tag,)* ' ' => skip }; }
    };
}
keywords!(Numbers -> Option<i32> { "one" => Some(1), "six" => Some(2 * 3), "nil" => None });

macro_rules! computed_tags {
    ($sum:expr, $shift:expr, $negative:expr) => {
        nfa! {
            struct Computed: char -> i32 = match {
                'a' => $sum * 2,
                'b' => $shift + 1,
                'c' => i32::abs(1 - $sum),
                'd' => $negative.pow(2),
            };
        }
    };
}
computed_tags!(1 + 2, 1 << 2, -3_i32);

macro_rules! bracket {
    ($name:ident, $alphabet:ty, $enum:ident, $open:path, $close:ident) => {
        nfa! { struct $name: $alphabet = $open $enum::$close; }
    };
}
bracket!(Pair, Event, Event, Event::Open, Close);

macro_rules! forward {
    ($($token:tt)*) => {
        nfa! { $($token)* }
    };
}
forward! { struct Forwarded: char = 'a'..='c'{2}; }

fn main() {
    assert!(EmptyVisibility.accepts("let") && !EmptyVisibility.accepts("fn"));
    assert!(Restricted.accepts("fn") && Restricted::SUBSET_TABLE.contains('→'));
    assert!(Digits.accepts("123") && !Digits.accepts("1") && !Digits.accepts("1234"));
    // An `expr` fragment binds as a whole, in a literal as in Rust.
    assert!(repeated!('a' | 'b').accepts("abba!") && !repeated!('a' | 'b').accepts("a"));
    assert!(repeated!('a'..='c').accepts("cab!"));
    assert_eq!(["a", "b", "c", "d"].map(|word| Computed.classify(word)), [6, 5, 2, 9].map(Some));
    assert!(pattern!("a+", r"\d").accepts("aa1"));
    assert!(Rows.accepts("xx") && !Rows.accepts(""));
    assert_eq!(Numbers.classify("six"), Some(Some(6)));
    assert!(Pair.accepts(&[Event::Open, Event::Close]) && !Pair.accepts(&[Event::Open]));
    assert!(Forwarded.accepts("ca") && !Forwarded.accepts("c"));
}
