//! The passes for fields, on thousands of small patterns. `tests/generated` runs their output.

#[cfg(feature = "regex")]
mod groups;
mod splits;

use std::ops::Range;

use automata::limits::Budget;
use automata::{BOUNDARY, Mark, Offset, Tdfa};
use semantics::check;
use semantics::check::FieldScope;
use semantics::compile::{Compiler, Fields, Within};
use syntax::diagnostic::Diagnostics;

use super::tokens;

/// Where each field lies, in characters.
type Split = Vec<Option<Range<usize>>>;

/// All the fields of the last struct of a literal, and what finds them.
struct Subject {
    names: Vec<String>,
    fields: Fields,
    tdfa: Tdfa,
    offsets: Vec<Option<Offset>>,
}

impl Subject {
    /// Gives the first error, if there is one, and nothing if the TDFA is too large.
    fn new(literal: &str, within: Within) -> Result<Option<Self>, String> {
        let (diagnostics, mut budget) = (Diagnostics::default(), Budget::new());
        let literal = syntax::parse(tokens(literal), &diagnostics);
        let parts = check::check(&literal, &diagnostics, &mut budget);
        let mut compiler = Compiler::new(&diagnostics, budget);
        let source = FieldScope { parts: &parts, part: &parts[parts.len() - 1], arm: None };
        let wanted = source.names();
        let fields = parts
            .iter()
            .try_for_each(|part| compiler.compile(part).map(drop))
            .and_then(|()| compiler.fields(source, &wanted, within))
            .map_err(|reported| compiler.diagnostics.get(reported).message.clone())?;

        let marks: Vec<_> = (0..wanted.len()).flat_map(Mark::of_field).collect();
        let (transducer, budget) = (&fields.transducer, &mut Budget::new());
        let widths = vec![Some(1); transducer.classes.len()];
        let offsets = transducer.offsets(&marks, &widths, budget).unwrap();
        let tdfa = Tdfa::new(transducer, &marks, budget).unwrap();
        let names = wanted.iter().map(|field| field.name.to_string()).collect();
        Ok(tdfa.map(|tdfa| Self { names, fields, tdfa, offsets }))
    }

    /// Runs the TDFA over `input[span]`, and checks that the fixed offsets agree with it.
    fn split(&self, input: &[char], span: Range<usize>) -> Option<Split> {
        let class_at = |offset: usize| {
            let code = input.get(offset).map_or(BOUNDARY, |&symbol| symbol.into());
            self.fields.transducer.classes.iter().position(|class| class.contains(code)).unwrap()
        };
        let mut registers = vec![None; self.tdfa.registers];
        let mut act = |action: usize, offset| {
            for assignment in &self.tdfa.actions[action] {
                registers[assignment.target.0 as usize] =
                    assignment.source.map_or(Some(offset), |source| registers[source.0 as usize]);
            }
        };
        let mut state = self.tdfa.starts[class_at(span.start.wrapping_sub(1))]?;
        for offset in span.clone() {
            let (action, next) = self.tdfa.transitions[state][class_at(offset)]?;
            act(action.0, offset);
            state = next;
        }
        act(self.tdfa.exits[state][class_at(span.end)]?.0, span.end);

        for (&found, offset) in registers.iter().zip(&self.offsets) {
            match (found, *offset) {
                (Some(found), Some(Offset::FromStart(by))) => assert_eq!(found, span.start + by),
                (Some(found), Some(Offset::FromEnd(by))) => assert_eq!(found, span.end - by),
                _ => {}
            }
        }
        let marks = registers.chunks(2).take(self.names.len());
        Some(marks.map(|ends| ends[0].map(|start| start..ends[1].unwrap())).collect())
    }

    /// Checks the witnesses of absence against the splits of all strings up to some length.
    fn check_absence(&self, splits: &[(Vec<char>, Split)], longest: usize, literal: &str) {
        for (field, witness) in self.fields.absent.iter().enumerate() {
            let mut lacking = splits.iter().filter(|(_, split)| split[field].is_none());
            let expected = lacking.clone().map(|(input, _)| input.len()).min();
            let witness = witness.as_deref().map(unquoted);
            let length = witness.as_ref().map(Vec::len).filter(|&length| length <= longest);
            assert_eq!(length, expected, "{literal}: {} in {witness:?}", self.names[field]);
            assert!(length.is_none() || lacking.any(|(input, _)| Some(input) == witness.as_ref()));
        }
    }
}

/// The characters of the first string in a message.
fn unquoted(message: &str) -> Vec<char> {
    message.split('"').nth(1).unwrap().chars().collect()
}

/// Every string of up to `longest` symbols, the shorter first.
fn all_strings(symbols: &[char], longest: usize) -> Vec<Vec<char>> {
    let mut strings = vec![Vec::new()];
    let mut next = 0;
    while strings[next].len() < longest {
        let prefix = strings[next].clone();
        strings.extend(symbols.iter().map(|&symbol| [&prefix[..], &[symbol]].concat()));
        next += 1;
    }
    strings
}

/// The looks can narrow the next symbol in 4,096 ways, and finding fields must not try each.
#[test]
fn optional_looks_do_not_multiply_the_steps_of_a_transducer() {
    let looks: String = ('a'..='l').map(|letter| format!("(!ahead({letter:?}))? ")).collect();
    let literal = format!("struct S: char = {looks} x @ any;");
    let subject = Subject::new(&literal, Within::Match).unwrap().unwrap();
    assert_eq!(subject.split(&['a', 'b'], 0..1), Some(vec![Some(0..1)]));
    assert!(subject.fields.transducer.size() <= 2 * subject.fields.transducer.classes.len());
}
