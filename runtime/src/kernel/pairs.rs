//! Up to 256 states and few classes: two bytes a look-up, for short inputs.
//!
//! A short input's time goes in waiting for one load after another, and this halves the loads
//! that wait. It needs no vectors, so it is inlined with no look at the CPU.

use super::Kernel;
use crate::table::{DEAD, Table, number};

/// Runs two bytes a look-up.
pub struct Pairs {
    /// What each byte adds to the start of a pair's column when it comes first.
    pub firsts: &'static [[u8; 2]; 256],
    /// The same when it comes second.
    pub seconds: &'static [[u8; 2]; 256],
    /// The columns of the pairs, a byte a cell.
    pub cells: &'static [u8],
}

impl Kernel for Pairs {
    #[inline(always)]
    fn run(&self, table: &Table, state: u32, input: &[u8]) -> u32 {
        let Some(&first) = input.first() else { return state };
        // A branch on whether the length is odd would be mispredicted half the time.
        let is_odd: bool = input.len() % 2 == 1;
        let mut state: u32 =
            core::hint::select_unpredictable(is_odd, table.next(state, first), state);
        for &[first, second] in input.as_rchunks().1 {
            let column: u32 = number(&self.firsts[usize::from(first)])
                + number(&self.seconds[usize::from(second)]);
            // Slicing first keeps the addition out of the chain of loads.
            match self.cells.get(column as usize..).and_then(|column| column.get(state as usize)) {
                None | Some(0) => return DEAD,
                Some(&next) => state = next.into(),
            }
        }
        state
    }
}
