//! The pipeline, pass by pass.

use proc_macro2::TokenStream;
use quote::quote;

use crate::alphabet::{Kind, UNNAMED_VARIANT};
use crate::automata::Dfa;
use crate::check::{self, Machine, Part, Role};
use crate::compile::{Automaton, Compiler};
use crate::diagnostic::{Diagnostics, Reported, Reporter};
use crate::emit::{self, Output};
use crate::inspect::{Explanation, View};
use crate::limits::{Budget, Limited};
use crate::plan::{self, Input, Plan, Wishes};
use crate::syntax::{self, Options, Struct, TagType};

/// Expands `literal`. `runtime` is the path of the runtime crate.
pub fn expand(runtime: &TokenStream, literal: TokenStream) -> TokenStream {
    let mut diagnostics = Diagnostics::default();
    let literal = syntax::parse(literal, &mut diagnostics);
    let mut budget = Budget::new();
    let parts = check::check(&literal, &mut diagnostics, &mut budget);
    // Bare text that does not parse may have been meant as an item or as a value, and one macro
    // call can stand for either.
    if literal.is_expression && literal.items.iter().any(|item| item.fault.is_some()) {
        let errors = diagnostics.into_items();
        return quote!(::core::compile_error! { ::core::concat!(#(#errors),*) });
    }

    let mut compiler = Compiler::new(&mut diagnostics, budget);
    let mut items = TokenStream::new();
    for part in &parts {
        let compiled = compiler.under(&part.gate, |compiler| compiler.compile(part));
        match &part.role {
            Role::Automaton(declaration, machine) => {
                let source = Source { runtime, part, declaration, machine };
                items.extend(
                    compiler.under(&part.gate, |compiler| {
                        source.expand(compiled.transpose(), compiler)
                    }),
                );
            }
            Role::Assertion(..) => {
                items.extend(emit::variant_check(part));
                // What kept it from being proved may have been reported under a `cfg` that is off.
                let cause = compiled.err().map(|reported| compiler.diagnostics.get(reported));
                items.extend(
                    cause
                        .filter(|cause| cause.is_gated())
                        .map(|cause| cause.item_under(&part.gate)),
                );
            }
            Role::Fragment(_) => {}
        }
    }

    let errors = diagnostics.into_items();
    let value = emit::anonymous();
    if literal.is_expression {
        quote!({ #(#errors)* #items #value })
    } else {
        quote!(#(#errors)* #items)
    }
}

/// A struct as the user wrote it.
struct Source<'a> {
    runtime: &'a TokenStream,
    part: &'a Part<'a>,
    declaration: &'a Struct,
    machine: &'a Machine<'a>,
}

impl Source<'_> {
    fn expand(
        &self,
        compiled: Option<Result<Automaton, Reported>>,
        compiler: &mut Compiler<'_>,
    ) -> Option<TokenStream> {
        let items = compiled?.and_then(|automaton| {
            automaton.idle_ending.map_or(Ok(()), Err)?;
            let view = View { part: self.part, machine: self.machine, automaton: &automaton };
            let (plan, explanation) = compiler.limited(self.part, None, |algebra| {
                let explanation = self
                    .options()
                    .explain
                    .map(|explain| view.explain(explain, algebra.budget))
                    .transpose()?;
                algebra.budget.spend(emit::match_cost(&automaton.dfa), 1)?;
                Ok((self.plan(&automaton.dfa, algebra.budget)?, explanation))
            })?;
            let summary = self.declaration.ident.as_ref().and_then(|_| view.summary());
            let output = self.output(&automaton.dfa, &plan, compiler.diagnostics);
            Ok(Output { explanation: explanation.as_ref(), summary: summary.as_deref(), ..output }
                .to_items())
        });
        items.map_or_else(|reported| self.stub(reported, compiler.diagnostics), Some)
    }

    /// A struct with every item that it would have had, so that its uses raise no errors.
    fn stub(&self, reported: Reported, diagnostics: &mut Diagnostics) -> Option<TokenStream> {
        let dfa = Dfa::empty();
        let plan = self.plan(&dfa, &mut Budget::new()).ok()?;
        let explanation = self.options().explain.map(|_| Explanation::default());
        let spoilt = self.spoilt_type(reported, diagnostics);
        let error = Some(quote!({ let _: #spoilt = []; ::core::unreachable!() }));
        Some(
            Output {
                explanation: explanation.as_ref(),
                error,
                ..self.output(&dfa, &plan, diagnostics)
            }
            .to_items(),
        )
    }

    fn spoilt_type(&self, reported: Reported, diagnostics: &mut Diagnostics) -> TokenStream {
        let name = self.declaration.ident.clone().unwrap_or_else(emit::anonymous);
        diagnostics.spoilt_type(reported, &name, &self.part.gate)
    }

    fn options(&self) -> &Options {
        &self.declaration.attributes.options
    }

    fn plan(&self, dfa: &Dfa, budget: &mut Budget) -> Limited<Plan> {
        let variants: Vec<u32> =
            self.part.variants.keys().copied().chain([UNNAMED_VARIANT]).collect();
        let skipped: Vec<bool> = [false]
            .into_iter()
            .chain(self.machine.tags.iter().map(|tag| tag.value.is_none()))
            .collect();
        let wishes = Wishes {
            input: match self.part.alphabet.kind {
                Kind::Char => Input::Utf8,
                Kind::Byte => Input::Bytes,
                Kind::Enum(_) => Input::Variants(&variants),
            },
            optimize_size: self.options().optimize_size,
            skipped: self.declaration.is_tagged().then_some(&skipped),
        };
        plan::plan(dfa, &wishes, budget)
    }

    fn output<'o>(
        &'o self,
        dfa: &'o Dfa,
        plan: &'o Plan,
        diagnostics: &mut Diagnostics,
    ) -> Output<'o> {
        let Self { runtime, part, declaration, machine } = *self;
        let tag_type = match &declaration.tag_type {
            TagType::Untagged => None,
            TagType::Given(tokens) => Some(tokens.clone()),
            TagType::Faulty(reported) => Some(self.spoilt_type(*reported, diagnostics)),
        };
        Output {
            runtime,
            part,
            declaration,
            machine,
            dfa,
            plan,
            explanation: None,
            summary: None,
            error: None,
            tag_type,
        }
    }
}
