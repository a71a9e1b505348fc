//! The memory of failed scans, which keeps lexing linear when long candidates keep failing.
//!
//! With tokens `'a'` and `'a'* 'b'`, a run of `a` makes every scan read to the end in vain. Reps
//! ("Maximal-munch" tokenization in linear time, 1998) stops a scan that comes to a state and an
//! offset at which an earlier one failed. His table of such pairs is as long as the input. Here
//! only the states at one offset are kept, and they are stepped through the input again as needed.
//!
//! Stepping them is slow, and ordinary text has a few failures, such as a quote that is never
//! closed. So nothing is remembered until the reading in vain adds up to several whole inputs.

use core::any::TypeId;
use core::iter;

use super::tables::{Bits, Lexer, Scanner};
use crate::data::lex::Fallible;
use crate::data::state_id::StateId;
use crate::engine::walk::Position;

/// A failure after no more units than this is cheaper to repeat than to remember.
pub(crate) const CHEAP_FAILURE: usize = 32;
/// How many times the input may be read in vain before failures are remembered.
const FREE_PASSES: usize = 4;
/// The other automata whose failures outlast a `morph`, and how many states of each do.
const PARKED_AUTOMATA: usize = 2;
const PARKED_STATES: usize = 4;

/// States from which nothing after `offset` is accepted.
#[derive(Clone)]
pub(super) struct FailedStates<B> {
    /// The states, by their numbers in the automaton's [`Fallible`].
    bits: B,
    pub(super) offset: usize,
}

impl<B: Bits> FailedStates<B> {
    const NONE: Self = Self { bits: B::EMPTY, offset: 0 };

    #[inline(always)]
    pub(super) fn is_empty(&self) -> bool {
        self.bits.as_ref().iter().all(|&word| word == 0)
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.bits.as_ref().iter().map(|word| word.count_ones() as usize).sum()
    }

    #[inline]
    pub(super) fn contains(&self, fallible: &Fallible, state: StateId) -> bool {
        let has = |number: usize| Some(self.bits.as_ref().get(number / 64)? >> (number % 64) & 1);
        fallible.number(state).and_then(has) == Some(1)
    }

    /// Steps the states over one symbol. Those that can no longer go far are dropped.
    #[inline]
    pub(super) fn step<S: Scanner<Unit>, Unit>(&mut self, scanner: S, input: &[Unit]) {
        let (fallible, mut next) = (scanner.fallible(), Self::NONE);
        for (index, &(mut word)) in self.bits.as_ref().iter().enumerate() {
            while word != 0 {
                let state = fallible.state(64 * index + word.trailing_zeros() as usize);
                word &= word - 1;
                let after = scanner.after_symbol(input, Position { offset: self.offset, state });
                if let Some(number) = fallible.number(after.state) {
                    next.insert(number);
                    next.offset = after.offset;
                }
            }
        }
        *self = next;
    }

    /// Steps the states on to `offset`. Gives false if they die on the way, or lie beyond it, as they
    /// come to do if it is inside a symbol.
    #[inline]
    fn catch_up<S: Scanner<Unit>, Unit>(
        &mut self,
        scanner: S,
        input: &[Unit],
        offset: usize,
    ) -> bool {
        while !self.is_empty() && self.offset < offset {
            self.step(scanner, input);
        }
        self.offset == offset
    }

    fn numbers(&self) -> impl Iterator<Item = usize> {
        self.bits.as_ref().iter().enumerate().flat_map(|(index, &word)| {
            let mut rest = word;
            iter::from_fn(move || {
                let bit = (rest != 0).then(|| rest.trailing_zeros())?;
                rest &= rest - 1;
                Some(64 * index + bit as usize)
            })
        })
    }

    #[inline]
    fn insert(&mut self, number: usize) {
        if let Some(word) = self.bits.as_mut().get_mut(number / 64) {
            *word |= 1 << (number % 64);
        }
    }

    fn extend(&mut self, numbers: impl IntoIterator<Item = usize>) {
        numbers.into_iter().for_each(|number| self.insert(number));
    }
}

