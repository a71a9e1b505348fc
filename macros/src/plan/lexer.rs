//! What `tokens` needs beyond the table.

use super::layout;
use super::options::Input;
use super::table::Table;
use crate::automata::{Dfa, on_cycle};
use crate::ids::{Id, TableState};

/// The flags of an entry, as wide as a cell.
const BEGINS: u32 = layout::BEGINS as u32;
const EMITS: u32 = layout::EMITS as u32;
/// A larger table would double the size of the binary for little gain.
const MAX_CELLS: usize = 300_000;
/// A failure after fewer units than this is cheaper to repeat than to remember.
const CHEAP_REWIND: usize = 32;
/// The iterator holds the failed states, and must fit on a stack.
const MAX_FAILED_STATES: usize = 4_096;

/// How far a lexer can read past the end of a token.
///
/// A lexer that looks for the longest token may read far ahead, fail, and rewind: with the tokens
/// `'a'` and `'a'* 'b'`, it reads all of `aaaa` for each `a`. Remembering the states in which such
/// scans failed keeps it linear (Reps, "Maximal-Munch Tokenization in Linear Time", 1998). Only a
/// cycle of rejecting states can make a failed scan long.
pub struct Rewind {
    /// The units after which a scan that has not accepted has been round a cycle.
    pub acyclic: usize,
    /// The most states that such failed scans can be in at once; 0 if there is no cycle.
    pub failed_states: usize,
}

impl Rewind {
    pub fn new(dfa: &Dfa, input: Input<'_>) -> Self {
        let rejecting: Vec<_> = dfa.verdicts.iter().map(|verdict| !verdict.accepts()).collect();
        let graph = dfa.graph.among(&rejecting);
        let cyclic = on_cycle(&graph);
        if !cyclic.contains(&true) {
            return Self { acyclic: CHEAP_REWIND, failed_states: 0 };
        }
        let (after, before) =
            (graph.reachable_from(&cyclic), graph.reversed().reachable_from(&cyclic));
        let acyclic = graph.among(&cyclic.iter().map(|cyclic| !cyclic).collect::<Vec<_>>());
        let symbols = acyclic.longest_path(|_| 1).unwrap_or(dfa.len()) + 2;
        let units = if matches!(input, Input::Utf8) { char::MAX.len_utf8() } else { 1 };
        let near_cycles =
            after.iter().zip(&before).filter(|&(after, before)| *after || *before).count();
        Self {
            acyclic: CHEAP_REWIND.max(symbols * units),
            // A failed scan is first remembered in the accepting or start state that it left from.
            failed_states: MAX_FAILED_STATES.min(near_cycles + 2),
        }
    }
}

/// A lexer's table, changed to begin the next token where it would die.
pub struct Restarting {
    /// Where each byte's column starts in `entries`.
    pub columns: Vec<u32>,
    /// For each column and state, the next state and its flags.
    pub entries: Vec<u32>,
}

impl Restarting {
    pub fn new(table: &Table, skipped: &[bool]) -> Option<Self> {
        // An extra state, entered on a byte that begins no token.
        let unmatched = TableState::new(table.height);
        if unmatched.0 >= EMITS || table.cells.len() > MAX_CELLS {
            return None;
        }
        // For each state, the flags of an entry that ends a token there.
        let flags_of = |state| {
            let is_silent = state == TableState::DEAD || skipped[table.verdict(state)];
            if is_silent { BEGINS } else { BEGINS | EMITS }
        };
        let flags: Vec<_> = TableState::all(table.height).map(flags_of).collect();

        let mut entries = Vec::new();
        for (column, guess) in table.all_columns().zip(broadest_loops(table)) {
            let restart = match table.target(TableState::START, column) {
                TableState::DEAD => None,
                state => Some(state),
            };
            let first = restart.unwrap_or(unmatched);
            entries.extend(table.column(column).iter().zip(&flags).map(|(&target, flags)| {
                if target == TableState::DEAD.0 { flags | first.0 } else { target }
            }));
            entries.push(BEGINS | EMITS | restart.or(guess).unwrap_or(unmatched).0);
        }
        Some(Self { columns: table.column_starts(table.height + 1), entries })
    }
}

/// For each column, the state that loops on it and on most other bytes. Bytes that begin no token
/// are most likely the inside of a string or a comment, and such a state reads those.
fn broadest_loops(table: &Table) -> Vec<Option<TableState>> {
    let looping =
        |column| table.states().filter(move |&state| table.target(state, column).0 == state.0);
    let mut breadth = vec![0; table.height];
    for (column, size) in table.all_columns().zip(table.column_sizes()) {
        for state in looping(column) {
            breadth[state] += size;
        }
    }
    // A loop that a line's end leaves is the safer guess: a wrong one is soon over.
    let rank = |&state: &TableState| (table.next(state, b'\n') != state, breadth[state]);
    table.all_columns().map(|column| looping(column).max_by_key(rank)).collect()
}
