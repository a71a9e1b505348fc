//! What the runtime expects of a table.
//!
//! It is safe with any table, so one that broke these rules would not crash. It would quietly give
//! wrong answers, and these checks stop the build first. They do nothing without debug assertions.

use automata::ids::TableState;

use super::class_map::ClassMap;
use super::context::ContextTable;
use super::transitions::Table;

impl Table {
    pub(crate) fn debug_check(&self) {
        debug_assert_eq!(self.cells.len(), self.columns() * self.height);
        debug_assert!(self.verdicts.len() <= self.height);
        debug_assert!(matches!(self.classes.len(), 0 | 256));
        debug_assert!(self.classes.iter().all(|&column| usize::from(column) < self.columns()));
        debug_assert!(
            self.decoder.as_ref().is_none_or(|trie| are_below(&trie.classes, self.columns()))
        );
        debug_assert!(self.has_states(&self.cells));
        debug_assert!(
            self.all_columns().all(|column| self.column(column)[0] == TableState::DEAD.0)
        );
    }

    pub(crate) fn has_states(&self, states: &[u32]) -> bool {
        are_below(states, self.height)
    }
}

impl ContextTable {
    /// `classes` is how many classes of neighbours there are.
    pub(super) fn debug_check(&self, classes: usize) {
        self.table.debug_check();
        debug_assert!(self.neighbours.is_below(classes));
        debug_assert!(self.starts.len() == 1 || self.starts.len() == classes);
        debug_assert!(are_below(&self.starts, self.table.verdicts.len()));
        // A state that looks ahead has a whole row of verdicts, and none that the fast paths see.
        debug_assert!(self.rows.iter().zip(&self.table.verdicts).all(|(&row, &verdict)| {
            row == 0 || verdict == 0 && row as usize + classes <= self.verdicts.len()
        }));
    }
}

impl ClassMap {
    /// Whether it gives only the first `classes` classes.
    pub(crate) fn is_below(&self, classes: usize) -> bool {
        let others = Vec::from_iter(self.beyond_ascii().chain([self.boundary, self.invalid]));
        are_below(&self.direct, classes) && are_below(&others, classes)
    }
}

/// This runs over every cell in a user's debug build, so it is a plain loop.
fn are_below(mut numbers: &[u32], bound: usize) -> bool {
    while let [number, rest @ ..] = numbers {
        if *number as usize >= bound {
            return false;
        }
        numbers = rest;
    }
    true
}

#[cfg(all(test, debug_assertions))]
mod tests {
    use automata::limits::Budget;
    use automata::{Dfa, any_neighbour};

    use super::*;
    use crate::table::Input;

    /// One live state, which accepts and loops on every byte.
    fn table() -> Table {
        Table {
            classes: vec![0; 256],
            cells: vec![0, 1],
            height: 2,
            verdicts: vec![0, 1],
            shortest: 0,
            longest: None,
            decoder: None,
        }
    }

    #[test]
    #[should_panic(expected = "has_states(&self.cells")]
    fn a_cell_past_the_last_row_is_caught() {
        Table { cells: vec![0, 2], ..table() }.debug_check();
    }

    #[test]
    #[should_panic(expected = "TableState::DEAD")]
    fn a_way_out_of_the_dead_state_is_caught() {
        Table { cells: vec![1, 1], ..table() }.debug_check();
    }

    #[test]
    #[should_panic(expected = "verdict == 0")]
    fn a_state_that_accepts_without_its_look_ahead_is_caught() {
        let context = ContextTable {
            table: table(),
            neighbours: ClassMap::new(&[any_neighbour()], Input::Bytes, false, &mut Budget::new())
                .unwrap(),
            starts: vec![1],
            rows: vec![0, 1],
            verdicts: vec![0, 1],
            dfa: Dfa::empty(),
        };
        context.debug_check(1);
    }
}
