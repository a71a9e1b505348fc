//! What the runtime expects of the plan for a search, which would otherwise miss matches quietly.

use automata::ids::{DfaState, TableState};

use super::choose::Hit;
use super::reverse::Reverse;
use super::strategy::Strategy;
use crate::table::Table;

/// `table` finds the match at a position, from one of `starts`. It does nothing without debug
/// assertions.
pub fn debug_check(strategy: &Strategy, is_nullable: bool, table: &Table, starts: &[DfaState]) {
    strategy.filter.debug_check();
    debug_assert_eq!(strategy.traits.len(), table.verdicts.len());
    debug_assert!(table.states().all(|it| !table.verdict(it).accepts() || strategy.may_accept(it)));
    debug_assert!(starts.iter().all(|&start| prefix_fits(strategy, table, start.into())));
    debug_assert!(strategy.starts.iter().all(stays_in_its_cells));
    if let Hit::Inside(dfa) = &strategy.hit {
        debug_assert!(stays_in_its_cells(dfa));
    }
    // An empty match has no first byte for a reverse DFA to mark.
    debug_assert!(!is_nullable || strategy.starts.is_none());
}

/// An attempt jumps over the prefix, and looks for no match inside it.
fn prefix_fits(strategy: &Strategy, table: &Table, start: TableState) -> bool {
    let step = |state, &byte| Some(table.next(state, byte)).filter(|&it| !strategy.may_accept(it));
    // Only the runtime can step through a decoder.
    strategy.prefix.is_empty()
        || table.decoder.is_some() && !strategy.prefix.is_ascii()
        || strategy.prefix.iter().try_fold(start, step) == Some(strategy.after_prefix)
}

/// The runtime stops reading at a cell past the end.
fn stays_in_its_cells(Reverse { columns, cells, start }: &Reverse) -> bool {
    let last_column = columns.iter().max().map_or(0, |&column| usize::from(column));
    let last_row = cells.iter().fold(*start, |last, &row| last.max(row));
    usize::from(last_row) + last_column < cells.len()
}

#[cfg(all(test, debug_assertions))]
mod tests {
    use automata::ids::{Class, Verdict};
    use automata::limits::Budget;
    use automata::{Dfa, Edge, Graph, SymbolSet};

    use super::*;
    use crate::search::{Own, Search};
    use crate::table::{Input, Options};

    /// Checks the plan for `"aaa"`, after `spoil` has changed it.
    fn check(spoil: fn(&mut Strategy)) {
        check_as(false, spoil);
    }

    fn check_as(is_nullable: bool, spoil: fn(&mut Strategy)) {
        let edges =
            [0, 1, 2].map(|n| Edge { from: DfaState(n), label: Class(0), to: DfaState(n + 1) });
        let dfa = Dfa {
            classes: vec![SymbolSet::single(b'a'.into())],
            graph: Graph::new(4, &edges),
            verdicts: [false, false, false, true].map(Verdict::accept_if).to_vec(),
        };
        let options = Options {
            input: Input::Bytes,
            optimize_size: false,
            profile: crate::table::Profile::Optimised,
            searches: true,
            skipped: None,
        };
        let plan = crate::plan(&dfa, None, &options, &mut Budget::new()).unwrap();
        let own = Own { dfa: &dfa, context: None, plan: &plan };
        let search = Search::new(&dfa, None, own, &options, &mut Budget::new()).unwrap();
        let mut strategy = search.strategy.unwrap();
        spoil(&mut strategy);
        debug_check(&strategy, is_nullable, &plan.table, &[DfaState::START]);
    }

    #[test]
    fn a_sound_plan_passes() {
        check(|strategy| assert!(strategy.prefix == b"aa" && strategy.starts.is_some()));
    }

    #[test]
    #[should_panic(expected = "prefix_fits")]
    fn a_prefix_that_passes_a_match_is_caught() {
        check(|strategy| (strategy.prefix, strategy.after_prefix) = (b"aaa".into(), TableState(4)));
    }

    #[test]
    #[should_panic(expected = "may_accept")]
    fn an_accepting_state_without_its_trait_is_caught() {
        check(|strategy| strategy.traits.fill(0));
    }

    #[test]
    #[should_panic(expected = "stays_in_its_cells")]
    fn a_reverse_state_past_the_cells_is_caught() {
        check(|strategy| strategy.starts.iter_mut().for_each(|dfa| dfa.cells[0] = u16::MAX));
    }

    #[test]
    #[should_panic(expected = "is_nullable")]
    fn marking_the_starts_of_empty_matches_is_caught() {
        check_as(true, |_| {});
    }
}
