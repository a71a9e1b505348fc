//! From plans to tokens.
//!
//! The output must compile in any scope and trip no lint without an `allow`, which a user's
//! `forbid` would refuse. So helpers live in `const _` blocks, paths begin at a crate or at the
//! block's own import `__nfa`, and scaffolding has the macro's span while the user's tokens keep
//! theirs.

mod accept;
mod alphabet;
mod data;
mod errors;
mod explain;
mod fields;
mod item;
mod lex;
mod methods;
mod output;
mod search;
mod statics;
mod tokens;
mod unicode;
mod warnings;

pub use accept::step::pay_for_step_method;
pub use alphabet::variant_check;
pub use errors::{Errors, errors_in_one_call, repeated_error};
pub use fields::{FieldReader, RecordOutput};
pub use output::{ArmReader, Output, anonymous};
pub use unicode::unicode_tries;
pub use warnings::warnings;
