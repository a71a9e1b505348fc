//! From the span of a field to its value. Generated code calls all of this, and users none of it.

pub mod integer;
mod source;
mod value;

pub use source::{Source, haystack};
pub use value::{Field, HoldsBytes, HoldsText, evaluate, slice, substring, utf8};

pub use super::parse_error::{Fault, Label, labelled, rejection};
