//! Searching: lexing, with what is unmatched dropped.
//!
//! A search is right if it makes an attempt at each position in turn, with the lexer's longest-match
//! scan. The [`plain`] engine does no more, and [`lockstep`] does the same in less code for a small
//! automaton. All else only saves work, and belongs to the [`filtered`] engine. There [`candidates`]
//! asks a filter for the positions that are worth an [`attempt`], and [`reverse`] has the DFAs that
//! lead back from the middle of a match to its start, and that the [`fallback`] puts in the place of a
//! filter which fires too often.
//!
//! The engines are written over borrowed tables, so one copy of each can serve a whole program. In an
//! optimised build, a struct inlines the hot path of the filtered engine over its constants.

mod attempt;
mod candidates;
mod fallback;
mod filtered;
mod lockstep;
mod loops;
mod matcher;
mod plain;
mod reverse;
mod tables;

pub use filtered::Filtered;
pub use lockstep::Lockstep;
pub use plain::Plain;
pub use tables::{Engine, Searcher};
