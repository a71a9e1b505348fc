//! What the compiler is told about a filter's data, so that it can unroll the loops over it.
//!
//! Searches whose filters have one shape share their code. Data that does not fit its shape may
//! lose hits, but is safe.

use crate::data::filter::{Grams, Test, Windows};

/// Each method gives the same data back, with some of its sizes as constants, or `None` if it has
/// other sizes.
pub trait Shape: 'static {
    /// The test for any text, and the one for ASCII.
    #[inline(always)]
    fn tests(windows: &Windows) -> Option<(Test, Option<Test>)> {
        Some((windows.general, windows.ascii))
    }

    /// The table of grams.
    #[inline(always)]
    fn grams(grams: &Grams) -> Option<Grams> {
        Some(Grams { ..*grams })
    }
}

/// Nothing is known.
pub struct AnyShape;

impl Shape for AnyShape {}

/// There is one test, of `N` steps, whose first three kinds end at `A`, `B` and `C`.
pub struct TestOf<const HAS_PROBES: bool, const N: usize, const A: u8, const B: u8, const C: u8>;

impl<const HAS_PROBES: bool, const N: usize, const A: u8, const B: u8, const C: u8> Shape
    for TestOf<HAS_PROBES, N, A, B, C>
{
    #[inline(always)]
    fn tests(windows: &Windows) -> Option<(Test, Option<Test>)> {
        let test = match (HAS_PROBES, windows.general) {
            (true, Test::Probes(probes, _)) if probes.len() == N => Test::Probes(probes, [A, B, C]),
            (false, Test::Bytes(tests, _)) if tests.len() == N => Test::Bytes(tests, [A, B, C]),
            _ => return None,
        };
        Some((test, None))
    }
}

/// `LENGTH` bytes at every `STRIDE`th position are hashed into one of `SLOTS` entries.
pub struct GramsOf<const LENGTH: u8, const STRIDE: u8, const SLOTS: usize>;

impl<const LENGTH: u8, const STRIDE: u8, const SLOTS: usize> Shape
    for GramsOf<LENGTH, STRIDE, SLOTS>
{
    #[inline(always)]
    fn grams(grams: &Grams) -> Option<Grams> {
        Some(Grams { length: LENGTH, stride: STRIDE, entries: grams.entries.get(..SLOTS)? })
    }
}
