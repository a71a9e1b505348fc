//! From tokens to a syntax tree.
//!
//! The parser is written by hand so that it can name a newcomer's slip and then go on. Where it
//! can tell what was meant, it reports the slip and builds the tree of that; elsewhere it skips to
//! the next arm, state or item and leaves a mark.

mod arms;
mod atom;
mod attributes;
mod class;
mod cursor;
mod declaration;
mod expression;
mod item;
mod literal;
mod states;
mod tags;
mod token;
mod tree;
mod types;

pub use literal::parse;
pub use tree::*;
