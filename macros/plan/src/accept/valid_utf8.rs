//! Recognising an automaton that treats all characters outside ASCII alike, over either alphabet.
//!
//! The runtime then validates UTF-8 apart, and runs a table that has only the states between
//! characters.

use std::ops::RangeInclusive;

use automata::ids::{Class, Id, TableState};
use automata::{Dfa, Interner, SymbolSet};

use super::reduced;
use crate::table::Table;
use crate::value::data;

const CONTINUATION: RangeInclusive<u8> = 0x80..=0xBF;

pub struct ValidUtf8 {
    /// For input that is known to be UTF-8.
    pub table: Table,
    pub renumbering: Option<Renumbering>,
}

data! {
    pub struct Renumbering {
        pub to_smaller: Vec<u8>,
        pub to_whole: Vec<u8>,
    }
}

impl ValidUtf8 {
    pub(super) fn new(table: &Table, dfa: &Dfa) -> Option<Self> {
        if table.decoder.is_none() && !table.has_states_inside_characters() {
            return Self::spelt_in_bytes(table);
        }
        let non_ascii = SymbolSet::non_ascii();
        let class = dfa.classes.iter().position(|class| non_ascii.is_subset(class))?;
        Some(Self { table: reduced::for_class(table, dfa, Class::new(class)), renumbering: None })
    }

    fn spelt_in_bytes(table: &Table) -> Option<Self> {
        let after_character = |state| table.next(table.next(state, 0xC2), 0x80);
        let reads_characters = table.states().any(|it| after_character(it) != TableState::DEAD);
        if table.height > usize::from(u8::MAX) || !reads_characters {
            return None;
        }
        let mut between = vec![TableState::DEAD, TableState::START];
        let mut to_smaller = vec![0; table.height];
        to_smaller[TableState::START] = 1;
        let mut checked = Interner::new();
        let mut done = 1;
        while let Some(&state) = between.get(done) {
            let target = after_character(state);
            if !(0x80..=u8::MAX)
                .all(|lead| reads_character(table, state, lead, target, &mut checked))
            {
                return None;
            }
            for next in (0..0x80).map(|byte| table.next(state, byte)).chain([target]) {
                if next != TableState::DEAD && to_smaller[next] == 0 {
                    to_smaller[next] = between.len() as u8;
                    between.push(next);
                }
            }
            done += 1;
        }

        let renumbered = |state: TableState| u32::from(to_smaller[state]);
        let mut cells = Vec::new();
        for column in table.all_columns() {
            cells.extend(between.iter().map(|&state| renumbered(table.target(state, column))));
        }
        let smaller = Table {
            classes: table.classes.clone(),
            cells,
            height: between.len(),
            verdicts: between.iter().map(|&state| table.verdict(state).0).collect(),
            decoder: None,
            ..*table
        };
        let lead: Vec<u32> = between.iter().map(|&it| renumbered(after_character(it))).collect();
        let to_whole = between.iter().map(|state| state.0 as u8).collect();
        Some(Self {
            table: reduced::for_characters_alike(&smaller, &lead),
            renumbering: Some(Renumbering { to_smaller, to_whole }),
        })
    }
}

/// Whether `from` goes to `target` on each character that begins with `lead`, and dies on all else
/// that does. `checked` has the parts of that question which have been asked already.
fn reads_character(
    table: &Table,
    from: TableState,
    lead: u8,
    target: TableState,
    checked: &mut Interner,
) -> bool {
    let state = table.next(from, lead);
    let (second, left) = match lead {
        _ if target == TableState::DEAD => return state == TableState::DEAD,
        0xC2..=0xDF => (CONTINUATION, 1),
        0xE0 => (0xA0..=0xBF, 2),
        0xED => (0x80..=0x9F, 2),
        0xE1..=0xEF => (CONTINUATION, 2),
        0xF0 => (0x90..=0xBF, 3),
        0xF1..=0xF3 => (CONTINUATION, 3),
        0xF4 => (0x80..=0x8F, 3),
        _ => return state == TableState::DEAD,
    };
    let mut pending = vec![(state, second, left)];
    while let Some((state, bytes, left)) = pending.pop() {
        let (known, first, last) = (checked.len(), *bytes.start(), *bytes.end());
        if checked.intern(&[state.0, first.into(), last.into(), left, target.0]).index() < known {
            continue;
        }
        for byte in 0..=u8::MAX {
            let (next, is_valid) = (table.next(state, byte), first <= byte && byte <= last);
            if is_valid && left > 1 {
                pending.push((next, CONTINUATION, left - 1));
            } else if next != if is_valid { target } else { TableState::DEAD } {
                return false;
            }
        }
        if table.verdict(state).accepts() {
            return false;
        }
    }
    true
}
