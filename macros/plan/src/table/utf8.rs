//! Turning the non-ASCII transitions of a minimal DFA into tries over UTF-8 bytes.
//!
//! A trie reads a character one byte at a time: the lead byte picks a node, and each continuation
//! byte picks another node or a leaf. Nodes are made from the leaves up and interned, so equal ones
//! are stored once. A node with no live leaf is left out. The result is therefore minimal too, and
//! an input is dead at the first byte that no accepted character has there.
//!
//! `'α'..='ω'` is `CE B1` to `CF 89`. `CE` leads to a node in which `B1..=BF` are live, and `CF` to
//! one in which `80..=89` are.
//!
//! The encoding is that of RFC 3629. Minimising a trie while it is built, and not afterwards, follows
//! Daciuk, Mihov, Watson and Watson, "Incremental Construction of Minimal Acyclic Finite-State
//! Automata" (2000).

use automata::ids::{Class, TableState};
use automata::limits::{Budget, Limited, cost};
use automata::{Dfa, Interner, SymbolSet, sort};

use super::layout::FAN_OUT;

/// Set in an entry that is a node and not a leaf.
const NODE_FLAG: u32 = 1 << 31;

/// For each length of encoding: its lead bytes, and the characters that may use it.
pub const ENCODINGS: [(u8, u8, u32, u32); 3] =
    [(0xC0, 0xDF, 0x80, 0x7FF), (0xE0, 0xEF, 0x800, 0xFFFF), (0xF0, 0xF4, 0x1_0000, 0x10_FFFF)];

pub(crate) fn is_continuation(byte: u8) -> bool {
    matches!(byte, 0x80..0xC0)
}

/// How many characters of `set` take several bytes.
pub fn count_non_ascii(set: &SymbolSet) -> u32 {
    let characters = set.intersection(&SymbolSet::non_ascii());
    characters.ranges().iter().map(|(first, last)| last - first + 1).sum()
}

pub enum Entry {
    /// The end of a character; 0 is dead.
    Leaf(u32),
    Node(u32),
}

impl Entry {
    pub(crate) fn unpack(entry: u32) -> Self {
        if entry & NODE_FLAG == 0 { Self::Leaf(entry) } else { Self::Node(entry ^ NODE_FLAG) }
    }
}

pub struct Tries {
    /// Rows for the lead bytes `0xC0..`. Row 0 is all dead.
    pub leads: Interner,
    /// The row of each state.
    pub lead_of: Vec<u32>,
    /// Rows for the continuation bytes `0x80..0xC0`.
    pub inner: Interner,
}

impl Tries {
    pub(crate) fn none() -> Self {
        let mut leads = Interner::new();
        leads.intern(&[0; FAN_OUT]);
        Self { leads, lead_of: Vec::new(), inner: Interner::new() }
    }

    /// A list that is equal for two non-ASCII bytes if they act alike, and empty if they are dead.
    pub(crate) fn signature(&self, byte: u8) -> Vec<u32> {
        let rows = if is_continuation(byte) { &self.inner } else { &self.leads };
        let mut entries: Vec<_> =
            rows.lists().map(|row| row[usize::from(byte) % FAN_OUT]).collect();
        if entries.iter().all(|&entry| entry == 0) {
            return Vec::new();
        }
        entries.push((byte & 0xC0).into());
        entries
    }
}

/// Builds tries in which each edge ends at its target. It gives up at `max_nodes`.
pub(crate) fn tries(dfa: &Dfa, max_nodes: usize, budget: &mut Budget) -> Limited<Option<Tries>> {
    let has_non_ascii: Vec<_> = dfa.classes.iter().map(|class| class.last() > Some(0x7F)).collect();
    let mut builder = Builder { tries: Tries::none(), uniform: Vec::new(), rows_made: 0 };
    // A state's shape is the class and the leaf of each non-ASCII edge, which decide its trie.
    let mut shapes = Interner::<u32>::new();
    let mut lead_of_shape = Vec::new();
    let mut shape = Vec::new();
    for state in dfa.states() {
        shape.clear();
        for edge in dfa.graph.row(state) {
            if has_non_ascii[edge.label] {
                shape.extend([edge.label.0, TableState::from(edge.to).0]);
            }
        }
        let number = shapes.intern(&shape) as usize;
        if number == lead_of_shape.len() {
            let spans = spans_of(dfa, &shape);
            lead_of_shape.push(builder.lead_row(&spans));
            budget.charge(spans.len(), cost::TRIE_RANGE);
            budget.spend(FAN_OUT * std::mem::take(&mut builder.rows_made), cost::TRIE_ENTRY)?;
            if builder.tries.inner.len() + builder.tries.leads.len() > max_nodes {
                return Ok(None);
            }
        }
        builder.tries.lead_of.push(lead_of_shape[number]);
    }
    Ok(Some(builder.tries))
}

