//! Running tables over input.
//!
//! [`scan`], [`lexer`], [`search`] and `parallel` answer the API's questions about an [`automaton`]. They hand
//! stretches of bytes to a [`kernel`], which is written in the vector operations of [`arch`].

#[allow(unsafe_code)]
pub(crate) mod arch;
pub(crate) mod automaton;
pub(crate) mod fields;
#[allow(unsafe_code)]
pub(crate) mod kernel;
pub(crate) mod lexer;
#[cfg(feature = "rayon")]
pub(crate) mod parallel;
pub(crate) mod scan;
pub(crate) mod search;
