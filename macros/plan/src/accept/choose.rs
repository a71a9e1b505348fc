//! The one place that picks kernels, by the shape of the automaton.
//!
//! Each function is a decision table: its cases are tried from the top, and the first that fits
//! wins. A constructor such as `Regions::new` gives `None` if its kernel does not fit.

use automata::Dfa;
use automata::ids::TableState;
use automata::limits::{self, Budget};

use super::bit_parallel::{Program, TableCost};
use super::kernel::Kernel;
use super::prefilter::Prefilter;
use super::regions::Regions;
use super::speculation::Speculation;
use super::stride::{SHUFFLE_STATES, Stride};
use super::valid_utf8::ValidUtf8;
use super::{head, reduced, shift};
use crate::table::Table;

/// An automaton that accepts nothing longer than this has no use for a kernel for long inputs.
const SHORT_INPUT: usize = 128;
/// The fewest bytes that repay a call to a prefilter, to a kernel that shuffles, to one that decodes,
/// and to any other.
const FILTERED_INPUT: usize = 40;
const SHUFFLED_INPUT: usize = 160;
const DECODED_INPUT: usize = 256;
const LONG_INPUT: usize = 96;
/// The instructions in whose time a plain table takes one byte.
const SERIAL_COST: usize = 12;
/// A stride's columns may take this many times the room of the table, within the next two bounds.
const STRIDE_GROWTH: usize = 16;
const SMALL_STRIDE_BYTES: usize = 6 << 10;
const LARGE_STRIDE_BYTES: usize = 64 << 10;
/// Shared columns are for automata too large for those, and only the few that input uses are hot.
const SHARED_STRIDE_GROWTH: usize = 12;
/// Past this, the hot ones no longer fit the first-level cache, and the gain is gone.
const SHARED_STRIDE_BYTES: usize = 128 << 10;

/// [`kernel`], behind a bit-parallel program if one costs less on short input.
pub fn choose(table: &Table, dfa: &Dfa, budget: &mut Budget) -> Kernel {
    let rest = kernel(table, dfa);
    let steps = limits::cost::program(table.cells.len());
    if budget.optional(|spare| spare.spend(1, steps)).is_none() {
        return rest;
    }
    let long = if let Kernel::ByLength { long, .. } = &rest { long } else { &rest };
    let valid = if let Kernel::Utf8(valid, _) = long { Some(&valid.table) } else { None };
    match Program::new(table, dfa, valid, &cost(&rest)) {
        Some(program) => Kernel::BitParallel(program, Box::new(rest)),
        None => rest,
    }
}

/// In the instructions of `bit_parallel::cost`.
fn cost(kernel: &Kernel) -> TableCost {
    let always = |per_byte| TableCost {
        per_byte,
        threshold: usize::MAX,
        per_block: 64 * per_byte,
        is_filtered: false,
    };
    let in_bulk = |per_block| TableCost { per_block, ..always(SERIAL_COST) };
    match kernel {
        Kernel::Serial | Kernel::Characters(_) => always(SERIAL_COST),
        Kernel::Shift(_) => always(4),
        Kernel::Pairs(_) => always(5),
        Kernel::Shuffle(stride, _) => in_bulk(400 / stride.step),
        Kernel::Speculation(_) => in_bulk(500),
        // Its lanes pay only on longer input than most that a program gets.
        Kernel::StridedSpeculation(.., fallback) => cost(fallback),
        Kernel::Skip(regions, _) if regions.is_complete => in_bulk(16),
        Kernel::Prefilter(_, bulk) => TableCost { is_filtered: true, ..cost(bulk) },
        Kernel::Skip(_, inner)
        | Kernel::Ascii(_, inner, _)
        | Kernel::Utf8(_, inner)
        | Kernel::Decode(.., inner)
        | Kernel::BitParallel(_, inner) => cost(inner),
        Kernel::ByLength { threshold, short, long, .. } => {
            TableCost { per_byte: cost(short).per_byte, threshold: *threshold, ..cost(long) }
        }
    }
}

