//! Passing over the bytes on which a state of the matcher loops, with vectors.

use crate::data::lex::Loop;
use crate::engine::lex::pass_characters;
use crate::engine::simd::{VECTOR, members};

/// The end of the input from `offset` that the loop with this `number` takes. It may stop early.
#[inline(always)]
pub(super) fn pass_loop<const IS_CONSTANT: bool>(
    loops: &'static [Loop],
    number: usize,
    input: &[u8],
    offset: usize,
) -> usize {
    // The first few loops have code of their own, in which their bytes are constants. The CPU can
    // then predict the branch, and test the input without waiting for the table.
    if const { IS_CONSTANT } {
        macro_rules! inline {
            ($($number:literal)*) => {$(
                if let Some(found) = loops.get($number - 1)
                    && (number == $number || loops.len() == $number)
                {
                    return pass_short(found, input, offset);
                }
            )*};
        }
        inline!(1 2 3 4);
    }
    loops.get(number.wrapping_sub(1)).map_or(offset, |found| pass_any(found, input, offset))
}

/// Settles a run that ends soon, and leaves the others to [`pass_any`].
#[inline(always)]
fn pass_short(found: &Loop, input: &[u8], mut offset: usize) -> usize {
    let Some(last) = input.len().checked_sub(VECTOR) else { return offset };
    let (mut inside, mut tested) = (0, VECTOR);
    if let Some(block) = input.get(offset..).and_then(<[u8]>::first_chunk) {
        inside = u32::from(members(block, found.bytes));
        if found.is_broad {
            // Near the end, the second block starts early rather than passes it.
            let second = last.min(offset + VECTOR);
            let block = input[second..].first_chunk().unwrap_or(block);
            inside |= u32::from(members(block, found.bytes)) << (second - offset);
            tested += VECTOR;
        }
    } else {
        tested = 0;
    }
    let length = inside.trailing_ones() as usize;
    offset += length;
    let is_wide = found.takes_non_ascii && input.get(offset).is_some_and(|byte| !byte.is_ascii());
    if length < tested && !is_wide { offset } else { pass_any(found, input, offset) }
}

#[inline(never)]
fn pass_any(found: &Loop, input: &[u8], mut offset: usize) -> usize {
    let Some(last_block) = input.last_chunk::<VECTOR>() else { return offset };
    let last = input.len() - VECTOR;
    while offset < input.len() {
        // The last block starts early, so that it does not pass the end.
        let start = offset.min(last);
        let block = input[start..].first_chunk().unwrap_or(last_block);
        let length = (members(block, found.bytes) >> (offset - start)).trailing_ones() as usize;
        if length < VECTOR {
            offset += length;
            break;
        }
        offset += VECTOR;
    }
    if found.takes_non_ascii { pass_characters(input, offset, found.bytes) } else { offset }
}
