//! The three kinds of alphabet: how each cuts input into symbols, and spells them.
//!
//! A *unit* is an element of the input slice, and a *code* is a symbol's number: a character's
//! scalar value, a byte, or the index of a variant.

use core::fmt::{self, Formatter};
use core::iter;
use core::ops::RangeInclusive;

use super::cells::Cells;
use super::state_id::StateId;
use super::table::Table;

/// The code of an invalid UTF-8 sequence.
const INVALID_UTF8: u32 = u32::MAX;

/// What an alphabet knows without seeing input.
pub trait Alphabet: 'static {
    /// The state after the symbol `code`.
    fn step(&self, table: &Table, state: StateId, code: u32) -> StateId;

    /// Every code in ascending order, in runs within which no state tells codes apart.
    fn runs(&self, starts: RunStarts) -> impl Iterator<Item = RangeInclusive<u32>>;

    /// Whether `first..=last` can be written in this alphabet.
    fn has_ranges(&self) -> bool {
        true
    }

    /// Writes `code` as a literal would spell it.
    fn spell(&self, code: u32, out: &mut Formatter<'_>) -> fmt::Result;
}

/// An alphabet whose input is a slice of `Unit`.
pub trait Reads<Unit>: Alphabet {
    /// One symbol, as users pass it.
    type Letter;

    /// The code of `symbol`.
    fn code(&self, symbol: &Self::Letter) -> u32;

    /// The state and the offset after the unit at `offset`, or after the character if the table has a
    /// decoder. The state is dead if the input ends too soon for that.
    fn advance(
        &self,
        table: &Table,
        state: StateId,
        input: &[Unit],
        offset: usize,
    ) -> (StateId, usize);

    /// The code of the first symbol of `input`, and how many units it takes.
    fn first_symbol(&self, input: &[Unit]) -> Option<(u32, usize)>;

    /// Whether `input` is the start of one symbol, and needs more units to finish it.
    fn is_unfinished(&self, _input: &[Unit]) -> bool {
        false
    }

    /// The first offset from `offset` on that is not inside a symbol.
    #[inline(always)]
    fn round_up(&self, _input: &[Unit], offset: usize) -> usize {
        offset
    }

    /// The input, if it is of the kind that kernels run.
    fn as_bytes(input: &[Unit]) -> Option<&[u8]>;
}

/// The alphabet `char`, read from UTF-8.
pub struct Chars;

/// The characters beyond ASCII at which a run begins, in two ascending lists: an automaton's own, and
/// that of its shared trie. Only messages need them, so they stand apart from the table.
pub type RunStarts = [Cells; 2];

impl Alphabet for Chars {
    #[inline]
    fn step(&self, table: &Table, state: StateId, code: u32) -> StateId {
        char::from_u32(code).map_or(StateId::DEAD, |symbol| {
            StateId(table.next_char(&table.lengths(), state.0, symbol))
        })
    }

    fn runs(&self, starts: RunStarts) -> impl Iterator<Item = RangeInclusive<u32>> {
        const END: u32 = char::MAX as u32 + 1;
        let (mut first, mut passed) = (0x80, [0; 2]);
        let beyond_ascii = iter::from_fn(move || {
            let mut end = END;
            for (starts, passed) in starts.iter().zip(&mut passed) {
                *passed += usize::from(starts.get(*passed) == first);
                // Past the end of a list the read gives 0.
                if (first + 1..end).contains(&starts.get(*passed)) {
                    end = starts.get(*passed);
                }
            }
            (first < END).then(|| core::mem::replace(&mut first, end)..=end - 1)
        });
        (0..0x80).map(|code| code..=code).chain(beyond_ascii)
    }

    fn spell(&self, code: u32, out: &mut Formatter<'_>) -> fmt::Result {
        match char::from_u32(code) {
            Some(symbol) => write!(out, "{symbol:?}"),
            None => out.write_str("invalid UTF-8"),
        }
    }
}

impl Reads<u8> for Chars {
    type Letter = char;

    #[inline]
    fn code(&self, symbol: &char) -> u32 {
        (*symbol).into()
    }

    #[inline(always)]
    fn advance(
        &self,
        table: &Table,
        state: StateId,
        input: &[u8],
        offset: usize,
    ) -> (StateId, usize) {
        let (state, offset) = table.advance(state.0, input, offset);
        (StateId(state), offset)
    }

