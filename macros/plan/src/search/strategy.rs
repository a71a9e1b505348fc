//! How a search uses its filter, and what it falls back on.

use automata::ids::{Id, TableState};
use automata::limits::Budget;

use super::approximation::{Approximation, ROOT, Spans};
use super::behind;
use super::choose::{Choice, Hit, choose, from_the_end};
use super::prefix::prefix;
use super::reverse::Reverse;
use crate::filter::Filter;
use crate::lex::{Loop, Loops};
use crate::table::ByteSet;
use crate::table::layout::{edge, state_trait};
use crate::value::data;

/// The edges of a DFA that an approximation may cover.
const MAX_EDGES: usize = 150_000;
/// The steps that all which follows may take, and how many more for each of those edges, since the
/// filter for a list of words must visit every word. They are not the literal's steps, so that no
/// accelerator can cause a refusal.
const STEPS: u64 = 120_000;
const STEPS_PER_EDGE: u64 = 48;
/// A DFA for the starts that is too large is tried again on an approximation of this many states.
const FEWER_STATES: [usize; 2] = [32, 8];
/// With a prefix this long, attempts seldom fail and then fail at once.
const TELLING_PREFIX: usize = 4;

data! {
    pub struct Strategy {
        pub filter: Filter,
        pub hit: Hit,
        pub tests_end: bool,
        pub edges: Option<Vec<u8>>,
        pub skips_runs: bool,
        pub rules_out_starts: bool,
        pub prefix: Vec<u8>,
        pub after_prefix: TableState,
        pub traits: Vec<u8>,
        pub loops: Vec<Loop>,
        pub starts: Option<Reverse>,
    }
}

/// What decides how attempts can be saved, besides the automaton.
#[derive(Clone, Copy)]
pub(super) struct Facts {
    pub is_nullable: bool,
    /// False if the table is that of another DFA, without the anchors. Traits are by the table's states.
    pub has_states_of_table: bool,
    pub is_optimised: bool,
}

impl Strategy {
    /// Tries every position, a step at a time.
    pub(super) fn unfiltered(spans: &Spans<'_>) -> Self {
        let mut traits = vec![0; spans.dfa.len() + 1];
        for state in spans.dfa.states().filter(|&state| spans.may_accept(state)) {
            traits[TableState::from(state)] = state_trait::MAY_ACCEPT;
        }
        Self {
            filter: Filter::NoHits,
            hit: Hit::Unfiltered,
            tests_end: false,
            edges: None,
            skips_runs: false,
            rules_out_starts: false,
            prefix: Vec::new(),
            after_prefix: TableState::DEAD,
            traits,
            loops: Vec::new(),
            starts: None,
        }
    }

    /// Lets an attempt pass over its prefix and its loops, which are those of `spans`.
    pub(super) fn hasten_attempts(&mut self, spans: &Spans<'_>, Loops { loops, numbers }: Loops) {
        if let Some(found) = prefix(spans) {
            (self.prefix, self.after_prefix) = found;
        }
        for (traits, number) in self.traits.iter_mut().zip(numbers).filter(|it| it.1 != 0) {
            let Loop { bytes, takes_non_ascii, .. } = loops[usize::from(number) - 1];
            let is_wide = takes_non_ascii || !bytes.is_ascii();
            *traits |= number << state_trait::LOOP_SHIFT;
            *traits |= u8::from(is_wide) * state_trait::HAS_WIDE_LOOP;
        }
        self.loops = loops;
    }

    /// Picks the filter, and the DFAs that read backwards.
    pub(super) fn save_attempts(&mut self, spans: &Spans<'_>, facts: Facts) {
        let Facts { is_nullable, has_states_of_table, is_optimised } = facts;
        let edges = spans.dfa.graph.edges.len().min(MAX_EDGES) as u64;
        let budget = &mut Budget::with(STEPS + STEPS_PER_EDGE * edges, 0);
        let max_states = spans.dfa.graph.rows.partition_point(|&edges| edges < MAX_EDGES);
        let is_always_nullable = spans.starts().iter().any(|&start| spans.always_accepts(start));
        let nfa = (!is_always_nullable).then(|| Approximation::new(spans, max_states));
        if let Some(dfa) = nfa.as_ref().and_then(|nfa| from_the_end(nfa, budget)) {
            (self.hit, self.tests_end) = (Hit::Inside(dfa), true);
            return;
        }

        let runs = if is_nullable { Vec::new() } else { behind::run_classes(spans, budget) };
        if has_states_of_table && !is_nullable {
            for state in behind::states_that_rule_out_starts(spans, &runs) {
                self.traits[TableState::from(state)] |= state_trait::RULES_OUT_STARTS;
                self.rules_out_starts = true;
            }
        }
        let runs = behind::run_bytes(spans, &runs);
        let behind = behind::allowed_by_context(spans).without(runs);
        let Choice { filter, hit, tests_end } = choose(nfa.as_ref(), behind, budget);
        let wants_fallback = is_optimised
            && !is_nullable
            && !matches!(filter, Filter::NoHits)
            && self.prefix.len() < TELLING_PREFIX
            && !matches_any_first_symbol(spans);
        if wants_fallback && let Some(nfa) = &nfa {
            self.starts = reverse_for_starts(spans, nfa, budget);
        }
        if self.starts.is_some() || !matches!(hit, Hit::Start) {
            self.edges = Some(places(nfa.as_ref(), behind));
        }
        (self.filter, self.hit, self.tests_end) = (filter, hit, tests_end);
        self.skips_runs = !runs.is_empty();
    }

    /// A state inside a character has no traits.
    pub(super) fn may_accept(&self, state: TableState) -> bool {
        self.traits.get(state.index()).is_some_and(|traits| traits & state_trait::MAY_ACCEPT != 0)
    }
}

/// Whether one symbol makes a match, so that a DFA could say no more than the filter does.
fn matches_any_first_symbol(spans: &Spans<'_>) -> bool {
    let mut edges = spans.starts().into_iter().flat_map(|start| spans.dfa.graph.row(start));
    edges.all(|edge| spans.always_accepts(edge.to))
}

fn reverse_for_starts(
    spans: &Spans<'_>,
    nfa: &Approximation,
    budget: &mut Budget,
) -> Option<Reverse> {
    let mut of = |nfa: &Approximation| {
        Reverse::of_starts(&nfa.graph, false, budget)
            .or_else(|| Reverse::of_starts(&nfa.ascii_graph()?, true, budget))
    };
    let mut fewer = FEWER_STATES.into_iter().filter(|&states| states < nfa.states);
    of(nfa).or_else(|| fewer.find_map(|states| of(&Approximation::new(spans, states))))
}

/// For each byte, the places that it can have at the start of a match.
fn places(nfa: Option<&Approximation>, behind: ByteSet) -> Vec<u8> {
    let first = nfa.map_or(ByteSet::ALL, |nfa| {
        nfa.graph.row(ROOT).iter().fold(ByteSet::EMPTY, |all, edge| all.union(edge.label))
    });
    let mut places = vec![0; 256];
    for [from, to] in first.plain_ranges() {
        places[from.into()..=to.into()].fill(edge::FIRST);
    }
    for [from, to] in behind.plain_ranges() {
        places[from.into()..=to.into()].iter_mut().for_each(|place| *place |= edge::BEHIND);
    }
    places
}
