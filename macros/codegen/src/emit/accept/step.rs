//! The body of `step`: a small DFA as a readable `match`, and any other as a read of its table.

use automata::ids::{DfaState, Id, TableState};
use automata::limits::{Budget, Limited, cost};
use automata::{Dfa, SymbolSet};
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use semantics::alphabet::{Kind, UNNAMED_VARIANT};

use crate::emit::alphabet::{variant_column, variant_pattern};
use crate::emit::output::Output;
use crate::emit::tokens::number;

/// Nobody reads a longer `match`.
const MOST_STATES: usize = 64;
/// The literals, ranges and variants of all states together. rust-analyzer gives each literal or
/// range a local and some blocks, and its borrow checker walks every block of a function for every
/// local. So its time is quadratic in their number, however they are nested: 3,000 take seconds.
const MOST_PATTERNS: usize = 256;
/// The ranges of one arm. Unicode's `\s` has fewer, and its `\d` and `\w` have more.
const MOST_RANGES: usize = 32;

/// Pays for writing the `match` for `dfa`, and for rustc to check it.
pub fn pay_for_step_method(dfa: &Dfa, budget: &mut Budget) -> Limited<()> {
    let patterns = if may_be_match(dfa) { dfa.graph.edges.len().min(MOST_PATTERNS) } else { 0 };
    budget.spend(patterns, cost::match_pattern(patterns))
}

/// Rules out most large automata without a look at their edges.
fn may_be_match(dfa: &Dfa) -> bool {
    (1..=MOST_STATES).contains(&dfa.len())
        && dfa.classes.iter().all(|class| class.ranges().len() <= MOST_PATTERNS)
}

/// The `match` on the symbol in one state.
struct Row {
    from: DfaState,
    arms: Vec<(SymbolSet, TableState)>,
    otherwise: TableState,
}

impl Output<'_> {
    /// An expression that gives the next state, from the variables `state` and `symbol`.
    pub fn step_body(&self, table: &TokenStream) -> TokenStream {
        let column = match (self.rows(), &self.part.alphabet.kind) {
            (Some(rows), _) => {
                let rows = rows.iter().map(|row| self.arm_for_state(row));
                let next = quote!(match __nfa::state_number(state) { #(#rows)* _ => 0 });
                return quote!(__nfa::state_from(#next));
            }
            (None, Kind::Char) => return quote!(__nfa::step_by_char(state, symbol)),
            (None, Kind::Byte) => {
                quote!(#table.classes[symbol as __nfa::usize] as __nfa::u32)
            }
            (None, Kind::Enum(_)) => variant_column(self.part, &quote!(symbol)),
        };
        quote!(__nfa::step_by_column(state, #column))
    }

    /// The row of each state, if they make a small `match`.
    fn rows(&self) -> Option<Vec<Row>> {
        if !may_be_match(self.dfa) {
            return None;
        }
        let (mut rows, mut patterns) = (Vec::new(), 0);
        for from in self.dfa.states() {
            let row = self.row(from);
            for (symbols, _) in &row.arms {
                patterns += match self.part.alphabet.kind {
                    Kind::Enum(_) => self.variants_in(symbols).count(),
                    _ if symbols.ranges().len() > MOST_RANGES => return None,
                    _ => symbols.ranges().len(),
                };
            }
            if patterns > MOST_PATTERNS {
                return None;
            }
            rows.push(row);
        }
        Some(rows)
    }

    fn row(&self, from: DfaState) -> Row {
        let (dfa, kind) = (self.dfa, &self.part.alphabet.kind);
        let mut row = Row { from, arms: Vec::new(), otherwise: TableState::DEAD };
        for (to, classes) in dfa.classes_by_target(from) {
            let symbols = dfa.symbols_of(&classes);
            if matches!(kind, Kind::Enum(_)) && symbols.contains(UNNAMED_VARIANT) {
                row.otherwise = to.into();
            } else {
                row.arms.push((symbols, to.into()));
            }
        }
        // The last arm is for the unnamed variants, so the named ones that die must be listed.
        if row.otherwise != TableState::DEAD {
            let live: Vec<_> = dfa.graph.row(from).iter().map(|edge| edge.label).collect();
            let dead = kind.all_symbols().difference(&dfa.symbols_of(&live));
            if self.variants_in(&dead).next().is_some() {
                row.arms.push((dead, TableState::DEAD));
            }
        }
        row
    }

    fn variants_in(&self, symbols: &SymbolSet) -> impl Iterator<Item = u32> {
        self.part.variants.codes().into_iter().filter(|&code| symbols.contains(code))
    }

    fn arm_for_state(&self, row: &Row) -> TokenStream {
        let arms = row.arms.iter().map(|(symbols, to)| {
            let (pattern, to) = (self.pattern_for(symbols), number(to.index()));
            quote!(#pattern => #to,)
        });
        let from = number(TableState::from(row.from).index());
        let otherwise = number(row.otherwise.index());
        quote!(#from => match symbol { #(#arms)* _ => #otherwise },)
    }

    fn pattern_for(&self, symbols: &SymbolSet) -> TokenStream {
        let part = self.part;
        let literal = |symbol: u32| match (&part.alphabet.kind, char::from_u32(symbol)) {
            (Kind::Char, Some(symbol)) => Literal::character(symbol),
            _ => Literal::byte_character(symbol as u8),
        };
        let range = |&(first, last): &(u32, u32)| {
            let (low, high) = (literal(first), literal(last));
            if first == last { quote!(#low) } else { quote!(#low..=#high) }
        };
        let alternatives: Vec<TokenStream> = match part.alphabet.kind {
            Kind::Enum(_) => {
                self.variants_in(symbols).map(|code| variant_pattern(part, code)).collect()
            }
            _ => symbols.ranges().iter().map(range).collect(),
        };
        quote!(#(#alternatives)|*)
    }
}
