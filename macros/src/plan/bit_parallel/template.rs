//! Templates: vector tests that ask something different of each position.
//!
//! Such a test costs no more than one that is the same everywhere. So where positions are known, as
//! in `"urn:" digit{4}`, one template does the work of five classes.

use crate::plan::byte_set::ByteSet;

/// The bytes that the runtime takes at once. Constants and templates repeat after that many.
pub const BLOCK: usize = 64;

/// A set of bytes for some of the places in a block.
#[derive(Clone)]
pub struct Template([Option<ByteSet>; BLOCK]);

impl Template {
    pub const BLANK: Self = Self([None; BLOCK]);

    pub fn has_room_for(&self, tests: &[(usize, ByteSet)]) -> bool {
        tests.iter().all(|&(place, set)| self.0[place].is_none_or(|known| known == set))
    }

    pub fn add(&mut self, tests: &[(usize, ByteSet)]) {
        tests.iter().for_each(|&(place, set)| self.0[place] = Some(set));
    }

    /// Tests of one range at each place. A byte is in its place's set if it passes one of them.
    pub fn layers(&self) -> Vec<[[u8; 2]; BLOCK]> {
        let ranges = self.0.map(|set| set.map_or_else(Vec::new, ByteSet::plain_ranges));
        let layer = |index: usize| {
            ranges.each_ref().map(|own| own.get(index).or(own.last()).copied().unwrap_or_default())
        };
        (0..ranges.iter().map(Vec::len).max().unwrap_or(0)).map(layer).collect()
    }
}
