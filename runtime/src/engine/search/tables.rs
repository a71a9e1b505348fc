//! What the macro emits for `#[nfa(search)]`.

use core::ops::Range;

use crate::data::alphabet::Reads;
use crate::data::search::{Matcher, Strategy};
use crate::engine::automaton::Automaton;

/// An automaton that can search.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot search",
    note = "put `#[nfa(search)]` on its struct"
)]
pub trait Searcher: Automaton {
    /// What chooses the positions at which the matcher is tried.
    type __Engine: Engine;

    /// What finds the match at a position.
    const __MATCHER: &'static Matcher<Self::__Alphabet>;
    /// What saves work, for an engine that follows one.
    const __STRATEGY: &'static Strategy = &Strategy::NONE;
}

/// A way to find one match after another.
pub trait Engine: 'static {
    /// A place in an input. Each call must be handed the same input. If not, the matches may be
    /// wrong, but nothing panics.
    type Cursor: Clone + Send + Sync;

    /// The cursor that finds the matches from `offset` on.
    fn cursor(offset: usize) -> Self::Cursor;

    /// The verdict and the span of the next match of `X`, which may be one to skip.
    fn next<X: Searcher<__Alphabet: Reads<Unit>>, Unit>(
        cursor: &mut Self::Cursor,
        input: &[Unit],
    ) -> Option<(u32, Range<usize>)>;

    /// The first such match in `input`.
    #[inline(always)]
    fn first<X: Searcher<__Alphabet: Reads<Unit>>, Unit>(
        input: &[Unit],
    ) -> Option<(u32, Range<usize>)> {
        Self::next::<X, Unit>(&mut Self::cursor(0), input)
    }

    /// Whether there is such a match.
    #[inline(always)]
    fn finds_any<X: Searcher<__Alphabet: Reads<Unit>>, Unit>(input: &[Unit]) -> bool {
        Self::first::<X, Unit>(input).is_some()
    }
}
