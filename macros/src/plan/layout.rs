//! The numbers on which the macro, which writes tables, and the runtime, which reads them, agree.
//!
//! A procedural macro crate can export no constant, and a third crate would cost every user build
//! time. So each crate has this file, and a test checks that the two copies are the same.

/// The bits that each state takes in a column of the shift kernel.
pub const FIELD_BITS: u32 = 6;

/// A prefilter looks at most this many bytes ahead of a position that it passes over.
pub const PREFILTER_DEPTH: usize = 6;

/// In an entry of a lexer's restarting table: a token begins at this byte.
pub const BEGINS: u16 = 1 << 15;
/// Likewise: the token before this byte ends here, and is not one to skip. The bits below this
/// one hold the next state.
pub const EMITS: u16 = 1 << 14;
