//! Passing over bytes that leave no lasting mark on the state.
//!
//! A *region* is a set of states and a set of bytes that keeps the DFA among those states, where
//! the last few bytes alone decide which one it is in. A self-loop is a region with no memory; "the
//! fifth symbol from the end is 1" is one with a memory of five. A run of such bytes needs only a
//! test of membership.

use super::simd::{Job, Simd, dispatch};
use super::{Kernel, run_out_of_line};
use crate::table::{DEAD, Table};

/// The bytes that a run must skip to repay its mispredicted end.
const BREAK_EVEN: isize = 96;
/// How far long runs may pay in advance for short ones.
const MOST_CREDIT: isize = 8 * BREAK_EVEN;
/// The bytes given to the bulk kernel when skipping stops paying, at first and at most.
const SHORTEST_BURST: usize = 512;
const LONGEST_BURST: usize = 256 << 10;
/// The most bytes stepped singly in the hope of another region.
const BRIDGE: usize = 8;
/// A search may read this many bytes at once, so it needs that many.
const WIDEST_VECTOR: usize = 64;

/// The bytes of a region, and how many of them it remembers.
pub struct Region {
    /// A byte is in the set if `low[its low nibble] & high[its high nibble]` is not zero.
    pub low: [u8; 16],
    /// See `low`.
    pub high: [u8; 16],
    /// The bytes at the end of a run that decide the state.
    pub memory: u8,
    /// Any one of its states, if it has a memory.
    pub anchor: u32,
    /// Whether the set holds every byte, so that there is nothing to test.
    pub is_total: bool,
}

/// The regions of an automaton.
pub struct Regions {
    /// At most eight.
    pub regions: &'static [Region],
    /// For each state, bit `n` says whether it is in region `n`.
    pub region_of: &'static [u8],
    /// For each byte, bit `n` says whether it is in region `n`.
    pub membership: &'static [u8; 256],
}

/// Skips while runs are long, and hands over to `Bulk` while they are not.
pub struct Skip<Bulk> {
    /// Where skipping is possible.
    pub regions: Regions,
    /// For everything else.
    pub bulk: Bulk,
}

impl<Bulk: Kernel> Kernel for Skip<Bulk> {
    #[inline(never)]
    fn run(&self, table: &Table, mut state: u32, mut input: &[u8]) -> u32 {
        let mut burst: usize = SHORTEST_BURST;
        while state != DEAD && !input.is_empty() {
            let before: usize = input.len();
            (state, input) = self.regions.skip(table, state, input);
            if state == DEAD || input.is_empty() {
                break;
            }
            burst = if before - input.len() > burst {
                SHORTEST_BURST
            } else {
                LONGEST_BURST.min(4 * burst)
            };
            let piece: &[u8];
            // A scrap left over would be run slowly.
            (piece, input) =
                input.split_at(if input.len() < 2 * burst { input.len() } else { burst });
            state = self.bulk.run(table, state, piece);
        }
        state
    }

    fn run_from_all(&self, table: &Table, input: &[u8]) -> Option<[u8; 16]> {
        self.bulk.run_from_all(table, input)
    }
}

impl Regions {
    /// Goes on for as long as skipping pays. Gives the state and the input left.
    fn skip<'a>(&self, table: &Table, state: u32, input: &'a [u8]) -> (u32, &'a [u8]) {
        let job: Skipping<'_, 'a> = Skipping { regions: self, table, state, input };
        dispatch(job).unwrap_or_else(|| job.drive(Bytewise(self.membership)))
    }
}

#[derive(Clone, Copy)]
struct Skipping<'t, 'a> {
    regions: &'t Regions,
    table: &'t Table,
    state: u32,
    input: &'a [u8],
}

impl<'a> Job for Skipping<'_, 'a> {
    type Output = (u32, &'a [u8]);

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> Self::Output {
        self.drive(Vectorwise(simd))
    }
}

