//! What has fields, and which fields those are.

use std::collections::{BTreeSet, HashSet};
use std::rc::Rc;

use crate::check::{FieldName, Part, PartId, Pattern, Role};

/// A whole struct, or one of its arms.
#[derive(Clone, Copy)]
pub struct FieldSource<'a> {
    pub parts: &'a [Part<'a>],
    pub part: &'a Part<'a>,
    /// An index into the arms of its GNFA.
    pub arm: Option<usize>,
}

impl<'a> FieldSource<'a> {
    /// Each name once, in order of first appearance. Some of them may be impossible to read.
    pub fn names(&self) -> Vec<FieldName> {
        let mut seen = HashSet::new();
        let mut names = Vec::new();
        self.walk(|pattern| {
            if let Pattern::Field(field, _) = pattern
                && seen.insert(Rc::clone(&field.name))
            {
                names.push(field.clone());
            }
        });
        names
    }

    /// The parts that it names, itself or through others, each after those that it names in turn.
    pub(super) fn named_parts(&self) -> BTreeSet<PartId> {
        let mut named = BTreeSet::new();
        self.walk(|pattern| {
            if let Pattern::Part(id) = pattern {
                named.insert(*id);
            }
        });
        named
    }

    /// Its own expressions.
    pub(super) fn patterns(&self) -> Vec<&'a Pattern> {
        match (&self.part.role, self.arm) {
            (Role::Automaton(_, gnfa), Some(arm)) => gnfa.arms[arm].label.iter().collect(),
            (Role::Automaton(_, gnfa), None) => gnfa.arms.iter().flat_map(|it| &it.label).collect(),
            (Role::Fragment(pattern), _) => vec![pattern],
            (Role::Assertion(..), _) => Vec::new(),
        }
    }

    pub(super) fn of_part(&self, id: PartId) -> Self {
        Self { parts: self.parts, part: &self.parts[id.index()], arm: None }
    }

    /// Visits its patterns from left to right, and those of each part where it is first named.
    fn walk(&self, mut visit: impl FnMut(&Pattern)) {
        let mut entered = HashSet::new();
        let mut pending: Vec<_> = self.patterns().into_iter().rev().collect();
        while let Some(pattern) = pending.pop() {
            visit(pattern);
            let inside = match *pattern {
                Pattern::Part(id) if entered.insert(id) => self.of_part(id).patterns(),
                _ => pattern.operands(),
            };
            pending.extend(inside.into_iter().rev());
        }
    }
}
