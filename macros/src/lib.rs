//! The procedural macro behind `const_nfa::nfa!`. Depend on `const-nfa`, not on this crate.
//!
//! All its work is done in libraries. Cargo builds those side by side, and starts each once those
//! that it needs are type-checked, but it starts a procedural macro only when they are finished.

#![forbid(unsafe_code)]

use codegen::Profile;
use proc_macro2::{TokenStream, TokenTree};

/// Takes the path of the runtime crate, a `;`, and the literal.
#[doc(hidden)]
#[proc_macro]
pub fn compile(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand(input, Profile::Optimised)
}

/// Takes the place of `compile` in a build at `opt-level = 0`.
#[doc(hidden)]
#[proc_macro]
pub fn compile_unoptimised(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand(input, Profile::Unoptimised)
}

fn expand(input: proc_macro::TokenStream, profile: Profile) -> proc_macro::TokenStream {
    let mut tokens = TokenStream::from(input).into_iter();
    let is_separator =
        |token: &TokenTree| matches!(token, TokenTree::Punct(punct) if punct.as_char() == ';');
    let runtime = tokens.by_ref().take_while(|token| !is_separator(token)).collect();
    codegen::expand(&runtime, tokens.collect(), profile).into()
}

/// The Unicode data that all automata share. The runtime calls this once.
#[doc(hidden)]
#[proc_macro]
pub fn unicode_tries(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
    codegen::unicode_tries().into()
}
