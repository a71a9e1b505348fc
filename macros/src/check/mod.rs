//! From a syntax tree to checked definitions: names resolved, and symbols read in an alphabet.

mod definition;
mod infer;
mod machine;
mod names;
mod pattern;
#[cfg(feature = "regex")]
mod regex;
#[cfg(feature = "regex")]
mod regex_cost;
mod symbol;

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

pub use definition::*;
pub use pattern::not_a_set;

use crate::alphabet::{Alphabet, Origin};
use crate::automata::SymbolSet;
use crate::diagnostic::{Diagnostics, Place, Reporter};
use crate::limits::{self, Budget};
use crate::syntax::{Expr, ExprKind, ItemKind, Literal, Struct};
use crate::wording::grouped;
use infer::VariantCodes;
use names::Names;
use pattern::Reader;

/// The parts of `literal`, each after those that it uses.
pub fn check<'a>(
    literal: &'a Literal,
    diagnostics: &mut Diagnostics,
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
        is_read: vec![false; literal.items.len()],
    };
    for &index in &names.order {
        let item = &literal.items[index];
        match &item.kind {
            ItemKind::Struct(declaration) => {
                checker.under(&item.gate, |checker| checker.automaton(index, declaration));
            }
            ItemKind::Assert(_) => checker.assertion(index),
            ItemKind::Let { .. } => {}
        }
    }
    // A fragment that nothing uses has no alphabet to be compiled in, but its faults are faults.
    let used = checker.parts.len();
    for &index in names.order.iter().rev() {
        if matches!(literal.items[index].kind, ItemKind::Let { .. }) && !checker.is_read[index] {
            checker.unused_fragment(index);
        }
    }
    checker.parts.truncate(used);
    checker.parts
}

/// All that decides how an expression is read and compiled.
#[derive(Clone)]
struct Context {
    alphabet: Rc<Alphabet>,
    is_tagged: bool,
    max_states: usize,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct ContextKey(String, Origin, SymbolSet, bool, usize);

impl Context {
    fn untagged(alphabet: Alphabet) -> Self {
        Self {
            alphabet: Rc::new(alphabet),
            is_tagged: false,
            max_states: limits::DEFAULT_MAX_STATES,
        }
    }

    fn key(&self) -> ContextKey {
        let Alphabet { kind, origin, symbols, .. } = &*self.alphabet;
        ContextKey(
            kind.name().to_owned(),
            *origin,
            symbols.clone(),
            self.is_tagged,
            self.max_states,
        )
    }
}

struct Checker<'a, 'c> {
    names: &'c Names<'a>,
    diagnostics: &'c mut Diagnostics,
    budget: &'c mut Budget,
    codes: VariantCodes,
    parts: Vec<Part<'a>>,
    /// The part of each struct, by item.
    structs: HashMap<usize, PartId>,
    /// The part of each `let`, by context and item.
    fragments: HashMap<ContextKey, HashMap<usize, PartId>>,
    is_read: Vec<bool>,
}

impl<'a> Checker<'a, '_> {
    fn automaton(&mut self, index: usize, declaration: &'a Struct) {
        let mark = self.diagnostics.mark();
        let leaves = self.leaves(index);
        let alphabet = infer::of_struct(declaration, &leaves, &mut self.codes, self.diagnostics);
        let context = Context {
            alphabet: Rc::new(alphabet),
            is_tagged: declaration.is_tagged(),
            max_states: declaration
                .attributes
                .options
                .max_states
                .unwrap_or(limits::DEFAULT_MAX_STATES),
        };
        let fault = self.diagnostics.since(mark);
        self.read_fragments(index, &context);
        let part = self.add_part(
            index,
            Subject::of(declaration),
            declaration.name.place,
            &context,
            |reader| Role::Automaton(declaration, machine::read(declaration, reader)),
        );
        self.parts[part.index()].fault = fault.or(self.parts[part.index()].fault);
        self.structs.insert(index, part);
    }

