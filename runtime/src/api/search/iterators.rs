//! The iterators over matches, and over the pieces between them.

use core::fmt::{self, Debug, Formatter};
use core::iter::FusedIterator;

use super::found::Match;
use super::text::Text;
use crate::data::alphabet::Reads;
use crate::engine::search::{Engine, Searcher};

/// The iterator of [`find_iter`](crate::Search::find_iter).
#[must_use = "iterators do nothing until they are consumed"]
pub struct Matches<'t, X: Searcher, T: ?Sized = str> {
    haystack: &'t T,
    cursor: <X::__Engine as Engine>::Cursor,
}

impl<'t, X: Searcher, T: ?Sized> Matches<'t, X, T> {
    #[inline(always)]
    pub(super) fn new(haystack: &'t T) -> Self {
        Self { haystack, cursor: X::__Engine::cursor(0) }
    }
}

impl<X: Searcher, T: ?Sized> Matches<'_, X, T> {
    /// Starts afresh from `offset`. Unlike a search of `text[offset..]`, this gives spans in the
    /// whole text, and lets context such as `\b` see what comes before `offset`.
    ///
    /// ```
    /// const_nfa::nfa! { #[nfa(search)] struct Word: char = !behind('a'..='z') ('a'..='z')+; }
    /// assert_eq!(Word.find_iter("not here").starting_at(1).next().unwrap().span(), 4..8);
    /// ```
    #[inline]
    pub fn starting_at(self, offset: usize) -> Self {
        Self { haystack: self.haystack, cursor: X::__Engine::cursor(offset) }
    }
}

impl<'t, X: Searcher<__Alphabet: Reads<T::Unit>>, T: Text + ?Sized> Iterator for Matches<'t, X, T> {
    type Item = Match<'t, X, T>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let haystack = self.haystack;
        loop {
            let (verdict, span) =
                X::__Engine::next::<X, T::Unit>(&mut self.cursor, haystack.__units())?;
            // An automaton over `u8` can match what is no `str`.
            let is_text = !X::__MATCHER.splits_characters
                || haystack.__is_boundary(span.start) && haystack.__is_boundary(span.end);
            if is_text && let Some(found) = Match::new(haystack, verdict, span) {
                return Some(found);
            }
        }
    }
}

impl<X: Searcher<__Alphabet: Reads<T::Unit>>, T: Text + ?Sized> FusedIterator
    for Matches<'_, X, T>
{
}

impl<X: Searcher, T: ?Sized> Clone for Matches<'_, X, T> {
    #[inline]
    fn clone(&self) -> Self {
        Self { haystack: self.haystack, cursor: self.cursor.clone() }
    }
}

impl<X: Searcher + Debug + Default, T: ?Sized> Debug for Matches<'_, X, T> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.debug_struct("Matches").field("automaton", &X::default()).finish_non_exhaustive()
    }
}

/// The iterator of [`split`](crate::Search::split).
#[must_use = "iterators do nothing until they are consumed"]
pub struct Split<'t, X: Searcher, T: ?Sized = str> {
    matches: Matches<'t, X, T>,
    /// The start of the next piece, unless the last has been given.
    start: Option<usize>,
}

impl<'t, X: Searcher, T: ?Sized> Split<'t, X, T> {
    #[inline(always)]
    pub(super) fn new(haystack: &'t T) -> Self {
        Self { matches: Matches::new(haystack), start: Some(0) }
    }
}

impl<'t, X: Searcher<__Alphabet: Reads<T::Unit>>, T: Text + ?Sized> Iterator for Split<'t, X, T> {
    type Item = &'t T;

    #[inline]
    fn next(&mut self) -> Option<&'t T> {
        let (haystack, start) = (self.matches.haystack, self.start?);
        let found = self.matches.next();
        self.start = found.map(|found| found.end);
        Some(haystack.__part(start..found.map_or(haystack.__units().len(), |found| found.start)))
    }
}

impl<X: Searcher<__Alphabet: Reads<T::Unit>>, T: Text + ?Sized> FusedIterator for Split<'_, X, T> {}

impl<X: Searcher, T: ?Sized> Clone for Split<'_, X, T> {
    #[inline]
    fn clone(&self) -> Self {
        Self { matches: self.matches.clone(), start: self.start }
    }
}

impl<X: Searcher + Debug + Default, T: ?Sized> Debug for Split<'_, X, T> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.debug_struct("Split").field("automaton", &X::default()).finish_non_exhaustive()
    }
}
