//! Laying a minimal DFA out as a transition table, in one of three ways.
//!
//! An enum has a column for each variant. Bytes have a column for each set of bytes that act alike,
//! and so do characters, with extra rows for the states inside a character. Where those rows would
//! be too many, characters have a column for each class, and a [`Trie`], its *decoder*, finds the column.

use automata::ids::{Class, Column, Id, TableState, Verdict};
use automata::limits::{self, Budget, Exceeded, Limited, cost};
use automata::{Dfa, Interner, SymbolSet};

use super::layout::FAN_OUT;
use super::options::{Input, Options};
use super::transitions::Table;
use super::trie::Trie;
use super::unicode::Properties;
use super::utf8::{self, Entry, Tries};

/// States inside characters get rows of their own until there are this many, and also more than
/// `FLAT_GROWTH` for each state between characters. Past that the states share their tries.
const FLAT_STATES: usize = 1_500;
const FLAT_GROWTH: usize = 8;

/// A class of more ranges than this, such as `\d`, would take dozens of rows wherever it stands.
const FLAT_RANGES: usize = 48;
/// A program that searches tends to have many automata, so each keeps the rows only if they are this few.
const SEARCHED_STATES: usize = 12;
/// For size, the rows may take the room that the smallest decoder would. Each has a cell for each class,
/// and about this many for the bytes of characters.
const DECODER_BYTES: usize = 1_500;
const BYTE_COLUMNS: usize = 20;

pub(crate) fn table(dfa: &Dfa, options: &Options<'_>, budget: &mut Budget) -> Limited<Table> {
    let input = options.input;
    let table = match input {
        Input::Variants(symbols) => by_variant(dfa, symbols, budget)?,
        Input::Bytes => by_byte(dfa, 0xFF, &Tries::none(), budget)?,
        Input::Utf8(properties) => {
            let max_nodes = max_inner_rows(dfa, options);
            match max_nodes.map_or(Ok(None), |max_nodes| utf8::tries(dfa, max_nodes, budget))? {
                Some(tries) => by_byte(dfa, 0x7F, &tries, budget)?,
                None => with_decoder(dfa, properties, options.optimize_size, budget)?,
            }
        }
    };
    let max_units = |class: &SymbolSet| match input {
        Input::Utf8(_) => class.last().and_then(char::from_u32).map_or(4, char::len_utf8),
        Input::Bytes | Input::Variants(_) => 1,
    };
    let units: Vec<_> = dfa.classes.iter().map(max_units).collect();
    Ok(Table {
        shortest: dfa.first_accepting().map_or(0, |state| dfa.path_to(state).len()),
        longest: dfa.graph.longest_path(|class| units[class]),
        ..table
    })
}

/// How many states inside characters may have rows, if any may.
fn max_inner_rows(dfa: &Dfa, options: &Options<'_>) -> Option<usize> {
    let most = limits::TABLE_CELLS / 256;
    // A list of Chinese words has so many classes that a column for each takes the most room of all.
    let cells = (dfa.len() + 1) * (dfa.classes.len() + 1);
    let is_decoder_small = cells <= limits::TABLE_CELLS && dfa.classes.len() <= 256;
    if is_decoder_small && dfa.classes.iter().any(|it| ranges_beyond_ascii(it) > FLAT_RANGES) {
        None
    } else if is_decoder_small && options.optimize_size {
        Some(SEARCHED_STATES.max(DECODER_BYTES / (dfa.classes.len() + BYTE_COLUMNS)))
    } else if is_decoder_small && options.searches {
        Some(SEARCHED_STATES)
    } else {
        Some(FLAT_STATES.max(FLAT_GROWTH * dfa.len()).min(most))
    }
}

fn ranges_beyond_ascii(class: &SymbolSet) -> usize {
    class.ranges().len() - class.ranges().partition_point(|range| range.1 < 0x80)
}

/// A table in which every cell is dead, with `inner` rows after those of the DFA.
fn blank(dfa: &Dfa, columns: usize, inner: usize, budget: &mut Budget) -> Limited<Table> {
    let mut verdicts = vec![Verdict::REJECT.0];
    verdicts.extend(dfa.verdicts.iter().map(|verdict| verdict.0));
    let height = verdicts.len() + inner;
    if columns * height > limits::TABLE_CELLS {
        return Err(Exceeded::TableMemory);
    }
    budget.spend(columns * height, cost::TABLE_CELL)?;
    Ok(Table {
        classes: Vec::new(),
        cells: vec![TableState::DEAD.0; columns * height],
        height,
        verdicts,
        shortest: 0,
        longest: None,
        decoder: None,
    })
}

