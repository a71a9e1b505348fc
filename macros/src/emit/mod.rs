//! From plans to tokens.
//!
//! The output must compile in any scope and trip no lint without an `allow`, which a user's
//! `forbid` would refuse. So every path is spelt out in full, helpers live in `const _` blocks, and
//! scaffolding has the macro's span while the user's tokens keep theirs.

mod alphabet;
mod data;
mod explain;
mod kernel;
mod methods;
mod statics;
mod step;
mod table;

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

pub use alphabet::variant_check;
pub use step::match_cost;

use crate::automata::Dfa;
use crate::check::{Machine, Part};
use crate::inspect::Explanation;
use crate::plan::Plan;
use crate::syntax::Struct;

const DERIVES: [(&str, &str); 7] = [
    ("clone", "Clone"),
    ("marker", "Copy"),
    ("fmt", "Debug"),
    ("default", "Default"),
    ("cmp", "PartialEq"),
    ("cmp", "Eq"),
    ("hash", "Hash"),
];

/// More than any doc comment is indented by.
const DEEPEST_MARGIN: usize = 120;

/// All that is emitted for one struct.
pub struct Output<'a> {
    /// The path of the runtime crate.
    pub runtime: &'a TokenStream,
    pub part: &'a Part<'a>,
    pub declaration: &'a Struct,
    pub machine: &'a Machine<'a>,
    pub dfa: &'a Dfa,
    pub plan: &'a Plan,
    pub explanation: Option<&'a Explanation>,
    /// Markdown to add to the struct's docs.
    pub summary: Option<&'a str>,
    /// For a stub, an expression that its error spoils. Where it takes the place of the table,
    /// rustc evaluates nothing that depends on it, and so raises no second wave of errors.
    pub error: Option<TokenStream>,
    /// Likewise in place of a tag type that could not be read.
    pub tag_type: Option<TokenStream>,
}

/// The name of the struct that the expression form makes.
pub fn anonymous() -> Ident {
    format_ident!("__Nfa")
}

/// The macro's span, which lints pass over, at the user's token, where errors belong.
fn located_at(span: Span) -> Span {
    Span::call_site().located_at(span)
}

impl Output<'_> {
    pub fn to_items(&self) -> TokenStream {
        let Struct { attributes, visibility, .. } = self.declaration;
        let (name, kept, gate) = (self.name(), &attributes.kept, &self.part.gate);
        let derives = DERIVES
            .iter()
            .filter(|(_, name)| !attributes.derived.iter().any(|derived| derived == name))
            .map(|&(module, name)| {
                let (module, name) =
                    (Ident::new(module, Span::call_site()), Ident::new(name, Span::call_site()));
                quote!(::core::#module::#name)
            });
        let summary = self.summary.map(|summary| self.more_docs(summary));
        let mut allow = attributes.allowed_lints.clone();
        allow.extend(attributes.is_deprecated.then(|| quote!(#[allow(deprecated)])));
        let (data, methods) = (self.data(), self.methods());
        // `let _` counts as a use, for a struct that only an `assert` or another struct names.
        quote! {
            #kept
            #summary
            #[derive(#(#derives),*)]
            #visibility struct #name;

            #gate #allow
            const _: () = {
                let _ = #name;
                #data
            };

            #gate #allow
            const _: () = { #methods };
        }
    }

    /// An attribute that adds `markdown` to the user's docs.
    fn more_docs(&self, markdown: &str) -> TokenStream {
        // rustdoc strips the indentation that all lines share, and reads any more than that as code.
        let text = match self.declaration.attributes.doc_margin {
            Some(margin) => markdown.replace('\n', &format!("\n{:margin$}", "")),
            // One deep line to rustdoc, with breaks that only Markdown heeds. That suits any margin,
            // but is lost after an indented code block.
            None => " ".repeat(DEEPEST_MARGIN) + &markdown.replace('\n', "\r"),
        };
        // On the macro's span, rustdoc would neither lint the user's docs nor find their doctests.
        let span = self.declaration.name.place.first;
        let mut text = Literal::string(&text);
        text.set_span(span);
        quote_spanned!(span=> #[doc = #text])
    }

    fn name(&self) -> Ident {
        self.declaration.ident.clone().unwrap_or_else(anonymous)
    }

    /// The path of the runtime's plumbing.
    fn private(&self) -> TokenStream {
        let runtime = self.runtime;
        quote!(#runtime::__private)
    }
}
