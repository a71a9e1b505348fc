//! Showing an automaton to its author: the subset table, traces, diagrams and the rustdoc summary.

mod diagram;
mod labels;
mod subsets;

use crate::automata::{Edge, SymbolSet};
use crate::check::{Machine, Part};
use crate::compile::Automaton;
use crate::limits::{self, Budget, Exceeded, Limited};
use crate::render::{self};
use crate::syntax::Explain;

pub use subsets::Tracing;

/// What `#[nfa(explain)]` adds.
#[derive(Default)]
pub struct Explanation {
    pub subset_table: String,
    pub nfa_dot: String,
    pub dfa_dot: String,
    pub nfa_mermaid: String,
    pub dfa_mermaid: String,
    pub tracing: Tracing,
}

/// A compiled struct, with what is needed to name its states and symbols.
pub struct View<'a> {
    pub part: &'a Part<'a>,
    pub machine: &'a Machine<'a>,
    pub automaton: &'a Automaton,
}

impl View<'_> {
    pub fn explain(&self, explain: Explain, budget: &mut Budget) -> Limited<Explanation> {
        let Automaton { nfa, subsets, dfa, .. } = self.automaton;
        let columns = subsets.dfa.classes.len() + 1;
        if explain == Explain::Powerset && nfa.len() > limits::POWERSET_STATES {
            return Err(Exceeded::Powerset(nfa.len()));
        }
        if subsets.dfa.len() * columns > limits::EXPLAINED_CELLS {
            return Err(Exceeded::ExplainedCells);
        }
        let written: usize =
            subsets.dfa.graph.edges.iter().map(|edge| subsets.members.get(edge.to).len()).sum();
        let longest_name = self
            .machine
            .states
            .iter()
            .filter_map(|state| Some(state.name.as_ref()?.len()))
            .max()
            .unwrap_or(0);
        budget.spend(written + subsets.members.total_len(), 400 + 30 * longest_name as u64)?;
        // Each label is worked out from the ranges of its classes.
        let ranges = |sets: &[SymbolSet], edges: &[Edge]| -> usize {
            edges
                .iter()
                .map(|edge| sets[edge.label as usize].ranges().len() + nfa.sets[0].ranges().len())
                .sum()
        };
        budget.spend(ranges(&nfa.sets, &nfa.moves) + ranges(&dfa.classes, &dfa.graph.edges), 20)?;
        budget.spend(nfa.moves.len() + nfa.epsilons.len() + subsets.dfa.len() * columns, 4_000)?;

        let (nfa, dfa) = (self.nfa_diagram(), self.dfa_diagram());
        Ok(Explanation {
            subset_table: self.subset_table(explain),
            nfa_dot: render::dot(&nfa),
            dfa_dot: render::dot(&dfa),
            nfa_mermaid: render::mermaid(&nfa),
            dfa_mermaid: render::mermaid(&dfa),
            tracing: self.tracing(),
        })
    }

    /// Markdown for the struct's rustdoc page.
    #[cfg(feature = "diagrams")]
    pub fn summary(&self) -> Option<String> {
        let Automaton { nfa, dfa, .. } = self.automaton;
        let example = |state: u32| -> String {
            self.part.alphabet.example(&self.part.variants, &dfa.path_to(state))
        };
        // Expressions make many NFA states, so a small DFA is pictured even without its NFA.
        let is_small = dfa.len() <= render::MAX_PICTURED_STATES;
        Some(render::rustdoc(&render::Summary {
            nfa_states: nfa.len(),
            dfa_states: dfa.len(),
            shortest: dfa.first_accepting().map(example),
            nfa: (is_small && nfa.len() <= render::MAX_PICTURED_STATES).then(|| self.nfa_diagram()),
            dfa: is_small.then(|| self.dfa_diagram()),
        }))
    }

    #[cfg(not(feature = "diagrams"))]
    pub fn summary(&self) -> Option<String> {
        None
    }
}
