//! From the span of a field to its value. Users see the error, and generated code calls the rest.

mod input;
pub mod integer;
mod parse_error;
mod value;

pub use input::{StrOrBytes, optional_text, surroundings, text};
pub use parse_error::{Fault, FieldError, Label, ParseError, labelled, rejection};
pub use value::{
    Field, HoldsBytes, HoldsText, evaluate, optional_substring, or_unset, slice, substring, utf8,
};
