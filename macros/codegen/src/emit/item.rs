//! The struct itself, with its attributes and the blocks that hold its data and its methods.

use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};
use syntax::Struct;

use super::output::Output;
use super::tokens::ident;

/// Each trait that a struct derives, after its module in `core`.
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

impl Output<'_> {
    pub fn to_items(&self) -> TokenStream {
        let Struct { attributes, visibility, .. } = self.declaration;
        let (name, kept, gate) = (self.name(), &attributes.kept, &self.part.gate);
        let mut derives = TokenStream::new();
        for (module, name) in DERIVES {
            if !attributes.derived.iter().any(|derived| derived == name) {
                let (module, name) = (ident(module), ident(name));
                derives.extend(quote!(::core::#module::#name,));
            }
        }
        let summary = self.summary.map(|summary| self.more_docs(summary));
        let lints = &attributes.allowed_lints;
        let deprecated = attributes.is_deprecated.then(|| quote!(#[allow(deprecated)]));
        let (data, methods) = (self.data(), self.methods());
        let (runtime, search_methods) = (self.runtime, self.search_methods());
        // `let _` counts as a use, for a struct that only an `assert` or another struct names.
        quote! {
            #kept
            #summary
            #[derive(#derives)]
            #visibility struct #name;

            #gate #lints #deprecated
            const _: () = {
                use #runtime::__private as __nfa;
                let _ = #name;
                #data
            };

            #gate #lints #deprecated
            const _: () = {
                use #runtime::__private::scope::*;
                #methods
                #search_methods
            };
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
}
