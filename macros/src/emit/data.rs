//! The implementation of the runtime's `Automaton` trait, which holds all of a struct's data.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::kernel::{Typed, kernel};
use super::statics::{Statics, number};
use super::{Output, located_at};
use crate::plan::{Decoder, Restarting, Table};

fn option(value: Option<TokenStream>) -> TokenStream {
    value.map_or(
        quote!(::core::option::Option::None),
        |value| quote!(::core::option::Option::Some(#value)),
    )
}

impl Output<'_> {
    pub(super) fn data(&self) -> TokenStream {
        let (name, private) = (self.name(), self.private());
        let mut statics = Statics::new(private.clone());
        let Typed { of_type: alphabet_type, value: alphabet } = self.alphabet(&mut statics);
        let Typed { of_type: kernel_type, value: kernel } =
            kernel(&self.plan.kernel, &self.plan.table, &mut statics);
        let table = self.error.clone().unwrap_or_else(|| table(&self.plan.table, &mut statics));
        let batch_room =
            self.plan.restarting.as_ref().map_or(quote!(0), |_| quote!(#private::BATCH_ENTRIES));
        let restarting =
            option(self.plan.restarting.as_ref().map(|planned| restarting(planned, &mut statics)));
        let (failure_room, acyclic) =
            (number(2 * self.plan.rewind.failed_states), number(self.plan.rewind.acyclic));
        let tag_type = self.tag_type.clone().unwrap_or_else(|| quote!(()));
        let tags = match self.tag_type {
            Some(_) => self.machine.tags.iter().map(|tag| option(tag.value.clone())).collect(),
            None => vec![option(Some(quote!(())))],
        };
        // rustc's error for a type that is less visible than the struct points at these.
        let user_types = quote_spanned! {located_at(self.part.place.first)=>
            type __Alphabet = #alphabet_type;
            type __Output = #tag_type;
        };
        let statics = statics.items;
        quote! {
            #statics
            #[doc(hidden)]
            impl #private::Automaton for #name {
                #user_types
                type __Kernel = #kernel_type;
                type __BatchRoom = [::core::primitive::u16; #batch_room];
                type __FailureRoom = [::core::primitive::u32; #failure_room];
                const __ALPHABET: Self::__Alphabet = #alphabet;
                const __TABLE: &'static #private::Table = #table;
                const __KERNEL: &'static Self::__Kernel = &#kernel;
                const __TAGS: &'static [::core::option::Option<Self::__Output>] =
                    &[::core::option::Option::None, #(#tags),*];
                const __RESTARTING: ::core::option::Option<&'static #private::Restarting> =
                    #restarting;
                const __ACYCLIC_REWIND: ::core::primitive::usize = #acyclic;
            }
        }
    }
}

pub fn table(table: &Table, statics: &mut Statics) -> TokenStream {
    let private = statics.private.clone();
    let classes = if table.classes.is_empty() {
        quote!(&[0; 256])
    } else {
        statics.bytes("CLASSES", &table.classes)
    };
    let cells = statics.cells_of_width("CELLS", &table.cells, table.width());
    let verdicts = statics.cells("VERDICTS", &table.verdicts);
    let [height, state_count, shortest, columns] =
        [table.height, table.state_count(), table.shortest, table.columns()].map(number);
    let longest = option(table.longest.map(number).map(|longest| quote!(#longest)));
    let decoder = |Decoder { roots, nodes, shift }: &Decoder| -> TokenStream {
        let roots = statics.cells("ROOTS", roots);
        let nodes = statics.cells("NODES", nodes);
        quote! {
            &#private::Decoder { roots: #roots, nodes: #nodes, columns: #columns, shift: #shift }
        }
    };
    let decoder = option(table.decoder.as_ref().map(decoder));
    quote! {
        &#private::Table {
            classes: #classes,
            cells: #cells,
            height: #height,
            verdicts: #verdicts,
            state_count: #state_count,
            shortest: #shortest,
            longest: #longest,
            decoder: #decoder,
        }
    }
}

fn restarting(restarting: &Restarting, statics: &mut Statics) -> TokenStream {
    let columns = statics.per_byte("LEXER_COLUMNS", &restarting.columns, 4);
    let entries = statics.numbers("LEXER_ENTRIES", &restarting.entries, 2);
    let private = &statics.private;
    quote!(&#private::Restarting { columns: #columns, entries: (#entries).as_chunks().0 })
}
