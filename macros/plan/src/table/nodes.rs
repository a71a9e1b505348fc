//! Making the nodes of a trie from characters to numbers, by laying new ones over a trie that exists.

use automata::Interner;

use super::layout::FAN_OUT;
use super::utf8::{ENCODINGS, Span};
use crate::value::{ToValue, Value, value};

#[derive(Clone)]
pub struct Nodes {
    pub branches: Vec<u32>,
    pub leaves: Vec<u32>,
}

/// Unicode has fewer than 20,000 blocks of 64, so the number of any node fits two bytes.
impl ToValue for Nodes {
    fn to_value(&self) -> Value {
        value!(Nodes { branches: Value::cells(&self.branches, 2), leaves: self.leaves })
    }
}

impl Nodes {
    /// The nodes, numbered after these, of a trie that gives what `spans` say for their characters. For
    /// any other it gives what the trie at `root` does. Its root comes with them.
    pub(super) fn overlaid(&self, root: u32, spans: &[Span]) -> (Self, u32) {
        let mut overlay =
            Overlay { under: self, branches: Interner::new(), leaves: Interner::new() };
        let mut row = row_of(&self.branches, root);
        for (left, (first_lead, last_lead, lowest, highest)) in (1..).zip(ENCODINGS) {
            let spans = Span::within(spans, lowest, highest);
            let mut rest = spans.as_slice();
            for lead in first_lead..=last_lead {
                let (entry, base) = (&mut row[usize::from(lead) % FAN_OUT], lead - first_lead);
                *entry = overlay.node(*entry, &mut rest, u32::from(base) << (6 * left), left);
            }
        }
        let root = if spans.is_empty() { root } else { overlay.branch(&row) };
        let (branches, leaves) = (overlay.branches.into_items(), overlay.leaves.into_items());
        (Self { branches, leaves }, root)
    }

    pub(super) fn len(&self) -> usize {
        (self.branches.len() + self.leaves.len()) / FAN_OUT
    }
}

fn row_of(nodes: &[u32], node: u32) -> [u32; FAN_OUT] {
    nodes.as_chunks().0[node as usize]
}

struct Overlay<'a> {
    under: &'a Nodes,
    branches: Interner,
    leaves: Interner,
}

impl Overlay<'_> {
    /// What stands in the place of the node `under`, which reads the last `left` bytes of the
    /// characters from `base`. Calls come in ascending order, and `spans` drops what lies behind.
    fn node(&mut self, under: u32, spans: &mut &[Span], base: u32, left: u32) -> u32 {
        let last = base + (1 << (6 * left)) - 1;
        let span = match Span::reaching(spans, base) {
            Some(span) if span.first <= last => span,
            _ => return under,
        };
        if left == 1 {
            return self.leaf(under, spans, base);
        }
        if span.first <= base && last <= span.last {
            let child = self.node(0, spans, base, left - 1);
            return self.branch(&[child; FAN_OUT]);
        }
        let (mut row, mut digit) = (row_of(&self.under.branches, under), 0);
        while digit < FAN_OUT {
            let base = base + ((digit as u32) << (6 * (left - 1)));
            row[digit] = self.node(row[digit], spans, base, left - 1);
            digit += 1;
        }
        self.branch(&row)
    }

    fn branch(&mut self, row: &[u32]) -> u32 {
        (self.under.branches.len() / FAN_OUT) as u32 + self.branches.intern(row)
    }

    fn leaf(&mut self, under: u32, mut spans: &[Span], base: u32) -> u32 {
        let (mut row, mut digit) = (row_of(&self.under.leaves, under), 0);
        while digit < FAN_OUT {
            let code = base + digit as u32;
            row[digit] = match Span::reaching(&mut spans, code) {
                Some(span) if span.first <= code => span.leaf,
                _ => row[digit],
            };
            digit += 1;
        }
        (self.under.leaves.len() / FAN_OUT) as u32 + self.leaves.intern(&row)
    }
}
