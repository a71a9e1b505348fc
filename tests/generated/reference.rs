//! The oracle: direct simulation of an NFA, with a set of states in the bits of one integer.

use std::collections::HashMap;

use crate::alphabet::{Alphabet, Classes, Symbol};
use crate::expression::Expression;
use crate::support::subject::{Token, fact};

pub type States = u128;

/// What an accepting state yields: a tag, or `None` for `skip` and in an untagged automaton.
pub type Tag = Option<u8>;

/// An NFA under construction.
#[derive(Default)]
pub struct Wiring {
    pub state_count: usize,
    pub starts: Vec<usize>,
    /// In order of priority.
    pub accepts: Vec<(usize, Tag)>,
    /// An edge with no classes is an ε-move.
    edges: Vec<(usize, Option<Classes>, usize)>,
}

impl Wiring {
    pub fn fresh(&mut self) -> usize {
        self.state_count += 1;
        self.state_count - 1
    }

    /// Adds no edge into `from` or out of `to`, so a loop cannot leak into its neighbours.
    pub fn connect(&mut self, from: usize, label: &Expression, to: usize) {
        match label {
            Expression::Set(classes, _) => self.edges.push((from, Some(*classes), to)),
            Expression::Text(classes) => {
                let end = classes.iter().fold(from, |state, class| {
                    self.follow(state, &Expression::Set(1 << class, String::new()))
                });
                self.edges.push((end, None, to));
            }
            Expression::Concat(left, right) => {
                let middle = self.follow(from, left);
                self.connect(middle, right, to);
            }
            Expression::Union(left, right) => {
                self.connect(from, left, to);
                self.connect(from, right, to);
            }
            Expression::Repeat(part, min, max) => {
                let mut state = (0..*min).fold(from, |state, _| self.follow(state, part));
                if max.is_none() {
                    state = self.follow(state, &Expression::Text(Vec::new()));
                    self.connect(state, part, state);
                }
                for _ in *min..max.unwrap_or(0) {
                    self.edges.push((state, None, to));
                    state = self.follow(state, part);
                }
                self.edges.push((state, None, to));
            }
            _ => panic!("not a regular form"),
        }
    }

    /// A new state that `label` leads to from `from`.
    pub fn follow(&mut self, from: usize, label: &Expression) -> usize {
        let to = self.fresh();
        self.connect(from, label, to);
        to
    }

    fn closure(&self, state: usize) -> States {
        fixed_point(1 << state, |states| {
            let moves = self.edges.iter().filter(|edge| edge.1.is_none());
            let reached = moves.filter(|edge| states >> edge.0 & 1 == 1);
            reached.fold(states, |states, edge| states | 1 << edge.2)
        })
    }
}

fn fixed_point(mut states: States, next: impl Fn(States) -> States) -> States {
    while next(states) != states {
        states = next(states);
    }
    states
}

pub struct Reference {
    pub alphabet: Alphabet,
    pub start: States,
    /// By state and class, with ε-moves taken afterwards.
    moves: Vec<Vec<States>>,
    accepts: Vec<(usize, Tag)>,
    accepting: States,
    /// The states from which some string is accepted.
    pub live: States,
    /// The states from which ever longer strings are accepted.
    pub endless: States,
}

impl Reference {
    /// `None` if the states do not fit in a set.
    pub fn new(alphabet: Alphabet, wiring: Wiring) -> Option<Self> {
        if wiring.state_count > States::BITS as usize {
            return None;
        }
        let mut moves = vec![vec![0; alphabet.class_count()]; wiring.state_count];
        for &(from, classes, to) in &wiring.edges {
            let targets = wiring.closure(to);
            for (class, cell) in moves[from].iter_mut().enumerate() {
                if classes.unwrap_or(0) >> class & 1 == 1 {
                    *cell |= targets;
                }
            }
        }
        let leading_to = |targets: States| {
            let leads = |state: &usize| moves[*state].iter().any(|next| next & targets != 0);
            (0..moves.len()).filter(leads).map(|state| 1 << state).sum()
        };
        let accepting = wiring.accepts.iter().map(|(state, _)| 1 << state).sum();
        let live = fixed_point(accepting, |states| states | leading_to(states));
        Some(Self {
            start: (wiring.starts.iter()).fold(0, |states, &state| states | wiring.closure(state)),
            endless: fixed_point(live, leading_to),
            accepts: wiring.accepts,
            alphabet,
            moves,
            accepting,
            live,
        })
    }

    pub fn step(&self, mut states: States, class: usize) -> States {
        let mut next = 0;
        while states != 0 {
            next |= self.moves[states.trailing_zeros() as usize][class];
            states &= states - 1;
        }
        next & self.live
    }

    pub fn is_accepting(&self, states: States) -> bool {
        states & self.accepting != 0
    }

