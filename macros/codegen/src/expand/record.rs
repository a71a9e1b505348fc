//! The passes that a record goes through, once every automaton has been compiled.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use semantics::alphabet::Kind;
use semantics::check::{FieldScope, Part, record};
use semantics::compile::Within;
use syntax::diagnostic::Reported;
use syntax::{Field, Literal, Record, Shape};

use super::{Expander, name_of, stub_body};
use crate::emit::{self, FieldReader, RecordOutput};

impl<'a> Expander<'a> {
    /// Each record of `literal`, as it was written and with the code that reads it.
    pub(super) fn records(&mut self, literal: &'a Literal) -> TokenStream {
        let (diagnostics, mut items) = (self.compiler.diagnostics, TokenStream::new());
        for (index, record) in literal.records.iter().enumerate() {
            diagnostics.under(&record.gate, || {
                if !record::declare(record, &literal.records[..index], &literal.items, diagnostics)
                {
                    return;
                }
                items.extend(record.item.clone());
                match record::automata(record, self.parts, &literal.items, diagnostics) {
                    Ok(automata) => {
                        automata
                            .into_iter()
                            .for_each(|it| items.extend(self.read_from(record, it)));
                    }
                    Err(reported) => items.extend(self.record_stub(record, None, reported)),
                }
            });
        }
        items
    }

    /// The code that reads `record` from the automaton `parts[index]`.
    fn read_from(&mut self, record: &'a Record, index: usize) -> TokenStream {
        let part = &self.parts[index];
        let mut gate = record.gate.clone();
        gate.extend(part.gate.clone());
        self.compiler.diagnostics.under(&gate, || {
            self.record(record, index)
                .unwrap_or_else(|reported| self.record_stub(record, Some(part), reported))
        })
    }

    fn record(&mut self, record: &'a Record, index: usize) -> Result<TokenStream, Reported> {
        let (part, diagnostics) = (&self.parts[index], self.compiler.diagnostics);
        let accepts_empty = self.compiler.accepts_empty(index)?;
        let before = diagnostics.checkpoint();
        record::fits(record, part, diagnostics);

        let output = self.record_output(record, part);
        let reader = match &record.shape {
            Shape::Fields(fields) => Some(self.record_reader(part, fields, output.has_matches)?),
            Shape::Newtype(..) => None,
        };
        if let Some(reported) = record.fault.or(diagnostics.since(before)) {
            return Err(reported);
        }
        let mut items = output.to_items(reader.as_ref());
        items.extend(emit::warnings(&record::bypasses(record, accepts_empty)));
        Ok(items)
    }

    /// The code that finds those of `fields` that the automaton has.
    fn record_reader(
        &mut self,
        part: &'a Part<'a>,
        fields: &[Field],
        has_matches: bool,
    ) -> Result<FieldReader<'a>, Reported> {
        let scope = FieldScope { parts: self.parts, part, arm: None };
        let wanted = record::wanted(fields, &scope.names(), part, self.compiler.diagnostics);
        let within = if has_matches { Within::Match } else { Within::Never };
        let found = self.compiler.fields(scope, &wanted, within)?;
        for field in fields.iter().filter(|field| !field.is_optional) {
            let index = wanted.iter().position(|wanted| *wanted.name == field.name.text);
            if let Some(example) = index.and_then(|index| found.absent[index].as_ref()) {
                record::absent(field, example, part, self.compiler.diagnostics);
            }
        }
        self.reader(part, &found)
    }

    /// Every item that the record would have had, so that its uses raise no errors.
    fn record_stub(
        &mut self,
        record: &'a Record,
        part: Option<&'a Part<'a>>,
        reported: Reported,
    ) -> TokenStream {
        let gate = self.compiler.diagnostics.gate();
        // The error is the value of a constant, which a generic struct could not be named for.
        let owner = format_ident!("__Nfa{}Error", record.name.text);
        let error_type = self.error_type(reported, &owner);
        let error = Some(stub_body(&error_type));
        let output = match part {
            Some(part) => RecordOutput { error, ..self.record_output(record, part) },
            None => RecordOutput {
                runtime: self.runtime,
                record,
                gate: gate.clone(),
                automaton: error_type,
                kind: &Kind::Char,
                has_matches: false,
                error,
            },
        };
        let items = output.to_items(None);
        quote!(#gate struct #owner; #items)
    }

    fn record_output(&self, record: &'a Record, part: &'a Part<'a>) -> RecordOutput<'a> {
        let automaton = name_of(part);
        RecordOutput {
            runtime: self.runtime,
            record,
            gate: self.compiler.diagnostics.gate(),
            automaton: quote!(#automaton),
            kind: &part.alphabet.kind,
            has_matches: part.declaration().is_some_and(|it| it.options().search),
            error: None,
        }
    }
}
