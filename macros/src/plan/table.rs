//! The transition table, in the runtime's numbering: state 0 is dead, and the DFA's come next.

use super::utf8::{self, Entry, Tries};
use super::{Input, Wishes};
use crate::automata::{Dfa, Interner, SymbolSet};
use crate::limits::{self, Budget, Exceeded, Limited};

/// States inside characters get rows of their own until there are this many, and also more than
/// `FLAT_GROWTH` for each state between characters. Past that the states share their tries.
const FLAT_STATES: usize = 1_500;
const FLAT_GROWTH: usize = 8;

pub struct Table {
    /// The column of each byte. It is empty for an enum.
    pub classes: Vec<u8>,
    /// The next state, at `column * height + state`.
    pub cells: Vec<u32>,
    pub height: usize,
    /// For the dead state and each state of the DFA.
    pub verdicts: Vec<u32>,
    /// Bounds on the units of an accepted input.
    pub shortest: usize,
    pub longest: Option<usize>,
    pub decoder: Option<Decoder>,
}

/// See the runtime's type of this name.
pub struct Decoder {
    pub roots: Vec<u32>,
    pub nodes: Vec<u32>,
    pub shift: u32,
}

impl Table {
    pub fn new(dfa: &Dfa, wishes: &Wishes<'_>, budget: &mut Budget) -> Limited<Self> {
        let mut table = match wishes.input {
            Input::Variants(symbols) => Self::by_variant(dfa, symbols, budget)?,
            Input::Bytes => Self::by_byte(dfa, 0xFF, &Tries::none(), budget)?,
            Input::Utf8 => {
                let most_nodes =
                    (FLAT_STATES.max(FLAT_GROWTH * dfa.len())).min(limits::TABLE_CELLS / 256);
                match utf8::tries(dfa, |edge| edge.to + 1, most_nodes, budget)? {
                    Some(tries) => Self::by_byte(dfa, 0x7F, &tries, budget)?,
                    None => Self::with_decoder(dfa, budget)?,
                }
            }
        };
        let longest_unit = |class: &SymbolSet| -> usize {
            match wishes.input {
                Input::Utf8 => class.last().and_then(char::from_u32).map_or(4, char::len_utf8),
                _ => 1,
            }
        };
        table.shortest = dfa.first_accepting().map_or(0, |state| dfa.path_to(state).len());
        table.longest =
            dfa.graph.longest_path(&dfa.classes.iter().map(longest_unit).collect::<Vec<_>>());
        Ok(table)
    }

    fn blank(dfa: &Dfa, columns: usize, height: usize, budget: &mut Budget) -> Limited<Self> {
        if columns * height > limits::TABLE_CELLS {
            return Err(Exceeded::TableMemory);
        }
        budget.spend(columns * height, 15)?;
        let verdicts: Vec<u32> = [0].into_iter().chain(dfa.verdicts.iter().copied()).collect();
        Ok(Self {
            classes: Vec::new(),
            cells: vec![0; columns * height],
            height,
            verdicts,
            shortest: 0,
            longest: None,
            decoder: None,
        })
    }

    /// Writes each edge of the DFA into the columns of its class.
    fn fill(&mut self, dfa: &Dfa, columns_of: &[Vec<usize>]) {
        let cells: &mut [u32] = &mut self.cells;
        for edge in &dfa.graph.edges {
            for column in &columns_of[edge.label as usize] {
                cells[column * self.height + edge.from as usize + 1] = edge.to + 1;
            }
        }
    }

    fn by_variant(dfa: &Dfa, symbols: &[u32], budget: &mut Budget) -> Limited<Self> {
        budget.spend(symbols.len() * dfa.classes.len(), 20)?;
        let mut table = Self::blank(dfa, symbols.len(), dfa.len() + 1, budget)?;
        let columns_of = |class: &SymbolSet| -> Vec<usize> {
            (0..symbols.len()).filter(|&column| class.contains(symbols[column])).collect()
        };
        table.fill(dfa, &dfa.classes.iter().map(columns_of).collect::<Vec<_>>());
        Ok(table)
    }

