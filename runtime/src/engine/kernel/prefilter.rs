//! A prefilter: passing over the positions where none of a few words can begin, as Teddy does.
//!
//! A search spends its time in one *home* state, and most bytes that leave home are forgotten a
//! byte or two later. The macro lists the sequences that are not, and sorts them into eight
//! *buckets*, each a bit of a byte. A *probe* looks up one nibble (half a byte) at a fixed distance
//! from a position, and gives the buckets that allow it. One shuffle does that for a vector of
//! positions. The DFA runs only from a position where some bucket passes every probe.
//!
//! Put `ab` (0x61 0x62) in bucket 0 and `cd` (0x63 0x64) in bucket 1. A probe of the first byte's
//! low nibble maps 1 to `0b01` and 3 to `0b10`, and one of the second maps 2 to `0b01` and 4 to
//! `0b10`. At `ad` they give `0b01 & 0b10`, which is zero, so that position is passed over.
//!
//! Teddy comes from Hyperscan, and the `aho-corasick` crate describes it at length.

use super::backoff::{Effectiveness, WIDEST_VECTOR, alternate};
use super::interface::Kernel;
use super::serial::step;
use crate::data::layout::PREFILTER_DEPTH;
use crate::data::table::{DEAD, Table};
use crate::engine::arch::{Job, Simd, dispatch};

/// The vectors that are tested between branches.
const VECTORS: usize = 4;

/// A test of one nibble of the byte at a fixed distance from a position.
pub struct Probe {
    /// The distance.
    pub offset: u8,
    /// The distance of the second byte, if the probe has one.
    pub other: u8,
    /// For each value of the nibble, the buckets that allow it.
    pub buckets: [u8; 16],
}

/// Filters while candidates are rare, and hands over to `Bulk` while they are not.
///
/// The probes are sorted by kind, and the constants say where each kind ends. That lets the
/// compiler unroll the loop over them and drop the test of the kind.
///
/// | Probes | Look up |
/// |---|---|
/// | `..ASCII_END` | the low nibble, ruling out non-ASCII bytes too, which saves a mask |
/// | `ASCII_END..LOW_END` | the low nibble |
/// | `LOW_END..HIGH_END` | the high nibble |
/// | `HIGH_END..` | the low nibble of the XOR of two bytes, for words too short to tell apart |
pub struct Prefilter<
    const PROBES: usize,
    const ASCII_END: usize,
    const LOW_END: usize,
    const HIGH_END: usize,
    Bulk,
> {
    /// The state in which a position that fails a probe can be passed over.
    pub home: u32,
    /// The tests that a candidate must pass.
    pub probes: [Probe; PROBES],
    /// For everything else.
    pub bulk: Bulk,
}

impl<
    const PROBES: usize,
    const ASCII_END: usize,
    const LOW_END: usize,
    const HIGH_END: usize,
    Bulk: Kernel,
> Kernel for Prefilter<PROBES, ASCII_END, LOW_END, HIGH_END, Bulk>
{
    #[inline(never)]
    fn run(&self, table: &Table, state: u32, input: &[u8]) -> u32 {
        alternate(&self.bulk, table, state, input, |mut state, mut input| {
            let mut skipping = Effectiveness::new();
            while skipping.is_effective() && state != DEAD && input.len() >= WIDEST_VECTOR {
                if state == self.home {
                    let passed = dispatch(FindCandidate::<PROBES, ASCII_END, LOW_END, HIGH_END> {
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

/// Counts the positions at the start of the input that fail a probe, short of the last few.
struct FindCandidate<
    'a,
    const PROBES: usize,
    const ASCII_END: usize,
    const LOW_END: usize,
    const HIGH_END: usize,
> {
    probes: &'a [Probe; PROBES],
    input: &'a [u8],
}

impl<const PROBES: usize, const ASCII_END: usize, const LOW_END: usize, const HIGH_END: usize> Job
    for FindCandidate<'_, PROBES, ASCII_END, LOW_END, HIGH_END>
{
    type Output = usize;

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> usize {
        let mut tables = [simd.splat(0); PROBES];
        // A failed position is forgotten only after `PREFILTER_DEPTH` bytes, so the input must
        // have that many left, even where no probe reads so far.
        let mut reach = PREFILTER_DEPTH - 1;
        for (table, probe) in tables.iter_mut().zip(self.probes) {
            *table = simd.table(&probe.buckets);
            reach = reach.max(probe.offset.max(probe.other).into());
        }
        let Some(last) = self.input.len().checked_sub(reach + VECTORS * S::BYTES) else { return 0 };
        let mut at = 0;
        loop {
            let mut buckets = [simd.splat(u8::MAX); VECTORS];
            for (number, (probe, &table)) in self.probes.iter().zip(&tables).enumerate() {
                for (index, buckets) in buckets.iter_mut().enumerate() {
                    // SAFETY: `at` is at most `last`, after which the vectors fit at any offset.
                    let (bytes, others) = unsafe {
                        let position = self.input.as_ptr().add(at + index * S::BYTES);
                        (
                            simd.load(position.add(probe.offset.into())),
                            simd.load(position.add(probe.other.into())),
                        )
                    };
                    let allowed = match number {
                        _ if number < ASCII_END => simd.look_up_ascii(table, bytes),
                        _ if number < LOW_END => {
                            simd.look_up(table, simd.and(bytes, simd.splat(0x0F)))
                        }
                        _ if number < HIGH_END => simd.look_up(table, simd.high_nibbles(bytes)),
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
                    if let Some(position) =
                        simd.first_zero(simd.saturating_sub(simd.splat(1), buckets))
                    {
                        return at + index * S::BYTES + position;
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
