//! Columns composed for several bytes at once.

use super::Table;
use crate::automata::Interner;

/// Offsets are worked out in 16-bit lanes, with signed weights.
const MOST_CELLS: usize = 1 << 16;
const LARGEST_RADIX: usize = 127;
/// The cells that may be worked out in the search for equal columns, to keep the build quick.
const MOST_COMPOSED: usize = 1_000_000;
/// Padding a table that is larger than this costs more room than its speed is worth.
const MOST_PADDED_CELLS: usize = 4096;
/// A shuffle reads this many cells from the start of a column.
const VECTOR: usize = 16;

/// See the runtime's type of this name.
pub struct Stride {
    pub step: usize,
    pub uniform: Vec<u8>,
    /// The first byte and the classes of each row of 16 bytes that has several classes.
    pub mixed: Vec<(u8, Vec<u8>)>,
    pub radix: usize,
    pub height: usize,
    pub cells: Vec<u32>,
    /// Where each column starts, if columns are shared.
    pub starts: Vec<u32>,
}

impl Stride {
    /// The first of `steps` whose columns fit in `most_bytes`.
    pub fn new(table: &Table, steps: &[usize], most_bytes: usize) -> Option<Self> {
        let radix = table.columns();
        let fits = |step: usize, height: usize| -> bool {
            let cells = (radix as u64).pow(step as u32) * height as u64;
            cells < MOST_CELLS as u64
                && cells as usize * table.width() <= most_bytes
                && (radix.pow(2) * height < MOST_CELLS / 2 || step == 2)
        };
        let step = steps
            .iter()
            .copied()
            .find(|&step| radix <= LARGEST_RADIX && fits(step, table.height))?;
        // A short column of a round height never straddles two cache lines.
        let round = table.height.next_power_of_two();
        let height = if round <= VECTOR && radix.pow(step as u32) * round <= MOST_PADDED_CELLS {
            round
        } else {
            table.height
        };

        let mut columns = vec![(0..table.height as u32).collect::<Vec<_>>()];
        for _ in 0..step {
            let extended = columns
                .iter()
                .flat_map(|before| (0..radix).map(|class| compose(before, table.column(class))));
            columns = extended.collect::<Vec<_>>();
        }
        columns.iter_mut().for_each(|column| column.resize(height, 0));
        // This leaves room to read the last column as a whole vector.
        columns.push(vec![0; VECTOR.saturating_sub(height)]);

        Some(Self::classifying(table, step, height, columns.concat()))
    }

    /// A stride of two in which equal columns are stored once, if they fit in `most_cells`.
    pub fn with_shared_columns(table: &Table, most_cells: usize) -> Option<Self> {
        let radix = table.columns();
        if radix > LARGEST_RADIX || radix * table.cells.len() > MOST_COMPOSED {
            return None;
        }
        let mut distinct = Interner::new();
        let mut starts = Vec::new();
        for pair in 0..radix * radix {
            let column = compose(table.column(pair / radix), table.column(pair % radix));
            starts.push(distinct.intern(&column) * table.height as u32);
            if distinct.total_len() > most_cells {
                return None;
            }
        }
        let cells = (0..distinct.len() as u32)
            .map(|column| distinct.get(column))
            .collect::<Vec<_>>()
            .concat();
        Some(Self { starts, ..Self::classifying(table, 2, 1, cells) })
    }

    fn classifying(table: &Table, step: usize, height: usize, cells: Vec<u32>) -> Self {
        let is_uniform = |row: &[u8]| -> bool { row.iter().all(|&class| class == row[0]) };
        let rows = || table.classes.chunks(16);
        let mixed = (0..=0xF0).step_by(16).zip(rows()).filter(|(_, row)| !is_uniform(row));
        Self {
            step,
            uniform: rows().map(|row| if is_uniform(row) { row[0] } else { 0 }).collect(),
            mixed: mixed.map(|(first, row)| (first, row.to_vec())).collect(),
            radix: table.columns(),
            height,
            cells,
            starts: Vec::new(),
        }
    }
}

/// The column that applies `first` and then `second`.
fn compose(first: &[u32], second: &[u32]) -> Vec<u32> {
    let mut column = first.to_vec();
    let mut rest: &mut [u32] = &mut column;
    while let [state, others @ ..] = rest {
        *state = second[*state as usize];
        rest = others;
    }
    column
}
