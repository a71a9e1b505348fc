//! The DFAs that read a text from right to left. Each is the subset construction on a reversed
//! approximation, and is dropped if it is large.
//!
//! A subset holds the nodes from which the bytes read so far lead somewhere of interest. A match
//! may start wherever the root is among them.

use automata::Edge;
use automata::ids::{Id, NfaState};
use automata::limits::Budget;

use super::approximation::{ByteGraph, GOAL, ROOT};
use super::dense::{ByteEdge, Dense};
use crate::table::ByteSet;
use crate::value::{ToValue, Value, value};

/// The most cells in a DFA that finds the start of a match, and in one that only marks starts where a
/// filter does badly. A cell takes two bytes.
const MAX_CELLS: usize = 2 << 10;
const MAX_MARKING_CELLS: usize = 1 << 10;

pub struct Reverse {
    pub columns: Vec<u8>,
    pub cells: Vec<u16>,
    pub start: u16,
}

/// A `&Reverse`.
impl ToValue for Reverse {
    fn to_value(&self) -> Value {
        let Self { columns, cells, start } = self;
        value!(Reverse { columns, cells, start }).reference()
    }
}

impl Reverse {
    /// Marks the positions from which the text up to where the DFA began leads to one of `targets`,
    /// by way of `nodes` alone.
    pub(super) fn to_any_of(
        graph: &ByteGraph,
        targets: &[NfaState],
        nodes: &[NfaState],
        budget: &mut Budget,
    ) -> Option<Self> {
        Self::new(&graph.edges, nodes, targets, MAX_CELLS, budget)
    }

    /// Marks at least those positions, by going back over every byte that any of `nodes` reads.
    pub(super) fn over_bytes_of(graph: &ByteGraph, nodes: &[NfaState]) -> Option<Self> {
        let mut is_kept = vec![false; graph.len()];
        nodes.iter().for_each(|&node| is_kept[node] = true);
        // The goal is never among the nodes, so here it can stand for all but the root.
        let mut edges = [GOAL, ROOT].map(|from| Edge { from, label: ByteSet::EMPTY, to: GOAL });
        for &node in nodes {
            for edge in graph.row(node).iter().filter(|edge| is_kept[edge.to]) {
                edges[if node == ROOT { ROOT } else { GOAL }].label.insert_all(edge.label);
            }
        }
        // Two nodes have only four subsets, so this is built even if the budget is spent.
        Self::new(&edges, &[GOAL, ROOT], &[GOAL, ROOT], MAX_CELLS, &mut Budget::new())
    }

    /// Marks the positions from which the text leads to the goal, or is still on its way there
    /// where the DFA began. If `graph` is the part that reads ASCII, it forgets all that it knows at
    /// any other byte, and so needs far fewer states for Unicode classes.
    pub(super) fn of_starts(
        graph: &ByteGraph,
        is_ascii_part: bool,
        budget: &mut Budget,
    ) -> Option<Self> {
        budget.spend(graph.edges.len(), 1).ok()?;
        let mut is_end = vec![false; graph.len()];
        (is_end[ROOT], is_end[GOAL]) = (true, true);
        let is_reached = graph.reachable_from(&is_end);
        let nodes: Vec<_> = NfaState::all(graph.len()).filter(|&node| is_reached[node]).collect();
        let mut edges = graph.edges.clone();
        edges.push(Edge { from: GOAL, label: ByteSet::ALL, to: GOAL });
        if is_ascii_part {
            edges.extend(nodes.iter().map(|&from| Edge {
                from,
                label: ByteSet::NON_ASCII,
                to: GOAL,
            }));
        }
        Self::new(&edges, &nodes, &nodes, MAX_MARKING_CELLS, budget)
    }

    /// Goes back from `starts` along the edges between `nodes`.
    fn new(
        edges: &[ByteEdge],
        nodes: &[NfaState],
        starts: &[NfaState],
        max_cells: usize,
        budget: &mut Budget,
    ) -> Option<Self> {
        // Minimising seldom saves more than half.
        let dfa =
            Dense::reversed(edges, nodes, starts, 2 * max_cells, budget)?.minimised(budget)?;
        let width = dfa.classes.len();
        let (mut len, mut row_of) = (0, Vec::new());
        for &accepts in &dfa.accepts {
            len += (len + usize::from(accepts)) % 2;
            row_of.push(len);
            len += width;
        }
        if len > max_cells {
            return None;
        }
        let mut cells = vec![0; len];
        for (&row, targets) in row_of.iter().zip(dfa.cells.chunks(width)) {
            for (cell, &target) in cells[row..].iter_mut().zip(targets) {
                *cell = row_of[target.index()] as u16;
            }
        }
        let mut columns = vec![0; 256];
        for (column, class) in (0..=u8::MAX).zip(&dfa.classes) {
            for [first, last] in class.plain_ranges() {
                columns[first.into()..=last.into()].fill(column);
            }
        }
        Some(Self { columns, cells, start: row_of[dfa.start.index()] as u16 })
    }
}
