//! A small NFA over bytes that passes every match of a search, and some other text too.
//!
//! Filters and reverse DFAs only save work, so they may err on one side. They are all derived from
//! this over-approximation, which is far simpler than the DFA. It ends where the DFA first accepts.
//! It merges the start states. And for the characters of each length in a class, it keeps only which
//! bytes can come first, second and so on, where the true tries for `\w` have hundreds of nodes.
//!
//! A state that accepts only before some neighbours gets an edge to the goal that reads the first
//! byte of one. So `"ab" ahead(' ')` becomes the three bytes `ab `.

use automata::ids::{DfaState, Id, NfaState};
use automata::lists::distinct;
use automata::{BOUNDARY, ContextDfa, Dfa, Edge, Graph, Interner, SymbolSet, sort};

use crate::table::{ByteSet, ENCODINGS};

/// The node that a match reaches, and the one that it starts from. No edge leads to the root.
pub const GOAL: NfaState = NfaState(0);
pub const ROOT: NfaState = NfaState(1);

pub type ByteGraph = Graph<NfaState, ByteSet>;

/// For each kind of character, the bytes that can stand at each offset.
type Spelling = [[ByteSet; 4]; TAILS.len()];

/// The bytes after the first in each kind: one kind for each length of encoding, and [`KANA_BLOCK`].
const TAILS: [usize; 5] = [0, 1, 2, 3, 2];
/// Half of a Japanese text is kana, whose lead byte a few members of `\s` and `\p{Han}` share. In a
/// class without kana those are spelt apart, or the class would seem to hold every kana too.
const KANA_BLOCK: (u8, u8, u32, u32) = (0xE0, 0xEF, 0x3000, 0x3FFF);

/// The automaton that finds the match at a position, with or without context.
#[derive(Clone, Copy)]
pub struct Spans<'a> {
    pub dfa: &'a Dfa,
    pub context: Option<&'a ContextDfa>,
    pub is_utf8: bool,
}

impl Spans<'_> {
    pub fn starts(&self) -> Vec<DfaState> {
        match self.context {
            Some(context) => distinct(context.starts.iter().copied().flatten().collect()),
            None => self.dfa.states().take(1).collect(),
        }
    }

    /// Whether `state` accepts before some neighbour.
    pub fn may_accept(&self, state: DfaState) -> bool {
        self.dfa.verdicts[state].accepts()
    }

    pub fn always_accepts(&self, state: DfaState) -> bool {
        let row = self.dfa.verdicts[state];
        row.accepts() && self.context.is_none_or(|it| it.rows[row].iter().all(|it| it.accepts()))
    }

    /// The bytes that can be next to a match, where its neighbour is one of `symbols`.
    pub fn nearest_bytes(&self, symbols: &SymbolSet) -> ByteSet {
        let ranges = symbols.ranges();
        let beyond_ascii = ranges.get(ranges.partition_point(|range| range.1 < 0x80));
        let has_others = self.is_utf8 && beyond_ascii.is_some_and(|range| range.0 < BOUNDARY);
        let plain = self.plain_bytes(symbols);
        if has_others { plain.union(ByteSet::NON_ASCII) } else { plain }
    }

    /// Those of `symbols` that are one byte each.
    fn plain_bytes(&self, symbols: &SymbolSet) -> ByteSet {
        let last_plain = if self.is_utf8 { 0x7F } else { 0xFF };
        let mut bytes = ByteSet::EMPTY;
        for &(first, last) in symbols.ranges().iter().take_while(|range| range.0 <= last_plain) {
            bytes.insert_all(ByteSet::range(first as u8, last.min(last_plain) as u8));
        }
        bytes
    }

    fn spelling(&self, class: &SymbolSet) -> Spelling {
        let mut spelling = Spelling::default();
        spelling[0][0] = self.plain_bytes(class);
        let apart = (!class.contains('の'.into())).then_some(KANA_BLOCK);
        let kinds = (1..).zip(ENCODINGS.into_iter().chain(apart)).filter(|_| self.is_utf8);
        for (kind, (lead, _, lowest, highest)) in kinds {
            let tail = TAILS[kind];
            // The values of the six bits at each offset.
            let mut digits = [0_u64; 4];
            let ranges = class.ranges();
            let mut rest = &ranges[ranges.partition_point(|range| range.1 < lowest)..];
            while let [(first, last), later @ ..] = rest
                && *first <= highest
            {
                let first = if *first > lowest { *first } else { lowest };
                let last = if *last < highest { *last } else { highest };
                let mut offset = 0;
                while offset <= tail {
                    let shift = 6 * (tail - offset);
                    let (digit, spread) =
                        ((first >> shift) % 64, (last >> shift) - (first >> shift));
                    let values =
                        if spread < 63 { (2_u128 << spread) - 1 } else { u64::MAX as u128 };
                    digits[offset] |= (values << digit | values << digit >> 64) as u64;
                    offset += 1;
                }
                rest = later;
            }
            for offset in (0..=tail).filter(|_| digits[0] != 0) {
                let marker = if offset == 0 { lead } else { 0x80 };
                let beyond_ascii = u128::from(digits[offset]) << (marker - 0x80);
                spelling[kind][offset] = ByteSet::from_bits([0, beyond_ascii]);
            }
        }
        spelling[2][0] = spelling[2][0].without(spelling[4][0]);
        spelling
    }
}

