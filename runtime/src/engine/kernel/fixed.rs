//! Languages of one length whose positions are independent, such as UUIDs: no state is needed.

use super::interface::Kernel;
use crate::data::table::{DEAD, Table};

/// Tests `WINDOWS` windows of `WIDTH` bytes, each byte against `RANGES` ranges.
pub struct Fixed<const WIDTH: usize, const WINDOWS: usize, const RANGES: usize> {
    /// The first byte of each range, at each position. The last window ends with the input, so it
    /// may overlap the one before.
    pub firsts: [[[u8; WIDTH]; RANGES]; WINDOWS],
    /// How far each range reaches past its first byte.
    pub reaches: [[[u8; WIDTH]; RANGES]; WINDOWS],
}

impl<const WIDTH: usize, const WINDOWS: usize, const RANGES: usize> Kernel
    for Fixed<WIDTH, WINDOWS, RANGES>
{
    #[inline(always)]
    fn run(&self, table: &Table, state: u32, input: &[u8]) -> u32 {
        let is_whole = state == table.start() && table.admits_length(input.len());
        if is_whole { self.run_whole(table, input) } else { table.run(state, input) }
    }

    // Whole-array steps, which the compiler turns into the vectors that the target always has.
    #[inline(always)]
    fn run_whole(&self, table: &Table, input: &[u8]) -> u32 {
        let mut worst = [0; WIDTH];
        for window in 0..WINDOWS {
            let rest = input.get(window * WIDTH..).unwrap_or_default();
            let Some(bytes) = rest.first_chunk::<WIDTH>().or(input.last_chunk()) else {
                return DEAD;
            };
            let mut misses = [u8::MAX; WIDTH];
            for (firsts, reaches) in self.firsts[window].iter().zip(&self.reaches[window]) {
                for at in 0..WIDTH {
                    misses[at] = misses[at]
                        .min(bytes[at].wrapping_sub(firsts[at]).saturating_sub(reaches[at]));
                }
            }
            for at in 0..WIDTH {
                worst[at] |= misses[at];
            }
        }
        if worst == [0; WIDTH] { table.state_count } else { DEAD }
    }
}
