//! The passes that a struct goes through.

use automata::Dfa;
use automata::limits::Budget;
use plan::search::{Own, Search};
use plan::{Plan, table};
use proc_macro2::TokenStream;
use quote::quote;
use semantics::check::{BoundArm, Gnfa, Part};
use semantics::compile::Automaton;
use semantics::explain::{Explanation, View};
use syntax::diagnostic::Reported;
use syntax::{Struct, TagType};

use super::fields::input;
use super::{Expander, name_of, stub_body};
use crate::emit::{self, ArmReader, Output};

/// A struct as the user wrote it.
pub struct StructPasses<'a> {
    pub part: &'a Part<'a>,
    pub declaration: &'a Struct,
    pub gnfa: &'a Gnfa<'a>,
    pub bindings: Option<&'a [BoundArm]>,
    pub profile: table::Profile,
}

impl<'a> StructPasses<'a> {
    /// Compile, explain, plan, emit.
    pub(super) fn expand(&self, expander: &mut Expander<'a>) -> Result<TokenStream, Reported> {
        let (part, gnfa, compiler) = (self.part, self.gnfa, &mut expander.compiler);

        let automaton = compiler.compile(part)?.expect("a struct compiles to an automaton");
        if let Some(reported) = automaton.unreachable {
            return Err(reported);
        }
        let dfa = &automaton.dfa;

        let view = View { part, gnfa, automaton: &automaton };
        let explain = |explain| compiler.limited(part, |it| view.explain(explain, it.budget));
        let explanation = self.declaration.options().explain.map(explain).transpose()?;

        let plan = compiler.limited(part, |algebra| {
            emit::pay_for_step_method(dfa, algebra.budget)?;
            let context = automaton.context.as_deref();
            self.with_plan_options(|options| plan::plan(dfa, context, options, algebra.budget))
        })?;

        let readers = self.readers(expander)?;
        let search = self.search(&automaton, &plan, expander)?;

        let summary = self.declaration.ident.as_ref().and_then(|_| view.summary());
        let output = Output {
            explanation: explanation.as_ref(),
            summary: summary.as_deref(),
            search: search.as_ref(),
            bindings: readers.as_deref(),
            ..self.output(dfa, &plan, expander)
        };
        Ok(output.to_items())
    }

    /// A struct with every item that it would have had, so that its uses raise no errors.
    pub(super) fn stub(&self, reported: Reported, expander: &mut Expander<'a>) -> TokenStream {
        let dfa = Dfa::empty();
        // Without the stub, the error is still reported.
        let plan =
            self.with_plan_options(|options| plan::plan(&dfa, None, options, &mut Budget::new()));
        let Ok(plan) = plan else { return TokenStream::new() };
        let explanation = self.declaration.options().explain.map(|_| Explanation::default());
        let own = Own { dfa: &dfa, context: None, plan: &plan };
        let search = |options: &table::Options<'_>| {
            Search::new(&dfa, None, own, options, &mut Budget::new())
        };
        let has_search = self.declaration.options().search && self.bindings.is_none();
        let search = has_search.then(|| self.with_plan_options(search).ok()).flatten();
        let error_type = expander.error_type(reported, &name_of(self.part));
        let output = Output {
            search: search.as_ref(),
            explanation: explanation.as_ref(),
            error: Some(stub_body(&error_type)),
            ..self.output(&dfa, &plan, expander)
        };
        output.to_items()
    }

    /// For a lexer with bindings, the code that finds the bindings of its arms.
    fn readers(&self, expander: &mut Expander<'a>) -> Result<Option<Vec<ArmReader<'a>>>, Reported> {
        let Self { part, bindings, .. } = *self;
        let Some(bindings) = bindings else { return Ok(None) };
        if self.declaration.options().search {
            return Err(expander.compiler.diagnostics.error(
                part.place,
                format!("{} has bindings, so it cannot have the option `search`", part.subject),
                "`.tokens(text).flatten()` gives the tokens and passes over all else",
            ));
        }
        // Collecting twice lets every arm report its faults.
        let readers: Vec<_> = bindings.iter().map(|arm| expander.arm_reader(part, arm)).collect();
        readers.into_iter().collect::<Result<_, _>>().map(Some)
    }

    fn search(
        &self,
        automaton: &Automaton,
        plan: &Plan,
        expander: &mut Expander<'a>,
    ) -> Result<Option<Search>, Reported> {
        if !self.declaration.options().search {
            return Ok(None);
        }
        let matcher = expander.compiler.matcher(expander.parts, self.part, automaton)?;
        let (dfa, context) = (&matcher.dfa, matcher.context.as_deref());
        let own = Own { dfa: &automaton.dfa, context: automaton.context.as_deref(), plan };
        expander.compiler.limited(self.part, |algebra| {
            self.with_plan_options(|options| {
                Search::new(dfa, context, own, options, algebra.budget)
            })
            .map(Some)
        })
    }

    fn with_plan_options<T>(&self, work: impl FnOnce(&table::Options<'_>) -> T) -> T {
        let columns = self.part.variants.columns();
        // There is one for each verdict, and the first verdict rejects.
        let mut skipped = vec![false];
        skipped.extend(self.gnfa.tags.iter().map(|tag| tag.value.is_none()));
        let options = table::Options {
            input: input(self.part, &columns),
            optimize_size: self.declaration.options().optimize_size,
            profile: self.profile,
            searches: self.declaration.options().search,
            skipped: self.declaration.is_tagged().then_some(&skipped),
        };
        work(&options)
    }

    fn output<'o>(
        &'o self,
        dfa: &'o Dfa,
        plan: &'o Plan,
        expander: &mut Expander<'a>,
    ) -> Output<'o> {
        let Self { part, declaration, gnfa, .. } = *self;
        let tag_type = match &declaration.tag_type {
            TagType::Untagged => None,
            TagType::Given(tokens) => Some(syntax::with_lifetime(tokens.clone(), &quote!('static))),
            TagType::Faulty(reported) => Some(expander.error_type(*reported, &name_of(part))),
        };
        Output {
            runtime: expander.runtime,
            part,
            declaration,
            gnfa,
            dfa,
            plan,
            search: None,
            explanation: None,
            summary: None,
            error: None,
            tag_type,
            bindings: self.bindings.map(|_| &[][..]),
        }
    }
}
