//! From checked definitions to minimal DFAs, with the faults that only a DFA can show.

mod assertion;
mod automaton;
mod exceeded;
mod lower;

use std::rc::Rc;

pub use automaton::Automaton;

use crate::automata::{Algebra, Dfa, Term};
use crate::check::{Part, Role};
use crate::diagnostic::{Diagnostics, Place, Reported, Reporter};
use crate::limits::{Budget, Limited};

/// Compiles the parts of one invocation, in order.
pub struct Compiler<'c> {
    pub diagnostics: &'c mut Diagnostics,
    pub budget: Budget,
    /// For each part so far, what its name stands for.
    languages: Vec<Result<Language, Reported>>,
}

enum Language {
    Fragment(Term),
    Struct(Rc<Dfa>),
}

impl<'c> Compiler<'c> {
    pub fn new(diagnostics: &'c mut Diagnostics, budget: Budget) -> Self {
        Self { diagnostics, budget, languages: Vec::new() }
    }

    /// Compiles the next part. It gives an automaton if the part is a struct.
    pub fn compile(&mut self, part: &Part<'_>) -> Result<Option<Automaton>, Reported> {
        let mut automaton = None;
        let language = match (part.fault.or(self.diagnostics.out_of_work), &part.role) {
            (Some(reported), _) => Err(reported),
            (None, Role::Fragment(pattern)) => self.lower(part, pattern).and_then(|term| {
                self.limited(part, None, |algebra| algebra.settle(term)).map(Language::Fragment)
            }),
            (None, Role::Automaton(declaration, machine)) => self
                .automaton(part, declaration, machine)
                .map(|built| Language::Struct(Rc::clone(&automaton.insert(built).dfa))),
            (None, Role::Assertion(assert, left, right)) => self
                .prove(part, assert, [left, right])
                .map(|()| Language::Fragment(Term::nothing())),
        };
        let outcome = language.as_ref().map(|_| automaton).map_err(|&reported| reported);
        self.languages.push(language);
        outcome
    }

    /// Does `work` for `part`, and reports a limit that it passes: at `operator` if there is one.
    pub fn limited<T>(
        &mut self,
        part: &Part<'_>,
        operator: Option<(&str, Place)>,
        work: impl FnOnce(&mut Algebra<'_>) -> Limited<T>,
    ) -> Result<T, Reported> {
        if let Some(reported) = self.diagnostics.out_of_work {
            return Err(reported);
        }
        let mut algebra = Algebra {
            alphabet: &part.alphabet.symbols,
            max_states: part.max_states,
            budget: &mut self.budget,
        };
        work(&mut algebra).map_err(|exceeded| self.refuse(part, operator, &exceeded, None))
    }
}

impl Reporter for Compiler<'_> {
    fn diagnostics(&mut self) -> &mut Diagnostics {
        self.diagnostics
    }
}
