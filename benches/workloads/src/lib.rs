//! The patterns of each suite, and the inputs that they run on.

pub mod accept;
pub mod fields;
mod folder;
pub mod lex;
pub mod many;
pub mod search;
mod text;
