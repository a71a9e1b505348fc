//! Passing over the bytes on which a state loops, with vectors.

use super::tables::Lexer;
use crate::data::byte_set::ByteSet;
use crate::data::layout::MAX_LOOPS;
use crate::data::lex::Loop;
use crate::engine::runs::end_of_run;
use crate::engine::simd::{VECTOR, members};
use crate::engine::walk::Position;

#[inline(always)]
fn loop_bytes<X: Lexer, const NUMBER: usize>() -> ByteSet {
    const { if let Some(found) = nth_loop::<X>(NUMBER) { found.bytes } else { ByteSet::EMPTY } }
}

/// Passes over the bytes of the loop with this number. Generated code calls it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn end_of_loop<X: Lexer, const NUMBER: usize>(input: &[u8], offset: usize) -> usize {
    if const { matches!(nth_loop::<X>(NUMBER), Some(Loop { is_broad: true, .. })) } {
        end_of_run::<2>(input, offset, loop_bytes::<X, NUMBER>)
    } else {
        end_of_run::<1>(input, offset, loop_bytes::<X, NUMBER>)
    }
}

const fn nth_loop<X: Lexer>(number: usize) -> Option<Loop> {
    if number <= X::__LOOPS.loops.len() { Some(X::__LOOPS.loops[number - 1]) } else { None }
}

/// The end of the input from `here` that leads its state back to itself. It may stop early.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn pass_loop<X: Lexer>(input: &[u8], here: Position) -> usize {
    let Position { offset, state } = here;
    let Some(&number @ 1..) = X::__LOOPS.numbers.get(state.index()) else { return offset };
    // Each loop has code of its own, in which its bytes are constants. The CPU can then predict the
    // branch, and test the input without waiting for the table.
    macro_rules! dispatch {
        ($($number:literal)*) => {{
            const { assert!([$($number),*].len() == MAX_LOOPS) };
            match number {
                $($number if const { nth_loop::<X>($number).is_some() } => {
                    end_of_characters::<X, $number>(input, offset)
                })*
                _ => offset,
            }
        }};
    }
    dispatch!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16)
}

/// Like [`end_of_loop`], but if the loop takes every character beyond ASCII, it also passes over
/// most of those that have two or three bytes.
#[inline]
fn end_of_characters<X: Lexer, const NUMBER: usize>(input: &[u8], offset: usize) -> usize {
    let offset = end_of_loop::<X, NUMBER>(input, offset);
    let Some(Loop { bytes, takes_non_ascii: true, .. }) = (const { nth_loop::<X>(NUMBER) }) else {
        return offset;
    };
    pass_characters(input, offset, bytes)
}

/// If a character beyond ASCII is at `offset`, passes over `bytes` and most such characters.
#[inline(always)]
pub(crate) fn pass_characters(input: &[u8], mut offset: usize, bytes: ByteSet) -> usize {
    if input.get(offset).is_none_or(u8::is_ascii) {
        return offset;
    }
    while let Some(block) = input.get(offset..).and_then(<[u8]>::first_chunk) {
        let among = |ranges| members(block, ByteSet { ranges, is_negated: false });
        let continuations = among(&[[0x80, 0xBF]]);
        // The leads 0xE0 and 0xED allow only some continuations, and are left to the table.
        let twos = among(&[[0xC2, 0xDF]]) & continuations >> 1;
        let threes = among(&[[0xE1, 0xEC], [0xEE, 0xEF]]) & continuations >> 1 & continuations >> 2;
        let leads = twos | threes;
        let passed = (members(block, bytes) | leads | leads << 1 | threes << 2).trailing_ones();
        offset += passed as usize;
        // The block's last two bytes may begin a character that the next block holds whole.
        if (passed as usize) < VECTOR - 2 {
            break;
        }
    }
    offset
}
