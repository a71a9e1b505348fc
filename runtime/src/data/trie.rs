//! The map from a character beyond ASCII to its class.
//!
//! It is a trie over the bytes of UTF-8. Each node has an entry for each value of a byte's low six
//! bits. The last byte of a character picks an entry in a *leaf*, and the others pick one in a *branch*.
//!
//! A class such as `\w` takes hundreds of nodes, so those stand once in a program, in the
//! [`unicode`](super::unicode) tries. Their leaves hold *atoms*: sets of characters that the usual
//! classes do not split. An automaton says which class each atom is in, and has nodes of its own only
//! on the way to the characters that it treats apart, which it gives further atoms.

use super::cells::{Cells, cell};
use super::layout::FAN_OUT;

/// The nodes of a trie, end to end.
#[derive(Clone, Copy)]
pub struct Nodes {
    /// The numbers of leaves, or of branches if more than one byte is to come. Their width is 2.
    pub branches: Cells,
    /// Atoms. In a shared trie their width is 1.
    pub leaves: Cells,
}

/// A shared trie, and where one automaton departs from it.
pub struct Trie {
    /// Its branch 0 and its leaf 0 are for bytes that are no character, and lead to atom 0.
    pub shared: &'static Nodes,
    /// The class of each atom.
    pub classes: Cells,
    /// These are numbered after the shared nodes.
    pub own: Nodes,
    /// The numbers of the first of those. Where there is none it is `u32::MAX`, which the optimiser
    /// can see that no entry reaches.
    pub first_own_branch: u32,
    /// Likewise.
    pub first_own_leaf: u32,
    /// The branch that reads a lead byte.
    pub root: u32,
    /// Whether a character of two bytes finds its atom in the shared leaves by its code alone.
    pub has_direct_pairs: bool,
}

/// Reads a list whose width is always the same. Where the trie is no constant, to read any width would
/// take six times the code.
macro_rules! of_width {
    ($width:literal, $cells:expr, $index:expr) => {
        cell!(Cells { bytes: $cells.bytes, width: $width }, $index)
    };
}

impl Trie {
    /// The class and the length of the character that begins beyond ASCII at `offset`. It is `None`
    /// if that is no lead byte, or lacks a continuation byte.
    ///
    /// This indexes, since rustc's limit on a constant counts calls, and to split a slice takes many.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub(crate) const fn read(&self, input: &[u8], offset: usize) -> Option<(u32, usize)> {
        let len = input.len();
        if offset >= len || offset + 1 >= len || input[offset + 1] & 0xC0 != 0x80 {
            return None;
        }
        let (lead, mut last) = (input[offset], input[offset + 1]);
        if self.has_direct_pairs && lead & 0xE0 == 0xC0 {
            let atom = of_width!(
                1,
                self.shared.leaves,
                (lead as usize & 0x1F) << 6 | last as usize & 0x3F
            );
            return Some((cell!(self.classes, atom as usize), 2));
        }
        if lead < 0xC0 {
            return None;
        }
        let (mut node, mut read) = (self.in_branch(self.root, lead), 2);
        if lead >= 0xE0 {
            if offset + 2 >= len || input[offset + 2] & 0xC0 != 0x80 {
                return None;
            }
            (node, last, read) = (self.in_branch(node, last), input[offset + 2], 3);
        }
        if lead >= 0xF0 {
            if offset + 3 >= len || input[offset + 3] & 0xC0 != 0x80 {
                return None;
            }
            (node, last, read) = (self.in_branch(node, last), input[offset + 3], 4);
        }
        Some((cell!(self.classes, self.in_leaf(node, last) as usize), read))
    }

    /// The atom of a character of four bytes.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub(crate) fn of_four(&self, [lead, second, third, last]: [u8; 4]) -> u32 {
        let branch = self.in_branch(self.in_branch(self.root, lead), second);
        self.in_leaf(self.in_branch(branch, third), last)
    }

    /// The node that `byte` picks in `branch`.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub(super) const fn in_branch(&self, branch: u32, byte: u8) -> u32 {
        let digit = byte as usize % FAN_OUT;
        if branch >= self.first_own_branch {
            let index = ((branch - self.first_own_branch) as usize) << 6 | digit;
            return of_width!(2, self.own.branches, index);
        }
        of_width!(2, self.shared.branches, (branch as usize) << 6 | digit)
    }

    /// The atom that `byte` picks in `leaf`.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub(super) const fn in_leaf(&self, leaf: u32, byte: u8) -> u32 {
        let digit = byte as usize % FAN_OUT;
        if leaf >= self.first_own_leaf {
            return cell!(self.own.leaves, ((leaf - self.first_own_leaf) as usize) << 6 | digit);
        }
        of_width!(1, self.shared.leaves, (leaf as usize) << 6 | digit)
    }
}
