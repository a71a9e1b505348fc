//! The positions at which a match may start, in ascending order.
//!
//! They come from the filter, or from the [fallback](super::fallback) while the filter does not pay.

use super::fallback::{Fallback, Overhead};
use super::reverse::earliest_start;
use crate::data::search::{Hit, Reverse, Strategy};
use crate::engine::filter::{Hits, POSITIONS, Shape, hits, hits_of_line};

/// Stands for the filter's progress once it has no more hits.
const FINISHED: usize = usize::MAX;

/// Where the hits in hand came from. It fills a word, since a new cursor is cleared by wide stores, and
/// a load is slow if two of those overlap in it.
#[derive(Clone, Copy, PartialEq)]
#[repr(usize)]
enum Source {
    Filter,
    Fallback,
}

/// What a filter has said of an input before a cursor is made. Most lines have no hit, and then need
/// no cursor.
#[derive(Clone, Copy)]
pub(super) struct Glance {
    mask: u128,
    /// It is 0 if the input is no line.
    scanned: usize,
}

impl Glance {
    /// Gives `None` if that shows that there is no candidate.
    #[inline(always)]
    pub(super) fn at<K: Shape>(strategy: &Strategy, input: Option<&[u8]>) -> Option<Self> {
        let line = match input {
            Some(input) => hits_of_line::<K>(strategy.filter, input),
            None => None,
        };
        let (Some(input), Some(mask)) = (input, line) else {
            return Some(Self { mask: 0, scanned: 0 });
        };
        let has_candidate = mask != 0
            || strategy.tests_end
            || matches!(strategy.hit, Hit::BeforeStart) && strategy.may_start(input, 0, true);
        has_candidate.then_some(Self { mask, scanned: POSITIONS })
    }
}

#[derive(Clone)]
pub(super) struct Candidates {
    /// No match starts before this.
    min_start: usize,
    /// The positions from `min_start` up to this are tried without asking the filter.
    unfiltered_end: usize,
    /// The end of the last match.
    resumed_at: usize,
    /// The hits in hand, and the end of their block.
    hits: Hits,
    scanned: usize,
    source: Source,
    overhead: Overhead,
    /// It is made when the overhead first adds up.
    fallback: Option<Fallback>,
}

impl Candidates {
    #[inline(always)]
    pub(super) fn from(offset: usize) -> Self {
        // No input is longer than this, and sums with it cannot overflow.
        let offset = offset.min(usize::MAX / 2 + 1);
        Self {
            min_start: offset,
            unfiltered_end: 0,
            resumed_at: offset,
            hits: Hits::NONE,
            scanned: 0,
            source: Source::Filter,
            overhead: Overhead::NONE,
            fallback: None,
        }
    }

    /// Takes up what the filter has said. It must be the first call, and from the start of the input.
    #[inline(always)]
    pub(super) fn follow(&mut self, strategy: &Strategy, Glance { mask, scanned }: Glance) {
        let base = usize::from(matches!(strategy.hit, Hit::BeforeStart));
        (self.hits, self.scanned) = (Hits { base, mask }, scanned);
    }

    /// The next candidate, where every position up to `last` is one.
    #[inline(always)]
    pub(super) fn next_of_all(&self, last: usize) -> Option<usize> {
        (self.min_start <= last).then_some(self.min_start)
    }

