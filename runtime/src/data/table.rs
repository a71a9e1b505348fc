//! The transition table, which every kernel must agree with.
//!
//! State 0 is dead. States `1..=state_count` are those of the minimal DFA, 1 being the start. Any
//! higher number stands inside a UTF-8 character. A read out of range gives 0, so no state can
//! cause a panic.

use super::cells::Cells;
use super::layout::FAN_OUT;
use super::trie::Trie;

/// The most bytes in a character.
pub(crate) const LONGEST_CHARACTER: usize = 4;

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
    /// If there is one, it gives the column of each character beyond ASCII, and column 0 is dead.
    /// Otherwise the bytes of those characters have columns, and the states inside them have rows.
    pub decoder: Option<&'static Trie>,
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
            Some(trie) if !byte.is_ascii() || state > self.state_count => {
                self.next_in_character(trie, state, byte)
            }
            _ => self.follow(state, self.classes[byte as usize] as u32),
        }
    }

    /// The state and the offset after one step from `offset`. With a decoder that is a whole
    /// character, so `state` must lie between two. It is dead if the input has no such step left.
    #[inline(always)]
    pub(crate) const fn advance(&self, state: u32, input: &[u8], offset: usize) -> (u32, usize) {
        if offset >= input.len() {
            return (DEAD, offset);
        }
        let (column, len) = match (self.decoder, input[offset]) {
            (Some(trie), 0x80..) => match trie.read(input, offset) {
                Some(step) => step,
                None => return (DEAD, offset),
            },
            (_, byte) => (self.classes[byte as usize] as u32, 1),
        };
        (self.follow(state, column), offset + len)
    }

    /// [`Self::next`] for a byte of a character that a chunk has only a part of. The number of a state
    /// inside it holds, from the top: a node, the bytes still to come, and the state before it.
    /// It may not yet show that it is [doomed](Self::is_doomed).
    #[inline(never)]
    const fn next_in_character(&self, trie: &Trie, state: u32, byte: u8) -> u32 {
        let (node, left, before) = self.parts_of(state);
        let (node, left) = match (left, byte) {
            (0, 0xC0..0xF8) => (trie.root, byte.leading_ones() - 1),
            (1.., 0x80..0xC0) => (node, left - 1),
            _ => return DEAD,
        };
        if left == 0 {
            return self.follow(before, trie.classes.get(trie.in_leaf(node, byte) as usize));
        }
        match (trie.in_branch(node, byte), before) {
            (0, _) | (_, DEAD) => DEAD,
            (node, _) => (node << 2 | left) << self.state_bits() | before,
        }
    }

    #[inline(always)]
    const fn state_bits(&self) -> u32 {
        (self.height | 1).ilog2() % 31 + 1
    }

    #[inline(always)]
    const fn parts_of(&self, state: u32) -> (u32, u32, u32) {
        let place = state >> self.state_bits();
        (place / 4, place % 4, state & !(u32::MAX << self.state_bits()))
    }

    /// Whether nothing more is accepted from `state`. With a decoder, a state inside a character can be
    /// so without being the dead one. To find that out takes a search, which is left until someone asks.
    #[inline]
    pub const fn is_doomed(&self, state: u32) -> bool {
        match (self.decoder, self.parts_of(state)) {
            (Some(trie), (node, left @ 1.., before)) => !self.leads_on(trie, before, node, left),
            _ => state == DEAD,
        }
    }

    /// Whether `state` lives on some character that has `left` more bytes from `node` on.
    const fn leads_on(&self, trie: &Trie, state: u32, node: u32, left: u32) -> bool {
        // Entry 0 leads nowhere, and nor does one that repeats the last.
        let (mut byte, mut last) = (0, 0);
        while byte < FAN_OUT as u8 {
            let entry =
                if left == 1 { trie.in_leaf(node, byte) } else { trie.in_branch(node, byte) };
            let lives = match left {
                _ if entry == last => false,
                1 => self.follow(state, trie.classes.get(entry as usize)) != DEAD,
                _ => self.leads_on(trie, state, entry, left - 1),
            };
            if lives {
                return true;
            }
            (byte, last) = (byte + 1, entry);
        }
        false
    }

    /// The state after `input`, which may begin or end inside a character.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn run(&self, mut state: u32, mut input: &[u8]) -> u32 {
        while let [byte, rest @ ..] = input {
            (state, input) = if let (Some(trie), 0x80..) = (self.decoder, *byte)
                && state <= self.state_count
                && let Some((column, len)) = trie.read(input, 0)
            {
                (self.follow(state, column), input.split_at(len).1)
            } else {
                (self.next(state, *byte), rest)
            };
            if state == DEAD {
                break;
            }
        }
        state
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

    /// Whether some symbol leads on from `state`.
    #[cold]
    pub(crate) fn can_go_on(&self, state: u32) -> bool {
        let columns = (self.cells.len() as u32).checked_div(self.height).unwrap_or(0);
        self.is_inside_symbol(state) || (0..columns).any(|it| self.follow(state, it) != DEAD)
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
