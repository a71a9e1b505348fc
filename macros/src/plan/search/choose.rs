//! Picking the filter of a search, by the cycles that each would take for a byte of text.
//!
//! A filter tests a *window*: a few bytes that every match has. One window is at the start of the
//! match. The others are around each *cut*, a node that every path of the sketch goes through. In
//! `\w+@\w+` the node after the `@` is a cut, and the window there is far rarer than the one at the
//! start. But each of its hits needs a reverse DFA to find the start, and so costs more.

use super::byte_tests::{ByteTest, Picker};
use super::frequency::Frequencies;
use super::grams::{self, Grams};
use super::paths::{Path, Walk, even, union};
use super::reverse::Reverse;
use super::sketch::{GOAL, ROOT, Sketch};
use crate::ids::NfaState;
use crate::plan::ByteSet;
use crate::plan::layout::PREFILTER_DEPTH;
use crate::plan::prefilter::{Probe, pick_probes, probes_for};

/// The cycles that a hit costs, at the start of a match and inside one.
const START_COST: f64 = 40.0;
const INSIDE_COST: f64 = 110.0;
/// The cycles for each byte that one of Teddy's probes costs.
const PROBE_COST: f64 = 0.028;
/// How many times as many hits Teddy has as it would if nibbles were independent.
const PROBE_DEPENDENCE: f64 = 2.0;
/// No filter is much faster than this, so the planner need not look for one.
const CHEAP: f64 = 0.07;
/// The bytes of a window at the start, and of one on each side of a cut.
const START_WINDOW: usize = 20;
const CUT_WINDOW: usize = 8;
const MAX_CUTS: usize = 24;
/// The paths that Teddy can take, and the range of counts that is worth a table of grams.
const MAX_PATHS: usize = 96;
const WORDS: std::ops::Range<usize> = 12..60_000;
/// The reverse DFAs that are tried before the planner settles for the start.
const MAX_REVERSALS: usize = 3;

pub enum Filter {
    NoHits,
    Tests(Vec<ByteTest>),
    Probes(Vec<Probe>),
    Grams(Grams),
}

/// The runtime's type of this name says what each means.
pub enum Hit {
    Unfiltered,
    Start,
    BeforeStart,
    Inside(Reverse),
}

pub struct Choice {
    pub filter: Filter,
    pub hit: Hit,
    pub overhangs: bool,
}

impl Choice {
    pub const UNFILTERED: Self =
        Self { filter: Filter::NoHits, hit: Hit::Unfiltered, overhangs: false };
}

/// Where a window begins.
#[derive(Clone, Copy)]
enum Origin {
    Start,
    BeforeStart,
    /// Within this many of the nodes that [`Sketch::cuts`] lists.
    Inside(usize),
}

struct Candidate {
    filter: Filter,
    origin: Origin,
    overhangs: bool,
    cost: f64,
}

/// `behind` is the bytes that can stand before a match. There is no sketch if a match can be empty
/// whatever follows.
pub fn choose(sketch: Option<&Sketch>, behind: ByteSet) -> Choice {
    if behind.is_empty() {
        return Choice { filter: Filter::NoHits, hit: Hit::BeforeStart, overhangs: false };
    }
    let frequencies = Frequencies::new(sketch.is_some_and(|sketch| sketch.seeks_non_ascii));
    let mut chooser = Chooser {
        picker: Picker::new(&frequencies),
        frequencies: &frequencies,
        overhangs: sketch.is_some_and(|sketch| sketch.overhangs),
        candidates: Vec::new(),
    };
    let mut nodes = Vec::new();
    match sketch {
        Some(sketch) => {
            chooser.at_start(sketch, behind);
            nodes = chooser.at_cuts(sketch);
            chooser.for_words(sketch);
        }
        None => chooser.add_tests(&[behind], Origin::BeforeStart),
    }

    let mut candidates = chooser.candidates;
    candidates.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    let mut reversals = 0..MAX_REVERSALS;
    let chosen =
        candidates.into_iter().find_map(|Candidate { filter, origin, overhangs, .. }| {
            let hit = match origin {
                Origin::Start => Hit::Start,
                Origin::BeforeStart => Hit::BeforeStart,
                Origin::Inside(count) => {
                    reversals.next()?;
                    Hit::Inside(Reverse::to_any_of(sketch?, &nodes[..count])?)
                }
            };
            Some(Choice { filter, hit, overhangs })
        });
    chosen.unwrap_or(Choice::UNFILTERED)
}

struct Chooser<'a> {
    frequencies: &'a Frequencies,
    picker: Picker<'a>,
    /// Whether the last byte of a window can be missing at the end of the input.
    overhangs: bool,
    candidates: Vec<Candidate>,
}

