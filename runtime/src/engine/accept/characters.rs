//! Short input for a table with a decoder: a character a look-up, in a loop for each kind of script.
//!
//! Text keeps to one script for a while, so each loop has one branch that is taken, and the CPU finds
//! the characters' columns well ahead of the states.

use core::hint::select_unpredictable;

use super::blocks::{Atoms, Blocks};
use super::interface::Kernel;
use super::serial::{look_up, run_out_of_line_with_decoder};
use crate::data::byte_set::ByteSet;
use crate::data::table::{DEAD, LONGEST_CHARACTER, Table};
use crate::engine::runs::members_from;

/// An input of fewer bytes has too few words to repay a call and a mask.
const PHRASE: usize = 72;

const ASCII: ByteSet = ByteSet { ranges: &[[0, 0x7F]], is_negated: false };
const CONTINUATIONS: ByteSet = ByteSet { ranges: &[[0x80, 0xBF]], is_negated: false };
const LEADS_OF_PAIRS: ByteSet = ByteSet { ranges: &[[0xC0, 0xDF]], is_negated: false };

/// Runs a table that has a decoder, and cells of `WIDTH` bytes.
pub struct Characters<const WIDTH: usize, const IS_PLAIN: bool> {
    /// The way into the decoder.
    pub blocks: &'static Blocks,
    /// Where the column of each ASCII character starts, and from 128 on that of each atom.
    pub starts: &'static [[u8; 2]; 256],
}

impl<const WIDTH: usize, const IS_PLAIN: bool> Kernel for Characters<WIDTH, IS_PLAIN> {
    #[inline(always)]
    fn run(&self, table: &Table, mut state: u32, mut input: &[u8]) -> u32 {
        if input.len() < PHRASE && !table.is_inside_symbol(state) {
            (state, input) = self.run_words(table, state, input).unwrap_or((DEAD, &[]));
            if state == DEAD || input.is_empty() {
                return state;
            }
        }
        self.run_nested(table, state, input)
    }

    #[inline(never)]
    fn run_nested(&self, table: &Table, mut state: u32, mut input: &[u8]) -> u32 {
        loop {
            if !table.is_inside_symbol(state) {
                (state, input) = self.run_common(table, state, input).unwrap_or((DEAD, &[]));
            }
            if state == DEAD || input.is_empty() {
                return state;
            }
            // What is left is a character of four bytes, a part of a character, or a fault.
            let part;
            let len =
                if table.is_inside_symbol(state) { 1 } else { input.len().min(LONGEST_CHARACTER) };
            (part, input) = input.split_at(len);
            state = run_out_of_line_with_decoder(table, state, part);
        }
    }
}

impl<const WIDTH: usize, const IS_PLAIN: bool> Characters<WIDTH, IS_PLAIN> {
    /// The state after the character whose column starts at `starts[index]`.
    #[inline(always)]
    fn step(&self, cells: &[u8], state: usize, index: u8) -> Option<usize> {
        let start = usize::from(u16::from_le_bytes(self.starts[usize::from(index)]));
        look_up::<WIDTH>(cells, start.wrapping_add(state))
    }

    /// Runs characters of one and two bytes, and gives the state and the rest.
    #[inline(always)]
    fn run_words<'a>(
        &self,
        table: &Table,
        state: u32,
        mut input: &'a [u8],
    ) -> Option<(u32, &'a [u8])> {
        let atoms = Atoms::<IS_PLAIN>::new(self.blocks, table.decoder?)?;
        let mut state = state as usize;
        loop {
            while let Some((&bytes, rest)) = input.split_first_chunk()
                // This clears the bits that say what each byte is, if they are right.
                && let bits = usize::from(u16::from_le_bytes(bytes) ^ 0x80C0)
                && bits & 0xC0E0 == 0
            {
                let atom = atoms.of_pair(bits, bits >> 8)?;
                (state, input) = (self.step(table.cells.bytes, state, 0x80 | atom)?, rest);
            }
            let (&[byte @ 0..0x80, ref rest @ ..], 1..) = (input, state) else {
                return Some((state as u32, input));
            };
            (state, input) = (self.step(table.cells.bytes, state, byte)?, rest);
        }
    }

    /// Likewise for characters of up to three bytes.
    #[inline(always)]
    fn run_common<'a>(
        &self,
        table: &Table,
        state: u32,
        input: &'a [u8],
    ) -> Option<(u32, &'a [u8])> {
        let (atoms, cells) =
            (Atoms::<IS_PLAIN>::new(self.blocks, table.decoder?)?, table.cells.bytes);
        let (mut state, mut at) = (state as usize, 0);
        while state != DEAD as usize {
            let before = at;
            while let (Some(&byte @ ..0x80), 1..) = (input.get(at), state) {
                (state, at) = (self.step(cells, state, byte)?, at + 1);
            }
            while let (Some(&[lead, second, last]), 1..) = (input.get(at..)?.first_chunk(), state) {
                let [lead, second, last] =
                    [lead ^ 0xE0, second ^ 0x80, last ^ 0x80].map(usize::from);
                if lead >= 0x10 || second | last >= 0x40 {
                    break;
                }
                let atom = atoms.of_triple(lead, second, last)?;
                (state, at) = (self.step(cells, state, 0x80 | atom)?, at + 3);
            }
            // Letters of two bytes have ASCII between their words. A branch on which comes next would be
            // mispredicted at the end of each, so a mask says where the characters are.
            if let Some(0xC0..0xE0) = input.get(at) {
                let (mut ends, len) = short_characters(input, at);
                while ends != 0 {
                    let end = at + ends.trailing_zeros() as usize;
                    let (lead, last) = (*input.get(end.wrapping_sub(1))?, *input.get(end)?);
                    let atom = atoms.of_pair(lead.into(), last.into())?;
                    state = self.step(
                        cells,
                        state,
                        select_unpredictable(last < 0x80, last, 0x80 | atom),
                    )?;
                    ends &= ends - 1;
                }
                at += len;
            }
            if at == before || at == input.len() {
                break;
            }
        }
        Some((state as u32, input.get(at..)?))
    }
}

/// The characters of one and two bytes that come next, within 64 bytes of `offset`: a mask of their last
/// bytes, and their length together.
#[inline(always)]
fn short_characters(input: &[u8], offset: usize) -> (u64, usize) {
    let [ascii, continuations, leads] =
        members_from::<4, 3>(input, offset, || [ASCII, CONTINUATIONS, LEADS_OF_PAIRS]);
    let lasts = leads << 1 & continuations;
    let whole = ascii | lasts | lasts >> 1;
    let first_run = whole & !whole.wrapping_add(1);
    ((ascii | lasts) & first_run, whole.trailing_ones() as usize)
}
