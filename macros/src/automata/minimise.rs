//! Hopcroft's minimisation for partial DFAs, in O(m log n) for m edges and n states.

use super::{Dfa, Edge, Graph, Interner, SymbolSet};
use crate::limits::{Budget, Limited};

/// The minimal DFA with the verdicts of `dfa`, and with the fewest classes.
pub fn minimise(dfa: &Dfa, budget: &mut Budget) -> Limited<Dfa> {
    budget.spend(dfa.graph.edges.len() + 2 * dfa.len(), 50)?;
    let backward = dfa.graph.reversed();
    // A state that cannot accept must count as a missing edge, or equal states would stay apart.
    let live = backward.reachable_from(&dfa.accepting());
    if live.first() != Some(&true) {
        return Ok(Dfa::empty());
    }

    let mut blocks = Blocks::new(&live);
    let mut groups = vec![Vec::new(); dfa.verdicts.iter().max().map_or(0, |&max| max as usize + 1)];
    for &state in &blocks.states {
        groups[dfa.verdicts[state as usize] as usize].push(state);
    }
    groups.iter().for_each(|group| blocks.split_off(group));

    // With edges missing, every first block must split the others. After that a new block, being
    // the smaller half, is enough. So each block is taken once, in the order made.
    let sources = &mut vec![Vec::new(); dfa.classes.len()];
    let mut labels = Vec::new();
    let mut splitter = 0;
    while splitter < blocks.spans.len() {
        let Span { start, end, .. } = blocks.spans[splitter];
        for &state in &blocks.states[start..end] {
            let mut edges = backward.row(state);
            budget.spend(edges.len() + 1, 10)?;
            while let [edge, rest @ ..] = edges {
                if sources[edge.label as usize].is_empty() {
                    labels.push(edge.label);
                }
                sources[edge.label as usize].push(edge.to);
                edges = rest;
            }
        }
        while let Some(label) = labels.pop() {
            blocks.split_off(&sources[label as usize]);
            sources[label as usize].clear();
        }
        splitter += 1;
    }
    Ok(merge_classes(quotient(dfa, &live, &blocks)))
}

#[derive(Clone, Copy)]
struct Span {
    start: usize,
    /// The block's marked states are `start..marked`.
    marked: usize,
    end: usize,
}

/// A partition of the live states that can be refined in time linear in the states moved.
struct Blocks {
    /// Each block's states lie together.
    states: Box<[u32]>,
    place_of: Box<[usize]>,
    block_of: Box<[usize]>,
    spans: Vec<Span>,
    touched: Vec<usize>,
}

impl Blocks {
    fn new(live: &[bool]) -> Self {
        let states: Box<[u32]> =
            (0..live.len() as u32).filter(|&state| live[state as usize]).collect();
        let mut place_of: Box<[usize]> = vec![0; live.len()].into();
        for (place, &state) in states.iter().enumerate() {
            place_of[state as usize] = place;
        }
        let spans = vec![Span { start: 0, marked: 0, end: states.len() }];
        Self { states, place_of, block_of: vec![0; live.len()].into(), spans, touched: Vec::new() }
    }

    /// Parts the states of `chosen`, which has no repeats, from the others of their blocks.
    fn split_off(&mut self, mut chosen: &[u32]) {
        let spans: &mut [Span] = &mut self.spans;
        while let [state, rest @ ..] = chosen {
            let (block, place) = (self.block_of[*state as usize], self.place_of[*state as usize]);
            let front = spans[block].marked;
            if front == spans[block].start {
                self.touched.push(block);
            }
            let displaced = self.states[front];
            (self.states[front], self.states[place]) = (*state, displaced);
            (self.place_of[displaced as usize], self.place_of[*state as usize]) = (place, front);
            spans[block].marked += 1;
            chosen = rest;
        }

        while let Some(block) = self.touched.pop() {
            let span = &mut self.spans[block];
            let Span { start, marked, end } = *span;
            let front = Span { start, marked: start, end: marked };
            let back = Span { start: marked, marked, end };
            let smaller: Span;
            (smaller, *span) =
                if marked - start <= end - marked { (front, back) } else { (back, front) };
            if smaller.start < smaller.end {
                for place in smaller.start..smaller.end {
                    self.block_of[self.states[place] as usize] = self.spans.len();
                }
                self.spans.push(smaller);
            }
        }
    }
}

/// The DFA whose states are the blocks, numbered breadth-first.
fn quotient(dfa: &Dfa, live: &[bool], blocks: &Blocks) -> Dfa {
    const UNSEEN: u32 = u32::MAX;
    let number_of = &mut vec![UNSEEN; blocks.spans.len()];
    number_of[blocks.block_of[0]] = 0;
    let mut representatives: Vec<u32> = vec![0];
    let mut graph = Graph { rows: vec![0], edges: Vec::new() };
    while let Some(&state) = representatives.get(graph.len()) {
        let from = graph.len() as u32;
        for edge in dfa.graph.row(state) {
            if live[edge.to as usize] {
                let to = &mut number_of[blocks.block_of[edge.to as usize]];
                if *to == UNSEEN {
                    *to = representatives.len() as u32;
                    representatives.push(edge.to);
                }
                graph.edges.push(Edge { from, label: edge.label, to: *to });
            }
        }
        graph.rows.push(graph.edges.len());
    }
    let verdicts: Vec<u32> =
        representatives.iter().map(|&state| dfa.verdicts[state as usize]).collect();
    Dfa { classes: dfa.classes.clone(), graph, verdicts }
}

/// Joins the classes that every state treats alike, and drops those that no state lives on.
fn merge_classes(dfa: Dfa) -> Dfa {
    let columns = &mut vec![Vec::new(); dfa.classes.len()];
    for edge in &dfa.graph.edges {
        columns[edge.label as usize].push(edge.from);
        columns[edge.label as usize].push(edge.to);
    }
    let mut distinct = Interner::new();
    let mut merged = Vec::new();
    // Only the first class of each group keeps its edges.
    let mut new_label = vec![None; columns.len()];
    for (class, column) in columns.iter().enumerate().filter(|(_, column)| !column.is_empty()) {
        let group = distinct.intern(column);
        if group as usize == merged.len() {
            merged.push(Vec::new());
            new_label[class] = Some(group);
        }
        merged[group as usize].push(&dfa.classes[class]);
    }
    if merged.len() == dfa.classes.len() {
        return dfa;
    }
    let edges: Vec<Edge> = dfa
        .graph
        .edges
        .iter()
        .filter_map(|edge| Some(Edge { label: new_label[edge.label as usize]?, ..*edge }))
        .collect();
    Dfa {
        classes: merged.into_iter().map(SymbolSet::union).collect(),
        graph: Graph::new(dfa.len(), &edges),
        verdicts: dfa.verdicts,
    }
}

#[cfg(test)]
mod tests;
