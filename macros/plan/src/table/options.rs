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

pub struct Options<'a> {
    pub input: Input<'a>,
    pub optimize_size: bool,
    /// Whether the struct has `search`. It is then seldom given a whole input.
    pub searches: bool,
    /// For a lexer, whether each verdict is one to skip. `Verdict::REJECT` never is.
    pub skipped: Option<&'a [bool]>,
}
