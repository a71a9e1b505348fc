//! Finite automata, declared inline with [`nfa!`] and compiled to minimal `const` DFAs.
//!
//! ```
//! use const_nfa::nfa;
//!
//! nfa! {
//!     /// Binary strings that end in `01`.
//!     pub struct EndsIn01: char in '0' | '1' {
//!         start q0 { '0' => q0 | q1, '1' => q0 }
//!         q1 { '1' => q2 }
//!         accept q2 {}
//!     }
//! }
//!
//! const _: () = assert!(EndsIn01.accepts_const("1101"));
//! assert!(!EndsIn01.accepts("0110"));
//! ```
//!
//! [`nfa!`] gives the syntax, and [`Dfa`] lists what an automaton can do. The crate is `no_std`.
//! Nothing in it panics, and only `par_accepts` allocates.
//!
//! | Feature | Default | Adds |
//! |---|---|---|
//! | `regex` | yes | `re("...")` in a literal |
//! | `diagrams` | no | pictures of each small automaton on its rustdoc page |
//! | `rayon` | no | `ParallelDfa::par_accepts`; needs `std` |

#![no_std]
#![deny(missing_docs, unsafe_code, clippy::undocumented_unsafe_blocks)]

mod acceptor;
mod alphabet;
mod automaton;
mod dfa;
mod expected;
#[allow(unsafe_code)]
mod kernel;
mod lexer;
#[cfg(feature = "rayon")]
mod parallel;
mod rejected;
mod scan;
mod state;
mod table;
mod trace;

pub use acceptor::{Acceptor, Status};
pub use dfa::Dfa;
pub use expected::Expected;
pub use lexer::{Lexeme, Tokens, Unmatched};
#[cfg(feature = "rayon")]
pub use parallel::ParallelDfa;
pub use rejected::Rejected;
pub use state::State;
pub use trace::Trace;

#[doc = include_str!("nfa.md")]
#[macro_export]
macro_rules! nfa {
    // A procedural macro has no `$crate`, and needs one to work renamed or re-exported.
    ($($literal:tt)*) => {
        $crate::__private::compile! { $crate; $($literal)* }
    };
}

/// What generated code calls. Not part of the API: it changes in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::acceptor::acceptor;
    pub use crate::alphabet::{Bytes, Chars, Variants};
    pub use crate::automaton::Automaton;
    pub use crate::kernel::*;
    pub use crate::lexer::{BATCH_ENTRIES, Restarting, tokens};
    pub use crate::state::{state_from, state_number, tag_of};
    pub use crate::table::{Aligned, Cells, Decoder, Table, per_byte};
    pub use crate::trace::{Subsets, trace};
    pub use const_nfa_macros::compile;

    /// Generated code imports these over any constant or unit struct of the user's that has the
    /// name of a parameter. A parameter may shadow a function, but would be a pattern for those.
    pub mod parameters {
        pub use core::mem::{drop as input, drop as state, drop as symbol};
    }
}
