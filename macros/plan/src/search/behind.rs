//! The symbols that can stand just before the start of the leftmost match.
//!
//! Context rules some out. So does a run: if `[a-z]+ing` matches after a letter, it also matches
//! from that letter on, and so the first match is not there.

use automata::ids::{Class, DfaState, Id};
use automata::limits::Budget;
use automata::{Dfa, Interner, SymbolSet};

use super::approximation::Spans;
use crate::table::ByteSet;

/// The most edges that are looked at to prove that bytes make a run.
const MAX_EDGES: usize = 2_000;
/// The steps that each takes.
const EDGE_STEPS: u64 = 12;

/// The bytes after which the automaton has a start state.
pub fn allowed_by_context(spans: &Spans<'_>) -> ByteSet {
    let Some(context) = spans.context else { return ByteSet::ALL };
    let classes = context.neighbours.iter().zip(&context.starts);
    let allowed = classes.filter(|(_, start)| start.is_some()).map(|(class, _)| class);
    allowed.fold(ByteSet::EMPTY, |all, class| all.union(spans.nearest_bytes(class)))
}

/// The classes such that a match after one implies a match that starts at it. No match may be empty.
pub fn run_classes(spans: &Spans<'_>, budget: &mut Budget) -> Vec<Class> {
    let starts = spans.starts();
    // After some neighbour nothing matches, and the symbol might follow that one.
    if spans.context.is_some_and(|context| context.starts.contains(&None)) {
        return Vec::new();
    }
    let mut proofs = Inclusions { spans, pairs: Interner::new(), is_assumed: Vec::new(), edges: 0 };
    let makes_run = |&class: &Class| {
        starts.iter().all(|&start| {
            let Some(earlier) = target(spans.dfa, start, class) else { return false };
            starts.iter().all(|&later| proofs.covers(earlier, later))
        })
    };
    let runs = Class::all(spans.dfa.classes.len()).filter(makes_run).collect();
    budget.charge(proofs.edges, EDGE_STEPS);
    runs
}

/// The bytes that are symbols of `runs`.
pub fn run_bytes(spans: &Spans<'_>, runs: &[Class]) -> ByteSet {
    let bytes = runs.iter().map(|&class| spans.nearest_bytes(&spans.dfa.classes[class]));
    let bytes = bytes.fold(ByteSet::EMPTY, ByteSet::union);
    if spans.is_utf8 { bytes.ascii() } else { bytes }
}

/// The states that only `runs` lead to, or symbols after which context allows no match. A filter tests
/// the one byte before a start, so it needs this help only if some of those symbols are beyond ASCII.
pub fn states_that_rule_out_starts(spans: &Spans<'_>, runs: &[Class]) -> Vec<DfaState> {
    let dfa = spans.dfa;
    let neighbours = spans.context.iter().flat_map(|it| it.neighbours.iter().zip(&it.starts));
    let barred = SymbolSet::union(neighbours.filter(|it| it.1.is_none()).map(|it| it.0));
    let rules_out = |class: Class| runs.contains(&class) || dfa.classes[class].is_subset(&barred);
    let rules_out: Vec<_> = Class::all(dfa.classes.len()).map(rules_out).collect();
    if !dfa.classes.iter().zip(&rules_out).any(|(class, &does)| does && class.last() > Some(0x7F)) {
        return Vec::new();
    }
    let mut is_after_other = vec![false; dfa.len()];
    for edge in dfa.graph.edges.iter().filter(|edge| !rules_out[edge.label]) {
        is_after_other[edge.to] = true;
    }
    let is_after_other = dfa.graph.reachable_from(&is_after_other);
    dfa.states().filter(|&state| !is_after_other[state] && !spans.always_accepts(state)).collect()
}

fn target(dfa: &Dfa, state: DfaState, class: Class) -> Option<DfaState> {
    let row = dfa.graph.row(state);
    row.binary_search_by_key(&class, |edge| edge.label).ok().map(|index| row[index].to)
}

/// Proves that one state comes to accept on every text on which another does.
struct Inclusions<'a> {
    spans: &'a Spans<'a>,
    pairs: Interner<u32, DfaState>,
    /// For each of `pairs`, whether it is proven, or is part of the proof under way.
    is_assumed: Vec<bool>,
    edges: usize,
}

impl Inclusions<'_> {
    fn covers(&mut self, earlier: DfaState, later: DfaState) -> bool {
        let mut assumed = Vec::new();
        let holds = self.explore([earlier, later], &mut assumed);
        assumed.into_iter().for_each(|number| self.is_assumed[number] = holds);
        holds
    }

    fn explore(&mut self, first: [DfaState; 2], assumed: &mut Vec<usize>) -> bool {
        let (spans, mut pending) = (self.spans, vec![first]);
        while let Some(pair @ [earlier, later]) = pending.pop() {
            let number = self.pairs.intern(&pair).index();
            self.is_assumed.resize(self.pairs.len(), false);
            if earlier == later || spans.always_accepts(earlier) || self.is_assumed[number] {
                continue;
            }
            self.is_assumed[number] = true;
            assumed.push(number);
            let differs = spans.dfa.verdicts[earlier] != spans.dfa.verdicts[later];
            if spans.may_accept(later) && differs || self.edges > MAX_EDGES {
                return false;
            }
            for edge in spans.dfa.graph.row(later) {
                self.edges += 1;
                let Some(next) = target(spans.dfa, earlier, edge.label) else { return false };
                pending.push([next, edge.to]);
            }
        }
        true
    }
}
