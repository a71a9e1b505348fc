//! The subset construction, which turns an NFA into a DFA (Rabin and Scott, "Finite Automata and
//! Their Decision Problems", 1959), as the worklist algorithm of section 3.7 of Aho, Lam, Sethi and
//! Ullman's *Compilers*.
//!
//! Each state of the DFA is a *subset*: all the states that the NFA could be in after some input.
//! The first is the ε-closure of the start states. To find where a subset goes on a class of
//! symbols, follow its members' moves on that class and take the ε-closure of their targets. A
//! subset that has not been seen joins the worklist, so only reachable ones are ever made.
//!
//! The NFA for `('a' | 'b')* 'a'` has a state `p` that loops on both letters and also moves to the
//! accepting state `q` on `a`. It gives two subsets:
//!
//! ```text
//!            on a     on b
//! {p}        {p, q}   {p}
//! {p, q}     {p, q}   {p}     accepts
//! ```
//!
//! An NFA of n states can have 2ⁿ subsets, so every step pays into the budget.
//!
//! Each step of [`determinise`] is a type in a file of its own, where its tuned loop lives:
//! [`Moves`] follows symbols, [`EpsilonClosure`] decides which states a subset holds, and
//! [`Worklist`] decides when two subsets are the same.

mod accepting;
mod closure;
mod moves;
mod state_set;
#[cfg(test)]
mod tests;
mod worklist;

use accepting::Accepting;
use closure::EpsilonClosure;
use moves::Moves;
use worklist::Worklist;

use super::classes::partition;
use super::dfa::Dfa;
use super::graph::{Edge, Graph};
use super::interner::Interner;
use super::nfa::Nfa;
use crate::ids::{DfaState, NfaState, Verdict};
use crate::limits::{Budget, Limited, cost};

/// A DFA whose states are sets of NFA states. The empty set, being dead, is not among them.
pub struct Subsets {
    pub dfa: Dfa,
    /// The NFA states of each subset, in no order.
    pub members: Interner<DfaState, NfaState>,
}

/// Determinises `nfa`. `verdict_of` is given each subset in turn, with its accepting members.
pub fn determinise(
    nfa: &Nfa,
    mut verdict_of: impl FnMut(DfaState, &[NfaState]) -> Verdict,
    max_states: usize,
    budget: &mut Budget,
) -> Limited<Subsets> {
    let partition = partition(&nfa.sets, budget)?;
    budget.charge(1, cost::DETERMINISE);
    budget.spend(nfa.len(), cost::DETERMINISE_STATE)?;
    let mut moves = Moves::new(nfa, &partition);
    let mut closure = EpsilonClosure::new(nfa);
    let mut accepting = Accepting::new(nfa);
    let mut worklist = Worklist::new(max_states);
    let mut graph = Graph::empty();
    let mut verdicts = Vec::new();

    worklist.add(closure.of(&nfa.starts, budget)?)?;
    while let Some((from, members)) = worklist.pop()? {
        verdicts.push(verdict_of(from, accepting.among(members)));
        moves.follow(members, budget)?;
        for &class in moves.classes() {
            let subset = closure.of(moves.targets(class), budget)?;
            let to = worklist.add(subset)?;
            graph.edges.push(Edge { from, label: class, to });
        }
        graph.end_row();
    }

    let dfa = Dfa { classes: partition.classes, graph, verdicts };
    Ok(Subsets { dfa, members: worklist.into_subsets() })
}
