//! The engine that tries every position with the lexer's scan, for `optimize = "size"`.

use core::ops::Range;

use super::matcher::{Attempt, Shared, with_needs};
use super::tables::{Engine, Searcher};
use crate::data::alphabet::Reads;
use crate::engine::lex::{Bits, Failures};

/// Its set of failed states has `WORDS` words.
pub struct Plain<const WORDS: usize>;

#[derive(Clone)]
pub struct Cursor<B> {
    /// No match starts before this.
    min_start: usize,
    last_end: Option<usize>,
    failures: Failures<B>,
}

impl<const WORDS: usize> Engine for Plain<WORDS> {
    type Cursor = Cursor<[u64; WORDS]>;

    #[inline]
    fn cursor(offset: usize) -> Self::Cursor {
        Cursor { min_start: offset, last_end: None, failures: Failures::after(0) }
    }

    #[inline(always)]
    fn next<X: Searcher<__Alphabet: Reads<Unit>>, Unit>(
        cursor: &mut Self::Cursor,
        input: &[Unit],
    ) -> Option<(u32, Range<usize>)> {
        with_needs!(X, |CONTEXT, DECODER| cursor
            .next(Shared::<_, CONTEXT, DECODER>(X::__MATCHER), input))
    }
}

impl<B: Bits> Cursor<B> {
    /// This is too large to be inlined twice, so several structs share it. For a lone struct the
    /// optimiser folds the tables in, and drops all that they do not need.
    #[inline]
    fn next<A: Reads<Unit>, Unit, const CONTEXT: bool, const DECODER: bool>(
        &mut self,
        shared: Shared<'_, A, CONTEXT, DECODER>,
        input: &[Unit],
    ) -> Option<(u32, Range<usize>)> {
        let Shared(matcher) = shared;
        while self.min_start <= if matcher.is_tied_to_start { 0 } else { input.len() } {
            let start = self.min_start;
            self.min_start += 1;
            let Attempt { verdict, end } = shared.longest(input, start, &mut self.failures);
            let is_empty = matcher.is_nullable && end == start;
            if verdict != 0 && (!is_empty || matcher.admits_empty(input, start, self.last_end)) {
                (self.min_start, self.last_end) = (self.min_start.max(end), Some(end));
                return Some((verdict, start..end));
            }
        }
        None
    }
}
