//! Finding one longest match, and staying linear when long candidates keep failing.
//!
//! A scan reads on until the DFA dies, and then rewinds to where it last accepted. With the tokens
//! `'a'` and `'a'* 'b'`, every scan in `aaaa` reads to the end in vain, which is quadratic. Reps
//! mends this by remembering each pair of state and offset from which a scan has failed: see
//! "'Maximal-munch' tokenization in linear time" (1998). In `aaaa` the second scan soon comes to
//! the state "inside `'a'*`" at an offset where the first was in it too, and stops.
//!
//! His table grows with the input, and this crate cannot allocate. So a failed scan is remembered
//! as just one state, which is stepped along beside later scans to make its pairs again.
//!
//! Many failed states are slow to step, so they trail behind the scan and take no more steps than
//! it does. Remembering thus never costs much more than the rewinding that it replaces.

use super::buffer::Buffer;
use super::tables::Lexer;
use crate::data::alphabet::Reads;
use crate::data::state_id::StateId;
use crate::engine::scan::Position;

#[derive(Clone)]
pub(crate) struct Rewinder<R> {
    /// The first half holds states from which nothing after `offset` is accepted. A scan steps a
    /// copy of them in the second half.
    buffer: R,
    count: usize,
    offset: usize,
    /// The units read in vain since repeats were last dropped, which pay for dropping them again.
    wasted: usize,
}

impl<R: Buffer<StateId>> Rewinder<R> {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { buffer: R::ZEROED, count: 0, offset: 0, wasted: 0 }
    }

    /// The end of the longest token at `start` that is not empty.
    #[inline]
    pub(crate) fn longest_match<X: Lexer<__Alphabet: Reads<Unit>>, Unit>(
        &mut self,
        input: &[Unit],
        start: usize,
    ) -> Option<Position> {
        self.catch_up::<X, Unit>(input, start);
        debug_assert!(2 * self.count <= self.buffer.as_ref().len());
        let buffer = self.buffer.as_mut();
        let (kept, spare) = buffer.split_at_mut(buffer.len() / 2);
        let mut failed = &mut spare[..self.count.min(kept.len())];
        failed.copy_from_slice(&kept[..failed.len()]);

        let mut here = Position { offset: start, state: StateId::start(X::__TABLE) };
        let mut best = here;
        // Where `failed` has come to, with the state that this scan had there.
        let mut trailing = here;
        let mut steps_owed = 0;
        for unit in input.get(start..).unwrap_or_default() {
            here.state = X::__ALPHABET.next(X::__TABLE, here.state, unit);
            here.offset += 1;
            if here.state.is_dead() {
                break;
            }
            if here.state.is_accepting(X::__TABLE) {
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
    fn catch_up<X: Lexer<__Alphabet: Reads<Unit>>, Unit>(&mut self, input: &[Unit], offset: usize) {
        let mut failed = self.buffer.as_mut().get_mut(..self.count).unwrap_or_default();
        for unit in input.get(self.offset..offset).unwrap_or_default() {
            if failed.is_empty() {
                break;
            }
            failed = step_all::<X, Unit>(failed, unit);
        }
        (self.count, self.offset) = (failed.len(), offset);
    }

    #[cold]
    fn remember<X: Lexer<__Alphabet: Reads<Unit>>, Unit>(
        &mut self,
        input: &[Unit],
        failure: Position,
    ) {
        self.catch_up::<X, Unit>(input, failure.offset);
        let buffer = self.buffer.as_mut();
        // Scans merge as they go. Without the repeats they fit the buffer that the macro counted.
        if self.wasted >= self.count.saturating_mul(self.count) {
            let mut distinct = 0;
            for index in 0..self.count {
                if !buffer[..distinct].contains(&buffer[index]) {
                    buffer[distinct] = buffer[index];
                    distinct += 1;
                }
            }
            (self.count, self.wasted) = (distinct, 0);
        }
        if self.count < buffer.len() / 2 {
            buffer[self.count] = failure.state;
            self.count += 1;
        }
    }
}

/// Steps each of `states` over `unit`, and gives those that live.
fn step_all<'a, X: Lexer<__Alphabet: Reads<Unit>>, Unit>(
    states: &'a mut [StateId],
    unit: &Unit,
) -> &'a mut [StateId] {
    let mut alive = 0;
    for index in 0..states.len() {
        states[alive] = X::__ALPHABET.next(X::__TABLE, states[index], unit);
        alive += usize::from(!states[alive].is_dead());
    }
    &mut states[..alive]
}
