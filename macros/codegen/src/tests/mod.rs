//! Tests of the whole pipeline, which runs outside rustc on `proc_macro2`'s own tokens.

mod calls;
mod context;
mod decimals;
mod fields;
mod fuzz;
mod grouping;
mod growth;
mod many_errors;
mod mutation;
mod pattern_file;
mod pruning;
mod samples;
mod search;
mod snapshots;
mod step;
mod suffixes;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// A long test takes one of its cases in this many, which is all of them if `NFA_LONG` is set.
fn thinning() -> usize {
    if std::env::var_os("NFA_LONG").is_some() { 1 } else { 6 }
}

fn tokens(source: &str) -> TokenStream {
    source.parse().unwrap_or_else(|error| panic!("{error} in {source}"))
}

fn expansion(literal: TokenStream) -> TokenStream {
    crate::expand::expand(&quote!(::const_nfa), literal, crate::Profile::Optimised)
}

/// The message of each `compile_error!` in the expansion of `literal`.
fn errors(literal: &str) -> Vec<String> {
    messages_in(expansion(tokens(literal)))
}

fn messages_in(stream: TokenStream) -> Vec<String> {
    let trees: Vec<_> = stream.into_iter().collect();
    let messages = |end: usize| match &trees[..end] {
        [.., TokenTree::Ident(name), _, TokenTree::Group(body)] if name == "compile_error" => {
            match syn::parse2::<syn::LitStr>(body.stream()) {
                Ok(message) => vec![message.value()],
                // One call that holds several.
                Err(_) => messages_in(body.stream()),
            }
        }
        [.., TokenTree::Group(group)] => messages_in(group.stream()),
        _ => Vec::new(),
    };
    (1..=trees.len()).flat_map(messages).collect()
}
