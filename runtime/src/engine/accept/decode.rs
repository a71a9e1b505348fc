//! Long input for a table with a decoder: finding the characters' columns first, and the state after.
//!
//! A piece of the input is copied, and each lead byte of the copy is replaced by one that stands for its
//! character's column. No look-up waits for another, and none branches on whether a byte is ASCII. Any
//! kernel can then run the copy, on a table in which continuation bytes change nothing.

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
const PIECE: usize = if usize::BITS < 64 { 128 } else { 4096 };
/// The most ASCII that is passed on at once, so that it is still in the cache for `Inner`.
const LONGEST_ASCII: usize = 4 * PIECE;
const BLOCK: usize = 4 * VECTOR;

const LEADS: ByteSet = ByteSet { ranges: &[[0xC0, 0xFF]], is_negated: false };
const NON_ASCII: ByteSet = ByteSet { ranges: &[[0x80, 0xFF]], is_negated: false };

/// Runs `Inner` over the columns of the characters.
pub struct Decode<Inner> {
    /// The states between characters. The byte `0xC0 + n` acts as column `n` of the whole table.
    pub table: &'static Table,
    /// Runs that table.
    pub inner: Inner,
}

impl<Inner: Kernel> Kernel for Decode<Inner> {
    /// This is inlined for the sake of the decoder, whose shape is then a constant.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run(&self, table: &Table, state: u32, input: &[u8]) -> u32 {
        let Some(trie) = table.decoder else { return DEAD };
        let inner = |state: u32, piece: &[u8]| self.inner.run_nested(self.table, state, piece);
        run_in_pieces(table, state, input, &|piece, copy| decode(trie, piece, copy), &inner)
    }
}

#[inline(never)]
fn run_in_pieces(
    table: &Table,
    mut state: u32,
    mut input: &[u8],
    decode: &dyn Fn(&[u8], &mut [u8]) -> bool,
    inner: &dyn Fn(u32, &[u8]) -> u32,
) -> u32 {
    while let (true, [byte, rest @ ..]) = (table.is_inside_symbol(state), input) {
        (state, input) = (run_out_of_line_with_decoder(table, state, &[*byte]), rest);
    }
    let mut copy = None;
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
        let copy = &mut copy.get_or_insert([0; PIECE])[..piece.len()];
        copy.copy_from_slice(piece);
        state = if decode(piece, copy) { inner(state, copy) } else { DEAD };
    }
    run_out_of_line_with_decoder(table, state, input)
}

/// Replaces each lead byte in `copy`, which is one of `piece`. Says whether every byte beyond ASCII
/// is a part of a character.
#[cfg_attr(not(debug_assertions), inline(always))]
fn decode(trie: &Trie, piece: &[u8], copy: &mut [u8]) -> bool {
    let mut unread = 0_usize;
    for base in (0..piece.len()).step_by(BLOCK) {
        let (mut leads, non_ascii) = masks(piece.get(base..).unwrap_or_default());
        unread = unread.wrapping_add(non_ascii.count_ones() as usize);
        while leads != 0 {
            let at = base + leads.trailing_zeros() as usize;
            leads &= leads - 1;
            let (Some((column, len)), Some(lead)) = (trie.read(piece, at), copy.get_mut(at)) else {
                return false;
            };
            *lead = 0xC0 | column as u8;
            unread = unread.wrapping_sub(len);
        }
    }
    unread == 0
}

/// Which of the first [`BLOCK`] bytes of `input` are lead bytes, and which are beyond ASCII.
#[inline(never)]
fn masks(input: &[u8]) -> (u64, u64) {
    let mut padded = [0; BLOCK];
    let block = input.first_chunk().unwrap_or_else(|| {
        padded.iter_mut().zip(input).for_each(|(place, &byte)| *place = byte);
        &padded
    });
    let (mut leads, mut non_ascii) = (0, 0);
    for (index, vector) in block.as_chunks().0.iter().enumerate() {
        leads |= u64::from(members(vector, LEADS)) << (index * VECTOR);
        non_ascii |= u64::from(members(vector, NON_ASCII)) << (index * VECTOR);
    }
    (leads, non_ascii)
}
