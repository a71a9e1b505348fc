//! A filter for hundreds or thousands of words, which hashes the few bytes at each position.
//!
//! Those bytes are a *gram*. The words are dealt into eight *buckets*, and the table's entry for a
//! gram has a byte for each of eight offsets. A bit of that byte is set if no word of that bucket
//! has the gram at that offset. Shifting the entries along and joining them with OR gathers, for
//! each start, what all the grams after it say. A start is a hit if some bucket is not ruled out.
//!
//! With grams of four bytes, `searching` has `sear` at offset 0, `earc` at 1, and so on. The text
//! `research` is no hit at its `s`, since `rch ` is not at offset 3 of any word of that bucket. If
//! all words are long, one position in two or four is enough to hash.
//!
//! This is shift-or over hashed grams, after Hyperscan's FDR (Wang and others, "Hyperscan: A Fast
//! Multi-pattern Regex Matcher for Modern CPUs", 2019).

use super::interface::{Hits, POSITIONS};
use super::shape::Shape;
use crate::data::byte_set::ByteSet;
use crate::data::filter::Grams;
use crate::data::layout::{GRAM_BITS, gram_slot};
use crate::engine::simd::{VECTOR, members};

/// The offsets that an entry speaks for, and the bytes that are loaded for a gram.
const OFFSETS: usize = 8;
/// The bytes that are read for a block of positions.
const SPAN: usize = POSITIONS + 2 * OFFSETS;

/// The first hit at or after `from`, with those near it.
#[inline(never)]
pub(super) fn hits<K: Shape>(grams: &Grams, input: &[u8], from: usize) -> Hits {
    for base in (from..input.len()).step_by(POSITIONS) {
        let rest = input.get(base..).unwrap_or_default();
        let mask = match rest.first_chunk() {
            Some(bytes) => block::<K>(grams, bytes, POSITIONS),
            None => last_block::<K>(grams, rest),
        };
        if mask != 0 {
            return Hits { base, mask };
        }
    }
    Hits::NONE
}

#[inline(never)]
fn last_block<K: Shape>(grams: &Grams, rest: &[u8]) -> u128 {
    let (mut bytes, len) = ([0; SPAN], rest.len().min(SPAN));
    bytes[..len].copy_from_slice(&rest[..len]);
    block::<K>(grams, &bytes, len) & !u128::MAX.checked_shl(len as u32).unwrap_or(0)
}

/// The hits among the first `positions` of `bytes`, and perhaps a few after them.
#[inline(always)]
fn block<K: Shape>(grams: &Grams, bytes: &[u8; SPAN], positions: usize) -> u128 {
    let Some(Grams { length, stride, entries }) = K::grams(grams) else { return 0 };
    let Some(bits) = entries.len().checked_ilog2() else { return 0 };
    let unhashed = 8 * (OFFSETS as u32).wrapping_sub(length.into()).min(OFFSETS as u32);
    let kept_bits = u64::from_le_bytes([GRAM_BITS; OFFSETS]).wrapping_shr(unhashed);
    // The buckets that are ruled out for each start, after those for seven earlier starts.
    let mut ruled_out = [u8::MAX; SPAN];
    let mut recent = 0;
    macro_rules! hash_every {
        ($stride:literal) => {
            for group in 0..=positions.min(POSITIONS).div_ceil(OFFSETS) {
                for step in 0..OFFSETS / $stride {
                    let at = OFFSETS * group + $stride * step;
                    let gram = bytes[at..].first_chunk().map_or(0, |&it| u64::from_le_bytes(it));
                    let entry = entries.get(gram_slot(gram & kept_bits, bits));
                    recent =
                        recent >> (8 * $stride) | entry.map_or(0, |&it| u64::from_le_bytes(it));
                    ruled_out[at..at + $stride].copy_from_slice(&recent.to_le_bytes()[..$stride]);
                }
            }
        };
    }
    match stride {
        4 => hash_every!(4),
        2 => hash_every!(2),
        _ => hash_every!(1),
    }
    let some_left = ByteSet { ranges: &[[u8::MAX; 2]], is_negated: true };
    let blocks = ruled_out[OFFSETS - 1..][..POSITIONS].as_chunks().0;
    blocks.iter().rfold(0, |mask, block| mask << VECTOR | u128::from(members(block, some_left)))
}
