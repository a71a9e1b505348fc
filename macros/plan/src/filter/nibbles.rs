//! The tables of 16 bytes in which one shuffle looks up a nibble (half a byte) of many bytes.
//!
//! Each bit of an entry belongs to one of eight *buckets*, and says whether that bucket has the
//! nibble. A set of nibbles is a `u16`.

use crate::table::ByteSet;
use crate::value::{ToValue, Value};

pub const BUCKETS: usize = 8;

/// The table for the first eight of `buckets`.
pub fn table(buckets: &[u16]) -> [u8; 16] {
    let mut table = [0; 16];
    for (bucket, &nibbles) in buckets.iter().take(BUCKETS).enumerate() {
        ones(nibbles).for_each(|nibble| table[nibble] |= 1 << bucket);
    }
    table
}

/// For each high nibble, the low nibbles that it has in `bytes`.
pub fn rows(bytes: ByteSet) -> [u16; 16] {
    let halves = bytes.bits();
    let (mut rows, mut high) = ([0; 16], 0);
    while high < 16 {
        rows[high] = (halves[high / 8] >> (16 * (high % 8))) as u16;
        high += 1;
    }
    rows
}

/// The positions of the set bits.
pub fn ones(mut bits: u16) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (bits != 0).then(|| bits.trailing_zeros())?;
        bits &= bits - 1;
        Some(lowest as usize)
    })
}

/// `bytes` as the runtime's `Block::in_set` looks them up: each row is a bucket.
pub fn halves(bytes: ByteSet) -> [[u8; 16]; 2] {
    let rows = rows(bytes);
    [table(&rows[..BUCKETS]), table(&rows[BUCKETS..])]
}

/// Passes a byte unless some bucket has both its nibbles.
#[derive(Clone, Copy)]
pub struct Nibbles {
    low: [u8; 16],
    high: [u8; 16],
}

impl Nibbles {
    /// Each distinct row of `bytes` is a bucket. Any after the eighth is not ruled out.
    pub fn ruling_out(bytes: ByteSet) -> Self {
        let (mut lows, mut highs) = (Vec::new(), [0; 16]);
        for (high, row) in rows(bytes).into_iter().enumerate().filter(|&(_, row)| row != 0) {
            let bucket = lows.iter().position(|&known| known == row).unwrap_or(lows.len());
            lows.extend((bucket == lows.len()).then_some(row));
            highs[bucket] |= 1 << high;
        }
        Self { low: table(&lows), high: table(&highs) }
    }

    pub(super) fn tables(&self) -> [[u8; 16]; 2] {
        [self.low, self.high]
    }

    pub fn passes(&self, byte: u8) -> bool {
        self.low[usize::from(byte & 0x0F)] & self.high[usize::from(byte >> 4)] == 0
    }

    pub(super) fn passed(&self) -> ByteSet {
        let (mut halves, mut byte) = ([0; 2], 0);
        while byte < 256 {
            let passes = self.low[byte % 16] & self.high[byte / 16] == 0;
            halves[byte / 128] |= (passes as u128) << (byte % 128);
            byte += 1;
        }
        ByteSet::from_bits(halves)
    }
}

impl ToValue for Nibbles {
    fn to_value(&self) -> Value {
        Value::Call("Nibbles", vec![self.low.to_value(), self.high.to_value()])
    }
}
