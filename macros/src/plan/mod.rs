//! From a minimal DFA to a plan: its tables, and the kernels that will run them.
//!
//! A *kernel* is one of the runtime's ways to run a table over input. `tabulate` builds the
//! [`Table`], `choose` picks the [`Kernel`], and most other files here work out the data that one
//! kernel needs. Lists that are emitted as they stand, such as a table's cells, hold plain numbers
//! in the runtime's encoding.

pub mod bit_parallel;
mod byte_set;
mod choose;
mod context;
mod fields;
mod head;
mod invariants;
mod kernel;
mod layout;
mod lexer;
mod options;
mod prefilter;
mod reduced;
mod regions;
pub mod search;
mod shift;
mod speculation;
mod stride;
mod table;
mod tabulate;
mod utf8;
mod valid_utf8;

pub use byte_set::{ByteSet, Ranges};
pub use context::{ContextTable, Neighbours};
pub use fields::{
    Block, BlockId, Branch, Classes, Direct, Engine, FieldPlan, FieldTable, Jump, Source, Wide,
};
pub use kernel::Kernel;
pub use lexer::{Fallible, Guesses, Keywords, Loops, Node, Shortcuts};
pub use options::{Input, Options};
pub use prefilter::{Nibble, Prefilter, Probe};
pub use regions::{Region, Regions};
pub use speculation::Speculation;
pub use stride::Stride;
pub use table::{Decoder, Table, width_for};

use crate::automata::{ContextDfa, Dfa};
use crate::limits::{Budget, Limited, cost};

pub struct Plan {
    pub table: Table,
    pub kernel: Kernel,
    /// If this is there, `fallible` and `shortcuts` are for its table.
    pub context: Option<ContextTable>,
    pub fallible: Fallible,
    pub shortcuts: Option<Shortcuts>,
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
    let table = tabulate::table(dfa, options.input, budget)?;

    let reads_bytes = matches!(options.input, Input::Utf8 | Input::Bytes);
    let wants_speed = reads_bytes && !options.optimize_size;
    let kernel = if wants_speed && !dfa.is_empty() {
        choose::with_program(&table, dfa, budget)
    } else {
        Kernel::Serial
    };

    let context = context.map(|dfa| ContextTable::new(dfa, options.input, budget)).transpose()?;
    let (spans, span_table) = context.as_ref().map_or((dfa, &table), |it| (&it.dfa, &it.table));
    let fallible = Fallible::new(spans);
    let shortcuts = match options.skipped {
        Some(skipped) if wants_speed && !spans.is_empty() => {
            Shortcuts::new(spans, span_table, context.as_ref(), options.input, skipped, budget)
        }
        _ => None,
    };

    invariants::debug_check(&table, &kernel);
    Ok(Plan { table, kernel, context, fallible, shortcuts })
}
