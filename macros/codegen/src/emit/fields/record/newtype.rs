//! A validated newtype. Every function here that makes one asks the automaton first.

use proc_macro2::TokenStream;
use quote::quote;
use semantics::alphabet::Kind;
use syntax::{Conversion, FieldType};

use super::writer::RecordOutput;

impl RecordOutput<'_> {
    pub(super) fn newtype_items(&self, held: &FieldType) -> TokenStream {
        let is_reference = matches!(held.conversion, Conversion::Text | Conversion::Slice);
        let header = self.header(None);
        let parse = self.parse(self.newtype_parse_body(held));
        let parse_const = is_reference.then(|| self.parse_const(self.newtype_const_body(held)));

        let (name, target) = match held.has_bytes {
            true => (quote!(as_bytes), quote!([__nfa::u8])),
            false => (quote!(as_str), quote!(__nfa::str)),
        };
        let (constness, lifetime, view) = match is_reference {
            true => (Some(quote!(const)), held.lifetimes.first(), quote!(self.0)),
            false => (None, None, self.call_holder(held, &quote!(held(&self.0)))),
        };
        let view = self.body(view);
        let as_ref = self.header(Some(quote!(__nfa::AsRef<#target>)));
        let display = (!held.has_bytes).then(|| self.display());
        // `TryFrom` of a reference is there already, and that of a bare parameter is `core`'s.
        let is_parameter = self.record.generics.types.contains(&held.text);
        let from_held = (!is_reference && !is_parameter).then(|| self.try_from_held(held));
        quote! {
            #header {
                #parse
                #parse_const

                /// What it holds, which the automaton accepts.
                #[inline]
                #[must_use]
                pub #constness fn #name(&self) -> &#lifetime #target { #view }
            }

            #as_ref {
                #[inline]
                fn as_ref(&self) -> &#target { Self::#name(self) }
            }

            #display
            #from_held
        }
    }

    /// Calls a function of the trait for the field. This form puts rustc's error on the user's
    /// type, in the same words each time, so that it is shown once.
    fn call_holder(&self, held: &FieldType, call: &TokenStream) -> TokenStream {
        let (tokens, holder) = (&held.tokens, self.holder(held));
        quote!(<#tokens as __nfa::#holder>::#call)
    }

    fn newtype_parse_body(&self, held: &FieldType) -> TokenStream {
        let automaton = &self.automaton;
        let hold = self.call_holder(held, &quote!(hold));
        let converted = match held.has_bytes {
            true => quote!(#hold(__units)),
            false => quote!(#hold(__nfa::StrOrBytes::text(input, __span))),
        };
        let of_type = &held.text;
        quote! {
            let __units = __nfa::StrOrBytes::bytes(input);
            #automaton.check(__units)?;
            let __span = __nfa::FieldSpan { start: 0, end: __units.len() };
            let __label = &__nfa::Label { name: "0", of_type: #of_type };
            __nfa::Ok(Self(__nfa::labelled(#converted, __label, __span)?))
        }
    }

    fn newtype_const_body(&self, held: &FieldType) -> TokenStream {
        let automaton = &self.automaton;
        let made = match (self.kind, held.has_bytes) {
            (Kind::Char, true) => quote!(__nfa::Some(Self(input.as_bytes()))),
            (Kind::Byte, false) => quote! {
                match ::core::str::from_utf8(input) {
                    __nfa::Ok(__text) => __nfa::Some(Self(__text)),
                    __nfa::Err(_) => __nfa::None,
                }
            },
            _ => quote!(__nfa::Some(Self(input))),
        };
        quote!(if #automaton.accepts_const(input) { #made } else { __nfa::None })
    }

    /// Takes over a value of the field's type, without copying its text.
    fn try_from_held(&self, held: &FieldType) -> TokenStream {
        let (automaton, view) = (&self.automaton, self.call_holder(held, &quote!(held(&input))));
        self.try_from(&held.tokens, quote!(#automaton.check(#view)?; __nfa::Ok(Self(input))))
    }

    fn display(&self) -> TokenStream {
        let header = self.header(Some(quote!(::core::fmt::Display)));
        quote! {
            #header {
                fn fmt(&self, __out: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    __out.pad(Self::as_str(self))
                }
            }
        }
    }
}
