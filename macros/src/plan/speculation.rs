//! What speculation needs to guess well.

use super::Table;
use crate::random::Random;

/// The random walks that measure how soon the automaton forgets, and the most steps of each.
const WALKS: usize = 24;
const LONGEST_RUN_UP: usize = 128;
const SHORTEST_RUN_UP: usize = 8;
/// The states of a large automaton that are looked at: the first, which are nearest the start.
const SAMPLED_STATES: usize = 2_000;

/// See the runtime's type of this name.
pub struct Speculation {
    pub recovery: Vec<u32>,
    pub run_up: usize,
}

impl Speculation {
    pub fn new(table: &Table) -> Self {
        let likely: Vec<u32> = likely_targets(table);
        Self {
            run_up: run_up(table, &likely),
            recovery: table.classes.iter().map(|&class| likely[usize::from(class)]).collect(),
        }
    }
}

/// For each column, the live state that most states go to. One that loops on it counts for more,
/// since input lingers there.
fn likely_targets(table: &Table) -> Vec<u32> {
    const LOOP_WEIGHT: usize = 4;
    let likeliest = |column: usize| -> u32 {
        let targets: &[u32] = table.column(column);
        let mut votes: Vec<usize> = vec![0; table.height];
        let mut best: usize = 0;
        let (sampled, inside): (usize, usize) =
            (SAMPLED_STATES.min(table.state_count()), table.state_count() + 1);
        for state in (1..=sampled).chain(inside..table.height.min(inside + SAMPLED_STATES)) {
            let target: usize = targets[state] as usize;
            if target != 0 {
                votes[target] += if target == state { LOOP_WEIGHT } else { 1 };
                if votes[target] > votes[best] {
                    best = target;
                }
            }
        }
        best as u32
    };
    (0..table.columns()).map(likeliest).collect()
}

/// The bytes after which a wrong guess has nearly always come right, or 0 if it does not.
fn run_up(table: &Table, likely: &[u32]) -> usize {
    let (cells, height, columns): (&[u32], usize, usize) =
        (&table.cells, table.height, table.columns());
    let mut random: Random = Random::new(0);
    let mut live_column = |state: u32| -> Option<usize> {
        let first: usize = random.below(columns);
        (first..columns).chain(0..first).find(|column| cells[column * height + state as usize] != 0)
    };
    let mut distances: Vec<usize> = Vec::new();
    let mut failures: usize = 0;
    'walks: for walk in 0..WALKS {
        // The guess stays where the walk was a few bytes ago, and must catch up.
        let (mut state, mut guess): (u32, u32) = (1, 1);
        let (lag_from, lag_to): (usize, usize) = (walk, 2 * walk + 3);
        for step in 0..lag_to + LONGEST_RUN_UP {
            let Some(column) = live_column(state) else { continue 'walks };
            state = cells[column * height + state as usize];
            if step < lag_from {
                guess = state;
            } else if step + 1 == lag_to && guess == state {
                continue 'walks;
            } else if step >= lag_to {
                guess = match cells[column * height + guess as usize] {
                    0 => likely[column],
                    next => next,
                };
                if guess == state {
                    distances.push(step + 1 - lag_to);
                    continue 'walks;
                }
            }
        }
        failures += 1;
    }
    if distances.is_empty() && failures > WALKS / 2 {
        return 0;
    }
    distances.into_iter().fold(SHORTEST_RUN_UP, usize::max)
}
