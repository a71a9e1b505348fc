//! Any number of states: several parts of the input run at once, each from a guessed state.
//!
//! One look-up must wait for the one before, but a CPU can have many in flight. A lane guesses its
//! first state by running over the bytes just before it, since most DFAs soon forget their past.
//! A lane whose guess was wrong is run again, and wrong guesses lengthen the run-up.

use super::Kernel;
use super::simd::{Job, Simd, dispatch};
use super::stride::{GROUP, Packed, Stride, offset};
use crate::table::{DEAD, Table, cell};

const LANES: usize = 8;
/// The bytes in the first block, which is short since bad input tends to die early.
const FIRST_BLOCK: usize = 512;
/// The bytes in a later block.
const BLOCK: usize = 4096;
/// After guessing has failed with the longest run-up, the blocks that run without it.
const BLOCKS_OF_REST: u32 = 16;

/// Runs a byte a look-up, in lanes, on any CPU. The table's cells are `WIDTH` bytes wide.
pub struct Speculation<const WIDTH: usize> {
    /// Where each byte's column starts in the table.
    pub columns: &'static [[u8; 4]; 256],
    /// For each byte, a likely state after it: where a run-up goes on from if it dies.
    pub recovery: &'static [[u8; WIDTH]; 256],
    /// The bytes of run-up to begin with; 0 if the automaton never forgets.
    pub run_up: u16,
}

/// [`Speculation`] at `STEP` bytes a look-up, where the CPU has vectors.
pub struct StridedSpeculation<const WIDTH: usize, const STEP: usize> {
    /// The composed columns.
    pub stride: Stride<STEP>,
    /// For the guesses, for the bytes after the last whole group, and for a CPU with no vectors.
    pub bytewise: Speculation<WIDTH>,
}

/// How hard to try at guessing, learnt as the input goes by.
struct Effort {
    run_up: usize,
    resting: u32,
}

impl<const WIDTH: usize> Speculation<WIDTH> {
    #[inline(always)]
    fn column(&self, byte: u8) -> usize {
        u32::from_le_bytes(self.columns[usize::from(byte)]) as usize
    }

    fn effort(&self) -> Effort {
        Effort { run_up: self.run_up.into(), resting: 0 }
    }

    /// Guesses the state at the start of each lane. The first is `state`, and is no guess.
    #[inline(never)]
    fn guess(
        &self,
        table: &Table,
        state: u32,
        block: &[u8],
        lane_len: usize,
        run_up: usize,
    ) -> [u32; LANES] {
        let cells: &[[u8; WIDTH]] = table.cells.bytes.as_chunks().0;
        let mut guesses: [u32; LANES] = [state; LANES];
        for back in (1..=run_up.min(lane_len)).rev() {
            for (lane, guess) in guesses.iter_mut().enumerate().skip(1) {
                let byte: u8 = block.get(lane * lane_len - back).copied().unwrap_or(0);
                let next: u32 = cell(cells, self.column(byte).wrapping_add(*guess as usize));
                *guess = core::hint::select_unpredictable(
                    next == DEAD,
                    cell(self.recovery, byte.into()),
                    next,
                );
            }
        }
        guesses
    }

    /// Runs `block`, given as `steps`: each takes its share of the bytes through `column` of `cells`.
    #[inline(always)]
    fn run_block<Step>(
        &self,
        table: &Table,
        effort: &mut Effort,
        mut state: u32,
        block: &[u8],
        (steps, cells): (&[Step], &[u8]),
        column: impl Fn(&Step) -> usize,
    ) -> u32 {
        let cells: &[[u8; WIDTH]] = cells.as_chunks().0;
        let next = |state: u32, step: &Step| -> u32 {
            cell(cells, column(step).wrapping_add(state as usize))
        };
        let mut lane_steps: usize = steps.len() / LANES;
        let lane_len: usize = lane_steps * size_of::<Step>();
        let mut guesses: [u32; LANES] = [DEAD; LANES];
        let mut ends: [u32; LANES] = [DEAD; LANES];

        if effort.resting > 0 || effort.run_up == 0 || lane_len < 16 {
            effort.resting = effort.resting.saturating_sub(1);
            lane_steps = 0;
        } else {
            guesses = self.guess(table, state, block, lane_len, effort.run_up);
            ends = run_lanes(guesses, steps, &next);
        }

        let mut misses: usize = 0;
        let mut rest: &[Step] = steps;
        for lane in 0..=LANES {
            let part: &[Step];
            (part, rest) =
                rest.split_at(if lane < LANES { lane_steps.min(rest.len()) } else { rest.len() });
            if let Some(&end) = ends.get(lane)
                && guesses.get(lane) == Some(&state)
            {
                state = end;
            } else if state != DEAD && !part.is_empty() {
                misses += usize::from(lane < LANES);
                state = part.iter().fold(state, next);
            }
        }

        // A miss costs about as much as all the lanes together.
        if misses > 0 && effort.run_up < BLOCK / LANES / 2 {
            effort.run_up += effort.run_up.div_ceil(2);
        } else if misses > LANES / 2 {
            effort.resting = BLOCKS_OF_REST;
        } else if misses == 0 && effort.run_up > self.run_up.into() {
            effort.run_up -= 1;
        }
        state
    }
}

