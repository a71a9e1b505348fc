//! Searching: passing over the places where none of a few words can begin.
//!
//! A search spends its time in one *home* state, and most bytes that leave home are forgotten a
//! byte or two later. The macro lists the sequences that are not, and sorts them into eight
//! buckets. A few nibble look-ups then rule out every bucket at a vector of places at once.

use super::backoff::{Effectiveness, WIDEST_VECTOR, alternate};
use super::interface::Kernel;
use super::serial::step;
use crate::data::layout::PREFILTER_DEPTH;
use crate::data::table::{DEAD, Table};
use crate::engine::arch::{Job, Simd, dispatch};

/// The vectors that are tested between branches.
const VECTORS: usize = 4;

/// A test of one nibble of the byte at a fixed distance from a place.
pub struct Probe {
    /// The distance.
    pub offset: u8,
    /// The distance of the second byte, if the probe has one.
    pub other: u8,
    /// For each value of the nibble, the buckets that allow it.
    pub buckets: [u8; 16],
}

/// Filters while places are rare, and hands over to `Bulk` while they are not.
pub struct Prefilter<
    const PROBES: usize,
    const ASCII: usize,
    const LOW: usize,
    const HIGH: usize,
    Bulk,
> {
    /// The state in which a place that fails a probe can be passed over.
    pub home: u32,
    /// Those before `LOW` test a low nibble, and those before `ASCII` also rule out non-ASCII
    /// bytes, which takes less work. The next, up to `HIGH`, test a high nibble. The rest test the
    /// low nibbles of two bytes combined, since many words need more probes than they have bytes.
    pub probes: [Probe; PROBES],
    /// For everything else.
    pub bulk: Bulk,
}

impl<const PROBES: usize, const ASCII: usize, const LOW: usize, const HIGH: usize, Bulk: Kernel>
    Kernel for Prefilter<PROBES, ASCII, LOW, HIGH, Bulk>
{
    #[inline(never)]
    fn run(&self, table: &Table, state: u32, input: &[u8]) -> u32 {
        alternate(&self.bulk, table, state, input, |mut state, mut input| {
            let mut skipping = Effectiveness::new();
            while skipping.is_effective() && state != DEAD && input.len() >= WIDEST_VECTOR {
                if state == self.home {
                    let passed = dispatch(FindCandidate::<PROBES, ASCII, LOW, HIGH> {
                        probes: &self.probes,
                        input,
                    })
                    .unwrap_or(0);
                    input = input.get(passed..).unwrap_or_default();
                    skipping.record_skip(passed);
                }
                let [byte, rest @ ..] = input else { break };
                (state, input) = (step(table, state, *byte), rest);
                skipping.record_step();
            }
            (state, input)
        })
    }

    fn run_from_all(&self, table: &Table, input: &[u8]) -> Option<[u8; 16]> {
        self.bulk.run_from_all(table, input)
    }
}

/// Counts the places at the start of the input that fail a probe, short of the last few.
struct FindCandidate<
    'a,
    const PROBES: usize,
    const ASCII: usize,
    const LOW: usize,
    const HIGH: usize,
> {
    probes: &'a [Probe; PROBES],
    input: &'a [u8],
}

impl<const PROBES: usize, const ASCII: usize, const LOW: usize, const HIGH: usize> Job
    for FindCandidate<'_, PROBES, ASCII, LOW, HIGH>
{
    type Output = usize;

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> usize {
        let mut tables = [simd.splat(0); PROBES];
        let mut reach = PREFILTER_DEPTH - 1;
        for (table, probe) in tables.iter_mut().zip(self.probes) {
            (*table, reach) =
                (simd.table(&probe.buckets), reach.max(probe.offset.max(probe.other).into()));
        }
        let Some(last) = self.input.len().checked_sub(reach + VECTORS * S::BYTES) else { return 0 };
        let mut at = 0;
        loop {
            let mut buckets = [simd.splat(u8::MAX); VECTORS];
            for (number, (probe, &table)) in self.probes.iter().zip(&tables).enumerate() {
                for (index, buckets) in buckets.iter_mut().enumerate() {
                    // SAFETY: `at` is at most `last`, after which the vectors fit at any offset.
                    let (bytes, others) = unsafe {
                        let place = self.input.as_ptr().add(at + index * S::BYTES);
                        (
                            simd.load(place.add(probe.offset.into())),
                            simd.load(place.add(probe.other.into())),
                        )
                    };
                    let allowed = match number {
                        _ if number < ASCII => simd.look_up_ascii(table, bytes),
                        _ if number < LOW => simd.look_up(table, simd.and(bytes, simd.splat(0x0F))),
                        _ if number < HIGH => simd.look_up(table, simd.high_nibbles(bytes)),
                        _ => {
                            simd.look_up(table, simd.and(simd.xor(bytes, others), simd.splat(0x0F)))
                        }
                    };
                    *buckets = simd.and(*buckets, allowed);
                }
            }
            let [a, b, c, d] = buckets;
            if !simd.is_zero(simd.or(simd.or(a, b), simd.or(c, d))) {
                for (index, &buckets) in buckets.iter().enumerate() {
                    // This is zero where some bucket is left.
                    if let Some(place) =
                        simd.first_zero(simd.saturating_sub(simd.splat(1), buckets))
                    {
                        return at + index * S::BYTES + place;
                    }
                }
            }
            if at == last {
                return at + VECTORS * S::BYTES;
            }
            at = last.min(at + VECTORS * S::BYTES);
        }
    }
}
