//! Walking the items of a literal, and making the parts that each needs.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use automata::limits::{self, Budget, cost};
use syntax::diagnostic::Diagnostics;
use syntax::wording::grouped;
use syntax::{Expr, ExprKind, Fragment, ItemKind, Literal, Struct};

use super::environment::{Environment, EnvironmentKey};
use super::infer::{self, VariantCodes};
use super::names::{ItemId, Names};
use super::reader::{PartsByItem, Reader};
use super::{Part, PartId, Role, Subject, gnfa};

/// The parts of `literal`, each after those that it uses.
pub fn check<'a>(
    literal: &'a Literal,
    diagnostics: &Diagnostics,
    budget: &mut Budget,
) -> Vec<Part<'a>> {
    let names = Names::resolve(&literal.items, diagnostics);
    let mut checker = Checker {
        names: &names,
        diagnostics,
        budget,
        codes: VariantCodes::default(),
        parts: Vec::new(),
        structs: HashMap::new(),
        fragments: HashMap::new(),
        is_used: vec![false; literal.items.len()],
    };
    for &id in &names.order {
        let item = names.item(id);
        match &item.kind {
            ItemKind::Struct(declaration) => {
                checker.diagnostics.under(&item.gate, || checker.automaton(id, declaration));
            }
            ItemKind::Assert(_) => checker.assertion(id),
            ItemKind::Let(_) => {}
        }
    }
    // A fragment that nothing uses has no alphabet to be compiled in, but its faults are faults.
    let used = checker.parts.len();
    for &id in names.order.iter().rev() {
        if matches!(names.item(id).kind, ItemKind::Let(_)) && !checker.is_used[id.0] {
            checker.unused_fragment(id);
        }
    }
    checker.parts.truncate(used);
    checker.parts
}

struct Checker<'a, 'c> {
    names: &'c Names<'a>,
    diagnostics: &'c Diagnostics,
    budget: &'c mut Budget,
    codes: VariantCodes,
    parts: Vec<Part<'a>>,
    /// The part of each struct, by item.
    structs: PartsByItem,
    /// The part of each `let`, by environment and item.
    fragments: HashMap<EnvironmentKey, PartsByItem>,
    /// For each item, whether it is a `let` that has been read in some environment.
    is_used: Vec<bool>,
}

