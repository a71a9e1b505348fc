//! The engines for `optimize = "size"`, and the anchors that every engine tests itself.

use std::any::type_name;
use std::ops::Range;

use const_nfa::{Dfa, Search, nfa};

/// The last two are a byte that is no character, and a character that is cut short.
const PIECES: [&[u8]; 9] =
    [b"a", b"a", b"b", b"ab", b" ", "я".as_bytes(), "€".as_bytes(), b"\x80", b"\xE2\x82"];

/// Every text of up to four pieces, alone and after a run in which attempts fail from afar.
fn texts() -> impl Iterator<Item = Vec<u8>> {
    let spell = |(len, number): (u32, usize)| -> Vec<u8> {
        let pieces = (0..len).map(|place| PIECES[number / PIECES.len().pow(place) % PIECES.len()]);
        pieces.flatten().copied().collect()
    };
    let numbered = (0..=4).flat_map(|len| (0..PIECES.len().pow(len)).map(move |it| (len, it)));
    numbered.map(spell).enumerate().flat_map(|(index, text)| {
        let after_run = (index % 16 == 0).then(|| ["aя".repeat(30).as_bytes(), &text].concat());
        after_run.into_iter().chain([text])
    })
}

/// The leftmost longest matches of `body`, which has no empty one, at the ends that it is tied to.
fn naive(body: impl Dfa, [at_start, at_end]: [bool; 2], text: &[u8]) -> Vec<Range<usize>> {
    let (mut spans, mut start) = (Vec::new(), 0);
    while start < text.len() && (start == 0 || !at_start) {
        let end = body.longest_prefix(&text[start..]).map(|len| start + len);
        let end = end.filter(|&end| end == text.len() || !at_end);
        spans.extend(end.map(|end| start..end));
        start = end.unwrap_or(start + 1);
    }
    spans
}

fn agrees<X: Search>(automaton: X, engine: &str, body: impl Dfa, ties: [bool; 2]) {
    assert!(type_name::<X::__Engine>().contains(engine), "{}", type_name::<X::__Engine>());
    assert!(X::__MATCHER.context.is_none());
    let mut matches = 0;
    for text in texts() {
        let expected = naive(body, ties, &text);
        let spans: Vec<_> = automaton.find_iter(&text).map(|found| found.span()).collect();
        assert_eq!(spans, expected, "{automaton:?} on {}", text.escape_ascii());
        assert_eq!(automaton.find(&text).map(|found| found.span()).as_ref(), expected.first());
        assert_eq!(automaton.is_match(&text), !expected.is_empty());
        matches += spans.len();
    }
    assert!(matches > 0, "{automaton:?} never matched");
}

/// Searches for `$body` with each pair of anchors. `$engine` is the small one that has to remember.
macro_rules! check {
    ($engine:literal, $($body:tt)*) => {
        nfa! {
            struct Body: char = $($body)*;
            #[nfa(search, optimize = "size")] struct Free: char = Body;
            #[nfa(search, optimize = "size")] struct First: char = input_start Body;
            #[nfa(search, optimize = "size")] struct Last: char = Body input_end;
            #[nfa(search)] struct FastFirst: char = input_start Body;
            #[nfa(search)] struct FastLast: char = Body input_end;
            #[nfa(search)] struct FastWhole: char = input_start Body input_end;
        }
        agrees(Free, $engine, Body, [false, false]);
        agrees(First, "Plain<0>", Body, [true, false]);
        agrees(Last, $engine, Body, [false, true]);
        agrees(FastFirst, "Filtered", Body, [true, false]);
        agrees(FastLast, "Filtered", Body, [false, true]);
        agrees(FastWhole, "Filtered", Body, [true, true]);
    };
}

#[test]
fn with_rows_for_the_states_inside_characters() {
    check!("Lockstep", 'a' | ("aя" | '€') + 'b' | 'я'("aя" | "aa") * ' ');
}

#[test]
fn with_a_decoder() {
    check!("Lockstep", re(r"\w*ab") | re(r"(?:\w\w)+ ") | 'я');
}

#[test]
fn with_many_states_that_can_fail_far() {
    check!("Plain<1>", 'a' | ('a' | 'я'){20}* 'b');
}
