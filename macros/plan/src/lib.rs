//! From a minimal DFA to a plan: its tables, and the kernels that will run them.
//!
//! A *kernel* is one of the runtime's ways to run a table over input. [`table`] lays the DFA out,
//! and each of [`accept`], [`lex`], [`search`] and [`fields`] works out what its job needs besides.
//! What is emitted holds plain numbers in the runtime's encoding, and gives itself as a [`value`].

#![forbid(unsafe_code)]

pub mod accept;
pub mod fields;
pub mod filter;
pub mod lex;
pub mod search;
pub mod table;
pub mod value;

use accept::Kernel;
use automata::limits::{Budget, Limited, cost};
use automata::{ContextDfa, Dfa};
use lex::{Fallible, Shortcuts};
use table::{ContextTable, Input, Options, Table, tabulate};
use value::{ToValue, Value};

pub struct Plan {
    pub table: Table,
    pub kernel: Kernel,
    /// If this is there, `fallible` and `shortcuts` are for its table.
    pub context: Option<ContextTable>,
    pub fallible: Fallible,
    pub shortcuts: Option<Shortcuts>,
}

impl Plan {
    /// Over `char`, the runtime's `RunStarts`, unless all that lies beyond ASCII is dead. `dfa` is the
    /// one planned.
    pub fn run_starts(&self, dfa: &Dfa) -> Option<Value> {
        if let Some(trie) = &self.table.decoder {
            return Some(trie.run_starts());
        }
        let mut starts = Vec::new();
        for class in &dfa.classes {
            class.ranges().iter().for_each(|&(first, last)| starts.extend([first, last + 1]));
        }
        starts.retain(|&start| start > 0x80);
        let starts = automata::lists::distinct(starts);
        let lists = [&starts, &Vec::new()].map(ToValue::to_value);
        (!starts.is_empty()).then(|| Value::Array(lists.into()))
    }
}

/// `dfa` is for whole inputs, and also for spans unless there is a `context`.
pub fn plan(
    dfa: &Dfa,
    context: Option<&ContextDfa>,
    options: &Options<'_>,
    budget: &mut Budget,
) -> Limited<Plan> {
    budget.charge(dfa.len(), cost::DFA_STATE);
    budget.spend(dfa.graph.edges.len(), cost::DFA_EDGE)?;
    let table = tabulate::table(dfa, options, budget)?;

    let reads_bytes = matches!(options.input, Input::Utf8(_) | Input::Bytes);
    let wants_speed = reads_bytes && !options.optimize_size;
    let kernel = if reads_bytes && options.wants_code() && !dfa.is_empty() {
        accept::choose(&table, dfa, budget)
    } else {
        Kernel::Serial
    };

    let context = context.map(|dfa| ContextTable::new(dfa, options, budget)).transpose()?;
    let (spans, span_table) = context.as_ref().map_or((dfa, &table), |it| (&it.dfa, &it.table));
    let fallible = Fallible::new(spans);
    let shortcuts = match options.skipped {
        Some(skipped) if wants_speed && !spans.is_empty() => {
            Shortcuts::new(spans, span_table, context.as_ref(), options.input, skipped, budget)
        }
        _ => None,
    };

    accept::debug_check(&table, &kernel);
    lex::debug_check(span_table, &fallible, shortcuts.as_ref());
    Ok(Plan { table, kernel, context, fallible, shortcuts })
}