/// Runs each lane of `steps` from its state in `states`.
#[inline(never)]
fn run_lanes<Step>(
    mut states: [u32; LANES],
    steps: &[Step],
    next: &impl Fn(u32, &Step) -> u32,
) -> [u32; LANES] {
    let len: usize = steps.len() / LANES;
    let lanes: [&[Step]; LANES] = core::array::from_fn(|lane| &steps[lane * len..][..len]);
    for at in 0..len {
        for (state, lane) in states.iter_mut().zip(lanes) {
            *state = next(*state, &lane[at]);
        }
    }
    states
}

/// Runs `input` in blocks, for as long as the state lives.
#[inline(always)]
fn in_blocks(
    mut state: u32,
    mut input: &[u8],
    mut run_block: impl FnMut(u32, &[u8]) -> u32,
) -> u32 {
    let mut len: usize = if input.len() <= BLOCK { BLOCK } else { FIRST_BLOCK };
    while state != DEAD && !input.is_empty() {
        let block: &[u8];
        (block, input) = input.split_at(len.min(input.len()));
        (state, len) = (run_block(state, block), BLOCK);
    }
    state
}

impl<const WIDTH: usize> Kernel for Speculation<WIDTH> {
    #[inline(never)]
    fn run(&self, table: &Table, state: u32, input: &[u8]) -> u32 {
        let mut effort: Effort = self.effort();
        in_blocks(state, input, |state, block| {
            self.run_block(table, &mut effort, state, block, (block, table.cells.bytes), |&byte| {
                self.column(byte)
            })
        })
    }
}

impl<const WIDTH: usize, const STEP: usize> Kernel for StridedSpeculation<WIDTH, STEP> {
    #[inline(never)]
    fn run(&self, table: &Table, state: u32, input: &[u8]) -> u32 {
        if input.len() < GROUP || super::Level::current() == super::Level::Portable {
            return self.bytewise.run(table, state, input);
        }
        let mut effort: Effort = self.bytewise.effort();
        let mut packed: [u8; BLOCK] = [0; BLOCK];
        in_blocks(state, input, |state, block| {
            let (block, tail): (&[u8], &[u8]) = block.split_at(block.len() / STEP * STEP);
            let packed: &mut [u8] = &mut packed[..block.len()];
            let state: u32 = match dispatch(Pack { stride: &self.stride, block, packed }) {
                Some(true) => {
                    let steps: (&[[u8; STEP]], &[u8]) = (packed.as_chunks().0, self.stride.cells);
                    self.bytewise.run_block(table, &mut effort, state, block, steps, offset)
                }
                _ => self.bytewise.run(table, state, block),
            };
            table.run(state, tail)
        })
    }
}

/// Packs a block of whole steps, unless it is shorter than a group.
struct Pack<'a, const STEP: usize> {
    stride: &'a Stride<STEP>,
    block: &'a [u8],
    packed: &'a mut [u8],
}

impl<const STEP: usize> Job for Pack<'_, STEP> {
    type Output = bool;

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> bool {
        let Some(last) = self.block.len().checked_sub(GROUP) else { return false };
        for start in (0..self.block.len()).step_by(GROUP) {
            // The last group overlaps the one before, to end with the block.
            let start: usize = start.min(last);
            let packed: Option<&mut Packed> =
                self.packed.get_mut(start..).and_then(<[u8]>::first_chunk_mut);
            let (Some(group), Some(packed)) = (self.block[start..].first_chunk(), packed) else {
                return false;
            };
            self.stride.pack(simd, group, u16::MAX, packed);
        }
        true
    }
}
