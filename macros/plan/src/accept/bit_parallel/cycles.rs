//! Cutting a machine's cycles, so that each state's mask can be worked out from earlier ones.
//!
//! An addition can follow a *ring*: a self-loop, or a cycle of 2, 4 or 8 edges that all have one
//! set of bytes. Any other cycle is cut at *resets*: synchronising bytes, which lead to the same
//! state from anywhere in their strongly connected component. In `word (',' word)*` a comma always
//! leads to "expecting a word". So the program starts in that state after every comma, follows all
//! the words at once, and then checks that each comma did come after a word.

use std::cmp::Reverse;

use automata::ids::{Id, TableState};
use automata::lists::entry;
use automata::{Edge, Graph, components, sort};

use super::machine::Machine;
use crate::table::ByteSet;

type ByteEdge = Edge<TableState, ByteSet>;

/// The longest ring. Its length must divide that of a block.
const LONGEST_RING: usize = 8;

/// A strongly connected component of a machine.
pub struct Component {
    /// The bytes at which its cycles are cut.
    pub resets: ByteSet,
    /// Its states. Without the edges of resets, no group has an edge to an earlier one.
    pub groups: Vec<Group>,
}

pub enum Group {
    /// A state that is on no cycle once the edges of resets are gone.
    State(TableState),
    /// Each state leads to the next on these bytes, and the last leads to the first.
    Ring(Vec<TableState>, ByteSet),
}

impl Component {
    pub fn states(&self) -> Vec<TableState> {
        let mut states = Vec::new();
        for group in &self.groups {
            match group {
                Group::State(state) => states.push(*state),
                Group::Ring(ring, _) => states.extend(ring),
            }
        }
        states
    }
}

/// The components of `machine`, with no edge to an earlier one. `None` if a cycle cannot be cut.
pub fn cut(machine: &Machine) -> Option<Vec<Component>> {
    let members = in_topological_order(&machine.graph);
    members.iter().map(|members| cut_component(machine, members)).collect()
}

fn in_topological_order<Node: Id>(graph: &Graph<Node, ByteSet>) -> Vec<Vec<Node>> {
    let mut members = vec![Vec::new(); graph.len()];
    for (node, component) in Node::all(graph.len()).zip(components(graph)) {
        members[component].push(node);
    }
    members.into_iter().rev().filter(|members| !members.is_empty()).collect()
}

fn cut_component(machine: &Machine, members: &[TableState]) -> Option<Component> {
    let mut edges = Vec::new();
    members.iter().for_each(|&state| edges.extend_from_slice(machine.graph.row(state)));
    edges.retain(|edge| members.binary_search(&edge.to).is_ok());
    let cut_at = |resets| Some(Component { resets, groups: groups(members, &edges, resets)? });
    if let (&[state], []) = (members, edges.as_slice()) {
        return Some(Component { resets: ByteSet::EMPTY, groups: vec![Group::State(state)] });
    } else if let Some(component) = cut_at(ByteSet::EMPTY) {
        return Some(component);
    }

    // Each reset costs a check, so all are tried and then dropped while the rest still cut. The
    // narrow sets, which are the separators, are kept longest.
    let mut candidates = synchronising(&machine.columns, &edges);
    sort::by_key(&mut candidates, |set| Reverse(set.len()));
    let mut best = cut_at(candidates.iter().fold(ByteSet::EMPTY, |all, &set| all.union(set)))?;
    for set in candidates {
        best = cut_at(best.resets.without(set)).unwrap_or(best);
    }
    Some(best)
}

/// For each state that has any, the bytes on which `edges` lead nowhere else.
fn synchronising(columns: &[ByteSet], edges: &[ByteEdge]) -> Vec<ByteSet> {
    let mut by_target: Vec<(TableState, ByteSet)> = Vec::new();
    for &column in columns {
        let mut targets =
            edges.iter().filter(|edge| column.is_subset(edge.label)).map(|edge| edge.to);
        if let Some(target) = targets.next()
            && targets.all(|other| other == target)
        {
            entry(&mut by_target, target).insert_all(column);
        }
    }
    by_target.into_iter().map(|(_, set)| set).collect()
}

/// What is left of a component without its `resets`, if all its cycles are rings.
fn groups(members: &[TableState], edges: &[ByteEdge], resets: ByteSet) -> Option<Vec<Group>> {
    let place = |state| members.partition_point(|&member| member < state) as u32;
    let mut left = Vec::new();
    for &Edge { from, label, to } in edges.iter().filter(|edge| !edge.label.is_subset(resets)) {
        left.push(Edge { from: place(from), label: label.without(resets), to: place(to) });
    }
    let graph = Graph::new(members.len(), &left);

    let group = |places: Vec<u32>| {
        let inside = |place| graph.row(place).iter().filter(|edge| places.contains(&edge.to));
        let Some(first) = inside(places[0]).next() else {
            return Some(Group::State(members[places[0].index()]));
        };
        if !LONGEST_RING.is_multiple_of(places.len()) {
            return None;
        }
        let (mut ring, mut at) = (Vec::new(), places[0]);
        for _ in &places {
            ring.push(members[at.index()]);
            match inside(at).collect::<Vec<_>>()[..] {
                [only] if only.label == first.label => at = only.to,
                _ => return None,
            }
        }
        Some(Group::Ring(ring, first.label))
    };
    in_topological_order(&graph).into_iter().map(group).collect()
}
