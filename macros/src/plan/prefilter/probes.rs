//! The nibble tests that every prefix passes, and picking the few that rule out most text.

use crate::ids::Column;
use crate::plan::layout::PREFILTER_DEPTH;
use crate::plan::table::Table;

const BUCKETS: usize = 8;
const MAX_PROBES: usize = 16;
/// Below this many stops for each byte of text, another probe costs more than it saves.
const NEGLIGIBLE_RATE: f64 = 1.0 / 4000.0;
/// Another probe must leave less than this share of the stops.
const USEFUL_PROBE: f64 = 0.8;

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
pub type Prefix = Vec<Vec<Column>>;
/// For each bucket, how often text passes.
type Chances = [f64; BUCKETS];

/// Roughly how often a byte occurs in text. It only ranks choices: the runtime adapts to the input.
pub fn frequency(byte: u8) -> f64 {
    match byte {
        b' ' => 0.1,
        b'a'..=b'z' => 0.024,
        b'0'..=b'9' | b'\n' => 0.008,
        b'A'..=b'Z' => 0.0045,
        b'!'..=b'~' => 0.0015,
        _ => 0.0001,
    }
}

/// Picks greedily the probe that leaves the fewest stops, taking probes as independent. It also
/// gives the rate of the stops that are left.
pub fn pick_probes(probes: Vec<Probe>) -> (Vec<Probe>, f64) {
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

/// Every probe that all of `prefixes` pass.
pub fn probes_for(table: &Table, mut prefixes: Vec<Prefix>) -> Vec<Probe> {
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
