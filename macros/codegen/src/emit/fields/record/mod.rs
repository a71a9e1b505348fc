//! The code for a record: `parse`, `parse_const` and the standard traits that lead to them.

mod fields;
mod newtype;
mod writer;

use proc_macro2::TokenStream;
use quote::quote;
use syntax::Shape;
pub use writer::RecordOutput;

use super::reader::FieldReader;

impl RecordOutput<'_> {
    /// All but the struct itself. A newtype and a stub have no `reader`.
    pub fn to_items(&self, reader: Option<&FieldReader<'_>>) -> TokenStream {
        let (runtime, gate, allow) = (self.runtime, &self.gate, &self.record.allowed_lints);
        let own = match &self.record.shape {
            Shape::Fields(fields) => self.field_items(fields, reader),
            Shape::Newtype(held, _) => self.newtype_items(held),
        };
        let conversions = self.conversions(reader);
        let reader = reader.and_then(FieldReader::items);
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
