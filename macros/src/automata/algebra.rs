//! The operations on languages that need a DFA.

use std::rc::Rc;

use super::{Dfa, Nfa, SymbolSet, Term, determinise, minimise};
use crate::limits::{Budget, Limited};

/// Operations over one alphabet, under one set of limits.
pub struct Algebra<'a> {
    pub alphabet: &'a SymbolSet,
    pub max_states: usize,
    pub budget: &'a mut Budget,
}

enum Direction {
    Forward,
    Backward,
}

impl Algebra<'_> {
    /// The same language as a set or a minimal DFA, which is cheap to use again.
    pub fn settle(&mut self, term: Term) -> Limited<Term> {
        match term {
            Term::Set(_) | Term::Dfa(_) => Ok(term),
            _ => self.rebuild(&term, Direction::Forward),
        }
    }

    pub fn reverse(&mut self, term: &Term) -> Limited<Term> {
        self.rebuild(term, Direction::Backward)
    }

    /// The strings of `dfa` that are in the alphabet, without their tags.
    pub fn import(&mut self, dfa: &Rc<Dfa>) -> Limited<Term> {
        self.budget.spend(dfa.classes.iter().map(|class| class.ranges().len() + 5).sum(), 30)?;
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
        self.budget.spend(sets.map(|set| set.ranges().len()).sum(), 150)?;
        Ok(Term::union(options))
    }

    /// The symbols with which no string of `terms` can begin.
    pub fn other_beginnings(&mut self, terms: &[&Term]) -> Limited<Term> {
        let mut sets = Vec::new();
        for term in terms {
            let before = sets.len();
            term.first_symbols(&mut sets);
            self.budget.spend(sets.len() - before + 1, 50)?;
        }
        let taken = self.union(sets.into_iter().map(Term::Set).collect())?;
        self.difference(Term::Set(self.alphabet.clone()), taken)
    }

    pub fn complement(&mut self, term: Term) -> Limited<Term> {
        self.difference(self.everything(), term)
    }

    /// Runs two languages side by side. `verdict` is told whether each accepts.
    pub fn product(
        &mut self,
        left: Term,
        right: Term,
        verdict: &dyn Fn(bool, bool) -> u32,
    ) -> Limited<Dfa> {
        // With each side deterministic, a subset is a pair of states.
        let mut nfa = Nfa::new(self.alphabet, 3);
        nfa.starts.push(2);
        for (end, side) in [(0, left), (1, right)] {
            let side = self.settle(side)?;
            nfa.add(2, &side, &[end], self.budget)?;
        }
        let mut judge = |ends: &[u32]| -> u32 { verdict(ends.contains(&0), ends.contains(&1)) };
        Ok(determinise(&nfa, &[true; 2], &mut judge, self.max_states, self.budget)?.dfa)
    }

    fn on_sets(
        &mut self,
        left: &SymbolSet,
        right: &SymbolSet,
        operation: fn(&SymbolSet, &SymbolSet) -> SymbolSet,
    ) -> Limited<Term> {
        self.budget.spend(left.ranges().len() + right.ranges().len() + 10, 15)?;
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
        let product = self.product(left, right, &|left, right| accepts(left, right).into())?;
        self.minimal_term(&product)
    }

    fn rebuild(&mut self, term: &Term, direction: Direction) -> Limited<Term> {
        let mut nfa = Nfa::new(self.alphabet, 2);
        nfa.add(0, term, &[1], self.budget)?;
        let (start, end) = match direction {
            Direction::Forward => (0, 1),
            Direction::Backward => {
                nfa.reverse();
                (1, 0)
            }
        };
        nfa.starts.push(start);
        let dfa = determinise(
            &nfa,
            &[true; 2],
            &mut |ends| ends.contains(&end).into(),
            self.max_states,
            self.budget,
        )?
        .dfa;
        self.minimal_term(&dfa)
    }

    fn minimal_term(&mut self, dfa: &Dfa) -> Limited<Term> {
        Ok(Term::from_dfa(Rc::new(minimise(dfa, self.budget)?)))
    }
}
