//! Sets of symbols, as ranges. A symbol is a character's scalar value, a byte or a variant's code.

use std::hash::{Hash, Hasher};
use std::rc::Rc;

use crate::interner::scramble;

/// An immutable set that is cheap to clone and to hash.
#[derive(Clone, Debug, Eq)]
pub struct SymbolSet {
    /// Inclusive, ascending, and with a gap between each two.
    ranges: Rc<[(u32, u32)]>,
    digest: u64,
}

impl PartialEq for SymbolSet {
    fn eq(&self, other: &Self) -> bool {
        if Rc::ptr_eq(&self.ranges, &other.ranges) {
            return true;
        }
        let (mut left, mut right) = (self.ranges(), other.ranges());
        while let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right)
            && self.digest == other.digest
            && a.0 == b.0
            && a.1 == b.1
        {
            (left, right) = (left_rest, right_rest);
        }
        left.is_empty() && right.is_empty()
    }
}

impl Hash for SymbolSet {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.digest);
    }
}

impl SymbolSet {
    /// `ranges` are ascending, with a gap between each two.
    pub(crate) fn from_normal(ranges: &[(u32, u32)]) -> Self {
        let (mut digest, mut rest) = (0, ranges);
        while let [(first, last), tail @ ..] = rest {
            digest = scramble(digest ^ ((*first as u64) << 32 | *last as u64));
            rest = tail;
        }
        Self { ranges: ranges.into(), digest }
    }

    /// The union of inclusive ranges, given in any order.
    pub fn from_ranges(ranges: Vec<(u32, u32)>) -> Self {
        Self::from_normal(&normalised(&ranges))
    }

    pub fn empty() -> Self {
        Self::from_normal(&[])
    }

    pub fn range(first: u32, last: u32) -> Self {
        Self::from_normal(&[(first, last)])
    }

    pub fn single(symbol: u32) -> Self {
        Self::range(symbol, symbol)
    }

    /// Every character that takes more than one byte in UTF-8.
    pub fn non_ascii() -> Self {
        Self::from_normal(&[(0x80, 0xD7FF), (0xE000, char::MAX.into())])
    }

    pub fn union<'a>(sets: impl IntoIterator<Item = &'a Self>) -> Self {
        let sets: Vec<_> = sets.into_iter().collect();
        if let [only] = sets[..] {
            return only.clone();
        }
        let mut ranges = Vec::new();
        for set in sets {
            ranges.extend_from_slice(set.ranges());
        }
        Self::from_ranges(ranges)
    }

    pub fn ranges(&self) -> &[(u32, u32)] {
        &self.ranges
    }

    pub fn is_empty(&self) -> bool {
        self.ranges.is_empty()
    }

    pub fn first(&self) -> Option<u32> {
        self.ranges.first().map(|range| range.0)
    }

    pub fn last(&self) -> Option<u32> {
        self.ranges.last().map(|range| range.1)
    }

    pub fn contains(&self, symbol: u32) -> bool {
        let after = self.ranges.partition_point(|range| range.0 <= symbol);
        after > 0 && symbol <= self.ranges[after - 1].1
    }

    pub fn intersection(&self, other: &Self) -> Self {
        let (mut left, mut right) = (self.ranges(), other.ranges());
        if left.len() > right.len() {
            (left, right) = (right, left);
        }
        // A symbol costs only a search, however large the alphabet that it is cut down to.
        if let [(first, _), ..] = left
            && right.len() > 8
        {
            right = &right[right.partition_point(|range| range.1 < *first)..];
        }
        let mut common = Vec::new();
        while let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right) {
            if a.0 <= b.1 && b.0 <= a.1 {
                common.push((if a.0 < b.0 { b.0 } else { a.0 }, if a.1 < b.1 { a.1 } else { b.1 }));
            }
            if a.1 < b.1 { left = left_rest } else { right = right_rest }
        }
        Self::from_normal(&common)
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        self.intersection(other) == *self
    }

    pub fn difference(&self, other: &Self) -> Self {
        let (mut gaps, mut next, mut rest) = (Vec::new(), 0, other.ranges());
        while let [(first, last), tail @ ..] = rest {
            if next < *first {
                gaps.push((next, *first - 1));
            }
            (next, rest) = (*last + 1, tail);
        }
        gaps.push((next, u32::MAX));
        self.intersection(&Self::from_normal(&gaps))
    }
}

/// `ranges` in order, and joined where they touch.
///
/// It is a merge sort that stops at whatever is in order already, as each set of a union is.
fn normalised(ranges: &[(u32, u32)]) -> Vec<(u32, u32)> {
    let mut next = 1;
    while next < ranges.len() && ranges[next - 1].1 + 1 < ranges[next].0 {
        next += 1;
    }
    if next >= ranges.len() {
        return ranges.to_vec();
    }
    let (left, right) = ranges.split_at(ranges.len() / 2);
    merged(&normalised(left), &normalised(right))
}

/// The union of two lists, each of which is in order and has gaps.
fn merged<'a>(mut left: &'a [(u32, u32)], mut right: &'a [(u32, u32)]) -> Vec<(u32, u32)> {
    let mut union = Vec::with_capacity(left.len() + right.len());
    while let ([a, ..], [b, ..]) = (left, right) {
        let (first, mut last) = if a.0 < b.0 { *a } else { *b };
        // The two lists take turns, until neither has a range that touches this one.
        let mut idle_turns = 0;
        while idle_turns < 2 {
            idle_turns += 1;
            while let [range, rest @ ..] = left
                && range.0 <= last + 1
            {
                (last, left, idle_turns) = (if range.1 > last { range.1 } else { last }, rest, 1);
            }
            (left, right) = (right, left);
        }
        union.push((first, last));
    }
    union.extend_from_slice(left);
    union.extend_from_slice(right);
    union
}

#[cfg(test)]
mod tests {
    use super::SymbolSet;
    use crate::random::Random;

    /// Ranges within `0..64` in no order, and a bit for each symbol of theirs.
    fn random_set(random: &mut Random) -> (SymbolSet, u64) {
        let (mut ranges, mut bits) = (Vec::new(), 0);
        for _ in 0..random.below(24) {
            let (first, more) = (random.below(60) as u32, random.below(4) as u32);
            ranges.push((first, first + more));
            bits |= ((2 << more) - 1) << first;
        }
        (SymbolSet::from_ranges(ranges), bits)
    }

    fn runs(mut bits: u64) -> Vec<(u32, u32)> {
        let mut runs = Vec::new();
        while bits != 0 {
            let first = bits.trailing_zeros();
            let end = first + (bits >> first).trailing_ones();
            runs.push((first, end - 1));
            bits &= u64::MAX << end;
        }
        runs
    }

    #[test]
    fn operations_agree_with_those_on_bits() {
        let mut random = Random::new(1);
        for _ in 0..2_000 {
            let ((left, a), (right, b)) = (random_set(&mut random), random_set(&mut random));
            assert_eq!(left.ranges(), runs(a));
            assert_eq!(SymbolSet::union([&left, &right]).ranges(), runs(a | b));
            assert_eq!(left.intersection(&right).ranges(), runs(a & b));
            assert_eq!(left.difference(&right).ranges(), runs(a & !b));
            assert_eq!(left == right, a == b);
            assert_eq!(left, SymbolSet::from_ranges(runs(a)));
        }
    }
}