fn kinds_in(spelling: &Spelling) -> impl Iterator<Item = usize> {
    (0..TAILS.len()).filter(|&kind| !spelling[kind][0].is_empty())
}

pub struct Approximation {
    pub graph: ByteGraph,
    /// Whether an edge to the goal may read a neighbour, and whether the input may end instead.
    pub reads_neighbour: bool,
    pub accepts_at_end: bool,
    /// The lead bytes of the steps that only a character beyond ASCII can take.
    pub sought_leads: ByteSet,
    /// The states of the DFA that it has.
    pub states: usize,
}

impl Approximation {
    /// Takes the nearest `max_states` states, and the rest for the goal. No start may always accept.
    pub fn new(spans: &Spans<'_>, max_states: usize) -> Self {
        let mut builder = Builder {
            spans,
            spellings: spans.dfa.classes.iter().map(|class| spans.spelling(class)).collect(),
            neighbours: vec![None; spans.context.map_or(0, |context| context.rows.len())],
            edges: Vec::new(),
            nodes: 2,
            node_of: vec![None; spans.dfa.len()],
            queue: Vec::new(),
            max_states,
            tails: Interner::new(),
            tail_nodes: Vec::new(),
            result: Self {
                graph: Graph::empty(),
                reads_neighbour: false,
                accepts_at_end: false,
                sought_leads: ByteSet::EMPTY,
                states: 0,
            },
        };
        spans.starts().into_iter().for_each(|start| builder.add_row(ROOT, start));
        let mut done = 0;
        while let Some(&(node, state)) = builder.queue.get(done) {
            builder.add_row(node, state);
            done += 1;
        }
        Self { graph: Graph::new(builder.nodes, &builder.edges), states: done, ..builder.result }
    }

    /// The part of the graph that reads ASCII, unless that is all of it or leads nowhere.
    pub fn ascii_graph(&self) -> Option<ByteGraph> {
        if self.graph.edges.iter().all(|edge| edge.label.is_ascii()) {
            return None;
        }
        // An edge to the goal stays even with no bytes, so that the bytes before it are not lost.
        let edges =
            self.graph.edges.iter().filter(|it| it.to == GOAL || !it.label.ascii().is_empty());
        let edges: Vec<_> = edges.map(|&edge| Edge { label: edge.label.ascii(), ..edge }).collect();
        let graph = Graph::new(self.graph.len(), &edges);
        let mut is_root = vec![false; graph.len()];
        is_root[ROOT] = true;
        graph.reachable_from(&is_root)[GOAL].then_some(graph)
    }

    /// The nodes that every path from the root to the goal goes through, in order, with the goal
    /// last. Each comes with the count of the nodes that a path can meet before it, which are the
    /// first of the list that is also given.
    pub fn cuts(&self) -> (Vec<(NfaState, usize)>, Vec<NfaState>) {
        let path = self.shortest_path();
        let mut place = vec![None; self.graph.len()];
        (0..).zip(&path).for_each(|(index, &node)| place[node] = Some(index));
        // A node of one path is on all if nothing before it leads to a later node of that path.
        let (mut cuts, mut met, mut is_met) = (Vec::new(), Vec::new(), vec![false; place.len()]);
        let (mut furthest, mut explored) = (0, 0);
        for (index, &node) in path.iter().enumerate() {
            if index == furthest && node != ROOT {
                cuts.push((node, met.len()));
            }
            met.push(node);
            while let Some(&from) = met.get(explored) {
                for edge in self.graph.row(from) {
                    match place[edge.to] {
                        Some(index) => furthest = furthest.max(index),
                        None if std::mem::replace(&mut is_met[edge.to], true) => {}
                        None => met.push(edge.to),
                    }
                }
                explored += 1;
            }
        }
        (cuts, met)
    }

