//! The one place that picks kernels, by the shape of the automaton.

use super::{Fixed, Regions, Sieve, Speculation, Stride, Table, between};
use crate::automata::Dfa;

/// The states, the dead one included, that fit a shift column and a shuffle vector.
const SHIFT_STATES: usize = 10;
const SHUFFLE_STATES: usize = 16;
/// An automaton that accepts nothing longer than this has no use for a kernel for long inputs.
const SHORT_INPUT: usize = 128;
/// The bytes of composed columns that any automaton may have, and that a large one may.
const SMALL_STRIDE_BYTES: usize = 6 << 10;
const LARGE_STRIDE_BYTES: usize = 64 << 10;
/// Shared columns are for automata too large for those, and only the few that input uses are hot.
const SHARED_STRIDE_GROWTH: usize = 12;
/// Past this, the hot ones no longer fit the first-level cache, and the gain is gone.
const SHARED_STRIDE_BYTES: usize = 128 << 10;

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
    Sieve(Sieve, Box<Kernel>),
    Ascii(Table, Box<Kernel>),
    Utf8(Table, Box<Kernel>),
    ByLength {
        short: Box<Kernel>,
        long: Box<Kernel>,
    },
}

pub fn kernel(table: &Table, dfa: &Dfa) -> Kernel {
    if table.decoder.is_some() {
        return by_length(ascii_first(table).unwrap_or(Kernel::Serial), Kernel::Serial);
    }
    if let Some(fixed) = Fixed::new(table) {
        return Kernel::Fixed(fixed);
    }
    let is_always_short = table.longest.is_some_and(|longest| longest <= SHORT_INPUT);
    let has_inner_states = table.height > table.verdicts.len();
    // Validating apart costs a second pass. That pays unless the whole fits a shuffle and the
    // smaller table would take no longer a stride.
    let valid = (has_inner_states && !is_always_short)
        .then(|| between::for_valid_utf8(table, dfa))
        .flatten()
        .filter(|valid| {
            table.height > SHUFFLE_STATES || Stride::new(valid, &[4], stride_bytes(valid)).is_some()
        });

    let short = match for_short_input(table) {
        // Beside the tables for valid UTF-8, pairs of every byte would take too much room.
        pairs @ Kernel::Pairs(_) if valid.is_some() => ascii_first(table).unwrap_or(pairs),
        Kernel::Serial => has_inner_states
            .then(|| ascii_first(table))
            .flatten()
            .or_else(|| shared_stride(table).map(Kernel::Pairs))
            .unwrap_or(Kernel::Serial),
        short => short,
    };
    match valid {
        _ if is_always_short && !matches!(short, Kernel::Ascii(..)) => short,
        _ if is_always_short => by_length(short, Kernel::Serial),
        Some(valid) => {
            let inner = for_long_input(&valid);
            by_length(short, Kernel::Utf8(valid, Box::new(inner)))
        }
        None => by_length(short, for_long_input(table)),
    }
}

fn by_length(short: Kernel, long: Kernel) -> Kernel {
    Kernel::ByLength { short: Box::new(short), long: Box::new(long) }
}

/// A quick kernel for the ASCII columns alone, if there is one and the start lives on ASCII.
fn ascii_first(table: &Table) -> Option<Kernel> {
    if table.state_count() > usize::from(u8::MAX) || (0..0x80).all(|byte| table.next(1, byte) == 0)
    {
        return None;
    }
    let ascii = between::for_ascii(table);
    let inner = match for_short_input(&ascii) {
        Kernel::Serial => Kernel::Pairs(shared_stride(&ascii)?),
        inner => inner,
    };
    Some(Kernel::Ascii(ascii, Box::new(inner)))
}

fn for_short_input(table: &Table) -> Kernel {
    if table.height <= SHIFT_STATES {
        return Kernel::Shift(shift_columns(table));
    }
    Stride::new(table, &[2], stride_bytes(table)).map_or(Kernel::Serial, Kernel::Pairs)
}

fn for_long_input(table: &Table) -> Kernel {
    let bulk = match Regions::new(table) {
        Some(regions) if regions.is_complete => {
            return Kernel::Skip(regions, Box::new(for_short_input(table)));
        }
        Some(regions) => Kernel::Skip(regions, Box::new(for_every_byte(table))),
        None => for_every_byte(table),
    };
    match Sieve::new(table) {
        Some(sieve) => Kernel::Sieve(sieve, Box::new(bulk)),
        None => bulk,
    }
}

fn for_every_byte(table: &Table) -> Kernel {
    match Stride::new(table, &[4, 2], stride_bytes(table)) {
        Some(stride) if table.height <= SHUFFLE_STATES => {
            Kernel::Shuffle(stride, Box::new(for_short_input(table)))
        }
        Some(stride) => Kernel::StridedSpeculation(stride, Speculation::new(table)),
        None if table.height <= SHIFT_STATES => for_short_input(table),
        None => match shared_stride(table) {
            Some(stride) => Kernel::StridedSpeculation(stride, Speculation::new(table)),
            None => Kernel::Speculation(Speculation::new(table)),
        },
    }
}

fn shared_stride(table: &Table) -> Option<Stride> {
    let most_cells =
        (SHARED_STRIDE_GROWTH * table.cells.len()).min(SHARED_STRIDE_BYTES / table.width());
    Stride::with_shared_columns(table, most_cells)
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
