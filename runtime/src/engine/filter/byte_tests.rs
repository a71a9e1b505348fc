//! Tests that a window has bytes from given sets at given offsets.
//!
//! For one word the macro picks its two or three rarest bytes, as the `memchr` crate does with two.
//! For `[0-9]{4}-` it picks the dash and a few of the digits. Each set gets the cheapest
//! [`Comparison`] that fits it well.

use super::interface::{Positions, Test};
use crate::data::filter::ByteTest;
use crate::engine::simd::{Simd, members};

pub(crate) trait Comparison: Sync + 'static {
    /// A vector that is zero where a byte passes.
    fn compare<S: Simd>(&self, simd: S, bytes: S::Vector) -> S::Vector;
}

/// One byte.
struct Equal(u8);

/// The bytes that have the second field's bits where the first has ones, such as a letter in either
/// case.
pub(crate) struct Masked(pub(crate) u8, pub(crate) u8);

/// The bytes from the first to the second.
struct Between(u8, u8);

/// The bytes whose low and high nibble, looked up in the two tables, give no bit in common.
pub struct Nibbles(pub [u8; 16], pub [u8; 16]);

impl Comparison for Equal {
    #[inline(always)]
    fn compare<S: Simd>(&self, simd: S, bytes: S::Vector) -> S::Vector {
        simd.xor(bytes, simd.splat(self.0))
    }
}

impl Comparison for Masked {
    #[inline(always)]
    fn compare<S: Simd>(&self, simd: S, bytes: S::Vector) -> S::Vector {
        simd.xor(simd.and(bytes, simd.splat(self.0)), simd.splat(self.1))
    }
}

impl Comparison for Between {
    #[inline(always)]
    fn compare<S: Simd>(&self, simd: S, bytes: S::Vector) -> S::Vector {
        let below = simd.saturating_sub(simd.splat(self.0), bytes);
        simd.or(below, simd.saturating_sub(bytes, simd.splat(self.1)))
    }
}

impl Comparison for Nibbles {
    #[inline(always)]
    fn compare<S: Simd>(&self, simd: S, bytes: S::Vector) -> S::Vector {
        let low = simd.look_up_low(simd.table(&self.0), bytes);
        simd.and(low, simd.look_up_high(simd.table(&self.1), bytes))
    }
}

/// A comparison alone tests the byte at the position itself.
impl<C: Comparison> Test for C {
    const REACH: usize = 0;

    #[inline(always)]
    unsafe fn misses<S: Simd>(&self, simd: S, from: *const u8) -> S::Vector {
        // SAFETY: the caller vouches for a vector.
        self.compare(simd, unsafe { simd.load(from) })
    }
}

/// Makes each of `misses` nonzero at the positions that fail one of `tests`.
///
/// # Safety
///
/// `from` must be readable for that many vectors, at every offset up to `reach`.
#[cfg_attr(not(unoptimised), inline(always))]
pub(super) unsafe fn rule_out<S: Simd>(
    simd: S,
    (tests, ends): (&[ByteTest], [u8; 3]),
    reach: usize,
    from: impl Positions,
    misses: &mut [S::Vector],
) {
    for (number, test) in tests.iter().enumerate() {
        let (offset, [first, second, ..]) = (reach.min(test.offset.into()), test.operands);
        // SAFETY: the caller's promise, since the offset is not over `reach`.
        unsafe {
            if number < ends[0].into() {
                apply(simd, Equal(first), from, offset, misses);
            } else if number < ends[1].into() {
                apply(simd, Masked(first, second), from, offset, misses);
            } else if number < ends[2].into() {
                apply(simd, Between(first, second), from, offset, misses);
            } else if let [low, high] = *test.operands.as_chunks().0 {
                apply(simd, Nibbles(low, high), from, offset, misses);
            }
        }
    }
}

/// [`rule_out`] for one test.
///
/// # Safety
///
/// `from` must be readable for that many vectors, at `offset`.
#[cfg_attr(not(unoptimised), inline(always))]
unsafe fn apply<S: Simd>(
    simd: S,
    comparison: impl Comparison,
    from: impl Positions,
    offset: usize,
    misses: &mut [S::Vector],
) {
    for (index, misses) in misses.iter_mut().enumerate() {
        // SAFETY: the caller's promise.
        let bytes = unsafe { from.at(simd, index, offset) };
        *misses = simd.or(*misses, comparison.compare(simd, bytes));
    }
}

/// A bit for each of the first 16 positions of `input` that may pass, for a CPU that has no [`Simd`].
#[inline]
pub(super) fn passes(tests: &[ByteTest], input: &[u8]) -> u16 {
    let mut passes = u16::MAX;
    for test in tests {
        let block = input.get(test.offset.into()..).and_then(<[u8]>::first_chunk);
        passes &= block.map_or(0, |block| members(block, test.bytes));
        if passes == 0 {
            break;
        }
    }
    passes
}
