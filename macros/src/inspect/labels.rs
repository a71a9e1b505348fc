//! The names of states and of sets of symbols, as a textbook would write them.

use super::View;
use crate::automata::SymbolSet;
use crate::check::{Kind, UNNAMED_VARIANT};
use crate::spelling;

/// The most symbols and ranges in one label.
const MOST_LISTED: usize = 8;

impl View<'_> {
    /// The name of each NFA state. Those that the macro made up are numbered from `#1`.
    pub(super) fn state_names(&self) -> Vec<String> {
        let mut made_up: usize = 0;
        let name = |state: usize| -> String {
            self.written_name(state as u32).map_or_else(
                || {
                    made_up += 1;
                    format!("#{made_up}")
                },
                str::to_owned,
            )
        };
        (0..self.automaton.nfa.len()).map(name).collect()
    }

    pub(super) fn written_name(&self, state: u32) -> Option<&str> {
        self.machine.states.get(state as usize)?.name.as_deref()
    }

    pub(super) fn label(&self, symbols: &SymbolSet) -> String {
        let listed: Vec<String> = self.list(symbols);
        let others: SymbolSet = self.part.alphabet.symbols.difference(symbols);
        // A set that reaches the end of a whole alphabet is best told by what it lacks.
        let kind: &Kind = &self.part.alphabet.kind;
        let is_open: bool = symbols.last() == kind.all_symbols().last()
            && (symbols.contains(0) || matches!(kind, Kind::Enum(_)));
        match (is_open, others.is_empty()) {
            (true, true) => "any".to_owned(),
            (true, false) => format!("not {}", abridge(self.list(&others))),
            (false, _) => abridge(listed),
        }
    }

    fn list(&self, symbols: &SymbolSet) -> Vec<String> {
        let kind: &Kind = &self.part.alphabet.kind;
        if matches!(kind, Kind::Enum(_)) {
            let codes = self
                .part
                .variants
                .keys()
                .copied()
                .chain([UNNAMED_VARIANT])
                .filter(|&code| symbols.contains(code));
            return codes.map(|code| spelling::symbol(kind, &self.part.variants, code)).collect();
        }
        let bare = |symbol: u32| -> String {
            match (kind, char::from_u32(symbol).unwrap_or_default()) {
                (_, ' ') => "␣".to_owned(),
                (_, plain @ '!'..='~') => plain.to_string(),
                (Kind::Byte, '\t' | '\n' | '\r') | (Kind::Char, _) => {
                    char::from_u32(symbol).unwrap_or_default().escape_debug().to_string()
                }
                _ => format!("{symbol:#04X}"),
            }
        };
        let items = |&(first, last): &(u32, u32)| -> Vec<String> {
            match last - first {
                0 => vec![bare(first)],
                1 => vec![bare(first), bare(last)],
                _ => vec![format!("{}-{}", bare(first), bare(last))],
            }
        };
        symbols.ranges().iter().take(MOST_LISTED + 1).flat_map(items).collect()
    }
}

fn abridge(mut items: Vec<String>) -> String {
    if items.len() > MOST_LISTED {
        items.truncate(MOST_LISTED);
        items.push("…".to_owned());
    }
    items.join(", ")
}