    fn assertion(&mut self, index: usize) {
        let item = &self.names.items[index];
        let ItemKind::Assert(assert) = &item.kind else { return };
        let leaves = self.leaves(index);
        let named = self.structs_among(&leaves);
        let alphabet = infer::of_assertion(&named, &leaves);
        let max_states =
            named.iter().map(|part| part.max_states).fold(limits::DEFAULT_MAX_STATES, usize::max);
        // It is proved only in the builds that have everything it names.
        let gate = named.iter().map(|part| part.gate.clone()).chain([item.gate.clone()]).collect();
        let context = Context { max_states, ..Context::untagged(alphabet) };
        self.under(&gate, |checker| {
            checker.read_fragments(index, &context);
            checker.add_part(index, Subject::Assertion, assert.place, &context, |reader| {
                Role::Assertion(assert, reader.read(&assert.left), reader.read(&assert.right))
            });
        });
    }

    fn unused_fragment(&mut self, index: usize) {
        let leaves = self.leaves(index);
        let named = self.structs_among(&leaves);
        let context = Context::untagged(infer::of_unused(&named, &leaves));
        self.read_fragments(index, &context);
        self.read_fragment(index, &context);
    }

    /// The leaves of the item, and while there is work left those of every `let` that it needs.
    fn leaves(&mut self, index: usize) -> Vec<&'a Expr> {
        let fragments = self.names.fragments_under(index, |_| !self.budget.is_spent());
        let leaves: Vec<&Expr> = [index]
            .iter()
            .chain(&fragments)
            .flat_map(|&item| &self.names.leaves[item])
            .copied()
            .collect();
        self.budget.charge(6 * fragments.len() + leaves.len(), 40);
        leaves
    }

    fn structs_among(&self, leaves: &[&Expr]) -> Vec<&Part<'a>> {
        let mut seen = HashSet::new();
        let names = leaves.iter().filter(|leaf| matches!(leaf.kind, ExprKind::Name(_)));
        let parts = names.filter_map(|name| self.structs.get(&self.names.meaning(name).ok()?));
        parts.filter(|&&part| seen.insert(part)).map(|&part| &self.parts[part.index()]).collect()
    }

    /// Reads, in `context`, every `let` that the item needs.
    fn read_fragments(&mut self, index: usize, context: &Context) {
        let known = self.fragments.entry(context.key()).or_default();
        for fragment in self.names.fragments_under(index, |fragment| {
            !self.budget.is_spent() && !known.contains_key(&fragment)
        }) {
            self.read_fragment(fragment, context);
        }
    }

    fn read_fragment(&mut self, index: usize, context: &Context) {
        let ItemKind::Let { name, value } = &self.names.items[index].kind else { return };
        let part = self.add_part(
            index,
            Subject::Fragment(name.text.clone()),
            name.place,
            context,
            |reader| Role::Fragment(reader.read(value)),
        );
        self.fragments.entry(context.key()).or_default().insert(index, part);
        self.is_read[index] = true;
    }

    fn add_part(
        &mut self,
        index: usize,
        subject: Subject,
        place: Place,
        context: &Context,
        read: impl FnOnce(&mut Reader<'a, '_>) -> Role<'a>,
    ) -> PartId {
        let mark = self.diagnostics.mark();
        self.budget.charge(context.alphabet.variants.len() + 12, 600);
        let mut reader = Reader {
            context,
            names: self.names,
            parts: &self.parts,
            structs: &self.structs,
            fragments: self.fragments.entry(context.key()).or_default(),
            codes: &mut self.codes,
            diagnostics: self.diagnostics,
            budget: self.budget,
            variants: context.alphabet.variants.clone(),
            inherited_fault: None,
        };
        let role = read(&mut reader);
        let Reader { variants, inherited_fault, .. } = reader;
        if self.budget.is_spent() && self.diagnostics.out_of_work.is_none() {
            self.diagnostics.out_of_work = Some(self.diagnostics.error(
                place,
                format!(
                    "reading {subject} passes the work limit of {} steps for one `nfa!`",
                    grouped(limits::WORK)
                ),
                "shorten it, name a Unicode class once with `let`, keep `(?i)` off wide classes, \
                 or give it an `nfa!` of its own",
            ));
        }
        let fault =
            self.names.items[index].fault.or(self.diagnostics.since(mark)).or(inherited_fault);
        self.parts.push(Part {
            role,
            subject,
            place,
            gate: self.diagnostics.gate().clone(),
            alphabet: Rc::clone(&context.alphabet),
            max_states: context.max_states,
            variants,
            fault,
        });
        PartId(self.parts.len() - 1)
    }
}

impl Reporter for Checker<'_, '_> {
    fn diagnostics(&mut self) -> &mut Diagnostics {
        self.diagnostics
    }
}
