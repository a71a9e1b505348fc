//! Deterministic automata.

use super::{Edge, Graph, SymbolSet};

/// A partial DFA: a missing edge leads to the dead state, which is not stored.
///
/// States are numbered breadth-first from the start, state 0. A minimal DFA of the empty language
/// has no state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    /// Disjoint, in the order of their lowest symbols.
    pub classes: Vec<SymbolSet>,
    /// Labelled by class, in ascending order within a row.
    pub graph: Graph,
    /// For each state, 0 if it rejects and otherwise the number of its tag.
    pub verdicts: Vec<u32>,
}

impl Dfa {
    pub fn empty() -> Self {
        Self { classes: Vec::new(), graph: Graph::new(0, &[]), verdicts: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.verdicts.len()
    }

    pub fn is_empty(&self) -> bool {
        self.verdicts.is_empty()
    }

    pub fn accepting(&self) -> Vec<bool> {
        self.verdicts.iter().map(|&verdict| verdict != 0).collect()
    }

    /// The classes of a shortest string that leads to `state`.
    pub fn path_to(&self, mut state: u32) -> Vec<&SymbolSet> {
        // In breadth-first order, the first edge into a state is on a shortest path to it.
        let mut first_into = vec![None; self.len()];
        for edge in self.graph.edges.iter().rev() {
            first_into[edge.to as usize] = Some(edge);
        }
        let mut path = Vec::new();
        while let (1.., Some(edge)) = (state, first_into[state as usize]) {
            path.push(&self.classes[edge.label as usize]);
            state = edge.from;
        }
        path.reverse();
        path
    }

    /// The accepting state that is nearest the start.
    pub fn first_accepting(&self) -> Option<u32> {
        self.verdicts.iter().position(|&verdict| verdict != 0).map(|state| state as u32)
    }

    /// The classes that take `state` to each of its targets, in the order of their lowest symbols.
    pub fn classes_by_target(&self, state: u32) -> Vec<(u32, Vec<u32>)> {
        let mut edges = self.graph.row(state).to_vec();
        edges.sort_by_key(|edge| edge.to);
        let group = |edges: &[Edge]| -> (u32, Vec<u32>) {
            (edges[0].to, edges.iter().map(|edge| edge.label).collect())
        };
        let mut groups: Vec<(u32, Vec<u32>)> =
            edges.chunk_by(|a, b| a.to == b.to).map(group).collect();
        groups.sort_by_key(|(_, classes)| classes[0]);
        groups
    }

    pub fn symbols_of(&self, classes: &[u32]) -> SymbolSet {
        SymbolSet::union(classes.iter().map(|&class| &self.classes[class as usize]))
    }

    /// The symbols with which a string of this minimal DFA can begin.
    pub fn first_symbols(&self) -> SymbolSet {
        let row: &[Edge] = if self.is_empty() { &[] } else { self.graph.row(0) };
        SymbolSet::union(row.iter().map(|edge| &self.classes[edge.label as usize]))
    }

    /// Whether every string of this minimal DFA is one symbol long.
    pub fn is_set(&self) -> bool {
        self.is_empty()
            || (self.verdicts[0] == 0
                && self.graph.edges.iter().all(|edge| edge.from == 0 && edge.to != 0))
    }
}
