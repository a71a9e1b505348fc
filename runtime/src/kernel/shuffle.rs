//! Up to 16 states: a column is one vector, and a byte shuffle composes two columns.

use super::Kernel;
use super::simd::{Job, Simd, dispatch};
use super::stride::{GROUP, Packed, Stride, offset};
use crate::table::{DEAD, Table};

const IDENTITY: [u8; 16] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

/// Runs `STEP` bytes a shuffle.
pub struct Shuffle<const STEP: usize, Fallback> {
    /// The columns. A shorter column is read together with what follows it, which no state selects,
    /// so the last one is padded to 16 bytes.
    pub stride: Stride<STEP>,
    /// For the bytes after the last whole group, and for a CPU with no vectors.
    pub fallback: Fallback,
}

impl<const STEP: usize, Fallback: Kernel> Kernel for Shuffle<STEP, Fallback> {
    #[inline(never)]
    fn run(&self, table: &Table, state: u32, input: &[u8]) -> u32 {
        let (groups, tail): (&[[u8; GROUP]], &[u8]) = input.as_chunks();
        match dispatch(Compose { stride: &self.stride, groups, states: &[state as u8; 16] }) {
            Some([end, ..]) if u32::from(end) == DEAD => DEAD,
            Some([end, ..]) => self.fallback.run(table, end.into(), tail),
            None => self.fallback.run(table, state, input),
        }
    }

    fn run_from_all(&self, table: &Table, input: &[u8]) -> Option<[u8; 16]> {
        let (groups, tail): (&[[u8; GROUP]], &[u8]) = input.as_chunks();
        let states: [u8; 16] =
            IDENTITY.map(|state| if u32::from(state) < table.height { state } else { 0 });
        let ends: [u8; 16] = dispatch(Compose { stride: &self.stride, groups, states: &states })?;
        Some(ends.map(|end| table.run(end.into(), tail) as u8))
    }
}

/// Runs 16 states at once over whole groups.
struct Compose<'a, const STEP: usize> {
    stride: &'a Stride<STEP>,
    groups: &'a [[u8; GROUP]],
    states: &'a [u8; 16],
}

impl<const STEP: usize> Job for Compose<'_, STEP> {
    type Output = [u8; 16];

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> [u8; 16] {
        let Self { stride, groups, states } = self;
        let Some(last_column) = stride.cells.len().checked_sub(16) else { return *states };
        let limit: u16 = u16::try_from(last_column).unwrap_or(u16::MAX);
        let mut states: S::Column = simd.column(states);

        // Each turn packs one group and runs the one before, so that the two overlap in the CPU.
        let mut buffers: [Packed; 2] = [[0; GROUP]; 2];
        for turn in 0..=groups.len() {
            if let Some(group) = groups.get(turn) {
                stride.pack(simd, group, limit, &mut buffers[turn % 2]);
            }
            if turn == 0 {
                continue;
            }
            for steps in buffers[(turn + 1) % 2].as_chunks::<STEP>().0.as_chunks::<4>().0 {
                let mut columns: [S::Column; 4] = [states; 4];
                for (column, step) in columns.iter_mut().zip(steps) {
                    // SAFETY: `pack` wrote no offset over `limit`, and 16 bytes follow that one.
                    *column =
                        simd.column(unsafe { &*stride.cells.as_ptr().add(offset(step)).cast() });
                }
                // Composing as a tree leaves one shuffle in four waiting for the state.
                let [a, b, c, d] = columns;
                states = simd.compose(states, simd.compose(simd.compose(a, b), simd.compose(c, d)));
            }
            if simd.is_all_zero(states) {
                break;
            }
        }
        simd.states(states)
    }
}
