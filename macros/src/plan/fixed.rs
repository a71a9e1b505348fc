//! Recognising a language of one length whose positions are independent.

use super::table::Table;
use crate::ids::TableState;

/// Under this many bytes the table is as quick, and over the other the code grows too much.
const MIN_LEN: usize = 8;
const MAX_LEN: usize = 128;
const MAX_RANGES: usize = 5;

/// The bytes that each position allows, in *windows* of 8 or 16 positions that are tested at once.
pub struct Fixed {
    /// For each window and range, the first and the last byte at each position.
    pub windows: Vec<Vec<Vec<(u8, u8)>>>,
}

impl Fixed {
    pub fn new(table: &Table) -> Option<Self> {
        // Such a DFA is a chain, in which each state has one live target.
        let len = table.state_count() - 1;
        let is_chain =
            table.shortest == len && table.longest == Some(len) && table.height == len + 2;
        if !is_chain || !(MIN_LEN..=MAX_LEN).contains(&len) {
            return None;
        }
        let positions: Vec<_> =
            table.states().take(len).map(|state| live_ranges(table, state)).collect();
        let ranges = positions.iter().map(Vec::len).max().filter(|&ranges| ranges <= MAX_RANGES)?;
        let width = if len < 16 { 8 } else { 16 };
        let window = |start: usize| {
            // The last window overlaps the one before, so as not to pass the end.
            let positions = &positions[start.min(len - width)..][..width];
            // A position with fewer ranges repeats its last.
            (0..ranges)
                .map(|range| positions.iter().map(|own| own[range.min(own.len() - 1)]).collect())
                .collect()
        };
        Some(Self { windows: (0..len).step_by(width).map(window).collect() })
    }
}

fn live_ranges(table: &Table, state: TableState) -> Vec<(u8, u8)> {
    let mut ranges = Vec::new();
    for byte in (0..=u8::MAX).filter(|&byte| table.next(state, byte) != TableState::DEAD) {
        match ranges.last_mut() {
            Some((_, last)) if *last + 1 == byte => *last = byte,
            _ => ranges.push((byte, byte)),
        }
    }
    ranges
}