impl<'a> Checker<'a, '_> {
    fn automaton(&mut self, id: ItemId, declaration: &'a Struct) {
        let before = self.diagnostics.checkpoint();
        let leaves = self.leaves(id);
        let alphabet = infer::of_struct(declaration, &leaves, &mut self.codes, self.diagnostics);
        let max_states = declaration.options().max_states.unwrap_or(limits::DEFAULT_MAX_STATES);
        let environment = Environment {
            alphabet: Rc::new(alphabet),
            is_tagged: declaration.is_tagged(),
            max_states,
        };
        let fault = self.diagnostics.since(before);
        self.read_fragments(id, &environment);
        let part = self.add_part(id, &environment);
        self.parts[part.index()].fault = fault.or(self.parts[part.index()].fault);
        self.structs.insert(id, part);
    }

    fn assertion(&mut self, id: ItemId) {
        let item = self.names.item(id);

        let leaves = self.leaves(id);
        let named = self.structs_among(&leaves);
        let alphabet = infer::of_assertion(&named, &leaves);
        let max_states =
            named.iter().map(|part| part.max_states).fold(limits::DEFAULT_MAX_STATES, usize::max);
        // It is proved only in the builds that have everything it names.
        let gate = named.iter().map(|part| part.gate.clone()).chain([item.gate.clone()]).collect();
        let environment = Environment { max_states, ..Environment::untagged(alphabet) };
        self.diagnostics.under(&gate, || {
            self.read_fragments(id, &environment);
            self.add_part(id, &environment);
        });
    }

    fn unused_fragment(&mut self, id: ItemId) {
        let leaves = self.leaves(id);
        let named = self.structs_among(&leaves);
        let environment = Environment::untagged(infer::of_unused(&named, &leaves));
        self.read_fragments(id, &environment);
        self.read_fragment(id, &environment);
    }

    /// The leaves of the item, and while there is work left those of every `let` that it needs.
    fn leaves(&mut self, id: ItemId) -> Vec<&'a Expr> {
        let fragments = self.names.fragments_under(id, |_| !self.budget.is_spent());
        let mut leaves = self.names.leaves(id).to_vec();
        fragments.iter().for_each(|&fragment| leaves.extend(self.names.leaves(fragment)));
        self.budget.charge(fragments.len(), cost::REACHED_FRAGMENT);
        self.budget.charge(leaves.len(), cost::REACHED_LEAF);
        leaves
    }

    fn structs_among(&self, leaves: &[&Expr]) -> Vec<&Part<'a>> {
        let mut seen = HashSet::new();
        let names = leaves.iter().filter(|leaf| matches!(leaf.kind, ExprKind::Name(_)));
        let parts = names.filter_map(|name| self.structs.get(&self.names.meaning(name).ok()?));
        let distinct = parts.filter(|part| seen.insert(part.index()));
        distinct.map(|part| &self.parts[part.index()]).collect()
    }

    /// Reads, in `environment`, every `let` that the item needs.
    fn read_fragments(&mut self, id: ItemId, environment: &Environment) {
        let known = self.fragments.entry(environment.key()).or_default();
        for fragment in self.names.fragments_under(id, |fragment| {
            !self.budget.is_spent() && !known.contains_key(&fragment)
        }) {
            self.is_used[fragment.0] = true;
            // One with parameters makes no part: it is read where it is called.
            if self.names.item(fragment).parameters().is_none() {
                self.read_fragment(fragment, environment);
            }
        }
    }

    fn read_fragment(&mut self, id: ItemId, environment: &Environment) {
        let part = self.add_part(id, environment);
        self.fragments.entry(environment.key()).or_default().insert(id, part);
    }

    fn add_part(&mut self, id: ItemId, environment: &Environment) -> PartId {
        let before = self.diagnostics.checkpoint();
        self.budget.charge(1, cost::PART);
        self.budget.charge(environment.alphabet.variants.count(), cost::VARIANT);
        let mut reader = Reader {
            environment,
            names: self.names,
            parts: &self.parts,
            structs: &self.structs,
            fragments: self.fragments.entry(environment.key()).or_default(),
            codes: &mut self.codes,
            diagnostics: self.diagnostics,
            budget: self.budget,
            variants: environment.alphabet.variants.clone(),
            inherited_fault: None,
            expansion: None,
            depth: 0,
        };
        let item = self.names.item(id);
        let (role, subject, place) = match &item.kind {
            ItemKind::Struct(declaration) => {
                let role = Role::Automaton(declaration, gnfa::read(declaration, &mut reader));
                (role, Subject::of(declaration), declaration.name.place)
            }
            ItemKind::Let(Fragment { name, value, .. }) => (
                Role::Fragment(reader.read(value)),
                Subject::Fragment(name.text.clone()),
                name.place,
            ),
            ItemKind::Assert(assert) => {
                let (left, right) = (reader.read(&assert.left), reader.read(&assert.right));
                (Role::Assertion(assert, left, right), Subject::Assertion, assert.place)
            }
        };
        let Reader { variants, inherited_fault, .. } = reader;
        if self.budget.is_spent() && self.diagnostics.out_of_work.get().is_none() {
            let steps = grouped(limits::WORK);
            self.diagnostics.out_of_work.set(Some(self.diagnostics.error(
                place,
                format!("reading {subject} passes the work limit of {steps} steps for one `nfa!`"),
                "shorten it, name a Unicode class once with `let`, keep `(?i)` off wide classes, \
                 or give it an `nfa!` of its own",
            )));
        }
        let fault = item.fault.or(self.diagnostics.since(before)).or(inherited_fault);
        self.parts.push(Part {
            role,
            subject,
            place,
            gate: self.diagnostics.gate(),
            alphabet: Rc::clone(&environment.alphabet),
            max_states: environment.max_states,
            variants,
            fault,
        });
        PartId(self.parts.len() - 1)
    }
}
