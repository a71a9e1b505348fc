//! The struct itself, with its attributes and the blocks that hold its data and its methods.

use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};
use syntax::Struct;

use super::output::Output;
use super::tokens::ident;

/// The traits that a struct derives, each after its module in `core`.
const DERIVED: &[(&str, &str)] = &[
    ("clone", "Clone"),
    ("fmt", "Debug"),
    ("default", "Default"),
    ("cmp", "PartialEq"),
    ("hash", "Hash"),
];

/// Its traits without methods. Deriving one would add hidden items, for rustc to check on each edit.
const MARKERS: &[(&str, &str)] = &[("marker", "Copy"), ("cmp", "Eq")];

/// More than any doc comment is indented by.
const DEEPEST_MARGIN: usize = 120;

impl Output<'_> {
    pub fn to_items(&self) -> TokenStream {
        let Struct { attributes, visibility, .. } = self.declaration;
        let (name, kept, gate) = (self.name(), &attributes.kept, &self.part.gate);
        let (derived, markers) = (self.missing(DERIVED), self.missing(MARKERS));
        let summary = self.summary.map(|summary| self.more_docs(summary));
        let lints = &attributes.allowed_lints;
        let deprecated = attributes.is_deprecated.then(|| quote!(#[allow(deprecated)]));
        let block = |items| quote!(#gate #lints #deprecated const _: () = { #items };);

        let (runtime, data, methods) = (self.runtime, self.data(), self.methods());
        // `let _` counts as a use, for a struct that only an `assert` or another struct names. The
        // braces name it as a type, which `scope` does not hide.
        let data = quote!(let _ = #name {}; #(impl #markers for #name {})* #data);
        let scope = if self.search.is_some() { quote!(search_scope) } else { quote!(scope) };
        let methods = quote!(use #runtime::__private::#scope::*; #methods);
        // `scope` would hide the user's items from tags, and `explain` has statics of its own.
        let blocks = if self.tag_type.is_some() || self.explanation.is_some() {
            vec![block(quote!(use #runtime::__private as __nfa; #data)), block(methods)]
        } else {
            vec![block(quote!(#data #methods))]
        };
        quote! {
            #kept
            #summary
            #[derive(#(#derived),*)]
            #visibility struct #name;

            #(#blocks)*
        }
    }

    /// The paths of those of `traits` that the user has not derived.
    fn missing(&self, traits: &[(&str, &str)]) -> Vec<TokenStream> {
        let mut paths = Vec::new();
        for (module, name) in traits {
            if !self.declaration.attributes.derived.iter().any(|derived| derived == name) {
                let (module, name) = (ident(module), ident(name));
                paths.push(quote!(::core::#module::#name));
            }
        }
        paths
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
}
