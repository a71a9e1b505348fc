//! What the emitters are given, and the names that they share.

use automata::Dfa;
use automata::ids::Verdict;
use plan::Plan;
use plan::search::Search;
use proc_macro2::{Ident, Span, TokenStream};
use quote::format_ident;
use semantics::check::{Gnfa, Part};
use semantics::explain::Explanation;
use syntax::Struct;

/// All that is emitted for one struct.
pub struct Output<'a> {
    /// The path of the runtime crate.
    pub runtime: &'a TokenStream,
    pub part: &'a Part<'a>,
    pub declaration: &'a Struct,
    pub gnfa: &'a Gnfa<'a>,
    pub dfa: &'a Dfa,
    pub plan: &'a Plan,
    pub search: Option<&'a Search>,
    pub explanation: Option<&'a Explanation>,
    /// Markdown to add to the struct's docs.
    pub summary: Option<&'a str>,
    /// For a stub, an expression of an error type, to stand in place of the table.
    pub error: Option<TokenStream>,
    /// `None` if it has no tags, and an error type if their type could not be read.
    pub tag_type: Option<TokenStream>,
    /// For a lexer with bindings, the arms that read fields.
    pub bindings: Option<&'a [ArmReader<'a>]>,
}

/// How one arm finds its bindings.
pub struct ArmReader<'a> {
    pub verdict: Verdict,
    /// Each binding, and whether it is an `Option`.
    pub bindings: Vec<(&'a Ident, bool)>,
    /// The function that finds their spans, and the items that declare it.
    pub function: Ident,
    pub items: TokenStream,
}

/// The name of the struct that the expression form makes.
pub fn anonymous() -> Ident {
    format_ident!("__Nfa")
}

/// The macro's span, which lints pass over, at the user's token, where errors belong.
pub fn located_at(span: Span) -> Span {
    Span::call_site().located_at(span)
}

impl Output<'_> {
    pub(super) fn name(&self) -> Ident {
        self.declaration.ident.clone().unwrap_or_else(anonymous)
    }
}