    fn first_symbol(&self, input: &[u8]) -> Option<(u32, usize)> {
        // `utf8_chunks` would validate all the input, and a symbol has four bytes at most.
        let chunk = input.get(..4).unwrap_or(input).utf8_chunks().next()?;
        Some(match chunk.valid().chars().next() {
            Some(symbol) => (symbol.into(), symbol.len_utf8()),
            None => (INVALID_UTF8, chunk.invalid().len()),
        })
    }

    fn is_unfinished(&self, input: &[u8]) -> bool {
        input.len() < 4
            && str::from_utf8(input)
                .is_err_and(|error| error.valid_up_to() == 0 && error.error_len().is_none())
    }

    #[inline]
    fn round_up(&self, input: &[u8], offset: usize) -> usize {
        let continues = |at: usize| matches!(input.get(at), Some(0x80..0xC0));
        if !continues(offset) {
            return offset;
        }
        let lead = (offset.saturating_sub(3)..offset).rfind(|&at| !continues(at));
        let end = lead.and_then(|lead| Some(lead + self.first_symbol(input.get(lead..)?)?.1));
        end.map_or(offset, |end| end.max(offset))
    }

    #[inline(always)]
    fn as_bytes(input: &[u8]) -> Option<&[u8]> {
        Some(input)
    }
}

/// The alphabet `u8`.
pub struct Bytes;

impl Alphabet for Bytes {
    #[inline]
    fn step(&self, table: &Table, state: StateId, code: u32) -> StateId {
        StateId(table.next(state.0, code as u8))
    }

    fn runs(&self, _: RunStarts) -> impl Iterator<Item = RangeInclusive<u32>> {
        (0..=255).map(|code| code..=code)
    }

    fn spell(&self, code: u32, out: &mut Formatter<'_>) -> fmt::Result {
        match code as u8 {
            b'"' => out.write_str("b'\"'"),
            byte @ (b' '..=b'~' | b'\t' | b'\n' | b'\r') => {
                write!(out, "b'{}'", byte.escape_ascii())
            }
            byte => write!(out, "{byte:#04X}"),
        }
    }
}

impl Reads<u8> for Bytes {
    type Letter = u8;

    #[inline]
    fn code(&self, symbol: &u8) -> u32 {
        (*symbol).into()
    }

    #[inline(always)]
    fn advance(
        &self,
        table: &Table,
        state: StateId,
        input: &[u8],
        offset: usize,
    ) -> (StateId, usize) {
        let (state, offset) = table.advance(state.0, input, offset);
        (StateId(state), offset)
    }

    #[inline]
    fn first_symbol(&self, input: &[u8]) -> Option<(u32, usize)> {
        input.first().map(|byte| (self.code(byte), 1))
    }

    #[inline(always)]
    fn as_bytes(input: &[u8]) -> Option<&[u8]> {
        Some(input)
    }
}

/// An enum of the user's. `F` is `fn(&Event) -> u32`: the one kind of type in which the macro can
/// name an enum without knowing its lifetimes.
pub struct Variants<F> {
    /// Gives a variant's place in `names`, or `names.len()` for one that is not there.
    pub code_of: F,
    /// The variants that the literal names.
    pub names: &'static [&'static str],
}

impl<F: 'static> Alphabet for Variants<F> {
    #[inline(always)]
    fn step(&self, table: &Table, state: StateId, code: u32) -> StateId {
        StateId(table.follow(state.0, code))
    }

    fn runs(&self, _: RunStarts) -> impl Iterator<Item = RangeInclusive<u32>> {
        (0..=self.names.len() as u32).map(|code| code..=code)
    }

    fn has_ranges(&self) -> bool {
        false
    }

    fn spell(&self, code: u32, out: &mut Formatter<'_>) -> fmt::Result {
        out.write_str(self.names.get(code as usize).unwrap_or(&"another variant"))
    }
}

impl<Unit, F: Fn(&Unit) -> u32 + 'static> Reads<Unit> for Variants<F> {
    type Letter = Unit;

    #[inline(always)]
    fn code(&self, symbol: &Unit) -> u32 {
        (self.code_of)(symbol)
    }

    #[inline(always)]
    fn advance(
        &self,
        table: &Table,
        state: StateId,
        input: &[Unit],
        offset: usize,
    ) -> (StateId, usize) {
        match input.get(offset) {
            Some(unit) => (StateId(table.follow(state.0, self.code(unit))), offset + 1),
            None => (StateId::DEAD, offset),
        }
    }

    fn first_symbol(&self, input: &[Unit]) -> Option<(u32, usize)> {
        input.first().map(|unit| (self.code(unit), 1))
    }

    #[inline(always)]
    fn as_bytes(_: &[Unit]) -> Option<&[u8]> {
        None
    }
}
