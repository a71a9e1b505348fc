//! Columns composed for several bytes at once.

use super::Table;

/// Offsets are worked out in 16-bit lanes, with signed weights.
const MOST_CELLS: usize = 1 << 16;
const LARGEST_RADIX: usize = 127;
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
}

impl Stride {
    /// The first of `steps` whose columns fit in `most_bytes`.
    pub fn new(table: &Table, steps: &[usize], most_bytes: usize) -> Option<Self> {
        let radix: usize = table.columns();
        let fits = |step: usize, height: usize| -> bool {
            let cells: u64 = (radix as u64).pow(step as u32) * height as u64;
            cells < MOST_CELLS as u64
                && cells as usize * table.width() <= most_bytes
                && (radix.pow(2) * height < MOST_CELLS / 2 || step == 2)
        };
        let step: usize = steps
            .iter()
            .copied()
            .find(|&step| radix <= LARGEST_RADIX && fits(step, table.height))?;
        // A short column of a round height never straddles two cache lines.
        let round: usize = table.height.next_power_of_two();
        let height: usize = if round <= VECTOR && fits(step, round) { round } else { table.height };

        let mut columns: Vec<Vec<u32>> = vec![(0..table.height as u32).collect()];
        for _ in 0..step {
            let extend = |before: &Vec<u32>| -> Vec<Vec<u32>> {
                (0..radix)
                    .map(|class| table.column(class))
                    .map(|column| before.iter().map(|&state| column[state as usize]).collect())
                    .collect()
            };
            columns = columns.iter().flat_map(extend).collect();
        }
        columns.iter_mut().for_each(|column| column.resize(height, 0));
        // This leaves room to read the last column as a whole vector.
        columns.push(vec![0; VECTOR.saturating_sub(height)]);

        let is_uniform = |row: &[u8]| -> bool { row.iter().all(|&class| class == row[0]) };
        let rows = || table.classes.chunks(16);
        Some(Self {
            step,
            uniform: rows().map(|row| if is_uniform(row) { row[0] } else { 0 }).collect(),
            mixed: (0..=0xF0)
                .step_by(16)
                .zip(rows())
                .filter(|(_, row)| !is_uniform(row))
                .map(|(first, row)| (first, row.to_vec()))
                .collect(),
            radix,
            height,
            cells: columns.concat(),
        })
    }
}
