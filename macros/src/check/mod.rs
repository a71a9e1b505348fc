//! From a syntax tree to checked parts: names resolved, and symbols read in an alphabet.
//!
//! `names` finds what each name means, and orders the items. `checker` then takes them in that
//! order: `infer` settles the item's alphabet, `reader` turns each expression into a [`Pattern`]
//! over it, and `gnfa` gathers a struct's patterns into states and arms. `definition` has the
//! types that come out. The reader leaves calls to `call`, and `decimal` to a module of that name.

mod anchors;
mod call;
mod checker;
mod context;
mod decimal;
mod definition;
mod gnfa;
mod infer;
mod names;
mod reader;
pub mod record;
#[cfg(feature = "regex")]
mod regex;
#[cfg(feature = "regex")]
mod regex_anchors;
#[cfg(feature = "regex")]
mod regex_cost;
#[cfg(feature = "regex")]
mod regex_look;
#[cfg(feature = "regex")]
mod regex_look_around;
#[cfg(feature = "regex")]
mod regex_pattern;
mod rows;
mod scope;
mod symbol;
mod variables;

pub use anchors::{idle_anchors, reads_symbols};
pub use checker::check;
pub use definition::*;
pub use reader::not_a_set;
pub use variables::{Mention, mentions};
