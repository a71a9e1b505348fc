//! The positions at which a match may start, in ascending order.
//!
//! They come from the filter for as long as it pays. Each attempt that fails adds to a debt, and
//! each byte that is passed over repays some. If the debt wins, a DFA marks the starts for a
//! while. It reads every byte, but is hardly ever wrong.

use super::reverse::{BLOCKS, SPAN, earliest_start, mark_starts};
use super::tables::Searcher;
use crate::data::search::Hit;
use crate::engine::kernel::{Filter, Hits, POSITIONS};

/// Costs, as the bytes that the DFA would mark in the same time: that of a wasted attempt, which is
/// mostly a mispredicted branch, and that of each byte which it reads.
const ATTEMPT_COST: usize = 16;
const STEP_COST: usize = 3;
/// The debt at which it is compared with the progress.
const DEBT_TO_SETTLE: usize = 1024;
/// The bytes for which the DFA then takes over.
const BURST: usize = 30 << 10;
/// Stands for the filter's progress once it has no more hits.
const FINISHED: usize = usize::MAX;

#[derive(Clone)]
pub(super) struct Candidates {
    /// No match starts before this.
    floor: usize,
    /// The positions from `floor` up to this are tried without asking the filter.
    unfiltered_end: usize,
    /// The end of the last match.
    resumed_at: usize,
    /// The hits in hand, and the end of their block.
    hits: Hits,
    scanned: usize,
    /// The DFA's marks, if it has taken over.
    marking: Option<Marking>,
    /// The cost of what has been wasted since `floor` was `settled_at`.
    debt: usize,
    settled_at: usize,
}

#[derive(Clone)]
struct Marking {
    /// The blocks of the last span, and how many have been handed out.
    blocks: [u128; BLOCKS],
    taken: usize,
    /// Where the filter is tried again.
    end: usize,
}

impl Candidates {
    #[inline(always)]
    pub(super) fn from(offset: usize) -> Self {
        // No input is longer than this, and sums with it cannot overflow.
        let offset = offset.min(usize::MAX / 2 + 1);
        Self {
            floor: offset,
            unfiltered_end: 0,
            resumed_at: offset,
            hits: Hits::NONE,
            scanned: 0,
            marking: None,
            debt: 0,
            settled_at: offset,
        }
    }

    /// The next candidate in an input of `len` units that no filter can read.
    #[inline(always)]
    pub(super) fn next_of_all(&self, len: usize) -> Option<usize> {
        (self.floor <= len).then_some(self.floor)
    }

    /// The next candidate. The caller must go on to say how the attempt there went.
    #[inline(always)]
    pub(super) fn next<X: Searcher>(&mut self, input: &[u8]) -> Option<usize> {
        let strategy = X::__STRATEGY;
        let may_start =
            |at: usize, resumed_at: usize| strategy.may_start(input, at, at == resumed_at);
        match strategy.hit {
            Hit::Unfiltered => {
                return (self.floor..input.len() + 1).find(|&at| may_start(at, self.resumed_at));
            }
            // The filter cannot vouch for a start by the byte before it, if there is no such byte
            // or the last match has taken it.
            Hit::BeforeStart
                if (self.floor == 0 || strategy.skips_runs && self.floor == self.resumed_at)
                    && self.floor <= input.len()
                    && may_start(self.floor, self.floor) =>
            {
                return Some(self.floor);
            }
            _ => {}
        }
        loop {
            while matches!(strategy.hit, Hit::Inside(_)) && self.floor < self.unfiltered_end {
                if may_start(self.floor, self.resumed_at) {
                    return Some(self.floor);
                }
                self.floor += 1;
            }
            if self.hits.mask == 0 {
                self.refill::<X>(input)?;
                continue;
            }
            let hit = self.hits.base + self.hits.mask.trailing_zeros() as usize;
            // Clearing only this bit lets the CPU find the next hit before it knows where the match
            // ends. That hit is seldom inside the match.
            self.hits.mask &= self.hits.mask - 1;
            if hit < self.floor {
                let passed = (self.floor - self.hits.base).min(POSITIONS) as u32;
                self.hits.mask &= u128::MAX.checked_shl(passed).unwrap_or(0);
            } else if strategy.starts.is_some() && self.marking.is_some() {
                if may_start(hit, self.resumed_at) {
                    return Some(hit);
                }
            } else if let Hit::Inside(dfa) = strategy.hit {
                let (start, steps) = earliest_start(dfa, input, self.floor, hit);
                self.charge::<X>(steps);
                (self.floor, self.unfiltered_end) = (start.unwrap_or(hit + 1), hit + 1);
            } else {
                return Some(hit);
            }
        }
    }

