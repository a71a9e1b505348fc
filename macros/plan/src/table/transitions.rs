//! The transition table, in the runtime's numbering.
//!
//! Its rows are the dead state, then the DFA's states, and then the states inside a character,
//! which have read only some of its UTF-8 bytes.

use automata::ids::{Column, Id, TableState, Verdict};
use automata::lists::distinct;

use super::byte_set::ByteSet;
use super::trie::Trie;
use crate::value::{ToValue, Value, value, width_for};

pub struct Table {
    /// The column of each byte. It is empty for an enum.
    pub classes: Vec<u8>,
    /// The next state, at `column * height + state`.
    pub cells: Vec<u32>,
    /// The number of rows.
    pub height: usize,
    /// For the dead state and each state of the DFA.
    pub verdicts: Vec<u32>,
    /// Bounds on the units of an accepted input.
    pub shortest: usize,
    pub longest: Option<usize>,
    pub decoder: Option<Trie>,
}

impl Table {
    /// The number of columns.
    pub(crate) fn columns(&self) -> usize {
        self.cells.len() / self.height
    }

    pub(crate) fn all_columns(&self) -> impl Iterator<Item = Column> + use<> {
        Column::all(self.columns())
    }

    #[inline(always)]
    pub(crate) fn column_of(&self, byte: u8) -> Column {
        Column(self.classes.as_slice()[byte as usize] as u32)
    }

    /// The cells of a column, for loops that run over many states.
    pub(crate) fn column(&self, column: Column) -> &[u32] {
        &self.cells[column.index() * self.height..][..self.height]
    }

    #[inline(always)]
    pub(crate) fn target(&self, state: TableState, column: Column) -> TableState {
        TableState(self.cells.as_slice()[column.index() * self.height + state.index()])
    }

    #[inline(always)]
    pub(super) fn set(&mut self, state: TableState, column: Column, target: TableState) {
        self.cells.as_mut_slice()[column.index() * self.height + state.index()] = target.0;
    }

    pub(crate) fn next(&self, state: TableState, byte: u8) -> TableState {
        self.target(state, self.column_of(byte))
    }

    /// A state inside a character rejects.
    pub(crate) fn verdict(&self, state: TableState) -> Verdict {
        self.verdicts.get(state.index()).map_or(Verdict::REJECT, |&verdict| Verdict(verdict))
    }

    /// The live states between symbols, which are those of the DFA.
    pub(crate) fn states(&self) -> impl Iterator<Item = TableState> + use<> {
        (TableState::START.0..self.verdicts.len() as u32).map(TableState)
    }

    pub(crate) fn has_states_inside_characters(&self) -> bool {
        self.height > self.verdicts.len()
    }

    /// The number of [`Self::states`].
    pub(crate) fn state_count(&self) -> usize {
        self.verdicts.len() - 1
    }

    /// The bytes in a cell.
    pub(crate) fn width(&self) -> usize {
        width_for(self.height as u32 - 1)
    }

    /// The bytes that have each column. Those that a decoder reads have none.
    pub(crate) fn bytes_of_columns(&self) -> Vec<ByteSet> {
        let mut columns = vec![ByteSet::EMPTY; self.columns()];
        let (sets, classes) = (columns.as_mut_slice(), self.classes.as_slice());
        let (mut byte, end) = (0, if self.decoder.is_some() { 0x80 } else { 0x100 });
        while byte < end {
            sets[classes[byte] as usize].insert(byte as u8);
            byte += 1;
        }
        columns
    }

    /// The columns that a decoder gives, in ascending order.
    pub(crate) fn decoded_columns(&self) -> Vec<Column> {
        self.decoder
            .as_ref()
            .map_or(Vec::new(), |it| distinct(it.classes.iter().copied().map(Column).collect()))
    }

    /// For each byte, the item of its column.
    pub(crate) fn per_byte<T: Copy>(&self, by_column: &[T]) -> Vec<T> {
        self.classes.iter().map(|&column| by_column[usize::from(column)]).collect()
    }

    /// Where each byte's column starts, if columns are `height` long.
    pub(crate) fn column_starts(&self, height: usize) -> Vec<u32> {
        self.classes.iter().map(|&class| (usize::from(class) * height) as u32).collect()
    }
}

/// A `&Table`.
impl ToValue for Table {
    fn to_value(&self) -> Value {
        let classes = match self.classes.is_empty() {
            true => Value::Foreign("&[0; 256]"),
            false => self.classes.to_value(),
        };
        let Self { height, verdicts, shortest, longest, decoder, .. } = self;
        let (cells, state_count) = (Value::cells(&self.cells, self.width()), self.state_count());
        value!(Table { classes, cells, height, verdicts, state_count, shortest, longest, decoder })
            .reference()
    }
}
