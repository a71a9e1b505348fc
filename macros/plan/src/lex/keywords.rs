//! A perfect hash table of keywords, by the first two steps of "Hash, Displace, and Compress"
//! (Belazzougui, Botelho and Dietzfelbinger, 2009).
//!
//! A key's hash gives it a bucket and a slot. The buckets are placed from the largest down, and
//! each takes the first displacement that moves all of its keys to free slots. A few keys need
//! only one bucket, which saves the runtime a load.

use std::cmp::Reverse;

use automata::ids::Verdict;
use automata::lists::distinct;
use automata::sort;

use crate::table::layout::{KEY_BYTES, bucket_and_slot};
use crate::value::data;

/// In an empty slot. No word has this key, since words are ASCII.
pub(super) const NO_KEY: u64 = u64::MAX;
/// Scattering `n` keys without a clash takes about `n * n / 8` slots, which soon fill the cache.
const MAX_KEYS_IN_ONE_BUCKET: usize = 90;
const MULTIPLIERS: usize = 2_000;
/// 2^64 divided by the golden ratio. Its powers are the multipliers that are tried.
const GOLDEN: u64 = 0x9E37_79B9_7F4A_7C15;

data! {
    pub struct Keywords {
        pub masks: Vec<u64>,
        pub multiplier: u64,
        pub displacements: Vec<u16>,
        pub keys: Vec<u64>,
        pub verdicts: Vec<u16>,
    }
}

impl Keywords {
    /// Gives `None` if there are no words, or in the unlikely case that no multiplier serves.
    pub(super) fn new(words: &[(Vec<u8>, Verdict)], is_caseless: bool) -> Option<Self> {
        let masks = masks(is_caseless);
        let entry = |(word, verdict): &(Vec<u8>, Verdict)| {
            let bytes =
                word.iter().take(KEY_BYTES).rfold(0, |key, &byte| key << 8 | u64::from(byte));
            (bytes & masks[word.len()], verdict.0)
        };
        // Long words can share a key, and all of those are left to the table.
        let entries = distinct(words.iter().map(entry).collect());
        let (buckets, slots) = match entries.len() {
            0 => return None,
            count @ ..=MAX_KEYS_IN_ONE_BUCKET => {
                (1, (count * count / 8).max(2 * count).next_power_of_two())
            }
            count => ((count / 2).next_power_of_two(), (count + count / 4).next_power_of_two()),
        };
        let mut multiplier: u64 = 1;
        (0..MULTIPLIERS).find_map(|_| {
            multiplier = multiplier.wrapping_mul(GOLDEN);
            Self::place(&entries, multiplier, buckets, slots, &masks)
        })
    }

    fn place(
        entries: &[(u64, u32)],
        multiplier: u64,
        buckets: usize,
        slots: usize,
        masks: &[u64],
    ) -> Option<Self> {
        let mut members: Vec<Vec<(usize, u64, u32)>> = vec![Vec::new(); buckets];
        for &(key, verdict) in entries {
            let (bucket, slot) = bucket_and_slot(key.wrapping_mul(multiplier), buckets, slots);
            if members[bucket].iter().any(|member| member.0 == slot) {
                return None;
            }
            members[bucket].push((slot, key, verdict));
        }
        let mut order = Vec::from_iter(0..buckets);
        sort::by_key(&mut order, |&bucket| Reverse(members[bucket].len()));

        let (mut keys, mut verdicts) = (vec![NO_KEY; slots], vec![0; slots]);
        let mut displacements = vec![0; buckets];
        for bucket in order {
            let fits =
                |by: &usize| members[bucket].iter().all(|member| keys[member.0 ^ by] == NO_KEY);
            let by = (0..slots).find(fits)?;
            displacements[bucket] = by as u16;
            for &(slot, key, verdict) in &members[bucket] {
                (keys[slot ^ by], verdicts[slot ^ by]) = (key, verdict as u16);
            }
        }
        Some(Self { masks: masks.to_vec(), multiplier, displacements, keys, verdicts })
    }
}

/// The mask for each length up to `KEY_BYTES`, and then for longer words up to 64 bytes. Those clear a
/// byte in the middle, which sets their keys apart from those of all shorter words.
fn masks(is_caseless: bool) -> Vec<u64> {
    let case = u64::from_le_bytes([if is_caseless { !0x20 } else { !0 }; KEY_BYTES]);
    let short = (0..=KEY_BYTES as u32).map(|length| !u64::MAX.unbounded_shl(8 * length));
    short.chain([!(0xFF << 32); 64 - KEY_BYTES]).map(|mask| mask & case).collect()
}
