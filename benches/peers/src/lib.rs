//! The workloads, their inputs, and every entry but const-nfa's.

mod by_hand;
mod inputs;
pub mod lexing;
mod libraries;
mod text;
mod workload;

pub use libraries::{CRATES, LOGOS, NAMES, REGEX, contenders};
pub use workload::{GROUPS, Workload};
