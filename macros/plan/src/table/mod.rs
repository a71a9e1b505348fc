//! Laying a DFA out as the tables that every job reads.

mod byte_set;
mod class_map;
mod context;
mod invariants;
pub mod layout;
mod nodes;
mod options;
pub(crate) mod tabulate;
mod transitions;
mod trie;
mod unicode;
mod utf8;

pub use byte_set::ByteSet;
pub(crate) use class_map::ClassMap;
pub(crate) use context::ContextTable;
pub use options::{Input, Options, Profile};
pub(crate) use transitions::Table;
pub use unicode::{Properties, SHARED_TRIES};
pub(crate) use utf8::{ENCODINGS, count_non_ascii};
