//! Giving way, while a filter fires too often in vain, to a DFA that marks the starts.
//!
//! That DFA reads every byte, but is seldom wrong. Each failed attempt adds to the overhead, and
//! each byte that is passed over earns credit. When the overhead outruns the credit, the DFA gets a
//! *burst* of the input, and the bursts grow for as long as the filter keeps failing. The DFA may
//! have been built from only a part of the automaton, so it is dropped in turn if it does worse.
//!
//! Costs are counted in the bytes that the DFA would mark in the same time.

use super::reverse::{BLOCKS, SPAN, mark_starts};
use crate::data::search::Reverse;
use crate::engine::filter::{Hits, POSITIONS};

/// A failed attempt, which is mostly a mispredicted branch, and each byte that it reads.
const ATTEMPT_COST: usize = 14;
const STEP_COST: usize = 2;
/// The overhead at which accounts are settled, and how far good stretches may pay for bad ones.
const DUE: usize = 512;
const HIGHEST_CREDIT: usize = 4 << 10;
/// These fit a 16-bit `usize`.
const SHORTEST_BURST: usize = 2 << 10;
const LONGEST_BURST: usize = 60 << 10;

/// The cost of the failed attempts since the accounts were last looked at.
#[derive(Clone, Copy)]
pub(super) struct Overhead(usize);

impl Overhead {
    pub(super) const NONE: Self = Self(0);

    /// Counts an attempt of `steps` steps. If the sum wraps round, the DFA only takes over later.
    #[inline(always)]
    pub(super) fn add(&mut self, steps: usize) {
        self.0 = self.0.wrapping_add(steps.wrapping_mul(STEP_COST)).wrapping_add(ATTEMPT_COST);
    }

    #[inline(always)]
    pub(super) fn is_due(self) -> bool {
        self.0 >= DUE
    }
}

#[derive(Clone)]
pub(super) struct Fallback {
    /// Where the search was when the accounts were last looked at.
    settled_at: usize,
    credit: usize,
    /// The length of the next burst, and the end of the present one, which is 0 if there is none.
    burst: usize,
    burst_end: usize,
    /// The filter's overhead for each 16 bytes, just before this burst.
    filter_rate: usize,
    /// The DFA has lost to the filter, and gets no burst before this offset.
    rests_until: usize,
    /// The marks of the last span, where it began, and how many of its blocks have been handed out.
    blocks: [u128; BLOCKS],
    base: usize,
    taken: usize,
}

impl Fallback {
    #[inline]
    pub(super) fn new() -> Self {
        Self {
            settled_at: 0,
            credit: 2 * DUE,
            burst: SHORTEST_BURST,
            burst_end: 0,
            filter_rate: 0,
            rests_until: 0,
            blocks: [0; BLOCKS],
            base: 0,
            taken: BLOCKS,
        }
    }

    /// The DFA's next marks, unless the filter is to go on. No match starts before `min_start`.
    #[inline(always)]
    pub(super) fn next_block(
        &mut self,
        dfa: &Reverse,
        input: &[u8],
        min_start: usize,
        overhead: &mut Overhead,
    ) -> Option<Hits> {
        if self.taken >= BLOCKS {
            if overhead.is_due() {
                self.settle(min_start, core::mem::replace(overhead, Overhead::NONE));
            }
            let span = input.get(min_start..).and_then(<[u8]>::first_chunk::<SPAN>);
            let Some(span) = span.filter(|_| min_start < self.burst_end) else {
                (self.burst_end, self.settled_at, *overhead) = (0, min_start, Overhead::NONE);
                return None;
            };
            (self.blocks, self.base, self.taken) = (mark_starts(dfa, span)?, min_start, 0);
        }
        let mask = *self.blocks.get(self.taken)?;
        let base = self.base + self.taken * POSITIONS;
        self.taken += 1;
        Some(Hits { base, mask })
    }

    /// Starts or ends a burst, if the overhead on the way to `min_start` calls for it.
    #[inline]
    fn settle(&mut self, min_start: usize, Overhead(overhead): Overhead) {
        let progress = min_start.saturating_sub(self.settled_at);
        let rate = overhead.saturating_mul(16) / progress.max(1);
        self.settled_at = min_start;
        if self.burst_end != 0 {
            if rate.saturating_add(16) > self.filter_rate.saturating_add(self.filter_rate / 2) {
                (self.burst_end, self.burst) = (0, SHORTEST_BURST);
                self.rests_until = min_start.saturating_add(LONGEST_BURST);
            }
        } else if let Some(left) = self.credit.saturating_add(progress).checked_sub(overhead) {
            self.credit = left.min(HIGHEST_CREDIT);
            if left >= HIGHEST_CREDIT {
                self.burst = SHORTEST_BURST;
            }
        } else if min_start >= self.rests_until {
            (self.credit, self.filter_rate) = (0, rate);
            self.burst_end = min_start.saturating_add(self.burst);
            self.burst = self.burst.saturating_mul(2).min(LONGEST_BURST);
        }
    }
}
