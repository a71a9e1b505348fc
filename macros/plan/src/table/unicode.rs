//! The tries that all automata share. The runtime holds them, and has the macro write them.
//!
//! Each sorts the characters into the *atoms* that some Unicode properties leave whole. There are
//! several, so that a program pays only for as much of Unicode as its patterns tell apart.

use std::sync::OnceLock;

use automata::{SymbolSet, sort};

use super::layout::FAN_OUT;
use super::nodes::Nodes;
use super::utf8::Span;

/// Gives the characters of a class in the syntax of `re`, if the macro was built with that.
pub type Properties = fn(&str) -> Option<SymbolSet>;

pub struct SharedTrie {
    /// The names of its nodes and of its run starts, in the runtime.
    pub names: [&'static str; 2],
    /// The classes whose atoms it tells apart.
    classes: &'static [&'static str],
    /// The leaves of its own that it must spare an automaton, to be worth its room in the program. That is
    /// few, since other automata are likely to share it. The second price is for `optimize = "size"`,
    /// where there may be no other.
    pub(super) prices: [usize; 2],
    atoms: OnceLock<Atoms>,
}

pub struct Atoms {
    /// Every character beyond ASCII, in ascending order, with its atom. None has atom 0.
    pub(super) spans: Vec<Span>,
    /// How many there are, with atom 0.
    pub(super) len: usize,
    pub nodes: Nodes,
    pub(super) root: u32,
    /// Whether the first leaves are those of the codes below 0x800, in order.
    pub(super) has_direct_pairs: bool,
}

/// In the order of their prices.
pub static SHARED_TRIES: [SharedTrie; 4] = [
    SharedTrie::new(["unicode::VALID", "unicode::VALID_STARTS"], &[], [0, 0]),
    SharedTrie::new(["unicode::DIGITS", "unicode::DIGIT_STARTS"], &[r"\d", r"\s"], [3, 20]),
    SharedTrie::new(["unicode::WORDS", "unicode::WORD_STARTS"], &[r"\d", r"\s", r"\w"], [24, 120]),
    SharedTrie::new(["unicode::CATEGORIES", "unicode::CATEGORY_STARTS"], CATEGORIES, [32, 170]),
];

#[rustfmt::skip]
const CATEGORIES: &[&str] = &[
    r"\d", r"\s", r"\w", r"\p{Alphabetic}", r"\p{XID_Start}", r"\p{XID_Continue}", r"\p{Lu}",
    r"\p{Ll}", r"\p{Lt}", r"\p{Lm}", r"\p{Lo}", r"\p{Mn}", r"\p{Mc}", r"\p{Me}", r"\p{Nl}",
    r"\p{No}", r"\p{P}", r"\p{Pc}", r"\p{S}", r"\p{Cc}", r"\p{Cf}",
];

impl SharedTrie {
    const fn new(
        names: [&'static str; 2],
        classes: &'static [&'static str],
        prices: [usize; 2],
    ) -> Self {
        Self { names, classes, prices, atoms: OnceLock::new() }
    }

    /// They are worked out once in a process, and only if some automaton might use them.
    pub fn atoms(&self, properties: Properties) -> &Atoms {
        self.atoms.get_or_init(|| {
            Atoms::new(&Vec::from_iter(self.classes.iter().filter_map(|class| properties(class))))
        })
    }
}

impl Atoms {
    fn new(sets: &[SymbolSet]) -> Self {
        let (spans, len) = atoms_of(sets);
        // Characters of two bytes are the commonest beyond ASCII, and 2 KiB saves them a look-up.
        let has_direct_pairs = !sets.is_empty();
        let mut nodes = Nodes { branches: vec![0; FAN_OUT], leaves: vec![0; FAN_OUT] };
        let (mut root, mut lowest) = (0, 0x80);
        if has_direct_pairs {
            (root, lowest) = (1, 0x800);
            nodes.leaves.resize(0x80, 0);
            for span in Span::within(&spans, 0x80, lowest - 1) {
                nodes.leaves.resize(span.last as usize + 1, span.leaf);
            }
            nodes.branches.extend(0..lowest / FAN_OUT as u32);
            nodes.branches.resize(2 * FAN_OUT, 0);
        }
        let (others, root) = nodes.overlaid(root, &Span::within(&spans, lowest, u32::MAX));
        nodes.branches.extend(others.branches);
        nodes.leaves.extend(others.leaves);
        Self { spans, len, nodes, root, has_direct_pairs }
    }

    /// The first code of each run of one atom, or of none.
    pub fn run_starts(&self) -> Vec<u32> {
        Span::bounds(&self.spans)
    }
}

/// The spans of the atoms of `sets`, and how many atoms there are.
fn atoms_of(sets: &[SymbolSet]) -> (Vec<Span>, usize) {
    // An atom is known by a bit for each set that holds it. Bit 0 is for being a character at all.
    let mut flips = Vec::new();
    for (bit, set) in (0..).zip([SymbolSet::non_ascii()].iter().chain(sets)) {
        for &(first, last) in set.ranges() {
            flips.extend([(first, 1 << bit), (last + 1, 1_u32 << bit)]);
        }
    }
    sort::ascending(&mut flips);
    let (mut spans, mut atoms, mut members) = (Vec::new(), vec![0], 0);
    for pair in flips.windows(2) {
        let ((first, flip), (end, _)) = (pair[0], pair[1]);
        members ^= flip;
        if first < end && members & 1 == 1 {
            let atom = atoms.iter().position(|&known| known == members).unwrap_or_else(|| {
                atoms.push(members);
                atoms.len() - 1
            });
            spans.push(Span { first, last: end - 1, leaf: atom as u32 });
        }
    }
    (spans, atoms.len())
}
