//! The tables of the automaton that finds the match at a position.
//!
//! Most context in real patterns is a `^` or a `$`. The engine tests those itself, and what is left is
//! then a plain DFA. That is often the struct's own, whose table serves again.

use automata::ids::Verdict;
use automata::limits::{Budget, Limited, cost};
use automata::{BOUNDARY, ContextDfa, Dfa, SymbolSet};

use super::approximation::Spans;
use crate::Plan;
use crate::lex::Fallible;
use crate::table::{ContextTable, Input, Options, Table, tabulate};

/// The most fallible states for the engine `Lockstep`, where a byte can cost their count squared.
const LOCKSTEP_STATES: usize = 16;

/// The struct's own automaton, as it was planned.
#[derive(Clone, Copy)]
pub struct Own<'a> {
    pub dfa: &'a Dfa,
    pub context: Option<&'a ContextDfa>,
    pub plan: &'a Plan,
}

pub enum Tables {
    OwnTable,
    OwnContext,
    Table(Box<Table>),
    Context(Box<ContextTable>),
}

/// The runtime's type of this name says what each field means.
pub struct Matcher {
    pub tables: Tables,
    pub fallible: Option<Fallible>,
    pub is_tied_to_start: bool,
    pub is_tied_to_end: bool,
    pub is_nullable: bool,
    pub splits_characters: bool,
    pub has_skips: bool,
}

impl Matcher {
    /// Also gives the DFA that is left of `spans` without its anchors, if they were all its context.
    pub(super) fn new(
        spans: &Spans<'_>,
        own: Own<'_>,
        options: &Options<'_>,
        budget: &mut Budget,
    ) -> Limited<(Self, Option<Dfa>)> {
        let is_tied_to_start = spans.context.is_some_and(is_tied_to_start);
        let (plain, is_tied_to_end) = spans.context.and_then(without_anchors).unzip();
        let dfa = plain.as_ref().unwrap_or(spans.dfa);
        let tables = match spans.context.filter(|_| plain.is_none()) {
            Some(context) if own.context.is_some_and(|own| are_alike(own, context)) => {
                Tables::OwnContext
            }
            Some(context) => {
                Tables::Context(Box::new(ContextTable::new(context, options, budget)?))
            }
            None if dfa == own.dfa => Tables::OwnTable,
            None => {
                budget.charge(dfa.len(), cost::DFA_STATE);
                budget.spend(dfa.graph.edges.len(), cost::DFA_EDGE)?;
                Tables::Table(Box::new(tabulate::table(dfa, options, budget)?))
            }
        };
        let mut matcher = Self {
            tables,
            fallible: None,
            is_tied_to_start,
            is_tied_to_end: is_tied_to_end == Some(true),
            is_nullable: spans.starts().iter().any(|&start| spans.may_accept(start)),
            splits_characters: matches!(options.input, Input::Bytes),
            has_skips: options.skipped.is_some_and(|skipped| skipped.contains(&true)),
        };
        // A search that makes one attempt has no use for the memory of it.
        if !is_tied_to_start {
            let fallible = match matcher.context(own) {
                Some(context) => Fallible::new(&context.dfa),
                None if matcher.is_tied_to_end => Fallible::new(&rejecting(dfa)),
                None => Fallible::new(dfa),
            };
            matcher.fallible = (!fallible.states.is_empty()).then_some(fallible);
        }
        Ok((matcher, plain))
    }

    pub(super) fn context<'a>(&'a self, own: Own<'a>) -> Option<&'a ContextTable> {
        match &self.tables {
            Tables::OwnContext => own.plan.context.as_ref(),
            Tables::Context(context) => Some(context),
            Tables::OwnTable | Tables::Table(_) => None,
        }
    }

    pub(super) fn table<'a>(&'a self, own: Own<'a>) -> &'a Table {
        match (&self.tables, self.context(own)) {
            (Tables::Table(table), _) => table,
            (_, Some(context)) => &context.table,
            _ => &own.plan.table,
        }
    }

    pub(super) fn suits_lockstep(&self) -> bool {
        let states = self.fallible.as_ref().map_or(0, |it| it.states.len());
        !self.is_nullable && (1..=LOCKSTEP_STATES).contains(&states)
    }

    /// The words in a set of failed states. Few counts occur, so that searches share their code.
    pub(super) fn failure_words(&self) -> usize {
        self.fallible.as_ref().map_or(0, |it| it.states.len().div_ceil(64).next_power_of_two())
    }
}

fn is_boundary(class: &SymbolSet) -> bool {
    class.ranges() == [(BOUNDARY, BOUNDARY)]
}

fn is_tied_to_start(context: &ContextDfa) -> bool {
    let mut classes = context.neighbours.iter().zip(&context.starts);
    classes.all(|(class, start)| start.is_none() || is_boundary(class))
}

/// The DFA for whole inputs, and whether a match must end with the input, if those and
/// [`is_tied_to_start`] say all that `context` does.
fn without_anchors(context: &ContextDfa) -> Option<(Dfa, bool)> {
    let (boundary, other) = match &context.neighbours[..] {
        [first, _] if is_boundary(first) => (0, 1),
        [_, second] if is_boundary(second) => (1, 0),
        _ => return None,
    };
    let is_tied_to_end = context.rows.iter().all(|row| !row[other].accepts());
    let starts_fit = context.starts[other].is_none_or(|it| Some(it) == context.starts[boundary]);
    let ends_fit = is_tied_to_end || context.rows.iter().all(|row| row[other] == row[boundary]);
    if !(starts_fit && ends_fit) {
        return None;
    }
    // The literal does not pay, since the same states have been minimised at its cost already.
    Some((context.whole_input(&mut Budget::new()).ok()?, is_tied_to_end))
}

fn are_alike(a: &ContextDfa, b: &ContextDfa) -> bool {
    a.starts == b.starts && a.rows == b.rows && a.spans == b.spans && a.neighbours == b.neighbours
}

/// `dfa` as it is before the input ends, if matches are tied to that end.
fn rejecting(dfa: &Dfa) -> Dfa {
    let verdicts = vec![Verdict::REJECT; dfa.len()];
    Dfa { classes: Vec::new(), graph: dfa.graph.clone(), verdicts }
}
