//! What the runtime expects of a lexer's plan. The fast paths never ask the table whether they were
//! right, so a plan that broke these rules would quietly give wrong tokens.

use automata::ids::{Id, TableState};

use super::fallible::Fallible;
use super::keywords::{Keywords, NO_KEY};
use super::loops::Loops;
use super::shortcuts::Shortcuts;
use super::unrolled::Node;
use crate::table::Table;
use crate::table::layout::{MAX_LOOPS, bucket_and_slot, first_byte};

/// `table` is the one that reads tokens. It does nothing without debug assertions.
pub(crate) fn debug_check(table: &Table, fallible: &Fallible, shortcuts: Option<&Shortcuts>) {
    let Fallible { states, numbers } = fallible;
    debug_assert!((1..).zip(states).all(|(number, &state)| numbers[state as usize] == number));
    debug_assert!(numbers.len() <= table.verdicts.len());
    let Some(shortcuts) = shortcuts else { return };
    let Shortcuts { word, blank, kinds, verdicts, unrolled, .. } = shortcuts;
    // A key is padded with zeros, and a window cuts words and blanks apart.
    debug_assert!(word.is_ascii() && !word.contains(0) && word.intersection(*blank).is_empty());
    debug_assert!(kinds.iter().zip(&verdicts.0).all(|(&kind, &verdict)| {
        (verdict != 0) == matches!(kind, first_byte::WORD | first_byte::SINGLE)
    }));
    debug_assert!(are_loops_of(table, &shortcuts.loops));
    debug_assert!(shortcuts.keywords.as_ref().is_none_or(finds_every_key));
    debug_assert!(unrolled.iter().all(|node| follows_table(table, node, unrolled)));
}

/// Only the first state of each loop is tried, since thousands may share one.
fn are_loops_of(table: &Table, Loops { loops, numbers }: &Loops) -> bool {
    loops.len() <= MAX_LOOPS
        && (1..).zip(loops).all(|(number, found)| {
            let state = numbers.iter().position(|&it| it == number).map(TableState::new);
            state.is_some_and(|it| found.bytes.iter().all(|byte| table.next(it, byte) == it))
        })
}

fn finds_every_key(Keywords { multiplier, displacements, keys, .. }: &Keywords) -> bool {
    let slot_of = |key: u64| {
        let hash = key.wrapping_mul(*multiplier);
        let (bucket, slot) = bucket_and_slot(hash, displacements.len(), keys.len());
        // The runtime does not read the displacement of an only bucket.
        if displacements.len() > 1 { slot ^ usize::from(displacements[bucket]) } else { slot }
    };
    keys.len().is_power_of_two()
        && displacements.len().is_power_of_two()
        && (0..keys.len()).all(|slot| keys[slot] == NO_KEY || slot_of(keys[slot]) == slot)
}

fn follows_table(table: &Table, node: &Node, nodes: &[Node]) -> bool {
    node.children.iter().all(|&(bytes, child)| {
        let leads_there = |[first, last]: [u8; 2]| {
            (first..=last).all(|byte| table.next(node.state, byte) == nodes[child].state)
        };
        bytes.plain_ranges().into_iter().all(leads_there)
    })
}

#[cfg(all(test, debug_assertions))]
mod tests {
    use automata::ids::{Class, DfaState, Verdict};
    use automata::limits::Budget;
    use automata::{Dfa, Edge, Graph, SymbolSet};

    use super::*;
    use crate::table::{Input, Options};
    use crate::{Plan, plan};

    /// Checks the plan for the arms `"a"`, `('a'..='z')+` and `'0' '0'+ 'a'`, once it is spoilt.
    fn check(spoil: fn(&mut Fallible, &mut Shortcuts)) {
        let classes = [(b'0', b'0'), (b'a', b'a'), (b'b', b'z')]
            .map(|(first, last)| SymbolSet::range(first.into(), last.into()));
        let edges = [
            [0, 0, 1],
            [0, 1, 2],
            [0, 2, 3],
            [1, 0, 4],
            [2, 1, 3],
            [2, 2, 3],
            [3, 1, 3],
            [3, 2, 3],
            [4, 0, 4],
            [4, 1, 5],
        ]
        .map(|[from, class, to]| Edge {
            from: DfaState(from),
            label: Class(class),
            to: DfaState(to),
        });
        let verdicts = [0, 0, 1, 2, 0, 3].map(Verdict).to_vec();
        let dfa = Dfa { classes: classes.to_vec(), graph: Graph::new(6, &edges), verdicts };
        let options = Options {
            input: Input::Bytes,
            optimize_size: false,
            profile: crate::table::Profile::Optimised,
            searches: false,
            skipped: Some(&[false; 4]),
        };
        let Ok(Plan { table, mut fallible, shortcuts: Some(mut shortcuts), .. }) =
            plan(&dfa, None, &options, &mut Budget::new())
        else {
            panic!("the lexer has shortcuts");
        };
        spoil(&mut fallible, &mut shortcuts);
        debug_check(&table, &fallible, Some(&shortcuts));
    }

    #[test]
    fn a_sound_plan_passes() {
        check(|_, _| {});
    }

    #[test]
    #[should_panic(expected = "== number")]
    fn fallible_states_out_of_order_are_caught() {
        check(|fallible, _| fallible.states.reverse());
    }

    #[test]
    #[should_panic(expected = "first_byte::WORD")]
    fn a_lookup_without_a_verdict_is_caught() {
        check(|_, shortcuts| shortcuts.kinds[usize::from(b'0')] = first_byte::SINGLE);
    }

    #[test]
    #[should_panic(expected = "are_loops_of")]
    fn a_byte_that_leaves_its_loop_is_caught() {
        check(|_, shortcuts| shortcuts.loops.loops[0].bytes.insert(b'0'));
    }

    #[test]
    #[should_panic(expected = "finds_every_key")]
    fn a_keyword_in_another_slot_is_caught() {
        check(|_, shortcuts| shortcuts.keywords.as_mut().unwrap().keys.rotate_left(1));
    }

    #[test]
    #[should_panic(expected = "follows_table")]
    fn code_that_strays_from_the_table_is_caught() {
        check(|_, shortcuts| shortcuts.unrolled[0].children[0].0.insert(b'z'));
    }
}
