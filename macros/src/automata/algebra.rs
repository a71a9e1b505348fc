//! The operations on languages that need a DFA.

use std::rc::Rc;

use super::dfa::Dfa;
use super::minimise::minimise;
use super::nfa::Nfa;
use super::subset::{Pruning, determinise, determinise_with};
use super::symbols::SymbolSet;
use super::term::Term;
use crate::ids::{NfaState, Verdict};
use crate::limits::{Budget, Limited, cost};

/// Operations over one alphabet, under one set of limits.
pub struct Algebra<'a> {
    pub alphabet: &'a SymbolSet,
    pub max_states: usize,
    pub budget: &'a mut Budget,
}

impl Algebra<'_> {
    /// The same language as a set or a minimal DFA, which is cheap to use again.
    pub fn minimal(&mut self, term: Term) -> Limited<Term> {
        match term {
            Term::Set(_) | Term::Dfa(_) => Ok(term),
            _ => {
                let nfa = self.nfa_of(&term)?;
                self.language_of(&nfa)
            }
        }
    }

    pub fn reverse(&mut self, term: &Term) -> Limited<Term> {
        let mut nfa = self.nfa_of(term)?;
        nfa.reverse();
        self.language_of(&nfa)
    }

    /// The strings of `dfa` that are in the alphabet, without their tags.
    pub fn import(&mut self, dfa: &Rc<Dfa>) -> Limited<Term> {
        let ranges = dfa.classes.iter().map(|class| class.ranges().len()).sum();
        self.budget.charge(dfa.classes.len(), cost::IMPORTED_CLASS);
        self.budget.spend(ranges, cost::IMPORTED_RANGE)?;
        let term = Term::from_dfa(Rc::clone(dfa));
        let fits = dfa.classes.iter().all(|class| class.is_subset(self.alphabet));
        if fits { Ok(term) } else { self.intersection(term, self.everything()) }
    }

    pub fn intersection(&mut self, left: Term, right: Term) -> Limited<Term> {
        match (&left, &right) {
            (Term::Set(left), Term::Set(right)) => {
                self.on_sets(left, right, SymbolSet::intersection)
            }
            _ => self.combine(left, right, |left, right| left && right),
        }
    }

    pub fn difference(&mut self, left: Term, right: Term) -> Limited<Term> {
        match (&left, &right) {
            (Term::Set(left), Term::Set(right)) => self.on_sets(left, right, SymbolSet::difference),
            _ => self.combine(left, right, |left, right| left && !right),
        }
    }

    pub fn union(&mut self, options: Vec<Term>) -> Limited<Term> {
        let sets = options.iter().filter_map(|option| match option {
            Term::Set(set) => Some(set),
            _ => None,
        });
        self.budget.spend(sets.map(|set| set.ranges().len()).sum(), cost::UNION_RANGE)?;
        Ok(Term::union(options))
    }

    /// The symbols with which no string of `terms` can begin.
    pub fn unused_first_symbols(&mut self, terms: &[&Term]) -> Limited<Term> {
        let mut sets = Vec::new();
        for term in terms {
            let before = sets.len();
            term.first_symbols(&mut sets);
            self.budget.spend(sets.len() - before + 1, cost::FIRST_SET)?;
        }
        let taken = self.union(sets.into_iter().map(Term::Set).collect())?;
        self.difference(Term::Set(self.alphabet.clone()), taken)
    }

    pub fn complement(&mut self, term: Term) -> Limited<Term> {
        self.difference(self.everything(), term)
    }

    /// The product construction, which runs two languages side by side.
    ///
    /// `verdict` is told whether each accepts.
    pub fn product(
        &mut self,
        left: Term,
        right: Term,
        verdict: impl Fn(bool, bool) -> Verdict,
    ) -> Limited<Dfa> {
        // With each side deterministic, a subset is a pair of states, and has nothing to prune.
        let [left_end, right_end, start] = [0, 1, 2].map(NfaState);
        let mut nfa = Nfa::new(self.alphabet, 3);
        nfa.starts = vec![start];
        nfa.accepting = vec![left_end, right_end];
        for (side, end) in [(left, left_end), (right, right_end)] {
            let side = self.minimal(side)?;
            nfa.add(start, &side, &[end], self.budget)?;
        }
        let verdict_of =
            |_, ends: &[_]| verdict(ends.contains(&left_end), ends.contains(&right_end));
        Ok(determinise_with(&nfa, Pruning::Off, verdict_of, self.max_states, self.budget)?.dfa)
    }

    fn on_sets(
        &mut self,
        left: &SymbolSet,
        right: &SymbolSet,
        operation: fn(&SymbolSet, &SymbolSet) -> SymbolSet,
    ) -> Limited<Term> {
        self.budget.charge(1, cost::SET_OPERATION);
        self.budget.spend(left.ranges().len() + right.ranges().len(), cost::SET_OPERATION_RANGE)?;
        Ok(Term::Set(operation(left, right)))
    }

    fn everything(&self) -> Term {
        Term::repeat(Term::Set(self.alphabet.clone()), 0, None)
    }

    fn combine(
        &mut self,
        left: Term,
        right: Term,
        accepts: fn(bool, bool) -> bool,
    ) -> Limited<Term> {
        let product =
            self.product(left, right, |left, right| Verdict::accept_if(accepts(left, right)))?;
        self.minimal_term(&product)
    }

    pub(super) fn nfa_of(&mut self, term: &Term) -> Limited<Nfa> {
        let [start, end] = [0, 1].map(NfaState);
        let mut nfa = Nfa::new(self.alphabet, 2);
        nfa.starts = vec![start];
        nfa.accepting = vec![end];
        nfa.add(start, term, &[end], self.budget)?;
        Ok(nfa)
    }

    pub(super) fn language_of(&mut self, nfa: &Nfa) -> Limited<Term> {
        let verdict_of = |_, ends: &[_]| Verdict::accept_if(!ends.is_empty());
        let subsets = determinise(nfa, verdict_of, self.max_states, self.budget)?;
        self.minimal_term(&subsets.dfa)
    }

    fn minimal_term(&mut self, dfa: &Dfa) -> Limited<Term> {
        Ok(Term::from_dfa(Rc::new(minimise(dfa, self.budget)?)))
    }
}
