//! Sets of bytes, and the ranges by which vectors test them.

use std::ops::Not;

use automata::sort;

use crate::value::{ToValue, Value, value};

/// Each range costs a lexer two or three instructions for every 16 bytes.
const MAX_RANGES: usize = 8;

/// The halves are no array, whose comparisons take several calls when unoptimised.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct ByteSet(u128, u128);

impl FromIterator<u8> for ByteSet {
    fn from_iter<I: IntoIterator<Item = u8>>(bytes: I) -> Self {
        let mut set = Self::EMPTY;
        for byte in bytes {
            set.insert(byte);
        }
        set
    }
}

impl ByteSet {
    pub const EMPTY: Self = Self(0, 0);
    pub(crate) const ALL: Self = Self(u128::MAX, u128::MAX);
    pub(crate) const ASCII: Self = Self(u128::MAX, 0);
    pub(crate) const NON_ASCII: Self = Self(0, u128::MAX);

    /// The opposite of [`Self::bits`].
    pub(crate) fn from_bits([ascii, others]: [u128; 2]) -> Self {
        Self(ascii, others)
    }

    pub(crate) fn range(first: u8, last: u8) -> Self {
        let from = |byte: u32| match byte {
            ..0x80 => Self(u128::MAX << byte, u128::MAX),
            0x80..0x100 => Self(0, u128::MAX << (byte - 0x80)),
            _ => Self::EMPTY,
        };
        from(first as u32).without(from(last as u32 + 1))
    }

    pub(crate) fn insert(&mut self, byte: u8) {
        *(if byte < 0x80 { &mut self.0 } else { &mut self.1 }) |= 1 << (byte & 0x7F);
    }

    #[inline(always)]
    pub(crate) fn insert_all(&mut self, other: Self) {
        *self = self.union(other);
    }

    pub fn is_ascii(self) -> bool {
        self.1 == 0
    }

    pub(crate) fn contains(self, byte: u8) -> bool {
        (if byte < 0x80 { self.0 } else { self.1 }) >> (byte % 128) & 1 != 0
    }

    /// A bit for each byte, with ASCII in the first half.
    pub(crate) fn bits(self) -> [u128; 2] {
        [self.0, self.1]
    }

    /// The set as a list that an `Interner` can number.
    pub(crate) fn key(self) -> [u32; 8] {
        let words = |it: u128| [it as u32, (it >> 32) as u32, (it >> 64) as u32, (it >> 96) as u32];
        let ([a, b, c, d], [e, f, g, h]) = (words(self.0), words(self.1));
        [a, b, c, d, e, f, g, h]
    }

    pub fn len(self) -> usize {
        (self.0.count_ones() + self.1.count_ones()) as usize
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.0 | self.1 == 0
    }

    pub fn iter(mut self) -> impl Iterator<Item = u8> {
        std::iter::from_fn(move || {
            let (half, base) = if self.0 != 0 { (&mut self.0, 0) } else { (&mut self.1, 0x80) };
            let lowest = half.trailing_zeros() as u8;
            *half &= half.checked_sub(1)?;
            Some(base + lowest)
        })
    }

    /// The members that pass `test`, which is `dyn` so that the loop is compiled once.
    pub(crate) fn filter(self, test: &dyn Fn(u8) -> bool) -> Self {
        self.iter().filter(|&byte| test(byte)).collect()
    }

    #[inline(always)]
    pub(crate) fn union(self, other: Self) -> Self {
        Self(self.0 | other.0, self.1 | other.1)
    }

    #[inline(always)]
    pub(crate) fn intersection(self, other: Self) -> Self {
        Self(self.0 & other.0, self.1 & other.1)
    }

    #[inline(always)]
    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0, self.1 & !other.1)
    }

    pub(crate) fn ascii(self) -> Self {
        Self(self.0, 0)
    }

    /// Whether the set holds most of ASCII, as the inside of a string or a comment does.
    pub(crate) fn is_broad(self) -> bool {
        self.ascii().len() > 80
    }

    #[inline(always)]
    pub(crate) fn is_subset(self, other: Self) -> bool {
        self.without(other).is_empty()
    }

    /// The largest part of the set that is cheap to test.
    pub fn testable(self) -> Self {
        let mut runs = self.runs();
        if runs.len() <= MAX_RANGES {
            return self;
        }
        sort::by_key(&mut runs, |&[first, last]| u8::MAX - last.wrapping_sub(first));
        let kept = &runs[..MAX_RANGES];
        self.filter(&|byte| {
            kept.iter().any(|&[first, last]| byte.wrapping_sub(first) <= last.wrapping_sub(first))
        })
    }

    /// The length of [`Self::plain_ranges`], which is how many members follow no other.
    pub(crate) fn range_count(self) -> usize {
        self.without(Self(self.0 << 1, self.1 << 1 | self.0 >> 127)).len()
    }

    /// The first and last byte of each range, none of which wraps round.
    pub fn plain_ranges(self) -> Vec<[u8; 2]> {
        let mut ranges: Vec<[u8; 2]> = Vec::new();
        for (base, mut bits) in [(0, self.0), (0x80, self.1)] {
            while bits != 0 {
                let start = bits.trailing_zeros();
                let end = start + (bits >> start).trailing_ones();
                bits &= u128::MAX.checked_shl(end).unwrap_or(0);
                let (first, last) = (base + start as u8, base + (end - 1) as u8);
                match ranges.last_mut() {
                    Some([_, before]) if *before + 1 == first => *before = last,
                    _ => ranges.push([first, last]),
                }
            }
        }
        ranges
    }

    /// The ranges, where the last may wrap round. The set of all bytes has no edge, and gives none.
    fn runs(self) -> Vec<[u8; 2]> {
        let mut runs = self.plain_ranges();
        if let (Some([0, end]), Some([_, last @ u8::MAX])) =
            (runs.first().copied(), runs.last_mut())
        {
            *last = end;
            runs.remove(0);
        }
        runs
    }
}

/// The ranges of the set or of its complement, whichever take fewer instructions.
impl ToValue for ByteSet {
    fn to_value(&self) -> Value {
        let (inside, outside) = (self.runs(), (!*self).runs());
        let wide = |runs: &[[u8; 2]]| runs.iter().filter(|[first, last]| first != last).count();
        let is_negated = *self == Self::ALL || wide(&outside) < wide(&inside);
        let ranges = if is_negated { outside } else { inside };
        value!(ByteSet { ranges: Value::Bytes(ranges.into_flattened()).chunks(), is_negated })
    }
}

impl Not for ByteSet {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        Self(!self.0, !self.1)
    }
}
