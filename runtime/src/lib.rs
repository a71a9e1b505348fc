#![doc = include_str!("lib.md")]
#![no_std]
#![deny(missing_docs, unsafe_code, clippy::undocumented_unsafe_blocks)]

// Each layer uses only those after it.
mod api;

mod engine;

mod data;

pub use api::accept::{Acceptor, Expected, Rejected, State, Status};
pub use api::dfa::Dfa;
#[cfg(feature = "rayon")]
pub use api::dfa::parallel::ParallelDfa;
pub use api::explain::Trace;
pub use api::fields::ParseError;
pub use api::lex::{Lexeme, Tokens, Unmatched};
pub use api::search::{Haystack, Match, Matches, Search, Split, Text};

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
    pub use core::convert::{AsRef, TryFrom};
    pub use core::marker::Sized;
    pub use core::option::Option::{self, None, Some};
    pub use core::primitive::{bool, char, str, u8, u32, u64, usize};
    pub use core::result::Result::{self, Err, Ok};
    pub use core::str::FromStr;

    #[cfg(any(not(unoptimised), feature = "__as_if_optimised"))]
    pub use const_nfa_macros::compile;
    #[cfg(all(unoptimised, not(feature = "__as_if_optimised")))]
    pub use const_nfa_macros::compile_unoptimised as compile;

    pub use crate::api::accept::{
        acceptor, state_from, state_number, step_by_char, step_by_column, tag_of,
    };
    pub use crate::api::dfa::ConstantTags;
    pub use crate::api::explain::trace;
    pub use crate::api::fields::*;
    pub use crate::api::lex::{Yields, tokens};
    pub use crate::data::alphabet::{Alphabet, Bytes, Chars, Reads, RunStarts, Variants};
    pub use crate::data::byte_set::ByteSet;
    pub use crate::data::cells::{Aligned, Cells, per_byte};
    pub use crate::data::class_map::ClassMap;
    pub use crate::data::context::ContextTable;
    pub use crate::data::explain::Subsets;
    pub use crate::data::fields::{FieldSpan, FieldTable, UNSET};
    pub use crate::data::filter::{ByteTest, Filter, Grams, Probe, Test, Windows};
    pub use crate::data::lex::{Fallible, Keywords, Loop, Loops, Shortcuts};
    pub use crate::data::search::{Hit, Matcher, Reverse, Strategy};
    pub use crate::data::state_id::StateId;
    pub use crate::data::table::Table;
    pub use crate::data::trie::{Nodes, Trie};
    pub use crate::data::unicode;
    pub use crate::engine::accept::*;
    pub use crate::engine::automaton::Automaton;
    pub use crate::engine::fields::*;
    pub use crate::engine::filter::{
        AnyShape, GramsOf, Hits, Nibbles, Probes, Shape, TestOf, hits,
    };
    pub use crate::engine::lex::{Lexer, Progress, end_of_loop};
    pub use crate::engine::runs::end_of_run_in_span;
    pub use crate::engine::search::{Engine, Filtered, Lockstep, Plain, Searcher};
    pub use crate::engine::simd::{Block, Level, Masks};

    /// What a lexer with bindings calls in place of the methods of `Dfa`.
    pub mod bound {
        pub use crate::api::accept::methods::{accepts, check, longest_prefix};
        pub use crate::api::lex::classify;
    }

    /// What a block of generated methods imports: a short name for the module above, and items that
    /// keep the user's own from capturing the names of parameters.
    ///
    /// If the user has a constant or unit struct named `input`, then `fn accepts(input: &str)`
    /// takes `input` for a pattern that matches that item, and does not compile. So generated
    /// code first hides the item by importing a function of the same name, which a parameter is
    /// allowed to shadow. Any function would do, and these are never called.
    pub mod scope {
        pub use core::mem::{drop as input, drop as state, drop as symbol};

        pub use crate::__private as __nfa;
    }

    /// Likewise for a struct with `search`.
    pub mod search_scope {
        pub use core::mem::drop as with;

        pub use super::scope::*;
    }

    /// Likewise for a record, whose code names the user's types and automata, and so hides less.
    pub mod record_scope {
        pub use super::scope::{__nfa, input};
    }
}
