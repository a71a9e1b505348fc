//! Running a table at the least cost to rustc's evaluator.
//!
//! Its limit on a constant counts calls and turns of a loop. So the loop here takes one turn for each
//! byte and calls nothing, not even `len`.

use super::cells::{Cells, cell};
use super::layout::FAN_OUT;
use super::table::Table;
use super::trie::{Nodes, Trie};

const NO_NODES: Nodes = Nodes { branches: Cells::EMPTY, leaves: Cells::EMPTY };
const NO_TRIE: &Trie = &Trie {
    shared: &NO_NODES,
    classes: Cells::EMPTY,
    own: NO_NODES,
    first_own_branch: 0,
    first_own_leaf: 0,
    root: 0,
    has_direct_pairs: false,
};

impl Table {
    /// Whether `input` is accepted. If the table has a decoder, `input` must be valid UTF-8.
    #[inline]
    pub const fn accepts_const(&self, mut input: &[u8]) -> bool {
        let (trie, last_plain) = match self.decoder {
            Some(trie) => (trie, 0x7F),
            None => (NO_TRIE, 0xFF),
        };
        let &Trie { shared, classes, own, first_own_branch, first_own_leaf, root, .. } = trie;
        let (cell_bytes, class_bytes) = (self.cells.bytes.len(), classes.bytes.len());
        let branch_bytes = [shared.branches.bytes.len(), own.branches.bytes.len()];
        let leaf_bytes = [shared.leaves.bytes.len(), own.leaves.bytes.len()];

        // Inside a character, `left` bytes are to come after the one that `node` reads.
        let (mut state, mut node, mut left) = (self.start(), 0, 0);
        while let ([byte, rest @ ..], 1..) = (input, state) {
            input = rest;
            (node, left) = match *byte {
                0xF0.. => (root, 3),
                0xE0.. => (root, 2),
                0xC0.. => (root, 1),
                _ => (node, if left == 0 { 0 } else { left - 1 }),
            };
            let digit = *byte as usize % FAN_OUT;
            let column = if *byte <= last_plain {
                self.classes[*byte as usize] as u32
            } else if left > 0 {
                let (of, first) =
                    if node < first_own_branch { (0, 0) } else { (1, first_own_branch) };
                let index = ((node - first) as usize) << 6 | digit;
                node = cell!([shared.branches, own.branches][of], branch_bytes[of], index);
                continue;
            } else if node < first_own_leaf {
                let atom = cell!(shared.leaves, leaf_bytes[0], (node as usize) << 6 | digit);
                cell!(classes, class_bytes, atom as usize)
            } else {
                cell!(own.leaves, leaf_bytes[1], ((node - first_own_leaf) as usize) << 6 | digit)
            };
            let index = column as u64 * self.height as u64 + state as u64;
            state = cell!(self.cells, cell_bytes, index as usize);
        }
        self.is_accepting(state)
    }
}
