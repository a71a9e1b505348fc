//! Finding the byte sequences that a search must stop for, and a cheap test for them.
//!
//! A search spends most of its time in one *home* state. There a byte can be passed over if running
//! with it and running without it soon come to one state. The sequences for which they do not are
//! the *prefixes*. They are dealt into eight *buckets*. A *probe* looks up one nibble, at a fixed
//! offset from a place, in a table of the buckets that allow that value. The kernel stops only
//! where some bucket passes every probe.
//!
//! For `any* ("cat" | "dog") any*` the prefixes are the two words. `c` is 0x63 and `d` is 0x64, so a
//! probe of the low nibble at offset 0 allows one bucket at 3, another at 4, and none elsewhere.
//!
//! The buckets and nibble tables are those of Teddy, from Intel's Hyperscan. Teddy is given its
//! words and probes their first bytes; here the words are read off the DFA, and probes are picked
//! by how much text they should rule out.

use super::layout::PREFILTER_DEPTH;
use super::table::Table;
use crate::ids::{Column, TableState};

const MAX_PREFIXES: usize = 100;
const BUCKETS: usize = 8;
const MAX_PROBES: usize = 16;
/// In stops for each byte of text. A self-loop that stops less often needs no prefilter, and a prefilter
/// that stops more often does not pay.
const TOLERABLE_RATE: f64 = 1.0 / 250.0;
/// Below this, another probe costs more than the stops that it saves.
const NEGLIGIBLE_RATE: f64 = 1.0 / 4000.0;
/// Another probe must leave less than this share of the stops.
const USEFUL_PROBE: f64 = 0.8;
/// A prefilter must stop this many times less often than the home state's self-loop would.
const MIN_GAIN: f64 = 4.0;
/// States are numbered from the start, and a search begins there or soon after.
const HOME_CANDIDATES: usize = 32;

pub struct Prefilter {
    pub home: TableState,
    /// In the order of [`Nibble`].
    pub probes: Vec<Probe>,
}

pub struct Probe {
    /// The same twice, unless the probe is of a pair.
    pub offsets: [usize; 2],
    pub nibble: Nibble,
    /// For each value of the nibble, a bit for each bucket that allows it.
    pub buckets: [u8; 16],
}

/// What a probe looks at, in the order that the runtime wants them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Nibble {
    /// The low one, where no prefix has any other byte.
    LowOfAscii,
    Low,
    High,
    /// The exclusive or of two low ones.
    Pair,
}

/// The columns that may stand at each offset. Anything may follow.
type Prefix = Vec<Vec<Column>>;
/// For each bucket, how often text passes.
type Chances = [f64; BUCKETS];

/// Roughly how often a byte occurs in text. It only ranks choices: the runtime adapts to the input.
fn frequency(byte: u8) -> f64 {
    match byte {
        b' ' => 0.1,
        b'a'..=b'z' => 0.024,
        b'0'..=b'9' | b'\n' => 0.008,
        b'A'..=b'Z' => 0.0045,
        b'!'..=b'~' => 0.0015,
        _ => 0.0001,
    }
}

impl Prefilter {
    pub fn new(table: &Table) -> Option<Self> {
        let loops = |state, byte| table.next(state, byte) == state;
        let loops_on_most_ascii =
            |&state: &TableState| (0..0x80).filter(|&byte| loops(state, byte)).count() > 0x40;
        let home = table.states().take(HOME_CANDIDATES).find(loops_on_most_ascii)?;
        let exit_rate: f64 = (0..=u8::MAX).filter(|&byte| !loops(home, byte)).map(frequency).sum();
        if exit_rate < TOLERABLE_RATE {
            return None;
        }
        let (probes, rate) = pick_probes(probes_for(table, prefixes(table, home)?));
        (rate < TOLERABLE_RATE && MIN_GAIN * rate < exit_rate).then_some(Self { home, probes })
    }
}

/// Picks greedily the probe that leaves the fewest stops, taking probes as independent. It also
/// gives the rate of the stops that are left.
fn pick_probes(probes: Vec<Probe>) -> (Vec<Probe>, f64) {
    let mut frequencies = [[0.0; 16]; 2];
    for byte in 0..=u8::MAX {
        frequencies[0][usize::from(byte & 0x0F)] += frequency(byte);
        frequencies[1][usize::from(byte >> 4)] += frequency(byte);
    }
    let mut candidates: Vec<_> =
        probes.into_iter().map(|probe| (probe.chances(&frequencies), probe)).collect();

    let mut picked = Vec::new();
    let mut chances = [1.0; BUCKETS];
    let mut rate = BUCKETS as f64;
    while rate > NEGLIGIBLE_RATE && picked.len() < MAX_PROBES {
        let with = |own: &Chances| std::array::from_fn(|bucket| chances[bucket] * own[bucket]);
        let rates = candidates.iter().map(|(own, _)| with(own).iter().sum::<f64>());
        match rates.enumerate().min_by(|a, b| a.1.total_cmp(&b.1)) {
            Some((best, lower)) if lower < USEFUL_PROBE * rate => {
                let (own, probe) = candidates.remove(best);
                (chances, rate) = (with(&own), lower);
                picked.push(probe);
            }
            _ => break,
        }
    }
    picked.sort_by_key(|probe| probe.nibble);
    (picked, rate)
}

