//! The map from a symbol to its class, which context and fields both use.

use super::alphabet::Reads;
use super::cells::Cells;
use super::trie::Trie;

/// Sorts symbols into the classes that an automaton tells apart.
#[derive(Clone, Copy)]
pub struct ClassMap {
    /// The class of each byte or each variant, or with a trie of each ASCII character. Any that it
    /// is too short for have class 0.
    pub direct: Cells,
    /// Over `char`, the classes of the other characters, unless single bytes tell enough.
    pub trie: Option<&'static Trie>,
    /// The class of what lies beyond either end of the input.
    pub boundary: u32,
    /// The class of bytes that are no character.
    pub invalid: u32,
}

impl ClassMap {
    /// The class and the length of the symbol at `offset`.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn at(&self, input: &[u8], offset: usize) -> (u32, usize) {
        if offset >= input.len() {
            return (self.boundary, 1);
        }
        match (self.trie, input[offset]) {
            (Some(trie), 0x80..) => match trie.read(input, offset) {
                Some(character) => character,
                None => (self.invalid, 1),
            },
            (_, byte) => (self.direct.get(byte as usize), 1),
        }
    }

    /// Likewise, for a character of several bytes. Generated code may call it from a hundred states,
    /// so the optimiser is left to choose whether each gets a copy.
    #[inline]
    pub fn beyond_ascii(&self, input: &[u8], offset: usize) -> (u32, usize) {
        self.trie.and_then(|trie| trie.read(input, offset)).unwrap_or((self.invalid, 1))
    }

    /// The class of the symbol that ends at `offset`.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub const fn before(&self, input: &[u8], offset: usize) -> u32 {
        let Some((before, _)) = input.split_at_checked(offset) else { return self.boundary };
        let (trie, len) = match (self.trie, before) {
            (_, []) => return self.boundary,
            (None, &[.., byte]) | (_, &[.., byte @ ..0x80]) => {
                return self.direct.get(byte as usize);
            }
            (Some(trie), [.., 0xC0..0xE0, _]) => (trie, 2),
            (Some(trie), [.., 0xE0..0xF0, _, _]) => (trie, 3),
            (Some(trie), _) => (trie, 4),
        };
        match trie.read(before, offset.wrapping_sub(len)) {
            Some((class, read)) if read == len => class,
            _ => self.invalid,
        }
    }

    /// The class of a variant of an enum, or of the boundary if there is none.
    #[inline(always)]
    pub(crate) fn of_variant<A: Reads<Unit>, Unit>(
        &self,
        alphabet: &A,
        unit: Option<&Unit>,
    ) -> u32 {
        let symbol = unit.and_then(|unit| alphabet.first_symbol(core::slice::from_ref(unit)));
        symbol.map_or(self.boundary, |(code, _)| self.direct.get(code as usize))
    }
}
