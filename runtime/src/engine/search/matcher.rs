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
    pub(super) fn start_at<Unit>(&self, input: &[Unit], offset: usize) -> StateId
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
    pub(super) fn verdict_at<Unit>(&self, input: &[Unit], end: Position) -> u32
    where
        A: Reads<Unit>,
    {
        match self.context {
            Some(context) => context.verdict(&self.alphabet, end.state, input, end.offset),
            None if self.is_tied_to_end && end.offset != input.len() => 0,
            None => self.table.verdict(end.state.0),
        }
    }

    /// The longest match at `start`, which may be empty.
    #[inline]
    pub(super) fn longest<B: Bits, Unit>(
        &self,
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
            0 if self.is_nullable => self.verdict(input, scanned.last_match),
            verdict => verdict,
        };
        let end = if verdict == 0 { scanned.stop } else { scanned.last_match };
        Attempt { verdict, end: end.offset }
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

impl<A: Reads<Unit>, Unit> Scanner<Unit> for &Matcher<A> {
    #[inline(always)]
    fn table(self) -> &'static Table {
        self.table
    }

    #[inline(always)]
    fn fallible(self) -> &'static Fallible {
        self.fallible.unwrap_or(&Fallible { states: Cells::EMPTY, numbers: Cells::EMPTY })
    }

    // Over tables that are not constants, each of these three has many branches. Were they always
    // inlined, the optimiser would copy the loop of the scan for every combination.

    #[inline]
    fn start(self, input: &[Unit], offset: usize) -> StateId {
        self.start_at(input, offset)
    }

    #[inline]
    fn advance(self, input: &[Unit], here: Position) -> Position {
        let (state, offset) = self.alphabet.advance(self.table, here.state, input, here.offset);
        Position { offset, state }
    }

    #[inline]
    fn verdict(self, input: &[Unit], end: Position) -> u32 {
        self.verdict_at(input, end)
    }
}
