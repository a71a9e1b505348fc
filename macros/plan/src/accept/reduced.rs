//! Smaller tables for a `char` automaton, with only the states between characters.

use automata::ids::{Class, Column, TableState};
use automata::{Dfa, Interner};

use crate::table::Table;

/// The table for ASCII input: any other byte leads to the dead state.
pub fn for_ascii(table: &Table) -> Table {
    let dead = vec![TableState::DEAD.0; table.verdicts.len()];
    with_non_ascii(table, &[&dead[..]; 64], &dead)
}

/// The table for UTF-8 input whose characters outside ASCII are all known to be in `class`.
pub fn for_class(table: &Table, dfa: &Dfa, class: Class) -> Table {
    let mut lead = vec![TableState::DEAD.0; table.verdicts.len()];
    for edge in dfa.graph.edges.iter().filter(|edge| edge.label == class) {
        lead[TableState::from(edge.from)] = TableState::from(edge.to).0;
    }
    for_characters_alike(table, &lead)
}

/// The table for UTF-8 input in which each character outside ASCII acts as the column `lead`. The
/// lead byte takes the whole character's step, and continuation bytes change nothing.
pub fn for_characters_alike(table: &Table, lead: &[u32]) -> Table {
    for_leads(table, &[lead; 64])
}

/// For a table with a decoder, the one in which the byte `0xC0 + n` acts as its atom `n`, if it has no
/// higher one.
pub fn for_atoms(table: &Table) -> Option<Table> {
    let columns = &table.decoder.as_ref()?.classes;
    // A byte that never comes acts as one that does, so as to end no run of them.
    let live = columns.iter().copied().find(|&column| column != 0).unwrap_or(0);
    let mut leads = [table.column(Column(live)); 64];
    for (atom, &column) in columns.iter().enumerate() {
        *leads.get_mut(atom)? = table.column(Column(column));
    }
    Some(for_leads(table, &leads))
}

/// The table in which each lead byte acts as its one of `leads`, and takes its whole character's step.
fn for_leads(table: &Table, leads: &[&[u32]; 64]) -> Table {
    // If a second character changes nothing, the continuation bytes need no column of their own.
    let lead = leads[0];
    let mut continuation = vec![TableState::DEAD.0; lead.len()];
    for alike in leads.chunk_by(|a, b| std::ptr::eq(*a, *b)) {
        alike[0].iter().for_each(|&state| continuation[state as usize] = state);
    }
    let is_idempotent = lead.iter().all(|&state| lead[state as usize] == state);
    let has_one_column = is_idempotent && leads.iter().all(|&other| other == lead);
    with_non_ascii(table, leads, if has_one_column { lead } else { &continuation })
}

/// The ASCII columns of `table`, with the given ones for lead and continuation bytes.
fn with_non_ascii(table: &Table, leads: &[&[u32]; 64], continuation: &[u32]) -> Table {
    let mut columns = Interner::<Column>::new();
    let mut renumbered = vec![None; table.columns()];
    let mut classes = Vec::new();
    for byte in 0..0x80 {
        let old = table.column_of(byte);
        let new = renumbered[old]
            .get_or_insert_with(|| columns.intern(&table.column(old)[..continuation.len()]));
        classes.push(new.0 as u8);
    }
    classes.resize(0xC0, columns.intern(continuation).0 as u8);
    for alike in leads.chunk_by(|a, b| std::ptr::eq(*a, *b)) {
        classes.resize(classes.len() + alike.len(), columns.intern(alike[0]).0 as u8);
    }
    Table {
        classes,
        cells: columns.into_items(),
        height: continuation.len(),
        verdicts: table.verdicts.clone(),
        decoder: None,
        ..*table
    }
}
