//! Finding matches inside a text.

mod found;
mod iterators;
mod text;

use core::cell::RefCell;
use core::fmt::{self, Display, Formatter};

pub use found::Match;
pub use iterators::{Matches, Split};
pub use text::{Haystack, Text};

use super::dfa::Dfa;
use crate::data::alphabet::Reads;
use crate::engine::search::{Engine, Searcher};

/// An automaton with the option `#[nfa(search)]`, for generic code. Only the macro implements it.
///
/// Each such automaton has these methods as its own too, so other code need not import the trait.
///
/// ```
/// use const_nfa::{Search, nfa};
///
/// nfa! { #[nfa(search)] struct Number: char = ('0'..='9')+; }
///
/// fn longest(automaton: impl Search, text: &str) -> Option<&str> {
///     automaton.find_iter(text).map(|found| found.text()).max_by_key(|text| text.len())
/// }
///
/// assert_eq!(longest(Number, "7 by 365 by 24"), Some("365"));
/// ```
///
/// # Which match
///
/// A struct that is one `re` finds what the `regex` crate finds: the leftmost match, and there the
/// one that its alternatives and quantifiers prefer. Any other automaton finds the leftmost match,
/// and there the longest. A tagged automaton passes over what its `skip` arms match. Over `char`,
/// no match holds invalid UTF-8.
///
/// # Time
///
/// A whole iteration takes time linear in the text. The iterator remembers where it has failed as
/// [`Tokens`](crate::Tokens) does, and within the same limit.
pub trait Search<Unit = u8>: Dfa<Unit> + Searcher {
    /// Whether some part of `text` is a match.
    ///
    /// ```
    /// # const_nfa::nfa! { #[nfa(search)] struct Number: char = ('0'..='9')+; }
    /// assert!(Number.is_match("route 66"));
    /// assert!(!Number.accepts("route 66"));
    /// ```
    #[inline]
    #[must_use]
    fn is_match(self, text: impl AsRef<[Unit]>) -> bool {
        if const { Self::__MATCHER.has_skips } {
            return Matches::<Self, [Unit]>::new(text.as_ref()).next().is_some();
        }
        Self::__Engine::finds_any::<Self, Unit>(text.as_ref())
    }

    /// The first match in `text`.
    ///
    /// ```
    /// # const_nfa::nfa! { #[nfa(search)] struct Number: char = ('0'..='9')+; }
    /// assert_eq!(Number.find("route 66").map(|found| found.span()), Some(6..8));
    /// ```
    #[inline]
    #[must_use]
    fn find<H, Via>(self, text: &H) -> Option<Match<'_, Self, H::Text>>
    where
        H: Haystack<Via, Text: Text<Unit = Unit>> + ?Sized,
    {
        let haystack = text.__text();
        if const { Self::__MATCHER.has_skips || Self::__MATCHER.splits_characters } {
            return Matches::new(haystack).next();
        }
        let (verdict, span) = Self::__Engine::first::<Self, Unit>(haystack.__units())?;
        Match::new(haystack, verdict, span)
    }

    /// The matches in `text` that do not overlap, in order. An empty match does not count directly
    /// after another match, nor inside a character.
    ///
    /// ```
    /// # const_nfa::nfa! { #[nfa(search)] struct Number: char = ('0'..='9')+; }
    /// let numbers: Vec<&str> = Number.find_iter("4 by 100").map(|found| found.text()).collect();
    /// assert_eq!(numbers, ["4", "100"]);
    /// ```
    #[inline]
    fn find_iter<H, Via>(self, text: &H) -> Matches<'_, Self, H::Text>
    where
        H: Haystack<Via, Text: Text<Unit = Unit>> + ?Sized,
    {
        Matches::new(text.__text())
    }

    /// The pieces of `text` before, between and after the matches. They may be empty.
    ///
    /// ```
    /// const_nfa::nfa! { #[nfa(search)] struct Comma: char = ',' ' '*; }
    /// assert_eq!(Comma.split("a, b,,c").collect::<Vec<_>>(), ["a", "b", "", "c"]);
    /// ```
    #[inline]
    fn split<H, Via>(self, text: &H) -> Split<'_, Self, H::Text>
    where
        H: Haystack<Via, Text: Text<Unit = Unit>> + ?Sized,
    {
        Split::new(text.__text())
    }

    /// `text` with each match replaced by what `with` gives for it.
    ///
    /// Nothing is allocated: the search runs, and calls `with`, each time that the result is written.
    ///
    /// ```
    /// # const_nfa::nfa! { #[nfa(search)] struct Number: char = ('0'..='9')+; }
    /// let lengths = Number.replace_all("4 by 100", |found| found.text().len());
    /// assert_eq!(lengths.to_string(), "1 by 3");
    /// ```
    #[inline]
    #[must_use]
    fn replace_all<'t, D: Display>(
        self,
        text: &'t str,
        with: impl FnMut(Match<'t, Self>) -> D,
    ) -> impl Display
    where
        Self::__Alphabet: Reads<u8>,
    {
        Replaced { matches: Matches::<Self>::new(text), text, with: RefCell::new(with) }
    }
}

impl<X: Dfa<Unit> + Searcher, Unit> Search<Unit> for X {}

struct Replaced<'t, X: Searcher, F> {
    matches: Matches<'t, X>,
    text: &'t str,
    /// Formatting has only a shared reference, and a closure may count or collect.
    with: RefCell<F>,
}

impl<'t, X: Searcher<__Alphabet: Reads<u8>>, F: FnMut(Match<'t, X>) -> D, D: Display> Display
    for Replaced<'t, X, F>
{
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let mut with = self.with.try_borrow_mut().map_err(|_| fmt::Error)?;
        let mut written = 0;
        for found in self.matches.clone() {
            out.write_str(self.text.__part(written..found.span().start))?;
            written = found.span().end;
            write!(out, "{}", with(found))?;
        }
        out.write_str(self.text.__part(written..self.text.len()))
    }
}
