//! From a syntax tree to checked parts: names resolved, and symbols read in an alphabet.
//!
//! `names` finds what each name means, and orders the items. `checker` then takes them in that
//! order: `infer` settles the item's alphabet, `reader` turns each expression into a [`Pattern`]
//! over it, and `gnfa` gathers a struct's patterns into states and arms. `definition` and
//! `pattern` have the types that come out. The reader leaves calls, `decimal` and `re` to `call`,
//! `decimal` and `regex`. `lex` and `fields` check what only those jobs need.

mod anchors;
mod call;
mod checker;
mod decimal;
mod definition;
mod environment;
mod fields;
mod gnfa;
mod infer;
mod lex;
mod named_class;
mod names;
mod pattern;
mod reader;
#[cfg(feature = "regex")]
mod regex;
mod rows;
mod scope;
mod symbol;

pub use anchors::idle_anchors;
pub use checker::check;
pub use definition::*;
use environment::Environment;
pub use fields::record;
pub use fields::scope::FieldScope;
pub use lex::{BoundArm, bind};
pub use named_class::named_class;
pub use pattern::*;
use reader::Reader;
pub(crate) use reader::not_a_set;
use scope::Scope;