    /// Notes that the next match starts at `offset` or later, and that the last one ended at `end`.
    #[inline(always)]
    pub(super) fn resume(&mut self, offset: usize, end: usize) {
        (self.floor, self.resumed_at) = (offset, end);
    }

    /// Notes that an attempt at `start` read up to `stop` in vain.
    #[inline(always)]
    pub(super) fn reject<X: Searcher>(&mut self, start: usize, stop: usize) {
        self.floor = start + 1;
        self.charge::<X>(stop.wrapping_sub(start));
    }

    #[inline(always)]
    fn charge<X: Searcher>(&mut self, steps: usize) {
        if X::__STRATEGY.starts.is_some() {
            // If this wraps round, the DFA takes over a little later.
            self.debt =
                self.debt.wrapping_add(steps.wrapping_mul(STEP_COST)).wrapping_add(ATTEMPT_COST);
        }
    }

    /// Takes the next block of hits, which may be empty. Gives `None` at the end of the input.
    #[inline(always)]
    fn refill<X: Searcher>(&mut self, input: &[u8]) -> Option<()> {
        let strategy = X::__STRATEGY;
        if self.scanned == FINISHED {
            return None;
        }
        if strategy.starts.is_some()
            && (self.debt >= DEBT_TO_SETTLE || self.marking.is_some())
            && self.refill_by_marking::<X>(input)
        {
            return Some(());
        }
        let shift = usize::from(matches!(strategy.hit, Hit::BeforeStart));
        let from = self.scanned.max(self.floor).saturating_sub(shift);
        let Hits { base, mask } = X::__FILTER.hits(input, from);
        if mask != 0 {
            self.hits = Hits { base: base + shift, mask };
            self.scanned = base + shift + POSITIONS;
            return Some(());
        }
        self.scanned = FINISHED;
        let overhanging =
            input.len().checked_sub(X::__Filter::REACH).filter(|_| strategy.overhangs)?;
        self.hits = Hits { base: overhanging + shift, mask: 1 };
        Some(())
    }

    /// Takes the next block from the DFA, unless the filter is to go on.
    #[inline(never)]
    fn refill_by_marking<X: Searcher>(&mut self, input: &[u8]) -> bool {
        let Some(dfa) = &X::__STRATEGY.starts else { return false };
        let marking = match &mut self.marking {
            Some(marking) => {
                self.floor = self.floor.max(self.scanned);
                marking
            }
            None if self.debt > self.floor.saturating_sub(self.settled_at) => {
                // Hits are not always starts, so the DFA must go over all that is undecided.
                self.scanned = self.floor;
                let end = self.floor.saturating_add(BURST);
                self.marking.insert(Marking { blocks: [0; BLOCKS], taken: BLOCKS, end })
            }
            None => return self.settle(),
        };
        if marking.taken == BLOCKS {
            match input.get(self.floor..).and_then(<[u8]>::first_chunk::<SPAN>) {
                Some(span) if self.floor < marking.end => {
                    (marking.blocks, marking.taken) = (mark_starts(dfa, span), 0);
                    self.scanned = self.floor;
                }
                _ => return self.settle(),
            }
        }
        self.hits = Hits { base: self.scanned, mask: marking.blocks[marking.taken % BLOCKS] };
        marking.taken += 1;
        self.scanned += POSITIONS;
        true
    }

    /// Gives the filter a fresh start.
    fn settle(&mut self) -> bool {
        (self.marking, self.debt, self.settled_at) = (None, 0, self.floor);
        false
    }
}