/// Characters that end at one leaf.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub first: u32,
    pub last: u32,
    pub leaf: u32,
}

impl Span {
    /// The parts of `spans` that lie from `lowest` to `highest`.
    pub(super) fn within(spans: &[Self], lowest: u32, highest: u32) -> Vec<Self> {
        let start = spans.partition_point(|span| span.last < lowest);
        let mut cut = spans[start..spans.partition_point(|span| span.first <= highest)].to_vec();
        if let [span, ..] = cut.as_mut_slice() {
            span.first = span.first.max(lowest);
        }
        if let [.., span] = cut.as_mut_slice() {
            span.last = span.last.min(highest);
        }
        cut
    }

    /// Drops the spans that end before `code`, and gives the first that is left.
    #[inline(always)]
    pub(super) fn reaching(spans: &mut &[Self], code: u32) -> Option<Self> {
        while let [span, rest @ ..] = *spans {
            if span.last >= code {
                return Some(*span);
            }
            *spans = rest;
        }
        None
    }

    /// The codes at which one of `spans` begins or has just ended, in ascending order.
    pub(super) fn bounds(spans: &[Self]) -> Vec<u32> {
        let mut bounds = Vec::new();
        spans.iter().for_each(|span| bounds.extend([span.first, span.last + 1]));
        bounds.dedup();
        bounds
    }
}

/// The spans of a shape, in ascending order.
fn spans_of(dfa: &Dfa, shape: &[u32]) -> Vec<Span> {
    let mut spans = Vec::new();
    for &[class, leaf] in shape.as_chunks().0 {
        let ranges = dfa.classes[Class(class)].ranges();
        spans.extend(ranges.iter().map(|&(first, last)| Span { first, last, leaf }));
    }
    sort::by_key(&mut spans, |span| span.first);
    spans
}

struct Builder {
    tries: Tries,
    /// The nodes under which every character has one leaf, by leaf and depth. 0 is none yet.
    uniform: Vec<[u32; 4]>,
    rows_made: usize,
}

impl Builder {
    fn lead_row(&mut self, spans: &[Span]) -> u32 {
        let mut row = [0; FAN_OUT];
        for (depth, (first_lead, last_lead, lowest, highest)) in (1..).zip(ENCODINGS) {
            // Cutting the spans down leaves overlong encodings dead.
            let cut = Span::within(spans, lowest, highest);
            let mut rest = cut.as_slice();
            for lead in first_lead..=last_lead {
                row[usize::from(lead) % FAN_OUT] =
                    self.entry(&mut rest, u32::from(lead - first_lead) << (6 * depth), depth);
            }
        }
        self.rows_made += 1;
        self.tries.leads.intern(&row)
    }

    /// The entry for the characters from `base` that have `depth` bytes to go. Calls come in
    /// ascending order, and `spans` drops what lies behind.
    fn entry(&mut self, spans: &mut &[Span], base: u32, depth: u32) -> u32 {
        let last = base + (1 << (6 * depth)) - 1;
        let span = match Span::reaching(spans, base) {
            Some(span) if span.first <= last => span,
            _ => return 0,
        };
        if depth == 0 {
            return span.leaf;
        }
        let is_uniform = span.first <= base && last <= span.last;
        let leaf = span.leaf as usize;
        if is_uniform && let Some(known @ 1..) = self.uniform.get(leaf).map(|it| it[depth as usize])
        {
            return known;
        }
        let mut row = [0; FAN_OUT];
        let mut digit = 0;
        while digit < FAN_OUT {
            row[digit] = self.entry(spans, base + ((digit as u32) << (6 * (depth - 1))), depth - 1);
            digit += 1;
        }
        self.rows_made += 1;
        let node = NODE_FLAG | self.tries.inner.intern(&row);
        if is_uniform {
            self.uniform.resize(self.uniform.len().max(leaf + 1), [0; 4]);
            self.uniform[leaf][depth as usize] = node;
        }
        node
    }
}
