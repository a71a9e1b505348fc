//! The pipeline, pass by pass.

mod automaton;
mod fields;
mod record;

use automata::limits::Budget;
use plan::table::Profile;
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use semantics::check::{self, BoundArm, Part, Role};
use semantics::compile::Compiler;
use syntax::diagnostic::{Diagnostics, Reported};

use crate::emit::{self, Errors};
use automaton::StructPasses;

/// Expands `literal`. `runtime` is the path of the runtime crate.
pub fn expand(runtime: &TokenStream, literal: TokenStream, profile: Profile) -> TokenStream {
    let diagnostics = Diagnostics::default();
    let mut budget = Budget::new();

    let literal = syntax::parse(literal, &diagnostics);
    let mut parts = check::check(&literal, &diagnostics, &mut budget);
    let bindings = check::bind(&mut parts);
    // Bare text that does not parse may have been meant as an item or as a value.
    if literal.is_expression && literal.items.iter().any(|item| item.fault.is_some()) {
        return emit::errors_in_one_call(&diagnostics);
    }

    let (compiler, errors) = (Compiler::new(&diagnostics, budget), Errors::default());
    let mut expander = Expander { runtime, profile, parts: &parts, compiler, errors };
    let mut items = emit::warnings(&check::idle_anchors(&parts));
    for (part, bindings) in parts.iter().zip(&bindings) {
        items.extend(diagnostics.under(&part.gate, || expander.part(part, bindings.as_deref())));
    }
    items.extend(expander.records(&literal));

    let errors = expander.errors.into_items(&diagnostics);
    if literal.is_expression {
        let value = emit::anonymous();
        quote!({ #errors #items #value })
    } else {
        quote!(#errors #items)
    }
}

/// What the passes of one literal share.
struct Expander<'a> {
    runtime: &'a TokenStream,
    profile: Profile,
    parts: &'a [Part<'a>],
    compiler: Compiler<'a>,
    errors: Errors,
}

impl<'a> Expander<'a> {
    fn part(&mut self, part: &'a Part<'a>, bindings: Option<&'a [BoundArm]>) -> TokenStream {
        match &part.role {
            Role::Automaton(declaration, gnfa) => {
                let passes =
                    StructPasses { part, declaration, gnfa, bindings, profile: self.profile };
                passes.expand(self).unwrap_or_else(|reported| passes.stub(reported, self))
            }
            Role::Assertion(..) => {
                let (failure, diagnostics) =
                    (self.compiler.compile(part).err(), self.compiler.diagnostics);
                let error =
                    failure.and_then(|it| emit::repeated_error(diagnostics, it, &part.gate));
                let variant_check = emit::variant_check(part);
                quote!(#variant_check #error)
            }
            Role::Fragment(_) => {
                // The compiler keeps the language, or the error, for the parts that name this one.
                _ = self.compiler.compile(part);
                TokenStream::new()
            }
        }
    }

    /// A type that stands for `reported` in the stub `owner`.
    fn error_type(&mut self, reported: Reported, owner: &Ident) -> TokenStream {
        let diagnostics = self.compiler.diagnostics;
        self.errors.error_type(diagnostics, reported, owner, &diagnostics.gate())
    }
}

/// The body of a stub. rustc evaluates nothing that mentions the type, so no more errors follow.
fn stub_body(error_type: &TokenStream) -> TokenStream {
    quote!({ let _: #error_type = []; ::core::unreachable!() })
}

/// The name of the struct that `part` becomes.
fn name_of(part: &Part<'_>) -> Ident {
    part.declaration().and_then(|it| it.ident.clone()).unwrap_or_else(emit::anonymous)
}