/// Writes each edge of the DFA into the columns of its class.
fn fill(table: &mut Table, dfa: &Dfa, columns_of: &[Vec<Column>]) {
    for edge in &dfa.graph.edges {
        for &column in &columns_of[edge.label] {
            table.set(edge.from.into(), column, edge.to.into());
        }
    }
}

fn by_variant(dfa: &Dfa, symbols: &[u32], budget: &mut Budget) -> Limited<Table> {
    budget.spend(symbols.len() * dfa.classes.len(), cost::VARIANT_LOOKUP)?;
    let mut table = blank(dfa, symbols.len(), 0, budget)?;
    let columns_of = |class: &SymbolSet| {
        Column::all(symbols.len()).filter(|&column| class.contains(symbols[column])).collect()
    };
    fill(&mut table, dfa, &dfa.classes.iter().map(columns_of).collect::<Vec<_>>());
    Ok(table)
}

/// Bytes up to `last_plain` are symbols, and the others are read by `tries`.
fn by_byte(dfa: &Dfa, last_plain: u8, tries: &Tries, budget: &mut Budget) -> Limited<Table> {
    // Bytes share a column if they have one signature. An empty one is that of a dead column.
    let plain = classes_of_bytes(dfa, last_plain);
    let mut signatures = Interner::<Column>::new();
    let mut first_bytes = Vec::new();
    let mut classes = Vec::new();
    for byte in 0..=u8::MAX {
        let column = match plain.get(usize::from(byte)) {
            Some(Some(class)) => signatures.intern(&[class.0]),
            Some(None) => signatures.intern(&[]),
            None => signatures.intern(&tries.signature(byte)),
        };
        if column.index() == first_bytes.len() {
            first_bytes.push(byte);
        }
        classes.push(column.0 as u8);
    }

    let mut table = blank(dfa, signatures.len(), tries.inner.len(), budget)?;
    let mut columns_of = vec![Vec::new(); dfa.classes.len()];
    for (column, byte) in Column::all(signatures.len()).zip(first_bytes) {
        match plain.get(usize::from(byte)) {
            Some(&Some(class)) => columns_of[class].push(column),
            Some(None) => {}
            None => fill_from_tries(&mut table, column, byte, tries),
        }
    }
    fill(&mut table, dfa, &columns_of);
    Ok(Table { classes, ..table })
}

/// Writes the column of a non-ASCII byte. Each inner node of the tries is a row of the table.
fn fill_from_tries(table: &mut Table, column: Column, byte: u8, tries: &Tries) {
    let first_inner = table.verdicts.len();
    let state_of_node = |node: usize| TableState::new(first_inner + node);
    let target = |row: &[u32]| match Entry::unpack(row[usize::from(byte) % FAN_OUT]) {
        Entry::Leaf(state) => TableState(state),
        Entry::Node(node) => state_of_node(node.index()),
    };
    if utf8::is_continuation(byte) {
        for (node, row) in tries.inner.lists().enumerate() {
            table.set(state_of_node(node), column, target(row));
        }
    } else {
        let targets: Vec<_> = tries.leads.lists().map(target).collect();
        for (state, lead) in table.states().zip(&tries.lead_of) {
            table.set(state, column, targets[lead.index()]);
        }
    }
}

/// A column for each class of characters, after the dead one.
fn with_decoder(
    dfa: &Dfa,
    properties: Properties,
    optimize_size: bool,
    budget: &mut Budget,
) -> Limited<Table> {
    // Classes are in ascending order, so the columns of those with an ASCII member fit a byte.
    let columns = Vec::from_iter(1..=dfa.classes.len() as u32);
    let mut table = blank(dfa, columns.len() + 1, 0, budget)?;
    fill(&mut table, dfa, &Vec::from_iter(columns.iter().map(|&column| vec![Column(column)])));
    let column_of = |class: &Option<Class>| class.map_or(0, |class| columns[class] as u8);
    table.classes = classes_of_bytes(dfa, 0x7F).iter().map(column_of).collect();
    table.classes.resize(256, 0);

    let trie = Trie::new(&dfa.classes, &columns, 0, properties, optimize_size, budget)?;
    // The number of a state inside a character holds a node, two bits of count, and a row.
    if trie.nodes() >> (u32::BITS - 2 - (table.height.ilog2() + 1)) != 0 {
        return Err(Exceeded::TableMemory);
    }
    Ok(Table { decoder: Some(trie), ..table })
}

/// The class of each symbol up to `last`.
fn classes_of_bytes(dfa: &Dfa, last: u8) -> Vec<Option<Class>> {
    let mut classes = vec![None; usize::from(last) + 1];
    for class in Class::all(dfa.classes.len()) {
        for &(first, end) in dfa.classes[class].ranges() {
            for symbol in first..=end.min(last.into()) {
                classes[symbol as usize] = Some(class);
            }
        }
    }
    classes
}
