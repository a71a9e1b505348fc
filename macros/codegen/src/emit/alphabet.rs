//! The alphabet's data, and the patterns for an enum's variants.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use semantics::alphabet::Kind;
use semantics::check::Part;
use syntax::{Variant, with_lifetime};

use super::output::{Output, located_at};
use super::tokens::number;

/// The element of an input slice. An enum gets `lifetime` for those that it leaves out.
pub(super) fn unit_type(kind: &Kind, lifetime: Option<&TokenStream>) -> TokenStream {
    match (kind, lifetime) {
        (Kind::Char | Kind::Byte, _) => quote!(__nfa::u8),
        (Kind::Enum(of), Some(lifetime)) => with_lifetime(of.tokens.clone(), lifetime),
        (Kind::Enum(of), None) => of.tokens.clone(),
    }
}

/// A pattern for the variant `code`, whatever its payload. It has every spelling that the user
/// gave, so that a wrong one is rustc's error on the user's token.
pub fn variant_pattern(part: &Part<'_>, code: u32) -> TokenStream {
    let patterns = part.variants.spellings(code).map(
        |Variant { path, owner, .. }| quote_spanned!(located_at(owner.place.first)=> #path { .. }),
    );
    quote!(#(#patterns)|*)
}

/// An expression that gives the column of the variant that `symbol` refers to.
pub fn variant_column(part: &Part<'_>, symbol: &TokenStream) -> TokenStream {
    let codes = part.variants.codes();
    let patterns = codes.iter().map(|&code| variant_pattern(part, code));
    let columns = (0..codes.len()).map(number);
    let unnamed = number(codes.len());
    quote!(match #symbol { #(#patterns => #columns,)* _ => #unnamed })
}

/// An item that has rustc check the variants of an assertion, for which nothing else is emitted.
pub fn variant_check(part: &Part<'_>) -> Option<TokenStream> {
    let Kind::Enum(of) = &part.alphabet.kind else { return None };
    let (gate, of, column) = (&part.gate, &of.tokens, variant_column(part, &quote!(__symbol)));
    Some(quote!(#gate const _: fn(&#of) -> ::core::primitive::u32 = |__symbol| #column;))
}

impl Output<'_> {
    /// The type and the value of the runtime's alphabet.
    pub(super) fn alphabet(&self) -> (TokenStream, TokenStream) {
        let Part { alphabet, variants, .. } = self.part;
        match &alphabet.kind {
            Kind::Byte => (quote!(__nfa::Bytes), quote!(__nfa::Bytes)),
            Kind::Char => (quote!(__nfa::Chars), quote!(__nfa::Chars)),
            Kind::Enum(of) => {
                let (of, column) = (&of.tokens, variant_column(self.part, &quote!(__symbol)));
                let names = variants.codes().into_iter().map(|code| alphabet.spell(variants, code));
                (
                    quote!(__nfa::Variants<fn(&#of) -> __nfa::u32>),
                    quote!(__nfa::Variants { code_of: |__symbol| #column, names: &[#(#names),*] }),
                )
            }
        }
    }
}
