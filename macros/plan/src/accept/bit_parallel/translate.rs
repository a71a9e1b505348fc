//! From a machine to a circuit that finds the mask of each state.
//!
//! A state's mask has the positions of the bytes after which the DFA is in that state. A reset can
//! mark a state wrongly, but only from the byte on at which the DFA leaves its component, and no
//! operation carries anything back to an earlier position. So a component's masks are cut off at
//! that byte before anything else reads them.

use automata::ids::{Id, TableState};
use automata::lists::entry;
use automata::{Graph, sort};

use super::chain::{Chain, FEW_STATES};
use super::circuit::{Circuit, EVERYWHERE, Mask, NOWHERE, START};
use super::cycles::{Component, Group};
use super::machine::Machine;
use super::template::BLOCK;
use crate::table::ByteSet;

/// An edge into a state: where it comes from, and its bytes.
type Incoming = (TableState, ByteSet);

/// A state's mask, or the means to make it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum StateMask {
    Known(Mask),
    /// The state is `count` bytes into a chain. Its mask is made only if it is needed.
    Chain {
        index: usize,
        count: usize,
    },
}

struct Translator<'a> {
    machine: &'a Machine,
    /// The machine's edges, turned round.
    incoming: Graph<TableState, ByteSet>,
    circuit: Circuit,
    chains: Vec<Chain>,
    masks: Vec<StateMask>,
    /// For each state, the positions at which its mask can be trusted from outside its component.
    trusted: Vec<Mask>,
    is_on_cycle: Vec<bool>,
}

/// The circuit, and its mask of the accepting states. Templates test for the sets that have up to
/// `template_ranges` ranges.
pub fn translate(
    machine: &Machine,
    components: &[Component],
    template_ranges: usize,
) -> (Circuit, Mask) {
    let len = machine.graph.len();
    let mut translator = Translator {
        machine,
        incoming: machine.graph.reversed(),
        circuit: Circuit::new(template_ranges),
        chains: Vec::new(),
        masks: vec![StateMask::Known(NOWHERE); len],
        trusted: vec![EVERYWHERE; len],
        is_on_cycle: vec![false; len],
    };
    for component in components {
        translator.add_component(component);
    }
    let accepting: Vec<_> =
        TableState::all(len).filter(|&state| machine.accepting[state]).collect();
    let mask = translator.any_of(&accepting);
    (translator.circuit, mask)
}

