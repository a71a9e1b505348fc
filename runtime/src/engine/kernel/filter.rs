//! Filters: kernels that report the positions at which a search has to look closer.
//!
//! A filter tests a *window* of a few bytes at each position, and a position that passes is a *hit*.
//! Hits come in a bit mask for a block of positions, so that a search with many of them reads each
//! block only once.

use crate::engine::arch::{BLOCK, Job, Simd, dispatch_within};

/// The positions in a block.
pub(crate) const POSITIONS: usize = u128::BITS as usize;
/// The most bytes after a position that a [`Test`] may read.
const LONGEST_REACH: usize = 32;
/// The bytes in the vectors that a short input is tested with, at most.
const NARROW_VECTOR: usize = 32;

/// Bit `i` of `mask` is set if the position `base + i` is a hit.
#[derive(Clone, Copy)]
pub struct Hits {
    pub(crate) base: usize,
    pub(crate) mask: u128,
}

impl Hits {
    pub(crate) const NONE: Self = Self { base: 0, mask: 0 };
}

/// A quick way past the positions that cannot matter.
pub trait Filter: Sync + 'static {
    /// The bytes that must follow the one at a hit.
    const REACH: usize;

    /// The first block that has a hit at or after `from`. It is empty if there is none.
    fn hits(&self, input: &[u8], from: usize) -> Hits;
}

/// The filter with no hits.
pub struct NoHits;

impl Filter for NoHits {
    const REACH: usize = 0;

    #[inline(always)]
    fn hits(&self, _: &[u8], _: usize) -> Hits {
        Hits::NONE
    }
}

/// A test of many windows at once.
pub(crate) trait Test: Sync + 'static {
    /// The bytes after a position that it reads.
    const REACH: usize;

    /// A vector that is zero at the positions that pass.
    ///
    /// # Safety
    ///
    /// A vector at `from`, and `REACH` more bytes, must be readable.
    unsafe fn misses<S: Simd>(&self, simd: S, from: *const u8) -> S::Vector;

    /// A bit for each of the first [`BLOCK`] positions of `input` that may pass, for a CPU that has
    /// no [`Simd`].
    fn passes(&self, input: &[u8]) -> u16;
}

/// The filter whose hits are the positions that pass a test.
pub struct Passing<T>(pub T);

impl<T: Test> Filter for Passing<T> {
    const REACH: usize = T::REACH;

    #[inline(always)]
    fn hits(&self, input: &[u8], from: usize) -> Hits {
        const { assert!(T::REACH <= LONGEST_REACH) };
        match input.len().saturating_sub(T::REACH) {
            positions if from >= positions => Hits::NONE,
            ..NARROW_VECTOR => self.hits_in_copy(input, from),
            _ => self.hits_in_place(input, from),
        }
    }
}

impl<T> Passing<T> {
    /// The input must have a narrow vector of positions.
    #[inline(always)]
    fn hits_in_place(&self, input: &[u8], from: usize) -> Hits
    where
        T: Test,
    {
        let job = Scan { test: &self.0, input, from };
        dispatch_within(input.len().saturating_sub(T::REACH), job)
            .unwrap_or_else(|| without_vectors(&self.0, input, from))
    }

    #[inline(never)]
    fn hits_in_copy(&self, input: &[u8], from: usize) -> Hits
    where
        T: Test,
    {
        let mut copy = [0; NARROW_VECTOR + LONGEST_REACH];
        let copy = &mut copy[..NARROW_VECTOR + T::REACH];
        let len = input.len().min(copy.len());
        copy[..len].copy_from_slice(&input[..len]);
        let Hits { base, mask } = self.hits_in_place(copy, from);
        let positions = len.saturating_sub(T::REACH + base);
        Hits { base, mask: mask & !u128::MAX.wrapping_shl(positions as u32) }
    }
}

struct Scan<'a, T> {
    test: &'a T,
    input: &'a [u8],
    from: usize,
}

impl<T: Test> Job for Scan<'_, T> {
    type Output = Hits;

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> Hits {
        let Self { test, input, from: mut base } = self;
        let positions = input.len().saturating_sub(T::REACH);
        let Some(last) = positions.checked_sub(S::BYTES) else { return Hits::NONE };
        let count = POSITIONS / S::BYTES;
        if let Some(last_block) = positions.checked_sub(POSITIONS) {
            while base <= last_block {
                let mut misses = [simd.splat(0); POSITIONS / BLOCK];
                let mut least = simd.splat(u8::MAX);
                for (index, misses) in misses[..count].iter_mut().enumerate() {
                    // SAFETY: the vector lies within a block of positions that the input has.
                    *misses =
                        unsafe { test.misses(simd, input.as_ptr().add(base + index * S::BYTES)) };
                    least = simd.min(least, *misses);
                }
                if simd.zeros(least) != 0 {
                    let mut mask = 0;
                    for (index, &misses) in misses[..count].iter().enumerate() {
                        mask |= u128::from(simd.zeros(misses)) << (index * S::BYTES);
                    }
                    return Hits { base, mask };
                }
                base += POSITIONS;
            }
        }
        let (mut mask, mut at) = (0, base);
        while at < positions {
            // The last vector steps back, and what it tests again is shifted out.
            let start = at.min(last);
            // SAFETY: the vector starts at or before `last`.
            let misses = unsafe { test.misses(simd, input.as_ptr().add(start)) };
            mask |= u128::from(simd.zeros(misses) >> (at - start)) << (at - base);
            at += S::BYTES;
        }
        Hits { base, mask }
    }
}

#[inline(never)]
fn without_vectors<T: Test>(test: &T, input: &[u8], from: usize) -> Hits {
    let positions = input.len().saturating_sub(T::REACH);
    let Some(last) = positions.checked_sub(BLOCK) else { return Hits::NONE };
    for base in (from..positions).step_by(POSITIONS) {
        let mut mask = 0;
        for at in (base..positions).step_by(BLOCK).take(POSITIONS / BLOCK) {
            let start = at.min(last);
            if let passes @ 1.. = test.passes(input.get(start..).unwrap_or_default()) {
                mask |= u128::from(passes >> (at - start)) << (at - base);
            }
        }
        if mask != 0 {
            return Hits { base, mask };
        }
    }
    Hits::NONE
}
