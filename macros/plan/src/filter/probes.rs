//! The nibble tests that every path passes, and picking the few that rule out most text.
//!
//! Teddy is given its words and probes their first bytes. Here the words are read off an automaton,
//! and probes are picked by how much text they should rule out.

use automata::sort;

use super::Path;
use super::frequency::Frequencies;
use super::nibbles::{self, BUCKETS, ones};
use crate::table::ByteSet;
use crate::value::{ToValue, Value, data};

const MAX_PROBES: usize = 16;
/// Another probe must leave less than this share of the hits.
const USEFUL_PROBE: f64 = 0.8;

#[derive(Clone)]
pub struct Probes {
    /// In the order of [`Nibble`].
    list: Vec<Probe>,
    /// The bytes that must follow a position for it to be tested.
    pub(crate) reach: usize,
}

data! {
    #[derive(Clone)]
    pub struct Probe {
        offset: usize,
        other: usize,
        buckets: [u8; 16],
    }
    planner_only {
        nibble: Nibble,
    }
}

/// What a probe looks at, in the order that the runtime wants them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Nibble {
    /// The low one, where no path has any other byte.
    LowOfAscii,
    Low,
    High,
    /// The exclusive or of two low ones.
    Pair,
}

/// For each bucket, how often text passes.
type Chances = [f64; BUCKETS];

impl Probes {
    /// Picks greedily, among the probes of the first `depth` offsets, the one that leaves the fewest
    /// hits, taking probes as independent. It also gives the rate of the hits that are left. Below
    /// the rate `negligible`, another probe would cost more than it saves.
    pub(crate) fn pick(
        paths: &[Path],
        depth: usize,
        allows_pairs: bool,
        frequencies: &Frequencies,
        negligible: f64,
    ) -> (Self, f64) {
        let mut of_nibbles = [[0.0; 16]; 2];
        for (byte, frequency) in frequencies.of_byte.iter().enumerate() {
            of_nibbles[0][byte & 0x0F] += frequency;
            of_nibbles[1][byte >> 4] += frequency;
        }
        let all = probes_for(paths, depth, allows_pairs).into_iter();
        let mut candidates: Vec<_> = all.map(|probe| (probe.chances(&of_nibbles), probe)).collect();

        let mut list = Vec::new();
        let mut chances = [1.0; BUCKETS];
        let mut rate = BUCKETS as f64;
        while rate > negligible && list.len() < MAX_PROBES {
            let with = |own: &Chances| std::array::from_fn(|bucket| chances[bucket] * own[bucket]);
            let rates = candidates.iter().map(|(own, _)| with(own).iter().sum::<f64>());
            match rates.enumerate().min_by(|a, b| a.1.total_cmp(&b.1)) {
                Some((best, lower)) if lower < USEFUL_PROBE * rate => {
                    let (own, probe) = candidates.remove(best);
                    (chances, rate) = (with(&own), lower);
                    list.push(probe);
                }
                _ => break,
            }
        }
        sort::by_key(&mut list, |probe| probe.nibble);
        let reach = list.iter().map(|probe| probe.offset).max().unwrap_or(0);
        (Self { list, reach }, rate)
    }

    pub(crate) fn len(&self) -> usize {
        self.list.len()
    }

    /// Where each kind of probe but the last ends.
    pub(super) fn ends(&self) -> [usize; 3] {
        let end = |last: Nibble| self.list.partition_point(|probe| probe.nibble <= last);
        [end(Nibble::LowOfAscii), end(Nibble::Low), end(Nibble::High)]
    }

    pub(super) fn steps(&self) -> Value {
        self.list.to_value()
    }

    /// The type that they have in a kernel.
    pub(crate) fn of_type(&self) -> Value {
        let [a, b, c] = self.ends();
        Value::Path(
            "Probes",
            [self.reach, self.len(), a, b, c].iter().map(usize::to_value).collect(),
        )
    }

    /// Checks what the runtime expects of them, which would otherwise pass over a match.
    pub(crate) fn debug_check(&self) {
        debug_assert!(self.are_in_order_and_reach());
    }

    fn are_in_order_and_reach(&self) -> bool {
        self.list.is_sorted_by_key(|probe| probe.nibble)
            && self.list.iter().all(|probe| probe.offset.max(probe.other) <= self.reach)
    }
}

/// The value that they have in a kernel.
impl ToValue for Probes {
    fn to_value(&self) -> Value {
        Value::Call("Probes", vec![Value::Array(self.list.iter().map(Probe::to_value).collect())])
    }
}

/// Every probe of the first `depth` offsets that all of `paths` pass.
fn probes_for(paths: &[Path], depth: usize, allows_pairs: bool) -> Vec<Probe> {
    // Neighbours share a bucket. A short path lets anything through further on, so the short ones
    // go together, and otherwise those that begin alike.
    let mut paths: Vec<Vec<Allowed>> =
        paths.iter().map(|path| path.iter().copied().map(Allowed::of).collect()).collect();
    sort::by_key(&mut paths, Vec::len);
    let allowed_at = |path: &[Allowed], offset: usize| {
        path.get(offset).copied().unwrap_or(Allowed { low: u16::MAX, high: u16::MAX })
    };
    let probe = |offset: usize, other: usize, mut nibble: Nibble| {
        let mut buckets = [0; BUCKETS];
        for (index, path) in paths.iter().enumerate() {
            let (first, second) = (allowed_at(path, offset), allowed_at(path, other));
            buckets[index * BUCKETS / paths.len()] |= match nibble {
                Nibble::High => first.high,
                Nibble::Pair => ones(first.low)
                    .flat_map(|a| ones(second.low).map(move |b| 1 << (a ^ b)))
                    .fold(0, |all, bit| all | bit),
                _ => first.low,
            };
            if nibble == Nibble::LowOfAscii && first.high > 0xFF {
                nibble = Nibble::Low;
            }
        }
        Probe { offset, other, buckets: nibbles::table(&buckets), nibble }
    };
    let mut probes = Vec::new();
    for offset in 0..depth {
        probes.push(probe(offset, offset, Nibble::LowOfAscii));
        probes.push(probe(offset, offset, Nibble::High));
        if allows_pairs {
            probes.extend((0..offset).map(|other| probe(offset, other, Nibble::Pair)));
        }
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
    fn of(bytes: ByteSet) -> Self {
        let (mut allowed, rows, mut high) = (Self::default(), nibbles::rows(bytes), 0);
        while high < 16 {
            allowed.low |= rows[high];
            allowed.high |= ((rows[high] != 0) as u16) << high;
            high += 1;
        }
        allowed
    }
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

#[cfg(all(test, debug_assertions))]
mod tests {
    use super::*;
    use crate::filter::Filter;

    #[test]
    #[should_panic(expected = "are_in_order_and_reach")]
    fn a_probe_past_the_reach_is_caught() {
        let path = b"qz".map(|byte| ByteSet::from_iter([byte])).to_vec();
        let (probes, _) = Probes::pick(&[path], 2, false, &Frequencies::new(ByteSet::EMPTY), 0.0);
        Filter::Probes(Probes { reach: 0, ..probes }).debug_check();
    }
}
