//! The map from a character beyond ASCII to a number, as a shared trie and the exceptions to it.

use automata::limits::{Budget, Limited, cost};
use automata::{Interner, SymbolSet, sort};

use super::layout::{BLOCKS, FAN_OUT, FIRST_PAIR_BLOCK};
use super::nodes::Nodes;
use super::unicode::{Atoms, Properties, SHARED_TRIES, SharedTrie};
use super::utf8::Span;
use crate::value::{ToValue, Value, value};

/// The runtime's type of this name describes the fields.
#[derive(Clone)]
pub struct Trie {
    shared: &'static SharedTrie,
    atoms: &'static Atoms,
    pub classes: Vec<u32>,
    own: Nodes,
    first_own_branch: u32,
    first_own_leaf: u32,
    root: u32,
    has_direct_pairs: bool,
    /// The characters that are not in the class of their shared atom.
    exceptions: Vec<Span>,
}

/// How some classes lie over the atoms of one shared trie.
struct Fit {
    shared: &'static SharedTrie,
    classes: Vec<u32>,
    exceptions: Vec<Span>,
    /// About how many leaves those take: one for each block of 64 in which one of them begins.
    leaves: usize,
}

impl Trie {
    /// Gives each of `sets` its one of `numbers`. All else gets `other`, even what is no character.
    pub(super) fn new(
        sets: &[SymbolSet],
        numbers: &[u32],
        other: u32,
        properties: Properties,
        optimize_size: bool,
        budget: &mut Budget,
    ) -> Limited<Self> {
        let mut spans = Vec::new();
        for (set, &leaf) in sets.iter().zip(numbers).filter(|(_, number)| **number != other) {
            let ranges = &set.ranges()[set.ranges().partition_point(|range| range.1 < 0x80)..];
            spans.extend(ranges.iter().map(|&(first, last)| Span { first, last, leaf }));
        }
        sort::by_key(&mut spans, |span| span.first);

        let price = |shared: &SharedTrie| shared.prices[usize::from(optimize_size)];
        let cost = |fit: &Fit| price(fit.shared) + fit.leaves;
        let mut best = Fit::new(&SHARED_TRIES[0], properties, &spans, other);
        for shared in &SHARED_TRIES[1..] {
            if price(shared) < cost(&best) {
                best =
                    std::cmp::min_by_key(best, Fit::new(shared, properties, &spans, other), cost);
            }
        }
        let Fit { shared, mut classes, mut exceptions, .. } = best;
        let mut further_atoms = Interner::<u32>::new();
        exceptions
            .iter_mut()
            .for_each(|it| it.leaf = classes.len() as u32 + further_atoms.intern(&[it.leaf]));
        classes.extend(further_atoms.into_items());
        let atoms = shared.atoms(properties);
        let (own, root) = atoms.nodes.overlaid(atoms.root, &exceptions);
        budget.charge(exceptions.len(), cost::TRIE_RANGE);
        budget.spend(FAN_OUT * own.len(), cost::TRIE_ENTRY)?;
        let has_direct_pairs =
            atoms.has_direct_pairs && exceptions.first().is_none_or(|span| span.first >= 0x800);
        let first = |own: &[u32], shared: &[u32]| match own {
            [] => u32::MAX,
            _ => (shared.len() / FAN_OUT) as u32,
        };
        let first_own_branch = first(&own.branches, &atoms.nodes.branches);
        let first_own_leaf = first(&own.leaves, &atoms.nodes.leaves);
        Ok(Self {
            shared,
            classes,
            own,
            first_own_branch,
            first_own_leaf,
            root,
            has_direct_pairs,
            exceptions,
            atoms,
        })
    }

    /// Whether a kernel can look it up with the least code.
    pub(crate) fn is_plain(&self) -> bool {
        self.has_direct_pairs && self.own.len() == 0
    }

