//! Finding the byte sequences that a search must stop for, and a cheap test for them.
//!
//! In the home state, a byte can be passed over if running with it and running without it soon
//! come to one state. The sequences for which they do not are the *leads*.

use super::Table;

/// The runtime counts on this, to know which places are too near the end to be forgotten.
const DEEPEST: usize = 6;
const MOST_LEADS: usize = 100;
const BUCKETS: usize = 8;
const MOST_PROBES: usize = 16;
/// In stops for each byte of text. A self-loop that stops less often needs no sieve, and a sieve
/// that stops more often does not pay.
const TOLERABLE_RATE: f64 = 1.0 / 250.0;
/// Below this, another probe costs more than the stops that it saves.
const NEGLIGIBLE_RATE: f64 = 1.0 / 4000.0;

/// See the runtime's type of this name.
pub struct Sieve {
    pub home: u32,
    pub probes: Vec<Probe>,
}

pub struct Probe {
    /// The same twice, unless the probe is of a pair.
    pub offsets: [usize; 2],
    pub nibble: Nibble,
    pub buckets: [u8; 16],
}

/// What a probe looks at, in the order that the runtime wants them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Nibble {
    /// The low one, where no lead has any other byte.
    LowOfAscii,
    Low,
    High,
    /// The exclusive or of two low ones.
    Pair,
}

/// The columns that may stand at each offset. Anything may follow.
type Lead = Vec<Vec<usize>>;
/// For each bucket, how often text passes.
type Chances = [f64; BUCKETS];

/// Roughly how often a byte occurs in text. It only ranks choices: the runtime adapts to the input.
fn frequency(byte: usize) -> f64 {
    match byte as u8 {
        b' ' => 0.1,
        b'a'..=b'z' => 0.024,
        b'0'..=b'9' | b'\n' => 0.008,
        b'A'..=b'Z' => 0.0045,
        b'!'..=b'~' => 0.0015,
        _ => 0.0001,
    }
}

impl Sieve {
    pub fn new(table: &Table) -> Option<Self> {
        let exit_rate = |state: u32| -> f64 {
            (0..256).filter(|&byte| table.next(state, byte) != state).map(frequency).sum()
        };
        // States are numbered from the start, and a search begins there or soon after.
        let is_search = |&state: &u32| -> bool {
            (0..0x80).filter(|&byte| table.next(state, byte) == state).count() > 0x40
        };
        let home = (1..=table.state_count().min(32) as u32).find(is_search)?;
        if exit_rate(home) < TOLERABLE_RATE {
            return None;
        }
        let mut frequencies = [[0.0; 16]; 2];
        for byte in 0..256 {
            frequencies[0][byte & 0x0F] += frequency(byte);
            frequencies[1][byte >> 4] += frequency(byte);
        }
        let rated = probes_for(table, leads(table, home)?)
            .into_iter()
            .map(|probe| (probe.chances(&frequencies), probe));
        let mut candidates: Vec<(Chances, Probe)> = rated.collect();

        // The probes are taken as independent, and the one that leaves the fewest stops comes next.
        let mut sieve = Self { home, probes: Vec::new() };
        let mut chances = [1.0; BUCKETS];
        let mut rate = BUCKETS as f64;
        while rate > NEGLIGIBLE_RATE && sieve.probes.len() < MOST_PROBES {
            let with = |own: &Chances| -> Chances {
                std::array::from_fn(|bucket| chances[bucket] * own[bucket])
            };
            let rates = candidates.iter().map(|(own, _)| with(own).iter().sum::<f64>()).enumerate();
            let Some((best, lower)) =
                rates.min_by(|a, b| a.1.total_cmp(&b.1)).filter(|&(_, lower)| lower < 0.8 * rate)
            else {
                break;
            };
            let (own, probe) = candidates.remove(best);
            (chances, rate) = (with(&own), lower);
            sieve.probes.push(probe);
        }
        sieve.probes.sort_by_key(|probe| probe.nibble as usize);
        (rate < TOLERABLE_RATE && 4.0 * rate < exit_rate(home)).then_some(sieve)
    }
}

/// The leads, as long as they can be without becoming too many.
fn leads(table: &Table, home: u32) -> Option<Vec<Lead>> {
    // Each lead, with the state after it and the state after all but its first byte.
    let mut leads = vec![(Vec::new(), [home; 2])];
    for depth in 0..DEEPEST {
        let mut longer = Vec::new();
        for (lead, [with, without]) in &leads {
            let mut columns_to: Vec<([u32; 2], Vec<usize>)> = Vec::new();
            let mut can_end = false;
            for column in 0..table.columns() {
                let targets = table.column(column);
                let pair = [
                    targets[*with as usize],
                    if depth == 0 { home } else { targets[*without as usize] },
                ];
                if pair[0] == pair[1] {
                    can_end = true;
                } else if let Some((_, columns)) =
                    columns_to.iter_mut().find(|(known, _)| *known == pair)
                {
                    columns.push(column);
                } else {
                    columns_to.push((pair, vec![column]));
                }
            }
            if lead.len() < depth || !can_end {
                longer.push((lead.clone(), [*with, *without]));
            } else {
                longer.extend(
                    columns_to
                        .into_iter()
                        .map(|(pair, columns)| ([&lead[..], &[columns]].concat(), pair)),
                );
            }
        }
        if longer.len() > MOST_LEADS {
            return (depth > 1).then(|| leads.into_iter().map(|(lead, _)| lead).collect());
        }
        leads = longer;
    }
    Some(leads.into_iter().map(|(lead, _)| lead).collect())
}

/// Every probe that all of `leads` pass.
fn probes_for(table: &Table, mut leads: Vec<Lead>) -> Vec<Probe> {
    // Neighbours share a bucket. A short lead lets anything through further on, so the short ones
    // go together, and otherwise those that begin alike.
    leads.sort_by_key(|lead| lead.len());
    let mut allowed_by_column = vec![Allowed::default(); table.columns()];
    for (byte, &class) in table.classes.iter().enumerate() {
        allowed_by_column[usize::from(class)]
            .join(Allowed { low: 1 << (byte & 0x0F), high: 1 << (byte >> 4) });
    }
    let allowed_at = |lead: &Lead, offset: usize| -> Allowed {
        let Some(columns) = lead.get(offset) else {
            return Allowed { low: u16::MAX, high: u16::MAX };
        };
        let mut allowed = Allowed::default();
        columns.iter().for_each(|&column| allowed.join(allowed_by_column[column]));
        allowed
    };
    let probe = |offsets: [usize; 2], nibble: Nibble| -> Probe {
        let mut probe = Probe { offsets, nibble, buckets: [0; 16] };
        for (index, lead) in leads.iter().enumerate() {
            let [first, second] = offsets.map(|offset| allowed_at(lead, offset));
            let values = match nibble {
                Nibble::High => first.high,
                Nibble::Pair => ones(first.low)
                    .flat_map(|a| ones(second.low).map(move |b| 1 << (a ^ b)))
                    .fold(0, |all, bit| all | bit),
                _ => first.low,
            };
            ones(values)
                .for_each(|value| probe.buckets[value] |= 1 << (index * BUCKETS / leads.len()));
            if probe.nibble == Nibble::LowOfAscii && first.high > 0xFF {
                probe.nibble = Nibble::Low;
            }
        }
        probe
    };
    let mut probes = Vec::new();
    for offset in 0..DEEPEST {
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
            ones(buckets.into())
                .for_each(|bucket| chances[bucket] = (chances[bucket] + share).min(1.0));
        }
        chances
    }
}
