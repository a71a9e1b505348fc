//! The code that finds some fields of an automaton, in pieces for a record or an arm to use.
//!
//! The pieces are expressions rather than functions, since rustc checks every function, and every
//! length of an array, again after each edit.

use automata::Offset;
use plan::fields::{Engine, FieldPlan, FieldTable, Location};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use semantics::alphabet::Kind;

use super::direct;
use crate::emit::alphabet::unit_type;
use crate::emit::statics::Statics;
use crate::emit::tokens::number;

/// How one list of fields is read.
pub struct FieldReader<'a> {
    pub plan: FieldPlan,
    pub kind: &'a Kind,
    pub automaton: Ident,
}

impl FieldReader<'_> {
    /// The table, and the functions that find the marks. Each reader's need a block of their own.
    pub(super) fn items(&self) -> Option<TokenStream> {
        let (table, engine) = self.plan.engine.as_ref()?;
        let (parameters, marks) = (self.span_parameters(), self.marks_type());
        let signature = quote!((#parameters) -> __nfa::Option<#marks>);
        let (by_table, mut statics) = (self.by_table(table, engine), Statics::default());
        let constness = self.has_const().then(|| quote!(const));
        let by_code = match engine {
            Engine::Tdfa { registers, direct: Some(code), .. } => {
                let body = direct::body(code, *registers, self.plan.found(), &mut statics);
                Some(quote!(#[inline] fn __by_code #signature { #body }))
            }
            _ => None,
        };
        let table = statics.write(table);
        let statics = statics.items;
        Some(quote! {
            #statics
            const __NFA_FIELDS: &__nfa::FieldTable = &#table;
            #[inline(never)]
            #constness fn __by_table #signature { #by_table }
            #by_code
        })
    }

    /// The type of the marks that are at no fixed distance from an end.
    pub(super) fn marks_type(&self) -> TokenStream {
        let found = number(self.plan.found());
        if self.plan.engine.is_some() { quote!([__nfa::usize; #found]) } else { quote!(()) }
    }

    /// An `Option` of the marks of all of `text`, which is a `str` over `char` and otherwise a slice.
    pub(super) fn whole(&self, text: &TokenStream, is_const: bool) -> TokenStream {
        let (find, accepts) = match is_const {
            true => (quote!(__by_table), quote!(accepts_const)),
            false => (self.fastest(), quote!(accepts)),
        };
        let as_bytes = matches!(self.kind, Kind::Char).then(|| quote!(.as_bytes()));
        let (automaton, start) = (&self.automaton, number(0));
        let marks = match self.plan.engine {
            Some(_) => quote!(#find(#text #as_bytes, #start, #text.len())),
            None => quote!(__nfa::Some(())),
        };
        match self.plan.engine {
            Some((_, Engine::Tdfa { .. })) => marks,
            // The automaton's own DFA rejects far sooner than the Pike VM does.
            _ => quote!(if #automaton.#accepts(#text) { #marks } else { __nfa::None }),
        }
    }

    /// The marks of `__input[__start..__end]`, which is known to match.
    pub(super) fn within(&self) -> TokenStream {
        let find = self.fastest();
        match self.plan.engine {
            Some(_) => quote!(__nfa::or_unset(#find(__input, __start, __end))),
            None => quote!(()),
        }
    }

    /// An array of the span of each field, from `__marks`, `__start` and `__end`.
    pub(super) fn spans(&self) -> TokenStream {
        let mark = |location: &Location| match *location {
            Location::Fixed(Offset::FromStart(0)) => quote!(__start),
            Location::Fixed(Offset::FromEnd(0)) => quote!(__end),
            Location::Fixed(Offset::FromStart(units)) => quote!(__start.wrapping_add(#units)),
            Location::Fixed(Offset::FromEnd(units)) => quote!(__end.wrapping_sub(#units)),
            Location::Found(index) => quote!(__marks[#index]),
        };
        let starts = self.plan.locations.iter().step_by(2).map(mark);
        let ends = self.plan.locations.iter().skip(1).step_by(2).map(mark);
        quote!([#(__nfa::FieldSpan { start: #starts, end: #ends }),*])
    }

    /// A function `name`, which gives the spans of the fields within a span that is known to match.
    pub fn to_function(&self, name: &Ident) -> TokenStream {
        let (parameters, fields) = (self.span_parameters(), number(self.plan.locations.len() / 2));
        let (items, within, spans) = (self.items(), self.within(), self.spans());
        quote! {
            #[inline(always)]
            fn #name(#parameters) -> [__nfa::FieldSpan; #fields] {
                #items
                let __marks = #within;
                #spans
            }
        }
    }

    /// Whether the input is bytes, which a `const fn` can read.
    fn has_const(&self) -> bool {
        !matches!(self.kind, Kind::Enum(_))
    }

    /// The parameters of a function that is given a span of the input.
    fn span_parameters(&self) -> TokenStream {
        let unit = unit_type(self.kind, None);
        quote!(__input: &[#unit], __start: __nfa::usize, __end: __nfa::usize)
    }

    fn fastest(&self) -> TokenStream {
        match self.plan.engine {
            Some((_, Engine::Tdfa { direct: Some(_), .. })) => quote!(__by_code),
            _ => quote!(__by_table),
        }
    }

    fn by_table(&self, table: &FieldTable, engine: &Engine) -> TokenStream {
        let (automaton, states) = (&self.automaton, table.height);
        let arguments = quote!(__NFA_FIELDS, __input, __start, __end);
        match *engine {
            Engine::Tdfa { registers, .. } => {
                quote!(__nfa::run_tdfa::<#registers, _>(#arguments))
            }
            Engine::PikeVm { width } if self.has_const() => {
                quote!(__nfa::run_nfa::<#states, #width, _>(#arguments))
            }
            Engine::PikeVm { width } => quote! {
                __nfa::run_pike_vm_on_variants::<#states, #width, _, _>(
                    &<#automaton as __nfa::Automaton>::__ALPHABET, #arguments
                )
            },
        }
    }
}
