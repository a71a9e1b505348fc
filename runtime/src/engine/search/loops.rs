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
                    return pass_blocks(found, input, offset);
                }
            )*};
        }
        inline!(1 2 3 4);
    }
    loops.get(number.wrapping_sub(1)).map_or(offset, |found| pass_any(found, input, offset))
}

/// Leaves to [`pass_any`] the end of the input, what is not ASCII, and a long run of a narrow loop.
#[inline(always)]
fn pass_blocks(found: &Loop, input: &[u8], mut offset: usize) -> usize {
    if input.len() < VECTOR {
        return offset;
    }
    while let Some(block) = input.get(offset..).and_then(<[u8]>::first_chunk) {
        let (mut inside, mut tested) = (u32::from(members(block, found.bytes)), VECTOR);
        if found.is_broad {
            let Some(second) = input.get(offset + VECTOR..).and_then(<[u8]>::first_chunk) else {
                break;
            };
            inside |= u32::from(members(second, found.bytes)) << VECTOR;
            tested += VECTOR;
        }
        let length = inside.trailing_ones() as usize;
        if length < tested {
            offset += length;
            if found.takes_non_ascii && input.get(offset).is_some_and(|byte| !byte.is_ascii()) {
                break;
            }
            return offset;
        }
        offset += tested;
        if !found.is_broad {
            break;
        }
    }
    pass_any(found, input, offset)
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
