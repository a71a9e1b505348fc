//! The NFA and the minimal DFA as graphs to draw.

use super::View;
use super::labels::StateName;
use crate::automata::SymbolSet;
use crate::render::{Diagram, Edge, Node};
use crate::wording::abridged;

impl View<'_> {
    fn node(&self, name: String, is_start: bool, verdict: u32) -> Node {
        let tag = verdict
            .checked_sub(1)
            .and_then(|index| Some(abridged(&self.machine.tags.get(index as usize)?.text)));
        Node { name, is_start, is_accepting: verdict != 0, tag }
    }

    pub(super) fn nfa_diagram(&self) -> Diagram {
        let nfa = &self.automaton.nfa;
        let node = |(number, name): (usize, StateName)| -> Node {
            let state = self.machine.states.get(number);
            let verdict =
                state.and_then(|state| state.ending.as_ref()).map_or(0, |ending| ending.verdict);
            self.node(name.text, state.is_some_and(|state| state.is_start), verdict)
        };
        // Each move with its set of symbols, which an ε-move lacks.
        let epsilons = nfa.epsilons.iter().map(|edge| (edge.from, edge.to, None));
        let moves =
            nfa.moves.iter().map(|edge| (edge.from, edge.to, Some(&nfa.sets[edge.label as usize])));
        let mut moves: Vec<(u32, u32, Option<&SymbolSet>)> = epsilons.chain(moves).collect();
        moves.sort_by_key(|&(from, to, _)| (from, to));
        let edges = moves.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)).map(|parallel| {
            let (from, to, is_epsilon) = (parallel[0].0, parallel[0].1, parallel[0].2.is_none());
            let sets: Vec<&SymbolSet> = parallel.iter().filter_map(|&(.., set)| set).collect();
            let symbols = (!sets.is_empty()).then(|| self.label(&SymbolSet::union(sets)));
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
        let dfa = &self.automaton.dfa;
        let nodes = dfa
            .verdicts
            .iter()
            .enumerate()
            .map(|(state, &verdict)| self.node((state + 1).to_string(), state == 0, verdict));
        let edges = (0..dfa.len()).flat_map(|from| {
            let groups = dfa.classes_by_target(from as u32);
            groups.into_iter().map(move |(to, classes)| Edge {
                from,
                to: to as usize,
                label: self.label(&dfa.symbols_of(&classes)),
            })
        });
        Diagram { nodes: nodes.collect(), edges: edges.collect() }
    }
}
