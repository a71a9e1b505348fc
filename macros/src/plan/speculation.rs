//! What speculation needs to guess well.

use super::Table;
use crate::random::Random;

/// The random walks that measure how soon the automaton forgets, and the most steps of each.
const WALKS: usize = 24;
const LONGEST_RUN_UP: usize = 160;
const SHORTEST_RUN_UP: usize = 8;
/// The random picks of a live column, before the first one is taken.
const TRIES: usize = 8;
/// The states of a large automaton that are looked at: the first, which are nearest the start.
const SAMPLED_STATES: usize = 2_000;

/// See the runtime's type of this name.
pub struct Speculation {
    pub recovery: Vec<u32>,
    pub run_up: usize,
}

impl Speculation {
    pub fn new(table: &Table) -> Self {
        let likely = likely_targets(table);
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
        let targets = table.column(column);
        let mut votes = vec![0; table.height];
        let mut best = 0;
        let (sampled, inside) = (SAMPLED_STATES.min(table.state_count()), table.state_count() + 1);
        for state in (1..=sampled).chain(inside..table.height.min(inside + SAMPLED_STATES)) {
            let target = targets[state] as usize;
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

/// The bytes after which a wrong guess has nearly always come right.
fn run_up(table: &Table, likely: &[u32]) -> usize {
    let (cells, height): (&[u32], usize) = (&table.cells, table.height);
    let every_byte: Vec<usize> = table.classes.iter().map(|&class| class.into()).collect();
    let every_column: Vec<usize> = (0..table.columns()).collect();
    let mut random = Random::new(0);
    let mut distances = Vec::new();
    'walks: for walk in 0..WALKS {
        // Picks among columns visit many states; picks among bytes linger in loops, as text does.
        let choices: &[usize] = if walk % 2 == 0 { &every_column } else { &every_byte };
        // The guess stays where the walk was some bytes ago, and must catch up.
        let (mut state, mut guess): (u32, u32) = (1, 1);
        let (lag_from, lag_to) = (2 * walk, 5 * walk + 3);
        for step in 0..lag_to + LONGEST_RUN_UP {
            let is_live = |column: &usize| -> bool { cells[column * height + state as usize] != 0 };
            let tries = (0..TRIES).map(|_| choices[random.below(choices.len())]);
            let Some(column) = tries.chain(0..every_column.len()).find(is_live) else {
                continue 'walks;
            };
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
        distances.push(LONGEST_RUN_UP);
    }
    distances.into_iter().fold(SHORTEST_RUN_UP, usize::max)
}
