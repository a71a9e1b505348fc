//! Lexing by longest match.
//!
//! Two lexers share the work. A [`Batch`] finds the tokens of a block of bytes without a branch
//! on the data, but cannot rewind. Wherever it meets a candidate that has no tag, [`Rewinder`]
//! takes over until the two agree on a token's start again.

mod batch;
mod buffer;
mod rewind;
mod tables;

pub use batch::BATCH_ENTRIES;
pub(crate) use batch::{Batch, Candidate};
pub(crate) use rewind::Rewinder;
pub use tables::Lexer;
