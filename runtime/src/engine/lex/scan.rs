//! The longest match at one offset, found one step at a time. The faster ways must agree with it.

use super::failures::{FailedStates, Failures};
use super::tables::{Bits, Scanner};
use crate::data::state_id::StateId;
use crate::engine::walk::Position;

/// The most steps that a scan takes for each step of its [`Replay`].
const MAX_LAG: usize = 3;

/// What a scan found.
#[derive(Clone, Copy)]
pub(crate) struct Scanned {
    /// The last position at which it accepted, or else the position where it started.
    pub(crate) last_match: Position,
    /// The verdict on the longest match that is not empty, or 0 if there is none.
    pub(crate) verdict: u32,
    /// The last position at which it was alive.
    pub(crate) stop: Position,
    /// Whether a verdict rested on a next symbol that the input lacks, in whole or in part.
    pub(super) looked_past_end: bool,
}

/// Scans from `start` until the automaton dies, the input ends, or `failures` says that no longer
/// match will come.
#[inline]
pub(crate) fn scan<S: Scanner<Unit>, B: Bits, Unit>(
    scanner: S,
    input: &[Unit],
    start: usize,
    failures: &mut Failures<B>,
) -> Scanned {
    let first = Position { offset: start, state: scanner.start(input, start) };
    let mut scanned =
        Scanned { last_match: first, verdict: 0, stop: first, looked_past_end: false };
    let mut replay = failures.at(scanner, input, start).map(|failed| Replay {
        failed: failed.clone(),
        state: first.state,
        steps_to_wait: 0,
        lag: 0,
    });
    loop {
        let here = scanner.advance(input, scanned.stop);
        if here.state.is_dead() {
            break;
        }
        scanned.stop = here;
        scanned.looked_past_end |= scanner.looks_past_end(input, here);
        if let verdict @ 1.. = scanner.verdict(input, here) {
            (scanned.last_match, scanned.verdict) = (here, verdict);
        }
        if let Some(replay) = &mut replay
            && scanner.fallible().number(here.state).is_some()
            && let Some(position) = replay.follow(scanner, input)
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
    /// The steps of the scan for each of its own. Most scans that join do so soon, so this grows.
    lag: usize,
}

impl<B: Bits> Replay<B> {
    /// Called after each whole symbol from which the scan could still go far. Gives the position from
    /// which the scan is known to fail, once there is one.
    #[inline]
    fn follow<S: Scanner<Unit>, Unit>(&mut self, scanner: S, input: &[Unit]) -> Option<Position> {
        if self.steps_to_wait > 0 {
            self.steps_to_wait -= 1;
            return None;
        }
        let here =
            scanner.after_symbol(input, Position { offset: self.failed.offset, state: self.state });
        self.state = here.state;
        self.failed.step(scanner, input);
        self.lag = MAX_LAG.min(self.lag + 1);
        // With no state left this wraps round, and the wait is longer than any input.
        self.steps_to_wait = (self.lag * self.failed.len()).wrapping_sub(1);
        self.failed.contains(scanner.fallible(), here.state).then_some(here)
    }
}
