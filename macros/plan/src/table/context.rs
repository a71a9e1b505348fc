//! The table for scanning spans whose neighbours make a difference.

use automata::ids::{Class, DfaState, TableState, Verdict};
use automata::limits::{Budget, Limited, cost};
use automata::{ContextDfa, Dfa, Edge, Graph};

use super::class_map::ClassMap;
use super::options::Options;
use super::tabulate;
use super::transitions::Table;
use crate::value::data;

data! {
    pub struct ContextTable {
        pub table: Table,
        pub neighbours: ClassMap,
        pub starts: Vec<u32>,
        pub rows: Vec<u32>,
        pub verdicts: Vec<u32>,
    }
    planner_only {
        /// The DFA that `table` lays out. Its verdicts and the edges of its start hold in any context.
        pub dfa: Dfa,
    }
}

impl ContextTable {
    pub(crate) fn new(
        context: &ContextDfa,
        options: &Options<'_>,
        budget: &mut Budget,
    ) -> Limited<Self> {
        budget.charge(context.spans.len(), cost::DFA_STATE);
        budget.spend(context.spans.graph.edges.len(), cost::DFA_EDGE)?;

        // For each row, its verdict if it has only one, and otherwise its position. None is at 0.
        let mut verdicts = vec![Verdict::REJECT.0];
        let place = |row: &Vec<Verdict>| {
            if row.iter().all(|&verdict| verdict == row[0]) {
                return (row[0], 0);
            }
            verdicts.extend(row.iter().map(|verdict| verdict.0));
            (Verdict::REJECT, (verdicts.len() - row.len()) as u32)
        };
        let placed: Vec<_> = context.rows.iter().map(place).collect();
        let (certain, rows): (Vec<_>, Vec<_>) =
            context.spans.verdicts.iter().map(|&row| placed[row]).unzip();

        let edges = [&common_edges(context), &context.spans.graph.edges[..]].concat();
        let graph = Graph::new(context.spans.len(), &edges);
        let dfa = Dfa { classes: context.spans.classes.clone(), graph, verdicts: certain };
        // The bounds on length would be those of the certain verdicts alone.
        let table = Table { shortest: 0, longest: None, ..tabulate::table(&dfa, options, budget)? };

        let number = |start: &Option<DfaState>| start.map_or(TableState::DEAD, TableState::from).0;
        let mut starts: Vec<_> = context.starts.iter().map(number).collect();
        if starts.iter().all(|&start| start == starts[0]) {
            starts.truncate(1);
        }
        let rows = [vec![0], rows].concat();
        let neighbours =
            ClassMap::new(&context.neighbours, options.input, options.optimize_size, budget)?
                .by_bytes_if_possible();
        let planned = Self { table, neighbours, starts, rows, verdicts, dfa };
        planned.debug_check(context.neighbours.len());
        Ok(planned)
    }
}

/// The edges that every start has, as edges of state 0. They let a lexer's fast paths, which know
/// nothing of neighbours, take the tokens that begin alike everywhere.
fn common_edges(context: &ContextDfa) -> Vec<Edge<DfaState, Class>> {
    let row_of = |start: &Option<DfaState>| start.map_or(&[][..], |it| context.spans.graph.row(it));
    let mut rows = context.starts.iter().map(row_of);
    let mut common = rows.next().unwrap_or_default().to_vec();
    for row in rows {
        common.retain(|edge| {
            let found = row.binary_search_by_key(&edge.label, |other| other.label);
            found.is_ok_and(|index| row[index].to == edge.to)
        });
    }
    common.into_iter().map(|edge| Edge { from: DfaState::START, ..edge }).collect()
}
