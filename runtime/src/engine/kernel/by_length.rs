//! Choosing between two kernels by the length of the input.

use super::interface::Kernel;
use crate::data::table::{DEAD, Table};

/// Runs short inputs inline, where a call and a look at the CPU would cost more than they save.
pub struct ByLength<Short, Long> {
    /// For inputs under `LONG` bytes.
    pub short: Short,
    /// For the rest.
    pub long: Long,
}

const LONG: usize = 96;

impl<Short: Kernel, Long: Kernel> Kernel for ByLength<Short, Long> {
    #[inline(always)]
    fn run(&self, table: &Table, state: u32, input: &[u8]) -> u32 {
        if input.len() < LONG {
            self.short.run(table, state, input)
        } else {
            self.long.run(table, state, input)
        }
    }

    #[inline(always)]
    fn run_whole(&self, table: &Table, input: &[u8]) -> u32 {
        // The work on the head is thrown away, so that nothing waits for it.
        if input.len() >= LONG
            && input.first_chunk().is_some_and(|head| self.short.rejects_head(table, head))
        {
            return DEAD;
        }
        self.run(table, table.start(), input)
    }

    fn run_from_all(&self, table: &Table, input: &[u8]) -> Option<[u8; 16]> {
        self.long.run_from_all(table, input)
    }
}
