//! The smallest engine that takes linear time, for `optimize = "size"`.
//!
//! It tries every position, and steps the states of the attempts that have failed beside its own. An
//! attempt that comes to one of them will fail too, and stops. Each step so costs one for each failed
//! state, which is why the macro picks this only where there are few. It finds no empty match.

use core::ops::Range;

use super::matcher::{Shared, with_needs};
use super::tables::{Engine, Searcher};
use crate::data::alphabet::Reads;
use crate::data::lex::Fallible;
use crate::data::state_id::StateId;
use crate::engine::lex::Scanner;
use crate::engine::walk::Position;

/// The matcher must have at most 32 fallible states.
pub struct Lockstep;

#[derive(Clone)]
pub struct Cursor {
    /// Where the next attempt starts.
    offset: usize,
    /// The fallible states from which nothing after `offset` is accepted, a bit for each.
    failed: u32,
}

impl Engine for Lockstep {
    type Cursor = Cursor;

    #[inline]
    fn cursor(offset: usize) -> Cursor {
        Cursor { offset, failed: 0 }
    }

    #[inline(always)]
    fn next<X: Searcher<__Alphabet: Reads<Unit>>, Unit>(
        cursor: &mut Cursor,
        input: &[Unit],
    ) -> Option<(u32, Range<usize>)> {
        with_needs!(X, |CONTEXT, DECODER| cursor
            .next(Shared::<_, CONTEXT, DECODER>(X::__MATCHER), input))
    }
}

impl Cursor {
    /// As in the plain engine, several structs share this, and a lone one has its tables folded in.
    #[inline]
    fn next<A: Reads<Unit>, Unit, const CONTEXT: bool, const DECODER: bool>(
        &mut self,
        matcher: Shared<'_, A, CONTEXT, DECODER>,
        input: &[Unit],
    ) -> Option<(u32, Range<usize>)> {
        let fallible = matcher.fallible();
        while self.offset < input.len() {
            let (start, mut failed, mut verdict) = (self.offset, self.failed, 0);
            let mut here = Position { offset: start, state: matcher.start(input, start) };
            loop {
                let is_first = here.offset == start;
                // The attempt's own state is stepped last in the same loop, so that the code of a step
                // is there once. Any state that lives on the symbol shows where that ends.
                let (mut end, mut rest) = (here.offset + 1, core::mem::take(&mut failed));
                here = loop {
                    let state = match rest {
                        0 => here.state,
                        _ => fallible.state(rest.trailing_zeros() as usize),
                    };
                    let after = matcher.after_symbol(input, Position { state, ..here });
                    if !after.state.is_dead() {
                        end = after.offset;
                    }
                    if rest == 0 {
                        break Position { offset: end, ..after };
                    }
                    (rest, failed) = (rest & (rest - 1), failed | bit_of(fallible, after.state));
                };
                let found = matcher.verdict(input, here);
                // The next attempt starts here, unless this one goes on to accept.
                if is_first || found != 0 {
                    *self =
                        Self { offset: here.offset, failed: failed | bit_of(fallible, here.state) };
                    verdict = found;
                }
                if here.state.is_dead() || failed & bit_of(fallible, here.state) != 0 {
                    break;
                }
            }
            if verdict != 0 {
                return Some((verdict, start..self.offset));
            }
        }
        None
    }
}

/// A call would keep the tables of a lone struct from being folded in.
#[inline(always)]
fn bit_of(fallible: &Fallible, state: StateId) -> u32 {
    fallible.number(state).map_or(0, |number| 1_u32.wrapping_shl(number as u32))
}
