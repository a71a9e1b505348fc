//! What `#[nfa(search)]` adds: the search's data, and its methods.

use plan::search::{Matcher, Tables};
use proc_macro2::TokenStream;
use quote::quote;
use semantics::alphabet::Kind;

use super::output::Output;
use super::statics::Statics;
use super::tokens::option;

impl Output<'_> {
    pub(super) fn searcher(&self, statics: &mut Statics) -> Option<TokenStream> {
        let (name, search) = (self.name(), self.search?);
        let engine = statics.write(&search.engine());
        let strategy = search.strategy.as_ref().map(|planned| {
            let strategy = statics.write(planned);
            quote!(const __STRATEGY: &'static __nfa::Strategy = &#strategy;)
        });
        let matcher = self.matcher(&search.matcher, statics);
        Some(quote! {
            #[doc(hidden)]
            impl __nfa::Searcher for #name {
                type __Engine = #engine;
                const __MATCHER: &'static __nfa::Matcher<Self::__Alphabet> = &#matcher;
                #strategy
            }
        })
    }

    fn matcher(&self, matcher: &Matcher, statics: &mut Statics) -> TokenStream {
        let (automaton, lexer) =
            (quote!(<Self as __nfa::Automaton>), quote!(<Self as __nfa::Lexer>));
        let (table, context) = match &matcher.tables {
            Tables::OwnTable => (quote!(#automaton::__TABLE), option(None)),
            Tables::OwnContext => (quote!(#lexer::__SPANS), quote!(#lexer::__CONTEXT)),
            Tables::Table(table) => (statics.write(&**table), option(None)),
            Tables::Context(context) => {
                let context = statics.write(&**context);
                statics
                    .items
                    .extend(quote!(const __NFA_CONTEXT: &__nfa::ContextTable = &#context;));
                (quote!(__NFA_CONTEXT.table), option(Some(quote!(__NFA_CONTEXT))))
            }
        };
        let fallible = option(matcher.fallible.as_ref().map(|planned| {
            let fallible = statics.write(planned);
            quote!(&#fallible)
        }));
        let Matcher {
            is_tied_to_start,
            is_tied_to_end,
            is_nullable,
            splits_characters,
            has_skips,
            ..
        } = matcher;
        quote! {
            __nfa::Matcher {
                alphabet: #automaton::__ALPHABET,
                table: #table,
                context: #context,
                fallible: #fallible,
                is_tied_to_start: #is_tied_to_start,
                is_tied_to_end: #is_tied_to_end,
                is_nullable: #is_nullable,
                splits_characters: #splits_characters,
                has_skips: #has_skips,
            }
        }
    }

    /// The methods of the trait `Search`, as the struct's own.
    pub(super) fn search_methods(&self) -> Option<TokenStream> {
        self.search?;
        let (runtime, input) = (self.runtime, self.input_type());
        let generics = quote!(__Haystack: #runtime::Haystack<__Via> + ?__nfa::Sized, __Via);
        let parameters = quote!(self, input: &__Haystack);
        let arguments = quote!('_, Self, __Haystack::Text);
        let search = quote!(#runtime::Search<<__Haystack::Text as #runtime::Text>::Unit>);
        let replace_all = (!matches!(self.part.alphabet.kind, Kind::Enum(_))).then(|| {
            quote! {
                /// `input` with each match replaced by what `with` gives for it.
                #[inline]
                #[must_use]
                pub fn replace_all<'__text, __Replacement: ::core::fmt::Display>(
                    self,
                    input: &'__text __nfa::str,
                    with: impl ::core::ops::FnMut(#runtime::Match<'__text, Self>) -> __Replacement,
                ) -> impl ::core::fmt::Display {
                    <Self as #runtime::Search>::replace_all(self, input, with)
                }
            }
        });
        Some(quote! {
            /// Whether some part of `input` is a match.
            #[inline]
            #[must_use]
            pub fn is_match(self, input: #input) -> __nfa::bool {
                #runtime::Search::is_match(self, input)
            }

            /// The first match in `input`.
            #[inline]
            #[must_use]
            pub fn find<#generics>(#parameters) -> __nfa::Option<#runtime::Match<#arguments>>
            where Self: #search {
                #runtime::Search::find(self, input)
            }

            /// The matches in `input` that do not overlap, in order.
            #[inline]
            pub fn find_iter<#generics>(#parameters) -> #runtime::Matches<#arguments>
            where Self: #search {
                #runtime::Search::find_iter(self, input)
            }

            /// The pieces of `input` before, between and after the matches.
            #[inline]
            pub fn split<#generics>(#parameters) -> #runtime::Split<#arguments>
            where Self: #search {
                #runtime::Search::split(self, input)
            }

            #replace_all
        })
    }
}
