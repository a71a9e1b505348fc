//! Lexing by longest match.
//!
//! A [`Cursor`] has four ways to find the next token, and uses the first that applies.
//!
//! 1. [`lookup`] takes a word or a single byte for the token, and checks that with no branch on which
//!    one it is. That settles most names, keywords and punctuation. In source code, a
//!    [`window`] finds the bounds of many such tokens at once.
//! 2. [`Lexer::__unrolled`] is code for the likeliest paths of strings, comments and numbers.
//! 3. [`find`] walks on from there in the table. Both pass over [`loops`] with vectors.
//! 4. [`mod@scan`] is the plain definition. It serves every alphabet, and keeps the time linear by
//!    consulting the [`failures`] of earlier scans.
//!
//! The large functions are inlined only without debug assertions. An unoptimised build would give
//! each copy a stack frame's worth of room, and would be slow to compile.

mod cursor;
mod failures;
mod find;
mod lookup;
mod loops;
mod scan;
mod tables;
mod window;

pub(crate) use cursor::Cursor;
pub(crate) use failures::{CHEAP_FAILURE, Failures};
pub use loops::end_of_loop;
pub(crate) use loops::pass_characters;
pub(crate) use scan::scan;
pub(crate) use tables::{Bits, Scanner};
pub use tables::{Lexer, Progress};
