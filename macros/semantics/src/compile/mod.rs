//! From checked definitions to minimal DFAs, with the faults that only a DFA can show.
//!
//! `lower` turns a pattern into a term. `automaton` takes a struct from its terms to its minimal
//! DFA, `unreachable` reports what in it can never match, and `assertion` proves an `assert`.
//! `limits` words the error for a part that grew too large. `search` and `fields` build the further
//! automata of those jobs; a lexer needs none.

mod assertion;
mod automaton;
mod compiler;
mod context;
mod fields;
mod limits;
mod lower;
mod ranked;
mod search;
mod unreachable;
mod verdicts;

use std::rc::Rc;

use automata::Term;
pub use automaton::Automaton;
pub use compiler::Compiler;
use compiler::Language;
pub use fields::{Fields, Within};
use limits::Blame;

use crate::check::{Part, Role};
use syntax::diagnostic::Reported;

impl Compiler<'_> {
    /// Compiles the next part. It gives an automaton if the part is a struct.
    pub fn compile(&mut self, part: &Part<'_>) -> Result<Option<Automaton>, Reported> {
        let (language, automaton) =
            self.build(part).inspect_err(|&reported| self.languages.push(Err(reported)))?;
        self.languages.push(Ok(language));
        Ok(automaton)
    }

    fn build(&mut self, part: &Part<'_>) -> Result<(Language, Option<Automaton>), Reported> {
        if let Some(reported) = part.fault.or(self.diagnostics.out_of_work.get()) {
            return Err(reported);
        }
        match &part.role {
            Role::Fragment(pattern) => {
                let operands = [self.lower(part, pattern)?];
                let term =
                    self.operate(part, None, &operands, |it| it.minimal(operands[0].clone()))?;
                Ok((Language::Fragment(term), None))
            }
            Role::Automaton(declaration, gnfa) => {
                let automaton = self.automaton(part, declaration, gnfa)?;
                let language = match &automaton.context {
                    Some(dfa) => Language::StructWithContext(Rc::clone(dfa)),
                    None => Language::Struct(Rc::clone(&automaton.dfa)),
                };
                Ok((language, Some(automaton)))
            }
            Role::Assertion(assert, left, right) => {
                self.prove(part, assert, [left, right])?;
                // Nothing can name an assertion, but it keeps its place among the parts.
                Ok((Language::Fragment(Term::nothing()), None))
            }
        }
    }
}
