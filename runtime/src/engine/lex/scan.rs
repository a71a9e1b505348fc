//! The longest match at one offset, found one step at a time. The faster ways must agree with it.

use super::failures::{FailedStates, Failures};
use super::tables::{Bits, Lexer};
use crate::data::alphabet::{Alphabet, Reads};
use crate::data::state_id::StateId;
use crate::engine::walk::Position;

/// What a scan found.
#[derive(Clone, Copy)]
pub(crate) struct Scanned {
    /// The last position at which it accepted, or else the position where it started.
    pub(crate) last_match: Position,
    /// The verdict on the longest match that is not empty, or 0 if there is none.
    pub(super) verdict: u32,
    /// The last position at which it was alive.
    pub(crate) stop: Position,
    /// Whether a verdict rested on a next symbol that the input lacks, in whole or in part.
    pub(super) looked_past_end: bool,
}

impl Scanned {
    /// A scan that has read nothing yet.
    #[inline(always)]
    pub(crate) fn at<X: Lexer<__Alphabet: Reads<Unit>>, Unit>(
        input: &[Unit],
        offset: usize,
    ) -> Self {
        let state = match X::__CONTEXT {
            Some(context) => context.start(&X::__ALPHABET, input, offset),
            None => StateId::start(X::__SPANS),
        };
        let start = Position { offset, state };
        Self { last_match: start, verdict: 0, stop: start, looked_past_end: false }
    }
}

/// The verdict on a token that ends at `end`.
#[inline(always)]
pub(crate) fn verdict_at<X: Lexer<__Alphabet: Reads<Unit>>, Unit>(
    input: &[Unit],
    end: Position,
) -> u32 {
    match X::__CONTEXT {
        Some(context) => context.verdict(&X::__ALPHABET, end.state, input, end.offset),
        None => X::__SPANS.verdict(end.state.0),
    }
}

/// Whether more input could change [`verdict_at`].
#[inline(always)]
pub(super) fn looks_past_end<X: Lexer<__Alphabet: Reads<Unit>>, Unit>(
    input: &[Unit],
    end: Position,
) -> bool {
    let rest = || input.get(end.offset..).unwrap_or_default();
    X::__CONTEXT.is_some_and(|context| context.looks_ahead(end.state))
        && (rest().is_empty() || X::__ALPHABET.is_unfinished(rest()))
}

/// Scans from `start` until the automaton dies, the input ends, or `failures` says that no longer
/// match will come.
#[inline]
pub(crate) fn scan<X: Lexer<__Alphabet: Reads<Unit>>, Unit>(
    input: &[Unit],
    start: usize,
    failures: &mut Failures<X::__FailureBits>,
) -> Scanned {
    let mut scanned = Scanned::at::<X, Unit>(input, start);
    let mut replay = failures.at::<X, Unit>(input, start).map(|failed| Replay {
        state: scanned.stop.state,
        steps_to_wait: failed.len(),
        failed: failed.clone(),
    });
    loop {
        let Position { offset, state } = scanned.stop;
        let (state, offset) = X::__ALPHABET.advance(X::__SPANS, state, input, offset);
        if state.is_dead() {
            break;
        }
        scanned.stop = Position { offset, state };
        scanned.looked_past_end |= looks_past_end::<X, Unit>(input, scanned.stop);
        if let verdict @ 1.. = verdict_at::<X, Unit>(input, scanned.stop) {
            (scanned.last_match, scanned.verdict) = (scanned.stop, verdict);
        }
        if let Some(replay) = &mut replay
            && let Some(position) = replay.follow::<X, Unit>(input, scanned.stop.offset)
        {
            scanned.stop = position;
            break;
        }
    }
    scanned
}

/// Repeats a scan beside the states of failed ones, to see whether it joins them.
///
/// Many states are slow to step, so it lags behind, and takes no more steps than the scan does.
/// Remembering thus never costs much more than the reading that it saves.
struct Replay<B> {
    failed: FailedStates<B>,
    /// The state that the scan had at the offset of `failed`.
    state: StateId,
    steps_to_wait: usize,
}

impl<B: Bits> Replay<B> {
    /// Called for each step of the scan, which has come to `limit`. Gives the position from which
    /// the scan is known to fail, once there is one.
    fn follow<X: Lexer<__Alphabet: Reads<Unit>>, Unit>(
        &mut self,
        input: &[Unit],
        limit: usize,
    ) -> Option<Position> {
        self.steps_to_wait = self.steps_to_wait.saturating_sub(1);
        if self.steps_to_wait > 0 {
            return None;
        }
        let (code, units) = X::__ALPHABET.first_symbol(input.get(self.failed.offset..)?)?;
        if self.failed.offset + units > limit {
            return None;
        }
        self.failed.step::<X>(code, units);
        self.state = X::__ALPHABET.step(X::__SPANS, self.state, code);
        self.steps_to_wait = if self.failed.is_empty() { usize::MAX } else { self.failed.len() };
        let position = Position { offset: self.failed.offset, state: self.state };
        self.failed.contains::<X>(self.state).then_some(position)
    }
}
