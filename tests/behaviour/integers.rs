//! Integer fields, against `str::parse`.

use std::fmt::Debug;
use std::num::{IntErrorKind, ParseIntError};

use const_nfa::nfa;

use crate::support::random::Random;

/// Numbers of every length, those round the limits of every type, and text that is nearly one.
fn spellings() -> Vec<String> {
    let mut random = Random::new(14);
    let mut all: Vec<String> = ["", "-", "+", "--1", "+-1", "1-", "é", "1é"].map(From::from).into();
    for bits in [7, 8, 15, 16, 31, 32, 63, 64, 127, 128] {
        let greatest = u128::MAX >> (128 - bits);
        let near = [0, 1, 2].into_iter().filter_map(|step| greatest.checked_add(step));
        all.extend(
            near.flat_map(|number| ["", "-", "+", "00"].map(|sign| format!("{sign}{number}"))),
        );
    }
    for len in (1..=42).cycle().take(2_000) {
        let mut text: Vec<_> = (0..len).map(|_| b'0' + random.below(10) as u8).collect();
        text[..random.below(len)].fill(b'0');
        if random.one_in(2) {
            text.rotate_left(random.below(len));
        }
        if random.one_in(3) {
            text[random.below(len)] = random.pick(b"/:+- \0\x7Fa");
        }
        all.push(random.pick(&["", "", "-"]).to_owned() + str::from_utf8(&text).unwrap());
    }
    all
}

/// `read` gives what `parse` makes of a line, or its error, and what `parse_const` makes of it.
fn agree<T>(name: &str, read: impl Fn(&str) -> (Result<T, String>, Option<T>))
where
    T: std::str::FromStr<Err = ParseIntError> + Copy + Debug + PartialEq,
{
    // Digits stand on both sides, at each distance from the ends of the line that a load can span.
    let margins = [0, 1, 2, 5, 9];
    for (index, number) in spellings().iter().enumerate() {
        for before in margins {
            let after = margins[index % margins.len()];
            let line = format!("{}<{number}>{}", "7".repeat(before), "7".repeat(after));
            let expected = number.parse::<T>().map_err(|error| {
                let why = match error.kind() {
                    IntErrorKind::PosOverflow => "too large for",
                    IntErrorKind::NegOverflow => "too small for",
                    _ => "not a valid",
                };
                let span = before + 1..before + 1 + number.len();
                format!("the field `value` at {span:?} is {why} `{name}`")
            });
            assert_eq!(read(&line), (expected.clone(), expected.ok()), "{line:?}");
        }
    }
}

macro_rules! for_each_type {
    ($($record:ident $of:ident)*) => {
        nfa! {
            struct Line: char = '7'* '<' value @ (!'>')* '>' '7'*;
            $(#[nfa(from = Line)] struct $record { value: $of })*
        }

        #[test]
        fn every_type_reads_as_from_str_does() {
            $(agree(stringify!($of), |line| {
                let parsed = $record::parse(line).map_err(|error| error.to_string());
                (parsed.map(|it| it.value), $record::parse_const(line).map(|it| it.value))
            });)*
        }
    };
}

for_each_type!(U8 u8 U16 u16 U32 u32 U64 u64 U128 u128 Usize usize I8 i8 I16 i16 I32 i32 I64 i64
    I128 i128 Isize isize);

#[test]
fn a_number_can_be_the_whole_input() {
    nfa! {
        struct All: u8 = value @ any*;
        #[derive(Debug)] #[nfa(from = All)] struct Whole { value: i64 }
    }
    for number in spellings() {
        assert_eq!(Whole::parse(&number).ok().map(|it| it.value), number.parse().ok(), "{number}");
    }
    for byte in 0x80..=0xFF {
        let error = Whole::parse(&[b'1', b'2', b'3', byte, b'5', b'6', b'7', b'8']).unwrap_err();
        assert_eq!(error.to_string(), "the field `value` at 0..8 is not valid UTF-8");
    }
}