impl Translator<'_> {
    fn add_component(&mut self, component: &Component) {
        let (states, resets) = (component.states(), component.resets);
        let is_cyclic =
            !matches!(component.groups[..], [Group::State(_)] if resets == ByteSet::EMPTY);
        states.iter().for_each(|&state| self.is_on_cycle[state] = is_cyclic);
        if resets == ByteSet::EMPTY {
            return self.add_groups(component, &states, NOWHERE);
        }

        let (mut entries, mut is_entered_from_start) = (NOWHERE, true);
        // For each state, the resets that it has an edge for.
        let mut allowed: Vec<Incoming> = Vec::new();
        for &state in &states {
            let mut entering = Vec::new();
            for (from, label) in self.edges_into(state) {
                if states.contains(&from) {
                    entry(&mut allowed, from).insert_all(label.intersection(resets));
                } else {
                    is_entered_from_start &= from == TableState::START;
                    entering.push((from, label));
                }
            }
            let own = self.follow(entering);
            entries = self.circuit.or(entries, own);
        }
        // A reset before the entry could leave a mark that lasts until after it.
        let after_entry = if is_entered_from_start {
            self.circuit.without(EVERYWHERE, START)
        } else {
            let next = self.circuit.advance(entries, 1);
            self.circuit.run_through(next, EVERYWHERE)
        };
        self.add_groups(component, &states, after_entry);

        // The DFA is still inside after a reset if it has an edge for it, and after any other byte
        // if some state has that position.
        let taken_resets = self.follow(allowed);
        let (occupied, at_resets) = (self.any_of(&states), self.circuit.class(resets));
        let others = self.circuit.without(occupied, at_resets);
        let inside = self.circuit.or(others, taken_resets);
        let inside = self.circuit.or(inside, entries);
        let trusted = self.circuit.run_through(entries, inside);
        states.iter().for_each(|&state| self.trusted[state] = trusted);
    }

    /// Finds the masks of a component's `states`, with resets at the positions of `window`.
    fn add_groups(&mut self, component: &Component, states: &[TableState], window: Mask) {
        // The edges into a state that are followed, and the resets that lead to it.
        let split = |this: &Self, state| {
            let (mut edges, mut resets) = (this.edges_into(state), ByteSet::EMPTY);
            for (_, label) in edges.iter_mut().filter(|(from, _)| states.contains(from)) {
                resets.insert_all(label.intersection(component.resets));
                *label = label.without(component.resets);
            }
            edges.retain(|(_, label)| !label.is_empty());
            (edges, resets)
        };
        for group in &component.groups {
            match group {
                &Group::State(state) => {
                    self.masks[state] = match split(self, state) {
                        (edges, ByteSet::EMPTY) if edges.len() == 1 => self.link(edges[0], state),
                        (edges, resets) => StateMask::Known(self.arrivals(edges, resets, window)),
                    };
                }
                Group::Ring(ring, set) => {
                    let mut arrivals = Vec::new();
                    let mut bytes = ByteSet::EMPTY;
                    for &state in ring {
                        let (mut edges, resets) = split(self, state);
                        edges.retain(|(from, _)| !ring.contains(from));
                        bytes =
                            edges.iter().fold(bytes.union(resets), |all, edge| all.union(edge.1));
                        arrivals.push(self.arrivals(edges, resets, window));
                    }
                    self.add_ring(ring, *set, &arrivals, bytes.is_subset(*set));
                }
            }
        }
    }

    /// Within a run round a ring, the position alone decides the state. So there is one addition for
    /// each way in which the ring can be turned against the positions.
    fn add_ring(&mut self, ring: &[TableState], set: ByteSet, arrivals: &[Mask], are_in_set: bool) {
        let (circuit, len) = (&mut self.circuit, ring.len());
        let class = circuit.class(set);
        let multiples = (0..BLOCK).step_by(len).fold(0_u64, |bits, place| bits | 1 << place);
        let mut masks = vec![NOWHERE; len];
        for turn in 0..len {
            let places: Vec<Mask> = (0..len)
                .map(|index| circuit.constant(multiples << ((turn + index) % len)))
                .collect();
            let marks = arrivals.iter().zip(&places).fold(NOWHERE, |all, (&own, &places)| {
                let marks = circuit.and(own, places);
                circuit.or(all, marks)
            });
            let runs = if are_in_set {
                circuit.run_through(marks, class)
            } else {
                circuit.extend(marks, class)
            };
            for (mask, &places) in masks.iter_mut().zip(&places) {
                let own = circuit.and(runs, places);
                *mask = circuit.or(*mask, own);
            }
        }
        for (&state, mask) in ring.iter().zip(masks) {
            self.masks[state] = StateMask::Known(mask);
        }
    }

    /// Puts `to`, which has no other edge into it, at the end of a chain.
    fn link(&mut self, (from, label): Incoming, to: TableState) -> StateMask {
        if let StateMask::Chain { index, count } = self.masks[from]
            && self.trusted[from] == EVERYWHERE
            && self.chains[index].sets.len() == count
        {
            let chain = &mut self.chains[index];
            chain.has_exits |=
                self.machine.accepting[from] || self.machine.graph.row(from).len() > 1;
            if chain.can_take(label) {
                chain.sets.push(label);
                return StateMask::Chain { index, count: count + 1 };
            }
        }
        let mut entry = self.after(&[from]);
        let is_entered_once = !self.is_on_cycle[to];
        if is_entered_once && self.is_on_cycle[from] {
            let class = self.circuit.class(label);
            entry = self.circuit.and(entry, class);
        }
        let place = self.circuit.only_place(entry).filter(|_| is_entered_once);
        self.chains.push(Chain {
            entry,
            is_entered_once,
            sets: vec![label],
            place,
            has_exits: false,
        });
        StateMask::Chain { index: self.chains.len() - 1, count: 1 }
    }

    fn edges_into(&self, state: TableState) -> Vec<Incoming> {
        self.incoming.row(state).iter().map(|edge| (edge.to, edge.label)).collect()
    }

    fn arrivals(&mut self, edges: Vec<Incoming>, resets: ByteSet, window: Mask) -> Mask {
        let (followed, class) = (self.follow(edges), self.circuit.class(resets));
        let at_resets = self.circuit.and(window, class);
        self.circuit.or(followed, at_resets)
    }

    /// The positions at which one of `edges` is taken.
    fn follow(&mut self, mut edges: Vec<Incoming>) -> Mask {
        sort::by_key(&mut edges, |&(_, label)| label);
        let mut all = NOWHERE;
        for alike in edges.chunk_by(|a, b| a.1 == b.1) {
            let (_, set) = alike[0];
            let next = self.after(&alike.iter().map(|&(from, _)| from).collect::<Vec<_>>());
            let fitting = match self.circuit.only_place(next) {
                Some(place) if self.circuit.suits_template(set) => {
                    self.circuit.template(&[(place, set)])
                }
                _ => self.circuit.class(set),
            };
            let taken = self.circuit.and(next, fitting);
            all = self.circuit.or(all, taken);
        }
        all
    }

    /// The positions of the bytes that are read in one of `states`.
    fn after(&mut self, states: &[TableState]) -> Mask {
        let occupied = self.any_of(states);
        let next = self.circuit.advance(occupied, 1);
        if states.contains(&TableState::START) { self.circuit.or(next, START) } else { next }
    }

    /// The masks of `states`, together.
    fn any_of(&mut self, states: &[TableState]) -> Mask {
        let mut masks: Vec<(Mask, StateMask)> =
            states.iter().map(|&state| (self.trusted[state], self.masks[state])).collect();
        sort::ascending(&mut masks);
        let mut all = NOWHERE;
        for alike in masks.chunk_by(|a, b| a.0 == b.0) {
            let mut occupied = NOWHERE;
            for neighbours in alike.chunk_by(|a, b| follows(a.1, b.1)) {
                let each = match neighbours[0].1 {
                    StateMask::Known(mask) => vec![mask],
                    StateMask::Chain { index, count } => {
                        let (chain, last) = (&self.chains[index], count + neighbours.len() - 1);
                        if neighbours.len() > FEW_STATES {
                            vec![chain.after_any_of(&mut self.circuit, count, last)]
                        } else {
                            (count..=last).map(|it| chain.after(&mut self.circuit, it)).collect()
                        }
                    }
                };
                occupied = each.into_iter().fold(occupied, |all, mask| self.circuit.or(all, mask));
            }
            let trusted = self.circuit.and(alike[0].0, occupied);
            all = self.circuit.or(all, trusted);
        }
        all
    }
}

/// Whether `second` comes straight after `first` in a chain.
fn follows(first: StateMask, second: StateMask) -> bool {
    matches!(first, StateMask::Chain { index, count } if second == StateMask::Chain { index, count: count + 1 })
}
