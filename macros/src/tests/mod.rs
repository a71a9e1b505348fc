//! Tests of the whole pipeline, which runs outside rustc on `proc_macro2`'s own tokens.

mod fuzz;
mod many_errors;
mod mutation;
mod samples;
mod snapshots;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

fn tokens(source: &str) -> TokenStream {
    source.parse().unwrap_or_else(|error| panic!("{error} in {source}"))
}

fn expansion(literal: TokenStream) -> TokenStream {
    crate::expand::expand(&quote!(::const_nfa), literal)
}

/// The messages of the `compile_error!` items of an expansion, without the copies inside stubs.
fn errors(literal: &str) -> Vec<String> {
    let mut trees: Vec<TokenTree> = expansion(tokens(literal)).into_iter().collect();
    if let [TokenTree::Group(block)] = &trees[..] {
        trees = block.stream().into_iter().collect();
    }
    let message = |window: &[TokenTree]| match window {
        [TokenTree::Ident(name), _, TokenTree::Group(body)] if name == "compile_error" => {
            Some(syn::parse2::<syn::LitStr>(body.stream()).unwrap().value())
        }
        _ => None,
    };
    trees.windows(3).filter_map(message).collect()
}
