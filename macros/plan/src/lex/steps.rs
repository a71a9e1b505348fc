//! A lexer's table, as its fast paths see it.
//!
//! They know nothing of a token's neighbours. So a state has the verdict that it has at the end of
//! the input, and a next byte that would change that verdict counts as one that leads on, which
//! sends the token to the table. Tokens begin in the state in which they begin after a space.

use automata::ids::{Column, Id, TableState, Verdict};
use automata::lists::distinct;

use crate::table::{ByteSet, ContextTable, Table};

pub struct Steps<'a> {
    pub start: TableState,
    table: &'a Table,
    context: Option<&'a ContextTable>,
    columns: Vec<ByteSet>,
    /// The columns that a decoder gives, and the classes of the neighbours that a trie gives.
    decoded: Vec<Column>,
    wide_neighbours: Vec<u32>,
}

impl<'a> Steps<'a> {
    pub(crate) fn new(table: &'a Table, context: Option<&'a ContextTable>) -> Self {
        let after_space = context.and_then(|context| {
            let class = context.neighbours.direct[usize::from(b' ')];
            context.starts.get(class as usize).filter(|_| context.starts.len() > 1)
        });
        let start = after_space.map_or(TableState::START, |&state| TableState(state));
        let decoded = table.decoded_columns();
        let wide_neighbours =
            distinct(context.map_or(Vec::new(), |it| it.neighbours.beyond_ascii().collect()));
        Self { start, table, context, columns: table.bytes_of_columns(), decoded, wide_neighbours }
    }

    /// A byte that a decoder reads leads to the dead state.
    pub(crate) fn next(&self, state: TableState, byte: u8) -> TableState {
        self.table.next(state, byte)
    }

    /// The state after the first byte of a token.
    pub(crate) fn first(&self, byte: u8) -> TableState {
        self.next(self.start, byte)
    }

    pub(crate) fn verdict(&self, state: TableState) -> Verdict {
        match self.row(state) {
            Some((context, row)) => Verdict(row[context.neighbours.boundary as usize]),
            None => self.table.verdict(state),
        }
    }

    pub(crate) fn looks_ahead(&self, state: TableState) -> bool {
        self.row(state).is_some()
    }

    /// The bytes that may lead on from `state`.
    pub(crate) fn live_bytes(&self, state: TableState) -> ByteSet {
        let mut live = self.deciding_bytes(state);
        let is_live = |&column: &Column| self.table.target(state, column) != TableState::DEAD;
        if self.decoded.iter().any(is_live) {
            live.insert_all(ByteSet::NON_ASCII);
        }
        let (cells, mut column) = (&self.table.cells[state.index()..], 0);
        while column < self.columns.len() {
            if cells[column * self.table.height] != TableState::DEAD.0 {
                live.insert_all(self.columns[column]);
            }
            column += 1;
        }
        live
    }

    /// The next bytes before which `state` may have another verdict.
    fn deciding_bytes(&self, state: TableState) -> ByteSet {
        let Some((context, row)) = self.row(state) else { return ByteSet::EMPTY };
        let differs = |&class: &u32| Verdict(row[class as usize]) != self.verdict(state);
        let classes = &context.neighbours.direct;
        let bytes =
            ByteSet::ALL.filter(&|byte| classes.get(usize::from(byte)).is_some_and(differs));
        let differs_beyond_ascii = self.wide_neighbours.iter().any(differs);
        if differs_beyond_ascii { bytes.union(ByteSet::NON_ASCII) } else { bytes }
    }

    /// The verdicts of `state` before each class of symbols, if they vary.
    fn row(&self, state: TableState) -> Option<(&ContextTable, &[u32])> {
        let context = self.context?;
        let position = *context.rows.get(state.index()).filter(|&&position| position != 0)?;
        Some((context, &context.verdicts[position as usize..]))
    }
}
