//! Lowering `ahead` and `behind`, and the stages of a struct whose NFA has looks.

use std::rc::Rc;

use automata::ids::NfaState;
use automata::limits::{Budget, Limited};
use automata::{
    ContextDfa, Dfa, Lists, Look, Nfa, Side, Subsets, Term, Unguarded, any_neighbour, framed, sort,
};
use syntax::diagnostic::{Diagnostics, Reported};
use syntax::{Explain, Struct};

use super::compiler::Compiler;
use crate::check::{Beside, Part};

impl Compiler<'_> {
    pub(super) fn beside(&mut self, part: &Part<'_>, beside: &Beside) -> Result<Term, Reported> {
        let &Beside { side, is_negated, ref symbols, place } = beside;
        let (name, built_in) = match side {
            Side::Behind => ("`behind`", "input_start"),
            Side::Ahead => ("`ahead`", "input_end"),
        };
        let term = self.lower(part, symbols)?;
        match self.operate(part, Some((name, place)), &[], |algebra| algebra.minimal(term))? {
            Term::Set(set) => {
                let set = if is_negated { any_neighbour().difference(&set) } else { set };
                Ok(Term::Look(Look::at(side, set)))
            }
            term if term.has_context() => Err(self.diagnostics.error(
                place,
                format!("{name} takes a set of single symbols, but this has context of its own"),
                format!("move that outside, as in `{}('x') | {built_in}`", name.trim_matches('`')),
            )),
            _ => Err(self.diagnostics.error(
                place,
                format!("{name} looks at one symbol, but this has strings of another length"),
                "look at the nearest symbol alone, or match the longer text too and rule strings \
                 in or out with `&` or `-`",
            )),
        }
    }
}

/// An NFA for the framed strings of `nfa`, if it has looks.
pub(super) fn frame(part: &Part<'_>, nfa: &Nfa, budget: &mut Budget) -> Limited<Option<Unguarded>> {
    let has_looks = !nfa.guards.is_empty();
    has_looks.then(|| framed(nfa, &part.alphabet.kind.neighbours(), budget)).transpose()
}

/// The minimal DFA for whole inputs, and the one for spans if their neighbours make a difference.
pub(super) fn unframe(framed: &Dfa, budget: &mut Budget) -> Limited<(Dfa, Option<Rc<ContextDfa>>)> {
    let context = ContextDfa::new(framed, budget)?;
    Ok((context.whole_input(budget)?, context.needs_context().then(|| Rc::new(context))))
}

/// Where a set of states leads depends on the neighbours too, so it has no one row in a table.
pub(super) fn refuse_powerset(
    part: &Part<'_>,
    declaration: &Struct,
    nfa: &Nfa,
    diagnostics: &Diagnostics,
) -> Result<(), Reported> {
    if nfa.guards.is_empty() || declaration.options().explain != Some(Explain::Powerset) {
        return Ok(());
    }
    let subject = &part.subject;
    Err(diagnostics.error(
        part.place,
        format!("`explain(powerset)` cannot list the subsets of {subject}, which has context"),
        "write `explain`, which lists only the reachable subsets",
    ))
}

/// `subsets`, with the state that each member is a copy of in its place.
pub(super) fn as_originals(mut subsets: Subsets, unguarded: &Unguarded) -> Subsets {
    let mut members = Lists::new();
    for copies in subsets.members.lists() {
        let mut states: Vec<NfaState> = copies.iter().map(|&it| unguarded.origins[it]).collect();
        sort::ascending(&mut states);
        states.dedup();
        // Two subsets can differ only in what they know of their neighbours, and both are kept.
        members.push(&states);
    }
    subsets.members = members;
    subsets
}
