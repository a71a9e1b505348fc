//! The struct's own methods, so that no trait needs importing and some can be `const`.
//!
//! This set is closed: a new one could clash with a method that a user has added.

use proc_macro2::TokenStream;
use quote::quote;
use semantics::alphabet::Kind;

use super::alphabet::{unit_type, variant_column};
use super::output::Output;

/// The parts of the signature of a method whose iterator keeps the input.
pub struct IteratorSignature {
    pub generics: TokenStream,
    pub input: TokenStream,
    /// The iterator's generic arguments.
    pub arguments: TokenStream,
    pub bound: TokenStream,
}

impl Output<'_> {
    pub(super) fn symbol_type(&self) -> TokenStream {
        let unit = unit_type(&self.part.alphabet.kind, None);
        match self.part.alphabet.kind {
            Kind::Char => quote!(__nfa::char),
            Kind::Byte => unit,
            Kind::Enum(_) => quote!(&#unit),
        }
    }

    pub(super) fn input_type(&self) -> TokenStream {
        let unit = unit_type(&self.part.alphabet.kind, None);
        match self.part.alphabet.kind {
            Kind::Char | Kind::Byte => quote!(impl __nfa::AsRef<[#unit]>),
            Kind::Enum(_) => quote!(&[#unit]),
        }
    }

    pub(super) fn iterator_signature(&self) -> IteratorSignature {
        let runtime = self.runtime;
        match self.part.alphabet.kind {
            // A return type cannot elide the enum's lifetimes, so a parameter stands for the enum.
            Kind::Enum(_) => IteratorSignature {
                generics: quote!(__Event),
                input: quote!(&[__Event]),
                arguments: quote!(Self, &[__Event], __Event),
                bound: quote!(Self: #runtime::Dfa<__Event>),
            },
            _ => IteratorSignature {
                generics: quote!(__Input),
                input: quote!(__Input),
                arguments: quote!(Self, __Input),
                bound: quote!(__Input: __nfa::AsRef<[__nfa::u8]>),
            },
        }
    }

    pub(super) fn methods(&self) -> TokenStream {
        let (name, runtime) = (self.name(), self.runtime);
        let (input, symbol) = (self.input_type(), self.symbol_type());
        let table = quote!(<Self as __nfa::Automaton>::__TABLE);
        let (step, accepts_const) = (self.step_body(&table), self.accepts_const(&table));
        let (dfa, tagged) = match self.bindings {
            Some(_) => (quote!(__nfa::bound), Some(self.binding_methods())),
            None => (quote!(#runtime::Dfa), self.tag_type.as_ref().map(|it| self.tag_methods(it))),
        };
        let acceptor = self.bindings.is_none().then(|| self.acceptor());
        let search = self.search_methods();
        let (explain_statics, explain) = self.explain_items().unwrap_or_default();
        quote! {
            #explain_statics

            impl #name {
                /// The state before any input.
                pub const START: #runtime::State<Self> = __nfa::state_from(#table.start());

                /// The states of the minimal DFA, the dead state not counted.
                pub const STATE_COUNT: __nfa::usize = #table.state_count as __nfa::usize;

                /// Whether the whole of `input` is in the language.
                #[inline]
                #[must_use]
                pub fn accepts(self, input: #input) -> __nfa::bool {
                    #dfa::accepts(self, input)
                }

                /// Whether the whole of `input` is in the language, as a `const fn`.
                #[inline]
                #[must_use]
                #accepts_const

                #[doc = " Like `accepts`, but says where and why an input is refused.\n\n \
                          # Errors\n\n If `input` is not in the language."]
                #[inline]
                pub fn check(self, input: #input)
                -> __nfa::Result<(), #runtime::Rejected<Self>> {
                    #dfa::check(self, input)
                }

                /// The length of the longest prefix of `input` that is in the language.
                #[inline]
                #[must_use]
                pub fn longest_prefix(self, input: #input) -> __nfa::Option<__nfa::usize> {
                    #dfa::longest_prefix(self, input)
                }

                #acceptor

                /// The state after `symbol`.
                #[inline]
                #[must_use]
                pub const fn step(state: #runtime::State<Self>, symbol: #symbol)
                -> #runtime::State<Self> {
                    #step
                }

                /// Whether the input that led to `state` is in the language.
                #[inline]
                #[must_use]
                pub const fn is_accepting(state: #runtime::State<Self>) -> __nfa::bool {
                    #table.is_accepting(__nfa::state_number(state))
                }

                /// Whether no continuation from `state` is accepted.
                #[inline]
                #[must_use]
                pub const fn is_dead(state: #runtime::State<Self>) -> __nfa::bool {
                    __nfa::state_number(state) == 0
                }

                #tagged
                #search
                #explain
            }
        }
    }

    fn acceptor(&self) -> TokenStream {
        let runtime = self.runtime;
        quote! {
            /// An acceptor at the start, for input that comes in pieces.
            #[inline]
            #[must_use]
            pub const fn acceptor(self) -> #runtime::Acceptor<Self> {
                __nfa::acceptor()
            }
        }
    }

    fn accepts_const(&self, table: &TokenStream) -> TokenStream {
        let (input, body) = match self.part.alphabet.kind {
            Kind::Char => (quote!(&__nfa::str), quote!(#table.accepts_const(input.as_bytes()))),
            Kind::Byte => (quote!(&[__nfa::u8]), quote!(#table.accepts_const(input))),
            Kind::Enum(_) => {
                let column = variant_column(self.part, &quote!(symbol));
                let body = quote! {
                    let (mut state, mut __rest) = (#table.start(), input);
                    while let ([symbol, __tail @ ..], 1..) = (__rest, state) {
                        (state, __rest) = (#table.follow(state, #column), __tail);
                    }
                    #table.is_accepting(state)
                };
                (self.input_type(), body)
            }
        };
        quote!(pub const fn accepts_const(self, input: #input) -> __nfa::bool { #body })
    }

    fn tag_methods(&self, tag: &TokenStream) -> TokenStream {
        let (runtime, input) = (self.runtime, self.input_type());
        let IteratorSignature { generics, input: kept_input, arguments, bound } =
            self.iterator_signature();
        quote! {
            /// The tag of `state`: `None` if it does not accept or is marked `skip`.
            #[inline]
            #[must_use]
            pub const fn tag(state: #runtime::State<Self>) -> __nfa::Option<#tag> {
                __nfa::tag_of::<Self>(__nfa::state_number(state))
            }

            /// The tag of the whole of `input`: `None` if it is rejected or marked `skip`.
            #[inline]
            #[must_use]
            pub fn classify(self, input: #input) -> __nfa::Option<#tag> {
                #runtime::Dfa::classify(self, input)
            }

            /// Cuts `input` into tokens by longest match.
            ///
            /// The time is linear in the length of `input`, unless failing candidates keep more
            /// states alive at once than `Tokens` can remember. It can then be quadratic.
            #[inline]
            pub fn tokens<#generics>(self, input: #kept_input) -> #runtime::Tokens<#arguments>
            where #bound {
                __nfa::tokens(input)
            }
        }
    }
}
