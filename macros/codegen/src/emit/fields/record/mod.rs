//! The code for a record: `parse`, `parse_const` and the standard traits that lead to them.

mod fields;
mod newtype;
mod writer;

use proc_macro2::TokenStream;
use quote::quote;
use syntax::Shape;
pub use writer::{RecordOutput, carrier};

impl RecordOutput<'_> {
    /// All but the struct itself. `reader` declares the [`carrier`], if there is one.
    pub fn to_items(&self, reader: &TokenStream) -> TokenStream {
        let (runtime, gate, allow) = (self.runtime, &self.gate, &self.record.allowed_lints);
        let own = match &self.record.shape {
            Shape::Fields(fields) => self.field_items(fields),
            Shape::Newtype(held, _) => self.newtype_items(held),
        };
        let conversions = self.conversions();
        quote! {
            #gate #allow
            const _: () = {
                use #runtime::__private::record_scope::*;
                #reader
                #own
                #conversions
            };
        }
    }
}
