//! The table of an automaton whose matches depend on the symbols beside them.
//!
//! A *span* is a part of the input, and its *neighbours* are the symbols just before and after it.
//! The one before picks the state in which a scan starts, and the one after can decide the verdict.

use super::alphabet::Reads;
use super::cells::Cells;
use super::state_id::StateId;
use super::table::Table;

/// A DFA for the spans of an input.
pub struct ContextTable {
    /// It holds only what is so whatever the neighbours are. Its own start state has the transitions
    /// on which all of `starts` agree, and a state whose verdict can vary rejects.
    pub table: &'static Table,
    /// The class of each neighbour.
    pub neighbours: Neighbours,
    /// The start state after each class, or just one if it is the same after all.
    pub starts: Cells,
    /// For each state whose verdict can vary, the position of its row in `verdicts`. Otherwise 0.
    pub rows: Cells,
    /// Rows of the verdict before each class.
    pub verdicts: Cells,
}

/// Sorts neighbours into the classes that an automaton tells apart.
pub struct Neighbours {
    /// The class of each code, for as far as it goes: ASCII, the characters of up to two bytes,
    /// every byte, or every variant.
    pub direct: Cells,
    /// The first code of each run of higher codes that share a class, in ascending order. Invalid
    /// UTF-8 has the highest code.
    pub run_starts: Cells,
    /// The class of each run.
    pub run_classes: Cells,
    /// The class of what lies beyond either end of the input.
    pub boundary: u32,
}

impl Neighbours {
    /// The class of the symbol that ends at `offset`.
    #[inline(always)]
    pub(crate) fn before<A: Reads<Unit>, Unit>(
        &self,
        alphabet: &A,
        input: &[Unit],
        offset: usize,
    ) -> u32 {
        let before = input.get(..offset).unwrap_or_default();
        match A::as_bytes(before) {
            Some(&[.., byte @ ..0x80]) => self.direct.get(byte.into()),
            Some(&[.., lead @ 0xC2..0xE0, tail @ 0x80..0xC0]) if self.has_pairs() => {
                self.of_pair(lead, tail)
            }
            _ => self.class_of(alphabet.last_symbol(before)),
        }
    }

    /// The class of the symbol that begins at `offset`.
    #[inline(always)]
    pub(crate) fn after<A: Reads<Unit>, Unit>(
        &self,
        alphabet: &A,
        input: &[Unit],
        offset: usize,
    ) -> u32 {
        let after = input.get(offset..).unwrap_or_default();
        match A::as_bytes(after) {
            Some(&[byte @ ..0x80, ..]) => self.direct.get(byte.into()),
            Some(&[lead @ 0xC2..0xE0, tail @ 0x80..0xC0, ..]) if self.has_pairs() => {
                self.of_pair(lead, tail)
            }
            _ => self.class_of(alphabet.first_symbol(after).map(|(code, _)| code)),
        }
    }

    /// Whether `direct` has the characters of two bytes.
    #[inline(always)]
    fn has_pairs(&self) -> bool {
        self.direct.bytes.len() >= 0x800 * usize::from(self.direct.width)
    }

    #[inline(always)]
    fn of_pair(&self, lead: u8, tail: u8) -> u32 {
        self.direct.get(usize::from(lead & 0x1F) << 6 | usize::from(tail & 0x3F))
    }

    #[inline]
    fn class_of(&self, code: Option<u32>) -> u32 {
        let Some(code) = code else { return self.boundary };
        if u64::from(code) < self.direct.len() as u64 {
            return self.direct.get(code as usize);
        }
        // A binary search for the last run that starts at or before `code`.
        let (mut run, mut count) = (0, self.run_starts.len());
        while count > 1 {
            let half = count / 2;
            run += if self.run_starts.get(run + half) <= code { half } else { 0 };
            count -= half;
        }
        self.run_classes.get(run)
    }
}

impl ContextTable {
    /// The state in which a span begins at `offset`.
    #[inline(always)]
    pub(crate) fn start<A: Reads<Unit>, Unit>(
        &self,
        alphabet: &A,
        input: &[Unit],
        offset: usize,
    ) -> StateId {
        self.start_by(
            #[inline(always)]
            || self.neighbours.before(alphabet, input, offset),
        )
    }

    /// The verdict on a span that has led to `state` and ends at `offset`.
    #[inline(always)]
    pub(crate) fn verdict<A: Reads<Unit>, Unit>(
        &self,
        alphabet: &A,
        state: StateId,
        input: &[Unit],
        offset: usize,
    ) -> u32 {
        self.verdict_by(
            state,
            #[inline(always)]
            || self.neighbours.after(alphabet, input, offset),
        )
    }

    /// The start state for the neighbour whose class `class` gives. It is called only if needed.
    #[inline(always)]
    pub(crate) fn start_by(&self, class: impl FnOnce() -> u32) -> StateId {
        StateId(self.starts.get(if self.starts.len() == 1 { 0 } else { class() as usize }))
    }

    /// Likewise for the verdict of `state`.
    #[inline(always)]
    pub(crate) fn verdict_by(&self, state: StateId, class: impl FnOnce() -> u32) -> u32 {
        match self.row(state) {
            0 => self.table.verdict(state.0),
            row => self.verdicts.get(row.wrapping_add(class()) as usize),
        }
    }

    /// Whether the verdict of `state` depends on the next symbol.
    #[inline(always)]
    pub(crate) fn looks_ahead(&self, state: StateId) -> bool {
        self.row(state) != 0
    }

    #[inline(always)]
    fn row(&self, state: StateId) -> u32 {
        usize::try_from(state.0).map_or(0, |state| self.rows.get(state))
    }

    /// The length of the longest accepted span at the start of `input`.
    #[inline]
    pub(crate) fn longest_prefix<A: Reads<Unit>, Unit>(
        &self,
        alphabet: &A,
        input: &[Unit],
    ) -> Option<usize> {
        let (mut state, mut offset) = (self.start(alphabet, input, 0), 0);
        let mut longest = None;
        while !state.is_dead() {
            if self.verdict(alphabet, state, input, offset) != 0 {
                longest = Some(offset);
            }
            let Some(unit) = input.get(offset) else { break };
            (state, offset) = (alphabet.next(self.table, state, unit), offset + 1);
        }
        longest
    }
}
