//! The implementations of the runtime's `Automaton` and `Lexer`, which hold all of a struct's data.

use plan::accept::Kernel;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use semantics::alphabet::Kind;

use super::accept::program::program;
use super::lex::tables::lexer;
use super::output::{Output, located_at};
use super::statics::Statics;
use super::tokens::option;

impl Output<'_> {
    pub(super) fn data(&self) -> TokenStream {
        let name = self.name();
        let mut statics = Statics::default();
        let (alphabet_type, alphabet) = self.alphabet();
        let is_text = matches!(self.part.alphabet.kind, Kind::Char);
        let run_starts = is_text.then(|| self.plan.run_starts(self.dfa)).flatten().map(|starts| {
            let starts = statics.write(&starts);
            quote!(const __RUN_STARTS: __nfa::RunStarts = #starts;)
        });
        let kernel_type = statics.write(&self.plan.kernel.of_type(&self.plan.table));
        let kernel = statics.write(&self.plan.kernel.value(&self.plan.table));
        let table = self.error.clone().unwrap_or_else(|| statics.write(&self.plan.table));
        let lexer = lexer(self.plan, &mut statics);
        let tokens = match self.bindings {
            Some(readers) => self.yields(readers),
            None => quote!(#[doc(hidden)] impl __nfa::ConstantTags for #name {}),
        };
        let program = match &self.plan.kernel {
            Kernel::BitParallel(planned, _) => Some(program(planned, &name)),
            _ => None,
        };
        let searcher = self.searcher(&mut statics);
        let (tag_type, tags) = match &self.tag_type {
            Some(tag_type) if self.bindings.is_none() => {
                let tags = self.gnfa.tags.iter().map(|tag| option(tag.value.clone()));
                (tag_type.clone(), quote!(#(#tags),*))
            }
            _ => (quote!(()), quote!(__nfa::Some(()))),
        };
        // rustc's error for a type that is less visible than the struct points at these.
        let user_types = quote_spanned! {located_at(self.part.place.first)=>
            type __Alphabet = #alphabet_type;
            type __Output = #tag_type;
        };
        let statics = statics.items;
        quote! {
            #statics
            #[doc(hidden)]
            impl __nfa::Automaton for #name {
                #user_types
                type __Kernel = #kernel_type;
                const __ALPHABET: Self::__Alphabet = #alphabet;
                #run_starts
                const __TABLE: &'static __nfa::Table = #table;
                const __KERNEL: &'static Self::__Kernel = &#kernel;
                const __TAGS: &'static [__nfa::Option<Self::__Output>] = &[__nfa::None, #tags];
            }
            #[doc(hidden)]
            impl __nfa::Lexer for #name { #lexer }
            #tokens
            #searcher
            #program
        }
    }
}
