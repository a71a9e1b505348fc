//! Picking the filter of a search, by the cycles that each would take for a byte of text.
//!
//! A filter tests a *window*: a few bytes that every match has. One window is at the start of the
//! match. The others are around each *cut*, a node that every path of the approximation goes
//! through. In `\w+@\w+` the node after the `@` is a cut, and the window there is far rarer than the
//! one at the start. But each of its hits needs a reverse DFA to find the start, and so costs more.

use automata::ids::NfaState;
use automata::limits::Budget;
use automata::lists::distinct;
use automata::sort;

use super::approximation::{Approximation, ByteGraph, GOAL, ROOT};
use super::paths::{Walk, even, union};
use super::reverse::Reverse;
use crate::filter::{Filter, Frequencies, Grams, Path, Picker, Probes};
use crate::table::ByteSet;
use crate::table::layout::PREFILTER_DEPTH;
use crate::value::{ToValue, Value};

/// The cycles that a hit costs, at the start of a match and inside one.
const START_COST: f64 = 40.0;
const INSIDE_COST: f64 = 110.0;
/// The cycles for each byte that one of Teddy's probes costs.
const PROBE_COST: f64 = 0.028;
/// How many times as many hits Teddy has as it would if nibbles were independent.
const PROBE_DEPENDENCE: f64 = 6.0;
/// The cycles for each byte that it takes to see whether windows are ASCII, and how many are not.
const ASCII_TEST_COST: f64 = 0.04;
const NON_ASCII_SHARE: f64 = 0.05;
/// No filter is much faster than this, so the planner need not look for one.
const CHEAP: f64 = 0.07;
/// The bytes of a window at the start, and of one on each side of a cut.
const START_WINDOW: usize = 20;
const CUT_WINDOW: usize = 8;
/// The bytes at the start that Teddy can choose among.
const PROBED_WINDOW: usize = 8;
const MAX_CUTS: usize = 24;
/// The paths that Teddy can take, and the range of counts that is worth a table of grams.
const MAX_PATHS: usize = 96;
const WORDS: std::ops::Range<usize> = 12..60_000;
/// A gram of two classes of more bytes than this has too many spellings.
const WIDE_CLASS: usize = 32;
/// The exact reverse DFAs that are tried, and how much more a hit costs with a coarse one.
const MAX_REVERSALS: usize = 2;
const COARSE_COST: f64 = 8.0;

/// The runtime's type of this name says what each means.
pub enum Hit {
    Unfiltered,
    Start,
    BeforeStart,
    Inside(Reverse),
}

impl ToValue for Hit {
    fn to_value(&self) -> Value {
        match self {
            Self::Unfiltered => Value::Path("Hit::Unfiltered", Vec::new()),
            Self::Start => Value::Path("Hit::Start", Vec::new()),
            Self::BeforeStart => Value::Path("Hit::BeforeStart", Vec::new()),
            Self::Inside(dfa) => Value::Call("Hit::Inside", vec![dfa.to_value()]),
        }
    }
}

pub struct Choice {
    pub filter: Filter,
    pub hit: Hit,
    pub tests_end: bool,
}

impl Choice {
    pub const UNFILTERED: Self =
        Self { filter: Filter::NoHits, hit: Hit::Unfiltered, tests_end: false };
}

/// Where a window begins.
#[derive(Clone, Copy)]
enum Origin {
    Start,
    BeforeStart,
    /// Within this many of the nodes that [`Approximation::cuts`] lists.
    Inside(usize),
}

#[derive(Clone)]
struct Candidate {
    filter: Filter,
    origin: Origin,
    tests_end: bool,
    cost: f64,
}

/// If every match ends where the input does, the DFA that leads back from there to its start.
pub fn from_the_end(nfa: &Approximation, budget: &mut Budget) -> Option<Reverse> {
    if !nfa.graph.edges.iter().all(|it| it.to != GOAL || it.label.is_empty()) {
        return None;
    }
    let (cuts, nodes) = nfa.cuts();
    let nodes = &nodes[..cuts.last()?.1];
    let last: Vec<_> =
        nfa.graph.edges.iter().filter(|it| it.to == GOAL).map(|it| it.from).collect();
    Reverse::to_any_of(&nfa.graph, &last, nodes, budget)
        .or_else(|| Reverse::over_bytes_of(&nfa.graph, nodes))
}

