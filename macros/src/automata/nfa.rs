//! Nondeterministic automata, and laying terms between their states.

use std::collections::HashMap;

use super::{Dfa, Edge, SymbolSet, Term};
use crate::limits::{Budget, Limited};

pub struct Nfa {
    /// The labels of `moves`. Set 0 is the whole alphabet.
    pub sets: Vec<SymbolSet>,
    pub moves: Vec<Edge>,
    /// Their labels mean nothing.
    pub epsilons: Vec<Edge>,
    pub starts: Vec<u32>,
    len: u32,
    set_numbers: HashMap<SymbolSet, u32>,
}

impl Nfa {
    /// An NFA with `len` states and no moves.
    pub fn new(alphabet: &SymbolSet, len: usize) -> Self {
        let mut nfa = Self {
            sets: Vec::new(),
            moves: Vec::new(),
            epsilons: Vec::new(),
            starts: Vec::new(),
            len: len as u32,
            set_numbers: HashMap::new(),
        };
        nfa.set_number(alphabet);
        nfa
    }

    pub fn len(&self) -> usize {
        self.len as usize
    }

    /// Adds paths for the strings of `term` from `from` to each of `targets`.
    pub fn add(
        &mut self,
        from: u32,
        term: &Term,
        targets: &[u32],
        budget: &mut Budget,
    ) -> Limited<()> {
        budget.spend(usize::try_from(term.size()).unwrap_or(usize::MAX), 150)?;
        budget.spend(targets.len(), 100)?;
        let is_one_move =
            matches!(term, Term::Set(_)) || matches!(term, Term::Concat(parts) if parts.is_empty());
        if is_one_move || targets.len() == 1 {
            targets.iter().for_each(|&to| self.lay(from, term, to));
        } else {
            let end = self.fresh_state();
            self.lay(from, term, end);
            targets.iter().for_each(|&to| self.epsilon(end, to));
        }
        Ok(())
    }

    /// Turns every move round.
    pub fn reverse(&mut self) {
        for edge in self.moves.iter_mut().chain(&mut self.epsilons) {
            (edge.from, edge.to) = (edge.to, edge.from);
        }
    }

    /// Adds no move into `from` and none out of `to`, so that a loop cannot leak into a neighbour
    /// that shares those states.
    fn lay(&mut self, from: u32, term: &Term, to: u32) {
        match term {
            Term::Set(set) if set.is_empty() => {}
            Term::Set(set) => {
                let label = self.set_number(set);
                self.moves.push(Edge { from, label, to });
            }
            Term::Concat(parts) => match parts.split_last() {
                // One that the user wrote is kept even as a loop, for the diagrams.
                None => self.epsilons.push(Edge { from, label: 0, to }),
                Some((last, others)) => {
                    let before_last =
                        others.iter().fold(from, |state, part| self.lay_onward(state, part));
                    self.lay(before_last, last, to);
                }
            },
            Term::Union(options) => options.iter().for_each(|option| self.lay(from, option, to)),
            Term::Repeat { inner, min, max } => self.lay_repeat(from, inner, (*min, *max), to),
            Term::Dfa(dfa) => self.lay_dfa(from, dfa, to),
        }
    }

    /// Lays `term` from `from` to a new state, and gives that state.
    fn lay_onward(&mut self, from: u32, term: &Term) -> u32 {
        let to = self.fresh_state();
        self.lay(from, term, to);
        to
    }

    fn lay_repeat(&mut self, from: u32, inner: &Term, (min, max): (u32, Option<u32>), to: u32) {
        let mut state = from;
        for copy in 0..max.unwrap_or(min).max(1) - 1 {
            if copy >= min {
                self.epsilon(state, to);
            }
            state = self.lay_onward(state, inner);
        }
        if let Some(max) = max {
            if max > min {
                self.epsilon(state, to);
            }
            return self.lay(state, inner, to);
        }
        let head = self.fresh_state();
        self.epsilon(state, head);
        let tail = if min == 0 { head } else { self.fresh_state() };
        self.lay(head, inner, tail);
        self.epsilon(tail, head);
        self.epsilon(tail, to);
    }

    fn lay_dfa(&mut self, from: u32, dfa: &Dfa, to: u32) {
        let base = self.len;
        self.len += dfa.len() as u32;
        let labels: Vec<u32> = dfa.classes.iter().map(|class| self.set_number(class)).collect();
        self.epsilon(from, base);
        for edge in &dfa.graph.edges {
            self.moves.push(Edge {
                from: base + edge.from,
                label: labels[edge.label as usize],
                to: base + edge.to,
            });
        }
        for (state, &verdict) in (base..).zip(&dfa.verdicts) {
            if verdict != 0 {
                self.epsilon(state, to);
            }
        }
    }

    fn fresh_state(&mut self) -> u32 {
        self.len += 1;
        self.len - 1
    }

    fn epsilon(&mut self, from: u32, to: u32) {
        if from != to {
            self.epsilons.push(Edge { from, label: 0, to });
        }
    }

    fn set_number(&mut self, set: &SymbolSet) -> u32 {
        *self.set_numbers.entry(set.clone()).or_insert_with(|| {
            self.sets.push(set.clone());
            self.sets.len() as u32 - 1
        })
    }
}
