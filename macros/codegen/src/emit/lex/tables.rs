//! The implementation of the runtime's `Lexer` trait.

use plan::Plan;
use plan::lex::Node;
use plan::table::ByteSet;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::emit::statics::Statics;
use crate::emit::tokens::number;

/// The items of the `impl`.
pub fn lexer(plan: &Plan, statics: &mut Statics) -> TokenStream {
    let words = number(plan.fallible.states.len().div_ceil(64));
    let fallible = (!plan.fallible.states.is_empty()).then(|| {
        let fallible = statics.write(&plan.fallible);
        quote!(const __FALLIBLE: &'static __nfa::Fallible = &#fallible;)
    });
    let shortcuts = plan.shortcuts.as_ref().map(|planned| {
        let (shortcuts, body) = (statics.write(planned), unrolled(&planned.unrolled, 0));
        quote! {
            const __SHORTCUTS: __nfa::Option<&'static __nfa::Shortcuts> = __nfa::Some(&#shortcuts);
            #[inline(always)]
            fn __unrolled(__input: &[__nfa::u8], __at: __nfa::usize) -> __nfa::Progress {
                #body
            }
        }
    });
    let context = plan.context.as_ref().map(|planned| {
        let table = statics.write(planned);
        quote!(const __CONTEXT: __nfa::Option<&'static __nfa::ContextTable> = __nfa::Some(&#table);)
    });
    quote! {
        type __FailureBits = [__nfa::u64; #words];
        #context
        #fallible
        #shortcuts
    }
}

/// The code of a node and its descendants. `__at` is the offset of the byte that it reads.
fn unrolled(nodes: &[Node], index: usize) -> TokenStream {
    let Node { state, verdict, loop_number, children, others, .. } = &nodes[index];
    let (state, tag) = (Literal::u32_unsuffixed(state.0), Literal::u32_unsuffixed(verdict.0));
    let unfinished = quote!(__nfa::Progress::Unfinished(#state, __at));
    let mut arms = TokenStream::new();
    for &(bytes, child) in children {
        let (bytes, child) = (pattern(bytes), unrolled(nodes, child));
        arms.extend(quote!(#bytes => { let __at = __at + 1; #child }));
    }
    let otherwise = if verdict.accepts() {
        if !others.is_empty() {
            let others = pattern(*others);
            arms.extend(quote!(#others => #unfinished,));
        }
        quote!(__nfa::Progress::Token(#tag, __at))
    } else {
        unfinished
    };
    let passing = (*loop_number != 0).then(|| {
        let number = Literal::u8_unsuffixed(*loop_number);
        quote!(let __at = __nfa::end_of_loop::<Self, #number>(__input, __at);)
    });
    if arms.is_empty() {
        return quote!(#passing #otherwise);
    }
    quote!(#passing match __input.get(__at) { #arms _ => #otherwise })
}

fn pattern(bytes: ByteSet) -> TokenStream {
    let ranges = bytes.plain_ranges().into_iter().map(|[first, last]| {
        let (from, to) = (Literal::u8_unsuffixed(first), Literal::u8_unsuffixed(last));
        if first == last { quote!(#from) } else { quote!(#from..=#to) }
    });
    quote!(__nfa::Some(#(#ranges)|*))
}
