//! The last passes for fields that something reads: planning their engine, and writing it out.

use plan::fields::FieldPlan;
use plan::table::{Input, Options};
use quote::format_ident;
use semantics::alphabet::Kind;
use semantics::check::{BoundArm, FieldScope, Part, named_class};
use semantics::compile::{Fields, Within};
use syntax::diagnostic::Reported;

use super::{Expander, name_of};
use crate::emit::{ArmReader, FieldReader};

impl<'a> Expander<'a> {
    /// The code that finds the bindings of one arm of the lexer `part`.
    pub(super) fn arm_reader(
        &mut self,
        part: &Part<'_>,
        bound: &'a BoundArm,
    ) -> Result<ArmReader<'a>, Reported> {
        let scope = FieldScope { parts: self.parts, part, arm: Some(bound.arm) };
        let wanted: Vec<_> = bound.bindings.iter().map(|it| it.field.clone()).collect();
        let fields = self.compiler.fields(scope, &wanted, Within::Token)?;
        let function = format_ident!("__arm{}", bound.arm);
        let items = self.reader(part, &fields)?.to_function(&function);
        let idents = bound.bindings.iter().map(|binding| &binding.ident);
        let bindings = idents.zip(fields.absent.iter().map(Option::is_some)).collect();
        Ok(ArmReader { verdict: bound.verdict, bindings, function, items })
    }

    /// Plans how `fields` of `part` are found.
    pub(super) fn reader<'p>(
        &mut self,
        part: &'p Part<'_>,
        fields: &Fields,
    ) -> Result<FieldReader<'p>, Reported> {
        let (kind, columns) = (&part.alphabet.kind, part.variants.columns());
        let input = input(part, &columns);
        let optimize_size = part.declaration().is_some_and(|it| it.options().optimize_size);
        let options = &Options {
            input,
            optimize_size,
            profile: self.profile,
            searches: false,
            skipped: None,
        };
        let is_optional: Vec<_> = fields.absent.iter().map(Option::is_some).collect();
        let plan = self.compiler.for_fields(part, fields.place, |algebra| {
            FieldPlan::new(&fields.transducer, &is_optional, options, algebra.budget)
        })?;
        Ok(FieldReader { plan, kind, automaton: name_of(part) })
    }
}

/// What the tables of `part` read. `columns` are those of its variants.
pub fn input<'c>(part: &Part<'_>, columns: &'c [u32]) -> Input<'c> {
    match part.alphabet.kind {
        Kind::Char => Input::Utf8(named_class),
        Kind::Byte => Input::Bytes,
        Kind::Enum(_) => Input::Variants(columns),
    }
}
