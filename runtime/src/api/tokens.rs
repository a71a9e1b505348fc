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
/// It holds a buffer of about 2.5 KiB, unless the automaton has `#[nfa(optimize = "size")]`.
///
/// ```
/// const_nfa::nfa! { struct Sum: char -> char = match { ('0'..='9')+ => 'n', '+' => '+' }; }
///
/// let shape: String = Sum.tokens("12+x3").map(|token| token.map_or('?', |t| t.tag)).collect();
/// assert_eq!(shape, "n+?n");
/// ```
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
