//! From a struct's states and arms to its NFA, subset DFA and minimal DFA.

use std::rc::Rc;

use super::Compiler;
use crate::automata::{Dfa, Nfa, Subsets, Term, determinise, minimise};
use crate::check::{Arm, Ending, Machine, Part};
use crate::diagnostic::Reported;
use crate::limits::Exceeded;
use crate::syntax::Struct;
use crate::wording::abridged;

/// Each stage of a struct's construction.
pub struct Automaton {
    /// Its first states are those of the machine.
    pub nfa: Nfa,
    pub subsets: Subsets,
    pub dfa: Rc<Dfa>,
    /// The error for a tag that never wins or an accepting state that is never entered. Others can
    /// still use the language.
    pub idle_ending: Option<Reported>,
}

/// What the subset construction learnt of one accepting state.
#[derive(Clone, Copy, Default)]
struct Contest {
    /// Whether its tag is the verdict on some string that it accepts.
    has_won: bool,
    /// The first subset that holds it, and the state that wins there.
    first_entry: Option<(u32, u32)>,
}

impl Compiler<'_> {
    pub(super) fn automaton(
        &mut self,
        part: &Part<'_>,
        declaration: &Struct,
        machine: &Machine<'_>,
    ) -> Result<Automaton, Reported> {
        let terms = self.labels(part, machine)?;
        let mut nfa = Nfa::new(&part.alphabet.symbols, machine.states.len());
        nfa.starts = (0..)
            .zip(&machine.states)
            .filter(|(_, state)| state.is_start)
            .map(|(number, _)| number)
            .collect();
        // The states made up for arm `n` end at `arm_ends[n]`.
        let mut arm_ends = Vec::new();
        self.limited(part, None, |algebra| {
            machine.arms.iter().zip(&terms).try_for_each(|(arm, term)| {
                nfa.add(arm.from, term, &arm.targets, algebra.budget)?;
                arm_ends.push(nfa.len() as u32);
                Ok(())
            })
        })?;

        let verdicts: &[u32] = &machine
            .states
            .iter()
            .map(|state| state.ending.as_ref().map_or(0, |ending| ending.verdict))
            .collect::<Vec<_>>();
        let mut contests = vec![Contest::default(); verdicts.len()];
        let mut subset: u32 = 0;
        let mut judge = |accepting: &[u32]| -> u32 {
            subset += 1;
            let Some(&winner) = accepting.iter().min() else { return 0 };
            for &state in accepting {
                let contest = &mut contests[state as usize];
                contest.has_won |= verdicts[state as usize] == verdicts[winner as usize];
                contest.first_entry.get_or_insert((subset - 1, winner));
            }
            verdicts[winner as usize]
        };
        let accepting: Vec<bool> = verdicts.iter().map(|&verdict| verdict != 0).collect();
        let subsets = determinise(&nfa, &accepting, &mut judge, part.max_states, &mut self.budget);
        let subsets = subsets.map_err(|exceeded| {
            let arm = most_crowded_arm(&exceeded, machine, &arm_ends).map(|arm| arm.text);
            self.refuse(part, None, &exceeded, arm)
        })?;
        let dfa = self.limited(part, None, |algebra| minimise(&subsets.dfa, algebra.budget))?;

        let options = &declaration.attributes.options;
        if dfa.is_empty() && !options.allow_empty_language {
            let cause = match machine.states.first().and_then(|state| state.name.as_ref()) {
                Some(_) => "check that the arms lead from a start state to an accepting one",
                None if machine.arms.is_empty() => "give it an arm",
                None => "check each `&`, `-` and narrowing that it depends on",
            };
            let help = format!(
                "{cause}; if that is meant, {}",
                part.subject.how_to_set("allow(empty_language)")
            );
            return Err(self.diagnostics.error(
                part.place,
                format!("the language of {} is empty: it accepts no string", part.subject),
                help,
            ));
        }

        let mark = self.diagnostics.mark();
        let may_lose = declaration.is_tagged() && options.allow_unreachable_tag;
        if !may_lose && !dfa.is_empty() {
            if declaration.is_tagged() {
                self.report_losing_tags(part, machine, &contests, &subsets.dfa);
            }
            if !options.allow_unreachable_state {
                self.report_unentered(part, machine, &contests);
            }
        }
        let idle_ending = self.diagnostics.since(mark);
        Ok(Automaton { nfa, subsets, dfa: Rc::new(dfa), idle_ending })
    }

    /// The term of each arm.
    fn labels(&mut self, part: &Part<'_>, machine: &Machine<'_>) -> Result<Vec<Term>, Reported> {
        let written =
            || machine.arms.iter().filter_map(|arm| Some((arm.from, arm.label.as_ref()?)));
        let terms = self.lower_all(part, written().map(|(_, label)| label))?;
        let mut rows = vec![Vec::new(); machine.states.len()];
        written().zip(&terms).for_each(|((from, _), term)| rows[from as usize].push(term));
        let rests: Vec<Term> = self.limited(part, None, |algebra| {
            let arms = machine.arms.iter().filter(|arm| arm.label.is_none());
            arms.map(|arm| algebra.other_beginnings(&rows[arm.from as usize])).collect()
        })?;
        let (mut terms, mut rests) = (terms.into_iter(), rests.into_iter());
        let term_of = |arm: &Arm<'_>| -> Option<Term> {
            if arm.label.is_some() { terms.next() } else { rests.next() }
        };
        Ok(machine.arms.iter().filter_map(term_of).collect())
    }

    /// Reports the accepting states that arms lead to, but only arms that match nothing.
    fn report_unentered(&mut self, part: &Part<'_>, machine: &Machine<'_>, contests: &[Contest]) {
        for (state, contest) in machine.states.iter().zip(contests) {
            if let (Some(_), Some(ending), None) = (&state.name, &state.ending, contest.first_entry)
            {
                self.diagnostics.error(
                    ending.place,
                    format!(
                        "{} is unreachable: every way to it has an arm that matches nothing",
                        ending.text
                    ),
                    format!(
                        "check each `_`, `&` and `-` on the way, or remove it; to keep it, {}",
                        part.subject.how_to_set("allow(unreachable_state)")
                    ),
                );
            }
        }
    }

    fn report_losing_tags(
        &mut self,
        part: &Part<'_>,
        machine: &Machine<'_>,
        contests: &[Contest],
        subsets: &Dfa,
    ) {
        let ending_of =
            |state: u32| -> Option<&Ending> { machine.states[state as usize].ending.as_ref() };
        let keep = format!("to keep it, {}", part.subject.how_to_set("allow(unreachable_tag)"));
        for (state, contest) in (0..).zip(contests).filter(|(_, contest)| !contest.has_won) {
            let Some(ending) = ending_of(state) else { continue };
            let tag = abridged(&machine.tags[ending.verdict as usize - 1].text);
            let (reason, remedy) = match contest
                .first_entry
                .and_then(|(subset, winner)| Some((subset, ending_of(winner)?)))
            {
                Some((subset, winner)) => {
                    // Each example costs a pass over the DFA.
                    if self.budget.spend(subsets.graph.edges.len(), 4).is_err() {
                        self.refuse(part, None, &Exceeded::Work, None);
                        return;
                    }
                    let string = part.alphabet.example(&part.variants, &subsets.path_to(subset));
                    (
                        format!(
                            "{string}, for one, goes to {}, which is written first",
                            winner.text
                        ),
                        "move it above that one, or remove it",
                    )
                }
                // An unreachable state has an error, and an allowance, of its own.
                None if machine.states[state as usize].name.is_some() => continue,
                None => {
                    (format!("{} matches no string", ending.text), "mend the arm, or remove it")
                }
            };
            self.diagnostics.error(
                ending.place,
                format!("the tag `{tag}` can never win: {reason}"),
                format!("{remedy}; {keep}"),
            );
        }
    }
}

/// The arm that made up most of the states in the last subsets, if there are several arms.
fn most_crowded_arm<'m>(
    exceeded: &Exceeded,
    machine: &'m Machine<'m>,
    arm_ends: &[u32],
) -> Option<&'m Arm<'m>> {
    let (Exceeded::Subsets { crowd, .. }, [_, _, ..]) = (exceeded, arm_ends) else { return None };
    let mut counts = vec![0; arm_ends.len()];
    for &state in crowd.iter().filter(|&&state| state as usize >= machine.states.len()) {
        counts[arm_ends.partition_point(|&end| end <= state)] += 1;
    }
    counts.iter().position(|&count| 2 * count > crowd.len()).map(|arm| &machine.arms[arm])
}
