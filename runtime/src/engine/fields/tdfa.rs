//! Running a DFA with registers from its table.
//!
//! A cell has the next state in its low bits, and above them the list to carry out first. A list is
//! pairs of a target register and a source: 0 for the current offset, or one more than a register.

use crate::data::fields::{FieldTable, UNSET};

/// The marks of `input[start..end]`, which end up in the first registers.
#[inline(always)]
pub const fn run_tdfa<const REGISTERS: usize, const MARKS: usize>(
    table: &FieldTable,
    input: &[u8],
    start: usize,
    end: usize,
) -> Option<[usize; MARKS]> {
    let mut registers = [UNSET; REGISTERS];
    let is_match = run(table, input, start, end, &mut registers);
    if is_match { registers.first_chunk().copied() } else { None }
}

/// Whether the span matches. An unoptimised build has one copy of this for all records.
#[cfg_attr(not(unoptimised), inline(always))]
const fn run(
    table: &FieldTable,
    input: &[u8],
    start: usize,
    end: usize,
    registers: &mut [usize],
) -> bool {
    if end > input.len() {
        return false;
    }
    let ends = table.ends_in(input, start, end);
    let state_bits = (table.height | 1).ilog2() % 31 + 1;
    let (mut state, mut offset) = (ends.state, start);
    while offset < end && state != 0 {
        let (class, len) = table.classes.at(input, offset);
        let cell = table.cell(state, class);
        state = cell & !(u32::MAX << state_bits);
        if cell != state {
            assign(table, cell >> state_bits, registers, offset);
        }
        offset += len;
    }
    let Some(list) = table.exit(state, ends.exit_column) else { return false };
    assign(table, list, registers, end);
    true
}

#[inline(always)]
const fn assign(table: &FieldTable, list: u32, registers: &mut [usize], offset: usize) {
    let mut list = table.list(list);
    while list.end - list.start >= 2 {
        let target = table.lists.get(list.start) as usize;
        let source = (table.lists.get(list.start + 1) as usize).wrapping_sub(1);
        if target < registers.len() {
            registers[target] = if source < registers.len() { registers[source] } else { offset };
        }
        list.start += 2;
    }
}
