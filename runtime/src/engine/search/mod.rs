//! Searching: lexing, with what is unmatched dropped.
//!
//! A search is right if it makes an [`attempt`] at each position in turn, with the lexer's
//! longest-match scan. All else only saves attempts. [`candidates`] asks a filter for the positions
//! that are worth one, and [`reverse`] has the DFAs that lead back from the middle of a match to its
//! start, and that the [`fallback`] puts in the place of a filter which fires too often.

mod attempt;
mod candidates;
mod cursor;
mod fallback;
mod reverse;
mod tables;

pub(crate) use cursor::Cursor;
pub use tables::Searcher;