/// Some failed states of an automaton that the cursor has left, and may come back to.
#[derive(Clone, Copy)]
struct Parked {
    automaton: TypeId,
    offset: usize,
    /// Their numbers. Any spare places repeat the first.
    numbers: [u16; PARKED_STATES],
}

/// All that a cursor remembers of failed scans.
#[derive(Clone)]
pub(crate) struct Failures<B> {
    states: FailedStates<B>,
    /// The units that have been read in vain.
    in_vain: usize,
    /// The latest comes first.
    parked: Option<[Parked; PARKED_AUTOMATA]>,
}

impl<B: Bits> Failures<B> {
    /// No failure is remembered, though `in_vain` units have been read for nothing.
    #[inline(always)]
    pub(crate) fn after(in_vain: usize) -> Self {
        Self { states: FailedStates::NONE, in_vain, parked: None }
    }

    #[inline(always)]
    pub(crate) fn is_empty(&self) -> bool {
        self.states.is_empty()
    }

    /// The states in which a scan is sure to fail from `offset`.
    #[inline]
    pub(super) fn at<S: Scanner<Unit>, Unit>(
        &mut self,
        scanner: S,
        input: &[Unit],
        offset: usize,
    ) -> Option<&FailedStates<B>> {
        (!self.is_empty() && self.states.catch_up(scanner, input, offset)).then_some(&self.states)
    }

    /// Notes that a scan read on from `last_match` to `stop`, and accepted nothing more.
    #[inline]
    pub(crate) fn record<S: Scanner<Unit>, Unit>(
        &mut self,
        scanner: S,
        input: &[Unit],
        last_match: Position,
        stop: usize,
    ) {
        let in_vain = stop.saturating_sub(last_match.offset);
        if in_vain <= CHEAP_FAILURE || size_of::<B>() == 0 {
            return;
        }
        self.in_vain = self.in_vain.saturating_add(in_vain);
        if self.in_vain / FREE_PASSES >= input.len() || self.in_vain == usize::MAX {
            if !self.states.catch_up(scanner, input, last_match.offset) {
                self.states = FailedStates { bits: B::EMPTY, offset: last_match.offset };
            }
            if let Some(number) = scanner.fallible().number(last_match.state) {
                self.states.insert(number);
            }
        }
    }

    /// The memory with which `Y` takes over from `X`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn morph<X: Lexer, Y: Lexer>(&self) -> Failures<Y::__FailureBits> {
        if self.is_empty() && self.parked.is_none() {
            return Failures::after(self.in_vain);
        }
        self.clone().swap_parked(TypeId::of::<X>(), TypeId::of::<Y>())
    }

    #[cold]
    fn swap_parked<C: Bits>(self, from: TypeId, to: TypeId) -> Failures<C> {
        let mut states = FailedStates::NONE;
        if from == to {
            states.offset = self.states.offset;
            states.extend(self.states.numbers());
            return Failures { states, in_vain: self.in_vain, parked: self.parked };
        }
        let earlier = self.parked.iter().flatten().copied();
        if let Some(parked) = earlier.clone().find(|parked| parked.automaton == to) {
            states.offset = parked.offset;
            states.extend(parked.numbers.map(usize::from));
        }
        let numbers = self.states.numbers().filter_map(|number| u16::try_from(number).ok());
        let offset = self.states.offset;
        let latest = padded(numbers).map(|numbers| Parked { automaton: from, offset, numbers });
        let mut previous = None;
        let others = earlier.filter(|parked| {
            parked.automaton != to && previous.replace(parked.automaton) != Some(parked.automaton)
        });
        Failures { states, in_vain: self.in_vain, parked: padded(latest.into_iter().chain(others)) }
    }
}

/// The first `N` items, with the very first repeated if there are too few.
fn padded<T: Copy, const N: usize>(mut items: impl Iterator<Item = T>) -> Option<[T; N]> {
    let mut array = [items.next()?; N];
    for (place, item) in array.iter_mut().skip(1).zip(items) {
        *place = item;
    }
    Some(array)
}
