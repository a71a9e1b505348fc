//! `caseless`: the strings that differ from one of a language's only in the case of ASCII letters.
//!
//! It is defined on the language and not on its spelling, so equal languages stay equal under it.
//! `!'a'` holds `A`, and therefore `caseless(!'a')` holds `a`.

use super::algebra::Algebra;
use super::symbols::SymbolSet;
use super::term::Term;
use crate::limits::{Limited, cost};

impl Algebra<'_> {
    /// Lets each edge that reads a letter read its other case too. That can give a state two edges
    /// for one letter, so the result is made deterministic again.
    pub fn caseless(&mut self, term: Term) -> Limited<Term> {
        if let Term::Set(set) = &term {
            return self.in_either_case(set).map(Term::Set);
        }
        let mut nfa = self.nfa_of(&term)?;
        for set in &mut nfa.sets {
            *set = self.in_either_case(set)?;
        }
        self.language_of(&nfa)
    }

    /// `set`, with the other case of each of its letters that the alphabet has.
    fn in_either_case(&mut self, set: &SymbolSet) -> Limited<SymbolSet> {
        self.budget.charge(1, cost::CASELESS_SET);
        self.budget.spend(set.ranges().len(), cost::UNION_RANGE)?;
        // The two cases of an ASCII letter differ in this bit alone.
        const CASE_BIT: u32 = 0x20;
        let letters = SymbolSet::from_ranges(vec![(0x41, 0x5A), (0x61, 0x7A)]).intersection(set);
        let swapped =
            letters.ranges().iter().map(|(first, last)| (first ^ CASE_BIT, last ^ CASE_BIT));
        let others = SymbolSet::from_ranges(swapped.collect()).intersection(self.alphabet);
        Ok(SymbolSet::union([set, &others]))
    }
}
