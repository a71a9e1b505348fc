//! The transition table, which every kernel must agree with.
//!
//! State 0 is dead. States `1..=state_count` are those of the minimal DFA, 1 being the start. Any
//! higher number stands inside a UTF-8 character. A read out of range gives 0, so no state can
//! cause a panic.

use super::cells::Cells;

/// The state from which nothing is accepted.
pub(crate) const DEAD: u32 = 0;

/// A DFA over bytes, or over the variants of an enum.
pub struct Table {
    /// The column of each byte.
    pub classes: &'static [u8; 256],
    /// The next state, at `column * height + state`. With the column first, its address does not
    /// wait for the state, and a column of up to 16 states is a shuffle vector.
    pub cells: Cells,
    /// The length of a column.
    pub height: u32,
    /// For each state, 0 if it rejects and otherwise the number of its tag.
    pub verdicts: Cells,
    /// The live states that lie between symbols.
    pub state_count: u32,
    /// The fewest units in an accepted input.
    pub shortest: u32,
    /// The most units in an accepted input, if there is a most.
    pub longest: Option<u32>,
    /// Reads the non-ASCII bytes, if they have no columns.
    pub decoder: Option<&'static Decoder>,
}

/// UTF-8 tries shared between states. `\w{100}` needs one of them, where columns for every byte
/// would need a hundred copies.
pub struct Decoder {
    /// For each state, the node that reads a lead byte.
    pub roots: Cells,
    /// 64 entries a node: a column of the table if less than `columns`, else `columns + node`.
    pub nodes: Cells,
    /// The columns of the table. Column 0 is dead.
    pub columns: u32,
    /// Inside a character, the state is `node << shift | state before the character`.
    pub shift: u32,
}

impl Table {
    /// The start state, which is dead if the language is empty.
    #[inline(always)]
    pub const fn start(&self) -> u32 {
        (self.state_count != 0) as u32
    }

    /// The state that `state` goes to in `column`.
    #[inline(always)]
    pub const fn follow(&self, state: u32, column: u32) -> u32 {
        // This is `index`, written out because rustc's limit on a constant counts calls.
        self.cells.get((column as u64 * self.height as u64 + state as u64) as usize)
    }

    /// Where the cell of `state` in `column` is. No table makes the sum overflow 64 bits, and only
    /// a wrong one loses anything in the cast.
    #[inline(always)]
    pub(crate) fn index(&self, state: u32, column: u32) -> usize {
        (u64::from(column) * u64::from(self.height) + u64::from(state)) as usize
    }

    /// The state after one byte.
    #[inline(always)]
    pub const fn next(&self, state: u32, byte: u8) -> u32 {
        match self.decoder {
            Some(decoder) if !byte.is_ascii() || state > self.state_count => {
                self.decode(decoder, state, byte)
            }
            _ => self.follow(state, self.classes[byte as usize] as u32),
        }
    }

    #[inline]
    const fn decode(&self, decoder: &Decoder, state: u32, byte: u8) -> u32 {
        let before = state & !u32::MAX.wrapping_shl(decoder.shift);
        let node = match (state.wrapping_shr(decoder.shift), byte) {
            (0, 0xC0..) => decoder.roots.get(before as usize),
            (node @ 1.., 0x80..0xC0) => node,
            _ => return DEAD,
        };
        let entry = decoder.nodes.get((node as usize) << 6 | (byte & 0x3F) as usize);
        match entry.checked_sub(decoder.columns) {
            Some(inner) => inner.wrapping_shl(decoder.shift) | before,
            None => self.follow(before, entry),
        }
    }

    /// The state after one character.
    #[inline]
    pub const fn next_char(&self, state: u32, symbol: char) -> u32 {
        self.run(state, symbol.encode_utf8(&mut [0; 4]).as_bytes())
    }

    /// The state after `input`, a byte at a time.
    #[inline(always)]
    pub const fn run(&self, mut state: u32, mut input: &[u8]) -> u32 {
        while let [byte, rest @ ..] = input {
            state = self.next(state, *byte);
            if state == DEAD {
                break;
            }
            input = rest;
        }
        state
    }

    /// Whether `input` is accepted, at the least cost to rustc's evaluator.
    #[inline]
    pub const fn accepts_const(&self, mut input: &[u8]) -> bool {
        let mut state = self.start();
        if self.decoder.is_some() || self.cells.width > 2 {
            return self.is_accepting(self.run(state, input));
        }
        // The evaluator's limit counts calls and turns of a loop, so this loop calls nothing.
        let Cells { bytes, width } = self.cells;
        let len = bytes.len() as u64;
        while let ([byte, rest @ ..], 1..) = (input, state) {
            let column = self.classes[*byte as usize] as u64;
            let at = (column * self.height as u64 + state as u64) * width as u64;
            state = match width {
                1 if at < len => bytes[at as usize] as u32,
                2 if at + 1 < len => {
                    bytes[at as usize] as u32 | (bytes[at as usize + 1] as u32) << 8
                }
                _ => DEAD,
            };
            input = rest;
        }
        self.is_accepting(state)
    }

    /// 0 if `state` rejects, otherwise the number of its tag.
    #[inline(always)]
    pub const fn verdict(&self, state: u32) -> u32 {
        // A state inside a character can pass 16 bits, and must not be cut down to another state.
        if state as usize as u32 == state { self.verdicts.get(state as usize) } else { 0 }
    }

    /// Whether `state` accepts.
    #[inline(always)]
    pub const fn is_accepting(&self, state: u32) -> bool {
        self.verdict(state) != 0
    }

    #[inline(always)]
    pub(crate) fn is_inside_symbol(&self, state: u32) -> bool {
        state > self.state_count
    }

    /// Whether some accepted input may have `len` units.
    #[inline(always)]
    pub(crate) fn admits_length(&self, len: usize) -> bool {
        len as u64 >= u64::from(self.shortest)
            && self.longest.is_none_or(|longest| len as u64 <= u64::from(longest))
    }
}
