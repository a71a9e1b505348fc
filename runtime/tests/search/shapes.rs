//! A search for each kind of filter, and a check of it that needs no allocator.

use core::iter;
use core::ops::Range;

use const_nfa::__private::{Filter, Test};
use const_nfa::{Search, nfa};

nfa! {
    let letter = 'a'..='z';
    let digit = '0'..='9';
    #[nfa(search)] pub struct Word: char = "Quartz";
    #[nfa(search)] pub struct Caseless: char = caseless("quartz");
    #[nfa(search)] pub struct Runs: char = digit{2,5};
    #[nfa(search)] pub struct Classes: char = (digit | '_' | '%') (digit | '#' | '~');
    #[nfa(search)] pub struct Few: char = "Quartz" | "amber" | "jet" | "onyx" | "éclat";
    #[nfa(search)] pub struct Inner: char = letter+ '@' letter+;
    #[nfa(search)] pub struct Many: char = re("(?x)
        ther|adti|thhh|lsot|hess|deuh|iuod|tnee|elre|slos|uero|hhro|nolo|hies|rlta|luit|unuu|rsrl|
        oiid|hrsd|ehou|ssla|nrul|unth|lrta|rsnh|uehe|iudd|dsla|aroe|orro|srnd|nhil|rdue|sura|rros|
        ehnd|rors|hnsn|errd|dnhd|eola|rdat|riel|tteh|eioi|tdan|itaa|iral|ilui|hunh|htei|snso|itiu|
        rods|eoes|aeua|hurl|srol|urho|rles|ldnl|lseu|iaoe|itti|iuas|diae|redo|dhau|dres|onto|dlsd|
        ohtl|sirh|ends|ieao|ndan|soil|tsrn|lrhr|otue|taaa|roin|drin|nnti|oduh|adrt|nest|saan|tdds|
        tdro|dtin|idrt|hite|iedl|etst|eood|sath|aloa|utss|riri|uhnt|olne|eeiu|dnhs|nstt|ndht|iodr|
        uhln|iaro|ioon|tith|tldl|nosi|enan|dion|trdd|dtoo|eost|irtu|tele|inhh|atrn|trla|aaan|itur|
        diao|arue|ndlr|uuoa|isra|eulo|itlh|srir|hrhe|snai|hels|deeu|ndad|aaii|sdsa|dtoh|earn|rlhl");
    let wide = digit | '٣';
    #[nfa(search)] pub struct Wide: char = wide{4} '-' wide{2} '-' wide{2};
    #[nfa(search)] pub struct Far: char = letter (!'\n'){0,150} "@ @";
    #[nfa(search)] pub struct Misfires: char = letter+ ' ' ('a'..='m')+ ' ' ('n'..='z')+ ' ' letter;
}

const PIECES: [&str; 19] = [
    "2024-02-",
    "2٣24-02-",
    "Quartz",
    "quART",
    "z",
    "amber",
    "jet",
    "on",
    "ther",
    "éclat",
    "42",
    "7",
    "٣",
    "@",
    " ",
    " ",
    "_#",
    "@ @",
    "a be no t",
];

/// Calls `$apply!` with each search, and the name of a part of its filter.
#[rustfmt::skip]
macro_rules! for_each_filter {
    ($apply:ident) => {
        $apply!(Word, "Equal");
        $apply!(Caseless, "Masked");
        $apply!(Runs, "ByteTest");
        $apply!(Classes, "Nibbles");
        $apply!(Few, "Probes");
        $apply!(Inner, "Equal");
        $apply!(Many, "Grams");
        $apply!(Wide, "IfAscii");
        $apply!(Far, "Equal");
        $apply!(Misfires, "Probes");
    };
}
pub(crate) use for_each_filter;

/// Fills `text` with pieces of matches. Some lengths get long gaps between them.
fn fill(text: &mut [u8], seed: &mut u32) {
    let mut below = |bound: usize| {
        *seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (*seed >> 16) as usize % bound
    };
    let has_gaps = text.len().is_multiple_of(3);
    let bytes = iter::repeat_with(|| {
        let gap = if has_gaps { below(200) } else { 0 };
        iter::repeat_n(b'.', gap).chain(PIECES[below(PIECES.len())].bytes().rev())
    });
    // Written from its end, a text without gaps ends with a whole piece.
    text.iter_mut().rev().zip(bytes.flatten()).for_each(|(slot, byte)| *slot = byte);
}

/// The leftmost longest matches of an automaton that has no empty one.
fn naive(automaton: impl Search, text: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let mut starts = 0..text.len();
    iter::from_fn(move || {
        let at = |start| Some(start..start + automaton.longest_prefix(&text[start..])?);
        starts.find_map(at).inspect(|span| starts.start = span.end)
    })
}

fn has_part(filter: Filter, name: &str) -> bool {
    let Filter::Windows(windows) = filter else {
        return matches!(filter, Filter::Grams(_)) && name == "Grams";
    };
    let has = |test: Test| match (test, name) {
        (Test::Bytes(_, [equal, ..]), "Equal") => equal > 0,
        (Test::Bytes(_, [equal, masked, _]), "Masked") => masked > equal,
        (Test::Bytes(tests, [.., others]), "Nibbles") => tests.len() > others.into(),
        (Test::Bytes(..), "ByteTest") | (Test::Probes(..), "Probes") => true,
        _ => false,
    };
    has(windows.general) || windows.ascii.is_some_and(|test| has(test) || name == "IfAscii")
}

/// Compares a search with trying each position, on texts at both ends of `memory`.
pub fn finds_every_match<X: Search>(automaton: X, filter: &str, memory: &mut [u8]) {
    assert!(has_part(X::__STRATEGY.filter, filter), "the filter of {automaton:?} has no {filter}");
    let (mut seed, mut has_matched) = (1, false);
    for len in (0..300).chain([700, 5_000, 12_000]) {
        for start in [0, memory.len() - len] {
            let text = &mut memory[start..][..len];
            fill(text, &mut seed);
            let spans = automaton.find_iter(&*text).map(|found| found.span());
            assert!(spans.eq(naive(automaton, text)), "{automaton:?} on {len} bytes at {start}");
            let first = naive(automaton, text).next();
            assert_eq!(automaton.find(&*text).map(|found| found.span()), first);
            let is_match = first.is_some();
            assert_eq!(automaton.is_match(&*text), is_match);
            has_matched |= is_match;
        }
    }
    assert!(has_matched, "{automaton:?} never matched");
}