    fn shortest_path(&self) -> Vec<NfaState> {
        let mut parents = vec![None; self.graph.len()];
        let (mut queue, mut done) = (vec![ROOT], 0);
        while let (Some(&from), None) = (queue.get(done), parents[GOAL]) {
            for edge in self.graph.row(from) {
                if parents[edge.to].is_none() {
                    parents[edge.to] = Some(from);
                    queue.push(edge.to);
                }
            }
            done += 1;
        }
        let mut path: Vec<_> = std::iter::successors(Some(GOAL), |&node| parents[node]).collect();
        path.reverse();
        path
    }
}

struct Builder<'a> {
    spans: &'a Spans<'a>,
    spellings: Vec<Spelling>,
    /// For each row of verdicts, the first bytes of the neighbours that it accepts.
    neighbours: Vec<Option<ByteSet>>,
    edges: Vec<Edge<NfaState, ByteSet>>,
    nodes: usize,
    node_of: Vec<Option<NfaState>>,
    queue: Vec<(NfaState, DfaState)>,
    max_states: usize,
    /// The nodes inside characters, by their one edge.
    tails: Interner,
    tail_nodes: Vec<NfaState>,
    result: Approximation,
}

impl Builder<'_> {
    fn add_row(&mut self, from: NfaState, state: DfaState) {
        if let (true, Some(context)) = (self.spans.may_accept(state), self.spans.context) {
            let row = self.spans.dfa.verdicts[state];
            let label = *self.neighbours[row].get_or_insert_with(|| {
                let mut bytes = ByteSet::EMPTY;
                let classes = context.neighbours.iter().zip(&context.rows[row]);
                for (class, _) in classes.filter(|(_, verdict)| verdict.accepts()) {
                    self.result.accepts_at_end |= class.contains(BOUNDARY);
                    bytes.insert_all(self.spans.nearest_bytes(class));
                }
                bytes
            });
            self.result.reads_neighbour = true;
            self.edges.push(Edge { from, label, to: GOAL });
        }
        let row = self.spans.dfa.graph.row(state).iter();
        let mut steps: Vec<_> = row.map(|edge| (self.node(edge.to), edge.label)).collect();
        sort::by_key(&mut steps, |&(target, _)| target);
        let mut by_target: Vec<(NfaState, Spelling)> = Vec::new();
        for (target, class) in steps {
            let spelling = &self.spellings[class];
            let Some((_, joined)) = by_target.last_mut().filter(|last| last.0 == target) else {
                by_target.push((target, *spelling));
                continue;
            };
            for kind in kinds_in(spelling) {
                for offset in 0..=TAILS[kind] {
                    joined[kind][offset].insert_all(spelling[kind][offset]);
                }
            }
        }
        // Bytes that are the alphabet's own symbols count too: they are most likely UTF-8.
        let is_sought = by_target.iter().all(|(_, spelling)| spelling[0][0].ascii().is_empty());
        for (target, mut spelling) in by_target {
            // If another class has brought the kana, nothing is gained by the rest standing apart.
            if spelling[4][0].is_subset(spelling[2][0]) {
                let apart = std::mem::take(&mut spelling[4]);
                spelling[2].iter_mut().zip(apart).for_each(|(bytes, more)| bytes.insert_all(more));
            }
            for kind in kinds_in(&spelling) {
                if is_sought {
                    self.result.sought_leads.insert_all(spelling[kind][0]);
                }
                let tails = spelling[kind][1..=TAILS[kind]].iter();
                let to = tails.rfold(target, |to, &bytes| self.tail(bytes, to));
                self.edges.push(Edge { from, label: spelling[kind][0], to });
            }
        }
    }

    fn node(&mut self, state: DfaState) -> NfaState {
        if let Some(node) = self.node_of[state] {
            return node;
        }
        let mut node = GOAL;
        if !self.spans.always_accepts(state) && self.queue.len() < self.max_states {
            node = NfaState::new(self.nodes);
            self.nodes += 1;
            self.queue.push((node, state));
        }
        *self.node_of[state].insert(node)
    }

    fn tail(&mut self, label: ByteSet, to: NfaState) -> NfaState {
        let number = self.tails.intern(&[&label.key()[..], &[to.0]].concat()).index();
        if number == self.tail_nodes.len() {
            self.tail_nodes.push(NfaState::new(self.nodes));
            self.edges.push(Edge { from: self.tail_nodes[number], label, to });
            self.nodes += 1;
        }
        self.tail_nodes[number]
    }
}
