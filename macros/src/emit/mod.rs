//! From plans to tokens.
//!
//! The output must compile in any scope and trip no lint without an `allow`, which a user's
//! `forbid` would refuse. So every path is spelt out in full, helpers live in `const _` blocks, and
//! scaffolding has the macro's span while the user's tokens keep theirs.

mod alphabet;
mod bindings;
mod context;
mod data;
mod errors;
mod explain;
mod fields;
mod item;
mod kernel;
mod lexer;
mod methods;
mod output;
mod program;
mod record;
mod search;
mod statics;
mod step;
mod table;
mod warnings;

pub use alphabet::variant_check;
pub use errors::{Errors, errors_in_one_call, repeated_error};
pub use fields::FieldReader;
pub use output::{ArmReader, Output, anonymous};
pub use record::{RecordOutput, carrier as record_carrier};
pub use step::pay_for_step_method;
pub use warnings::warning;
