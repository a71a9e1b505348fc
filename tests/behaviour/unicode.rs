//! Automata that read characters through a shared trie, against the `regex` crate.

use const_nfa::{Dfa, Status, nfa};
use regex::Regex;

use crate::support::random::Random;

/// Each pattern is one character, and between them they use every shared trie, with and without
/// nodes of their own.
macro_rules! classes {
    ($($test:ident: $pattern:literal,)*) => {$(
        #[test]
        fn $test() {
            nfa! { struct Class: char = re($pattern); }
            let by_step = |text: &str| Class::is_accepting(text.chars().fold(Class::START, Class::step));
            agrees(Class, [|text| Class.accepts_const(text), by_step], $pattern);
        }
    )*};
}

classes! {
    digits_and_spaces: r"[\d\s]",
    words: r"\w",
    words_but_for_a_few: r"[\w--[ſK語𐐀]]",
    words_and_a_plane: r"[\W\x{20000}-\x{2FFFF}]",
    capitals: r"\p{Lu}",
    names_outside_greek: r"[\p{XID_Continue}--\p{Greek}]",
    emoji: r"\p{Emoji}",
}

fn agrees(automaton: impl Dfa, const_fns: [fn(&str) -> bool; 2], pattern: &str) {
    let all: String = ('\0'..=char::MAX).collect();
    let runs = Regex::new(&format!("{pattern}+")).unwrap();
    let mut is_member = vec![false; all.len()];
    runs.find_iter(&all).for_each(|run| is_member[run.range()].fill(true));

    // Every character near a change, and a sample of the others.
    let mut live_prefixes = std::collections::HashSet::new();
    let mut sample = Vec::new();
    for (at, symbol) in all.char_indices() {
        let text = &all[at..at + symbol.len_utf8()];
        let near = &is_member[at.saturating_sub(4)..all.len().min(at + 8)];
        if near.contains(&!is_member[at]) || u32::from(symbol) % 64 == 0 {
            if is_member[at] {
                live_prefixes.extend((1..text.len()).map(|len| &text.as_bytes()[..len]));
            }
            sample.push((text, is_member[at]));
        }
    }
    let mut tried = std::collections::HashSet::new();
    for (text, is_member) in sample {
        assert_eq!(automaton.accepts(text), is_member, "{text:?}");
        assert_eq!(const_fns.map(|accepts| accepts(text)), [is_member; 2], "{text:?}");
        for (head, tail) in (1..text.len()).map(|len| text.as_bytes().split_at(len)) {
            // An input is dead at the first byte that dooms it.
            let (mut acceptor, is_live) = (automaton.acceptor(), live_prefixes.contains(head));
            if head.len() + 1 == text.len() && is_live || tried.insert(head) {
                acceptor.feed(head);
                assert_eq!(acceptor.status() == Status::Pending, is_live, "{head:x?}");
                acceptor.feed(tail);
                assert_eq!(acceptor.is_accepting(), is_member, "{text:?}");
            }
        }
    }
}

#[test]
fn bytes_that_are_no_character_are_refused_wherever_they_stand() {
    nfa! { struct Text: char = re(r"(?:\w+|\W)*\w"); }
    let faults: [&[u8]; 9] = [
        b"\x80",
        b"\xC1\xBF",
        b"\xD0",
        b"\xE0\x9F\xBF",
        b"\xE3\x81",
        b"\xED\xA0\x80",
        b"\xF0\x8F\xBF\xBF",
        b"\xF4\x90\x80\x80",
        b"\xF8\x90\x80\x80",
    ];
    let text = "я語 𐐀z".repeat(400);
    let phrase = "раз, два и три. ".repeat(5);
    for (at, fault) in phrase.char_indices().flat_map(|(at, _)| faults.map(|fault| (at, fault))) {
        let [before, after] = [&phrase[..at], &phrase[at..]].map(str::as_bytes);
        assert!(Text.accepts([before, after, b"z"].concat()));
        assert!(!Text.accepts([before, fault, after, b"z"].concat()), "{fault:x?} at {at}");
    }
    assert!(Text.accepts(&text));
    let places = (0..140).chain(2_030..2_060).filter(|&at| text.is_char_boundary(at));
    for (at, fault) in places.flat_map(|at| faults.map(|fault| (at, fault))) {
        let spoilt = [&text.as_bytes()[..at], fault, &text.as_bytes()[at..]].concat();
        assert_eq!(Text.check(&spoilt).unwrap_err().offset(), at, "{fault:x?}");
        assert!(!Text.accepts(&spoilt[..at + fault.len()]), "{fault:x?} at {at}");
    }
}

#[test]
fn a_message_lists_the_ranges_of_a_shared_class() {
    nfa! { struct Digit: char = re(r"[\d--[0-9٣]]"); }
    assert_eq!(
        Digit.check("x").unwrap_err().expected().to_string(),
        "'٠'..='٢', '٤'..='٩', '۰'..='۹', '߀'..='߉', '०'..='९', '০'..='৯', '੦'..='੯', '૦'..='૯', ...",
    );
}

#[test]
fn a_chunk_that_ends_inside_a_character_holds_back_only_a_token_that_it_could_continue() {
    nfa! { struct Numbers: char -> u8 = match { re(r"\d+") => 1 }; }
    let count = |chunk: &[u8]| Numbers.tokens(chunk).partial().count();
    // An Arabic digit begins with D9, and none with D0.
    assert_eq!((count(b"12\xD9"), count(b"12\xD0")), (0, 1));
}

/// rustc allows a constant 2 million steps, and the build fails if a byte takes two.
#[test]
fn a_constant_can_check_a_long_text_beyond_ascii() {
    nfa! { struct Word: char = re(r"\w+"); }
    const TEXT: &str = match str::from_utf8([[0xE4, 0xB8, 0xAD]; 1_000].as_flattened()) {
        Ok(text) => text,
        Err(_) => unreachable!(),
    };
    const ROUNDS: usize = {
        let mut rounds = 0;
        while rounds < 340 && Word.accepts_const(TEXT) {
            rounds += 1;
        }
        rounds
    };
    assert_eq!(ROUNDS, 340);
}

/// A failed attempt passes over the starts that it has ruled out, and a filter tells kana from the
/// few other characters that share their lead byte.
#[test]
fn searches_in_other_scripts_find_what_the_regex_crate_finds() {
    const PIECES: [&str; 14] =
        ["я", "ться", "語", "々", "し", "の", "\u{3000}", " ", "\n", "7", "７", "a", "。", "𐐀"];
    let mut random = Random::new(18);
    let mut text = |len| (0..len).map(|_| PIECES[random.below(PIECES.len())]).collect::<String>();
    let texts: Vec<_> = (0..200).chain([5_000]).map(&mut text).collect();
    macro_rules! compare {
        ($($pattern:literal)*) => {$({
            nfa! { #[nfa(search)] struct Pattern: char = re($pattern); }
            let (regex, mut count) = (Regex::new($pattern).unwrap(), 0);
            for text in &texts {
                let found: Vec<_> = Pattern.find_iter(text).map(|it| it.span()).collect();
                assert!(regex.find_iter(text).map(|it| it.range()).eq(found.clone()), "{regex} in {text:?}");
                count += found.len();
            }
            assert!(count > 10, "{regex} seldom matches");
        })*};
    }
    compare!(r"\p{L}+\s*\d+" r"\b\w{5,}\b" r"\w+(?:ть|ся)\b" r"\p{Han}+しの?" r"\s\s" r"\b\p{L}+\d\d");
}
