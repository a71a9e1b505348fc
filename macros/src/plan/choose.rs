//! The one place that picks kernels, by the shape of the automaton.

use super::{Fixed, Regions, Speculation, Stride, Table};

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
    Fixed(Fixed),
    Shuffle(Stride, Box<Kernel>),
    Speculation(Speculation),
    StridedSpeculation(Stride, Speculation),
    Skip(Regions, Box<Kernel>),
    ByLength {
        short: Box<Kernel>,
        long: Box<Kernel>,
    },
}

pub fn kernel(table: &Table) -> Kernel {
    if let Some(fixed) = Fixed::new(table) {
        return Kernel::Fixed(fixed);
    }
    let shift = || -> Option<Kernel> {
        (table.height <= SHIFT_STATES).then(|| Kernel::Shift(shift_columns(table)))
    };
    let short: Kernel = shift().unwrap_or(Kernel::Serial);
    if table.longest.is_some_and(|longest| longest <= SHORT_INPUT) {
        return short;
    }

    let stride_bytes: usize =
        (16 * table.cells.len() * table.width()).clamp(SMALL_STRIDE_BYTES, LARGE_STRIDE_BYTES);
    let portable =
        || -> Kernel { shift().unwrap_or_else(|| Kernel::Speculation(Speculation::new(table))) };
    let bulk: Kernel = match Stride::new(table, stride_bytes) {
        Some(stride) if table.height <= SHUFFLE_STATES => {
            Kernel::Shuffle(stride.padded(), Box::new(portable()))
        }
        Some(stride) => Kernel::StridedSpeculation(stride, Speculation::new(table)),
        None => portable(),
    };
    let long: Kernel = match Regions::new(table) {
        Some(regions) => Kernel::Skip(regions, Box::new(bulk)),
        None => bulk,
    };
    Kernel::ByLength { short: Box::new(short), long: Box::new(long) }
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
