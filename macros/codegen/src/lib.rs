//! The compiler behind `const_nfa::nfa!`. Data moves one way, and [`expand()`] calls each stage in turn:
//!
//! ```text
//! tokens -syntax-> tree -semantics-> minimal DFAs -plan-> tables and kernels -emit-> tokens
//! ```

#![forbid(unsafe_code)]

mod emit;
mod expand;
#[cfg(test)]
mod tests;

pub use emit::unicode_tries;
pub use expand::expand;
pub use plan::table::Profile;
