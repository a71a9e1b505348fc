//! The subset construction, as a table to read and as tables for `trace`.

use super::View;
use super::labels::StateName;
use crate::alphabet::{Kind, UNNAMED_VARIANT};
use crate::automata::{Graph, Subsets, SymbolSet};
use crate::render;
use crate::syntax::Explain;

/// See the runtime's `Subsets`.
#[derive(Default)]
pub struct Tracing {
    pub run_starts: Vec<u32>,
    pub run_columns: Vec<u32>,
    pub cells: Vec<u32>,
    pub names: Vec<Vec<String>>,
}

/// NFA states, in ascending order.
type Subset = Vec<u32>;
/// A subset, and where each class takes it.
type Row = (Subset, Vec<Subset>);

impl View<'_> {
    fn members(&self, subset: u32) -> Subset {
        let mut members = self.automaton.subsets.members.get(subset).to_vec();
        members.sort_unstable();
        members
    }

    pub(super) fn subset_table(&self, explain: Explain) -> String {
        let names = self.state_names();
        let cell = |subset: &Subset| -> String {
            let mut members: Vec<&StateName> =
                subset.iter().map(|&state| &names[state as usize]).collect();
            members.sort_by_key(|name| name.place);
            let members: Vec<&str> = members.iter().map(|name| name.text.as_str()).collect();
            if members.is_empty() {
                "∅".to_owned()
            } else {
                format!("{{{}}}", members.join(", "))
            }
        };
        let start = self.members(0);
        let accepts = |&state: &u32| -> bool {
            self.machine.states.get(state as usize).is_some_and(|state| state.ending.is_some())
        };
        let line = |(subset, targets): &Row| -> Vec<String> {
            let arrow = if *subset == start { "→ " } else { "" };
            let star = if subset.iter().any(accepts) { "* " } else { "" };
            [format!("{arrow}{star}{}", cell(subset))]
                .into_iter()
                .chain(targets.iter().map(cell))
                .collect()
        };
        let rows = if explain == Explain::Powerset {
            self.every_row(&names)
        } else {
            self.reachable_rows()
        };
        let classes = self.automaton.subsets.dfa.classes.iter().map(|class| self.label(class));
        let header: Vec<String> = ["State".to_owned()].into_iter().chain(classes).collect();
        render::markdown_table(&header, &rows.iter().map(line).collect::<Vec<_>>())
    }

    fn reachable_rows(&self) -> Vec<Row> {
        let dfa = &self.automaton.subsets.dfa;
        let subsets: Vec<Subset> =
            (0..dfa.len() as u32).map(|subset| self.members(subset)).collect();
        let blank = vec![Subset::new(); dfa.classes.len()];
        let mut rows: Vec<Row> =
            subsets.iter().map(|subset| (subset.clone(), blank.clone())).collect();
        for edge in &dfa.graph.edges {
            rows[edge.from as usize].1[edge.label as usize] = subsets[edge.to as usize].clone();
        }
        if dfa.graph.edges.len() < dfa.len() * dfa.classes.len() {
            rows.push((Subset::new(), blank));
        }
        rows
    }

    /// The subsets in order of size. A cell is the ε-closure of the moves of the row's states.
    fn every_row(&self, names: &[StateName]) -> Vec<Row> {
        let nfa = &self.automaton.nfa;
        let epsilons = Graph::new(nfa.len(), &nfa.epsilons);
        let moves = Graph::new(nfa.len(), &nfa.moves);
        let states = || 0..nfa.len() as u32;
        let targets_of = |state: u32, class: &SymbolSet| -> Subset {
            let mut entered = vec![false; nfa.len()];
            for edge in moves.row(state) {
                entered[edge.to as usize] |= class
                    .first()
                    .is_some_and(|symbol| nfa.sets[edge.label as usize].contains(symbol));
            }
            let closure = epsilons.reachable_from(&entered);
            states().filter(|&state| closure[state as usize]).collect()
        };
        let columns: Vec<Vec<Subset>> = self
            .automaton
            .subsets
            .dfa
            .classes
            .iter()
            .map(|class| states().map(|state| targets_of(state, class)).collect())
            .collect();

        let mut subsets: Vec<Subset> = (0..1_u32 << nfa.len())
            .map(|bits| states().filter(|state| bits >> state & 1 == 1).collect())
            .collect();
        // Of two subsets of one size, the one that has the earlier state comes first.
        subsets.sort_by_key(|subset| {
            let bits = subset.iter().map(|&state| 1 << 31 >> names[state as usize].place);
            (subset.len(), !bits.sum::<u32>())
        });
        let row = |subset: Subset| -> Row {
            let union = |column: &Vec<Subset>| -> Subset {
                states()
                    .filter(|to| subset.iter().any(|&from| column[from as usize].contains(to)))
                    .collect()
            };
            let targets: Vec<Subset> = columns.iter().map(union).collect();
            (subset, targets)
        };
        subsets.into_iter().map(row).collect()
    }

    pub(super) fn tracing(&self) -> Tracing {
        let Subsets { dfa, .. } = &self.automaton.subsets;
        let height = dfa.len() + 1;
        // Column 0 and subset 0 are dead.
        let mut cells: Vec<u32> = vec![0; (dfa.classes.len() + 1) * height];
        for edge in &dfa.graph.edges {
            cells[(edge.label as usize + 1) * height + edge.from as usize + 1] = edge.to + 1;
        }
        let named = |subset: u32| -> Vec<String> {
            self.members(subset)
                .into_iter()
                .filter_map(|state| Some(self.written_name(state)?.to_owned()))
                .collect()
        };
        let names: Vec<Vec<String>> =
            [Vec::new()].into_iter().chain((0..dfa.len() as u32).map(named)).collect();

        let mut runs = if matches!(self.part.alphabet.kind, Kind::Enum(_)) {
            let column_of = |code: u32| -> u32 {
                dfa.classes
                    .iter()
                    .position(|class| class.contains(code))
                    .map_or(0, |class| class as u32 + 1)
            };
            (0..)
                .zip(self.part.variants.keys().copied().chain([UNNAMED_VARIANT]).map(column_of))
                .collect::<Vec<_>>()
        } else {
            let ranges = (1..).zip(&dfa.classes).flat_map(|(column, class)| {
                class.ranges().iter().map(move |range| (*range, column))
            });
            ranges
                .flat_map(|((first, last), column)| [(first, column), (last + 1, 0)])
                .collect::<Vec<_>>()
        };
        // Where a run starts just as another ends, the start is kept.
        runs.sort_by_key(|&(start, column)| (start, column == 0));
        runs.dedup_by_key(|&mut (start, _)| start);
        let (run_starts, run_columns): (Vec<u32>, Vec<u32>) = runs.into_iter().unzip();
        Tracing { run_starts, run_columns, cells, names }
    }
}
