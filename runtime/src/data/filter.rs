//! The data of a search's filter. The engine's files of the same names say how each kind works.

use super::byte_set::ByteSet;

/// A quick way past the positions that cannot matter.
#[derive(Clone, Copy)]
pub enum Filter {
    /// No position passes.
    NoHits,
    /// Vectors test a few bytes at each position.
    Windows(&'static Windows),
    /// The bytes at each position are hashed.
    Grams(&'static Grams),
}

impl Filter {
    /// The bytes that must follow the one at a hit.
    #[inline(always)]
    pub fn reach(self) -> usize {
        match self {
            Self::Windows(windows) => windows.reach(),
            Self::NoHits | Self::Grams(_) => 0,
        }
    }
}

/// The most bytes after a position that a filter of [`Windows`] reads.
pub(crate) const LONGEST_REACH: usize = 32;

/// What the few bytes at a hit must pass.
pub struct Windows {
    /// The greatest offset in either test.
    pub reach: u8,
    /// It holds for any text.
    pub general: Test,
    /// Takes the place of `general` where the text is ASCII.
    ///
    /// In `\d{4}-` the dash is at offset 4 only if the digits take one byte each. So a test that
    /// must allow for other digits can say little, where one for ASCII is exact.
    pub ascii: Option<Test>,
}

impl Windows {
    #[inline(always)]
    pub(crate) fn reach(&self) -> usize {
        LONGEST_REACH.min(self.reach.into())
    }
}

/// A list of steps, sorted into four kinds, and where each of the first three kinds ends.
#[derive(Clone, Copy)]
pub enum Test {
    /// The kinds are the comparisons `Equal`, `Masked`, `Between` and `Nibbles`.
    Bytes(&'static [ByteTest], [u8; 3]),
    /// | Kind | Looks up |
    /// |---|---|
    /// | 0 | the low nibble, ruling out non-ASCII bytes too, which saves a mask |
    /// | 1 | the low nibble |
    /// | 2 | the high nibble |
    /// | 3 | the low nibble of the XOR of two bytes, for words too short to tell apart |
    Probes(&'static [Probe], [u8; 3]),
}

/// A test of the byte at a fixed distance from a position.
pub struct ByteTest {
    /// The distance.
    pub offset: u8,
    /// The fields of its comparison, end to end, and then zeros.
    pub operands: [u8; 32],
    /// The bytes that must pass, for a CPU without the vectors to compare them.
    pub bytes: ByteSet,
}

/// A test of one nibble of the byte at a fixed distance from a position.
pub struct Probe {
    /// The distance.
    pub offset: u8,
    /// The distance of the second byte, if the probe has one.
    pub other: u8,
    /// For each value of the nibble, the buckets that allow it.
    pub buckets: [u8; 16],
}

/// A table of the hashes of the pieces of many words.
pub struct Grams {
    /// The bytes that are hashed, from 1 to 8.
    pub length: u8,
    /// The distance between the positions that are hashed: 1, 2 or 4.
    pub stride: u8,
    /// The last byte of an entry is for offset 0. Their count is a power of two.
    pub entries: &'static [[u8; 8]],
}