impl Chooser<'_> {
    fn least_cost(&self) -> f64 {
        self.candidates.iter().map(|candidate| candidate.cost).fold(f64::INFINITY, f64::min)
    }

    fn at_start(&mut self, sketch: &Sketch, behind: ByteSet) {
        let window = union(&even(forward(sketch, ROOT, START_WINDOW, 1)));
        self.add_tests(&window, Origin::Start);
        if behind != ByteSet::ALL {
            self.add_tests(&[&[behind], &window[..]].concat(), Origin::BeforeStart);
        }
        if self.least_cost() > CHEAP {
            let paths = even(forward(sketch, ROOT, PREFILTER_DEPTH, MAX_PATHS));
            self.add_probes(&paths, Origin::Start);
            if behind != ByteSet::ALL {
                let after_behind = |path: &Path| [&[behind], &path[..]].concat();
                self.add_probes(
                    &Vec::from_iter(paths.iter().map(after_behind)),
                    Origin::BeforeStart,
                );
            }
        }
    }

    /// Gives the nodes that [`Origin::Inside`] counts.
    fn at_cuts(&mut self, sketch: &Sketch) -> Vec<NfaState> {
        let only_ends = sketch.graph.edges.iter().all(|it| it.to != GOAL || it.label.is_empty());
        if self.least_cost() <= CHEAP && !only_ends {
            return Vec::new();
        }
        let (cuts, nodes) = sketch.cuts();
        if let (true, Some(&(_, count))) = (only_ends, cuts.last()) {
            let (filter, origin) = (Filter::NoHits, Origin::Inside(count));
            self.candidates.push(Candidate { filter, origin, overhangs: true, cost: 0.0 });
        }
        let backward = sketch.graph.reversed();
        let mut order = vec![usize::MAX; sketch.graph.len()];
        (0..).zip(&nodes).for_each(|(index, &node)| order[node] = index);
        let step = cuts.len().div_ceil(MAX_CUTS).max(1);
        for &(cut, count) in cuts.iter().rev().step_by(step) {
            let before = |max_len: usize, max_paths: usize| {
                let allows = &|node: NfaState| order[node] < count;
                let walk = Walk { graph: &backward, allows, end: ROOT, max_len, max_paths };
                let mut paths = even(walk.from(cut));
                paths.iter_mut().for_each(|path| path.reverse());
                paths
            };
            let after = union(&even(forward(sketch, cut, CUT_WINDOW, 1)));
            let window = [union(&before(CUT_WINDOW, 1)), after].concat();
            self.add_tests(&window, Origin::Inside(count));
            if self.least_cost() > 3.0 * CHEAP {
                self.add_probes(&before(PREFILTER_DEPTH, MAX_PATHS), Origin::Inside(count));
            }
        }
        nodes
    }

    fn for_words(&mut self, sketch: &Sketch) {
        if self.least_cost() < 0.5 {
            return;
        }
        // Paths of classes multiply at each step, where those of words soon stop branching.
        let max_paths = WORDS.end.min(8 * sketch.graph.edges.len());
        let mut paths = forward(sketch, ROOT, grams::DEPTH, max_paths);
        if sketch.reads_neighbour {
            paths.iter_mut().for_each(|path| _ = path.pop());
            paths.sort_unstable();
            paths.dedup();
        }
        if paths.len() >= WORDS.start
            && paths.iter().all(|path| !path.is_empty())
            && let Some(grams) = Grams::new(&paths, sketch.seeks_non_ascii)
        {
            let chance =
                |path: &Path| path.iter().map(|&it| self.frequencies.of(it)).product::<f64>();
            let rate: f64 = paths.iter().filter(|path| path.len() < 6).map(chance).sum();
            let (cost, filter) = (grams.cost() + rate * START_COST, Filter::Grams(grams));
            self.candidates.push(Candidate {
                filter,
                origin: Origin::Start,
                overhangs: false,
                cost,
            });
        }
    }

    fn add_tests(&mut self, window: &[ByteSet], origin: Origin) {
        let (mut tests, cost) = self.picker.pick(window, origin.hit_cost());
        let Some(last) = tests.iter().map(|test| test.offset).max() else { return };
        // The window at the start has the same tests, if none is of the byte before it.
        if matches!(origin, Origin::BeforeStart) && tests.iter().all(|test| test.offset > 0) {
            return;
        }
        tests.sort_by_key(|test| test.offset);
        let overhangs = self.overhangs && last + 1 == window.len();
        self.candidates.push(Candidate { filter: Filter::Tests(tests), origin, overhangs, cost });
    }

    fn add_probes(&mut self, paths: &[Path], origin: Origin) {
        let len = paths.first().map_or(0, Vec::len);
        if paths.len() < 2 {
            return;
        }
        let all = probes_for(paths, len.min(PREFILTER_DEPTH));
        let negligible = PROBE_COST / origin.hit_cost() / PROBE_DEPENDENCE / 2.0;
        let (probes, rate) = pick_probes(all, &self.frequencies.of_byte, negligible);
        let Some(last) = probes.iter().map(|probe| probe.offsets[0]).max() else { return };
        let cost = PROBE_COST * probes.len() as f64 + PROBE_DEPENDENCE * rate * origin.hit_cost();
        let overhangs = self.overhangs && last + 1 == len;
        self.candidates.push(Candidate { filter: Filter::Probes(probes), origin, overhangs, cost });
    }
}

impl Origin {
    fn hit_cost(self) -> f64 {
        if matches!(self, Self::Inside(_)) { INSIDE_COST } else { START_COST }
    }
}

fn forward(sketch: &Sketch, from: NfaState, max_len: usize, max_paths: usize) -> Vec<Path> {
    Walk { graph: &sketch.graph, allows: &|_| true, end: GOAL, max_len, max_paths }.from(from)
}
