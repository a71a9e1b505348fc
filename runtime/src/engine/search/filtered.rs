//! The engine that makes attempts only where its strategy says that a match may start.

use core::marker::PhantomData;
use core::ops::Range;

use super::attempt::{Tables, attempt};
use super::candidates::{Candidates, Glance};
use super::matcher::{Attempt, with_needs};
use super::tables::{Engine, Searcher};
use crate::data::alphabet::Reads;
use crate::data::filter::{Filter, Windows};
use crate::data::search::{Matcher, Strategy};
use crate::engine::filter::{AnyShape, Shape};
use crate::engine::lex::{Bits, Failures};

/// Its set of failed states has `WORDS` words, and its filter has the shape `K`.
pub struct Filtered<const WORDS: usize, K>(PhantomData<K>);

#[derive(Clone)]
pub struct Cursor<B> {
    candidates: Candidates,
    last_end: Option<usize>,
    failures: Failures<B>,
}

impl<const WORDS: usize, K: Shape> Engine for Filtered<WORDS, K> {
    type Cursor = Cursor<[u64; WORDS]>;

    #[inline]
    fn cursor(offset: usize) -> Self::Cursor {
        Cursor::at(offset)
    }

    // An unoptimised build would gain nothing by a copy of the hot path for `X`. So there each of these
    // three only calls the copy that all structs share.

    /// A lone caller may inline it, which keeps the cursor in registers from match to match.
    #[inline]
    fn next<X: Searcher<__Alphabet: Reads<Unit>>, Unit>(
        cursor: &mut Self::Cursor,
        input: &[Unit],
    ) -> Option<(u32, Range<usize>)> {
        if const { cfg!(debug_assertions) } {
            cursor.next_shared(X::__MATCHER, X::__STRATEGY, input, false)
        } else if const { K::LOOPS_OVER_STEPS } {
            // Such a filter has many hits, and would be set up again after each block of them.
            type Throughout<X> = Constant<X, Constant<X, AnyShape>>;
            cursor.next::<Throughout<X>, _, _, true>(
                &const { tables_of::<X, _, _>() },
                input,
                false,
            )
        } else {
            cursor.next::<Constant<X, K>, _, _, true>(
                &const { tables_of::<X, _, _>() },
                input,
                false,
            )
        }
    }

    #[inline]
    fn first<X: Searcher<__Alphabet: Reads<Unit>>, Unit>(
        input: &[Unit],
    ) -> Option<(u32, Range<usize>)> {
        if const { cfg!(debug_assertions) } {
            return Self::Cursor::first_shared(X::__MATCHER, X::__STRATEGY, input, false);
        }
        let glance = Glance::at::<Constant<X, K>>(X::__STRATEGY, X::__Alphabet::as_bytes(input))?;
        Self::first_after::<X, Unit, false>(input, glance)
    }

    #[inline]
    fn finds_any<X: Searcher<__Alphabet: Reads<Unit>>, Unit>(input: &[Unit]) -> bool {
        if const { cfg!(debug_assertions) } {
            return Self::Cursor::first_shared(X::__MATCHER, X::__STRATEGY, input, true).is_some();
        }
        match Glance::at::<Constant<X, K>>(X::__STRATEGY, X::__Alphabet::as_bytes(input)) {
            Some(glance) => Self::first_after::<X, Unit, true>(input, glance).is_some(),
            None => false,
        }
    }
}

impl<const WORDS: usize, K: Shape> Filtered<WORDS, K> {
    /// One copy of the hot path, however many calls there are.
    #[inline(never)]
    fn first_after<X: Searcher<__Alphabet: Reads<Unit>>, Unit, const ANY_END: bool>(
        input: &[Unit],
        glance: Glance,
    ) -> Option<(u32, Range<usize>)> {
        let mut cursor = Cursor::<[u64; WORDS]>::at(0);
        cursor.candidates.follow(X::__STRATEGY, glance);
        cursor.next::<Constant<X, K>, _, _, true>(&const { tables_of::<X, _, _>() }, input, ANY_END)
    }
}

const fn tables_of<X: Searcher<__Alphabet: Reads<Unit>>, B: Bits, Unit>()
-> Tables<'static, X::__Alphabet, B, Unit> {
    with_needs!(X, |CONTEXT, DECODER| Tables::new::<CONTEXT, DECODER>(X::__MATCHER, X::__STRATEGY))
}

/// The filter of `X` as a constant, for a line, which is too short to pay for reading the filter's
/// data. Longer input has the shape `K`.
struct Constant<X, K>(PhantomData<(X, K)>);

impl<X: Searcher, K: Shape> Shape for Constant<X, K> {
    type Long = K;

    #[inline(always)]
    fn windows(_: &Windows) -> Option<Windows> {
        const {
            match X::__STRATEGY.filter {
                Filter::Windows(windows) => Some(Windows { ..*windows }),
                Filter::NoHits | Filter::Grams(_) => None,
            }
        }
    }
}

impl<B: Bits> Cursor<B> {
    #[inline]
    fn at(offset: usize) -> Self {
        Self { candidates: Candidates::from(offset), last_end: None, failures: Failures::after(0) }
    }

    fn first_shared<A: Reads<Unit>, Unit>(
        matcher: &Matcher<A>,
        strategy: &Strategy,
        input: &[Unit],
        any_end: bool,
    ) -> Option<(u32, Range<usize>)> {
        Self::at(0).next_shared(matcher, strategy, input, any_end)
    }

    #[inline(never)]
    fn next_shared<A: Reads<Unit>, Unit>(
        &mut self,
        matcher: &Matcher<A>,
        strategy: &Strategy,
        input: &[Unit],
        any_end: bool,
    ) -> Option<(u32, Range<usize>)> {
        self.next::<AnyShape, A, Unit, false>(
            &Tables::new::<true, true>(matcher, strategy),
            input,
            any_end,
        )
    }

    /// If `any_end` is set, the span may end at any place where the automaton accepts.
    /// `IS_CONSTANT` says that the caller's tables are constants, which the optimiser will fold in.
    #[inline(always)]
    fn next<K: Shape, A: Reads<Unit>, Unit, const IS_CONSTANT: bool>(
        &mut self,
        tables: &Tables<'_, A, B, Unit>,
        input: &[Unit],
        any_end: bool,
    ) -> Option<(u32, Range<usize>)> {
        let Tables { matcher, strategy, .. } = *tables;
        loop {
            let start = match A::as_bytes(input) {
                _ if matcher.is_tied_to_start => self.candidates.next_of_all(0)?,
                Some(bytes) => self.candidates.next::<K>(strategy, bytes)?,
                None => self.candidates.next_of_all(input.len())?,
            };
            let (failures, mut ruled_out) = (&mut self.failures, start);
            let Attempt { verdict, end } = attempt::<A, B, Unit, IS_CONSTANT>(
                tables,
                input,
                start,
                any_end,
                &mut ruled_out,
                failures,
            );
            let is_empty = matcher.is_nullable && end == start;
            if verdict == 0 || is_empty && !matcher.admits_empty(input, start, self.last_end) {
                self.candidates.reject(strategy, start, end, ruled_out);
                continue;
            }
            if matcher.is_nullable {
                self.last_end = Some(end);
            }
            self.candidates.resume(end + usize::from(is_empty), end);
            return Some((verdict, start..end));
        }
    }
}
