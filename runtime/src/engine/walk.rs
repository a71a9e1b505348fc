//! The longest-match loop, which steps through a table and remembers the last place of interest.
//!
//! Prefixes, rejections, lexing and search all run it. Only the lexer's plain `scan` has a loop of
//! its own, since it is the definition that the faster ways must agree with.

use crate::data::alphabet::Reads;
use crate::data::state_id::StateId;
use crate::data::table::Table;

/// An offset in an input, and the state there.
#[derive(Clone, Copy)]
pub(crate) struct Position {
    pub(crate) offset: usize,
    pub(crate) state: StateId,
}

/// What a walk does with a position that it has come to.
pub(crate) enum Visit {
    Pass,
    Keep,
    /// Keeps it, and goes no further.
    Stop,
}

impl Visit {
    #[inline(always)]
    pub(crate) fn keep_if(is_wanted: bool) -> Self {
        if is_wanted { Self::Keep } else { Self::Pass }
    }
}

/// How far a walk has come.
#[derive(Clone, Copy)]
pub(crate) struct Walk {
    /// The last position that was kept, or else the one where it began.
    pub(crate) kept: Position,
    /// The last position at which it was alive.
    pub(crate) here: Position,
}

impl Walk {
    #[inline(always)]
    pub(crate) fn at(start: Position) -> Self {
        Self { kept: start, here: start }
    }

    /// Goes on until the next step would lead to the dead state, or there is none. `visit` sees the
    /// position after each step, and may move it on over input on which its state loops.
    #[inline(always)]
    pub(crate) fn run<A: Reads<Unit>, Unit>(
        mut self,
        alphabet: &A,
        table: &Table,
        input: &[Unit],
        mut visit: impl FnMut(&mut Position) -> Visit,
    ) -> Self {
        loop {
            let (state, offset) = alphabet.advance(table, self.here.state, input, self.here.offset);
            if state.is_dead() {
                return self;
            }
            self.here = Position { offset, state };
            match visit(&mut self.here) {
                Visit::Pass => {}
                Visit::Keep => self.kept = self.here,
                Visit::Stop => return Self::at(self.here),
            }
        }
    }
}
