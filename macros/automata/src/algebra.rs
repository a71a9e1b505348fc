//! The operations on languages that need a DFA.

use std::rc::Rc;

use crate::ids::{NfaState, Verdict};
use crate::limits::{Budget, Limited, cost};
use crate::{
    ContextDfa, Dfa, Nfa, Pruning, SymbolSet, Term, any_neighbour, determinise, determinise_with,
    framed, minimise,
};

const LEFT_END: NfaState = NfaState(0);
const RIGHT_END: NfaState = NfaState(1);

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
            Term::Set(_) | Term::Dfa(_) | Term::ContextDfa(_) => Ok(term),
            _ => {
                let nfa = Nfa::of_term(self.alphabet, &term, self.budget)?;
                self.language_of(&nfa)
            }
        }
    }

    pub fn reverse(&mut self, term: &Term) -> Limited<Term> {
        let mut nfa = Nfa::of_term(self.alphabet, term, self.budget)?;
        nfa.reverse();
        self.language_of(&nfa)
    }

    /// The strings that `term` matches when they are the whole input.
    fn on_whole_input(&mut self, term: Term) -> Limited<Term> {
        match self.minimal(term)? {
            Term::ContextDfa(dfa) => Ok(Term::from_dfa(Rc::new(dfa.whole_input(self.budget)?))),
            term => Ok(term),
        }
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
        for &term in terms {
            let before = sets.len();
            // Only a DFA shows which symbols its looks leave to a term.
            match term.has_context() {
                true => self.minimal(term.clone())?.first_symbols(&mut sets),
                false => term.first_symbols(&mut sets),
            };
            self.budget.spend(sets.len() - before + 1, cost::FIRST_SET)?;
        }
        let taken = self.union(sets.into_iter().map(Term::Set).collect())?;
        self.difference(Term::Set(self.alphabet.clone()), taken)
    }

    pub fn complement(&mut self, term: Term) -> Limited<Term> {
        self.difference(self.everything(), term)
    }

    /// `shortest(x)` is `x - x any+`: the strings of `x` that have no shorter prefix in it.
    ///
    /// With `x` deterministic first, a subset of `x any+` is one state of `x` and whether it has
    /// accepted before, so neither that nor the difference can blow up.
    pub fn shortest(&mut self, term: Term) -> Limited<Term> {
        let language = self.minimal(term)?;
        let more = Term::repeat(Term::Set(self.alphabet.clone()), 1, None);
        let longer = Term::concat(vec![language.clone(), more]);
        self.difference(language, longer)
    }

    /// The product construction, which runs two languages side by side.
    ///
    /// `verdict` is told whether each accepts. Each is taken on the whole input.
    pub fn product(
        &mut self,
        left: Term,
        right: Term,
        verdict: impl Fn(bool, bool) -> Verdict,
    ) -> Limited<Dfa> {
        let (left, right) = (self.on_whole_input(left)?, self.on_whole_input(right)?);
        let nfa = self.side_by_side(left, right)?;
        let verdict_of =
            |_, ends: &[_]| verdict(ends.contains(&LEFT_END), ends.contains(&RIGHT_END));
        Ok(determinise_with(&nfa, Pruning::Off, verdict_of, self.max_states, self.budget)?.dfa)
    }

    /// An NFA that accepts `left` in [`LEFT_END`] and `right` in [`RIGHT_END`]. With each side
    /// deterministic, a subset of it is a pair of states.
    fn side_by_side(&mut self, left: Term, right: Term) -> Limited<Nfa> {
        let start = NfaState(2);
        let mut nfa = Nfa::new(self.alphabet, 3);
        nfa.starts = vec![start];
        nfa.accepting = vec![LEFT_END, RIGHT_END];
        for (side, end) in [(left, LEFT_END), (right, RIGHT_END)] {
            let side = self.minimal(side)?;
            nfa.add(start, &side, &[end], self.budget)?;
        }
        Ok(nfa)
    }

    /// The strings of `term` that are in the alphabet. `classes` are the symbols that they hold.
    pub fn narrow(&mut self, term: Term, classes: &[SymbolSet]) -> Limited<Term> {
        let ranges = classes.iter().map(|class| class.ranges().len()).sum();
        self.budget.charge(classes.len(), cost::IMPORTED_CLASS);
        self.budget.spend(ranges, cost::IMPORTED_RANGE)?;
        let fits = classes.iter().all(|class| class.is_subset(self.alphabet));
        if fits { Ok(term) } else { self.intersection(term, self.everything()) }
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
        let nfa = self.side_by_side(left, right)?;
        self.language_where(&nfa, &|ends| {
            accepts(ends.contains(&LEFT_END), ends.contains(&RIGHT_END))
        })
    }

    pub(super) fn language_of(&mut self, nfa: &Nfa) -> Limited<Term> {
        self.language_where(nfa, &|ends| !ends.is_empty())
    }

    /// The strings for which `accepts` holds of the accepting states that they lead to.
    fn language_where(
        &mut self,
        nfa: &Nfa,
        accepts: &dyn Fn(&[NfaState]) -> bool,
    ) -> Limited<Term> {
        let verdict_of = |_, ends: &[_]| Verdict::accept_if(accepts(ends));
        if nfa.guards.is_empty() {
            let subsets = determinise(nfa, verdict_of, self.max_states, self.budget)?;
            return Ok(Term::from_dfa(Rc::new(minimise(&subsets.dfa, self.budget)?)));
        }
        let nfa = framed(nfa, &any_neighbour(), self.budget)?.nfa;
        let subsets = determinise(&nfa, verdict_of, self.max_states, self.budget)?;
        let dfa = ContextDfa::new(&subsets.dfa, self.budget)?;
        Ok(match dfa.needs_context() {
            true => Term::ContextDfa(Rc::new(dfa)),
            false => Term::from_dfa(Rc::new(dfa.whole_input(self.budget)?)),
        })
    }
}
