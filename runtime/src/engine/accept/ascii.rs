//! Trying a short input as ASCII first.
//!
//! The states inside characters can make a small automaton too large for the quick kernels, and
//! most short inputs never visit them.

use super::interface::Kernel;
use crate::data::table::{DEAD, Table};

/// Runs `Inner`, and `Other` only if the input is not ASCII.
pub struct Ascii<Inner, Other> {
    /// The states between characters, with their numbers. Every other byte leads to the dead state.
    pub table: &'static Table,
    /// Runs that table.
    pub inner: Inner,
    /// Runs the whole table.
    pub other: Other,
}

impl<Inner: Kernel, Other: Kernel> Kernel for Ascii<Inner, Other> {
    #[inline(always)]
    fn run(&self, table: &Table, state: u32, input: &[u8]) -> u32 {
        if !table.is_inside_symbol(state) && !seems_beyond_ascii(input) {
            let end = self.inner.run(self.table, state, input);
            if end != DEAD || input.is_ascii() {
                return end;
            }
        }
        self.other.run(table, state, input)
    }
}

/// Whether `input` is likely to be in another script, so that to try it as ASCII would be a waste.
#[inline(always)]
pub(super) fn seems_beyond_ascii(input: &[u8]) -> bool {
    input
        .first()
        .zip(input.get(input.len() / 2))
        .is_some_and(|(first, middle)| first | middle >= 0x80)
}
