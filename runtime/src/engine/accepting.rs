//! Whether an automaton accepts an input, and how much of it. This picks between the kernels of
//! [`accept`](super::accept) and single steps, and stands apart because an automaton names its kernel.

use super::accept::Kernel;
use super::automaton::Automaton;
use super::walk::{Position, Visit, Walk};
use crate::data::alphabet::Reads;
use crate::data::context::ContextTable;
use crate::data::state_id::StateId;
use crate::data::table::LONGEST_CHARACTER;

/// The units that a kernel runs at once while looking for where an input goes wrong.
const LEAP: usize = 1024;
/// The units that are walked before any leap, since most input that goes wrong does so at once.
const FIRST_STEPS: usize = 128;
/// A walk that stops after this many of them may only lack the rest of a character.
const SURELY_DEAD: usize = FIRST_STEPS - LONGEST_CHARACTER;

/// The state after `input`, by the fastest means.
#[inline(always)]
pub(crate) fn run<X: Automaton<__Alphabet: Reads<Unit>>, Unit>(
    mut state: StateId,
    input: &[Unit],
) -> StateId {
    if let Some(bytes) = X::__Alphabet::as_bytes(input) {
        return StateId(X::__KERNEL.run(X::__TABLE, state.0, bytes));
    }
    for offset in 0..input.len() {
        (state, _) = X::__ALPHABET.advance(X::__TABLE, state, input, offset);
        if state.is_dead() {
            break;
        }
    }
    state
}

/// Whether the whole of `input` is accepted.
#[inline(always)]
pub(crate) fn accepts<X: Automaton<__Alphabet: Reads<Unit>>, Unit>(input: &[Unit]) -> bool {
    match X::__Alphabet::as_bytes(input) {
        Some(bytes) => {
            X::__TABLE.admits_length(bytes.len()) && X::__KERNEL.accepts(X::__TABLE, bytes)
        }
        None => run_whole::<X, Unit>(input).is_accepting(X::__TABLE),
    }
}

/// A state that accepts `input`, with the same tag, exactly if the state after it does. It may be
/// dead sooner than that one, for instance because of the length alone.
#[inline(always)]
pub(crate) fn run_whole<X: Automaton<__Alphabet: Reads<Unit>>, Unit>(input: &[Unit]) -> StateId {
    match X::__Alphabet::as_bytes(input) {
        _ if !X::__TABLE.admits_length(input.len()) => StateId::DEAD,
        Some(bytes) => StateId(X::__KERNEL.run_whole(X::__TABLE, bytes)),
        None => run::<X, Unit>(StateId::start(X::__TABLE), input),
    }
}

/// Walks from `from` as far as `end`, and keeps the positions whose state is `wanted`.
#[inline(always)]
fn walk<X: Automaton<__Alphabet: Reads<Unit>>, Unit>(
    input: &[Unit],
    from: Position,
    end: usize,
    wanted: impl Fn(StateId) -> bool,
) -> Walk {
    let input = input.get(..end).unwrap_or(input);
    Walk::at(from).run(&X::__ALPHABET, X::__TABLE, input, |here| Visit::keep_if(wanted(here.state)))
}

/// A live position at most one leap before the input ends or goes wrong.
fn approach_end<X: Automaton<__Alphabet: Reads<Unit>>, Unit>(input: &[Unit]) -> Position {
    let mut position = Position { offset: 0, state: StateId::start(X::__TABLE) };
    loop {
        let end = X::__ALPHABET.round_up(input, position.offset + LEAP);
        let Some(leap) = input.get(position.offset..end) else { return position };
        let next = Position { offset: end, state: run::<X, Unit>(position.state, leap) };
        if next.state.is_dead() || next.state.is_inside_symbol(X::__TABLE) {
            return position;
        }
        position = next;
    }
}

/// The last position from which some continuation is accepted, or the start if there is none.
pub(crate) fn last_live_position<X: Automaton<__Alphabet: Reads<Unit>>, Unit>(
    input: &[Unit],
) -> Position {
    let last_live = |from: Position, end: usize| {
        walk::<X, Unit>(input, from, end, |state| !state.is_inside_symbol(X::__TABLE))
    };
    let first = last_live(Position { offset: 0, state: StateId::start(X::__TABLE) }, FIRST_STEPS);
    if first.here.offset <= SURELY_DEAD {
        return first.kept;
    }
    last_live(approach_end::<X, Unit>(input), input.len()).kept
}

/// The length of the longest accepted prefix of `input`.
#[inline]
pub(crate) fn longest_prefix<X: Automaton<__Alphabet: Reads<Unit>>, Unit>(
    input: &[Unit],
) -> Option<usize> {
    let accepts = |state: StateId| state.is_accepting(X::__TABLE);
    let last_accepted = |from: Position, end: usize| walk::<X, Unit>(input, from, end, accepts);
    let length = |walk: Walk| accepts(walk.kept.state).then_some(walk.kept.offset);
    let start = Position { offset: 0, state: StateId::start(X::__TABLE) };
    // Most prefixes are short. A long one usually ends close to where the input goes wrong.
    let first = last_accepted(start, FIRST_STEPS);
    if first.here.offset <= SURELY_DEAD {
        return length(first);
    }
    let near = approach_end::<X, Unit>(input);
    length(last_accepted(near, input.len())).or_else(|| length(last_accepted(start, near.offset)))
}

/// Likewise, where the symbol after a prefix has a say.
#[inline]
pub(crate) fn longest_prefix_in_context<A: Reads<Unit>, Unit>(
    alphabet: &A,
    context: &ContextTable,
    input: &[Unit],
) -> Option<usize> {
    let accepts = |end: Position| context.verdict(alphabet, end.state, input, end.offset) != 0;
    let start = Position { offset: 0, state: context.start(alphabet, input, 0) };
    let Walk { kept, .. } =
        Walk::at(start).run(alphabet, context.table, input, |here| Visit::keep_if(accepts(*here)));
    (kept.offset > 0 || accepts(start)).then_some(kept.offset)
}
