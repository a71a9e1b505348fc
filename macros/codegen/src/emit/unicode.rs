//! The shared tries, as the items of the runtime's module `unicode`.

use plan::table::SHARED_TRIES;
use proc_macro2::TokenStream;
use quote::quote;
use semantics::check::named_class;

use super::statics::Statics;
use super::tokens::ident;

pub fn unicode_tries() -> TokenStream {
    let (mut statics, mut constants) = (Statics::default(), TokenStream::new());
    for shared in &SHARED_TRIES {
        let [name, starts_name] =
            shared.names.map(|path| ident(path.trim_start_matches("unicode::")));
        let atoms = shared.atoms(named_class);
        let (nodes, starts) = (statics.write(&atoms.nodes), statics.write(&atoms.run_starts()));
        constants.extend(quote! {
            /// A shared trie.
            pub const #name: &__nfa::Nodes = &#nodes;
            /// Where its runs begin.
            pub const #starts_name: __nfa::Cells = #starts;
        });
    }
    let statics = statics.items;
    quote!(use crate::__private as __nfa; #statics #constants)
}
