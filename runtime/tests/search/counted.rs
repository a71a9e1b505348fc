//! Automata that count their steps.

use std::cell::Cell;
use std::fmt::{self, Formatter};
use std::ops::RangeInclusive;

use const_nfa::__private::{
    Alphabet, Automaton, ConstantTags, ContextTable, Fallible, Lexer, Progress, Reads, RunStarts,
    Searcher, Shortcuts, StateId, Strategy, Table,
};

thread_local! {
    pub static STEPS_LEFT: Cell<usize> = const { Cell::new(0) };
}

fn pay() {
    STEPS_LEFT.set(STEPS_LEFT.get().checked_sub(1).expect("too many steps were taken"));
}

/// An alphabet that pays for each step from `STEPS_LEFT`.
pub struct Metered<A>(A);

impl<A: Alphabet> Alphabet for Metered<A> {
    fn step(&self, table: &Table, state: StateId, code: u32) -> StateId {
        pay();
        self.0.step(table, state, code)
    }

    fn runs(&self, starts: RunStarts) -> impl Iterator<Item = RangeInclusive<u32>> {
        self.0.runs(starts)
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

    fn advance(
        &self,
        table: &Table,
        state: StateId,
        input: &[Unit],
        at: usize,
    ) -> (StateId, usize) {
        pay();
        self.0.advance(table, state, input, at)
    }

    fn first_symbol(&self, input: &[Unit]) -> Option<(u32, usize)> {
        self.0.first_symbol(input)
    }

    fn round_up(&self, input: &[Unit], offset: usize) -> usize {
        self.0.round_up(input, offset)
    }

    fn as_bytes(input: &[Unit]) -> Option<&[u8]> {
        A::as_bytes(input)
    }
}

/// `X` with a metered alphabet.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Counted<X>(pub X);

impl<X: Automaton> Automaton for Counted<X> {
    type __Alphabet = Metered<X::__Alphabet>;
    type __Output = X::__Output;
    type __Kernel = X::__Kernel;
    const __ALPHABET: Self::__Alphabet = Metered(X::__ALPHABET);
    const __TABLE: &'static Table = X::__TABLE;
    const __KERNEL: &'static X::__Kernel = X::__KERNEL;
    const __TAGS: &'static [Option<X::__Output>] = X::__TAGS;
}

impl<X: Lexer> ConstantTags for Counted<X> {}

/// A search's loops are left out, so that the bytes in them are counted too.
impl<X: Lexer> Lexer for Counted<X> {
    type __FailureBits = X::__FailureBits;
    const __CONTEXT: Option<&'static ContextTable> = X::__CONTEXT;
    const __FALLIBLE: &'static Fallible = X::__FALLIBLE;
    const __SHORTCUTS: Option<&'static Shortcuts> = X::__SHORTCUTS;

    fn __unrolled(input: &[u8], start: usize) -> Progress {
        X::__unrolled(input, start)
    }
}

impl<X: Searcher> Searcher for Counted<X> {
    type __Matcher = Counted<X::__Matcher>;
    type __Filter = X::__Filter;
    const __FILTER: &'static X::__Filter = X::__FILTER;
    const __STRATEGY: &'static Strategy = X::__STRATEGY;
}
