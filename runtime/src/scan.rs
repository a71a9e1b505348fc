//! Runs over input that more than one method needs.

use crate::alphabet::Reads;
use crate::automaton::Automaton;
use crate::kernel::Kernel;
use crate::table::DEAD;

/// The units that a kernel runs at once while looking for where an input goes wrong.
const LEAP: usize = 1024;
/// The units that are walked before any leap, since most input that goes wrong does so at once.
const FIRST_STEPS: usize = 128;

/// A place between two symbols of an input, and the state there.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub(crate) offset: usize,
    pub(crate) state: u32,
}

/// The state after `input`, by the fastest means.
#[inline(always)]
pub(crate) fn run<X: Automaton<__Alphabet: Reads<Unit>>, Unit>(
    mut state: u32,
    input: &[Unit],
) -> u32 {
    if let Some(bytes) = X::__Alphabet::as_bytes(input) {
        return X::__KERNEL.run(X::__TABLE, state, bytes);
    }
    for unit in input {
        state = X::__ALPHABET.next(X::__TABLE, state, unit);
        if state == DEAD {
            break;
        }
    }
    state
}

/// A state with the verdict on the whole of `input`.
#[inline(always)]
pub(crate) fn judge<X: Automaton<__Alphabet: Reads<Unit>>, Unit>(input: &[Unit]) -> u32 {
    match X::__Alphabet::as_bytes(input) {
        _ if !X::__TABLE.admits_length(input.len()) => DEAD,
        Some(bytes) => X::__KERNEL.judge(X::__TABLE, bytes),
        None => run::<X, Unit>(X::__TABLE.start(), input),
    }
}

/// Walks from `from` to the end of `input` or of the live states. Gives the last place passed
/// whose state is `wanted`, and the state at the end.
#[inline(always)]
fn walk<X: Automaton<__Alphabet: Reads<Unit>>, Unit>(
    from: Place,
    input: &[Unit],
    wanted: impl Fn(u32) -> bool,
) -> (Option<Place>, u32) {
    let mut found = wanted(from.state).then_some(from);
    let mut here = from;
    for unit in input.get(from.offset..).unwrap_or_default() {
        here.state = X::__ALPHABET.next(X::__TABLE, here.state, unit);
        here.offset += 1;
        if here.state == DEAD {
            break;
        }
        if wanted(here.state) {
            found = Some(here);
        }
    }
    (found, here.state)
}

/// A live place at most one leap before the input ends or goes wrong.
fn approach_end<X: Automaton<__Alphabet: Reads<Unit>>, Unit>(input: &[Unit]) -> Place {
    let mut place = Place { offset: 0, state: X::__TABLE.start() };
    while let Some(leap) = input.get(place.offset..).and_then(|rest| rest.get(..LEAP)) {
        let mut next =
            Place { offset: place.offset + LEAP, state: run::<X, Unit>(place.state, leap) };
        while X::__TABLE.is_inside_symbol(next.state) {
            let Some(unit) = input.get(next.offset) else { return place };
            next.state = X::__ALPHABET.next(X::__TABLE, next.state, unit);
            next.offset += 1;
        }
        if next.state == DEAD {
            break;
        }
        place = next;
    }
    place
}

/// The last place from which some continuation is accepted, or the start if there is none.
pub(crate) fn last_live_place<X: Automaton<__Alphabet: Reads<Unit>>, Unit>(
    input: &[Unit],
) -> Place {
    let last_live = |from: Place, end: usize| -> (Place, u32) {
        let is_between_symbols = |state: u32| -> bool { !X::__TABLE.is_inside_symbol(state) };
        let (found, state) =
            walk::<X, Unit>(from, input.get(..end).unwrap_or(input), is_between_symbols);
        (found.unwrap_or(from), state)
    };
    match last_live(Place { offset: 0, state: X::__TABLE.start() }, FIRST_STEPS) {
        (_, state) if state != DEAD && input.len() > FIRST_STEPS => {
            last_live(approach_end::<X, Unit>(input), input.len()).0
        }
        (place, _) => place,
    }
}

#[inline]
pub(crate) fn longest_prefix<X: Automaton<__Alphabet: Reads<Unit>>, Unit>(
    input: &[Unit],
) -> Option<usize> {
    let last_accepted = |from: Place, end: usize| -> (Option<Place>, u32) {
        walk::<X, Unit>(from, input.get(..end).unwrap_or(input), |state| {
            X::__TABLE.is_accepting(state)
        })
    };
    let start = Place { offset: 0, state: X::__TABLE.start() };
    // Most prefixes are short. A long one usually ends close to where the input goes wrong.
    let (mut found, state) = last_accepted(start, FIRST_STEPS);
    if state != DEAD && input.len() > FIRST_STEPS {
        let near = approach_end::<X, Unit>(input);
        found = last_accepted(near, input.len()).0.or_else(|| last_accepted(start, near.offset).0);
    }
    found.map(|place| place.offset)
}