/// `behind` is the bytes that can stand before a match. There is no approximation if a match can be
/// empty whatever follows.
pub fn choose(nfa: Option<&Approximation>, behind: ByteSet, budget: &mut Budget) -> Choice {
    if behind.is_empty() {
        return Choice { hit: Hit::BeforeStart, ..Choice::UNFILTERED };
    }
    let frequencies = Frequencies::new(nfa.map(|nfa| nfa.sought_leads).unwrap_or_default());
    let mut chooser = Chooser {
        picker: Picker::new(&frequencies),
        frequencies: &frequencies,
        accepts_at_end: nfa.is_some_and(|nfa| nfa.accepts_at_end),
        candidates: Vec::new(),
        budget,
    };
    let mut nodes = Vec::new();
    if let Some(nfa) = nfa {
        chooser.at_start(nfa, behind);
        nodes = chooser.at_cuts(nfa);
        chooser.for_words(nfa);
    } else if let Some(candidate) = chooser.tests(&[behind], Origin::BeforeStart) {
        chooser.candidates.push(candidate);
    }

    let mut candidates = chooser.candidates;
    sort::by(&mut candidates, |a, b| a.cost.total_cmp(&b.cost));
    let at_start = candidates.iter().find(|it| !matches!(it.origin, Origin::Inside(_)));
    let cost_at_start = at_start.map_or(f64::INFINITY, |candidate| candidate.cost);
    let mut reversals = 0..MAX_REVERSALS;
    for Candidate { filter, origin, tests_end, cost } in candidates {
        let hit = match (origin, nfa) {
            (Origin::Inside(count), Some(nfa)) => {
                let nodes = &nodes[..count];
                let exact = reversals
                    .next()
                    .and_then(|_| Reverse::to_any_of(&nfa.graph, nodes, nodes, budget));
                let is_rare = COARSE_COST * cost < cost_at_start;
                let coarse = || is_rare.then(|| Reverse::over_bytes_of(&nfa.graph, nodes))?;
                let Some(dfa) = exact.or_else(coarse) else { continue };
                Hit::Inside(dfa)
            }
            (Origin::BeforeStart, _) => Hit::BeforeStart,
            _ => Hit::Start,
        };
        return Choice { filter, hit, tests_end };
    }
    Choice::UNFILTERED
}

struct Chooser<'a> {
    frequencies: &'a Frequencies,
    picker: Picker<'a>,
    /// Whether the last byte of a window can be missing at the end of the input.
    accepts_at_end: bool,
    candidates: Vec<Candidate>,
    budget: &'a mut Budget,
}

