//! Ways to run a DFA over bytes. The macro picks and nests them by the automaton's shape.
//!
//! Each gives the answer of [`Table::run`]. Safe code can hand a kernel any table, so a wrong table
//! may give a wrong answer but never a read out of bounds.

mod ascii;
mod cpu;
mod fixed;
mod pairs;
mod shift;
mod shuffle;
mod sieve;
mod simd;
mod skip;
mod speculation;
mod stride;
mod top_bits;
mod utf8;

use crate::table::{DEAD, Table, number};

pub use ascii::Ascii;
pub use cpu::Level;
pub use fixed::Fixed;
pub use pairs::Pairs;
pub use shift::Shift;
pub use shuffle::Shuffle;
pub use sieve::{Probe, Sieve};
pub use skip::{Region, Regions, Skip};
pub use speculation::{Speculation, StridedSpeculation};
pub use stride::{Row, Stride};
pub(crate) use top_bits::top_two_bits;
pub use utf8::Utf8;

/// A way to run a DFA over bytes.
pub trait Kernel: Sync + 'static {
    /// The state after `input`.
    fn run(&self, table: &Table, state: u32, input: &[u8]) -> u32;

    /// A state with the verdict on the whole of `input`, whose length the table admits.
    #[inline(always)]
    fn judge(&self, table: &Table, input: &[u8]) -> u32 {
        self.run(table, table.start(), input)
    }

    /// Whether an input that begins with `head` dies there. It stops at the byte that does it.
    #[inline(always)]
    fn dies_on(&self, table: &Table, head: &[u8; PROBE]) -> bool {
        table.run(table.start(), head) == DEAD
    }

    /// The state after `input` from each state, if that costs no more than from one.
    fn run_from_all(&self, _table: &Table, _input: &[u8]) -> Option<[u8; 16]> {
        None
    }
}

/// One table look-up a byte: the least code, and it fits any automaton.
pub struct Serial;

impl Kernel for Serial {
    #[inline(always)]
    fn run(&self, table: &Table, state: u32, input: &[u8]) -> u32 {
        table.run(state, input)
    }
}

/// One small copy of the table's loop, for all the kernels that have a few bytes left over. The
/// table must have a column for every byte.
#[inline(never)]
fn run_out_of_line(table: &Table, mut state: u32, input: &[u8]) -> u32 {
    for &byte in input {
        state = step(table, state, byte);
        if state == DEAD {
            break;
        }
    }
    state
}

/// [`Table::next`] for a table that has a column for every byte, in less code where the table is
/// not known at compile time.
#[inline(always)]
fn step(table: &Table, state: u32, byte: u8) -> u32 {
    let index =
        usize::from(table.classes[usize::from(byte)]) * table.height as usize + state as usize;
    let next = match table.cells.width {
        1 => look_up::<1>(table.cells.bytes, index),
        2 => look_up::<2>(table.cells.bytes, index),
        _ => look_up::<4>(table.cells.bytes, index),
    };
    next.map_or(DEAD, |next| next as u32)
}

/// The cell at `index`. Giving up on a bad index costs a branch that is never taken, where a
/// default value would cost more instructions.
#[inline(always)]
fn look_up<const WIDTH: usize>(cells: &[u8], index: usize) -> Option<usize> {
    cells.as_chunks::<WIDTH>().0.get(index).map(|bytes| number(bytes) as usize)
}

/// Runs short inputs inline, where a call and a look at the CPU would cost more than they save.
pub struct ByLength<Short, Long> {
    /// For inputs under `LONG` bytes.
    pub short: Short,
    /// For the rest.
    pub long: Long,
}

const LONG: usize = 96;

/// The bytes of a long input that are tried first, since most bad input is bad at once.
const PROBE: usize = 8;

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
    fn judge(&self, table: &Table, input: &[u8]) -> u32 {
        // The probe's work is thrown away, so that nothing waits for it.
        if input.len() >= LONG
            && input.first_chunk().is_some_and(|head| self.short.dies_on(table, head))
        {
            return DEAD;
        }
        self.run(table, table.start(), input)
    }

    fn run_from_all(&self, table: &Table, input: &[u8]) -> Option<[u8; 16]> {
        self.long.run_from_all(table, input)
    }
}
