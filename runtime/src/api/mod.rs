//! The public types and traits. They hold the user's input and state, and leave the work to the
//! engine.

pub(crate) mod acceptor;
pub(crate) mod bound;
pub(crate) mod convert;
pub(crate) mod dfa;
pub(crate) mod expected;
mod feeding;
mod lexing;
#[cfg(feature = "rayon")]
pub(crate) mod parallel;
pub(crate) mod parse_error;
pub(crate) mod rejected;
pub(crate) mod search;
pub(crate) mod state;
pub(crate) mod tokens;
pub(crate) mod trace;
