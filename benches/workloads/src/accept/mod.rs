//! Languages to recognise: everyday formats, and workloads whose strings can have any size.

pub mod everyday;
mod inputs;
mod language;
pub mod scripts;
mod workload;

pub use language::Language;
pub use workload::{LONG, SHORT, SUFFIX, Workload};
