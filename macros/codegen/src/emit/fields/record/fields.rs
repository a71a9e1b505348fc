//! A record with named fields.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use semantics::alphabet::Kind;
use syntax::{Conversion, Field, FieldType};

use super::writer::{Borrow, RecordOutput};
use crate::emit::fields::reader::FieldReader;
use crate::emit::tokens::{ident, number};

impl RecordOutput<'_> {
    /// A stub has no `reader`.
    pub(super) fn field_items(
        &self,
        fields: &[Field],
        reader: Option<&FieldReader<'_>>,
    ) -> TokenStream {
        let header = self.header(None);
        let parse = self.parse(reader.map(|it| self.parse_body(it)).unwrap_or_default());
        let is_const = fields.iter().all(|field| field.of_type.conversion != Conversion::FromStr);
        let const_body = || reader.map(|it| self.const_body(fields, it)).unwrap_or_default();
        let parse_const = is_const.then(|| self.parse_const(const_body()));
        let assemble = reader.map(|it| self.assemble(fields, it));
        quote!(#header { #parse #parse_const #assemble })
    }

    fn parse_body(&self, reader: &FieldReader<'_>) -> TokenStream {
        let (units, start) = (self.units_of_input(), number(0));
        let marks = match self.kind {
            Kind::Char => {
                let marks = reader.whole(&quote!(__text), false);
                quote! {
                    match __nfa::StrOrBytes::to_str(input) {
                        __nfa::Some(__text) => #marks,
                        __nfa::None => __nfa::None,
                    }
                }
            }
            Kind::Byte | Kind::Enum(_) => reader.whole(&quote!(__units), false),
        };
        quote! {
            let __units = #units;
            match #marks {
                __nfa::Some(__marks) => Self::__assemble(input, __marks, #start, __units.len()),
                __nfa::None => __nfa::Err(__nfa::rejection(__units)),
            }
        }
    }

    /// The variable `input` as a slice.
    fn units_of_input(&self) -> TokenStream {
        match self.kind {
            Kind::Enum(_) => quote!(input),
            Kind::Char | Kind::Byte => quote!(__nfa::StrOrBytes::bytes(input)),
        }
    }

    /// A private function that makes the record from the marks and the ends of a match.
    fn assemble(&self, fields: &[Field], reader: &FieldReader<'_>) -> TokenStream {
        let result = self.result();
        let Borrow { lifetime, declaration, .. } = self.borrow();
        let units = self.units_of_input();
        let input = match self.kind {
            Kind::Enum(_) => self.units(),
            Kind::Char | Kind::Byte => quote!((impl __nfa::StrOrBytes + ?__nfa::Sized)),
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
        let (marks, spans) = (reader.marks_type(), let_spans(fields, reader));
        quote! {
            #[inline(always)]
            fn __assemble<#declaration>(
                input: &#lifetime #input,
                __marks: #marks,
                __start: __nfa::usize,
                __end: __nfa::usize,
            ) -> #result {
                #spans
                __nfa::Ok(#record)
            }
        }
    }

    fn const_body(&self, fields: &[Field], reader: &FieldReader<'_>) -> TokenStream {
        let is_str = matches!(self.kind, Kind::Char);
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
        let (marks, spans) = (reader.whole(&quote!(input), true), let_spans(fields, reader));
        quote! {
            let __nfa::Some(__marks) = (#marks) else { return __nfa::None };
            let (__start, __end): (__nfa::usize, _) = (0, input.len());
            #spans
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

/// A statement that names the span of each field, unless there is no field.
fn let_spans(fields: &[Field], reader: &FieldReader<'_>) -> Option<TokenStream> {
    let (names, spans) = (Field::distinct(fields).into_iter().map(span_name), reader.spans());
    (!fields.is_empty()).then(|| quote!(let [#(#names),*] = #spans;))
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
