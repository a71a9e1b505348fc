//! The match at one position, as the lexer's plain scan finds it.

use crate::data::alphabet::Reads;
use crate::data::cells::Cells;
use crate::data::lex::Fallible;
use crate::data::search::Matcher;
use crate::data::state_id::StateId;
use crate::data::table::Table;
use crate::engine::lex::{Bits, Failures, Scanner, scan};
use crate::engine::walk::Position;

/// The verdict and the end of a match. If there is none, the verdict is 0, and the end says how far
/// the input was read.
pub(super) struct Attempt {
    pub(super) verdict: u32,
    pub(super) end: usize,
}

impl<A> Matcher<A> {
    /// The state in which a match begins at `offset`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn start<Unit>(&self, input: &[Unit], offset: usize) -> StateId
    where
        A: Reads<Unit>,
    {
        match self.context {
            Some(context) => context.start(&self.alphabet, input, offset),
            None => StateId::start(self.table),
        }
    }

    /// The verdict on a match that ends at `end`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn verdict<Unit>(&self, input: &[Unit], end: Position) -> u32
    where
        A: Reads<Unit>,
    {
        match self.context {
            Some(context) => context.verdict(&self.alphabet, end.state, input, end.offset),
            None => self.verdict_without_context(input.len(), end),
        }
    }

    #[inline(always)]
    fn verdict_without_context(&self, len: usize, end: Position) -> u32 {
        if self.is_tied_to_end && end.offset != len { 0 } else { self.table.verdict(end.state.0) }
    }

    /// Whether an empty match at `offset` counts. None does at the end of the last match, nor inside
    /// a symbol.
    #[inline(always)]
    pub(super) fn admits_empty<Unit>(
        &self,
        input: &[Unit],
        offset: usize,
        last_end: Option<usize>,
    ) -> bool
    where
        A: Reads<Unit>,
    {
        last_end != Some(offset) && self.alphabet.round_up(input, offset) == offset
    }
}

/// A matcher, as the code that structs share reads it. Context and decoders take most of that code, so
/// the type says whether it may have them, and a program links only what its structs need.
pub(super) struct Shared<'a, A, const CONTEXT: bool, const DECODER: bool>(
    pub(super) &'a Matcher<A>,
);

/// Evaluates `$body` with `$context` and `$decoder` as the constants of the [`Shared`] that suits
/// `$searcher`. Only that one is compiled.
macro_rules! with_needs {
    ($searcher:ty, |$context:ident, $decoder:ident| $body:expr) => {
        with_needs!($context = <$searcher>::__MATCHER.context.is_some() => {
            with_needs!($decoder = <$searcher>::__MATCHER.table.decoder.is_some() => $body)
        })
    };
    ($name:ident = $value:expr => $body:expr) => {
        if const { $value } {
            const $name: bool = true;
            $body
        } else {
            const $name: bool = false;
            $body
        }
    };
}
pub(super) use with_needs;

impl<A, const CONTEXT: bool, const DECODER: bool> Shared<'_, A, CONTEXT, DECODER> {
    /// The longest match at `start`, which may be empty.
    #[inline]
    pub(super) fn longest<B: Bits, Unit>(
        self,
        input: &[Unit],
        start: usize,
        failures: &mut Failures<B>,
    ) -> Attempt
    where
        A: Reads<Unit>,
    {
        let scanned = scan(self, input, start, failures);
        failures.record(self, input, scanned.last_match, scanned.stop.offset);
        let verdict = match scanned.verdict {
            0 if self.0.is_nullable => self.verdict(input, scanned.last_match),
            verdict => verdict,
        };
        let end = if verdict == 0 { scanned.stop } else { scanned.last_match };
        Attempt { verdict, end: end.offset }
    }
}

impl<A, const CONTEXT: bool, const DECODER: bool> Clone for Shared<'_, A, CONTEXT, DECODER> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<A, const CONTEXT: bool, const DECODER: bool> Copy for Shared<'_, A, CONTEXT, DECODER> {}

impl<A: Reads<Unit>, Unit, const CONTEXT: bool, const DECODER: bool> Scanner<Unit>
    for Shared<'_, A, CONTEXT, DECODER>
{
    #[inline(always)]
    fn table(self) -> &'static Table {
        self.0.table
    }

    #[inline(always)]
    fn fallible(self) -> &'static Fallible {
        self.0.fallible.unwrap_or(&Fallible { states: Cells::EMPTY, numbers: Cells::EMPTY })
    }

    // Over tables that are not constants, each of these three has many branches. Were they always
    // inlined, the optimiser would copy the loop of the scan for every combination.

    #[inline]
    fn start(self, input: &[Unit], offset: usize) -> StateId {
        if CONTEXT { self.0.start(input, offset) } else { StateId::start(self.0.table) }
    }

    #[inline]
    fn advance(self, input: &[Unit], here: Position) -> Position {
        let Matcher { alphabet, table, .. } = self.0;
        let table = &Table { decoder: if DECODER { table.decoder } else { None }, ..**table };
        let (state, offset) = alphabet.advance(table, here.state, input, here.offset);
        Position { offset, state }
    }

    #[inline]
    fn verdict(self, input: &[Unit], end: Position) -> u32 {
        if CONTEXT {
            self.0.verdict(input, end)
        } else {
            self.0.verdict_without_context(input.len(), end)
        }
    }
}
