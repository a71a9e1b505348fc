//! One match of a search.

use core::fmt::{self, Debug, Formatter};
use core::ops::Range;

use super::text::Text;
use crate::engine::automaton::Automaton;

/// A match of the automaton `X` in a text of type `T`, which it borrows.
///
/// ```
/// const_nfa::nfa! {
///     #[nfa(search)]
///     struct Coin: char -> u32 = match { "dime" => 10, "nickel" => 5 };
/// }
///
/// let found = Coin.find("spare a dime?").unwrap();
/// assert_eq!((found.span(), found.text(), found.tag()), (8..12, "dime", 10));
/// ```
pub struct Match<'t, X: Automaton, T: ?Sized = str> {
    /// The whole text.
    pub(crate) haystack: &'t T,
    pub(super) start: usize,
    pub(super) end: usize,
    pub(super) tag: X::__Output,
}

impl<'t, X: Automaton, T: Text + ?Sized> Match<'t, X, T> {
    /// There is none if the verdict is one to skip.
    #[inline(always)]
    pub(super) fn new(haystack: &'t T, verdict: u32, span: Range<usize>) -> Option<Self> {
        let Some(&Some(tag)) = X::__TAGS.get(verdict as usize) else { return None };
        Some(Self { haystack, start: span.start, end: span.end, tag })
    }

    /// Where the match stands in the text, in bytes or in elements of an enum.
    #[inline]
    #[must_use]
    pub fn span(&self) -> Range<usize> {
        self.start..self.end
    }

    /// The part of the text that matched: a `&str` if that was searched, and otherwise a slice.
    #[inline]
    #[must_use]
    pub fn text(&self) -> &'t T {
        self.haystack.__part(self.span())
    }

    /// The tag of the first arm that matches this part, or `()` if the automaton has no tags.
    #[inline]
    #[must_use]
    pub fn tag(&self) -> X::__Output {
        self.tag
    }
}

impl<X: Automaton, T: ?Sized> Clone for Match<'_, X, T> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<X: Automaton, T: ?Sized> Copy for Match<'_, X, T> {}

/// Matches are equal if their spans, their texts and their tags are.
impl<X: Automaton<__Output: PartialEq>, T: Text + PartialEq + ?Sized> PartialEq
    for Match<'_, X, T>
{
    fn eq(&self, other: &Self) -> bool {
        self.span() == other.span() && self.tag == other.tag && self.text() == other.text()
    }
}

impl<X: Automaton<__Output: Eq>, T: Text + Eq + ?Sized> Eq for Match<'_, X, T> {}

impl<X: Automaton, T: Text + Debug + ?Sized> Debug for Match<'_, X, T> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let mut fields = out.debug_struct("Match");
        fields.field("span", &self.span()).field("text", &self.text()).finish_non_exhaustive()
    }
}
