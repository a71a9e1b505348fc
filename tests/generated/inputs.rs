//! Inputs chosen to get far into an automaton, and near misses of them.

use crate::batch::Query;
use crate::reference::{Reference, States};
use crate::support::all_words;
use crate::support::random::{INVALID_UTF8, Random};

/// Inputs of this many bytes are well past the point where kernels switch to their block loops.
pub const LONG: usize = 2048;

/// A random class of `favoured`, or failing that any class, that keeps a state of `goal` alive.
fn viable_class(
    reference: &Reference,
    random: &mut Random,
    states: States,
    favoured: u64,
    goal: States,
) -> Option<usize> {
    let count = reference.alphabet.class_count();
    let first = random.below(count);
    let classes = (first..count).chain(0..first);
    let favourites = classes.clone().filter(|class| favoured >> class & 1 == 1);
    favourites.chain(classes).find(|&class| reference.step(states, class) & goal != 0)
}

/// An input that stays alive for `len` bytes if any can, and then looks for an accepting state.
/// It keeps to a few classes for a stretch at a time, which gives both long runs and quick changes.
fn walk(reference: &Reference, random: &mut Random, len: usize) -> Vec<u8> {
    let (mut input, mut states, mut favoured) = (Vec::new(), reference.start, 0);
    while input.len() < len || (!reference.is_accepting(states) && input.len() < len + len / 8) {
        if input.is_empty() || random.one_in(150) {
            favoured = random.bits() & random.bits();
        }
        let far_to_go = input.len() + 4 < len && states & reference.endless != 0;
        let goal = if far_to_go { reference.endless } else { reference.live };
        let Some(class) = viable_class(reference, random, states, favoured, goal) else {
            break;
        };
        reference.alphabet.encode(class, random, &mut input);
        states = reference.step(states, class);
    }
    input
}

/// Walks one after another, as a lexer meets them.
fn walks(reference: &Reference, random: &mut Random, len: usize, max_piece: usize) -> Vec<u8> {
    let mut input = Vec::new();
    while input.len() < len {
        let piece = random.within(1..max_piece);
        input.extend(walk(reference, random, piece));
        if random.one_in(10) {
            input.extend(stray(reference, random));
        }
    }
    input
}

/// Any symbol at all, or invalid UTF-8.
fn stray(reference: &Reference, random: &mut Random) -> Vec<u8> {
    if random.one_in(3) {
        return random.pick(&INVALID_UTF8).to_vec();
    }
    let class = random.below(reference.alphabet.class_count());
    reference.alphabet.encode_all(&[class], random)
}

/// `input` itself, with a stray symbol put in, with invalid UTF-8 put in, and cut short.
fn with_near_misses(reference: &Reference, random: &mut Random, input: Vec<u8>) -> [Vec<u8>; 4] {
    let (stray, invalid) = (stray(reference, random), random.pick(&INVALID_UTF8));
    [
        random.splice(&input, &stray),
        random.splice(&input, invalid),
        input[..random.below(input.len() + 1)].to_vec(),
        input,
    ]
}

pub fn queries(reference: &Reference, random: &mut Random, tagged: bool) -> Vec<Query> {
    let alphabet = &reference.alphabet;
    let mut inputs: Vec<Vec<u8>> = (all_words(&alphabet.named, 2).iter())
        .map(|word| alphabet.encode_all(word, random))
        .collect();
    for lens in [1..4, 2..6, 3..8, 4..9, 8..20, 20..80, 80..600, LONG..3 * LONG] {
        let len = random.within(lens);
        let input = match tagged && len < LONG {
            true => walks(reference, random, len, 6),
            false => walk(reference, random, len),
        };
        // The naive lexer can be quadratic in the length of a walk, so it gets one long walk only.
        match tagged && len >= LONG {
            true => inputs.push(input[..input.len().min(LONG + len % 256)].to_vec()),
            false => inputs.extend(with_near_misses(reference, random, input)),
        }
    }
    if tagged {
        inputs.extend([8, 40, 300].map(|max_piece| walks(reference, random, 2 * LONG, max_piece)));
    }
    inputs.sort();
    inputs.dedup();
    let ask = |input: Vec<u8>| {
        let facts = reference.facts(&input, tagged);
        (input, facts)
    };
    inputs.into_iter().map(ask).collect()
}
