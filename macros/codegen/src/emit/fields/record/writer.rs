//! What records and newtypes share: the headers of their `impl`s, and their signatures.

use automata::sort;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use semantics::alphabet::Kind;
use syntax::{Conversion, FieldType, Record, Shape};

use crate::emit::alphabet::unit_type;
use crate::emit::fields::reader::FieldReader;
use crate::emit::output::located_at;
use crate::emit::tokens::ident;

/// All that is emitted for one record.
pub struct RecordOutput<'a> {
    /// The path of the runtime crate.
    pub runtime: &'a TokenStream,
    pub record: &'a Record,
    pub gate: TokenStream,
    /// The struct that it is read from, or an error type if there is none.
    pub automaton: TokenStream,
    pub kind: &'a Kind,
    /// Whether the automaton has `search`.
    pub has_matches: bool,
    /// For a stub, an expression of an error type, to stand for the body of each function.
    pub error: Option<TokenStream>,
}

/// The lifetime of the input.
pub struct Borrow {
    pub lifetime: TokenStream,
    /// Its declaration, unless it is one of the record's own.
    pub declaration: Option<TokenStream>,
    /// Whether the record keeps any of the input.
    pub is_kept: bool,
}

impl RecordOutput<'_> {
    pub(super) fn borrow(&self) -> Borrow {
        let mut kept: Vec<_> = match &self.record.shape {
            Shape::Newtype(held, _) => held.lifetimes.iter().collect(),
            Shape::Fields(fields) => fields
                .iter()
                .filter(|it| matches!(it.of_type.conversion, Conversion::Text | Conversion::Slice))
                .filter_map(|field| field.of_type.lifetimes.first())
                .collect(),
        };
        sort::by_key(&mut kept, ToString::to_string);
        kept.dedup_by_key(|lifetime| lifetime.to_string());
        match kept[..] {
            [only] => Borrow { lifetime: only.clone(), declaration: None, is_kept: true },
            _ => Borrow {
                lifetime: quote!('__input),
                declaration: Some(quote!('__input: #(#kept)+*,)),
                is_kept: !kept.is_empty(),
            },
        }
    }

    /// What the record's type parameters must implement.
    fn bounds(&self) -> Vec<TokenStream> {
        match &self.record.shape {
            Shape::Newtype(held, _) if held.is_generic => {
                let (tokens, holds) = (&held.tokens, self.holder(held));
                let Borrow { lifetime, declaration, .. } = self.borrow();
                vec![match declaration {
                    Some(_) => quote!(#tokens: for<'__any> __nfa::#holds<'__any>),
                    None => quote!(#tokens: __nfa::#holds<#lifetime>),
                }]
            }
            Shape::Newtype(..) => Vec::new(),
            Shape::Fields(fields) => fields
                .iter()
                .map(|field| &field.of_type)
                .filter(|it| it.is_generic && it.conversion == Conversion::FromStr)
                .map(|FieldType { tokens, .. }| quote!(#tokens: __nfa::FromStr))
                .collect(),
        }
    }

    /// The runtime's trait for the field of a newtype.
    pub(super) fn holder(&self, held: &FieldType) -> TokenStream {
        if held.has_bytes { quote!(HoldsBytes) } else { quote!(HoldsText) }
    }

    /// An `impl` up to its brace.
    pub(super) fn header(&self, of_trait: Option<TokenStream>) -> TokenStream {
        self.header_with(None, None, of_trait)
    }

    /// Likewise, with a `lifetime` and a type `parameter` beyond the record's own.
    fn header_with(
        &self,
        lifetime: Option<TokenStream>,
        parameter: Option<TokenStream>,
        of_trait: Option<TokenStream>,
    ) -> TokenStream {
        let Record { ident: name, generics, .. } = self.record;
        let (parameters, arguments) = (&generics.parameters, &generics.arguments);
        let of_trait = of_trait.map(|path| quote!(#path for));
        let (bounds, predicates) = (self.bounds(), &generics.predicates);
        quote! {
            impl<#lifetime #(#parameters,)* #parameter> #of_trait #name<#(#arguments),*>
            where #(#bounds,)* #predicates
        }
    }

    /// The name and value of a trait's type for errors. rustc points here if the automaton is less
    /// visible than the record.
    fn error_type(&self, name: &str) -> TokenStream {
        let (runtime, automaton, name) = (self.runtime, &self.automaton, ident(name));
        let place = self.record.from.as_ref().unwrap_or(&self.record.name).place;
        quote_spanned!(located_at(place.first)=> type #name = #runtime::ParseError<#automaton>;)
    }

    pub(super) fn result(&self) -> TokenStream {
        let (runtime, automaton) = (self.runtime, &self.automaton);
        quote!(__nfa::Result<Self, #runtime::ParseError<#automaton>>)
    }

    /// `body`, unless this is a stub.
    pub(super) fn body(&self, body: TokenStream) -> TokenStream {
        self.error.clone().unwrap_or(body)
    }

    /// The type of a slice of the alphabet's units.
    pub(super) fn units(&self) -> TokenStream {
        let unit = unit_type(self.kind, Some(&self.borrow().lifetime));
        quote!([#unit])
    }

    /// In `body`, `input` is a `str`, a `[u8]` or a slice of the enum.
    pub(super) fn parse(&self, body: TokenStream) -> TokenStream {
        let (runtime, result) = (self.runtime, self.result());
        let Borrow { lifetime, declaration, .. } = self.borrow();
        let (via, input, body) = match self.kind {
            Kind::Enum(_) => (None, self.units(), body),
            Kind::Char | Kind::Byte => (
                Some(quote!(__Via)),
                quote!((impl #runtime::Haystack<__Via, Text: __nfa::StrOrBytes> + ?__nfa::Sized)),
                quote!(let input = #runtime::Haystack::__text(input); #body),
            ),
        };
        let body = self.body(body);
        quote! {
            #[doc = " Reads the whole of `input`.\n\n # Errors\n\n \
                      If the automaton rejects `input`, or a field does not convert to its type."]
            #[inline]
            pub fn parse<#declaration #via>(input: &#lifetime #input) -> #result { #body }
        }
    }

    /// In `body`, `input` is a `str` over `char`, and a `[u8]` over `u8`.
    pub(super) fn parse_const(&self, body: TokenStream) -> Option<TokenStream> {
        let Borrow { lifetime, declaration, .. } = self.borrow();
        let input = match self.kind {
            Kind::Char => quote!(__nfa::str),
            Kind::Byte => self.units(),
            Kind::Enum(_) => return None,
        };
        let body = self.body(body);
        Some(quote! {
            /// Like `parse`, as a `const fn`.
            #[inline]
            #[must_use]
            pub const fn parse_const<#declaration>(input: &#lifetime #input)
            -> __nfa::Option<Self> { #body }
        })
    }

    /// `TryFrom<from>`, where `from` may name the lifetime of the input.
    pub(super) fn try_from(&self, from: &TokenStream, body: TokenStream) -> TokenStream {
        self.try_from_with(from, None, &quote!(#[inline]), body)
    }

    /// Likewise, where it may name a new `parameter` too. `inline` is the function's attribute.
    fn try_from_with(
        &self,
        from: &TokenStream,
        parameter: Option<TokenStream>,
        inline: &TokenStream,
        body: TokenStream,
    ) -> TokenStream {
        let of_trait = quote!(__nfa::TryFrom<#from>);
        let header = self.header_with(self.borrow().declaration, parameter, Some(of_trait));
        let (error, result, body) = (self.error_type("Error"), self.result(), self.body(body));
        quote! {
            #header {
                #error
                #inline
                fn try_from(input: #from) -> #result { #body }
            }
        }
    }

    /// `TryFrom` a match in each kind of text.
    fn try_from_matches(&self, reader: Option<&FieldReader<'_>>) -> TokenStream {
        let (runtime, automaton, lifetime) =
            (self.runtime, &self.automaton, self.borrow().lifetime);
        let found_in = |text: TokenStream| quote!(#runtime::Match<#lifetime, #automaton, #text>);
        let is_text = !matches!(self.kind, Kind::Enum(_));
        if let Shape::Newtype(..) = self.record.shape {
            // A match may have needed its neighbours, which the newtype does not keep.
            let parse = |text| self.try_from(&found_in(text), quote!(Self::parse(input.text())));
            let (of_str, of_units) =
                (is_text.then(|| parse(quote!(__nfa::str))), parse(self.units()));
            return quote!(#of_str #of_units);
        }
        let (text, parameter) = match is_text {
            true => (quote!(__Text), Some(quote!(__Text: __nfa::StrOrBytes + ?__nfa::Sized))),
            false => (self.units(), None),
        };
        let marks = reader.map(FieldReader::within);
        let body = quote! {
            let (__text, __input, __start, __end) = __nfa::surroundings(input);
            Self::__assemble(__text, #marks, __start, __end)
        };
        // Inlined, an engine would be optimised again in each of its callers. Next to the search that
        // found the match, a call costs little. Over an enum the function is not generic, and so would
        // be compiled even if nothing called it.
        let has_engine = reader.is_some_and(|reader| reader.plan.engine.is_some());
        let inline =
            if has_engine && is_text { quote!(#[inline(never)]) } else { quote!(#[inline]) };
        self.try_from_with(&found_in(text), parameter, &inline, body)
    }

    /// The standard traits that make a record.
    pub(super) fn conversions(&self, reader: Option<&FieldReader<'_>>) -> TokenStream {
        let Borrow { lifetime, is_kept, .. } = self.borrow();
        let is_text = !matches!(self.kind, Kind::Enum(_));
        let holds_bytes = matches!(&self.record.shape, Shape::Newtype(held, _) if held.has_bytes);
        let (units, parse) = (self.units(), quote!(Self::parse(input)));

        let mut items = TokenStream::new();
        if is_text {
            items.extend(self.try_from(&quote!(&#lifetime __nfa::str), parse.clone()));
        }
        if holds_bytes || !matches!(self.kind, Kind::Char) {
            items.extend(self.try_from(&quote!(&#lifetime #units), parse.clone()));
        }
        if self.has_matches {
            items.extend(self.try_from_matches(reader));
        }
        if is_text && !is_kept {
            let header = self.header(Some(quote!(__nfa::FromStr)));
            let (error, result) = (self.error_type("Err"), self.result());
            items.extend(quote! {
                #header {
                    #error
                    #[inline]
                    fn from_str(input: &__nfa::str) -> #result { #parse }
                }
            });
        }
        items
    }
}
