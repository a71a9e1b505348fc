//! The subset construction for an NFA with priorities.
//!
//! A subset is a list, with the state on the best path first. Once a member accepts, no worse path
//! can win, so the members after it are dropped. What is left can only improve on that match, and
//! so the DFA's longest match is the one that a backtracking engine would find. RE2 builds its DFA
//! in this way (Cox, "Regular Expression Matching in the Wild", 2010).
//!
//! After `a`, the subset of `a|ab` lists the accepting state and then the one that waits for `b`.
//! The second is dropped, and `ab` is never matched. `ab|a` lists them the other way round, and
//! keeps both.

use crate::automata::classes::partition;
use crate::automata::dfa::Dfa;
use crate::automata::graph::{Edge, Graph};
use crate::automata::interner::Interner;
use crate::automata::nfa::Nfa;
use crate::ids::{DfaState, Id, NfaState, Verdict};
use crate::limits::{self, Budget, Exceeded, Limited, cost};

/// A DFA whose longest match is the best match of `nfa`.
pub fn determinise_ranked(nfa: &Nfa, max_states: usize, budget: &mut Budget) -> Limited<Dfa> {
    let partition = partition(&nfa.sets, budget)?;
    budget.charge(1, cost::DETERMINISE);
    budget.spend(nfa.len(), cost::DETERMINISE_STATE)?;
    let moves = Graph::new(nfa.len(), &nfa.moves);
    let mut closure = RankedClosure::new(nfa);
    let mut subsets = Interner::<DfaState, NfaState>::new();
    let mut targets = vec![Vec::new(); partition.classes.len()];
    let mut graph = Graph::empty();
    let mut verdicts = Vec::new();

    subsets.intern(closure.of(&nfa.starts, budget)?);
    while verdicts.len() < subsets.len() {
        if subsets.len() > max_states {
            return Err(Exceeded::Subsets { limit: max_states, sample: Vec::new() });
        }
        if subsets.total_len() > limits::SUBSET_MEMBERS {
            return Err(Exceeded::SubsetMemory);
        }
        let from = DfaState::new(verdicts.len());
        let members = subsets.get(from);
        budget.spend(1, cost::SUBSET)?;
        verdicts.push(Verdict::accept_if(members.last().is_some_and(|&it| closure.accepts[it])));
        for edge in members.iter().flat_map(|&member| moves.row(member)) {
            for &class in &partition.classes_of[edge.label] {
                targets[class].push(edge.to);
            }
        }
        for (class, targets) in targets.iter_mut().enumerate().filter(|(_, it)| !it.is_empty()) {
            budget.charge(1, cost::SUBSET_EDGE);
            let to = subsets.intern(closure.of(targets, budget)?);
            graph.edges.push(Edge { from, label: Id::new(class), to });
            targets.clear();
        }
        graph.end_row();
    }
    Ok(Dfa { classes: partition.classes, graph, verdicts })
}

/// Takes ε-closures depth first, which meets states in order of priority.
struct RankedClosure {
    epsilons: Graph<NfaState, ()>,
    accepts: Vec<bool>,
    /// A state has been visited if its stamp is `generation`.
    stamps: Vec<u32>,
    generation: u32,
    stack: Vec<NfaState>,
    members: Vec<NfaState>,
}

impl RankedClosure {
    fn new(nfa: &Nfa) -> Self {
        let mut accepts = vec![false; nfa.len()];
        nfa.accepting.iter().for_each(|&state| accepts[state] = true);
        Self {
            epsilons: Graph::new(nfa.len(), &nfa.epsilons),
            accepts,
            stamps: vec![0; nfa.len()],
            generation: 0,
            stack: Vec::new(),
            members: Vec::new(),
        }
    }

    /// The states that `seeds` reach and that read or accept, up to the first that accepts.
    fn of(&mut self, seeds: &[NfaState], budget: &mut Budget) -> Limited<&[NfaState]> {
        self.generation += 1;
        self.members.clear();
        self.stack.clear();
        self.stack.extend(seeds.iter().rev());
        let mut steps = 0;
        while let Some(state) = self.stack.pop() {
            steps += 1;
            if std::mem::replace(&mut self.stamps[state], self.generation) == self.generation {
                continue;
            }
            let row = self.epsilons.row(state);
            if row.is_empty() || self.accepts[state] {
                self.members.push(state);
            }
            if self.accepts[state] {
                break;
            }
            self.stack.extend(row.iter().rev().map(|edge| edge.to));
        }
        budget.spend(8 * steps, cost::CLOSURE_STEP)?;
        Ok(&self.members)
    }
}
