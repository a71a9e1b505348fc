//! Recognising one long input on all cores.
//!
//! A part of the input does not know the state that it starts in, so it is run from all of them.
//! That is cheap: a shuffle kernel carries every state at once, and in other automata nearly all
//! states die or merge within a few bytes.

extern crate alloc;

use alloc::vec::Vec;
use core::sync::atomic::{AtomicBool, Ordering};

use rayon::prelude::*;

use crate::data::table::{DEAD, Table};
use crate::engine::kernel::Kernel;

/// Under this many bytes a part is not worth waking a thread for.
const SMALLEST_PART: usize = 128 << 10;
/// The bytes that a part runs between looks at whether the answer is already known.
const PIECE: usize = 512 << 10;
/// The bytes that are run before any thread is woken, since bad input tends to die early.
const HEAD: usize = 16 << 10;
/// With several parts each, a thread that starts late or runs slowly does not hold up the rest.
const PARTS_PER_THREAD: usize = 8;
/// A part begins by trying every state, which takes little of its time if it has this many bytes
/// for each.
const BYTES_PER_STATE: usize = 4 << 10;
/// The bytes at the head of a part in which states may merge.
const MERGING: usize = 1 << 10;

/// What a part of the input does to each state that may reach it.
enum Effect {
    /// The state after the part, for each state before it.
    Everywhere([u8; 16]),
    /// Pairs of the state after `MERGING` bytes and the state after the part.
    Survivors(Vec<(u32, u32)>),
}

pub(crate) fn run(table: &Table, kernel: &impl Kernel, input: &[u8]) -> u32 {
    let (head, rest) = input.split_at(input.len().min(HEAD));
    let entry = kernel.run(table, table.start(), head);
    if entry == DEAD || rest.len() < 2 * SMALLEST_PART {
        return kernel.run(table, entry, rest);
    }

    let threads = rayon::current_num_threads();
    let affordable = rest.len() / BYTES_PER_STATE / (table.state_count as usize).max(1);
    let parts = split(rest, threads * affordable.div_ceil(threads).clamp(1, PARTS_PER_THREAD));
    let rejected = AtomicBool::new(false);
    let run_from = |state: u32, part: &[u8]| {
        part.chunks(PIECE).fold(state, |state, piece| match rejected.load(Ordering::Relaxed) {
            true => DEAD,
            false => kernel.run(table, state, piece),
        })
    };
    let effect_of = |(index, part): (usize, &&[u8])| {
        let (head, tail) = part.split_at(part.len().min(MERGING));
        // A later part begins between characters, or else the input is invalid and dies there.
        let alive = match index {
            0 => survivors(table, [entry].into(), head),
            _ => survivors(table, (1..=table.state_count).collect(), head),
        };
        // A state that no text can leave, as after a search has found its word, is skipped over.
        let is_costly = |&&state: &&u32| (0..0x80).any(|byte| table.next(state, byte) != state);
        let passes =
            alive.as_ref().map_or(usize::MAX, |alive| alive.iter().filter(is_costly).count());
        if passes > 1
            && let Some(states) = kernel.run_from_all(table, part)
        {
            return Some(Effect::Everywhere(states));
        }
        // With as many passes as threads, waiting for the true state is no slower.
        let alive = alive.filter(|_| passes < threads.max(2))?;
        let ends: Vec<(u32, u32)> =
            alive.iter().map(|&state| (state, run_from(state, tail))).collect();
        if ends.iter().all(|&(_, end)| end == DEAD) {
            rejected.store(true, Ordering::Relaxed);
        }
        Some(Effect::Survivors(ends))
    };
    let effects: Vec<Option<Effect>> =
        parts.par_iter().with_max_len(1).enumerate().map(effect_of).collect();
    if rejected.load(Ordering::Relaxed) {
        return DEAD;
    }

    parts.iter().zip(effects).fold(entry, |state, (part, effect)| match effect {
        Some(Effect::Everywhere(states)) => {
            states.get(state as usize).map_or(DEAD, |&end| end.into())
        }
        Some(Effect::Survivors(ends)) => {
            let merged = table.run(state, &part[..part.len().min(MERGING)]);
            ends.iter().find(|&&(from, _)| from == merged).map_or(DEAD, |&(_, end)| end)
        }
        None => kernel.run(table, state, part),
    })
}

fn is_continuation(byte: &u8) -> bool {
    byte & 0xC0 == 0x80
}

/// Cuts `input` into at most `count` parts, between characters if it is valid UTF-8.
fn split(mut input: &[u8], count: usize) -> Vec<&[u8]> {
    let size = input.len().div_ceil(count).max(SMALLEST_PART);
    let mut parts = Vec::new();
    while !input.is_empty() {
        let spill =
            input.iter().skip(size).take(3).take_while(|byte| is_continuation(byte)).count();
        let part;
        (part, input) = input.split_at(input.len().min(size + spill));
        parts.push(part);
    }
    parts
}

/// The distinct live states that `states` come to after `input`; `None` if they merge too slowly.
fn survivors(table: &Table, mut states: Vec<u32>, mut input: &[u8]) -> Option<Vec<u32>> {
    let mut steps_left = SMALLEST_PART + 32 * states.len();
    while !input.is_empty() {
        // Most merging happens in the first few bytes, while there are many states to step.
        let piece;
        (piece, input) = input.split_at(input.len().min(if states.len() > 16 { 2 } else { 64 }));
        steps_left = steps_left.checked_sub(states.len() * piece.len())?;
        for state in &mut states {
            *state = table.run(*state, piece);
        }
        states.retain(|&state| state != DEAD);
        states.sort_unstable();
        states.dedup();
    }
    Some(states)
}
