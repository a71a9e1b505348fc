//! From a struct's states and arms to its NFA, subset DFA and minimal DFA.

use std::rc::Rc;

use automata::ids::Id;
use automata::limits::{Budget, Exceeded, Limited};
use automata::{ContextDfa, Dfa, Nfa, Subsets, Term, Unguarded, minimise, whole_input};
use syntax::diagnostic::Reported;
use syntax::{Body, Struct};

use super::context::{as_originals, frame, refuse_powerset, unframe};
use super::limits::growth::{Experiments, Growth};
use super::unreachable::Examples;
use super::verdicts::subsets_of;
use super::{Blame, Compiler};
use crate::check::{Gnfa, Part};

/// Each stage of a struct's construction.
pub struct Automaton {
    /// Its first states are those of the GNFA.
    pub nfa: Nfa,
    pub subsets: Subsets,
    /// For whole inputs.
    pub dfa: Rc<Dfa>,
    /// For spans of an input, if their neighbours make a difference. If not, `dfa` serves them too.
    pub context: Option<Rc<ContextDfa>>,
    /// The error for a tag that never wins or an accepting state that is never entered. Others can
    /// still use the language.
    pub unreachable: Option<Reported>,
}

impl Compiler<'_> {
    pub(super) fn automaton(
        &mut self,
        part: &Part<'_>,
        declaration: &Struct,
        gnfa: &Gnfa<'_>,
    ) -> Result<Automaton, Reported> {
        let terms = self.arm_terms(part, gnfa)?;
        let (nfa, arm_ends) =
            self.limited(part, |algebra| build_nfa(part, gnfa, &terms, algebra.budget))?;

        refuse_powerset(part, declaration, &nfa, self.diagnostics)?;
        let framed = self.limited(part, |algebra| frame(part, &nfa, algebra.budget))?;

        let source = framed.as_ref().map_or(&nfa, |framed| &framed.nfa);
        let determinise = |nfa: &Nfa, budget: &mut Budget| {
            subsets_of(nfa, declaration, gnfa, part.max_states, budget)
        };
        let (mut subsets, outcomes) =
            determinise(source, &mut self.budget).map_err(|exceeded| {
                let arm = arm_to_blame(&exceeded, gnfa, &arm_ends, framed.as_ref());
                let growth = self.growth(part, declaration, &terms, &exceeded);
                self.refuse(part, None, &exceeded, Blame { arm, growth })
            })?;
        let (dfa, context) = self.limited(part, |algebra| match framed {
            Some(_) => unframe(&subsets.dfa, algebra.budget),
            None => Ok((minimise(&subsets.dfa, algebra.budget)?, None)),
        })?;

        // A language that has no whole input can still have tokens.
        let unreachable = if dfa.is_empty() && context.is_none() {
            self.check_empty_language(part, declaration, gnfa)?;
            None
        } else {
            let examples = Examples { subsets: &subsets.dfa, is_framed: framed.is_some() };
            self.report_unreachable(part, declaration, gnfa, &outcomes, examples)
        };
        if framed.is_some() && declaration.options().explain.is_some() {
            // `explain` shows the subsets for whole inputs.
            subsets = self.limited(part, |algebra| {
                let unguarded = whole_input(&nfa, algebra.budget)?;
                Ok(as_originals(determinise(&unguarded.nfa, algebra.budget)?.0, &unguarded))
            })?;
        }
        Ok(Automaton { nfa, subsets, dfa: Rc::new(dfa), context, unreachable })
    }

    /// What made the arms of a struct, whose terms are given, pass a limit.
    fn growth(
        &mut self,
        part: &Part<'_>,
        declaration: &Struct,
        terms: &[Term],
        exceeded: &Exceeded,
    ) -> Option<Growth> {
        let mut experiments = Experiments { part, budget: &mut self.experiments };
        if declaration.options().explain.is_some() {
            return experiments.among(terms).or(Some(Growth::Explain));
        }
        // Other parts may have used up the work, however small these arms are together.
        match declaration.body {
            Body::Match(_) if *exceeded != Exceeded::Work => experiments.among_arms(terms),
            _ => experiments.among(terms),
        }
    }

    /// The term of each arm. A `_` arm takes the symbols that begin no other arm of its state.
    pub(super) fn arm_terms(
        &mut self,
        part: &Part<'_>,
        gnfa: &Gnfa<'_>,
    ) -> Result<Vec<Term>, Reported> {
        let written = self.lower_all(part, part.role.patterns())?;

        let mut terms_of_state = vec![Vec::new(); gnfa.states.len()];
        for (arm, term) in gnfa.arms.iter().filter(|arm| arm.label.is_some()).zip(&written) {
            terms_of_state[arm.from].push(term);
        }
        let wildcards: Vec<_> = self.limited(part, |algebra| {
            let arms = gnfa.arms.iter().filter(|arm| arm.label.is_none());
            arms.map(|arm| algebra.unused_first_symbols(&terms_of_state[arm.from])).collect()
        })?;

        let (mut written, mut wildcards) = (written.into_iter(), wildcards.into_iter());
        let terms = gnfa.arms.iter().filter_map(|arm| match arm.label {
            Some(_) => written.next(),
            None => wildcards.next(),
        });
        Ok(terms.collect())
    }
}

/// The NFA, and for each arm the number of states that there were once it had been added.
fn build_nfa(
    part: &Part<'_>,
    gnfa: &Gnfa<'_>,
    terms: &[Term],
    budget: &mut Budget,
) -> Limited<(Nfa, Vec<usize>)> {
    let mut nfa = gnfa.bare_nfa(&part.alphabet.symbols);
    let mut arm_ends = Vec::new();
    for (arm, term) in gnfa.arms.iter().zip(terms) {
        nfa.add(arm.from, term, &arm.targets, budget)?;
        arm_ends.push(nfa.len());
    }
    Ok((nfa, arm_ends))
}

/// The label of the arm that made most of the states in the newest subsets, if there are several.
fn arm_to_blame<'m>(
    exceeded: &Exceeded,
    gnfa: &Gnfa<'m>,
    arm_ends: &[usize],
    framed: Option<&Unguarded>,
) -> Option<&'m str> {
    let Exceeded::Subsets { sample, .. } = exceeded else { return None };
    if gnfa.arms.len() < 2 {
        return None;
    }
    let mut counts = vec![0; gnfa.arms.len()];
    let states = sample.iter().map(|&state| framed.map_or(state, |framed| framed.origins[state]));
    for state in states.filter(|state| state.index() >= gnfa.states.len()) {
        counts[arm_ends.partition_point(|&end| end <= state.index())] += 1;
    }
    let arm = counts.iter().position(|&count| 2 * count > sample.len())?;
    Some(gnfa.arms[arm].text)
}
