//! From the fields that something reads to a transducer, with the faults that only it can show.
//!
//! None of this runs for fields that nothing reads: elsewhere a field is just its pattern.

mod marked;

use std::collections::HashMap;
use std::ops::Range;

use automata::ids::Class;
use automata::limits::{self, Exceeded, Limited};
use automata::{Algebra, Choice, Mark, Path, Transducer};
use syntax::FieldName;
use syntax::diagnostic::{Place, Reported};
use syntax::wording::abridged;

use super::compiler::Compiler;
use super::search::with_anchors;
use crate::check::{FieldScope, Part, Role};
use marked::Marker;

/// The kind of span, known to match in a larger input, that the fields are to be found in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Within {
    Never,
    Token,
    Match,
}

pub struct Fields {
    /// For each field, a shortest string without it, as a message spells it, if there is one.
    pub absent: Vec<Option<String>>,
    pub transducer: Transducer,
    /// Where a limit is reported.
    pub place: Place,
}

impl Compiler<'_> {
    /// Prepares to read the `wanted` fields of `scope`, each of which has the place of its reader.
    pub fn fields(
        &mut self,
        scope: FieldScope<'_>,
        wanted: &[FieldName],
        within: Within,
    ) -> Result<Fields, Reported> {
        let part = scope.part;
        if let Some(extra) = wanted.get(limits::FIELDS) {
            return self.for_fields(part, extra.place, |_| Err(Exceeded::Fields));
        }
        let place = wanted.first().map_or(part.place, |field| field.place);
        let searched = self.for_fields(part, place, |algebra| match within {
            Within::Match => with_anchors(scope.parts, part, algebra.budget),
            Within::Never | Within::Token => Ok(None),
        })?;
        let mut marker = Marker { compiler: self, wanted, part, place, parts: HashMap::new() };

        let readable = marker.survey(scope);
        let hidden = (0..).zip(wanted).filter(|&(it, _)| !readable.contains(Mark::of_field(it)[0]));
        let errors: Vec<_> =
            hidden.map(|(_, field)| marker.compiler.unreadable(part, field)).collect();
        if let Some(&reported) = errors.first() {
            return Err(reported);
        }

        let transducer = marker.transducer(scope, searched.as_ref())?;
        let transducer = self.for_fields(part, place, |algebra| match within {
            Within::Never => transducer.for_whole_input(algebra.budget),
            Within::Token | Within::Match => Ok(transducer),
        })?;
        let examples = Examples { part, transducer: &transducer };
        if transducer.choice == Choice::Free
            && !wanted.is_empty()
            && let Some(paths) =
                self.for_fields(part, place, |it| transducer.ambiguity(it.budget))?
        {
            return Err(self.ambiguous(scope, wanted, &examples, &paths));
        }

        let absent = self.for_fields(part, place, |algebra| {
            let starts = (0..wanted.len()).map(|field| Mark::of_field(field)[0]);
            let paths = starts.map(|mark| transducer.path_without(mark, algebra.budget));
            paths.map(|path| Ok(path?.map(|path| examples.in_context(&path)))).collect()
        })?;
        Ok(Fields { absent, transducer, place })
    }

    /// Does `work` for the fields of `part`, and reports a limit that it passes at `place`.
    pub fn for_fields<T>(
        &mut self,
        part: &Part<'_>,
        place: Place,
        work: impl FnOnce(&mut Algebra<'_>) -> Limited<T>,
    ) -> Result<T, Reported> {
        self.operate(part, Some(("reading of the fields", place)), &[], work)
    }

    fn unreadable(&mut self, part: &Part<'_>, field: &FieldName) -> Reported {
        self.diagnostics.error(
            field.place,
            format!(
                "the field `{}` of {} cannot be read, since it is no part of what is matched",
                field.name, part.subject
            ),
            "a field holds nothing under `complement`, `!`, `ahead` or `behind`, or on the right of \
             `-`; name the text outside, as in `name @ complement(x)`",
        )
    }

    fn ambiguous(
        &mut self,
        scope: FieldScope<'_>,
        wanted: &[FieldName],
        examples: &Examples<'_>,
        paths: &[Path; 2],
    ) -> Reported {
        let differing: Vec<_> =
            (0..wanted.len()).filter(|&it| paths[0].field(it) != paths[1].field(it)).collect();
        let [first, second] = [0, 1].map(|side| {
            let (path, other) = (&paths[side], &paths[1 - side]);
            let fields = differing.iter().map(|&field| {
                examples.field(&wanted[field], path, path.field(field), other.field(field))
            });
            fields.collect::<Vec<_>>().join(", ")
        });
        let subject = match (&scope.part.role, scope.arm) {
            (Role::Automaton(_, gnfa), Some(arm)) => {
                format!("the arm `{}`", abridged(gnfa.arms[arm].text))
            }
            _ => scope.part.subject.to_string(),
        };
        let name = &wanted[differing[0]].name;
        let declared = scope.names().into_iter().find(|field| field.name == *name);
        self.diagnostics.error(
            declared.map_or(scope.part.place, |field| field.place),
            format!(
                "{subject} can split {} into fields in two ways\n\
                 note: either {first}\n\
                 note: or     {second}",
                examples.in_context(&paths[0]),
            ),
            "put a separator between the parts, narrow one with `-`, or end a field with `!ahead(x)` \
             so that it takes every `x`\n\
             help: inside one `re`, groups are chosen as the `regex` crate chooses them",
        )
    }
}

/// Spells the paths of a transducer.
struct Examples<'a> {
    part: &'a Part<'a>,
    transducer: &'a Transducer,
}

impl Examples<'_> {
    fn string(&self, classes: &[Class]) -> String {
        let sets: Vec<_> = classes.iter().map(|&class| &self.transducer.classes[class]).collect();
        self.part.alphabet.example(&self.part.variants, &sets)
    }

    /// The string of `path`, and its neighbours if they are needed.
    fn in_context(&self, path: &Path) -> String {
        let neighbours =
            [("after", path.framed[0]), ("before", path.framed[path.framed.len() - 1])];
        let needed = neighbours.iter().filter(|(_, class)| *class != self.transducer.boundary());
        needed.fold(self.string(path.symbols()), |text, &(side, class)| {
            format!("{text} {side} {}", self.string(&[class]))
        })
    }

    /// What `field` holds in `path`, with its place if only that tells it from the `other` span.
    fn field(
        &self,
        field: &FieldName,
        path: &Path,
        span: Option<Range<usize>>,
        other: Option<Range<usize>>,
    ) -> String {
        let text = |span| self.string(&path.symbols()[span]);
        match span {
            None => format!("`{}` is absent", field.name),
            Some(span) if other.map(text) == Some(text(span.clone())) => {
                format!("`{}` is {} at {span:?}", field.name, text(span.clone()))
            }
            Some(span) => format!("`{}` is {}", field.name, text(span)),
        }
    }
}
