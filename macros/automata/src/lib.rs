//! Finite automata over sets of symbols. Nothing here knows of tokens or spans.
//!
//! A [`Term`] is a regular expression. It is added to an [`Nfa`], which [`determinise`] turns into
//! a [`Dfa`], which [`minimise()`] makes as small as it can be. [`Algebra`] uses those passes for
//! the operators that an NFA has no shape for, such as intersection. A [`Look`] makes a term depend
//! on the symbols around it, and `frame` reduces that to the same passes.
//!
//! A user's build runs this code unoptimised, where an iterator or an index into a `Vec` is a chain
//! of calls. So the few hottest loops are `while` loops over slices. No function recurses over
//! states.

#![forbid(unsafe_code)]
#![allow(clippy::len_without_is_empty, clippy::new_without_default, reason = "this is no API")]

mod algebra;
mod caseless;
mod classes;
mod components;
mod context_dfa;
mod dfa;
mod fields;
mod frame;
mod graph;
pub mod ids;
mod interner;
pub mod limits;
pub mod lists;
mod look;
mod minimise;
mod nfa;
pub mod random;
mod ranked;

pub mod sort;
mod subset;
mod symbols;
mod term;

pub use algebra::Algebra;
use classes::{Partition, partition};
pub use components::{components, on_cycle};
pub use context_dfa::ContextDfa;
pub use dfa::Dfa;
pub use fields::{Action, Assignment, Choice, Mark, Marks, Offset, Path, Tdfa, Transducer};
pub use frame::{Unguarded, framed, whole_input};
pub use graph::{Edge, Graph};
pub use interner::{Interner, Lists};
pub use look::{BOUNDARY, INVALID_UTF8, Look, Side, any_neighbour};
pub use minimise::minimise;
pub use nfa::Nfa;
pub use ranked::Ranked;
pub use subset::{Pruning, Subsets, determinise, determinise_ranked, determinise_with};
pub use symbols::SymbolSet;
pub use term::Term;
