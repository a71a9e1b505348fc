//! Finding the byte sequences that a search must stop for, and a cheap test for them.
//!
//! In the home state, a byte can be passed over if running with it and running without it soon
//! come to one state. The sequences for which they do not are the *leads*.

use std::collections::BTreeMap;

use super::Table;

const DEEPEST: usize = 6;
const MOST_LEADS: usize = 32;
const BUCKETS: usize = 8;
const MOST_PROBES: usize = 8;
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
    pub offset: usize,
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
}

/// The columns that may stand at each offset. Anything may follow.
type Lead = Vec<Vec<usize>>;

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
        let home: u32 = (1..=table.state_count().min(32) as u32).find(is_search)?;
        if exit_rate(home) < TOLERABLE_RATE {
            return None;
        }
        let mut candidates: Vec<Probe> = probes_for(table, &leads(table, home)?);
        let mut sieve: Self = Self { home, probes: Vec::new() };
        let mut rate: f64 = 1.0;
        while rate > NEGLIGIBLE_RATE && sieve.probes.len() < MOST_PROBES {
            let rates = candidates
                .iter()
                .map(|candidate| stop_rate(sieve.probes.iter().chain([candidate])));
            let Some((best, lower)) = rates
                .enumerate()
                .min_by(|a, b| a.1.total_cmp(&b.1))
                .filter(|&(_, lower)| lower < 0.9 * rate)
            else {
                break;
            };
            sieve.probes.push(candidates.remove(best));
            rate = lower;
        }
        sieve.probes.sort_by_key(|probe| probe.nibble);
        (rate < TOLERABLE_RATE && 4.0 * rate < exit_rate(home)).then_some(sieve)
    }
}

/// The leads, as long as they can be without becoming too many.
fn leads(table: &Table, home: u32) -> Option<Vec<Lead>> {
    // Each lead, with the state after it and the state after all but its first byte.
    let mut leads: Vec<(Lead, [u32; 2])> = vec![(Vec::new(), [home; 2])];
    for depth in 0..DEEPEST {
        let mut longer: Vec<(Lead, [u32; 2])> = Vec::new();
        for (lead, [with, without]) in &leads {
            let mut columns_to: BTreeMap<[u32; 2], Vec<usize>> = BTreeMap::new();
            let mut can_end: bool = false;
            for column in 0..table.columns() {
                let targets: &[u32] = table.column(column);
                let pair: [u32; 2] = [
                    targets[*with as usize],
                    if depth == 0 { home } else { targets[*without as usize] },
                ];
                if pair[0] == pair[1] {
                    can_end = true
                } else {
                    columns_to.entry(pair).or_default().push(column)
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

/// Every probe that all of `leads` pass. Neighbours share a bucket, since they begin alike.
fn probes_for(table: &Table, leads: &[Lead]) -> Vec<Probe> {
    let probe = |(offset, is_high): (usize, bool)| -> Probe {
        let mut probe: Probe = Probe {
            offset,
            nibble: if is_high { Nibble::High } else { Nibble::LowOfAscii },
            buckets: [0; 16],
        };
        for (index, lead) in leads.iter().enumerate() {
            for byte in (0..256).filter(|&byte| {
                lead.get(offset).is_none_or(|columns| columns.contains(&table.classes[byte].into()))
            }) {
                probe.buckets[probe.index(byte)] |= 1 << (index * BUCKETS / leads.len());
                if byte >= 0x80 {
                    probe.nibble = probe.nibble.max(Nibble::Low);
                }
            }
        }
        probe
    };
    (0..DEEPEST).flat_map(|offset| [(offset, false), (offset, true)]).map(probe).collect()
}

impl Probe {
    fn index(&self, byte: usize) -> usize {
        if self.nibble == Nibble::High { byte >> 4 } else { byte & 0x0F }
    }
}

/// How often text passes all of `probes` for some bucket.
fn stop_rate<'a>(probes: impl Iterator<Item = &'a Probe>) -> f64 {
    let mut by_offset: BTreeMap<usize, Vec<&Probe>> = BTreeMap::new();
    probes.for_each(|probe| by_offset.entry(probe.offset).or_default().push(probe));
    let mut chances: [f64; BUCKETS] = [1.0; BUCKETS];
    for probes in by_offset.values() {
        let mut passing: [f64; BUCKETS] = [0.0; BUCKETS];
        for byte in 0..256 {
            let mut buckets: u8 = probes
                .iter()
                .fold(u8::MAX, |buckets, probe| buckets & probe.buckets[probe.index(byte)]);
            while buckets != 0 {
                passing[buckets.trailing_zeros() as usize] += frequency(byte);
                buckets &= buckets - 1;
            }
        }
        chances.iter_mut().zip(passing).for_each(|(chance, passing)| *chance *= passing);
    }
    chances.iter().sum()
}
