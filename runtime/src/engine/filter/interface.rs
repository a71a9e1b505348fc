//! What filters give, and what those that are written in vectors are made of.

use crate::engine::simd::Simd;

/// The positions that a filter reports at once.
pub(crate) const POSITIONS: usize = u128::BITS as usize;

/// Bit `i` of `mask` is set if the position `base + i` is a hit.
#[derive(Clone, Copy)]
pub struct Hits {
    /// The first position.
    pub base: usize,
    /// It is 0 if there is no hit.
    pub mask: u128,
}

impl Hits {
    pub(crate) const NONE: Self = Self { base: 0, mask: 0 };
}

/// A few vectors' worth of positions in an input.
pub(super) trait Positions: Copy {
    /// The byte at `offset` from each position of the vector with this `index`.
    ///
    /// # Safety
    ///
    /// Those bytes must be readable.
    unsafe fn at<S: Simd>(self, simd: S, index: usize, offset: usize) -> S::Vector;
}

/// Positions that follow one another.
impl Positions for *const u8 {
    #[inline(always)]
    unsafe fn at<S: Simd>(self, simd: S, index: usize, offset: usize) -> S::Vector {
        // SAFETY: the caller vouches for the bytes.
        unsafe { simd.load(self.add(offset).add(index * S::BYTES)) }
    }
}

/// A test of many windows at once. A kernel has one as a type of its own.
pub(crate) trait Test: Sync + 'static {
    /// The bytes after a position that it reads.
    const REACH: usize;

    /// A vector that is zero at the positions that pass.
    ///
    /// # Safety
    ///
    /// `from` must be readable at every offset up to `REACH`.
    unsafe fn misses<S: Simd>(&self, simd: S, from: *const u8) -> S::Vector;

    /// [`Self::misses`] for four vectors of positions, and whether any of them passes.
    ///
    /// # Safety
    ///
    /// Four vectors at `from`, and `REACH` more bytes, must be readable.
    #[inline(always)]
    unsafe fn misses_of_four<S: Simd>(&self, simd: S, from: *const u8) -> ([S::Vector; 4], bool) {
        // SAFETY: the caller's promise.
        let four @ [a, b, c, d] = unsafe {
            [
                self.misses(simd, from),
                self.misses(simd, from.add(S::BYTES)),
                self.misses(simd, from.add(2 * S::BYTES)),
                self.misses(simd, from.add(3 * S::BYTES)),
            ]
        };
        (four, simd.first_zero(simd.min(simd.min(a, b), simd.min(c, d))).is_some())
    }

    /// An offset from which it loads.
    #[inline(always)]
    fn first_offset(&self) -> usize {
        0
    }
}
