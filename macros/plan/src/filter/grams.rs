//! The table of the filter for many words. The runtime's type of this name explains it.

use automata::sort;

use super::Path;
use crate::table::ByteSet;
use crate::table::layout::{GRAM_BITS, gram_slot};
use crate::value::{ToValue, Value, data};

const BUCKETS: usize = 8;
const OFFSETS: usize = 8;
/// A gram that can be spelt in more ways than this rules nothing out.
const MAX_SPELLINGS: usize = 64;
/// The shortest words have buckets of their own for this many lengths.
const SHORT_LENGTHS: usize = 4;

data! {
    #[derive(Clone)]
    pub struct Grams {
        length: usize,
        stride: usize,
        entries: Vec<u64>,
    }
}

impl Grams {
    /// The longest part of a word that the filter can use.
    pub(crate) const DEPTH: usize = OFFSETS + 7;

    /// Gives `None` unless `paths` begin like words, with few bytes at each offset.
    pub(crate) fn new(paths: &[Path], is_other_script: bool) -> Option<Self> {
        let mut words: Vec<Vec<u32>> =
            paths.iter().map(|path| path.iter().map(|&bytes| folded(bytes)).collect()).collect();
        sort::by_key(&mut words, Vec::len);
        let shortest = words.first()?.len();
        let length = match shortest {
            // Half the bytes of other scripts say next to nothing.
            _ if is_other_script => (shortest + 1).min(8),
            ..8 => (shortest + 1).min(4),
            8..13 => 5,
            _ => 6,
        };
        let bits = (words.len().ilog2() + 5).clamp(9, 13);
        // With a stride of four only two grams speak for a start, so the table must be sparse.
        let stride = match shortest.saturating_sub(length) {
            6.. if words.len() < 1 << (bits - 3) => 4,
            2.. => 2,
            _ => 1,
        };

        let mut entries = vec![u64::MAX; 1 << bits];
        // The bits that no entry may have, since a word has any gram at that offset.
        let mut unknown = 0;
        let mut grams = Vec::new();
        for (word, bucket) in words.iter().zip(buckets(&words)) {
            for offset in 0..OFFSETS {
                let bit = 1 << (8 * (OFFSETS - 1 - offset) + bucket);
                let is_inside = offset == 0 || offset + length <= word.len();
                if is_inside && spell(&word[offset..], length, &mut grams) {
                    grams.iter().for_each(|&gram| entries[gram_slot(gram, bits)] &= !bit);
                } else if offset < stride {
                    return None;
                } else {
                    unknown |= bit;
                }
            }
        }
        entries.iter_mut().for_each(|entry| *entry &= !unknown);
        Some(Self { length, stride, entries })
    }

    /// In cycles for each byte of text.
    pub(crate) fn cost(&self) -> f64 {
        0.15 + 1.6 / self.stride as f64
    }

    pub(super) fn shape(&self) -> Value {
        let sizes = [self.length, self.stride, self.entries.len()];
        Value::Path("GramsOf", sizes.iter().map(usize::to_value).collect())
    }

    pub(super) fn fits_its_entries(&self) -> bool {
        self.entries.len().is_power_of_two()
            && (1..=OFFSETS).contains(&self.length)
            && OFFSETS.is_multiple_of(self.stride)
    }
}

/// A bit for each value that the hashed bits of `bytes` can have.
fn folded(bytes: ByteSet) -> u32 {
    const { assert!(GRAM_BITS == 31) };
    let [low, high] = bytes.bits();
    let bits = low | high;
    (bits | bits >> 32 | bits >> 64 | bits >> 96) as u32
}

/// Lists the grams with which `word` can begin, or says that there are too many. Anything may
/// follow the word.
fn spell(word: &[u32], length: usize, grams: &mut Vec<u64>) -> bool {
    grams.clear();
    grams.push(0);
    for offset in 0..length {
        let mut values = word.get(offset).copied().unwrap_or(u32::MAX);
        let known = grams.len();
        if known * values.count_ones() as usize > MAX_SPELLINGS {
            return false;
        }
        while values != 0 {
            let value = u64::from(values.trailing_zeros()) << (8 * offset);
            values &= values - 1;
            for index in 0..known {
                // The last value goes into the known grams, which the others have been copied from.
                if values == 0 { grams[index] |= value } else { grams.push(grams[index] | value) }
            }
        }
    }
    true
}

/// The bucket of each word, where the shorter come first. A bucket checks no more of any word than
/// of its shortest, so the short words are kept apart.
fn buckets(words: &[Vec<u32>]) -> Vec<usize> {
    let mut buckets = Vec::new();
    let mut used = 0;
    for group in words.chunk_by(|a, b| a.len() == b.len()).take(SHORT_LENGTHS) {
        if group[0].len() >= OFFSETS || buckets.len() + group.len() == words.len() {
            break;
        }
        buckets.resize(buckets.len() + group.len(), used);
        used += 1;
    }
    let others = words.len() - buckets.len();
    buckets.extend((0..others).map(|index| used + index * (BUCKETS - used) / others));
    buckets
}

#[cfg(all(test, debug_assertions))]
mod tests {
    use super::*;
    use crate::filter::Filter;

    #[test]
    #[should_panic(expected = "fits_its_entries")]
    fn a_stride_that_skips_offsets_is_caught() {
        Filter::Grams(Grams { entries: vec![0; 512], length: 4, stride: 3 }).debug_check();
    }
}
