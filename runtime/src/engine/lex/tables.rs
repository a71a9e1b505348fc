//! What the macro emits for lexing, beyond the automaton itself.

use core::marker::PhantomData;

use crate::data::alphabet::Reads;
use crate::data::byte_set::ByteSet;
use crate::data::cells::Cells;
use crate::data::context::ContextTable;
use crate::data::lex::{Fallible, Loops, Shortcuts};
use crate::data::state_id::StateId;
use crate::data::table::Table;
use crate::engine::automaton::Automaton;
use crate::engine::walk::Position;

/// An automaton that can cut input into tokens. The macro implements this for every struct, with
/// tags or without, since `Dfa::tokens` is there for all of them.
pub trait Lexer: Automaton {
    /// Has a bit for each state of [`Self::__FALLIBLE`].
    type __FailureBits: Bits;

    /// How neighbours decide the start and the verdict of a span, if they make a difference.
    const __CONTEXT: Option<&'static ContextTable> = None;
    /// The table that reads tokens. What it accepts is right in any context, so a fast path that
    /// finds a token in it need not look at the neighbours.
    const __SPANS: &'static Table = match Self::__CONTEXT {
        Some(context) => context.table,
        None => Self::__TABLE,
    };
    /// The states in which a failed scan is worth remembering.
    const __FALLIBLE: &'static Fallible = &Fallible { states: Cells::EMPTY, numbers: Cells::EMPTY };
    /// The data of the fast paths, if the automaton is to have them.
    const __SHORTCUTS: Option<&'static Shortcuts> = None;
    /// The loops that vectors pass over.
    const __LOOPS: Loops = match Self::__SHORTCUTS {
        Some(shortcuts) => shortcuts.loops,
        None => Loops { loops: &[], numbers: &[] },
    };

    /// Follows the likeliest paths of the automaton from `start`, in code that the macro wrote.
    #[inline(always)]
    fn __unrolled(_input: &[u8], start: usize) -> Progress {
        Progress::Unfinished(Self::__SPANS.start(), start)
    }
}

/// The tables that a scan reads. A lexer's are constants, and a search borrows its own.
pub(crate) trait Scanner<Unit>: Copy {
    fn table(self) -> &'static Table;

    fn fallible(self) -> &'static Fallible;

    /// The state in which a span begins at `offset`.
    fn start(self, input: &[Unit], offset: usize) -> StateId;

    /// The position after one step. Its state is dead if there is none.
    fn advance(self, input: &[Unit], here: Position) -> Position;

    /// The verdict on a span that ends at `end`.
    fn verdict(self, input: &[Unit], end: Position) -> u32;

    /// Whether more input could change that verdict. A scanner of whole inputs need not say.
    #[inline(always)]
    fn looks_past_end(self, _input: &[Unit], _end: Position) -> bool {
        false
    }

    /// The position after the next whole symbol. Its state is dead if there is none.
    #[inline]
    fn after_symbol(self, input: &[Unit], mut here: Position) -> Position {
        loop {
            here = self.advance(input, here);
            if !here.state.is_inside_symbol(self.table()) {
                return here;
            }
        }
    }
}

/// The constants of the lexer `X`.
#[derive(Clone, Copy)]
pub(super) struct Constants<X>(PhantomData<X>);

impl<X> Constants<X> {
    pub(super) const ALL: Self = Self(PhantomData);
}

impl<X: Lexer<__Alphabet: Reads<Unit>>, Unit> Scanner<Unit> for Constants<X> {
    #[inline(always)]
    fn table(self) -> &'static Table {
        X::__SPANS
    }

    #[inline(always)]
    fn fallible(self) -> &'static Fallible {
        X::__FALLIBLE
    }

    #[inline(always)]
    fn start(self, input: &[Unit], offset: usize) -> StateId {
        match X::__CONTEXT {
            Some(context) => context.start(&X::__ALPHABET, input, offset),
            None => StateId::start(X::__SPANS),
        }
    }

    #[inline(always)]
    fn advance(self, input: &[Unit], here: Position) -> Position {
        let (state, offset) = X::__ALPHABET.advance(X::__SPANS, here.state, input, here.offset);
        Position { offset, state }
    }

    #[inline(always)]
    fn verdict(self, input: &[Unit], end: Position) -> u32 {
        match X::__CONTEXT {
            Some(context) => context.verdict(&X::__ALPHABET, end.state, input, end.offset),
            None => X::__SPANS.verdict(end.state.0),
        }
    }

    #[inline(always)]
    fn looks_past_end(self, input: &[Unit], end: Position) -> bool {
        let rest = || input.get(end.offset..).unwrap_or_default();
        X::__CONTEXT.is_some_and(|context| context.looks_ahead(end.state))
            && (rest().is_empty() || X::__ALPHABET.is_unfinished(rest()))
    }
}

/// How far [`Lexer::__unrolled`] has come.
pub enum Progress {
    /// The verdict and the end of the longest match.
    Token(u32, usize),
    /// A state and an offset from which the table must go on.
    Unfinished(u32, usize),
}

/// A bit set whose length the macro chose. A trait's constant cannot give the length of an array
/// in generic code, so the macro names the whole type.
pub trait Bits: AsRef<[u64]> + AsMut<[u64]> + Clone + Send + Sync {
    /// The set with no members.
    const EMPTY: Self;
}

impl<const N: usize> Bits for [u64; N] {
    const EMPTY: Self = [0; N];
}

#[inline(always)]
pub(super) fn word_bytes<X: Lexer>() -> ByteSet {
    const { if let Some(shortcuts) = X::__SHORTCUTS { shortcuts.word } else { ByteSet::EMPTY } }
}

#[inline(always)]
pub(super) fn blank_bytes<X: Lexer>() -> ByteSet {
    const { if let Some(shortcuts) = X::__SHORTCUTS { shortcuts.blank } else { ByteSet::EMPTY } }
}