/// | The automaton | Short input | Long input |
/// |---|---|---|
/// | accepts only short strings | [`for_short_input`] | serial if that chose `Ascii`, else its choice |
/// | treats all non-ASCII characters alike | [`for_short_input`], with `Ascii` preferred to `Pairs` | `Utf8` |
/// | reads characters through a decoder | [`for_short_input`] | `Decode` if it fits, else the same |
/// | is any other | [`for_short_input`] | [`for_long_input`] |
fn kernel(table: &Table, dfa: &Dfa) -> Kernel {
    if table.longest.is_some_and(|longest| longest <= SHORT_INPUT) {
        match for_short_input(table) {
            ascii @ Kernel::Ascii(..) if table.decoder.is_none() => {
                by_length(table, ascii, Kernel::Serial)
            }
            short => short,
        }
    } else if let Some(valid) = table_for_valid_utf8(table, dfa) {
        let short = match for_short_input(table) {
            // Beside the tables for valid UTF-8, pairs of every byte would take too much room.
            pairs @ Kernel::Pairs(_) if valid.renumbering.is_none() => {
                ascii_first(table).unwrap_or(pairs)
            }
            short => short,
        };
        let inner = match for_long_input(&valid.table) {
            // One run then takes nearly all the input, and the rest is not worth a third table.
            Kernel::Skip(regions, _)
                if regions.is_complete && regions.regions.iter().all(|it| it.memory == 0) =>
            {
                Kernel::Skip(regions, Box::new(Kernel::Serial))
            }
            inner => inner,
        };
        by_length(table, short, Kernel::Utf8(valid, Box::new(inner)))
    } else if let Some(trie) = &table.decoder {
        let long = match (trie.blocks(), reduced::for_atoms(table)) {
            (Some(blocks), Some(smaller)) => {
                let inner = for_long_input(&smaller);
                Kernel::Decode(blocks, smaller, Box::new(inner))
            }
            _ => return for_short_input(table),
        };
        by_length(table, for_short_input(table), long)
    } else {
        by_length(table, for_short_input(table), for_long_input(table))
    }
}

/// A kernel that costs nothing to start.
fn for_short_input(table: &Table) -> Kernel {
    if table.decoder.is_some() {
        return ascii_first(table).unwrap_or_else(|| one_at_a_time(table));
    }
    // A few states inside characters mean a few letters with accents, which input is likely to have.
    let is_mostly_inside_characters = table.height > 3 * table.verdicts.len();
    let shared_pairs = || shared_stride(table).map(Kernel::Pairs);
    let ascii = || table.has_states_inside_characters().then(|| ascii_first(table)).flatten();
    if let Some(kernel) = shift_or_pairs(table) {
        kernel
    } else if is_mostly_inside_characters {
        ascii().or_else(shared_pairs).unwrap_or(Kernel::Serial)
    } else {
        shared_pairs().or_else(ascii).unwrap_or(Kernel::Serial)
    }
}

/// A kernel that passes over as much of the input as it can.
fn for_long_input(table: &Table) -> Kernel {
    let bulk = match Regions::new(table) {
        // Skipping leaves so few bytes that they need no large tables.
        Some(regions) if regions.is_complete => return Kernel::Skip(regions, fallback(table)),
        Some(regions) => Kernel::Skip(regions, Box::new(for_every_byte(table))),
        None => for_every_byte(table),
    };
    match Prefilter::new(table) {
        Some(prefilter) => Kernel::Prefilter(prefilter, Box::new(bulk)),
        None => bulk,
    }
}

