//! The automata of a first course, on every string of up to 12 symbols.

use std::collections::HashMap;
use std::sync::LazyLock;

use const_nfa::nfa;
use regex::Regex;

use crate::support::all_strings;
use crate::support::subject::{Subject, fact};

const MAX_LEN: usize = 12;

/// In all these languages, a prefix that can be completed can be completed within three symbols.
const MAX_COMPLETION: usize = 3;

/// Compares every entry point with what follows from the predicate `is_in`.
fn expect_on_all_strings(subjects: [Subject; 2], is_in: fn(&str) -> bool) {
    let completions = all_strings("01", MAX_COMPLETION);
    let mut known: HashMap<String, _> = HashMap::new();
    for word in all_strings("01", MAX_LEN) {
        let (mut fatal, mut longest) = (None, None);
        if let Some(last) = word.len().checked_sub(1) {
            (fatal, longest) = known[&word[..last]];
            let viable = || completions.iter().any(|end| is_in(&(word.clone() + end)));
            fatal = fatal.or_else(|| (!viable()).then_some(last));
        }
        let accepted = is_in(&word);
        longest = accepted.then_some(word.len()).or(longest);
        let facts = [
            fact("accepts", accepted),
            fact("offset", (!accepted).then(|| fatal.unwrap_or(word.len()))),
            fact("longest_prefix", longest),
        ];
        for subject in subjects {
            subject.expect(word.as_bytes(), &facts);
        }
        known.insert(word, (fatal, longest));
    }
}

fn reachable_subsets(table: &str) -> usize {
    let rows = table.lines().skip(2);
    rows.filter(|row| !row.starts_with("| ∅")).count()
}

/// A module for each row, with the automaton as `Fast` and, optimised for size, as `Small`.
macro_rules! textbook {
    ($(
        $name:ident $states:tt
        $(subsets $subsets:literal,)? minimal $minimal:literal, $is_in:expr;
    )*) => {$(
        pub mod $name {
            use super::*;

            nfa! {
                #[nfa(explain)]
                pub struct Fast: char in '0' | '1' $states
                #[nfa(optimize = "size")]
                struct Small: char in '0' | '1' $states
            }

            #[test]
            fn has_the_known_size() {
                $(assert_eq!(reachable_subsets(Fast::SUBSET_TABLE), $subsets);)?
                assert_eq!([Fast::STATE_COUNT, Small::STATE_COUNT], [$minimal; 2]);
            }

            #[test]
            fn is_right_on_every_string() {
                expect_on_all_strings([subject!(Fast: char), subject!(Small: char)], $is_in);
            }
        }
    )*};
}

/// The loops through `q0` of `epsilon_at_the_start`, found by eliminating the other states.
static LOOPS: LazyLock<Regex> = LazyLock::new(|| Regex::new("^(0|10*[01]0)*$").unwrap());

fn is_nth_from_last_one(word: &str, n: usize) -> bool {
    word.bytes().rev().nth(n - 1) == Some(b'1')
}

textbook! {
    ends_in_01 {
        start q0 { '0' => q0 | q1, '1' => q0 } q1 { '1' => q2 } accept q2 {}
    } subsets 3, minimal 3, |word| word.ends_with("01");

    starts_with_0_ends_with_1 {
        start q0 { '0' => q1 } q1 { '0' => q1, '1' => q1 | q2 } accept q2 {}
    } subsets 3, minimal 3, |word| word.starts_with('0') && word.ends_with('1');

    third_from_last_is_1 {
        start q0 { any => q0, '1' => q1 } q1 { any => q2 } q2 { any => q3 } accept q3 {}
    } subsets 8, minimal 8, |word| is_nth_from_last_one(word, 3);

    contains_11 {
        start q0 { any => q0, '1' => q1 } q1 { '1' => q2 } accept q2 { any => q2 }
    } subsets 4, minimal 3, |word| word.contains("11");

    epsilon_in_the_middle {
        start q0 { '0' => q1 } accept q1 { '0' => q1, eps => q2 } q2 { '1' => q0 }
    } subsets 2, minimal 2, |word| word.split('1').all(|zeros| !zeros.is_empty());

    epsilon_at_the_start {
        start accept q0 { '1' => q1, eps => q2 } q1 { '0' => q1 | q2, '1' => q2 } q2 { '0' => q0 }
    } subsets 5, minimal 5, |word| LOOPS.is_match(word);

    ends_in_00 {
        start q0 { any => q0, '0' => q1 } q1 { '0' => q2 } accept q2 {}
    } minimal 3, |word| word.ends_with("00");

    contains_010 {
        start q0 { any => q0, "010" => q1 } accept q1 { any => q1 }
    } minimal 4, |word| word.contains("010");

    does_not_contain_010 {
        start q0 { complement(any* "010" any*) => q1 } accept q1 {}
    } minimal 3, |word| !word.contains("010");
}

#[test]
fn nth_from_last_needs_all_its_subsets() {
    macro_rules! expect {
        ($($n:literal: $gap:tt),*) => {$({
            nfa! {
                struct X: char in '0' | '1' {
                    start q0 { any => q0, '1' => q1 } q1 { any $gap => end } accept end {}
                }
            }
            assert_eq!(X::STATE_COUNT, 1 << $n);
            for word in all_strings("01", MAX_LEN) {
                assert_eq!(X.accepts(&word), is_nth_from_last_one(&word, $n), "{word}");
            }
        })*};
    }
    expect!(1: {0}, 2: {1}, 4: {3}, 5: {4}, 6: {5}, 8: {7}, 10: {9}, 12: {11});
}
