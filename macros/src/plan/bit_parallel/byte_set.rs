//! Sets of bytes.

use std::ops::{BitAnd, BitOr, Not};

/// A bit for each ASCII byte, and one for each other byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ByteSet([u128; 2]);

impl ByteSet {
    pub const EMPTY: Self = Self([0; 2]);
    pub const ALL: Self = Self([u128::MAX; 2]);

    pub fn insert(&mut self, byte: u8) {
        self.0[usize::from(byte >> 7)] |= 1 << (byte & 0x7F);
    }

    pub fn contains(self, byte: u8) -> bool {
        self.0[usize::from(byte >> 7)] >> (byte & 0x7F) & 1 == 1
    }

    pub fn len(self) -> u32 {
        self.0[0].count_ones() + self.0[1].count_ones()
    }

    pub fn is_subset(self, other: Self) -> bool {
        self & other == self
    }

    pub fn is_ascii(self) -> bool {
        self.0[1] == 0
    }

    /// The first and last byte of each run of members, in order.
    pub fn ranges(self) -> Vec<(u8, u8)> {
        let mut ranges: Vec<(u8, u8)> = Vec::new();
        for (base, mut bits) in [(0, self.0[0]), (0x80, self.0[1])] {
            while bits != 0 {
                let start = bits.trailing_zeros();
                let end = start + (bits >> start).trailing_ones();
                bits &= u128::MAX.checked_shl(end).unwrap_or(0);
                let (first, last) = (base + start as u8, base + (end - 1) as u8);
                match ranges.last_mut() {
                    Some((_, before)) if *before + 1 == first => *before = last,
                    _ => ranges.push((first, last)),
                }
            }
        }
        ranges
    }

    /// The set as the runtime's `Block::in_set` looks it up.
    pub fn halves(self) -> [[u8; 16]; 2] {
        let mut halves = [[0; 16]; 2];
        for byte in (0..=u8::MAX).filter(|&byte| self.contains(byte)) {
            halves[usize::from(byte >> 7)][usize::from(byte & 15)] |= 1 << (byte >> 4 & 7);
        }
        halves
    }
}

impl BitOr for ByteSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self([self.0[0] | other.0[0], self.0[1] | other.0[1]])
    }
}

impl BitAnd for ByteSet {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self([self.0[0] & other.0[0], self.0[1] & other.0[1]])
    }
}

impl Not for ByteSet {
    type Output = Self;

    fn not(self) -> Self {
        Self([!self.0[0], !self.0[1]])
    }
}
