//! What the compiler is told about a filter's data, so that it can unroll the loops over it.
//!
//! Searches whose filters have one shape share their code. Data that does not fit its shape may
//! lose hits, but is safe.

use crate::data::filter::{Grams, Test, Windows};

/// Each method gives the same data back, with some of its sizes as constants, or `None` if it has
/// other sizes.
pub trait Shape: 'static {
    /// The shape for an input that is longer than a line.
    type Long: Shape;

    /// Whether the loop over the steps of a test is left for run time.
    const LOOPS_OVER_STEPS: bool = false;

    /// Whether the filter may be one of grams. If not, rustc is spared a copy of their code.
    const ADMITS_GRAMS: bool = true;

    /// The tests of a window.
    #[inline(always)]
    fn windows(windows: &Windows) -> Option<Windows> {
        Some(Windows { ..*windows })
    }

    /// The table of grams.
    #[inline(always)]
    fn grams(grams: &Grams) -> Option<Grams> {
        Some(Grams { ..*grams })
    }
}

/// Nothing is known.
pub struct AnyShape;

impl Shape for AnyShape {
    type Long = Self;

    const LOOPS_OVER_STEPS: bool = true;
}

/// There is one test, of `N` steps, whose first three kinds end at `A`, `B` and `C`.
pub struct TestOf<const HAS_PROBES: bool, const N: usize, const A: u8, const B: u8, const C: u8>;

impl<const HAS_PROBES: bool, const N: usize, const A: u8, const B: u8, const C: u8> Shape
    for TestOf<HAS_PROBES, N, A, B, C>
{
    type Long = Self;

    const ADMITS_GRAMS: bool = false;

    #[inline(always)]
    fn windows(windows: &Windows) -> Option<Windows> {
        let general = match (HAS_PROBES, windows.general) {
            (true, Test::Probes(probes, _)) if probes.len() == N => Test::Probes(probes, [A, B, C]),
            (false, Test::Bytes(tests, _)) if tests.len() == N => Test::Bytes(tests, [A, B, C]),
            _ => return None,
        };
        Some(Windows { reach: windows.reach, general, ascii: None })
    }
}

/// `LENGTH` bytes at every `STRIDE`th position are hashed into one of `SLOTS` entries.
pub struct GramsOf<const LENGTH: u8, const STRIDE: u8, const SLOTS: usize>;

impl<const LENGTH: u8, const STRIDE: u8, const SLOTS: usize> Shape
    for GramsOf<LENGTH, STRIDE, SLOTS>
{
    type Long = Self;

    #[inline(always)]
    fn grams(grams: &Grams) -> Option<Grams> {
        Some(Grams { length: LENGTH, stride: STRIDE, entries: grams.entries.get(..SLOTS)? })
    }
}