impl<'a> Skipping<'_, 'a> {
    #[inline(always)]
    fn drive(self, search: impl Search) -> (u32, &'a [u8]) {
        let Self { regions, table, mut state, mut input } = self;
        let mut credit: isize = BREAK_EVEN;
        while credit > 0 && state != DEAD && input.len() >= WIDEST_VECTOR {
            let bit: u8 = regions.region_of.get(state as usize).copied().unwrap_or(0);
            // With a search and not an index, the CPU can start on the run before the state is known.
            let mut each = regions.regions.iter().take(8).enumerate();
            if let Some((_, region)) = each.find(|(index, _)| bit >> index & 1 == 1) {
                let len: usize = if region.is_total {
                    input.len()
                } else {
                    search.run_length(bit, region, input)
                };
                let run: &[u8];
                (run, input) = input.split_at(len.min(input.len()));
                state = region.state_after(table, state, run);
                credit = MOST_CREDIT.min(credit + len.min(1 << 16) as isize - BREAK_EVEN);
            } else {
                credit -= BREAK_EVEN / BRIDGE as isize;
            }
            if let [byte, rest @ ..] = input {
                (state, input) =
                    (table.follow(state, table.classes[usize::from(*byte)].into()), rest);
            }
        }
        (state, input)
    }
}

impl Region {
    #[inline(always)]
    fn state_after(&self, table: &Table, state: u32, run: &[u8]) -> u32 {
        match run.len().checked_sub(self.memory.into()) {
            _ if self.memory == 0 => state,
            // The same state every time waits for nothing, and keeps the first steps in the cache.
            Some(forgotten) => run_out_of_line(table, self.anchor, &run[forgotten..]),
            None => run_out_of_line(table, state, run),
        }
    }
}

trait Search: Copy {
    /// How many bytes at the start of `input` are in `region`, which has `bit` in the membership table.
    fn run_length(self, bit: u8, region: &Region, input: &[u8]) -> usize;
}

#[derive(Clone, Copy)]
struct Bytewise(&'static [u8; 256]);

impl Search for Bytewise {
    #[inline(always)]
    fn run_length(self, bit: u8, _: &Region, input: &[u8]) -> usize {
        let all_in = |bytes: &[u8]| -> bool {
            bytes.iter().fold(bit, |all, &byte| all & self.0[usize::from(byte)]) != 0
        };
        let whole: usize =
            16 * input.as_chunks::<16>().0.iter().take_while(|block| all_in(*block)).count();
        whole + input[whole..].iter().take_while(|&&byte| all_in(&[byte])).count()
    }
}

#[derive(Clone, Copy)]
struct Vectorwise<S>(S);

impl<S: Simd> Vectorwise<S> {
    /// A vector that is zero where the bytes at `from` are not in the set.
    ///
    /// # Safety
    ///
    /// `S::BYTES` bytes at `from` must be readable.
    #[inline(always)]
    unsafe fn members(self, [low, high]: [S::Vector; 2], from: *const u8) -> S::Vector {
        let simd: S = self.0;
        // SAFETY: the caller's promise.
        let bytes: S::Vector = unsafe { simd.load(from) };
        let lows: S::Vector = simd.look_up(low, simd.and(bytes, simd.splat(0x0F)));
        simd.and(lows, simd.look_up(high, simd.high_nibbles(bytes)))
    }
}

impl<S: Simd> Search for Vectorwise<S> {
    #[inline(always)]
    fn run_length(self, _: u8, region: &Region, input: &[u8]) -> usize {
        let simd: S = self.0;
        let set: [S::Vector; 2] = [simd.table(&region.low), simd.table(&region.high)];
        let Some(last) = input.len().checked_sub(S::BYTES) else { return 0 };
        let base: *const u8 = input.as_ptr();

        let mut at: usize = 0;
        loop {
            // One vector at a time finds the end of a short run.
            for _ in 0..4 {
                at = at.min(last);
                // SAFETY: a whole vector follows `last`.
                if let Some(stop) = simd.first_zero(unsafe { self.members(set, base.add(at)) }) {
                    return at + stop;
                }
                if at == last {
                    return input.len();
                }
                at += S::BYTES;
            }
            // Four vectors lie behind. Stepping back over them keeps loads within cache lines, and
            // the last four within the input.
            at -= base.addr().wrapping_add(at) % S::BYTES;
            let last_four: usize = input.len() - 4 * S::BYTES;
            loop {
                at = at.min(last_four);
                let mut least: S::Vector = simd.splat(u8::MAX);
                for vector in 0..4 {
                    // SAFETY: four whole vectors follow `last_four`.
                    least = simd
                        .min(least, unsafe { self.members(set, base.add(at + vector * S::BYTES)) });
                }
                if simd.first_zero(least).is_some() {
                    break;
                }
                if at == last_four {
                    return input.len();
                }
                at += 4 * S::BYTES;
            }
        }
    }
}
