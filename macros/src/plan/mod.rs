//! From a minimal DFA to a plan: its tables, and the kernels that will run them.

mod between;
mod choose;
mod fixed;
mod lexer;
mod regions;
mod sieve;
mod speculation;
mod stride;
mod table;
mod utf8;

pub use choose::Kernel;
pub use fixed::Fixed;
pub use lexer::{Restarting, Rewind};
pub use regions::{Region, Regions};
pub use sieve::{Nibble, Sieve};
pub use speculation::Speculation;
pub use stride::Stride;
pub use table::{Decoder, Table, width_for};

use crate::automata::Dfa;
use crate::limits::{Budget, Limited};

/// What the input is made of.
#[derive(Clone, Copy)]
pub enum Input<'a> {
    Utf8,
    Bytes,
    /// Elements of an enum. Each of these symbols gets a column.
    Variants(&'a [u32]),
}

pub struct Wishes<'a> {
    pub input: Input<'a>,
    pub optimize_size: bool,
    /// For a lexer, whether each verdict is one to skip.
    pub skipped: Option<&'a [bool]>,
}

pub struct Plan {
    pub table: Table,
    pub kernel: Kernel,
    pub rewind: Rewind,
    pub restarting: Option<Restarting>,
}

pub fn plan(dfa: &Dfa, wishes: &Wishes<'_>, budget: &mut Budget) -> Limited<Plan> {
    budget.spend(dfa.graph.edges.len() + 2 * dfa.len(), 50)?;
    let table = Table::new(dfa, wishes, budget)?;
    let is_tuned =
        !wishes.optimize_size && !matches!(wishes.input, Input::Variants(_)) && !dfa.is_empty();
    Ok(Plan {
        kernel: if is_tuned { choose::kernel(&table, dfa) } else { Kernel::Serial },
        rewind: Rewind::new(dfa, wishes.input),
        restarting: wishes
            .skipped
            .filter(|_| is_tuned && table.decoder.is_none())
            .and_then(|skipped| Restarting::new(&table, skipped)),
        table,
    })
}
