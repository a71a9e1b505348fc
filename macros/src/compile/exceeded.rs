//! Saying which limit a part passed, and what to do about it.

use crate::check::Part;
use crate::limits::{self, Exceeded};
use crate::wording::grouped;

const SIMPLIFY: &str = "a DFA must remember all that may still matter, so look for a long count \
                        after a loop, as in `any* 'a' any{40}`";

/// The name of the limit that `part` passed, and the help to give.
pub fn describe(exceeded: &Exceeded, part: &Part<'_>) -> (String, String) {
    match *exceeded {
        Exceeded::Subsets { limit, .. } => {
            let raise = part.subject.how_to_set(&format!(
                "max_states = {}",
                grouped(2 * limit as u64).replace(',', "_")
            ));
            (
                format!("the `max_states` limit of {} subsets", grouped(limit as u64)),
                format!("{SIMPLIFY}\nhelp: if the size is meant, {raise}"),
            )
        }
        Exceeded::Work => (
            format!("the work limit of {} steps for one `nfa!`", grouped(limits::WORK)),
            format!("{SIMPLIFY}\nhelp: give each large automaton an `nfa!` of its own"),
        ),
        Exceeded::SubsetMemory => (
            format!(
                "the memory limit of {} states in all its subsets",
                grouped(limits::SUBSET_MEMBERS as u64)
            ),
            "too many states are alive at once; a part that is given a `let` of its own is \
             made deterministic first"
                .to_owned(),
        ),
        Exceeded::TableMemory => (
            format!(
                "the memory limit of {} cells in its table",
                grouped(limits::TABLE_CELLS as u64)
            ),
            "the table has a cell for each state and class of symbols; use fewer of either, \
             or split the automaton"
                .to_owned(),
        ),
        Exceeded::Repetition => (
            format!("the repetition limit of {} transitions", grouped(limits::REPETITION)),
            "a count multiplies all that is inside it, other counts and the UTF-8 of a class \
             over `u8` included; lower it, or repeat with `*` and check the length in Rust"
                .to_owned(),
        ),
        Exceeded::ExplainedCells => (
            format!(
                "the `explain` limit of {} cells in the subset table",
                grouped(limits::EXPLAINED_CELLS as u64)
            ),
            "remove `explain`, or explain a smaller part".to_owned(),
        ),
        Exceeded::Powerset(states) => (
            format!(
                "the `explain(powerset)` limit of {} states: it has {states}",
                limits::POWERSET_STATES
            ),
            "write `explain`, which lists only the reachable subsets".to_owned(),
        ),
    }
}
