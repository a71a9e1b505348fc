//! Long input for a table with a decoder: finding the characters' atoms first, and the state after.
//!
//! A piece of the input is copied, and each lead byte of the copy is replaced by one that stands for its
//! character's atom. No look-up waits for another, and none branches on whether a byte is ASCII. Any
//! kernel can then run the copy, on a table in which continuation bytes change nothing.

use super::blocks::{Atoms, Blocks};
use super::interface::Kernel;
use super::serial::run_out_of_line_with_decoder;
use super::utf8::unfinished;
use crate::data::byte_set::ByteSet;
use crate::data::table::{DEAD, Table};
use crate::data::trie::Trie;
use crate::engine::filter::{Masked, first_hit};
use crate::engine::simd::{VECTOR, members};

/// The bytes of the copy, which is on the stack. A small chip has little, and no kernel that needs a
/// long run.
const PIECE: usize = if usize::BITS < 64 { 128 } else { 2048 };
/// The most ASCII that is passed on at once, so that it is still in the cache for `Inner`.
const LONGEST_ASCII: usize = 8 * PIECE;
const BLOCK: usize = 4 * VECTOR;

/// What a copy needs beyond its piece: up to a block to end on one, and the rest of a character.
const PADDING: usize = BLOCK + 2;

/// Runs `Inner` over the atoms of the characters.
pub struct Decode<const IS_PLAIN: bool, Inner> {
    /// The way into the decoder.
    pub blocks: &'static Blocks,
    /// The states between characters. The byte `0xC0 + n` acts as a character of atom `n`.
    pub table: &'static Table,
    /// Runs that table.
    pub inner: Inner,
}

impl<const IS_PLAIN: bool, Inner: Kernel> Kernel for Decode<IS_PLAIN, Inner> {
    #[inline]
    fn run(&self, table: &Table, state: u32, input: &[u8]) -> u32 {
        let inner = |state: u32, piece: &[u8]| self.inner.run_nested(self.table, state, piece);
        run_in_pieces::<IS_PLAIN>(table, self.blocks, state, input, &inner)
    }
}

#[inline(never)]
fn run_in_pieces<const IS_PLAIN: bool>(
    table: &Table,
    blocks: &Blocks,
    mut state: u32,
    mut input: &[u8],
    inner: &dyn Fn(u32, &[u8]) -> u32,
) -> u32 {
    let Some(trie) = table.decoder else { return DEAD };
    while let (true, [byte, rest @ ..]) = (table.is_inside_symbol(state), input) {
        (state, input) = (run_out_of_line_with_decoder(table, state, &[*byte]), rest);
    }
    let mut room = None;
    while state != DEAD && input.len() > unfinished(input) {
        let near = input.get(..LONGEST_ASCII).unwrap_or(input);
        let ascii = first_hit(&Masked(0x80, 0x80), near).unwrap_or(0).min(near.len());
        let piece;
        if ascii == near.len() || ascii >= PIECE {
            (piece, input) = input.split_at(ascii);
            state = inner(state, piece);
            continue;
        }
        let near = input.get(..PIECE).unwrap_or(input);
        (piece, input) = input.split_at(near.len() - unfinished(near));
        let room = room.get_or_insert([0; PIECE + PADDING]);
        state =
            decode::<IS_PLAIN>(trie, blocks, piece, room).map_or(DEAD, |copy| inner(state, copy));
    }
    run_out_of_line_with_decoder(table, state, input)
}

/// Copies `piece` to `room`, with each lead byte replaced, unless some byte beyond ASCII is no part of a
/// character.
#[inline(never)]
fn decode<'a, const IS_PLAIN: bool>(
    trie: &Trie,
    blocks: &Blocks,
    piece: &[u8],
    room: &'a mut [u8],
) -> Option<&'a [u8]> {
    let atoms = Atoms::<IS_PLAIN>::new(blocks, trie)?;
    // This spares a plain trie the tests for nodes of its own.
    let no_nodes = Trie { first_own_branch: u32::MAX, first_own_leaf: u32::MAX, ..*trie };
    let trie = if IS_PLAIN { &no_nodes } else { trie };
    let room = room.get_mut(..(piece.len() + 1).next_multiple_of(BLOCK) + 2)?;
    let (copy, padding) = room.split_at_mut(piece.len());
    copy.copy_from_slice(piece);
    padding.fill(0);
    // The continuation bytes that the leads so far call for in the next block.
    let mut carried = 0;
    for base in (0..=piece.len()).step_by(BLOCK) {
        let block: &mut [u8; BLOCK + 2] = room.get_mut(base..)?.first_chunk_mut()?;
        let [continuations, mut twos, mut threes, mut fours] = masks(block.first_chunk()?);
        let longer = u128::from(threes | fours);
        let called_for =
            (u128::from(twos) | longer) << 1 | longer << 2 | u128::from(fours) << 3 | carried;
        if called_for as u64 != continuations {
            return None;
        }
        carried = called_for >> BLOCK;
        while twos != 0 {
            let at = twos.trailing_zeros() as usize;
            block[at] = 0xC0 | atoms.of_pair(block[at].into(), block[at + 1].into())?;
            twos &= twos - 1;
        }
        while threes != 0 {
            let at = threes.trailing_zeros() as usize;
            let [lead, second, last] = [block[at], block[at + 1], block[at + 2]].map(usize::from);
            block[at] = 0xC0 | atoms.of_triple(lead, second, last)?;
            threes &= threes - 1;
        }
        while fours != 0 {
            let at = fours.trailing_zeros() as usize;
            block[at] = 0xC0 | trie.of_four(*piece.get(base + at..)?.first_chunk()?) as u8;
            fours &= fours - 1;
        }
    }
    (carried == 0).then(|| &room[..piece.len()])
}

/// Which bytes are continuations, and which begin characters of two, three and four bytes.
#[inline(always)]
fn masks(block: &[u8; BLOCK]) -> [u64; 4] {
    let from = |ranges: &'static [[u8; 2]]| {
        let set = ByteSet { ranges, is_negated: false };
        let vectors = block.as_chunks().0.iter();
        vectors.rfold(0, |mask, vector| mask << VECTOR | u64::from(members(vector, set)))
    };
    let (beyond_ascii, leads) = (from(&[[0x80, 0xFF]]), from(&[[0xC0, 0xFF]]));
    let longer = from(&[[0xE0, 0xFF]]);
    let fours = if longer == 0 { 0 } else { from(&[[0xF0, 0xFF]]) };
    [beyond_ascii ^ leads, leads ^ longer, longer ^ fours, fours]
}
