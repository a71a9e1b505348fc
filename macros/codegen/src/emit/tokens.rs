//! Small pieces of output that recur.

use proc_macro2::{Ident, Literal, Punct, Spacing, Span, TokenStream};
use quote::{ToTokens, TokenStreamExt, quote};

/// An item of the runtime's `__private` module, by a path that no name of the user's can hide.
///
/// Each block of generated code imports that module as `__nfa`, and the module has the items of
/// `core` that recur. rustc resolves and hashes each segment of each path again on every edit.
pub struct Private<'a>(pub &'a str);

impl ToTokens for Private<'_> {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.append(ident("__nfa"));
        for segment in self.0.split(':').filter(|segment| !segment.is_empty()) {
            tokens.append(Punct::new(':', Spacing::Joint));
            tokens.append(Punct::new(':', Spacing::Alone));
            tokens.append(ident(segment));
        }
    }
}

pub fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

pub fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

/// An expression of type `Option`.
pub fn option(value: Option<TokenStream>) -> TokenStream {
    match value {
        Some(value) => quote!(__nfa::Some(#value)),
        None => quote!(__nfa::None),
    }
}

/// An expression of type `[u8; N]`.
pub fn array(bytes: &[u8]) -> TokenStream {
    let literal = Literal::byte_string(bytes);
    quote!(*#literal)
}
