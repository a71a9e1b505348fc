//! A lexer with bindings, whose right sides run for each token.
//!
//! Its tokens are no constants, so it has no table of tags and is no `Dfa`. It implements the
//! runtime's `Yields` instead, which turns a verdict and a span into a token.

use automata::ids::{Id, Verdict};
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use semantics::alphabet::Kind;
use syntax::{TagType, with_lifetime};

use crate::emit::alphabet::unit_type;
use crate::emit::output::{ArmReader, Output, located_at};
use crate::emit::tokens::{number, option};

/// The most arms with bindings in one function. Each has a closure, and rust-analyzer's time to
/// infer the types of a function is quadratic in its closures.
const GROUP: usize = 32;

impl Output<'_> {
    /// The type of a token that borrows from `'__input`.
    fn token_type(&self) -> TokenStream {
        match &self.declaration.tag_type {
            TagType::Given(given) => with_lifetime(given.clone(), &quote!('__input)),
            _ => self.tag_type.clone().unwrap_or_default(),
        }
    }

    fn unit_type(&self) -> TokenStream {
        unit_type(&self.part.alphabet.kind, Some(&quote!('__input)))
    }

    /// The implementation of `Yields`.
    pub fn yields(&self, readers: &[ArmReader<'_>]) -> TokenStream {
        let (name, unit) = (self.name(), self.unit_type());
        let (generics, text) = match self.part.alphabet.kind {
            Kind::Enum(_) => (None, quote!([#unit])),
            Kind::Char | Kind::Byte => {
                (Some(quote!(__Text: __nfa::StrOrBytes + ?__nfa::Sized)), quote!(__Text))
            }
        };
        let token = self.token_type();
        let token = quote_spanned!(located_at(self.part.place.first)=> type __Token = #token;);
        let input = quote!(&'__input #text);
        let mut groups = readers.chunks(GROUP);
        let first_group = groups.next().unwrap_or_default();
        let (mut calls, mut later_groups) = (TokenStream::new(), TokenStream::new());
        for (index, group) in groups.enumerate() {
            let (index, arms) = (number(index), self.bound_arms(group));
            let later_arms = quote!(__LaterArms<#input, #unit, #index>);
            let verdicts = group.iter().map(|reader| number(reader.verdict.index()));
            calls.extend(quote! {
                #(#verdicts)|* => <Self as #later_arms>::__later_token(__input, __verdict, __span),
            });
            later_groups.extend(quote! {
                impl<'__input, #generics> #later_arms for #name {
                    #[inline(always)]
                    fn __later_token(
                        __input: #input,
                        __verdict: __nfa::u32,
                        __span: ::core::ops::Range<__nfa::usize>,
                    ) -> __nfa::Option<Self::__Token> {
                        match __verdict { #arms _ => __nfa::None }
                    }
                }
            });
        }
        let later_trait = (readers.len() > GROUP).then(|| self.trait_of_later_arms());
        let body = self.error.clone().unwrap_or_else(|| {
            let arms = self.first_arms(readers, first_group);
            quote!(match __verdict { #arms #calls _ => __nfa::None })
        });
        let functions = readers.iter().map(|reader| &reader.items);
        quote! {
            #(#functions)*

            #[doc(hidden)]
            impl<'__input, #generics> __nfa::Yields<#input, #unit> for #name {
                #token

                #[inline(always)]
                fn __token(
                    &__input: &#input,
                    __verdict: __nfa::u32,
                    __span: ::core::ops::Range<__nfa::usize>,
                ) -> __nfa::Option<Self::__Token> {
                    #body
                }
            }

            #later_trait
            #later_groups
        }
    }

    /// The groups after the first are methods of a trait, so that `Self` is the lexer in them too.
    fn trait_of_later_arms(&self) -> TokenStream {
        quote! {
            trait __LaterArms<__Input, __Unit, const __GROUP: __nfa::usize>:
                __nfa::Yields<__Input, __Unit>
            {
                fn __later_token(
                    __input: __Input,
                    __verdict: __nfa::u32,
                    __span: ::core::ops::Range<__nfa::usize>,
                ) -> __nfa::Option<Self::__Token>;
            }
        }
    }

    /// The arms that have no bindings, and those of `group`, in the order that they were written.
    fn first_arms(&self, readers: &[ArmReader<'_>], group: &[ArmReader<'_>]) -> TokenStream {
        let arms = self.gnfa.tags.iter().enumerate().filter_map(|(index, tag)| {
            let (verdict, right_side) = (Verdict::new(index + 1), tag.value.as_ref()?);
            let token = match readers.iter().position(|reader| reader.verdict == verdict) {
                Some(at) => self.bound_token(group.get(at)?, right_side),
                None => option(Some(right_side.clone())),
            };
            let verdict = number(verdict.index());
            Some(quote!(#verdict => #token,))
        });
        arms.collect()
    }

    fn bound_arms(&self, group: &[ArmReader<'_>]) -> TokenStream {
        let arms = group.iter().filter_map(|reader| {
            let right_side = self.gnfa.tags[reader.verdict.index() - 1].value.as_ref()?;
            let (verdict, token) =
                (number(reader.verdict.index()), self.bound_token(reader, right_side));
            Some(quote!(#verdict => #token,))
        });
        arms.collect()
    }

    fn bound_token(&self, reader: &ArmReader<'_>, right_side: &TokenStream) -> TokenStream {
        let units = match self.part.alphabet.kind {
            Kind::Enum(_) => quote!(__input),
            Kind::Char | Kind::Byte => quote!(__nfa::StrOrBytes::bytes(__input)),
        };
        let spans: Vec<_> =
            (0..reader.bindings.len()).map(|index| format_ident!("__span{index}")).collect();
        let lets = reader.bindings.iter().zip(&spans).map(|(&(name, is_optional), span)| {
            let value = match self.part.alphabet.kind {
                // A token of characters is valid UTF-8, whatever the rest of the input is.
                Kind::Char => {
                    quote!(__nfa::StrOrBytes::text(__input, #span).unwrap_or_default())
                }
                Kind::Byte | Kind::Enum(_) => quote!(__nfa::slice(#units, #span)),
            };
            let value = if is_optional { quote!(#span.range().map(|_| #value)) } else { value };
            // A mention may be of something else of the same name, so the binding counts as used.
            quote!(let #name = #value; let _ = &#name;)
        });
        let function = &reader.function;
        quote! {{
            let [#(#spans),*] = #function(#units, __span.start, __span.end);
            #(#lets)*
            __nfa::Some(__nfa::evaluate::<Self::__Token>(|| #right_side))
        }}
    }

    /// `classify` and `tokens`, whose results may borrow from the input.
    pub fn binding_methods(&self) -> TokenStream {
        let runtime = self.runtime;
        let (unit, token) = (self.unit_type(), self.token_type());
        let (generics, input, text, kept) = match self.part.alphabet.kind {
            Kind::Enum(_) => (None, quote!([#unit]), quote!([#unit]), quote!(input)),
            Kind::Char | Kind::Byte => (
                Some(quote! {
                    __Input: #runtime::Haystack<__Via, Text: __nfa::StrOrBytes> + ?__nfa::Sized,
                    __Via
                }),
                quote!(__Input),
                quote!(__Input::Text),
                quote!(#runtime::Haystack::__text(input)),
            ),
        };
        quote! {
            /// The token of the whole of `input`: `None` if it is rejected or marked `skip`.
            #[inline]
            #[must_use]
            pub fn classify<'__input, #generics>(self, input: &'__input #input) -> __nfa::Option<#token> {
                __nfa::bound::classify::<Self, _, #unit>(#kept)
            }

            /// Cuts `input` into tokens by longest match.
            #[inline]
            pub fn tokens<'__input, #generics>(self, input: &'__input #input)
            -> #runtime::Tokens<Self, &'__input #text, #unit> {
                __nfa::tokens(#kept)
            }
        }
    }
}
