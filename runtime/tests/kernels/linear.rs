//! Lexing takes linear time. These tests count the steps, so a quadratic lexer fails at once.

use std::cell::Cell;
use std::fmt::{self, Formatter};
use std::ops::RangeInclusive;

use const_nfa::__private::{Alphabet, Automaton, Lexer, Reads, Restarting, StateId, Table};
use const_nfa::{Dfa, nfa};

thread_local! {
    static STEPS_LEFT: Cell<usize> = const { Cell::new(0) };
}

/// An alphabet that pays for each step from `STEPS_LEFT`.
struct Metered<A>(A);

impl<A: Alphabet> Alphabet for Metered<A> {
    fn step(&self, table: &Table, state: StateId, code: u32) -> StateId {
        self.0.step(table, state, code)
    }

    fn runs(&self) -> impl Iterator<Item = RangeInclusive<u32>> {
        self.0.runs()
    }

    fn spell(&self, code: u32, out: &mut Formatter<'_>) -> fmt::Result {
        self.0.spell(code, out)
    }
}

impl<A: Reads<Unit>, Unit> Reads<Unit> for Metered<A> {
    type Letter = A::Letter;

    fn code(&self, symbol: &A::Letter) -> u32 {
        self.0.code(symbol)
    }

    fn next(&self, table: &Table, state: StateId, unit: &Unit) -> StateId {
        STEPS_LEFT.set(STEPS_LEFT.get().checked_sub(1).expect("the lexer took too many steps"));
        self.0.next(table, state, unit)
    }

    fn first_symbol(&self, input: &[Unit]) -> Option<(u32, usize)> {
        self.0.first_symbol(input)
    }

    fn as_bytes(input: &[Unit]) -> Option<&[u8]> {
        A::as_bytes(input)
    }
}

/// `X` with a metered alphabet.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
struct Counted<X>(X);

impl<X: Automaton> Automaton for Counted<X> {
    type __Alphabet = Metered<X::__Alphabet>;
    type __Output = X::__Output;
    type __Kernel = X::__Kernel;
    const __ALPHABET: Self::__Alphabet = Metered(X::__ALPHABET);
    const __TABLE: &'static Table = X::__TABLE;
    const __KERNEL: &'static X::__Kernel = X::__KERNEL;
    const __TAGS: &'static [Option<X::__Output>] = X::__TAGS;
}

impl<X: Lexer> Lexer for Counted<X> {
    type __BatchBuffer = X::__BatchBuffer;
    type __FailureBuffer = X::__FailureBuffer;
    const __RESTARTING: Option<&'static Restarting> = X::__RESTARTING;
    const __ACYCLIC_REWIND: usize = X::__ACYCLIC_REWIND;
}

/// Checks that each unit of `input` is an item of its own with `tag`, found in at most
/// `steps_per_unit` steps on average.
fn expect_singles<X: Dfa<Unit, Tag = u8>, Unit>(
    lexer: X,
    input: &[Unit],
    tag: Option<u8>,
    steps_per_unit: usize,
) {
    let allowed = steps_per_unit * input.len();
    STEPS_LEFT.set(allowed);
    let items = Counted(lexer).tokens(input).map(|item| match item {
        Ok(token) => (Some(token.tag), token.span),
        Err(unmatched) => (None, unmatched.span),
    });
    assert!(items.eq((0..input.len()).map(|start| (tag, start..start + 1))));
    assert!(allowed - STEPS_LEFT.get() >= input.len(), "the steps were not counted");
}

/// A quadratic lexer would take half this many steps for each unit.
const LEN: usize = 20_000;

#[test]
fn when_a_long_candidate_keeps_failing() {
    nfa! { struct X: char -> u8 = match { 'a' => 0, 'a'* 'b' => 1 }; }
    expect_singles(X, &[b'a'; LEN], Some(0), 16);
}

#[test]
fn when_nothing_ever_matches() {
    nfa! { struct X: char -> u8 = match { 'a'* 'b' => 0 }; }
    expect_singles(X, &[b'a'; LEN], None, 16);
}

#[test]
fn when_candidates_fail_out_of_step() {
    nfa! {
        #[nfa(optimize = "size")]
        struct X: u8 -> u8 = match { 'a' | 'b' => 0, "abab"+ 'c' => 1, "ba"+ 'd' => 2 };
    }
    expect_singles(X, &b"ab".repeat(LEN / 2), Some(0), 64);
}

/// The counts come round together every 30 units, so 30 failed states are alive at once.
#[test]
fn when_many_candidates_fail_at_once() {
    nfa! { struct X: u8 -> u8 = match { 'a' => 0, 'a'{6}* 'b' | 'a'{5}* 'c' => 1 }; }
    expect_singles(X, &[b'a'; LEN], Some(0), 8 * 30);
}

#[test]
fn over_an_enum() {
    #[derive(Clone, Copy)]
    enum Key {
        A,
        B,
    }
    nfa! { struct X: Key -> u8 = match { Key::A => 0, Key::A* Key::B => 1 }; }
    expect_singles(X, &[Key::A; LEN], Some(0), 16);
    assert_eq!(X.classify(&[Key::A, Key::B]), Some(1));
}
