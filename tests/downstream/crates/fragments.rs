//! `nfa!` inside `macro_rules!`, where fragments arrive wrapped in invisible groups.

#![deny(warnings)]
#![allow(redundant_semicolons, reason = "a `$s:stmt` that is a `let` brings its own")]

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

/// Checks at compile time that each value, put where `$x` is, makes the tag that Rust makes of it.
macro_rules! same_as_rust {
    ($x:ident: $kind:ident in { $($tag:tt)* } for $($value:tt)*) => {
        same_as_rust!(@($) $x $kind { $($tag)* } $($value)*);
    };
    (@($d:tt) $x:ident $kind:ident { $($tag:tt)* } $([$($value:tt)*])*) => {
        const _: () = {
            macro_rules! compare {
                ($d $x:$kind) => {
                    const _: () = {
                        nfa! { struct Tagged: char -> i32 = match { 'a' => $($tag)* }; }
                        let tag = Tagged::tag(Tagged::step(Tagged::START, 'a'));
                        assert!(tag.unwrap() == { $($tag)* });
                    };
                };
            }
            $(compare!($($value)*);)*
        };
    };
}

struct Holder {
    value: i32,
}

same_as_rust!(e: expr in { 10 - $e * 2 } for
    [1 + [1, 2][1]]
    [1 + if true { 2 } else { 3 }]
    [if 1 < 2 { 2 } else { 3 } + 1]
    [if 1 < 2 { 2 } else { 3 }]
    [match 1 { 1 => 2, _ => 3 } + 1]
    [const { 1 } + const { 2 }]
    [{ 1 } + 2]
    [size_of::<u16>() as i32 + 1]
    [<i32>::MAX >> 29]
    [Holder { value: 1 }.value + (1, 2).1]
);
same_as_rust!(e: expr in { i32::abs(1 - $e) } for [1 + [1, 2][1]]);
same_as_rust!(e: expr in { $e as i32 } for [1 == [1, 2][0]] [1 != [1][0]] [1 < [2][0] && 3 > 2]);
same_as_rust!(e: expr in { $e.start } for [1..5] [1 + 1..]);
same_as_rust!(e: expr in { match $e { Holder { value } => value } } for [Holder { value: 4 }]);
same_as_rust!(t: ty in { <$t>::BITS as i32 } for [u8] [std::num::NonZero<u16>]);
same_as_rust!(t: ty in { size_of::<&$t>() as i32 } for [&'static str] [fn(u8) -> u8] [Vec<u8>]);
same_as_rust!(p: path in { $p { value: 3 }.value } for [Holder] [crate::Holder]);
same_as_rust!(p: pat in { match 3 { $p => 1, _ => 0 } } for [1 | 3] [1..=2] [-1]);
same_as_rust!(s: stmt in { { $s; 7 } } for [let _ = 1 + 2] [assert!(1 < 2)]);
same_as_rust!(i: item in { { $i F } } for [const F: i32 = 1 + 2;]);
same_as_rust!(b: block in { if true $b else { 0 } } for [{ 1 + 2 }]);
same_as_rust!(l: lifetime in { size_of::<&$l u8>() as i32 } for ['static]);

macro_rules! sized_tags {
    ($length:expr) => {
        nfa! { struct Arrays: char -> [u8; $length * 2] = match { 'a' => [0; 6] }; }
    };
}
sized_tags!(1 + 2);

macro_rules! signed {
    ($number:expr) => {
        nfa! { let sign = '-'; struct Signed: char = $number+; }
    };
}
signed!(sign('0'..='9'));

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
    assert!(Signed.accepts("-1-2") && !Signed.accepts("-12"));
    assert_eq!(Arrays.classify("a"), Some([0; 6]));
    assert!(pattern!("a+", r"\d").accepts("aa1"));
    assert!(Rows.accepts("xx") && !Rows.accepts(""));
    assert_eq!(Numbers.classify("six"), Some(Some(6)));
    assert!(Pair.accepts(&[Event::Open, Event::Close]) && !Pair.accepts(&[Event::Open]));
    assert!(Forwarded.accepts("ca") && !Forwarded.accepts("c"));
}
