//! Picking the offsets of a window that are worth a test, and a comparison for each.

use automata::ids::Id;
use automata::{Interner, sort};

use super::frequency::Frequencies;
use super::nibbles::Nibbles;
use crate::table::ByteSet;
use crate::value::{ToValue, Value, value};

const MAX_TESTS: usize = 10;
/// Neighbouring bytes of real text go together. So after the first test, a chance is raised to this
/// power, and where the same set has been tested already, it is at least the second figure.
const DEPENDENCE: f64 = 0.6;
const CHANCE_OF_RUN: f64 = 0.65;

#[derive(Clone, Copy)]
pub struct ByteTest {
    pub offset: usize,
    comparison: Comparison,
    bytes: ByteSet,
}

impl ByteTest {
    /// The runtime wants the tests in this order.
    pub(super) fn kind(&self) -> usize {
        match self.comparison {
            Comparison::Equal(_) => 0,
            Comparison::Masked(..) => 1,
            Comparison::Between(..) => 2,
            Comparison::Nibbles(_) => 3,
        }
    }

    pub(super) fn passes_its_bytes(&self) -> bool {
        self.bytes.is_subset(self.comparison.passed())
    }
}

/// Where each kind of test but the last ends.
pub(super) fn ends(tests: &[ByteTest]) -> [usize; 3] {
    [0, 1, 2].map(|kind| tests.partition_point(|test| test.kind() <= kind))
}

impl ToValue for ByteTest {
    fn to_value(&self) -> Value {
        let mut operands = [0; 32];
        match self.comparison {
            Comparison::Equal(byte) => operands[0] = byte,
            Comparison::Masked(a, b) | Comparison::Between(a, b) => {
                operands[..2].copy_from_slice(&[a, b])
            }
            Comparison::Nibbles(nibbles) => {
                operands.copy_from_slice(nibbles.tables().as_flattened())
            }
        }
        // Where there are too many ranges to test, more bytes must pass, and never fewer.
        value!(ByteTest { offset: self.offset, operands, bytes: !(!self.bytes).testable() })
    }
}

/// The runtime's types of these names say what each passes.
#[derive(Clone, Copy)]
enum Comparison {
    Equal(u8),
    Masked(u8, u8),
    Between(u8, u8),
    Nibbles(Nibbles),
}

impl Comparison {
    /// In cycles for each byte of text, with vectors of 32 bytes.
    fn cost(self) -> f64 {
        match self {
            Self::Equal(_) => 0.016,
            Self::Masked(..) => 0.022,
            Self::Between(..) => 0.03,
            Self::Nibbles(..) => 0.055,
        }
    }

    fn passed(self) -> ByteSet {
        match self {
            Self::Equal(only) => ByteSet::range(only, only),
            Self::Between(first, last) => ByteSet::range(first, last),
            Self::Masked(mask, bits) => {
                let (mut passed, mut free) = (ByteSet::range(bits, bits), !mask);
                // This goes through the subsets of the bits that are not compared.
                while free != 0 {
                    passed.insert(bits | free);
                    free = (free - 1) & !mask;
                }
                passed
            }
            Self::Nibbles(nibbles) => nibbles.passed(),
        }
    }

    /// Comparisons that pass at least `bytes`.
    fn all_for(bytes: ByteSet) -> Vec<Self> {
        let ranges = bytes.plain_ranges();
        let (Some(&[first, _]), Some(&[_, last])) = (ranges.first(), ranges.last()) else {
            return vec![Self::Nibbles(Nibbles::ruling_out(ByteSet::ALL))];
        };
        if first == last {
            return vec![Self::Equal(first)];
        }
        // Within a range, every bit varies up to the highest in which its ends differ.
        let varying =
            |&[from, to]: &[u8; 2]| (0xFF_u32 >> (from ^ to).leading_zeros()) as u8 | from ^ first;
        let mask = !ranges.iter().fold(0, |all, range| all | varying(range));
        let nibbles = Self::Nibbles(Nibbles::ruling_out(!bytes));
        vec![Self::Masked(mask, first & mask), Self::Between(first, last), nibbles]
    }
}

/// Picks tests, and remembers the comparisons for each set that it has seen.
pub struct Picker<'a> {
    frequencies: &'a Frequencies,
    sets: Interner,
    /// Those of each set, each with the chance that a byte passes it.
    comparisons: Vec<Vec<(Comparison, f64)>>,
}

impl<'a> Picker<'a> {
    pub fn new(frequencies: &'a Frequencies) -> Self {
        Self { frequencies, sets: Interner::new(), comparisons: Vec::new() }
    }

    /// Adds greedily the test that saves most, where a hit costs `hit_cost` cycles. Gives the tests
    /// in the order of their kinds, and the cycles that they and their hits take for each byte of text.
    pub fn pick(&mut self, window: &[ByteSet], hit_cost: f64) -> (Vec<ByteTest>, f64) {
        let mut options = Vec::new();
        for (offset, &bytes) in window.iter().enumerate() {
            let number = self.sets.intern(&bytes.key()).index();
            if number == self.comparisons.len() {
                let with_chance = |it: Comparison| (it, self.frequencies.of(it.passed()));
                let comparisons = Comparison::all_for(bytes).into_iter();
                self.comparisons.push(comparisons.map(with_chance).collect());
            }
            let test = |&(comparison, chance)| (ByteTest { offset, comparison, bytes }, chance);
            options.extend(self.comparisons[number].iter().map(test));
        }

        let (mut tests, mut rate, mut cost): (Vec<ByteTest>, f64, f64) = (Vec::new(), 1.0, 0.0);
        while tests.len() < MAX_TESTS {
            let chance_now = |(test, chance): &(ByteTest, f64)| {
                let is_near = |it: &ByteTest| it.offset.abs_diff(test.offset) == 1;
                if tests.is_empty() {
                    *chance
                } else if test.bytes.len() > 4 && tests.iter().any(|it| it.bytes == test.bytes) {
                    chance.max(CHANCE_OF_RUN)
                } else {
                    chance.powf(if tests.iter().any(is_near) {
                        0.85 * DEPENDENCE
                    } else {
                        DEPENDENCE
                    })
                }
            };
            let total = |option: &(ByteTest, f64)| {
                option.0.comparison.cost() + rate * chance_now(option) * hit_cost
            };
            let totals = options.iter().map(total).enumerate();
            let Some((best, total)) = totals.min_by(|a, b| a.1.total_cmp(&b.1)) else { break };
            if total >= rate * hit_cost {
                break;
            }
            rate *= chance_now(&options[best]);
            let (test, _) = options.remove(best);
            options.retain(|(other, _)| other.offset != test.offset);
            cost += test.comparison.cost();
            tests.push(test);
        }
        sort::by_key(&mut tests, |test| (test.kind(), test.offset));
        (tests, cost + rate * hit_cost)
    }
}

#[cfg(all(test, debug_assertions))]
mod tests {
    use super::*;
    use crate::filter::Filter;

    #[test]
    #[should_panic(expected = "passes_its_bytes")]
    fn a_comparison_that_misses_a_byte_is_caught() {
        let bytes = ByteSet::from_iter(*b"ab");
        let wrong = ByteTest { offset: 0, comparison: Comparison::Equal(b'a'), bytes };
        Filter::IfAscii(Box::new([Filter::NoHits, Filter::Bytes(vec![wrong])])).debug_check();
    }
}
