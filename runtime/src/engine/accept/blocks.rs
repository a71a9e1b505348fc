//! A quicker way into a decoder's leaves, for the characters of two and three bytes.
//!
//! All but the last byte of such a character name its *block* of 64, and one look-up gives that block's
//! leaf. The tables have fixed types here, so the loops that read them are short without being compiled
//! again for each automaton.

use core::hint::select_unpredictable;

use crate::data::layout::{BLOCKS, FIRST_PAIR_BLOCK};
use crate::data::trie::Trie;

/// For each block, where its leaf starts among the shared leaves and then the automaton's own.
pub type Blocks = [[u8; 2]; BLOCKS];

/// Views `bytes` as those numbers. Generated code calls it at compile time.
pub const fn blocks(bytes: &[u8; 2 * BLOCKS]) -> &Blocks {
    bytes.as_chunks().0.first_chunk().expect("there are two bytes for each block")
}

/// Finds the atoms of characters, in a trie whose leaves have one byte for each. It is *plain* if it has
/// direct pairs and no nodes of its own. Only the bits of a byte that belong to the code count.
#[derive(Clone, Copy)]
pub(super) struct Atoms<'a, const IS_PLAIN: bool> {
    blocks: &'a Blocks,
    shared: &'a [u8],
    own: &'a [u8],
}

impl<'a, const IS_PLAIN: bool> Atoms<'a, IS_PLAIN> {
    #[inline(always)]
    pub(super) fn new(blocks: &'a Blocks, trie: &Trie) -> Option<Self> {
        let (shared, own) = (trie.shared.leaves.bytes, trie.own.leaves.bytes);
        // The optimiser then needs no test of a pair's index.
        (!IS_PLAIN || shared.len() >= 0x800).then_some(Self { blocks, shared, own })
    }

    #[inline(always)]
    pub(super) fn of_pair(self, lead: usize, last: usize) -> Option<u8> {
        match IS_PLAIN {
            true => self.shared.get((lead & 0x1F) << 6 | last & 0x3F).copied(),
            false => self.in_block(FIRST_PAIR_BLOCK + (lead & 0x1F), last),
        }
    }

    #[inline(always)]
    pub(super) fn of_triple(self, lead: usize, second: usize, last: usize) -> Option<u8> {
        self.in_block((lead & 0x0F) << 6 | second & 0x3F, last)
    }

    #[inline(always)]
    fn in_block(self, block: usize, last: usize) -> Option<u8> {
        let at = usize::from(u16::from_le_bytes(self.blocks[block])).wrapping_add(last & 0x3F);
        if IS_PLAIN {
            return self.shared.get(at).copied();
        }
        // Japanese goes to and fro between a few blocks, of which some may be the automaton's own.
        let own = (self.own, at.wrapping_sub(self.shared.len()));
        let (leaves, at) = select_unpredictable(at < self.shared.len(), (self.shared, at), own);
        leaves.get(at).copied()
    }
}