/// A kernel for long input that has to be read in full.
fn for_every_byte(table: &Table) -> Kernel {
    if let Some(stride) = stride(table, &[4, 2]) {
        if table.height <= SHUFFLE_STATES {
            Kernel::Shuffle(stride, fallback(table))
        } else {
            Kernel::StridedSpeculation(stride, Speculation::new(table), fallback(table))
        }
    } else if table.height <= shift::MAX_STATES {
        Kernel::Shift(shift::columns(table))
    } else if let Some(stride) = shared_stride(table) {
        let fallback = Box::new(Kernel::Pairs(stride.clone()));
        Kernel::StridedSpeculation(stride, Speculation::new(table), fallback)
    } else {
        Kernel::Speculation(Speculation::new(table))
    }
}

/// A small kernel for the bytes that a vector kernel leaves.
fn fallback(table: &Table) -> Box<Kernel> {
    Box::new(shift_or_pairs(table).unwrap_or(Kernel::Serial))
}

fn shift_or_pairs(table: &Table) -> Option<Kernel> {
    if table.height <= shift::MAX_STATES {
        Some(Kernel::Shift(shift::columns(table)))
    } else {
        stride(table, &[2]).map(Kernel::Pairs)
    }
}

/// A quick kernel for the ASCII columns alone, if there is one and an input can begin with ASCII.
fn ascii_first(table: &Table) -> Option<Kernel> {
    let can_begin = |byte| table.next(TableState::START, byte) != TableState::DEAD;
    if table.state_count() > usize::from(u8::MAX) || !(0..0x80).any(can_begin) {
        return None;
    }
    let ascii = reduced::for_ascii(table);
    let inner = shift_or_pairs(&ascii).or_else(|| shared_stride(&ascii).map(Kernel::Pairs))?;
    Some(Kernel::Ascii(ascii, Box::new(inner), Box::new(one_at_a_time(table))))
}

/// The quickest kernel that takes one symbol a look-up.
fn one_at_a_time(table: &Table) -> Kernel {
    let trie = table.decoder.as_ref().filter(|_| table.cells.len() <= usize::from(u16::MAX));
    trie.and_then(|trie| trie.blocks()).map_or(Kernel::Serial, Kernel::Characters)
}

/// The table that leaves validation to a second pass, if there is one and that pass pays.
fn table_for_valid_utf8(table: &Table, dfa: &Dfa) -> Option<ValidUtf8> {
    let valid = ValidUtf8::new(table, dfa)?;
    // If the whole table already fits a shuffle, only the longest stride is a gain.
    let pays = table.decoder.is_some()
        || table.height > SHUFFLE_STATES
        || stride(&valid.table, &[4]).is_some();
    pays.then_some(valid)
}

fn by_length(table: &Table, short: Kernel, long: Kernel) -> Kernel {
    let is_search = cost(&long).is_filtered;
    // The shift kernel steps so quickly that no other test of the head is worth its table.
    let offsets =
        if is_search || matches!(short, Kernel::Shift(_)) { None } else { head::offsets(table) };
    let threshold = match (&short, &long) {
        (_, Kernel::Prefilter(..)) => FILTERED_INPUT,
        (Kernel::Shift(_) | Kernel::Pairs(_), Kernel::Shuffle(..)) => SHUFFLED_INPUT,
        (_, Kernel::Decode(..)) => DECODED_INPUT,
        _ => LONG_INPUT,
    };
    Kernel::ByLength {
        threshold,
        tries_head: !is_search,
        offsets,
        short: Box::new(short),
        long: Box::new(long),
    }
}

/// The first of `steps` for which the columns are small enough.
fn stride(table: &Table, steps: &[usize]) -> Option<Stride> {
    let max_bytes = STRIDE_GROWTH * table.cells.len() * table.width();
    Stride::new(table, steps, max_bytes.clamp(SMALL_STRIDE_BYTES, LARGE_STRIDE_BYTES))
}

fn shared_stride(table: &Table) -> Option<Stride> {
    let max_cells = SHARED_STRIDE_GROWTH * table.cells.len();
    Stride::with_shared_columns(table, max_cells.min(SHARED_STRIDE_BYTES / table.width()))
}
