//! The map from a symbol to its class, which context and fields both use.

use automata::limits::{Budget, Limited};
use automata::{BOUNDARY, INVALID_UTF8, SymbolSet};

use super::options::Input;
use super::trie::Trie;
use crate::value::{ToValue, Value, value};

/// The runtime's type of this name describes the fields.
pub struct ClassMap {
    pub direct: Vec<u32>,
    pub trie: Option<Trie>,
    pub boundary: u32,
    pub invalid: u32,
    /// Whether `direct` is cut short, which saves room and costs a test of the index.
    is_trimmed: bool,
}

impl ClassMap {
    /// `classes` holds every neighbour that can occur. A code in a gap may get any class.
    pub(crate) fn new(
        classes: &[SymbolSet],
        input: Input<'_>,
        optimize_size: bool,
        budget: &mut Budget,
    ) -> Limited<Self> {
        let class_of =
            |code: u32| classes.iter().position(|it| it.contains(code)).unwrap_or(0) as u32;
        let (boundary, invalid) = (class_of(BOUNDARY), class_of(INVALID_UTF8));
        let (direct, trie) = match input {
            Input::Utf8(properties) => {
                let numbers = Vec::from_iter(0..classes.len() as u32);
                let trie =
                    Trie::new(classes, &numbers, invalid, properties, optimize_size, budget)?;
                (classes_below(classes, 0x80), Some(trie))
            }
            Input::Bytes => (classes_below(classes, 0x100), None),
            Input::Variants(codes) => (codes.iter().copied().map(class_of).collect(), None),
        };
        Ok(Self { direct, trie, boundary, invalid, is_trimmed: optimize_size })
    }

    /// For neighbours, whose length is of no interest. If all that lies beyond ASCII has one class, any
    /// one byte tells it.
    pub(super) fn by_bytes_if_possible(mut self) -> Self {
        if self.trie.is_some() && self.beyond_ascii().all(|class| class == self.invalid) {
            self.trie = None;
            self.direct.resize(0x100, self.invalid);
        }
        self
    }

    /// The classes that a byte beyond ASCII can begin, if there is a trie. Some come several times.
    pub(crate) fn beyond_ascii(&self) -> impl Iterator<Item = u32> {
        self.trie.iter().flat_map(|trie| trie.classes.iter().copied())
    }
}

impl ToValue for ClassMap {
    fn to_value(&self) -> Value {
        let Self { trie, boundary, invalid, .. } = self;
        let len = match self.direct.iter().rposition(|&class| class != 0) {
            Some(_) if !self.is_trimmed => self.direct.len(),
            last => last.map_or(0, |last| last + 1),
        };
        value!(ClassMap { direct: self.direct[..len].to_vec(), trie, boundary, invalid })
    }
}

/// The class of each code below `end`.
fn classes_below(classes: &[SymbolSet], end: u32) -> Vec<u32> {
    let mut direct = vec![0; end as usize];
    for (class, set) in (0..).zip(classes) {
        for &(first, last) in set.ranges().iter().take_while(|range| range.0 < end) {
            direct[first as usize..=last.min(end - 1) as usize].fill(class);
        }
    }
    direct
}