    /// Bytes up to `last_plain` are symbols, and the others are read by `tries`.
    fn by_byte(dfa: &Dfa, last_plain: u8, tries: &Tries, budget: &mut Budget) -> Limited<Self> {
        let first_inner = dfa.len() as u32 + 1;
        let state_of = |entry: u32| -> u32 {
            match Entry::unpack(entry) {
                Entry::Leaf(state) => state,
                Entry::Node(node) => first_inner + node,
            }
        };
        // Bytes share a column if they have one description. An empty one is that of a dead column.
        let plain = classes_of_bytes(dfa, last_plain);
        let mut descriptions = Interner::new();
        let classes: Vec<u8> = (0..=0xFF)
            .map(|byte: u8| match plain.get(usize::from(byte)) {
                Some(class) => descriptions.intern(class.as_slice()) as u8,
                None => descriptions.intern(&tries.describe(byte)) as u8,
            })
            .collect();

        let mut table =
            Self::blank(dfa, descriptions.len(), first_inner as usize + tries.inner.len(), budget)?;
        let mut columns_of = vec![Vec::new(); dfa.classes.len()];
        for column in 0..descriptions.len() {
            let byte =
                classes.iter().position(|&class| usize::from(class) == column).unwrap_or_default();
            let cells = &mut table.cells[column * table.height..][..table.height];
            match plain.get(byte) {
                Some(class) => {
                    class.iter().for_each(|&class| columns_of[class as usize].push(column))
                }
                None if byte < 0xC0 => {
                    (0..tries.inner.len() as u32).for_each(|node| {
                        cells[(first_inner + node) as usize] =
                            state_of(tries.inner.get(node)[byte & 0x3F])
                    });
                }
                None => {
                    let entries: Vec<u32> = (0..tries.leads.len() as u32)
                        .map(|lead| state_of(tries.leads.get(lead)[byte & 0x3F]))
                        .collect();
                    tries
                        .lead_of
                        .iter()
                        .zip(&mut cells[1..])
                        .for_each(|(&lead, cell)| *cell = entries[lead as usize]);
                }
            }
        }
        table.fill(dfa, &columns_of);
        Ok(Self { classes, ..table })
    }

    /// A column for each class of characters, and tries whose leaves are columns.
    fn with_decoder(dfa: &Dfa, budget: &mut Budget) -> Limited<Self> {
        let columns = dfa.classes.len() as u32 + 1;
        let mut table = Self::blank(dfa, columns as usize, dfa.len() + 1, budget)?;
        table.fill(dfa, &(1..columns as usize).map(|column| vec![column]).collect::<Vec<_>>());
        // Classes are in ascending order, so those with an ASCII member have the lowest numbers.
        table.classes = classes_of_bytes(dfa, 0x7F)
            .iter()
            .map(|class| class.map_or(0, |class| class as u8 + 1))
            .collect();
        table.classes.resize(256, 0);

        let shift = table.height.ilog2() + 1;
        let most_nodes = (limits::TABLE_CELLS / 64).min(u32::MAX as usize >> shift);
        let tries = utf8::tries(dfa, |edge| edge.label + 1, most_nodes, budget)?
            .ok_or(Exceeded::TableMemory)?;
        // The rows for lead bytes come first. There is one at least, so no inner node is node 0.
        let first_inner = tries.leads.len() as u32;
        let rows = (0..first_inner)
            .map(|lead| tries.leads.get(lead))
            .chain((0..tries.inner.len() as u32).map(|node| tries.inner.get(node)));
        let nodes = rows.flatten().map(|&entry| match Entry::unpack(entry) {
            Entry::Leaf(column) => column,
            Entry::Node(node) => columns + first_inner + node,
        });
        let roots: Vec<u32> = [0].into_iter().chain(tries.lead_of.iter().copied()).collect();
        Ok(Self { decoder: Some(Decoder { roots, nodes: nodes.collect(), shift }), ..table })
    }

    pub fn columns(&self) -> usize {
        self.cells.len() / self.height
    }

    pub fn column(&self, column: usize) -> &[u32] {
        &self.cells[column * self.height..][..self.height]
    }

    pub fn next(&self, state: u32, byte: usize) -> u32 {
        self.cells[usize::from(self.classes[byte]) * self.height + state as usize]
    }

    /// The states between symbols, the dead one not counted.
    pub fn state_count(&self) -> usize {
        self.verdicts.len() - 1
    }

    /// The bytes in a cell.
    pub fn width(&self) -> usize {
        width_for(self.height as u32 - 1)
    }

    /// How many bytes have each column.
    pub fn column_sizes(&self) -> Vec<usize> {
        let mut sizes = vec![0; self.columns()];
        self.classes.iter().for_each(|&class| sizes[usize::from(class)] += 1);
        sizes
    }

    /// Where each byte's column starts, if columns are `height` long.
    pub fn column_starts(&self, height: usize) -> Vec<u32> {
        self.classes.iter().map(|&class| (usize::from(class) * height) as u32).collect()
    }
}

/// The bytes that hold any number up to `largest`.
pub fn width_for(largest: u32) -> usize {
    match largest {
        ..=0xFF => 1,
        0x100..=0xFFFF => 2,
        _ => 4,
    }
}

/// The class of each symbol up to `last`.
fn classes_of_bytes(dfa: &Dfa, last: u8) -> Vec<Option<u32>> {
    let mut classes = vec![None; usize::from(last) + 1];
    for (class, symbols) in (0..).zip(&dfa.classes) {
        for &(first, end) in symbols.ranges() {
            (first..=end.min(last.into()))
                .for_each(|symbol| classes[symbol as usize] = Some(class));
        }
    }
    classes
}
