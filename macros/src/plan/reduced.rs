//! Smaller tables for a `char` automaton, with only the states between characters.

use super::table::Table;
use crate::automata::{Dfa, Interner, SymbolSet};
use crate::ids::{Class, Column, Id, TableState};

/// The table for ASCII input: any other byte leads to the dead state.
pub fn for_ascii(table: &Table) -> Table {
    let dead = vec![TableState::DEAD.0; table.verdicts.len()];
    with_non_ascii(table, &dead, &dead)
}

/// The table for input that is known to be UTF-8, if some state lives on non-ASCII characters and
/// none tells them apart.
pub fn for_valid_utf8(table: &Table, dfa: &Dfa) -> Option<Table> {
    let non_ascii = SymbolSet::from_ranges(vec![(0x80, 0xD7FF), (0xE000, char::MAX.into())]);
    let class = dfa.classes.iter().position(|class| non_ascii.difference(class).is_empty())?;
    // The lead byte takes the whole character's step, and continuation bytes change nothing.
    let mut lead = vec![TableState::DEAD.0; table.verdicts.len()];
    for edge in dfa.graph.edges.iter().filter(|edge| edge.label == Class::new(class)) {
        lead[TableState::from(edge.from)] = TableState::from(edge.to).0;
    }
    // If a second character changes nothing, the continuation bytes need no column of their own.
    let is_idempotent = lead.iter().all(|&state| lead[state as usize] == state);
    let continuation = if is_idempotent { lead.clone() } else { (0..lead.len() as u32).collect() };
    Some(with_non_ascii(table, &lead, &continuation))
}

/// The ASCII columns of `table`, with the given ones for lead and continuation bytes.
fn with_non_ascii(table: &Table, lead: &[u32], continuation: &[u32]) -> Table {
    let mut columns = Interner::<Column>::new();
    let mut renumbered = vec![None; table.columns()];
    let mut classes = Vec::new();
    for byte in 0..0x80 {
        let old = table.column_of(byte);
        let new =
            renumbered[old].get_or_insert_with(|| columns.intern(&table.column(old)[..lead.len()]));
        classes.push(new.0 as u8);
    }
    classes.resize(0xC0, columns.intern(continuation).0 as u8);
    classes.resize(0x100, columns.intern(lead).0 as u8);
    Table {
        classes,
        cells: columns.into_items(),
        height: lead.len(),
        verdicts: table.verdicts.clone(),
        decoder: None,
        ..*table
    }
}
