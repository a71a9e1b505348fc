//! A filter for a few words, after Teddy.
//!
//! The macro sorts the words into eight *buckets*, each a bit of a byte. A *probe* looks up one
//! nibble (half a byte) at a fixed distance from a position, and gives the buckets that allow it.
//! One shuffle does that for a vector of positions. A position is a hit if some bucket passes every
//! probe.
//!
//! Put `ab` (0x61 0x62) in bucket 0 and `cd` (0x63 0x64) in bucket 1. A probe of the first byte's
//! low nibble maps 1 to `0b01` and 3 to `0b10`, and one of the second maps 2 to `0b01` and 4 to
//! `0b10`. At `ad` they give `0b01 & 0b10`, which is zero, so that position is passed over.
//!
//! Teddy comes from Hyperscan, and the `aho-corasick` crate describes it at length.

use super::interface::{Positions, Test};
use crate::data::filter::Probe;
use crate::engine::simd::{Simd, VECTOR};

/// Takes from each of `all` the buckets that fail one of `probes`.
///
/// # Safety
///
/// `from` must be readable for that many vectors, at every offset up to `reach`.
#[cfg_attr(not(unoptimised), inline(always))]
pub(super) unsafe fn narrow<S: Simd>(
    simd: S,
    (probes, ends): (&[Probe], [u8; 3]),
    reach: usize,
    from: impl Positions,
    all: &mut [S::Vector],
) {
    for (number, probe) in probes.iter().enumerate() {
        // SAFETY: the caller's promise.
        unsafe {
            if number < ends[0].into() {
                apply::<S, 0>(simd, probe, reach, from, all);
            } else if number < ends[1].into() {
                apply::<S, 1>(simd, probe, reach, from, all);
            } else if number < ends[2].into() {
                apply::<S, 2>(simd, probe, reach, from, all);
            } else {
                apply::<S, 3>(simd, probe, reach, from, all);
            }
        }
    }
}

/// [`narrow`] for one probe, whose kind is as `Test::Probes` numbers them.
///
/// # Safety
///
/// The same.
#[cfg_attr(not(unoptimised), inline(always))]
unsafe fn apply<S: Simd, const KIND: u8>(
    simd: S,
    probe: &Probe,
    reach: usize,
    from: impl Positions,
    all: &mut [S::Vector],
) {
    let table = simd.table(&probe.buckets);
    for (index, buckets) in all.iter_mut().enumerate() {
        // SAFETY: the caller's promise, since the offset is not over `reach`.
        let bytes = unsafe { from.at(simd, index, reach.min(probe.offset.into())) };
        let allowed = match KIND {
            0 => simd.look_up_ascii(table, bytes),
            1 => simd.look_up_low(table, bytes),
            2 => simd.look_up_high(table, bytes),
            _ => {
                // SAFETY: likewise.
                let others = unsafe { from.at(simd, index, reach.min(probe.other.into())) };
                simd.look_up_low(table, simd.xor(bytes, others))
            }
        };
        *buckets = simd.and(*buckets, allowed);
    }
}

/// A vector that is zero where some bucket is left.
#[inline(always)]
pub(super) fn ruled_out<S: Simd>(simd: S, buckets: S::Vector) -> S::Vector {
    simd.saturating_sub(simd.splat(1), buckets)
}

/// A bit for each of the first 16 positions of `input` that may pass, for a CPU that has no [`Simd`].
#[inline]
pub(super) fn passes(probes: &[Probe], ends: [u8; 3], input: &[u8]) -> u16 {
    let mut all = [u8::MAX; VECTOR];
    for (number, probe) in probes.iter().enumerate() {
        let block = |at: u8| input.get(at.into()..).and_then(<[u8]>::first_chunk::<VECTOR>);
        let (Some(bytes), Some(others)) = (block(probe.offset), block(probe.other)) else {
            return 0;
        };
        let shift = if (ends[1].into()..ends[2].into()).contains(&number) { 4 } else { 0 };
        let of_other = if number < ends[2].into() { 0 } else { u8::MAX };
        for at in 0..VECTOR {
            let nibble = (bytes[at] ^ others[at] & of_other) >> shift & 0x0F;
            all[at] &= probe.buckets[usize::from(nibble)];
        }
        if all == [0; VECTOR] {
            return 0;
        }
    }
    all.iter().rfold(0, |passes, &buckets| passes << 1 | u16::from(buckets != 0))
}

/// The probes of a kernel. None reads more than `REACH` bytes ahead.
///
/// They are sorted by kind, as a search's are, and the constants say where each kind ends. That lets
/// the compiler unroll the loop over them and drop the test of the kind.
pub struct Probes<
    const REACH: usize,
    const N: usize,
    const ASCII_END: usize,
    const LOW_END: usize,
    const HIGH_END: usize,
>(pub [Probe; N]);

impl<
    const REACH: usize,
    const N: usize,
    const ASCII_END: usize,
    const LOW_END: usize,
    const HIGH_END: usize,
> Probes<REACH, N, ASCII_END, LOW_END, HIGH_END>
{
    /// Those of `all` buckets that pass every probe, at `COUNT` vectors of positions. The caller
    /// spells the array out, since a build for size would fill it in a loop.
    ///
    /// # Safety
    ///
    /// That many vectors at `from`, and `REACH` more bytes, must be readable.
    #[inline(always)]
    unsafe fn buckets<S: Simd, const COUNT: usize>(
        &self,
        simd: S,
        from: *const u8,
        mut all: [S::Vector; COUNT],
    ) -> [S::Vector; COUNT] {
        let ends = [ASCII_END as u8, LOW_END as u8, HIGH_END as u8];
        // SAFETY: the caller's promise.
        unsafe { narrow(simd, (&self.0, ends), REACH, from, &mut all) };
        all
    }
}

impl<
    const REACH: usize,
    const N: usize,
    const ASCII_END: usize,
    const LOW_END: usize,
    const HIGH_END: usize,
> Test for Probes<REACH, N, ASCII_END, LOW_END, HIGH_END>
{
    const REACH: usize = REACH;

    #[inline(always)]
    unsafe fn misses<S: Simd>(&self, simd: S, from: *const u8) -> S::Vector {
        // SAFETY: the caller vouches for a vector and `REACH` more bytes.
        let [buckets] = unsafe { self.buckets(simd, from, [simd.splat(u8::MAX)]) };
        ruled_out(simd, buckets)
    }

    #[inline(always)]
    unsafe fn misses_of_four<S: Simd>(&self, simd: S, from: *const u8) -> ([S::Vector; 4], bool) {
        let all = simd.splat(u8::MAX);
        // SAFETY: the caller vouches for four vectors and `REACH` more bytes.
        let [a, b, c, d] = unsafe { self.buckets(simd, from, [all, all, all, all]) };
        let four = [ruled_out(simd, a), ruled_out(simd, b), ruled_out(simd, c), ruled_out(simd, d)];
        (four, !simd.is_zero(simd.or(simd.or(a, b), simd.or(c, d))))
    }

    #[inline(always)]
    fn first_offset(&self) -> usize {
        self.0.first().map_or(0, |probe| probe.offset.into())
    }
}
