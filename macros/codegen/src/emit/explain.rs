//! The items that `#[nfa(explain)]` adds.

use proc_macro2::TokenStream;
use quote::quote;
use semantics::explain::{Explanation, Tracing};

use super::methods::IteratorSignature;
use super::output::Output;
use super::statics::Statics;
use super::tokens::ident;

impl Output<'_> {
    /// The tables that the items need, and the items.
    pub(super) fn explain_items(&self) -> Option<(TokenStream, TokenStream)> {
        let Explanation { subset_table, nfa_dot, dfa_dot, nfa_mermaid, dfa_mermaid, tracing } =
            self.explanation?;
        let texts = [
            (
                "SUBSET_TABLE",
                " The subset construction before minimisation, as a Markdown table.",
                subset_table,
            ),
            ("NFA_DOT", " The NFA, as Graphviz source.", nfa_dot),
            ("DFA_DOT", " The minimal DFA, as Graphviz source.", dfa_dot),
            ("NFA_MERMAID", " The NFA, as Mermaid source.", nfa_mermaid),
            ("DFA_MERMAID", " The minimal DFA, as Mermaid source.", dfa_mermaid),
        ];
        let constants = texts.into_iter().map(|(name, doc, text)| {
            // rustdoc would print a bare literal in the signature, escapes and all.
            let value = quote!({ const TEXT: &__nfa::str = #text; TEXT });
            let (name, value) = (ident(name), self.error.as_ref().unwrap_or(&value));
            quote!(#[doc = #doc] pub const #name: &'static __nfa::str = #value;)
        });

        let runtime = self.runtime;
        let Tracing { run_starts, run_columns, cells, names } = tracing;
        let mut statics = Statics::default();
        let (run_columns, cells) = (statics.write(run_columns), statics.write(cells));
        let names = names.iter().map(|names| quote!(&[#(#names),*]));
        statics.items.extend(quote! {
            static __NFA_SUBSETS: __nfa::Subsets = __nfa::Subsets {
                run_starts: &[#(#run_starts),*],
                run_columns: #run_columns,
                cells: #cells,
                names: &[#(#names),*]
            };
        });
        let IteratorSignature { generics, input, arguments, bound } = self.iterator_signature();
        let items = quote! {
            #(#constants)*

            /// The named NFA states alive at the start of `input` and after each of its symbols.
            pub fn trace<#generics>(self, input: #input) -> #runtime::Trace<#arguments>
            where #bound {
                __nfa::trace(&__NFA_SUBSETS, input)
            }
        };
        Some((statics.items, items))
    }
}
