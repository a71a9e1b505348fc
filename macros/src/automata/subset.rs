//! The subset construction, over reachable subsets and classes of symbols.

use super::classes::{Partition, partition};
use super::interner::scramble;
use super::{Dfa, Edge, Graph, Interner, Nfa};
use crate::limits::{self, Budget, Exceeded, Limited};

/// The subsets whose members an error looks at, to say which part blew up.
const CROWD_SUBSETS: usize = 32;

/// A DFA whose states are sets of NFA states. The empty set is not among them.
pub struct Subsets {
    pub dfa: Dfa,
    /// The NFA states of each, in no order.
    pub members: Interner,
}

/// Determinises `nfa`. `verdict` is given the members of a subset that `accepting` marks.
pub fn determinise(
    nfa: &Nfa,
    accepting: &[bool],
    verdict: &mut dyn FnMut(&[u32]) -> u32,
    max_states: usize,
    budget: &mut Budget,
) -> Limited<Subsets> {
    let Partition { classes, classes_of } = partition(&nfa.sets, budget)?;
    budget.spend(nfa.len() + 60, 50)?;
    let classes_of: &[&[u32]] = &classes_of.iter().map(Vec::as_slice).collect::<Vec<_>>();
    let moves = Graph::new(nfa.len(), &nfa.moves);
    let mut closer = Closer::new(nfa);
    let mut targets = Targets::new(classes.len());
    let mut graph = Graph { rows: vec![0], edges: Vec::new() };
    let mut verdicts = Vec::new();
    let mut deciders = Vec::new();

    closer.subset_of(&nfa.starts);
    while verdicts.len() < closer.subsets.len() {
        let from = verdicts.len() as u32;
        let members = closer.subsets.get(from);
        budget.spend(members.len() + 50, 4)?;
        deciders.clear();
        let mut rest = members;
        while let [state, tail @ ..] = rest {
            if (*state as usize) < accepting.len() && accepting[*state as usize] {
                deciders.push(*state);
            }
            rest = tail;
        }
        verdicts.push(verdict(&deciders));

        targets.gather(members, &moves, classes_of, budget)?;
        for &label in &targets.classes {
            let to = closer.subset_of(targets.of(label));
            graph.edges.push(Edge { from, label, to });
            budget.spend(std::mem::take(&mut closer.steps) + 20, 3)?;
            if closer.subsets.total_len() > limits::SUBSET_MEMBERS {
                return Err(Exceeded::SubsetMemory);
            }
        }
        graph.rows.push(graph.edges.len());
        if closer.subsets.len() > max_states {
            let last = (0..closer.subsets.len() as u32).rev().take(CROWD_SUBSETS);
            let crowd: Vec<u32> =
                last.flat_map(|subset| closer.subsets.get(subset)).copied().collect();
            return Err(Exceeded::Subsets { limit: max_states, crowd });
        }
    }
    Ok(Subsets { dfa: Dfa { classes, graph, verdicts }, members: closer.subsets })
}

/// Where the members of one subset go, class by class.
struct Targets {
    /// The classes on which some member moves, in ascending order.
    classes: Vec<u32>,
    /// For each class, room for its targets and how much of it is used.
    buckets: Vec<(Box<[u32]>, usize)>,
}

impl Targets {
    fn new(classes: usize) -> Self {
        Self { classes: Vec::new(), buckets: vec![(Box::default(), 0); classes] }
    }

    fn of(&self, class: u32) -> &[u32] {
        let (room, len) = &self.buckets[class as usize];
        &room[..*len]
    }

    fn gather(
        &mut self,
        mut members: &[u32],
        moves: &Graph,
        classes_of: &[&[u32]],
        budget: &mut Budget,
    ) -> Limited<()> {
        let buckets: &mut [(Box<[u32]>, usize)] = &mut self.buckets;
        while let Some(class) = self.classes.pop() {
            buckets[class as usize].1 = 0;
        }
        let (rows, edges): (&[usize], &[Edge]) = (&moves.rows, &moves.edges);
        while let [state, other_members @ ..] = members {
            let mut at = rows[*state as usize];
            while at < rows[*state as usize + 1] {
                let mut classes = classes_of[edges[at].label as usize];
                while let [class, other_classes @ ..] = classes {
                    let (room, len) = &mut buckets[*class as usize];
                    if *len == 0 {
                        self.classes.push(*class);
                    }
                    if *len == room.len() {
                        // What is gathered is paid for when it is closed; this bounds the memory.
                        budget.spend(*len, 8)?;
                        *room = [&room[..], &vec![0; *len + 4]].concat().into();
                    }
                    room[*len] = edges[at].to;
                    *len += 1;
                    classes = other_classes;
                }
                at += 1;
            }
            members = other_members;
        }
        self.classes.sort_unstable();
        Ok(())
    }
}

/// Takes ε-closures and numbers them.
struct Closer {
    subsets: Interner,
    epsilons: Graph,
    /// A state is in the closure being taken if its mark is `round`.
    marks: Box<[u32]>,
    round: u32,
    /// Summed to hash a set, so that no subset needs sorting.
    keys: Box<[u32]>,
    closure: Box<[u32]>,
    steps: usize,
}

impl Closer {
    fn new(nfa: &Nfa) -> Self {
        Self {
            subsets: Interner::new(),
            epsilons: Graph::new(nfa.len(), &nfa.epsilons),
            marks: vec![0; nfa.len()].into(),
            round: 0,
            keys: (0..nfa.len() as u64).map(|state| scramble(scramble(state)) as u32).collect(),
            closure: vec![0; nfa.len()].into(),
            steps: 0,
        }
    }

    /// The number of the ε-closure of `seeds`.
    fn subset_of(&mut self, mut seeds: &[u32]) -> u32 {
        self.round += 1;
        self.steps += seeds.len();
        let round = self.round;
        let (marks, closure): (&mut [u32], &mut [u32]) = (&mut self.marks, &mut self.closure);
        let (rows, edges): (&[usize], &[Edge]) = (&self.epsilons.rows, &self.epsilons.edges);
        let mut len = 0;
        while let [state, rest @ ..] = seeds {
            if marks[*state as usize] != round {
                (marks[*state as usize], closure[len]) = (round, *state);
                len += 1;
            }
            seeds = rest;
        }

        let (mut done, mut sum): (usize, u64) = (0, 0);
        while done < len {
            let state = closure[done] as usize;
            sum += self.keys[state] as u64;
            let mut at = rows[state];
            while at < rows[state + 1] {
                let to = edges[at].to;
                if marks[to as usize] != round {
                    (marks[to as usize], closure[len]) = (round, to);
                    len += 1;
                }
                at += 1;
                self.steps += 1;
            }
            done += 1;
        }

        self.subsets.intern_by(&closure[..len], scramble(sum), |mut known| {
            let same_len = known.len() == len;
            while let [state, rest @ ..] = known
                && marks[*state as usize] == round
            {
                known = rest;
            }
            same_len && known.is_empty()
        })
    }
}
