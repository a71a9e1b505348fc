//! Running a search's byte tests or probes over an input, for a mask of hits.
//!
//! Each step of a test is applied to several vectors before the next, so that the loop over the steps
//! costs little even where it is not unrolled. Unoptimised, the steps are calls, since each inlined copy
//! would take its own room on the stack.

use core::marker::PhantomData;

use super::interface::{Hits, POSITIONS, Positions};
use super::shape::{AnyShape, Shape};
use super::{byte_tests, probes};
use crate::data::filter::{LONGEST_REACH, Test, Windows};
use crate::engine::simd::{Job, Simd, VECTOR, dispatch_within};

/// An input with at most this many positions is tested in pieces, with no branch on its length. Most
/// lines of text are that short.
const LINE: usize = 96;
/// The most vectors that a block of positions takes.
const VECTORS: usize = POSITIONS / VECTOR;

/// The first hit at or after `from`, with those near it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn hits<K: Shape>(windows: &Windows, input: &[u8], from: usize) -> Hits {
    let positions = input.len().saturating_sub(windows.reach());
    if from >= positions {
        return Hits::NONE;
    }
    let found = match positions {
        VECTOR..POSITIONS => in_lines::<K>(windows, input)
            .map(|mask| Hits { base: from, mask: mask.wrapping_shr(from as u32) }),
        POSITIONS.. => {
            dispatch_within(POSITIONS, Scan::<K::Long> { windows, input, from, shape: PhantomData })
        }
        _ => None,
    };
    match found {
        Some(hits) => hits,
        None => hits_apart::<AnyShape>(windows, input, from),
    }
}

/// All the hits, if `input` is a line and the CPU has vectors.
#[inline(always)]
pub(super) fn hits_of_line<K: Shape>(windows: &Windows, input: &[u8]) -> Option<u128> {
    match input.len().wrapping_sub(windows.reach()) {
        VECTOR..=LINE => in_line::<K>(windows, input),
        _ => None,
    }
}

/// For an input with too few positions to fill a piece, or a CPU without vectors.
#[inline(never)]
fn hits_apart<K: Shape>(windows: &Windows, input: &[u8], from: usize) -> Hits {
    let positions = input.len().saturating_sub(windows.reach());
    if positions < VECTOR
        && let Some(mask) = in_line::<K>(windows, &padded(input))
    {
        let mask = mask & !(u128::MAX << positions);
        return Hits { base: from, mask: mask.wrapping_shr(from as u32) };
    }
    without_vectors::<K>(windows, input, from)
}

/// The hits among the first [`LINE`] positions. There must be a piece of them at least.
#[inline(always)]
fn in_line<K: Shape>(windows: &Windows, input: &[u8]) -> Option<u128> {
    // The widest vectors gain nothing when they have to be put together from pieces.
    dispatch_within(VECTOR, ScanLine::<K> { windows, input, shape: PhantomData })
}

/// The hits in an input of less than a block. If it is more than a line, two lines overlap.
#[inline(always)]
fn in_lines<K: Shape>(windows: &Windows, input: &[u8]) -> Option<u128> {
    let first = in_line::<K>(windows, input)?;
    let later @ 1.. = input.len().saturating_sub(windows.reach() + LINE) else {
        return Some(first);
    };
    Some(first | in_line::<K>(windows, input.get(later..)?)? << (later % (POSITIONS - LINE)))
}

/// A copy of the start of `input` that has a piece of positions for any reach.
#[inline]
fn padded(input: &[u8]) -> [u8; VECTOR + LONGEST_REACH] {
    let mut copy = [0; VECTOR + LONGEST_REACH];
    let len = input.len().min(copy.len());
    copy[..len].copy_from_slice(&input[..len]);
    copy
}

/// For each of the first `count` vectors of `from`, a vector that is zero at the positions that pass.
///
/// # Safety
///
/// Those vectors must be readable at every offset up to the reach of `windows`.
#[inline(always)]
unsafe fn misses<S: Simd>(
    simd: S,
    windows: &Windows,
    from: impl Positions,
    count: usize,
) -> [S::Vector; VECTORS] {
    let reach = windows.reach();
    // SAFETY: the caller's promise. No offset here is over `reach`.
    unsafe {
        if let Some(ascii) = windows.ascii {
            // Windows overlap, so only the last ones have bytes that no other begins with.
            let last = count - 1;
            let mut all = from.at(simd, last, reach);
            all = simd.or(all, from.at(simd, last, reach.min(VECTOR)));
            for index in 0..count {
                all = simd.or(all, from.at(simd, index, 0));
            }
            if simd.is_zero(simd.and(all, simd.splat(0x80))) {
                return misses_of_test(simd, ascii, reach, from, count);
            }
        }
        misses_of_test(simd, windows.general, reach, from, count)
    }
}

/// Likewise, for one test.
///
/// # Safety
///
/// The vectors must be readable at every offset up to `reach`.
#[cfg_attr(not(unoptimised), inline(always))]
unsafe fn misses_of_test<S: Simd>(
    simd: S,
    test: Test,
    reach: usize,
    from: impl Positions,
    count: usize,
) -> [S::Vector; VECTORS] {
    match test {
        Test::Bytes(tests, ends) => {
            let mut all = [simd.splat(0); VECTORS];
            // SAFETY: the caller's promise.
            unsafe { byte_tests::rule_out(simd, (tests, ends), reach, from, &mut all[..count]) };
            all
        }
        Test::Probes(list, ends) => {
            let mut all = [simd.splat(u8::MAX); VECTORS];
            // SAFETY: the caller's promise.
            unsafe { probes::narrow(simd, (list, ends), reach, from, &mut all[..count]) };
            for buckets in &mut all[..count] {
                *buckets = probes::ruled_out(simd, *buckets);
            }
            all
        }
    }
}

