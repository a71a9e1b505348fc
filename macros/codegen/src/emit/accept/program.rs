//! The implementation of the runtime's `Program`: straight-line code for the bit-parallel kernel.
//!
//! It is code and not data because a build that optimises for size unrolls no loop over constants.

use automata::ids::TableState;
use plan::accept::bit_parallel::{Mask, NonAscii, Operation, Program, Vectors};
use plan::filter::halves;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use crate::emit::tokens::{array, number};

pub fn program(program: &Program, name: &Ident) -> TokenStream {
    let operations = &program.code.operations;
    let carriers: Vec<Mask> =
        (0..operations.len()).filter(|&index| operations[index].has_carry()).map(Mask).collect();
    let masks: Vec<Ident> = (0..operations.len()).map(|it| format_ident!("__nfa_{it}")).collect();
    let values = (0..operations.len()).map(|index| value(Mask(index), &masks, program));
    let answer = masks.last();
    // rustc checks a pattern much more quickly than an index for each carry.
    let carries = carriers.iter().copied().map(carry);
    let vital = program.code.vital_carries().into_iter();
    let vital = vital.map(|mask| number(carriers.partition_point(|&other| other < mask)));

    let (least, most) = (number(program.least), number(program.most));
    let (carry_count, in_one_block) = (number(carriers.len()), number(program.most_in_one_block));
    let is_inline = program.vectors == Vectors::Baseline;
    let (accepting, is_only) = (program.accepting[0].0, program.accepting.len() == 1);
    let non_ascii = match program.non_ascii {
        NonAscii::Exact => quote!(Exact),
        NonAscii::Absent => quote!(Absent),
        NonAscii::Valid => quote!(Valid),
        NonAscii::OneClass { from: TableState(from), to: TableState(to) } => {
            quote!(OneClass { from: #from, to: #to })
        }
    };
    quote! {
        #[doc(hidden)]
        impl __nfa::Program for #name {
            type Carries = [__nfa::u64; #carry_count];
            const FACTS: __nfa::Facts = __nfa::Facts {
                table: <Self as __nfa::Automaton>::__TABLE,
                least: #least,
                most: #most,
                is_inline: #is_inline,
                most_in_one_block: #in_one_block,
                non_ascii: __nfa::NonAscii::#non_ascii,
                accepting: #accepting,
                has_one_accepting_state: #is_only,
            };

            #[inline(always)]
            fn accepting(
                __nfa_block: __nfa::Block<impl __nfa::Masks>,
                __nfa_start: __nfa::u64,
                [#(#carries),*]: &mut Self::Carries,
            ) -> __nfa::u64 {
                #(let #masks = #values;)*
                #answer
            }

            #[inline(always)]
            fn is_alive(__nfa_carries: &Self::Carries) -> __nfa::bool {
                #(__nfa_carries[#vital] |)* 0 != 0
            }
        }
    }
}

/// The variable for what the operation of `mask` hands on to the next block.
fn carry(mask: Mask) -> Ident {
    format_ident!("__nfa_carry_{}", mask.0)
}

/// The expression for `mask`, given the variable of each mask.
fn value(mask: Mask, masks: &[Ident], program: &Program) -> TokenStream {
    let operation = program.code.operations[mask.0];
    let carry = operation.has_carry().then(|| carry(mask));
    let (a, b) = operation.operands().map(|(a, b)| (&masks[a.0], &masks[b.0])).unzip();
    match operation {
        Operation::Start => quote!(__nfa_start),
        Operation::Constant(bits) => quote!(#bits),
        Operation::Class(set) => match program.vectors.ranges_of(set) {
            Some(ranges) => {
                let test = |[first, last]: &[u8; 2]| quote!(in_range(__nfa_block, #first, #last));
                mask_of_any(&mut ranges.iter().map(test))
            }
            None => {
                let ([low, high], has_high_bytes) = (halves(set), !set.is_ascii());
                let (low, high) = (array(&low), array(&high));
                let test = quote!(in_set(__nfa_block, &[#low, #high], #has_high_bytes));
                mask_of_any(&mut std::iter::once(test))
            }
        },
        Operation::Template(index) => {
            let mut tests = program.code.templates[index].layers().into_iter().map(|ranges| {
                let ends = |end: usize| Literal::byte_string(&ranges.map(|range| range[end]));
                let (firsts, lasts) = (ends(0), ends(1));
                quote!(in_template(__nfa_block, #firsts, #lasts))
            });
            mask_of_any(&mut tests)
        }
        Operation::Not(_) => quote!(!#a),
        Operation::And(..) => quote!(#a & #b),
        Operation::Or(..) => quote!(#a | #b),
        Operation::Advance(_, distance) => quote!(__nfa::advance(#a, #distance, #carry)),
        Operation::RunThrough(..) => quote!(__nfa::run_through(#a, #b, #carry)),
    }
}

/// The mask of the bytes that pass one of `tests`, each a call of a method of `Block`.
fn mask_of_any(tests: &mut dyn Iterator<Item = TokenStream>) -> TokenStream {
    let any = tests
        .map(|test| quote!(__nfa::Block::#test))
        .reduce(|a, b| quote!(__nfa::Block::or(__nfa_block, #a, #b)));
    quote!(__nfa::Block::mask(__nfa_block, #any))
}
