//! The numbers on which the macro, which writes tables, and the runtime, which reads them, agree.
//!
//! The runtime cannot depend on the planner, which needs `std`, and a crate for these alone would cost
//! every user build time. So each has this file, and a test checks that the two copies are the same.

/// The bits that each state takes in a column of the shift kernel.
pub const FIELD_BITS: u32 = 6;

/// A prefilter looks at most this many bytes ahead of a position that it passes over.
pub const PREFILTER_DEPTH: usize = 6;

/// A lexer has vector code for at most this many distinct loops.
pub const MAX_LOOPS: usize = 16;

/// How a lexer goes on from the first byte of a token. With none of these bits, it runs the DFA.
pub mod first_byte {
    /// It looks the whole word up as a token.
    pub const WORD: u8 = 1;
    /// It looks this byte up as a token by itself.
    pub const SINGLE: u8 = 2;
    /// It passes over a run of blanks.
    pub const BLANK: u8 = 4;
    /// It runs the DFA from before any blanks, since the byte may continue a token that they began.
    pub const AFTER_BLANKS: u8 = 8;
}

/// The bytes of a word that its key holds.
pub const KEY_BYTES: usize = 8;

/// The bucket of a keyword's hash among `buckets`, and its slot among `slots` before displacement.
/// Both counts are powers of two, from 1 to 65,536.
#[inline(always)]
pub const fn bucket_and_slot(hash: u64, buckets: usize, slots: usize) -> (usize, usize) {
    let slot = ((hash >> 48) * slots as u64) >> 16;
    ((hash >> 32) as usize & buckets.wrapping_sub(1), slot as usize)
}

/// The places that a byte can have at the start of a search's match, a bit each.
pub mod edge {
    /// It can be the first byte.
    pub const FIRST: u8 = 1;
    /// It can stand just before the first byte.
    pub const BEHIND: u8 = 2;
}

/// The bits of each byte that a filter of grams hashes. Leaving out the rest folds case.
pub const GRAM_BITS: u8 = 0x1F;

/// The slot of a gram, in a table of `1 << bits` slots.
#[inline(always)]
pub const fn gram_slot(gram: u64, bits: u32) -> usize {
    gram.wrapping_mul(0x9E37_79B9_7F4A_7C15).wrapping_shr(64_u32.wrapping_sub(bits)) as usize
}

/// What a search knows of a state, a bit each.
pub mod state_trait {
    /// It accepts before some neighbour.
    pub const MAY_ACCEPT: u8 = 1;
    /// Its loop also takes what is not ASCII.
    pub const HAS_WIDE_LOOP: u8 = 2;
    /// If an attempt comes to it and then fails, no match starts anywhere up to that place.
    pub const RULES_OUT_STARTS: u8 = 4;
    /// The bits from this one up are the number of the loop that vectors can pass over, or 0.
    pub const LOOP_SHIFT: u32 = 3;
}

/// A node of a trie over UTF-8 has an entry for each value of a byte's low six bits.
pub const FAN_OUT: usize = 64;

/// A kernel lists the blocks of 64 characters by all but their last byte: those of three bytes, and from
/// here on those of two.
pub const FIRST_PAIR_BLOCK: usize = 16 * FAN_OUT;
pub const BLOCKS: usize = FIRST_PAIR_BLOCK + 32;