    /// The next candidate. The caller must go on to say how the attempt there went.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn next<K: Shape>(&mut self, strategy: &Strategy, input: &[u8]) -> Option<usize> {
        match strategy.hit {
            Hit::Unfiltered => {
                while self.min_start < input.len()
                    && !self.may_start(strategy, input, self.min_start)
                {
                    self.min_start += 1;
                }
                return self.next_of_all(input.len());
            }
            // The filter cannot vouch for a start by the byte before it, if there is no such byte
            // or the last match has taken it.
            Hit::BeforeStart
                if (self.min_start == 0
                    || strategy.skips_runs && self.min_start == self.resumed_at)
                    && self.min_start <= input.len()
                    && strategy.may_start(input, self.min_start, true) =>
            {
                return Some(self.min_start);
            }
            _ => {}
        }
        loop {
            while matches!(strategy.hit, Hit::Inside(_)) && self.min_start < self.unfiltered_end {
                if self.may_start(strategy, input, self.min_start) {
                    return Some(self.min_start);
                }
                self.min_start += 1;
            }
            if self.hits.mask == 0 {
                self.refill::<K>(strategy, input)?;
                continue;
            }
            let hit = self.hits.base + self.hits.mask.trailing_zeros() as usize;
            // Clearing only this bit lets the CPU find the next hit before it knows where the match
            // ends. That hit is seldom inside the match.
            self.hits.mask &= self.hits.mask - 1;
            if hit < self.min_start {
                self.hits.mask = from_bit(self.hits.mask, self.min_start - self.hits.base);
            } else if strategy.starts.is_some() && self.source == Source::Fallback {
                if self.may_start(strategy, input, hit) {
                    return Some(hit);
                }
            } else if let Hit::Inside(dfa) = strategy.hit {
                let (start, steps) = earliest_start(dfa, input, self.min_start, hit);
                self.charge(strategy, steps);
                (self.min_start, self.unfiltered_end) = (start.unwrap_or(hit + 1), hit + 1);
            } else {
                return Some(hit);
            }
        }
    }

    /// Notes that the next match starts at `offset` or later, and that the last one ended at `end`.
    #[inline(always)]
    pub(super) fn resume(&mut self, offset: usize, end: usize) {
        (self.min_start, self.resumed_at) = (offset, end);
    }

    /// Notes that an attempt at `start` read up to `stop` in vain, and that no match starts up to `ruled_out`.
    #[inline(always)]
    pub(super) fn reject(
        &mut self,
        strategy: &Strategy,
        start: usize,
        stop: usize,
        ruled_out: usize,
    ) {
        self.min_start = ruled_out + 1;
        self.charge(strategy, stop.wrapping_sub(start));
    }

    #[inline(always)]
    fn may_start(&self, strategy: &Strategy, input: &[u8], offset: usize) -> bool {
        strategy.may_start(input, offset, offset == self.resumed_at)
    }

    #[inline(always)]
    fn charge(&mut self, strategy: &Strategy, steps: usize) {
        if strategy.starts.is_some() {
            self.overhead.add(steps);
        }
    }

    /// Takes the next block of hits, which may be empty. Gives `None` at the end of the input.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn refill<K: Shape>(&mut self, strategy: &Strategy, input: &[u8]) -> Option<()> {
        if self.scanned == FINISHED {
            return None;
        }
        if let Some(dfa) = strategy.starts
            && (self.overhead.is_due() || self.source == Source::Fallback)
            && self.refill_by_marking(dfa, input)
        {
            return Some(());
        }
        let shift = usize::from(matches!(strategy.hit, Hit::BeforeStart));
        let from = self.scanned.max(self.min_start).saturating_sub(shift);
        let Hits { base, mask } = hits::<K>(strategy.filter, input, from);
        if mask != 0 {
            self.hits = Hits { base: base + shift, mask };
            self.scanned = base + shift + POSITIONS;
            return Some(());
        }
        self.scanned = FINISHED;
        if !strategy.tests_end {
            return None;
        }
        let at_end = input.len().checked_sub(strategy.filter.reach())?;
        self.hits = Hits { base: at_end + shift, mask: 1 };
        Some(())
    }

    /// Takes the next block from the DFA, unless the filter is to go on.
    #[inline(never)]
    fn refill_by_marking(&mut self, dfa: &Reverse, input: &[u8]) -> bool {
        if self.source == Source::Fallback {
            self.min_start = self.min_start.max(self.scanned);
        }
        let fallback = self.fallback.get_or_insert_with(Fallback::new);
        // Hits are not always starts, so the fallback must go over all that is undecided.
        let marks = fallback.next_block(dfa, input, self.min_start, &mut self.overhead);
        if let Some(hits) = marks {
            (self.hits, self.scanned) = (hits, hits.base + POSITIONS);
        }
        self.source = if marks.is_some() { Source::Fallback } else { Source::Filter };
        marks.is_some()
    }
}

/// `mask` without its bits below `first`. Inlined, it would be worked out ahead for every match.
#[inline(never)]
fn from_bit(mask: u128, first: usize) -> u128 {
    if first < POSITIONS { mask & u128::MAX << first } else { 0 }
}
