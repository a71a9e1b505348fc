//! Automata that count their steps.

use std::cell::Cell;
use std::fmt::{self, Formatter};
use std::marker::PhantomData;
use std::ops::RangeInclusive;

use const_nfa::__private::{
    Alphabet, Automaton, ConstantTags, ContextTable, Fallible, Lexer, Matcher, Progress, Reads,
    RunStarts, Searcher, Shortcuts, StateId, Strategy, Table,
};

thread_local! {
    pub static STEPS_LEFT: Cell<usize> = const { Cell::new(0) };
}

fn pay() {
    STEPS_LEFT.set(STEPS_LEFT.get().checked_sub(1).expect("too many steps were taken"));
}

/// The alphabet of `X`, which pays for each step from `STEPS_LEFT`.
pub struct Metered<X>(PhantomData<X>);

impl<X: Automaton> Alphabet for Metered<X> {
    fn step(&self, table: &Table, state: StateId, code: u32) -> StateId {
        pay();
        X::__ALPHABET.step(table, state, code)
    }

    fn runs(&self, starts: RunStarts) -> impl Iterator<Item = RangeInclusive<u32>> {
        X::__ALPHABET.runs(starts).collect::<Vec<_>>().into_iter()
    }

    fn spell(&self, code: u32, out: &mut Formatter<'_>) -> fmt::Result {
        X::__ALPHABET.spell(code, out)
    }
}

impl<X: Automaton<__Alphabet: Reads<Unit>>, Unit> Reads<Unit> for Metered<X> {
    type Letter = <X::__Alphabet as Reads<Unit>>::Letter;

    fn code(&self, symbol: &Self::Letter) -> u32 {
        X::__ALPHABET.code(symbol)
    }

    fn advance(
        &self,
        table: &Table,
        state: StateId,
        input: &[Unit],
        at: usize,
    ) -> (StateId, usize) {
        pay();
        X::__ALPHABET.advance(table, state, input, at)
    }

    fn first_symbol(&self, input: &[Unit]) -> Option<(u32, usize)> {
        X::__ALPHABET.first_symbol(input)
    }

    fn round_up(&self, input: &[Unit], offset: usize) -> usize {
        X::__ALPHABET.round_up(input, offset)
    }

    fn as_bytes(input: &[Unit]) -> Option<&[u8]> {
        X::__Alphabet::as_bytes(input)
    }
}

/// `X` with a metered alphabet.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Counted<X>(pub X);

impl<X: Automaton> Automaton for Counted<X> {
    type __Alphabet = Metered<X>;
    type __Output = X::__Output;
    type __Kernel = X::__Kernel;
    const __ALPHABET: Self::__Alphabet = Metered(PhantomData);
    const __TABLE: &'static Table = X::__TABLE;
    const __KERNEL: &'static X::__Kernel = X::__KERNEL;
    const __TAGS: &'static [Option<X::__Output>] = X::__TAGS;
}

impl<X: Lexer> ConstantTags for Counted<X> {}

impl<X: Lexer> Lexer for Counted<X> {
    type __FailureBits = X::__FailureBits;
    const __CONTEXT: Option<&'static ContextTable> = X::__CONTEXT;
    const __FALLIBLE: &'static Fallible = X::__FALLIBLE;
    const __SHORTCUTS: Option<&'static Shortcuts> = X::__SHORTCUTS;

    fn __unrolled(input: &[u8], start: usize) -> Progress {
        X::__unrolled(input, start)
    }
}

/// The loops are left out, so that the bytes in them are counted too.
impl<X: Searcher> Searcher for Counted<X> {
    type __Engine = X::__Engine;
    const __MATCHER: &'static Matcher<Metered<X>> = &Matcher {
        alphabet: Metered(PhantomData),
        table: X::__MATCHER.table,
        context: X::__MATCHER.context,
        fallible: X::__MATCHER.fallible,
        is_tied_to_start: X::__MATCHER.is_tied_to_start,
        is_tied_to_end: X::__MATCHER.is_tied_to_end,
        is_nullable: X::__MATCHER.is_nullable,
        splits_characters: X::__MATCHER.splits_characters,
        has_skips: X::__MATCHER.has_skips,
    };
    const __STRATEGY: &'static Strategy = &Strategy { loops: &[], ..*X::__STRATEGY };
}
