//! Lexing by longest match.
//!
//! Two lexers share the work. A [`Batch`] finds the tokens of a block of bytes without a branch
//! on the data, but cannot rewind. Wherever it meets a candidate that has no tag, [`Rewinder`]
//! takes over until the two agree on a token's start again.

mod batch;
mod rewind;

use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Range;

use crate::alphabet::Reads;
use crate::automaton::Automaton;
use crate::dfa::Dfa;
use crate::state::tag_of;
use batch::{Batch, Candidate};
use rewind::Rewinder;

pub use batch::{BATCH_ENTRIES, Restarting};

/// A token that [`tokens`](Dfa::tokens) found.
///
/// ```
/// const_nfa::nfa! { struct Words: char -> () = match { ('a'..='z')+ => (), ' ' => skip }; }
///
/// let text = "to be";
/// let last = Words.tokens(text).last().unwrap().unwrap();
/// assert_eq!(&text[last.span], "be");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Lexeme<Tag> {
    /// The tag of the first arm that matches the token.
    pub tag: Tag,
    /// Where the token stands in the input. It is never empty.
    pub span: Range<usize>,
}

/// One symbol with which no token begins. Lexing goes on after it.
///
/// ```
/// const_nfa::nfa! { struct Words: char -> () = match { ('a'..='z')+ => () }; }
///
/// let error = Words.tokens("café").find_map(Result::err).unwrap();
/// assert_eq!(error.span, 3..5);
/// assert_eq!(error.to_string(), "no token matches at offset 3");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Unmatched {
    /// Where the symbol stands in the input.
    pub span: Range<usize>,
}

impl Display for Unmatched {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "no token matches at offset {}", self.span.start)
    }
}

impl Error for Unmatched {}

/// The iterator of [`tokens`](Dfa::tokens).
///
/// It holds a buffer of about 2.5 KiB, unless the automaton has `#[nfa(optimize = "size")]`.
///
/// ```
/// const_nfa::nfa! { struct Sum: char -> char = match { ('0'..='9')+ => 'n', '+' => '+' }; }
///
/// let shape: String = Sum.tokens("12+x3").map(|token| token.map_or('?', |t| t.tag)).collect();
/// assert_eq!(shape, "n+?n");
/// ```
#[must_use = "iterators do nothing until they are consumed"]
pub struct Tokens<X: Automaton, I, Unit = u8> {
    input: I,
    /// Where the next token starts, while the batch is paused.
    offset: usize,
    batch: Batch<X::__BatchRoom>,
    rewinder: Rewinder<X::__FailureRoom>,
    unit: PhantomData<fn(&Unit)>,
}

/// The tokens of `input`.
#[inline]
pub fn tokens<X: Automaton, I, Unit>(input: I) -> Tokens<X, I, Unit> {
    Tokens { input, offset: 0, batch: Batch::new(), rewinder: Rewinder::new(), unit: PhantomData }
}

impl<X: Dfa<Unit>, I: AsRef<[Unit]>, Unit> Tokens<X, I, Unit> {
    /// Makes a token of `candidate`, or else pauses the batch at its start.
    #[inline(always)]
    fn confirm(&mut self, candidate: Candidate) -> Option<Lexeme<X::Tag>> {
        let Some(tag) = tag_of::<X>(candidate.state) else {
            self.batch.pause(candidate.span.start);
            self.offset = candidate.span.start;
            return None;
        };
        Some(Lexeme { tag, span: candidate.span })
    }

    #[inline(never)]
    fn next_slowly(&mut self) -> Option<<Self as Iterator>::Item> {
        loop {
            if let (Some(restarting), Some(bytes)) =
                (X::__RESTARTING, X::__Alphabet::as_bytes(self.input.as_ref()))
                && (self.batch.is_running() || self.batch.resume(restarting, bytes, self.offset))
            {
                let candidate = self.batch.advance(restarting, bytes);
                self.offset = candidate.span.end;
                if let Some(lexeme) = self.confirm(candidate) {
                    return Some(Ok(lexeme));
                }
            }

            let input = self.input.as_ref();
            let start = self.offset;
            let rest = input.get(start..).filter(|rest| !rest.is_empty())?;
            let Some(end) = self.rewinder.longest_match::<X, Unit>(input, start) else {
                self.offset += X::__ALPHABET.first_symbol(rest)?.1;
                return Some(Err(Unmatched { span: start..self.offset }));
            };
            self.offset = end.offset;
            if let Some(tag) = tag_of::<X>(end.state) {
                return Some(Ok(Lexeme { tag, span: start..end.offset }));
            }
        }
    }
}

impl<X: Dfa<Unit>, I: AsRef<[Unit]>, Unit> Iterator for Tokens<X, I, Unit> {
    type Item = Result<Lexeme<X::Tag>, Unmatched>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if X::__RESTARTING.is_some()
            && let Some(candidate) = self.batch.pop()
            && let Some(lexeme) = self.confirm(candidate)
        {
            return Some(Ok(lexeme));
        }
        self.next_slowly()
    }
}

impl<X: Dfa<Unit>, I: AsRef<[Unit]>, Unit> FusedIterator for Tokens<X, I, Unit> {}

impl<X: Automaton, I: Clone, Unit> Clone for Tokens<X, I, Unit> {
    fn clone(&self) -> Self {
        Self {
            input: self.input.clone(),
            batch: self.batch.clone(),
            rewinder: self.rewinder.clone(),
            ..*self
        }
    }
}

impl<X: Automaton, I, Unit> Debug for Tokens<X, I, Unit> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.debug_struct("Tokens").field("automaton", &X::default()).finish_non_exhaustive()
    }
}
