//! The one place that picks kernels, by the shape of the automaton.

use super::{Fixed, Regions, Speculation, Stride, Table};
use crate::automata::Dfa;

/// The states, the dead one included, that fit a shift column and a shuffle vector.
const SHIFT_STATES: usize = 10;
const SHUFFLE_STATES: usize = 16;
/// An automaton that accepts nothing longer than this has no use for a kernel for long inputs.
const SHORT_INPUT: usize = 128;
/// The bytes of composed columns that any automaton may have, and that a large one may.
const SMALL_STRIDE_BYTES: usize = 6 << 10;
const LARGE_STRIDE_BYTES: usize = 64 << 10;

/// Each is the runtime's type of the same name.
pub enum Kernel {
    Serial,
    /// With the column of each byte.
    Shift(Vec<u64>),
    Pairs(Stride),
    Fixed(Fixed),
    Shuffle(Stride, Box<Kernel>),
    Speculation(Speculation),
    StridedSpeculation(Stride, Speculation),
    Skip(Regions, Box<Kernel>),
    Utf8(Table, Box<Kernel>),
    ByLength {
        short: Box<Kernel>,
        long: Box<Kernel>,
    },
}

pub fn kernel(table: &Table, dfa: &Dfa) -> Kernel {
    if let Some(fixed) = Fixed::new(table) {
        return Kernel::Fixed(fixed);
    }
    let short: Kernel = for_short_input(table);
    if table.longest.is_some_and(|longest| longest <= SHORT_INPUT) {
        return short;
    }
    // Validating apart costs a second pass. That pays unless the whole fits a shuffle and the
    // smaller table would take no longer a stride.
    let has_inner_states: bool = table.height > table.verdicts.len();
    let takes_four =
        |table: &Table| -> bool { Stride::new(table, &[4], stride_bytes(table)).is_some() };
    let long: Kernel = match has_inner_states.then(|| table.for_valid_utf8(dfa)).flatten() {
        Some(valid) if table.height > SHUFFLE_STATES || takes_four(&valid) => {
            let inner: Kernel = for_long_input(&valid);
            Kernel::Utf8(valid, Box::new(inner))
        }
        _ => for_long_input(table),
    };
    Kernel::ByLength { short: Box::new(short), long: Box::new(long) }
}

fn for_short_input(table: &Table) -> Kernel {
    if table.height <= SHIFT_STATES {
        return Kernel::Shift(shift_columns(table));
    }
    let pairs: Option<Stride> =
        (table.width() == 1).then(|| Stride::new(table, &[2], stride_bytes(table))).flatten();
    pairs.map_or(Kernel::Serial, Kernel::Pairs)
}

fn for_long_input(table: &Table) -> Kernel {
    match Regions::new(table) {
        Some(regions) if regions.is_complete => {
            Kernel::Skip(regions, Box::new(for_short_input(table)))
        }
        Some(regions) => Kernel::Skip(regions, Box::new(for_every_byte(table))),
        None => for_every_byte(table),
    }
}

fn for_every_byte(table: &Table) -> Kernel {
    match Stride::new(table, &[4, 2], stride_bytes(table)) {
        Some(stride) if table.height <= SHUFFLE_STATES => {
            Kernel::Shuffle(stride, Box::new(for_short_input(table)))
        }
        Some(stride) => Kernel::StridedSpeculation(stride, Speculation::new(table)),
        None if table.height <= SHIFT_STATES => for_short_input(table),
        None => Kernel::Speculation(Speculation::new(table)),
    }
}

fn stride_bytes(table: &Table) -> usize {
    (16 * table.cells.len() * table.width()).clamp(SMALL_STRIDE_BYTES, LARGE_STRIDE_BYTES)
}

fn shift_columns(table: &Table) -> Vec<u64> {
    const FIELD_BITS: u64 = 6;
    let packed = |column: usize| -> u64 {
        table
            .column(column)
            .iter()
            .rev()
            .fold(0, |word, &next| word << FIELD_BITS | (u64::from(next) * FIELD_BITS))
    };
    let columns: Vec<u64> = (0..table.columns()).map(packed).collect();
    table.classes.iter().map(|&class| columns[usize::from(class)]).collect()
}