    fn tag(&self, states: States) -> Tag {
        let winner = self.accepts.iter().find(|(state, _)| states >> state & 1 == 1);
        winner.and_then(|(_, tag)| *tag)
    }

    /// Reads until no state is alive. Gives the count of symbols survived, and the length of the
    /// longest accepted prefix with the states that accept it.
    fn run(&self, symbols: &[Symbol]) -> (usize, Option<(usize, States)>) {
        let mut states = self.start;
        let mut longest = self.is_accepting(states).then_some((0, states));
        let mut count = 0;
        while let Some((Some(class), _)) = symbols.get(count) {
            states = self.step(states, *class);
            if states == 0 {
                break;
            }
            count += 1;
            if self.is_accepting(states) {
                longest = Some((count, states));
            }
        }
        (count, longest)
    }

    /// Longest match, begun afresh at every token however much that reads twice.
    fn tokens(&self, mut symbols: &[Symbol]) -> Vec<Token> {
        let span = |symbols: &[Symbol]| symbols[0].1.start..symbols[symbols.len() - 1].1.end;
        let mut tokens = Vec::new();
        while !symbols.is_empty() {
            let longest = self.run(symbols).1.filter(|(len, _)| *len > 0);
            let token = symbols.split_off(..longest.map_or(1, |(len, _)| len)).unwrap();
            match longest.map(|(_, states)| self.tag(states)) {
                None => tokens.push((None, span(token))),
                Some(None) => {}
                Some(tag) => tokens.push((tag, span(token))),
            }
        }
        tokens
    }

    /// The leftmost longest matches, with the tag 0 unless `tagged`. No empty match counts at the end
    /// of another.
    pub fn matches(&self, input: &[u8], tagged: bool) -> Vec<(u8, std::ops::Range<usize>)> {
        let symbols = self.alphabet.decode(input);
        let offset_of = |count: usize| symbols.get(count).map_or(input.len(), |(_, at)| at.start);
        let (mut matches, mut start, mut last_end) = (Vec::new(), 0, None);
        while start <= symbols.len() {
            let longest = self.run(&symbols[start..]).1;
            let Some((len, states)) = longest.filter(|(len, _)| last_end != Some(start + len))
            else {
                start += 1;
                continue;
            };
            let tag = if tagged { self.tag(states) } else { Some(0) };
            matches.extend(tag.map(|tag| (tag, offset_of(start)..offset_of(start + len))));
            last_end = Some(start + len);
            start += len.max(1);
        }
        matches
    }

    pub fn facts(&self, input: &[u8], tagged: bool) -> Vec<String> {
        let symbols = self.alphabet.decode(input);
        let offset_of = |count: usize| symbols.get(count).map_or(input.len(), |(_, at)| at.start);
        let (survived, longest) = self.run(&symbols);
        let whole = longest.filter(|(len, _)| *len == symbols.len());
        let mut facts = vec![
            fact("accepts", whole.is_some()),
            fact("offset", whole.is_none().then(|| offset_of(survived))),
            fact("longest_prefix", longest.map(|(len, _)| offset_of(len))),
        ];
        if tagged {
            facts.push(fact("classify", whole.and_then(|(_, states)| self.tag(states))));
            facts.push(fact("tokens", self.tokens(&symbols)));
        }
        facts
    }

    /// The size of the minimal DFA, tags and the dead state aside, by splitting blocks until none
    /// splits. `None` past `max_subsets`.
    pub fn minimal_states(&self, max_subsets: usize) -> Option<usize> {
        let mut subsets = vec![0];
        subsets.extend((self.start & self.live != 0).then_some(self.start & self.live));
        let mut table: Vec<Vec<usize>> = Vec::new();
        while let Some(&subset) = subsets.get(table.len()) {
            let row = (0..self.alphabet.class_count()).map(|class| {
                let next = self.step(subset, class);
                subsets.iter().position(|&seen| seen == next).unwrap_or_else(|| {
                    subsets.push(next);
                    subsets.len() - 1
                })
            });
            table.push(row.collect());
            if subsets.len() > max_subsets {
                return None;
            }
        }

        let mut blocks: Vec<usize> =
            (subsets.iter()).map(|&subset| self.is_accepting(subset).into()).collect();
        let mut block_count = 0;
        loop {
            let mut numbers = HashMap::new();
            let split = table.iter().zip(&blocks).map(|(row, &block)| {
                let successors: Vec<usize> = row.iter().map(|&next| blocks[next]).collect();
                let fresh = numbers.len();
                *numbers.entry((block, successors)).or_insert(fresh)
            });
            blocks = split.collect();
            if numbers.len() == block_count {
                return Some(block_count - 1);
            }
            block_count = numbers.len();
        }
    }
}
