//! Running a table at the least cost to rustc's evaluator.
//!
//! Its limit on a constant counts calls and turns of a loop, and even `len` is a call. So the functions
//! here take the [`Lengths`] that they need, call nothing, and turn once for each byte at most.

use super::cells::{Cells, cell};
use super::layout::FAN_OUT;
use super::table::{DEAD, Table};

/// The bytes in each list of a table and of its decoder.
#[derive(Clone, Copy)]
pub(crate) struct Lengths {
    cells: usize,
    classes: usize,
    /// Of the shared nodes, and of the table's own.
    branches: [usize; 2],
    leaves: [usize; 2],
}

/// The entry that the low bits of `$digit` pick in a branch or a leaf.
macro_rules! entry {
    ($trie:ident.$nodes:ident, $first_own:ident, $lengths:ident, $node:expr, $digit:expr) => {{
        let (node, digit) = ($node, $digit as usize % FAN_OUT);
        if node < $trie.$first_own {
            cell!($trie.shared.$nodes, $lengths.$nodes[0], (node as usize) << 6 | digit)
        } else {
            let index = ((node - $trie.$first_own) as usize) << 6 | digit;
            cell!($trie.own.$nodes, $lengths.$nodes[1], index)
        }
    }};
}

macro_rules! follow {
    ($table:ident, $lengths:ident, $state:expr, $column:expr) => {{
        let index = $column as u64 * $table.height as u64 + $state as u64;
        cell!($table.cells, $lengths.cells, index as usize)
    }};
}

/// Takes a byte, which `$is_inner` if its character has more. A decoder goes on from `$node`.
macro_rules! take {
    ($table:ident, $lengths:ident, $state:ident, $node:ident, $byte:expr, $is_inner:expr) => {
        match ($table.decoder, $byte as u8) {
            (Some(trie), byte @ 0x80..) if $is_inner => {
                let from = if byte >= 0xC0 { trie.root } else { $node };
                $node = entry!(trie.branches, first_own_branch, $lengths, from, byte);
            }
            (Some(trie), byte @ 0x80..) => {
                let atom = entry!(trie.leaves, first_own_leaf, $lengths, $node, byte);
                let column = cell!(trie.classes, $lengths.classes, atom as usize);
                $state = follow!($table, $lengths, $state, column);
            }
            (_, byte) => $state = follow!($table, $lengths, $state, $table.classes[byte as usize]),
        }
    };
}

impl Table {
    #[inline]
    pub(crate) const fn lengths(&self) -> Lengths {
        let [classes, branches, own_branches, leaves, own_leaves] = match self.decoder {
            Some(it) => {
                [it.classes, it.shared.branches, it.own.branches, it.shared.leaves, it.own.leaves]
            }
            None => [Cells::EMPTY; 5],
        };
        Lengths {
            cells: self.cells.bytes.len(),
            classes: classes.bytes.len(),
            branches: [branches.bytes.len(), own_branches.bytes.len()],
            leaves: [leaves.bytes.len(), own_leaves.bytes.len()],
        }
    }

    /// Whether `input` is accepted. If the table has a decoder, `input` must be valid UTF-8.
    #[inline]
    pub const fn accepts_const(&self, mut input: &[u8]) -> bool {
        let lengths = self.lengths();
        let (mut state, mut node, mut left) = (self.start(), 0, 0);
        while let ([byte, rest @ ..], 1..) = (input, state) {
            left = match (*byte, left) {
                (0xF0.., _) => 3,
                (0xE0.., _) => 2,
                (0xC0.., _) | (_, 2) => 1,
                (_, 3) => 2,
                _ => 0,
            };
            take!(self, lengths, state, node, *byte, left > 0);
            input = rest;
        }
        self.is_accepting(state)
    }

    /// The state that `state` goes to in `column`.
    #[inline]
    pub(crate) const fn next_in_column(&self, lengths: &Lengths, state: u32, column: u32) -> u32 {
        follow!(self, lengths, state, column)
    }

    /// The state after one character. It is dead if `state` is inside another.
    #[inline]
    pub(crate) const fn next_char(&self, lengths: &Lengths, mut state: u32, symbol: char) -> u32 {
        let (code, mut node) = (symbol as u32, 0);
        let lead = match code {
            _ if state > self.state_count => return DEAD,
            ..0x80 => return follow!(self, lengths, state, self.classes[code as usize]),
            0x80..0x800 => 0xC0 | code >> 6,
            0x800..0x1_0000 => 0xE0 | code >> 12,
            _ => 0xF0 | code >> 18,
        };
        take!(self, lengths, state, node, lead, true);
        if code >= 0x1_0000 {
            take!(self, lengths, state, node, 0x80 | code >> 12 & 0x3F, true);
        }
        if code >= 0x800 {
            take!(self, lengths, state, node, 0x80 | code >> 6 & 0x3F, true);
        }
        take!(self, lengths, state, node, 0x80 | code & 0x3F, false);
        _ = node;
        state
    }
}