    /// The runtime's `Blocks`, if its atoms fit in 7 bits and the starts of its leaves in 16.
    pub(crate) fn blocks(&self) -> Option<Value> {
        let shared = &self.atoms.nodes.branches;
        let row = |branch: u32| match branch.checked_sub(self.first_own_branch) {
            Some(own) => &self.own.branches[FAN_OUT * own as usize..][..FAN_OUT],
            None => &shared[FAN_OUT * branch as usize..][..FAN_OUT],
        };
        let (pairs, longer) = row(self.root).split_at(BLOCKS - FIRST_PAIR_BLOCK);
        let mut leaves = Vec::new();
        longer[..FIRST_PAIR_BLOCK / FAN_OUT]
            .iter()
            .for_each(|&it| leaves.extend_from_slice(row(it)));
        leaves.extend_from_slice(pairs);
        let fits = self.classes.len() <= 128 && self.nodes() * FAN_OUT <= usize::from(u16::MAX);
        leaves.iter_mut().for_each(|leaf| *leaf *= FAN_OUT as u32);
        fits.then(|| Value::Call("blocks", vec![Value::numbers(&leaves, 2)]))
    }

    /// How many there are, shared and its own.
    pub(super) fn nodes(&self) -> usize {
        self.atoms.nodes.len() + self.own.len()
    }

    /// The runtime's `RunStarts`.
    pub(crate) fn run_starts(&self) -> Value {
        let shared = Value::Path(self.shared.names[1], Vec::new());
        Value::Array(vec![Span::bounds(&self.exceptions).to_value(), shared])
    }
}

/// A `&Trie`.
impl ToValue for Trie {
    fn to_value(&self) -> Value {
        let Self { classes, own, first_own_branch, first_own_leaf, root, has_direct_pairs, .. } =
            self;
        let shared = Value::Path(self.shared.names[0], Vec::new());
        value!(Trie {
            shared,
            classes,
            own,
            first_own_branch,
            first_own_leaf,
            root,
            has_direct_pairs
        })
        .reference()
    }
}

impl Fit {
    /// Each atom gets the number that most of its pieces have.
    fn new(
        shared: &'static SharedTrie,
        properties: Properties,
        spans: &[Span],
        other: u32,
    ) -> Self {
        let atoms = shared.atoms(properties);
        let pieces = pieces(atoms, spans, other);
        let mut tallies: Vec<Vec<usize>> = vec![Vec::new(); atoms.len];
        let mut classes = vec![other; atoms.len];
        let mut most = vec![0; atoms.len];
        for &(atom, Span { leaf, .. }) in &pieces {
            let tally = &mut tallies[atom];
            if tally.len() <= leaf as usize {
                tally.resize(leaf as usize + 1, 0);
            }
            let count = &mut tally[leaf as usize];
            *count += 1;
            if *count > most[atom] {
                (classes[atom], most[atom]) = (leaf, *count);
            }
        }
        let exceptions = pieces.iter().filter(|(atom, span)| span.leaf != classes[*atom]);
        let exceptions: Vec<_> = exceptions.map(|&(_, span)| span).collect();
        let leaves = exceptions.chunk_by(|a, b| a.first >> 6 == b.first >> 6).count();
        Self { shared, classes, exceptions, leaves }
    }
}

/// The characters beyond ASCII in runs that have one atom and one number, each after its atom.
fn pieces(atoms: &Atoms, mut spans: &[Span], other: u32) -> Vec<(usize, Span)> {
    let mut pieces = Vec::new();
    for atom in &atoms.spans {
        let mut first = atom.first;
        while first <= atom.last {
            let (last, leaf) = match Span::reaching(&mut spans, first) {
                Some(span) if span.first <= first => (span.last, span.leaf),
                Some(span) => (span.first - 1, other),
                None => (atom.last, other),
            };
            let last = if last < atom.last { last } else { atom.last };
            pieces.push((atom.leaf as usize, Span { first, last, leaf }));
            first = last + 1;
        }
    }
    pieces
}
