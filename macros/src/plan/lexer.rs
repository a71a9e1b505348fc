//! What `tokens` needs beyond the table.

use super::{Input, Table};
use crate::automata::Dfa;

/// The flags of an entry, as the runtime reads them.
const BEGINS: u32 = 1 << 15;
const EMITS: u32 = 1 << 14;
/// A larger table would double the size of the binary for little gain.
const MOST_CELLS: usize = 300_000;
/// A failure after fewer units than this is cheaper to repeat than to remember.
const CHEAP_REWIND: usize = 32;
/// The iterator holds the failed states, and must fit on a stack.
const MOST_FAILED_STATES: usize = 4_096;

/// How far a lexer can read past the end of a token.
pub struct Rewind {
    /// The units after which a scan that has not accepted has been round a cycle.
    pub acyclic: usize,
    /// The most states that such failed scans can be in at once; 0 if there is no cycle.
    pub failed_states: usize,
}

impl Rewind {
    pub fn new(dfa: &Dfa, input: Input<'_>) -> Self {
        let rejecting: Vec<bool> = dfa.verdicts.iter().map(|&verdict| verdict == 0).collect();
        let graph = dfa.graph.among(&rejecting);
        let cyclic = graph.on_cycle();
        if !cyclic.contains(&true) {
            return Self { acyclic: CHEAP_REWIND, failed_states: 0 };
        }
        let (after, before) =
            (graph.reachable_from(&cyclic), graph.reversed().reachable_from(&cyclic));
        let acyclic = graph.among(&cyclic.iter().map(|cyclic| !cyclic).collect::<Vec<_>>());
        let symbols = acyclic.longest_path(&vec![1; dfa.classes.len()]).unwrap_or(dfa.len()) + 2;
        let units = if matches!(input, Input::Utf8) { char::MAX.len_utf8() } else { 1 };
        let near_cycles =
            after.iter().zip(&before).filter(|&(after, before)| *after || *before).count();
        Self {
            acyclic: CHEAP_REWIND.max(symbols * units),
            // A failed scan is first remembered in the accepting or start state that it left from.
            failed_states: MOST_FAILED_STATES.min(near_cycles + 2),
        }
    }
}

/// See the runtime's type of this name.
pub struct Restarting {
    pub columns: Vec<u32>,
    pub entries: Vec<u32>,
}

impl Restarting {
    pub fn new(table: &Table, skipped: &[bool]) -> Option<Self> {
        let stray = table.height as u32;
        if stray >= EMITS || table.cells.len() > MOST_CELLS {
            return None;
        }
        let emits: Vec<u32> = (0..=table.height)
            .map(|state| {
                if state == 0
                    || table.verdicts.get(state).is_some_and(|&verdict| skipped[verdict as usize])
                {
                    0
                } else {
                    EMITS
                }
            })
            .collect();
        let guesses = broadest_loops(table);
        let mut entries = Vec::new();
        for (column, guess) in guesses.into_iter().enumerate() {
            let targets = table.column(column);
            let fresh = if targets[1] == 0 { stray } else { targets[1] };
            entries.extend(
                targets.iter().zip(&emits).map(|(&target, emits)| {
                    if target == 0 { BEGINS | emits | fresh } else { target }
                }),
            );
            entries.push(BEGINS | EMITS | if fresh == stray && guess != 0 { guess } else { fresh });
        }
        Some(Self { columns: table.column_starts(table.height + 1), entries })
    }
}

/// For each column, the state that loops on it and on most other bytes, or 0. Bytes that begin no
/// token are most likely the inside of a string or a comment, and such a state reads those.
fn broadest_loops(table: &Table) -> Vec<u32> {
    let looping = |column: usize| {
        (1..=table.state_count())
            .filter(move |&state| table.cells[column * table.height + state] == state as u32)
    };
    let mut breadth = vec![0; table.height];
    for (column, size) in table.column_sizes().into_iter().enumerate() {
        looping(column).for_each(|state| breadth[state] += size);
    }
    // A loop that a line's end leaves is the safer guess: a wrong one is soon over.
    let rank = |&state: &usize| -> (bool, usize) {
        (table.next(state as u32, b'\n'.into()) != state as u32, breadth[state])
    };
    (0..table.columns())
        .map(|column| looping(column).max_by_key(rank).unwrap_or(0) as u32)
        .collect()
}
