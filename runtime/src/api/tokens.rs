//! The iterator over tokens, and its items.

use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};
use core::marker::PhantomData;
use core::ops::Range;

use crate::engine::lexer::{Batch, Lexer, Rewinder};

/// A token that [`tokens`](crate::Dfa::tokens) found.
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

/// The iterator of [`tokens`](crate::Dfa::tokens).
///
///
/// ```
/// const_nfa::nfa! { struct Sum: char -> char = match { ('0'..='9')+ => 'n', '+' => '+' }; }
///
/// let shape: String = Sum.tokens("12+x3").map(|token| token.map_or('?', |t| t.tag)).collect();
/// assert_eq!(shape, "n+?n");
/// ```
///
/// # Time
///
/// The time is linear in the input, even where a long candidate keeps failing, because the
/// iterator remembers the states from which it failed. It remembers 4,096 states at most. Input
/// that keeps more of them alive at once, as a run of `a` does for `'a'{5000}* 'b'`, can take
/// quadratic time.
///
/// # Stack
///
/// The iterator holds all its memory, and `size_of_val` gives the exact amount. Besides the input
/// it takes at most 35,500 bytes:
///
/// - 2,732 bytes at most, or 160 if the automaton has `#[nfa(optimize = "size")]`;
/// - 8 bytes for each state that it can remember. That is at most the number of states that do
///   not accept, plus two, and never over 4,096.
///
/// So a lexer of up to 500 states takes under 7,000 bytes. An unoptimised build may keep a copy
/// of the iterator for each time that it is moved.
#[must_use = "iterators do nothing until they are consumed"]
pub struct Tokens<X: Lexer, I, Unit = u8> {
    pub(super) input: I,
    /// Where the next token starts, while the batch is paused.
    pub(super) offset: usize,
    pub(super) batch: Batch<X::__BatchBuffer>,
    pub(super) rewinder: Rewinder<X::__FailureBuffer>,
    unit: PhantomData<fn(&Unit)>,
}

/// The tokens of `input`.
#[inline]
pub fn tokens<X: Lexer, I, Unit>(input: I) -> Tokens<X, I, Unit> {
    Tokens { input, offset: 0, batch: Batch::new(), rewinder: Rewinder::new(), unit: PhantomData }
}

impl<X: Lexer, I: Clone, Unit> Clone for Tokens<X, I, Unit> {
    fn clone(&self) -> Self {
        Self {
            input: self.input.clone(),
            batch: self.batch.clone(),
            rewinder: self.rewinder.clone(),
            ..*self
        }
    }
}

impl<X: Lexer + Debug + Default, I, Unit> Debug for Tokens<X, I, Unit> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.debug_struct("Tokens").field("automaton", &X::default()).finish_non_exhaustive()
    }
}
