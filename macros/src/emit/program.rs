//! The implementation of the runtime's `Program`: straight-line code for the bit-parallel kernel.
//!
//! It is code and not data because a build that optimises for size unrolls no loop over constants.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::statics::{array, number};
use crate::plan::bit_parallel::{Mask, NonAscii, Operation, Program, Vectors};

pub fn program(program: &Program, name: &TokenStream, private: &TokenStream) -> TokenStream {
    let operations = &program.code.operations;
    let carriers: Vec<Mask> =
        (0..operations.len()).filter(|&index| operations[index].has_carry()).map(Mask).collect();
    let carry = |mask: Mask| {
        let index = number(carriers.partition_point(|&other| other < mask));
        quote!(__nfa_carries[#index])
    };
    let masks = (0..operations.len()).map(|index| variable(Mask(index)));
    let values = (0..operations.len())
        .map(|index| value(operations[index], program, &carry(Mask(index)), private));
    let answer = variable(Mask(operations.len() - 1));
    let vital = program.code.vital_carries().into_iter().map(carry);

    let [carries, least, most] = [carriers.len(), program.least, program.most].map(number);
    let in_one_block = number(program.most_in_one_block);
    let is_inline = program.vectors == Vectors::Baseline;
    let (accepting, is_only) = (program.accepting[0].0, program.accepting.len() == 1);
    let non_ascii = match program.non_ascii {
        NonAscii::Exact => quote!(Exact),
        NonAscii::Absent => quote!(Absent),
        NonAscii::Valid => quote!(Valid),
        NonAscii::OneClass { from, to } => {
            let (from, to) = (from.0, to.0);
            quote!(OneClass { from: #from, to: #to })
        }
    };
    let (bool, u64) = (quote!(::core::primitive::bool), quote!(::core::primitive::u64));
    quote! {
        #[doc(hidden)]
        impl #private::Program for #name {
            type Carries = [#u64; #carries];
            const NO_CARRIES: Self::Carries = [0; #carries];
            const TABLE: &'static #private::Table = <Self as #private::Automaton>::__TABLE;
            const LEAST: ::core::primitive::usize = #least;
            const MOST: ::core::primitive::usize = #most;
            const IS_INLINE: #bool = #is_inline;
            const MOST_IN_ONE_BLOCK: ::core::primitive::usize = #in_one_block;
            const NON_ASCII: #private::NonAscii = #private::NonAscii::#non_ascii;
            const ACCEPTING: ::core::primitive::u32 = #accepting;
            const HAS_ONE_ACCEPTING_STATE: #bool = #is_only;

            #[inline(always)]
            fn accepting(
                __nfa_block: impl #private::Block,
                __nfa_start: #u64,
                __nfa_carries: &mut Self::Carries,
            ) -> #u64 {
                #(let #masks = #values;)*
                #answer
            }

            #[inline(always)]
            fn is_alive(__nfa_carries: &Self::Carries) -> #bool {
                #(#vital |)* 0 != 0
            }
        }
    }
}

fn variable(mask: Mask) -> Ident {
    format_ident!("__nfa_{}", mask.0)
}

fn value(
    operation: Operation,
    program: &Program,
    carry: &TokenStream,
    private: &TokenStream,
) -> TokenStream {
    let operands = operation.operands().into_iter().map(variable);
    match operation {
        Operation::Start => quote!(__nfa_start),
        Operation::Constant(bits) => quote!(#bits),
        Operation::Class(set) => match program.vectors.ranges_of(set) {
            Some(ranges) => {
                let tests =
                    ranges.iter().map(|[first, last]| quote!(in_range(__nfa_block, #first, #last)));
                mask_of_any(tests, private)
            }
            None => {
                let (halves, has_high_bytes) = (set.halves().map(|it| array(&it)), !set.is_ascii());
                quote!(#private::Block::in_set(__nfa_block, &[#(#halves),*], #has_high_bytes))
            }
        },
        Operation::Template(index) => {
            let tests = program.code.templates[index].layers().into_iter().map(|ranges| {
                let firsts = Literal::byte_string(&ranges.map(|range| range[0]));
                let lasts = Literal::byte_string(&ranges.map(|range| range[1]));
                quote!(in_template(__nfa_block, #firsts, #lasts))
            });
            mask_of_any(tests, private)
        }
        Operation::Not(_) => quote!(#(!#operands)*),
        Operation::And(..) => quote!(#(#operands)&*),
        Operation::Or(..) => quote!(#(#operands)|*),
        Operation::Advance(_, distance) => {
            quote!(#private::advance(#(#operands,)* #distance, &mut #carry))
        }
        Operation::RunThrough(..) => quote!(#private::run_through(#(#operands,)* &mut #carry)),
    }
}

/// The mask of the bytes that pass one of `tests`, each a call of a method of `Block`.
fn mask_of_any(tests: impl Iterator<Item = TokenStream>, private: &TokenStream) -> TokenStream {
    let any = tests
        .map(|test| quote!(#private::Block::#test))
        .reduce(|a, b| quote!(#private::Block::or(__nfa_block, #a, #b)));
    quote!(#private::Block::mask(__nfa_block, #any))
}
