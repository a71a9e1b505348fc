//! A search takes linear time. These tests count the steps of its attempts, so a quadratic one
//! fails at once.

use const_nfa::{Search, nfa};

use crate::counted::{Counted, STEPS_LEFT};

/// A quadratic search would take half this many steps for each byte.
const LEN: usize = 20_000;
/// Four passes are wasted before failures are remembered. After that, each byte takes a step of an
/// attempt, of its double that trails it, and of each failed state that is alive.
const STEPS_PER_BYTE: usize = 20;

/// The steps that counted automata take in `work`. It fails as soon as they pass `allowed`.
fn steps_of(allowed: usize, work: impl FnOnce()) -> usize {
    STEPS_LEFT.set(allowed);
    work();
    allowed - STEPS_LEFT.get()
}

fn expect<X: Search>(automaton: X, piece: &str, matches_per_piece: usize, steps_per_byte: usize) {
    let text = piece.repeat(LEN / piece.len());
    let steps = steps_of(steps_per_byte * LEN, || {
        let count = Counted(automaton).find_iter(&text).count();
        assert_eq!(count, matches_per_piece * (LEN / piece.len()), "{automaton:?}");
    });
    assert!(steps >= LEN / 2, "the steps of {automaton:?} were not counted");
}

#[test]
fn a_long_match_that_keeps_failing_beside_a_short_one() {
    nfa! {
        #[nfa(search)] struct Capitals: char = (!'\n')* !('A'..='Z' | 'Я') | 'A'..='Z' | 'Я';
        #[nfa(search)] struct Pairs: char = "ab"+ '0' | 'b';
        #[nfa(search, optimize = "size")] struct Small: char = "ab"+ '0' | 'b';
    }
    expect(Capitals, "A", 1, STEPS_PER_BYTE);
    expect(Capitals, "Я", 1, STEPS_PER_BYTE);
    expect(Pairs, "ab", 1, STEPS_PER_BYTE);
    expect(Small, "ab", 1, STEPS_PER_BYTE);
}

#[test]
fn attempts_that_all_fail() {
    nfa! {
        #[nfa(search)] struct Unclosed: char = '<' ("<<" | 'a'..='z')* '>';
        #[nfa(search)] struct Inner: char = ("ab" | '@')+ '@' ("ab" | '@')+ ('0'..='9' | 'c'..='z');
        #[nfa(search)] struct Ahead: char = 'x' ("xy" | 'y')+ ahead(' ');
    }
    expect(Unclosed, "<", 0, STEPS_PER_BYTE);
    expect(Inner, "ab@", 0, STEPS_PER_BYTE);
    expect(Ahead, "xy", 0, STEPS_PER_BYTE);
}

#[test]
fn attempts_that_fail_for_want_of_the_end() {
    nfa! {
        #[nfa(search, optimize = "size")] struct Small: char = ('a'..='z' | 'я')* "ves" input_end;
        #[nfa(search, optimize = "size")] struct Run: char = 'a'+ input_end | '.';
        #[nfa(search)] struct Even: char = "aa"+ 'b' "cc"* input_end;
    }
    expect(Small, "vesя", 0, STEPS_PER_BYTE);
    expect(Run, &("a".repeat(LEN - 1) + "."), 1, STEPS_PER_BYTE);
    let text = "a".repeat(LEN + 1) + "b";
    steps_of(STEPS_PER_BYTE * LEN, || {
        assert_eq!(Counted(Even).find(&text).map(|found| found.span()), Some(1..LEN + 2));
    });
}

#[test]
fn a_search_that_is_tied_to_the_start_makes_one_attempt() {
    nfa! {
        #[nfa(search)] struct Fast: char = input_start 'a'+ 'b';
        #[nfa(search, optimize = "size")] struct Small: char = input_start 'a'+ 'b';
    }
    expect(Fast, "a", 0, 2);
    expect(Small, "a", 0, 2);
}

#[test]
fn empty_matches_between_long_failures() {
    nfa! { #[nfa(search)] struct Maybe: char = ("яю"+ '0')?; }
    let text = "яю".repeat(LEN / 4);
    steps_of(STEPS_PER_BYTE * LEN, || {
        assert_eq!(Counted(Maybe).find_iter(&text).count(), LEN / 2 + 1)
    });
}

#[test]
fn a_filter_that_fires_in_vain_gives_way() {
    nfa! { #[nfa(search)] struct Even: char = ("ab" | "ba"){2} ("ab" | "ba")? ("aa" | "bb"); }
    // Each position would be an attempt of several steps, were it not for the DFA that marks starts.
    let text = "ab".repeat(10 * LEN);
    let steps = steps_of(text.len() / 4, || assert!(!Counted(Even).is_match(&text)));
    assert!(steps > 0, "the filter never fired");
}
