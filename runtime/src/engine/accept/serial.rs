//! The plain loop, and the single steps that other kernels take with it.

use super::interface::Kernel;
use crate::data::cells::number;
use crate::data::table::{DEAD, Table};

/// One table look-up a byte: the least code, and it fits any automaton.
pub struct Serial;

impl Kernel for Serial {
    #[inline(always)]
    fn run_nested(&self, table: &Table, state: u32, input: &[u8]) -> u32 {
        run_out_of_line(table, state, input)
    }

    #[inline(always)]
    fn run(&self, table: &Table, state: u32, input: &[u8]) -> u32 {
        match (table.decoder, table.cells.width) {
            (None, 2) => by_columns::<2>(table, state, input).unwrap_or(DEAD),
            (None, _) => table.run(state, input),
            (Some(_), _) => match by_characters(table, state, input) {
                (DEAD, _) => DEAD,
                (state, []) => state,
                (state, rest) => run_out_of_line_with_decoder(table, state, rest),
            },
        }
    }

    #[inline(always)]
    fn run_whole(&self, table: &Table, input: &[u8]) -> u32 {
        if table.decoder.is_none() {
            return self.run(table, table.start(), input);
        }
        match by_characters(table, table.start(), input) {
            (state, []) => state,
            _ => DEAD,
        }
    }
}

/// The loop of a table with a decoder. It leaves the rest of the input from a character that it
/// cannot read whole.
#[cfg_attr(not(unoptimised), inline(always))]
fn by_characters<'a>(table: &Table, mut state: u32, input: &'a [u8]) -> (u32, &'a [u8]) {
    if table.is_inside_symbol(state) {
        return (state, input);
    }
    let mut offset = 0;
    loop {
        match table.advance(state, input, offset) {
            (_, after) if after == offset => {
                return (state, input.get(offset..).unwrap_or_default());
            }
            (DEAD, _) => return (DEAD, &[]),
            step => (state, offset) = step,
        }
    }
}

/// One copy of [`Table::run`], for a chunk that begins or ends inside a character.
#[inline(never)]
pub(super) fn run_out_of_line_with_decoder(table: &Table, state: u32, input: &[u8]) -> u32 {
    table.run(state, input)
}

/// A large table's loop, in which each load waits for nothing but the one before.
#[inline(always)]
fn by_columns<const WIDTH: usize>(table: &Table, mut state: u32, input: &[u8]) -> Option<u32> {
    let cells = table.cells.bytes.as_chunks::<WIDTH>().0;
    for &byte in input {
        let start =
            usize::from(table.classes[usize::from(byte)]).wrapping_mul(table.height as usize);
        state = number(cells.get(start..)?.get(state as usize)?);
        if state == DEAD {
            break;
        }
    }
    Some(state)
}

/// One small copy of the table's loop, for all the kernels that have a few bytes left over. The
/// table must have a column for every byte.
#[inline(never)]
pub(super) fn run_out_of_line(table: &Table, mut state: u32, input: &[u8]) -> u32 {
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
pub(super) fn step(table: &Table, state: u32, byte: u8) -> u32 {
    let index = table.index(state, table.classes[usize::from(byte)].into());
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
pub(super) fn look_up<const WIDTH: usize>(cells: &[u8], index: usize) -> Option<usize> {
    cells.as_chunks::<WIDTH>().0.get(index).map(|bytes| number(bytes) as usize)
}
