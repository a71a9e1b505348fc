//! The table for lexing in batches.

use super::cells::number;
use super::layout::EMITS;

/// The bits of an entry that hold the state after its byte.
pub(crate) const STATE: u16 = EMITS - 1;

/// A lexer's DFA, changed to start the next token where it would die.
///
/// State 0 stands between tokens. A byte with which no token begins leads to an extra state that
/// has no tag, and a second such byte from there to a guess, such as the inside of a string.
pub struct Restarting {
    /// Where each byte's column starts in `entries`.
    pub columns: &'static [[u8; 4]; 256],
    /// For each column and state, the next state and its flags.
    pub entries: &'static [[u8; 2]],
}

impl Restarting {
    /// The entry that follows `entry` on `byte`. It is `None` only if the table is too short.
    #[inline(always)]
    pub(crate) fn next(&self, entry: u16, byte: u8) -> Option<u16> {
        let column = number(&self.columns[usize::from(byte)]) as usize;
        self.entries
            .get(column.wrapping_add(usize::from(entry & STATE)))
            .map(|&entry| u16::from_le_bytes(entry))
    }
}
