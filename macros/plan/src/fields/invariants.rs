//! What the runtime's engines expect of a field table. They would quietly find wrong marks in one
//! that broke these rules.

use super::Engine;
use super::table::{FieldTable, state_bits};

/// `engine` is to find `marks` marks. It does nothing without debug assertions.
pub(super) fn debug_check(table: &FieldTable, engine: &Engine, marks: usize) {
    let (height, classes) = (table.height, table.starts.len());
    let is_state = |state: u32| (state as usize) < height;
    debug_assert!(table.cells.len() == classes * height && table.exit_columns.len() == classes);
    debug_assert!(table.classes.is_below(classes));
    debug_assert!(table.starts.iter().all(|&start| is_state(start)));
    debug_assert!(table.exit_columns.iter().all(|&it| (it as usize) < table.exits.len() / height));
    let exits_fit = |fits: &dyn Fn(u32) -> bool| {
        table.exits.iter().all(|exit| exit.checked_sub(1).is_none_or(fits))
    };
    match engine {
        Engine::Tdfa { registers, direct } => {
            let assigns = |at: u32| {
                all_pairs(table, at, &|target, source| {
                    (target as usize) < *registers && source as usize <= *registers
                })
            };
            let bits = state_bits(height);
            debug_assert!(marks <= *registers && exits_fit(&assigns));
            debug_assert!(
                table.cells.iter().all(|it| is_state(it % (1 << bits)) && assigns(it >> bits))
            );
            let blocks = direct.as_ref().map_or(&[][..], |direct| &direct.blocks);
            debug_assert!(blocks.iter().all(|it| it.targets().iter().all(|&to| to < blocks.len())));
        }
        Engine::PikeVm { width } => {
            let sets_marks = |at: u32| list(table, at).iter().all(|&mark| (mark as usize) < marks);
            let is_step = |target: u32, set: u32| is_state(target) && sets_marks(set);
            // A thread holds its state in a `u16`.
            debug_assert!(u16::try_from(height).is_ok() && (1..=marks).contains(width));
            debug_assert!(exits_fit(&sets_marks));
            debug_assert!(table.cells.iter().all(|&cell| all_pairs(table, cell, &is_step)));
        }
    }
}

fn list(table: &FieldTable, at: u32) -> &[u32] {
    &table.lists[at as usize + 1..][..table.lists[at as usize] as usize]
}

/// List 0 is empty. Most cells have it, and this runs for each in a user's debug build.
fn all_pairs(table: &FieldTable, at: u32, fits: &dyn Fn(u32, u32) -> bool) -> bool {
    at == 0
        || matches!(list(table, at).as_chunks(), (pairs, []) if pairs.iter().all(|&[a, b]| fits(a, b)))
}

#[cfg(all(test, debug_assertions))]
mod tests {
    use automata::any_neighbour;

    use super::*;
    use crate::table::{ClassMap, Input};

    /// One live state, whose cell is `cell`. List 1 is the pair `[1, 0]`.
    fn table(cell: u32) -> FieldTable {
        FieldTable {
            classes: ClassMap::new(
                &[any_neighbour()],
                Input::Utf8(|_| None),
                false,
                &mut automata::limits::Budget::new(),
            )
            .unwrap(),
            has_context: false,
            starts: vec![1],
            height: 2,
            cells: vec![0, cell],
            exit_columns: vec![0],
            exits: vec![0, 1],
            lists: vec![0, 2, 1, 0],
        }
    }

    fn tdfa(registers: usize) -> Engine {
        Engine::Tdfa { registers, direct: None }
    }

    #[test]
    fn sound_tables_pass() {
        debug_check(&table(1 << 2 | 1), &tdfa(2), 1);
        debug_check(&table(1), &Engine::PikeVm { width: 1 }, 1);
    }

    #[test]
    #[should_panic(expected = "assigns(it >> bits)")]
    fn a_register_past_the_last_is_caught() {
        debug_check(&table(1 << 2 | 1), &tdfa(1), 1);
    }

    #[test]
    #[should_panic(expected = "is_step")]
    fn a_thread_past_the_last_state_is_caught() {
        let table = FieldTable { lists: vec![0, 2, 2, 0], ..table(1) };
        debug_check(&table, &Engine::PikeVm { width: 1 }, 1);
    }

    #[test]
    #[should_panic(expected = "is_below")]
    fn a_class_without_a_column_is_caught() {
        let mut table = table(1);
        table.classes.invalid = 1;
        debug_check(&table, &tdfa(2), 1);
    }
}