/// The prefixes, as long as they can be without becoming too many.
fn prefixes(table: &Table, home: TableState) -> Option<Vec<Prefix>> {
    // Each prefix, with the state after it and the state after all but its first byte.
    let mut prefixes = vec![(Prefix::new(), [home; 2])];
    for depth in 0..PREFILTER_DEPTH {
        let mut longer = Vec::new();
        for &(ref prefix, [with, without]) in &prefixes {
            // The columns after which the two runs still differ, by the states that they are in.
            let mut branches: Vec<([TableState; 2], Vec<Column>)> = Vec::new();
            let mut can_converge = false;
            for column in table.all_columns() {
                let without = if depth == 0 { home } else { table.target(without, column) };
                let pair = [table.target(with, column), without];
                if pair[0] == pair[1] {
                    can_converge = true;
                } else if let Some((_, columns)) =
                    branches.iter_mut().find(|(known, _)| *known == pair)
                {
                    columns.push(column);
                } else {
                    branches.push((pair, vec![column]));
                }
            }
            if prefix.len() < depth || !can_converge {
                longer.push((prefix.clone(), [with, without]));
            } else {
                for (pair, columns) in branches {
                    longer.push(([&prefix[..], &[columns]].concat(), pair));
                }
            }
        }
        if longer.len() > MAX_PREFIXES {
            if depth <= 1 {
                return None;
            }
            break;
        }
        prefixes = longer;
    }
    Some(prefixes.into_iter().map(|(prefix, _)| prefix).collect())
}

/// Every probe that all of `prefixes` pass.
fn probes_for(table: &Table, mut prefixes: Vec<Prefix>) -> Vec<Probe> {
    // Neighbours share a bucket. A short prefix lets anything through further on, so the short ones
    // go together, and otherwise those that begin alike.
    prefixes.sort_by_key(|prefix| prefix.len());
    let mut allowed_by_column = vec![Allowed::default(); table.columns()];
    for (byte, &class) in table.classes.iter().enumerate() {
        allowed_by_column[usize::from(class)]
            .join(Allowed { low: 1 << (byte & 0x0F), high: 1 << (byte >> 4) });
    }
    let allowed_at = |prefix: &Prefix, offset: usize| {
        let Some(columns) = prefix.get(offset) else {
            return Allowed { low: u16::MAX, high: u16::MAX };
        };
        let mut allowed = Allowed::default();
        columns.iter().for_each(|&column| allowed.join(allowed_by_column[column]));
        allowed
    };
    let probe = |offsets: [usize; 2], nibble: Nibble| {
        let mut probe = Probe { offsets, nibble, buckets: [0; 16] };
        for (index, prefix) in prefixes.iter().enumerate() {
            let [first, second] = offsets.map(|offset| allowed_at(prefix, offset));
            let values = match nibble {
                Nibble::High => first.high,
                Nibble::Pair => ones(first.low)
                    .flat_map(|a| ones(second.low).map(move |b| 1 << (a ^ b)))
                    .fold(0, |all, bit| all | bit),
                _ => first.low,
            };
            let bucket = index * BUCKETS / prefixes.len();
            for value in ones(values) {
                probe.buckets[value] |= 1 << bucket;
            }
            if probe.nibble == Nibble::LowOfAscii && first.high > 0xFF {
                probe.nibble = Nibble::Low;
            }
        }
        probe
    };
    let mut probes = Vec::new();
    for offset in 0..PREFILTER_DEPTH {
        probes.extend([Nibble::LowOfAscii, Nibble::High].map(|nibble| probe([offset; 2], nibble)));
        probes.extend((0..offset).map(|other| probe([offset, other], Nibble::Pair)));
    }
    probes
}

/// The values that the nibbles of a byte may have, a bit each.
#[derive(Clone, Copy, Default)]
struct Allowed {
    low: u16,
    high: u16,
}

impl Allowed {
    fn join(&mut self, other: Self) {
        (self.low, self.high) = (self.low | other.low, self.high | other.high);
    }
}

/// The positions of the set bits.
fn ones(mut bits: u16) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (bits != 0).then(|| bits.trailing_zeros())?;
        bits &= bits - 1;
        Some(lowest as usize)
    })
}

impl Probe {
    /// For each bucket, how often text passes. `frequencies` is that of each low and high nibble.
    fn chances(&self, frequencies: &[[f64; 16]; 2]) -> Chances {
        let mut chances = [0.0; BUCKETS];
        for (value, &buckets) in self.buckets.iter().enumerate() {
            let share = match self.nibble {
                Nibble::High => frequencies[1][value],
                // A pair costs more and says less than it seems to, so it is made to look worse.
                Nibble::Pair => 1.2 / 16.0,
                _ => frequencies[0][value],
            };
            for bucket in ones(buckets.into()) {
                chances[bucket] = (chances[bucket] + share).min(1.0);
            }
        }
        chances
    }
}
