//! A record with named fields.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use semantics::alphabet::Kind;
use syntax::{Conversion, Field, FieldType};

use super::writer::{Borrow, RecordOutput, carrier};
use crate::emit::tokens::{ident, number};

impl RecordOutput<'_> {
    pub(super) fn field_items(&self, fields: &[Field]) -> TokenStream {
        let header = self.header(None);
        let (parse, from_spans) = (self.parse(self.parse_body()), self.assemble(fields));
        let is_const = fields.iter().all(|field| field.of_type.conversion != Conversion::FromStr);
        let parse_const = is_const.then(|| self.parse_const(self.const_body(fields)));
        quote!(#header { #parse #parse_const #from_spans })
    }

    fn parse_body(&self) -> TokenStream {
        let carrier = carrier();
        let bytes = quote!(__nfa::StrOrBytes::bytes(input));
        let (spans, units) = match self.kind {
            Kind::Char => {
                (quote!(__nfa::StrOrBytes::to_str(input).and_then(#carrier::whole)), bytes)
            }
            Kind::Byte => (quote!(#carrier::whole(#bytes)), bytes),
            Kind::Enum(_) => (quote!(#carrier::whole(input)), quote!(input)),
        };
        quote! {
            match #spans {
                __nfa::Some(__spans) => Self::__assemble(input, __spans),
                __nfa::None => { __nfa::Err(__nfa::rejection(#units)) }
            }
        }
    }

    /// A private function that makes the record from the spans of its fields.
    fn assemble(&self, fields: &[Field]) -> Option<TokenStream> {
        if self.error.is_some() {
            return None;
        }
        let result = self.result();
        let Borrow { lifetime, declaration, .. } = self.borrow();
        let (input, units) = match self.kind {
            Kind::Enum(_) => (self.units(), quote!(input)),
            Kind::Char | Kind::Byte => (
                quote!((impl __nfa::StrOrBytes + ?__nfa::Sized)),
                quote!(__nfa::StrOrBytes::bytes(input)),
            ),
        };
        let record = construct(fields, &|field, span| {
            let (name, FieldType { text: of_type, tokens, .. }) =
                (&field.name.text, &field.of_type);
            let label = quote!(&__nfa::Label { name: #name, of_type: #of_type });
            let converted = match field.of_type.conversion {
                Conversion::Text if field.is_optional => {
                    return quote!(__nfa::optional_text(input, #label, #span)?);
                }
                Conversion::Text => return quote!(__nfa::text(input, #label, #span)?),
                Conversion::FromStr => {
                    quote!(<#tokens as __nfa::Field>::read(__nfa::StrOrBytes::text(input, #span)))
                }
                Conversion::Integer(name) => integer(name, &units, span),
                Conversion::Slice | Conversion::Span => return unconverted(field, &units, span),
            };
            if_present(field, span, quote!(__nfa::labelled(#converted, #label, #span)?))
        });
        let spans = span_names(fields);
        let count = number(spans.len());
        Some(quote! {
            #[inline(always)]
            fn __assemble<#declaration>(
                input: &#lifetime #input,
                [#(#spans),*]: [__nfa::FieldSpan; #count],
            ) -> #result {
                __nfa::Ok(#record)
            }
        })
    }

    fn const_body(&self, fields: &[Field]) -> TokenStream {
        let (carrier, spans, is_str) =
            (carrier(), span_names(fields), matches!(self.kind, Kind::Char));
        let units = if is_str { quote!(input.as_bytes()) } else { quote!(input) };
        let record = construct(fields, &|field, span| {
            let converted = match field.of_type.conversion {
                Conversion::Text if is_str && field.is_optional => {
                    return quote!(__nfa::optional_substring(input, #span));
                }
                Conversion::Text if is_str => return quote!(__nfa::substring(input, #span)),
                Conversion::Text | Conversion::FromStr => quote!(__nfa::utf8(#units, #span)),
                Conversion::Integer(name) => integer(name, &units, span),
                Conversion::Slice | Conversion::Span => return unconverted(field, &units, span),
            };
            let value = quote! {
                match #converted {
                    __nfa::Ok(__value) => __value,
                    __nfa::Err(_) => return __nfa::None,
                }
            };
            if_present(field, span, value)
        });
        quote! {
            let __nfa::Some([#(#spans),*]) = #carrier::whole_const(input) else {
                return __nfa::None;
            };
            __nfa::Some(#record)
        }
    }
}

fn integer(name: &str, units: &TokenStream, span: &Ident) -> TokenStream {
    let name = ident(name);
    quote!(__nfa::integer::#name(#units, #span))
}

/// The value of a field that is a slice of `units` or a range, and so cannot fail.
fn unconverted(field: &Field, units: &TokenStream, span: &Ident) -> TokenStream {
    let value = match field.of_type.conversion {
        Conversion::Span => quote!(#span.start..#span.end),
        _ => quote!(__nfa::slice(#units, #span)),
    };
    if_present(field, span, value)
}

/// `value`, which for an optional field is worked out only if the field is there.
fn if_present(field: &Field, span: &Ident, value: TokenStream) -> TokenStream {
    if !field.is_optional {
        return value;
    }
    quote! {
        match #span.range() {
            __nfa::Some(_) => __nfa::Some(#value),
            __nfa::None => __nfa::None,
        }
    }
}

fn span_names(fields: &[Field]) -> Vec<Ident> {
    Field::distinct(fields).into_iter().map(span_name).collect()
}

fn span_name(field: &Field) -> Ident {
    format_ident!("__span_{}", field.name.text)
}

/// A struct expression. `value` gives that of a field, from the name of its span.
fn construct(fields: &[Field], value: &dyn Fn(&Field, &Ident) -> TokenStream) -> TokenStream {
    let entries = fields.iter().map(|field| {
        let (gate, name, value) = (&field.gate, &field.ident, value(field, &span_name(field)));
        quote!(#gate #name: #value)
    });
    quote!(Self { #(#entries),* })
}
