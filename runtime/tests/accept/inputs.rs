//! Seeded inputs that keep an automaton alive for as long as it can live.

use std::collections::HashMap;

use const_nfa::__private::Table;

pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }

    pub fn bytes(&mut self, len: usize) -> Vec<u8> {
        (0..len).map(|_| self.below(256) as u8).collect()
    }
}

/// A random walk of `len` bytes. It picks a target at random once in `calm` times, so a large
/// `calm` gives the long runs that skipping needs and that mislead a guess.
pub fn walk(table: &Table, random: &mut Random, len: usize, calm: usize) -> Vec<u8> {
    let mut choices = HashMap::new();
    let mut state = table.start();
    let mut input = Vec::new();
    while input.len() < len {
        let by_target = choices.entry(state).or_insert_with(|| {
            let mut live: Vec<u8> =
                (0..=255).filter(|&byte| !table.is_doomed(table.next(state, byte))).collect();
            live.sort_by_key(|&byte| table.next(state, byte));
            let groups = live.chunk_by(|&a, &b| table.next(state, a) == table.next(state, b));
            let mut groups: Vec<Vec<u8>> = groups.map(<[u8]>::to_vec).collect();
            groups.sort_by_key(|bytes| std::cmp::Reverse(bytes.len()));
            groups
        });
        if by_target.is_empty() {
            input.extend(random.bytes(len - input.len()));
            break;
        }
        let bytes =
            &by_target[if random.below(calm) == 0 { random.below(by_target.len()) } else { 0 }];
        input.push(bytes[random.below(bytes.len())]);
        state = table.next(state, input[input.len() - 1]);
    }
    input
}
