//! Finding one longest match, and staying linear when long candidates keep failing.
//!
//! With tokens `'a'` and `'a'* 'b'`, a run of `a` makes every scan read to the end in vain. So a
//! scan that failed is remembered, as the state that it was in, and is stepped along beside later
//! scans. One that comes to the same state at the same offset would fail too, and stops.
//!
//! Many failed states are slow to step, so they trail behind the scan and take no more steps than
//! it does. Remembering thus never costs much more than the rewinding that it replaces.

use crate::alphabet::Reads;
use crate::automaton::{Automaton, Room};
use crate::scan::Place;
use crate::table::DEAD;

#[derive(Clone)]
pub(super) struct Rewinder<R> {
    /// The first half holds states from which nothing after `offset` is accepted. A scan steps a
    /// copy of them in the second half.
    room: R,
    count: usize,
    offset: usize,
    /// The units read in vain since repeats were last dropped, which pay for dropping them again.
    wasted: usize,
}

impl<R: Room<u32>> Rewinder<R> {
    #[inline]
    pub(super) fn new() -> Self {
        Self { room: R::ZEROED, count: 0, offset: 0, wasted: 0 }
    }

    /// The end of the longest token at `start` that is not empty.
    #[inline]
    pub(super) fn longest_match<X: Automaton<__Alphabet: Reads<Unit>>, Unit>(
        &mut self,
        input: &[Unit],
        start: usize,
    ) -> Option<Place> {
        self.catch_up::<X, Unit>(input, start);
        let room = self.room.as_mut();
        let (kept, spare) = room.split_at_mut(room.len() / 2);
        let mut failed = &mut spare[..self.count.min(kept.len())];
        failed.copy_from_slice(&kept[..failed.len()]);

        let mut here = Place { offset: start, state: X::__TABLE.start() };
        let mut best = here;
        // Where `failed` has come to, with the state that this scan had there.
        let mut trailing = here;
        let mut steps_owed = 0;
        for unit in input.get(start..).unwrap_or_default() {
            here.state = X::__ALPHABET.next(X::__TABLE, here.state, unit);
            here.offset += 1;
            if here.state == DEAD {
                break;
            }
            if X::__TABLE.is_accepting(here.state) {
                best = here;
            }
            if failed.is_empty() {
                continue;
            }
            steps_owed += 1;
            if steps_owed >= failed.len()
                && let Some(unit) = input.get(trailing.offset)
            {
                steps_owed = 0;
                failed = step_all::<X, Unit>(failed, unit);
                trailing.state = X::__ALPHABET.next(X::__TABLE, trailing.state, unit);
                trailing.offset += 1;
                if failed.contains(&trailing.state) {
                    here = trailing;
                    break;
                }
            }
        }

        let wasted = here.offset.saturating_sub(best.offset);
        if !kept.is_empty() && wasted > X::__ACYCLIC_REWIND {
            self.wasted = self.wasted.saturating_add(wasted);
            self.remember::<X, Unit>(input, best);
        }
        (best.offset > start).then_some(best)
    }

    /// Steps the failed states on to `offset`.
    #[inline]
    fn catch_up<X: Automaton<__Alphabet: Reads<Unit>>, Unit>(
        &mut self,
        input: &[Unit],
        offset: usize,
    ) {
        let mut failed = self.room.as_mut().get_mut(..self.count).unwrap_or_default();
        for unit in input.get(self.offset..offset).unwrap_or_default() {
            if failed.is_empty() {
                break;
            }
            failed = step_all::<X, Unit>(failed, unit);
        }
        (self.count, self.offset) = (failed.len(), offset);
    }

    #[cold]
    fn remember<X: Automaton<__Alphabet: Reads<Unit>>, Unit>(
        &mut self,
        input: &[Unit],
        failure: Place,
    ) {
        self.catch_up::<X, Unit>(input, failure.offset);
        let room = self.room.as_mut();
        // Scans merge as they go. Without the repeats they fit the room that the macro counted.
        if self.wasted >= self.count * self.count {
            let mut distinct = 0;
            for index in 0..self.count {
                if !room[..distinct].contains(&room[index]) {
                    room[distinct] = room[index];
                    distinct += 1;
                }
            }
            (self.count, self.wasted) = (distinct, 0);
        }
        if self.count < room.len() / 2 {
            room[self.count] = failure.state;
            self.count += 1;
        }
    }
}

/// Steps each of `states` over `unit`, and gives those that live.
fn step_all<'a, X: Automaton<__Alphabet: Reads<Unit>>, Unit>(
    states: &'a mut [u32],
    unit: &Unit,
) -> &'a mut [u32] {
    let mut alive = 0;
    for index in 0..states.len() {
        states[alive] = X::__ALPHABET.next(X::__TABLE, states[index], unit);
        alive += usize::from(states[alive] != DEAD);
    }
    &mut states[..alive]
}