impl Chooser<'_> {
    fn least_cost(&self) -> f64 {
        self.candidates.iter().map(|candidate| candidate.cost).fold(f64::INFINITY, f64::min)
    }

    fn at_start(&mut self, nfa: &Approximation, behind: ByteSet) {
        let window = union(&even(self.forward(&nfa.graph, ROOT, START_WINDOW, 1)));
        // A window for ASCII must not be longer than every match is.
        let (len, probed) = (window.len(), window.len().min(PROBED_WINDOW));
        let before_start = (behind != ByteSet::ALL).then_some((Origin::BeforeStart, Some(behind)));
        let mut generals = Vec::new();
        for (origin, behind) in [(Origin::Start, None)].into_iter().chain(before_start) {
            let Some(general) = self.tests(&after(behind, &window), origin) else { continue };
            self.candidates.push(general.clone());
            generals.push((general, behind));
        }
        if self.least_cost() <= CHEAP {
            return;
        }

        let paths = even(self.forward(&nfa.graph, ROOT, probed, MAX_PATHS));
        for (general, behind) in &generals {
            let paths: Vec<_> = paths.iter().map(|path| after(*behind, path)).collect();
            let probes = self.probes(&paths, general.origin);
            self.candidates.extend(probes);
        }
        let can_gain = self.least_cost() > ASCII_TEST_COST + CHEAP && nfa.sought_leads.is_empty();
        let Some(ascii) = can_gain.then(|| nfa.ascii_graph()).flatten() else { return };
        let window = union(&even(self.forward(&ascii, ROOT, len, 1)));
        let paths = even(self.forward(&ascii, ROOT, probed, MAX_PATHS));
        for (general, behind) in generals {
            let (origin, behind) = (general.origin, behind.map(ByteSet::ascii));
            let paths: Vec<_> = paths.iter().map(|path| after(behind, path)).collect();
            let tests = self.tests(&after(behind, &window), origin);
            for exact in tests.into_iter().chain(self.probes(&paths, origin)) {
                let filter = Filter::IfAscii(Box::new([exact.filter, general.filter.clone()]));
                let tests_end = exact.tests_end || general.tests_end;
                let others = NON_ASCII_SHARE * (general.cost - exact.cost);
                let cost = ASCII_TEST_COST + exact.cost + others;
                self.candidates.push(Candidate { filter, origin, tests_end, cost });
            }
        }
    }

    /// Gives the nodes that [`Origin::Inside`] counts.
    fn at_cuts(&mut self, nfa: &Approximation) -> Vec<NfaState> {
        if self.least_cost() <= CHEAP {
            return Vec::new();
        }
        let (cuts, nodes) = nfa.cuts();
        let backward = nfa.graph.reversed();
        let mut order = vec![usize::MAX; nfa.graph.len()];
        (0..).zip(&nodes).for_each(|(index, &node)| order[node] = index);
        let step = cuts.len().div_ceil(MAX_CUTS).max(1);
        // The DFA that leads back from a cut needs the rest of the budget.
        let reserved = self.budget.steps_left() / 3 * 2;
        for &(cut, count) in cuts.iter().rev().step_by(step) {
            if self.budget.steps_left() <= reserved || self.least_cost() <= CHEAP {
                break;
            }
            let before = |max_len: usize, max_paths: usize, budget: &mut Budget| {
                let allows = &|node: NfaState| order[node] < count;
                let walk = Walk { graph: &backward, allows, end: ROOT, max_len, max_paths };
                let mut paths = even(walk.from(cut, budget));
                paths.iter_mut().for_each(|path| path.reverse());
                paths
            };
            let after = union(&even(self.forward(&nfa.graph, cut, CUT_WINDOW, 1)));
            let window = [union(&before(CUT_WINDOW, 1, self.budget)), after].concat();
            let tests = self.tests(&window, Origin::Inside(count));
            self.candidates.extend(tests);
            if self.least_cost() > 3.0 * CHEAP {
                let paths = before(PREFILTER_DEPTH, MAX_PATHS, self.budget);
                let probes = self.probes(&paths, Origin::Inside(count));
                self.candidates.extend(probes);
            }
        }
        nodes
    }

    fn for_words(&mut self, nfa: &Approximation) {
        if self.least_cost() < 0.5 || !may_be_words(&nfa.graph) {
            return;
        }
        // Paths of classes multiply at each step, where those of words soon stop branching.
        let max_paths = WORDS.end.min(8 * nfa.graph.edges.len());
        let mut paths = self.forward(&nfa.graph, ROOT, Grams::DEPTH, max_paths);
        if nfa.reads_neighbour {
            paths.iter_mut().for_each(|path| _ = path.pop());
            paths = distinct(paths);
        }
        if paths.len() >= WORDS.start
            && paths.iter().all(|path| !path.is_empty())
            && let Some(grams) = Grams::new(&paths, self.frequencies.is_other_script)
        {
            let chance =
                |path: &Path| path.iter().map(|&it| self.frequencies.of(it)).product::<f64>();
            let rate: f64 = paths.iter().filter(|path| path.len() < 6).map(chance).sum();
            let (cost, filter) = (grams.cost() + rate * START_COST, Filter::Grams(grams));
            let origin = Origin::Start;
            self.candidates.push(Candidate { filter, origin, tests_end: false, cost });
        }
    }

    fn forward(
        &mut self,
        graph: &ByteGraph,
        from: NfaState,
        max_len: usize,
        max_paths: usize,
    ) -> Vec<Path> {
        Walk { graph, allows: &|_| true, end: GOAL, max_len, max_paths }.from(from, self.budget)
    }

    fn tests(&mut self, window: &[ByteSet], origin: Origin) -> Option<Candidate> {
        let (tests, cost) = self.picker.pick(window, origin.hit_cost());
        let tests_end =
            tests.iter().map(|test| test.offset).max()? + 1 == window.len() && self.accepts_at_end;
        Some(Candidate { filter: Filter::Bytes(tests), origin, tests_end, cost })
    }

    fn probes(&self, paths: &[Path], origin: Origin) -> Option<Candidate> {
        let [first, _, ..] = paths else { return None };
        let negligible = PROBE_COST / origin.hit_cost() / PROBE_DEPENDENCE / 4.0;
        // A probe of a pair costs twice as much, and is needed only where the words are short.
        let (len, allows_pairs) = (first.len(), first.len() < PREFILTER_DEPTH);
        let (probes, rate) = Probes::pick(paths, len, allows_pairs, self.frequencies, negligible);
        if probes.len() == 0 {
            return None;
        }
        let cost = PROBE_COST * probes.len() as f64 + PROBE_DEPENDENCE * rate * origin.hit_cost();
        let tests_end = probes.reach + 1 == len && self.accepts_at_end;
        Some(Candidate { filter: Filter::Probes(probes), origin, tests_end, cost })
    }
}

impl Origin {
    fn hit_cost(self) -> f64 {
        if matches!(self, Self::Inside(_)) { INSIDE_COST } else { START_COST }
    }
}

/// `path`, after the byte `behind` it if that is tested.
fn after(behind: Option<ByteSet>, path: &[ByteSet]) -> Path {
    [behind.as_slice(), path].concat()
}

/// Whether `graph` has the letters for enough words, and no path that begins with two wide classes.
fn may_be_words(graph: &ByteGraph) -> bool {
    let wide = |node| graph.row(node).iter().filter(|edge| edge.label.len() > WIDE_CLASS);
    !wide(ROOT).any(|edge| wide(edge.to).next().is_some())
        && graph.edges.iter().filter(|edge| edge.label.len() <= 2).count() >= 2 * WORDS.start
}
