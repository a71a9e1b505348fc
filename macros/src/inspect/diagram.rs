//! The NFA and the minimal DFA as graphs to draw.

use std::collections::BTreeMap;

use super::View;
use super::labels::StateName;
use crate::automata::{Dfa, Nfa, SymbolSet};
use crate::check::State;
use crate::render::{Diagram, Edge, Node};
use crate::wording::abridged;

impl View<'_> {
    fn node(&self, name: String, is_start: bool, verdict: u32) -> Node {
        let tag: Option<String> = verdict
            .checked_sub(1)
            .and_then(|index| Some(abridged(&self.machine.tags.get(index as usize)?.text)));
        Node { name, is_start, is_accepting: verdict != 0, tag }
    }

    pub(super) fn nfa_diagram(&self) -> Diagram {
        let nfa: &Nfa = &self.automaton.nfa;
        let node = |(number, name): (usize, StateName)| -> Node {
            let state: Option<&State> = self.machine.states.get(number);
            let verdict: u32 =
                state.and_then(|state| state.ending.as_ref()).map_or(0, |ending| ending.verdict);
            self.node(name.text, state.is_some_and(|state| state.is_start), verdict)
        };
        // For each pair of states: whether an ε-move joins them, and the sets that do.
        let mut moves: BTreeMap<(u32, u32), (bool, Vec<&SymbolSet>)> = BTreeMap::new();
        nfa.epsilons
            .iter()
            .for_each(|edge| moves.entry((edge.from, edge.to)).or_default().0 = true);
        nfa.moves.iter().for_each(|edge| {
            moves.entry((edge.from, edge.to)).or_default().1.push(&nfa.sets[edge.label as usize])
        });
        let edges = moves.into_iter().map(|((from, to), (is_epsilon, sets))| {
            let symbols: Option<String> =
                (!sets.is_empty()).then(|| self.label(&SymbolSet::union(sets)));
            let labels: Vec<String> =
                is_epsilon.then(|| "ε".to_owned()).into_iter().chain(symbols).collect();
            Edge { from: from as usize, to: to as usize, label: labels.join(", ") }
        });
        Diagram {
            nodes: self.state_names().into_iter().enumerate().map(node).collect(),
            edges: edges.collect(),
        }
    }

    /// The states have the numbers that `step` gives them.
    pub(super) fn dfa_diagram(&self) -> Diagram {
        let dfa: &Dfa = &self.automaton.dfa;
        let nodes = dfa
            .verdicts
            .iter()
            .enumerate()
            .map(|(state, &verdict)| self.node((state + 1).to_string(), state == 0, verdict));
        let edges = (0..dfa.len()).flat_map(|from| {
            let groups: Vec<(u32, Vec<u32>)> = dfa.classes_by_target(from as u32);
            groups.into_iter().map(move |(to, classes)| Edge {
                from,
                to: to as usize,
                label: self.label(&dfa.symbols_of(&classes)),
            })
        });
        Diagram { nodes: nodes.collect(), edges: edges.collect() }
    }
}
