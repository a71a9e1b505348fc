//! The likeliest paths through a lexer's DFA, as a tree that can be written out as nested `match`es.
//!
//! Code is faster than a table for one state, but slow to compile for thousands. So only about a
//! hundred states get it: enough for the opening, the inside and the closing of a string, a comment
//! or a number. A path that leaves the tree, at an escape for example, goes on in the table.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use automata::ids::{TableState, Verdict};
use automata::lists::entry;

use super::loops::Loops;
use super::steps::Steps;
use crate::table::ByteSet;
use crate::table::layout::first_byte;

const MAX_NODES: usize = 128;
/// A path's cost stands for how unlikely it is. One that costs more than this gets no code.
const MAX_COST: u32 = 6;

pub struct Node {
    pub state: TableState,
    pub verdict: Verdict,
    /// The number of the loop to pass over first, or 0.
    pub loop_number: u8,
    /// The bytes that lead to each child, and its index.
    pub children: Vec<(ByteSet, usize)>,
    /// The other bytes that may lead on.
    pub others: ByteSet,
    parent: Option<usize>,
}

/// Grows the tree from the start state, by the cheapest path first.
pub(crate) fn tree(steps: &Steps<'_>, loops: &Loops, kinds: &[u8]) -> Vec<Node> {
    let loop_of = |state: TableState| match loops.numbers[state] {
        0 => ByteSet::EMPTY,
        number => loops.loops[usize::from(number) - 1].bytes,
    };
    let node = |state: TableState, parent: Option<usize>| {
        // The root accepts nothing, since no token is empty, and leaves its loop to a child.
        let (verdict, loop_number, passed) = match parent {
            None => (Verdict::REJECT, 0, ByteSet::EMPTY),
            Some(_) => (steps.verdict(state), loops.numbers[state], loop_of(state)),
        };
        let others = steps.live_bytes(state).without(passed);
        Node { state, verdict, loop_number, children: Vec::new(), others, parent }
    };
    let looked_up = ByteSet::ALL.filter(&|byte| match kinds[usize::from(byte)] {
        first_byte::WORD | first_byte::BLANK => true,
        first_byte::SINGLE => steps.live_bytes(steps.first(byte)).is_empty(),
        _ => false,
    });

    let mut nodes = vec![node(steps.start, None)];
    let (mut candidates, mut cost) = (BinaryHeap::new(), 0);
    while nodes.len() < MAX_NODES {
        let index = nodes.len() - 1;
        let bytes =
            if index == 0 { nodes[0].others.without(looked_up) } else { nodes[index].others };
        let mut targets: Vec<(TableState, ByteSet)> = Vec::new();
        for byte in bytes.ascii().iter() {
            let target = steps.next(nodes[index].state, byte);
            if target != TableState::DEAD {
                entry(&mut targets, target).insert(byte);
            }
        }
        let choice = targets.len().max(1).ilog2();
        for (target, bytes) in targets {
            let mut path = std::iter::successors(Some(index), |&at| nodes[at].parent);
            if path.any(|at| at != 0 && nodes[at].state == target) {
                continue;
            }
            let is_likely =
                index == 0 || loop_of(target).is_broad() || steps.live_bytes(target).is_empty();
            let step = match nodes[index].verdict.accepts() {
                _ if is_likely => 0,
                // A token that could end here usually does.
                true => 2 + choice,
                false if choice == 0 => 0,
                false => 1 + choice,
            };
            // Any path round a loop but the likely ones is an escape.
            let escape = !is_likely
                && loop_of(nodes[index].state).is_broad()
                && choice > 0
                && !steps.verdict(target).accepts();
            let cost = cost + step + 4 * u32::from(escape);
            candidates.push(Reverse((cost, index, target, bytes)));
        }

        let Some(Reverse((least @ ..=MAX_COST, parent, target, bytes))) = candidates.pop() else {
            break;
        };
        let child = nodes.len();
        nodes[parent].children.push((bytes, child));
        nodes[parent].others = nodes[parent].others.without(bytes);
        nodes.push(node(target, Some(parent)));
        cost = least;
    }
    nodes
}
