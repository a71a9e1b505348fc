//! The hidden struct whose functions find some fields of an automaton.

use automata::Offset;
use plan::fields::{Engine, FieldPlan, FieldTable, Location};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use semantics::alphabet::Kind;

use super::direct;
use crate::emit::alphabet::unit_type;
use crate::emit::statics::Statics;
use crate::emit::tokens::{OPTION, STR, USIZE, number};

/// All that is emitted to read one list of fields.
pub struct FieldReader<'a> {
    pub plan: &'a FieldPlan,
    pub kind: &'a Kind,
    pub automaton: &'a Ident,
    /// The name of the struct.
    pub carrier: &'a Ident,
    /// Whether it has `whole` and `whole_const`, which take a whole input and may reject it.
    pub has_whole: bool,
    /// Whether it has `within`, which takes a span that is known to match.
    pub has_within: bool,
}

impl FieldReader<'_> {
    pub fn to_items(&self) -> TokenStream {
        let (carrier, mut statics) = (self.carrier, Statics::default());
        let engine = self.engine(&mut statics);
        let whole = self.has_whole.then(|| self.whole());
        let within = self.has_within.then(|| self.within());
        let (statics, spans) = (statics.items, self.spans());
        quote! {
            struct #carrier;
            const _: () = {
                #statics
                impl #carrier { #engine #spans #whole #within }
            };
        }
    }

    fn private(&self) -> TokenStream {
        quote!(__nfa)
    }

    /// Whether the input is bytes, which a `const fn` can read.
    fn has_const(&self) -> bool {
        !matches!(self.kind, Kind::Enum(_))
    }

    fn spans_type(&self) -> TokenStream {
        let (private, fields) = (self.private(), number(self.plan.locations.len() / 2));
        quote!([#private::FieldSpan; #fields])
    }

    /// The parameters of a function that is given a span of the input.
    fn span_parameters(&self) -> TokenStream {
        let unit = unit_type(self.kind, None);
        quote!(__input: &[#unit], __start: #USIZE, __end: #USIZE)
    }

    /// The function `spans`, which puts the fixed marks together with those that were found.
    fn spans(&self) -> TokenStream {
        let (private, spans_type, found) = (self.private(), self.spans_type(), self.plan.found());
        let mark = |location: &Location| match *location {
            Location::Fixed(Offset::FromStart(units)) => quote!(__start.wrapping_add(#units)),
            Location::Fixed(Offset::FromEnd(units)) => quote!(__end.wrapping_sub(#units)),
            Location::Found(index) => quote!(__marks[#index]),
        };
        let starts = self.plan.locations.iter().step_by(2).map(mark);
        let ends = self.plan.locations.iter().skip(1).step_by(2).map(mark);
        quote! {
            #[inline(always)]
            const fn spans(__marks: [#USIZE; #found], __start: #USIZE, __end: #USIZE) -> #spans_type {
                [#(#private::FieldSpan { start: #starts, end: #ends }),*]
            }
        }
    }

    fn whole(&self) -> TokenStream {
        let (automaton, unit) = (self.automaton, unit_type(self.kind, None));
        let spans_type = self.spans_type();
        let (text, units) = match self.kind {
            Kind::Char => (quote!(#STR), quote!(__text.as_bytes())),
            Kind::Byte | Kind::Enum(_) => (quote!([#unit]), quote!(__text)),
        };
        let body = |find: TokenStream, accepts: TokenStream, is_const: bool| {
            // The automaton's own DFA rejects far sooner than the Pike VM does.
            let check = match self.plan.engine {
                Some((_, Engine::Tdfa { .. })) => None,
                _ => Some(quote!(if !#automaton.#accepts(__text) { return #OPTION::None; })),
            };
            let marks = match self.plan.engine {
                Some(_) => or_reject(&quote!(Self::#find(#units, 0, __text.len())), is_const),
                None => quote!([]),
            };
            quote!(#check #OPTION::Some(Self::spans(#marks, 0, __text.len())))
        };
        let signature = quote!((__text: &#text) -> #OPTION<#spans_type>);
        let in_const = self.has_const().then(|| {
            let body = body(quote!(by_table), quote!(accepts_const), true);
            quote!(#[inline] const fn whole_const #signature { #body })
        });
        let body = body(self.fastest(), quote!(accepts), false);
        quote!(#[inline] fn whole #signature { #body } #in_const)
    }

    fn within(&self) -> TokenStream {
        let (private, find, found) = (self.private(), self.fastest(), self.plan.found());
        let marks = match self.plan.engine {
            Some(_) => {
                quote!(Self::#find(__input, __start, __end).unwrap_or([#private::UNSET; #found]))
            }
            None => quote!([]),
        };
        let (parameters, spans_type) = (self.span_parameters(), self.spans_type());
        quote! {
            #[inline(always)]
            fn within(#parameters) -> #spans_type {
                Self::spans(#marks, __start, __end)
            }
        }
    }

    fn fastest(&self) -> TokenStream {
        match self.plan.engine {
            Some((_, Engine::Tdfa { direct: Some(_), .. })) => quote!(by_code),
            _ => quote!(by_table),
        }
    }

    /// The table, and the functions `by_table` and perhaps `by_code`, which find the marks.
    fn engine(&self, statics: &mut Statics) -> Option<TokenStream> {
        let (table, engine) = self.plan.engine.as_ref()?;
        let (private, found) = (self.private(), self.plan.found());
        let parameters = self.span_parameters();
        let signature = quote!((#parameters) -> #OPTION<[#USIZE; #found]>);
        let by_table = self.by_table(table, engine);
        let constness = self.has_const().then(|| quote!(const));
        let by_code = match engine {
            Engine::Tdfa { registers, direct: Some(code) } => {
                let body = direct::body(code, *registers, found, statics);
                Some(quote!(#[inline] fn by_code #signature { #body }))
            }
            _ => None,
        };
        let table = statics.write(table);
        Some(quote! {
            const TABLE: &'static #private::FieldTable = &#table;
            #[inline(never)]
            #constness fn by_table #signature { #by_table }
            #by_code
        })
    }

    fn by_table(&self, table: &FieldTable, engine: &Engine) -> TokenStream {
        let (private, automaton, found) = (self.private(), self.automaton, self.plan.found());
        let (arguments, states) = (quote!(Self::TABLE, __input, __start, __end), table.height);
        match *engine {
            Engine::Tdfa { registers, .. } => {
                quote!(#private::run_tdfa::<#registers, #found>(#arguments))
            }
            Engine::PikeVm { width } if self.has_const() => {
                quote!(#private::run_nfa::<#states, #width, #found>(#arguments))
            }
            Engine::PikeVm { width } => quote! {
                #private::run_pike_vm_on_variants::<#states, #width, #found, _>(
                    &<#automaton as #private::Automaton>::__ALPHABET, #arguments
                )
            },
        }
    }
}

/// `option?`, which a `const fn` has to spell out and Clippy will not let another function spell out.
fn or_reject(option: &TokenStream, is_const: bool) -> TokenStream {
    if !is_const {
        return quote!(#option?);
    }
    quote!(match #option { #OPTION::Some(__value) => __value, #OPTION::None => return #OPTION::None, })
}
