//! What the planner is told besides the DFA.

use super::unicode::Properties;

/// What the input is made of.
#[derive(Clone, Copy)]
pub enum Input<'a> {
    Utf8(Properties),
    Bytes,
    /// Elements of an enum. Each of these symbols gets a column.
    Variants(&'a [u32]),
}

/// How the user's crate is being built.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Profile {
    Optimised,
    /// As by `cargo check`, an editor or a plain `cargo build`.
    Unoptimised,
}

pub struct Options<'a> {
    pub input: Input<'a>,
    pub optimize_size: bool,
    pub profile: Profile,
    /// Whether the struct has `search`. It is then seldom given a whole input.
    pub searches: bool,
    /// For a lexer, whether each verdict is one to skip. `Verdict::REJECT` never is.
    pub skipped: Option<&'a [bool]>,
}

impl Options<'_> {
    /// Whether code that is compiled for one automaton can pay for itself. Unoptimised, it is slow to
    /// build and runs no faster than the table.
    pub(crate) fn wants_code(&self) -> bool {
        !self.optimize_size && self.profile == Profile::Optimised
    }
}
