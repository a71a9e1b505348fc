//! Finding where an automaton forgets all but its last few bytes, so that runs can be skipped.

use super::Table;
use crate::automata::{Edge, Graph, Interner};

/// The runtime keeps a bit for each.
const MOST_REGIONS: usize = 8;
/// Replaying more bytes than this would eat the gain.
const LONGEST_MEMORY: usize = 32;
/// A larger table is not searched, to keep the build quick.
const MOST_CELLS: usize = 500_000;

/// See the runtime's type of this name.
pub struct Regions {
    pub regions: Vec<Region>,
    pub region_of: Vec<u8>,
    pub membership: Vec<u8>,
    /// Whether a long input that lives is nearly all one run.
    pub is_complete: bool,
}

pub struct Region {
    pub low: [u8; 16],
    pub high: [u8; 16],
    pub memory: usize,
    pub anchor: u32,
    pub is_total: bool,
}

/// States with the same candidate share a region.
#[derive(Clone)]
struct Candidate {
    columns: Vec<usize>,
    memory: usize,
    /// 0 if there is no memory.
    anchor: u32,
}

impl Regions {
    pub fn new(table: &Table) -> Option<Self> {
        if table.cells.len() > MOST_CELLS {
            return None;
        }
        let sizes = table.column_sizes();
        let breadth = |candidate: &Candidate| -> usize {
            candidate.columns.iter().map(|&column| sizes[column]).sum()
        };
        let mut distinct = Interner::new();
        let mut ranked = Vec::new();
        // A loop through the inside of a character is not among the components.
        let mut is_complete = table.height == table.verdicts.len();
        for component in cyclic_components(table) {
            let shared = candidate(table, &component);
            for &state in &component {
                let live = (0..sizes.len())
                    .filter(|column| table.cells[column * table.height + state as usize] != 0);
                let live: usize = live.map(|column| sizes[column]).sum();
                // A broader set has longer runs; one of half the live bytes has short ones.
                let candidates = shared.clone().into_iter().chain(candidate(table, &[state]));
                let best = candidates.max_by_key(breadth).filter(|best| 2 * breadth(best) > live);
                is_complete &= best.as_ref().is_some_and(|best| breadth(best) == live);
                if let Some(best) = best {
                    let key = best.columns.iter().map(|&column| column as u32).chain([best.anchor]);
                    let number = distinct.intern(&key.collect::<Vec<_>>()) as usize;
                    if number == ranked.len() {
                        ranked.push((best, Vec::new()));
                    }
                    ranked[number].1.push(state);
                }
            }
        }

        ranked.sort_by_key(|(candidate, _)| 256 - breadth(candidate));
        let mut chosen = Self {
            regions: Vec::new(),
            region_of: Vec::new(),
            membership: vec![0; 256],
            is_complete,
        };
        for (candidate, states) in &ranked {
            let members: Vec<bool> = table
                .classes
                .iter()
                .map(|&class| candidate.columns.contains(&class.into()))
                .collect();
            if let Some(region) = Region::new(&members, candidate) {
                chosen.add(region, &members, states);
            }
            if chosen.regions.len() == MOST_REGIONS {
                break;
            }
        }
        chosen.is_complete &= chosen.regions.len() == ranked.len();
        (!chosen.regions.is_empty()).then_some(chosen)
    }

    fn add(&mut self, region: Region, members: &[bool], states: &[u32]) {
        let index = self.regions.len() as u8;
        self.regions.push(region);
        for (bits, &is_member) in self.membership.iter_mut().zip(members) {
            *bits |= u8::from(is_member) << index;
        }
        for &state in states {
            self.region_of.resize(self.region_of.len().max(state as usize + 1), 0);
            self.region_of[state as usize] = 1 << index;
        }
    }
}

impl Region {
    /// Gives each distinct row of 16 bytes a bit. `None` if there are more than eight.
    fn new(members: &[bool], &Candidate { memory, anchor, .. }: &Candidate) -> Option<Self> {
        let mut region = Self {
            low: [0; 16],
            high: [0; 16],
            memory,
            anchor,
            is_total: !members.contains(&false),
        };
        let mut distinct = Vec::new();
        for (high, row) in members.chunks(16).enumerate().filter(|(_, row)| row.contains(&true)) {
            if !distinct.contains(&row) {
                distinct.push(row);
            }
            let bit = 1_u8.checked_shl(distinct.iter().position(|known| *known == row)? as u32)?;
            region.high[high] = bit;
            (0..16).filter(|&low| row[low]).for_each(|low| region.low[low] |= bit);
        }
        Some(region)
    }
}

/// The sets of states that reach each other by symbols of one byte, each in ascending order.
fn cyclic_components(table: &Table) -> Vec<Vec<u32>> {
    let states = table.state_count() + 1;
    let mut edges = Vec::new();
    for column in 0..table.columns() {
        let targets = table.column(column);
        let mut from = 1;
        while from < states {
            if targets[from] != 0 && (targets[from] as usize) < states {
                edges.push(Edge { from: from as u32, label: 0, to: targets[from] });
            }
            from += 1;
        }
    }
    let graph = Graph::new(states, &edges);
    let mut components = vec![Vec::new(); states];
    for (state, component) in (0..).zip(graph.components()) {
        components[component as usize].push(state);
    }
    components.retain(|members| {
        members.len() > 1
            || members.iter().any(|&only| graph.row(only).iter().any(|edge| edge.to == only))
    });
    components
}

/// The columns that keep `states` among themselves, if they soon make all of them one.
fn candidate(table: &Table, states: &[u32]) -> Option<Candidate> {
    // The transitions among `states`, by their places there.
    let mut moves: Vec<Vec<u32>> = Vec::new();
    let mut columns = Vec::new();
    for column in 0..table.columns() {
        let targets = table.column(column);
        let place_of = |&state: &u32| -> Option<u32> {
            states.binary_search(&targets[state as usize]).ok().map(|place| place as u32)
        };
        if let Some(places) = states.iter().map(place_of).collect() {
            moves.push(places);
            columns.push(column);
        }
    }
    if columns.is_empty() {
        return None;
    }

    // Each round merges the states that one more byte cannot tell apart.
    let mut count = states.len();
    for memory in 0..=LONGEST_MEMORY {
        if count == 1 {
            return Some(Candidate {
                columns,
                memory,
                anchor: if memory == 0 { 0 } else { states[0] },
            });
        }
        let mut rows = Interner::new();
        let mut kept = Vec::new();
        let mut merged_into = Vec::with_capacity(count);
        for state in 0..count {
            merged_into
                .push(rows.intern(&moves.iter().map(|places| places[state]).collect::<Vec<_>>()));
            kept.extend((rows.len() > kept.len()).then_some(state));
        }
        // A chain that sheds a state or two a round is not worth following to its end.
        if kept.len() == count || (count > 8 * LONGEST_MEMORY && 16 * kept.len() > 15 * count) {
            break;
        }
        count = kept.len();
        for places in &mut moves {
            *places = kept.iter().map(|&state| merged_into[places[state] as usize]).collect();
        }
    }
    None
}