/// A bit for each position that passes, unless none does.
#[inline(always)]
fn mask_of<S: Simd>(simd: S, misses: &[S::Vector]) -> Option<u128> {
    let (mut least, mut mask) = (simd.splat(u8::MAX), 0);
    for &misses in misses {
        least = simd.min(least, misses);
    }
    if simd.zeros(least) == 0 {
        return None;
    }
    for (index, &misses) in misses.iter().enumerate() {
        mask |= u128::from(simd.zeros(misses)) << (index * S::BYTES);
    }
    Some(mask)
}

/// Pieces of 16 positions each. One that would start after `last` steps back, and repeats positions
/// of the one before.
#[derive(Clone, Copy)]
struct Pieces {
    input: *const u8,
    last: usize,
}

impl Pieces {
    #[inline(always)]
    fn start_of(self, piece: usize) -> usize {
        self.last.min(piece * VECTOR)
    }

    #[inline(always)]
    fn pointer_to(self, piece: usize, offset: usize) -> *const u8 {
        self.input.wrapping_add(self.start_of(piece)).wrapping_add(offset)
    }
}

impl Positions for Pieces {
    #[inline(always)]
    unsafe fn at<S: Simd>(self, simd: S, index: usize, offset: usize) -> S::Vector {
        let first = index * S::BYTES / VECTOR;
        let pieces = [
            self.pointer_to(first, offset),
            self.pointer_to(first + 1, offset),
            self.pointer_to(first + 2, offset),
            self.pointer_to(first + 3, offset),
        ];
        // SAFETY: the caller vouches for the bytes.
        unsafe { simd.gather(pieces) }
    }
}

struct ScanLine<'a, K> {
    windows: &'a Windows,
    input: &'a [u8],
    shape: PhantomData<K>,
}

impl<K: Shape> Job for ScanLine<'_, K> {
    type Output = u128;

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> u128 {
        if const { !LINE.is_multiple_of(S::BYTES) } {
            return 0;
        }
        let Some(windows) = &K::windows(self.windows) else { return 0 };
        let (reach, count) = (windows.reach(), LINE / S::BYTES);
        let Some(last) = self.input.len().checked_sub(reach + VECTOR) else { return 0 };
        let pieces = Pieces { input: self.input.as_ptr(), last };
        // SAFETY: each piece starts at or before `last`.
        let misses = unsafe { misses(simd, windows, pieces, count) };
        let Some(by_piece) = mask_of(simd, &misses[..count]) else { return 0 };
        // The pieces that stepped back are all alike, and the last is one of them or in its place.
        let in_place =
            by_piece & !u128::MAX.wrapping_shl(last.next_multiple_of(VECTOR).min(LINE) as u32);
        let last_piece = (by_piece >> (LINE - VECTOR)) as u16;
        in_place | u128::from(last_piece) << pieces.start_of(LINE / VECTOR - 1)
    }
}

/// For an input with a block of positions at least.
struct Scan<'a, K> {
    windows: &'a Windows,
    input: &'a [u8],
    from: usize,
    shape: PhantomData<K>,
}

impl<K: Shape> Job for Scan<'_, K> {
    type Output = Hits;

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> Hits {
        let Self { windows, input, from: mut base, .. } = self;
        let Some(windows) = &K::windows(windows) else { return Hits::NONE };
        let (reach, count) = (windows.reach(), POSITIONS / S::BYTES);
        let Some(last) = input.len().checked_sub(reach + POSITIONS) else { return Hits::NONE };
        while base < last + POSITIONS {
            // The last block steps back, and what it tests again is shifted out.
            let start = base.min(last);
            // SAFETY: the block starts at or before `last`.
            let misses = unsafe { misses(simd, windows, input.as_ptr().add(start), count) };
            if let Some(mask) = mask_of(simd, &misses[..count]) {
                return Hits { base, mask: mask >> (base - start) };
            }
            base += POSITIONS;
        }
        Hits::NONE
    }
}

#[inline(never)]
fn without_vectors<K: Shape>(windows: &Windows, input: &[u8], from: usize) -> Hits {
    let Some(windows) = K::windows(windows) else { return Hits::NONE };
    let passes = |input: &[u8]| match windows.general {
        Test::Bytes(tests, _) => byte_tests::passes(tests, input),
        Test::Probes(list, ends) => probes::passes(list, ends, input),
    };
    let positions = input.len().saturating_sub(windows.reach());
    let Some(last) = positions.checked_sub(VECTOR) else {
        let mask = u128::from(passes(&padded(input))) & !(u128::MAX << positions);
        return Hits { base: from, mask: mask.wrapping_shr(from as u32) };
    };
    for base in (from..positions).step_by(POSITIONS) {
        let mut mask = 0;
        for at in (base..positions).step_by(VECTOR).take(VECTORS) {
            let start = at.min(last);
            if let passes @ 1.. = passes(input.get(start..).unwrap_or_default()) {
                mask |= u128::from(passes >> (at - start)) << (at - base);
            }
        }
        if mask != 0 {
            return Hits { base, mask };
        }
    }
    Hits::NONE
}
