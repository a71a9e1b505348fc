//! A table, bound at compile time to its alphabet and its kernel.

use super::accept::Kernel;
use crate::data::alphabet::{Alphabet, RunStarts};
use crate::data::cells::Cells;
use crate::data::table::Table;

/// One compiled DFA. The macro implements this for each struct.
///
/// The engine asks nothing else of a type, so a struct that needs a second DFA can have a hidden
/// unit struct carry it. The items are constants so that the optimiser sees every table's shape.
/// A user's `D: Dfa` brings them into scope, so their names keep clear of the user's own.
pub trait Automaton: Copy + 'static {
    /// How input becomes symbols.
    type __Alphabet: Alphabet;
    /// The type of the tags: `()` if there are none.
    type __Output: Copy + 'static;
    /// What runs the table over bytes.
    type __Kernel: Kernel;

    /// The alphabet's data.
    const __ALPHABET: Self::__Alphabet;
    /// Over `char`, where the runs of characters that it treats alike begin.
    const __RUN_STARTS: RunStarts = [Cells::EMPTY; 2];
    /// The transitions and verdicts.
    const __TABLE: &'static Table;
    /// The kernel's data.
    const __KERNEL: &'static Self::__Kernel;
    /// The tag of each verdict. It is `None` for verdict 0, which rejects, and for `skip`.
    const __TAGS: &'static [Option<Self::__Output>];
}
