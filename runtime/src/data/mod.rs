//! The tables and alphabets that the macro emits, and how to read one step from each.

pub(crate) mod alphabet;
pub(crate) mod byte_set;
pub(crate) mod cells;
pub(crate) mod class_map;
pub(crate) mod context;
mod evaluate;
pub(crate) mod explain;
pub(crate) mod fields;
pub(crate) mod filter;
#[allow(dead_code, reason = "the macro has the same file, and each crate reads a part of it")]
pub(crate) mod layout;
pub(crate) mod lex;
pub(crate) mod search;
pub(crate) mod state_id;
pub(crate) mod table;
pub(crate) mod trie;
pub mod unicode;
