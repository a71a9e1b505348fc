//! Kinds of fault that regex engines and lexer generators have shipped.

use const_nfa::{Status, nfa};

use crate::helpers::{expect_language, expect_verdict, on_a_small_stack, spans};
use crate::support::random::Random;

languages! {
    a_loop_does_not_swallow_the_symbol_after_it { struct X: char = re("[A-Z][A-Z]*[A-Z]"); }
    accepts "EUR", "EU", "EURO"; rejects "E", "", "EUr";

    a_loop_does_not_leak_into_an_alternative { struct X: char = 'a'* | 'b'; }
    accepts "", "aa", "b"; rejects "ab", "ba", "bb";

    a_loop_does_not_leak_into_another_arm {
        struct X: char { start s { 'a'* => t, 'b' => t } accept t {} }
    }
    accepts "", "aa", "b"; rejects "ab", "ba";

    a_loop_does_not_leak_out_of_its_target {
        struct X: char { start s { 'a'+ => t, 'b' => t } accept t { 'c' => t } }
    }
    accepts "aac", "bc"; rejects "ba", "aca";

    an_epsilon_cycle_ends { struct X: char = (('a' | eps)+)+; }
    accepts "", "aa"; rejects "b", "ab";

    an_epsilon_cycle_between_states_ends {
        struct X: char { start s { eps => s | t } t { eps => s, 'a' => f } accept f { eps => t } }
    }
    accepts "a", "aaa"; rejects "", "b";

    the_start_state_has_its_closure {
        struct X: char { start s { eps => m } m { 'a' => f } accept f {} }
    }
    accepts "a"; rejects "", "aa";

    a_class_is_not_expanded_to_code_points { struct X: char = re("<a?:[^: ]+:[0-9]+>"); }
    accepts "<a:é:12>", "<:\u{10FFFF}:0>"; rejects "<a::12>", "<a:é :12>";
}

#[test]
fn minimising_a_partial_dfa_keeps_states_apart() {
    nfa! { struct X: char = "ab" | "abcb"; }
    assert_eq!(X::STATE_COUNT, 5);
    expect_language(subject!(X: char), "abc", 6, |word| ["ab", "abcb"].contains(&word));
}

#[test]
fn an_allowed_empty_language_has_no_states() {
    nfa! {
        #[nfa(allow(empty_language))]
        struct X: char = "AB" & "BC";
    }
    assert_eq!(X::STATE_COUNT, 0);
    assert!(X::is_dead(X::START));
    assert_eq!(X.acceptor().status(), Status::Dead);
    assert_eq!(X.check("AB").unwrap_err().offset(), 0);
    expect_language(subject!(X: char), "ABC", 3, |_| false);
}

#[test]
fn the_lexer_rewinds() {
    nfa! { struct X: char -> u8 = match { "a" => 0, "axb" => 1, "axc" => 2 }; }
    assert_eq!(spans(X.tokens("ax")), [(Some(0), 0..1), (None, 1..2)]);
    assert_eq!(spans(X.tokens("axaxc")), [(Some(0), 0..1), (None, 1..2), (Some(2), 2..5)]);
}

#[test]
fn the_lexer_rewinds_no_further_than_the_last_match() {
    nfa! { struct X: char -> u8 = match { "<" => 0, "<?" => 1, "<?php" => 2 }; }
    assert_eq!(spans(X.tokens("<?p")), [(Some(1), 0..2), (None, 2..3)]);
}

#[test]
fn the_lexer_finds_a_match_among_many_candidates_that_fail() {
    nfa! {
        struct X: u8 -> u8 = match {
            'a' => 0,
            'a'{6}* 'b' | 'a'{5}* 'c' | 'a'{7}* 'd' | 'a'{11}* 'e' => 1,
        };
    }
    let input = "a".repeat(4000) + "e";
    let singles = (0..4000 % 11).map(|start| (Some(0), start..start + 1));
    assert!(spans(X.tokens(&input)).into_iter().eq(singles.chain([(Some(1), 7..4001)])));
    assert!(X.tokens(&input[..4000]).flatten().map(|token| token.span.end).eq(1..=4000));
}

#[test]
fn the_lexer_of_a_huge_automaton_fits_a_stack() {
    nfa! { struct X: u8 -> u8 = match { 'a'{20000}* 'b' => 0 }; }
    assert!(size_of_val(&X.tokens("")) < 40 << 10);
    assert_eq!(spans(X.tokens("ab")), [(None, 0..1), (Some(0), 1..2)]);
}

#[test]
fn a_wildcard_takes_a_whole_character() {
    nfa! { struct X: char -> u8 = match { any => 0 }; }
    assert_eq!(spans(X.tokens("\u{1F600}")), [(Some(0), 0..4)]);
}

#[test]
fn long_input_needs_no_more_stack() {
    nfa! { struct Quoted: char -> u8 = match { '"' (!('"' | '\\') | '\\' any)* '"' => 0 }; }
    on_a_small_stack(|| {
        let quoted = |len: usize| format!("\"{}\"", r#"ab\"é\\"#.repeat(len / 8));
        assert!(Quoted.accepts(quoted(16 << 20)));
        expect_verdict(subject!(Quoted: char -> u8), quoted(256 << 10), true);
    });
}

#[test]
fn a_counted_unicode_class_stays_small() {
    nfa! { struct X: char = re(r"\pL{1,10}"); }
    assert_eq!(X::STATE_COUNT, 11);
    for len in 0..13 {
        let word: String = "aЖ字𐐀".chars().cycle().take(len).collect();
        expect_verdict(subject!(X: char), &word, (1..=10).contains(&len));
        expect_verdict(subject!(X: char), word + "٣", false);
    }
}

#[test]
fn generated_names_do_not_clash_with_the_users() {
    #[allow(dead_code, non_camel_case_types)]
    mod crowded {
        struct None;
        type u8 = ();

        const_nfa::nfa! { pub struct One: char = "one"; }
        const_nfa::nfa! { pub struct Two: char = "two"; }
    }
    assert!(crowded::One.accepts("one") && !crowded::One.accepts("two"));
    assert!(crowded::Two.accepts("two") && !crowded::Two.accepts("one"));
}

/// The linker packs byte strings with no padding, and a debug build checks the alignment of every
/// read through a pointer. Tables of many sizes therefore land at odd addresses and are checked.
#[test]
fn tables_and_inputs_work_at_any_alignment() {
    macro_rules! expect {
        ($($modulus:literal: $count:tt),*) => {$({
            nfa! { struct X: u8 = !'a'* (('a' !'a'*) $count)*; }
            let mut random = Random::new($modulus);
            let buffer: Vec<u8> = (0..3000).map(|_| random.pick(b"aab\xFF")).collect();
            for start in 0..64 {
                let input = &buffer[start..];
                let places: Vec<_> = (0..input.len()).filter(|&at| input[at] == b'a').collect();
                let last_multiple = (places.len() - 1) / $modulus * $modulus;
                assert!(X.accepts(&input[..places[last_multiple]]));
                assert!(!X.accepts(&input[..=places[last_multiple]]));
            }
        })*};
    }
    expect!(3: {3}, 13: {13}, 41: {41}, 131: {131}, 301: {301}, 1201: {1201});
}
