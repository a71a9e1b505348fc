//! Finding the byte sequences that a search must stop for, and a cheap test for them.
//!
//! A search spends most of its time in one *home* state. There a byte can be passed over if running
//! with it and running without it soon come to one state. The sequences for which they do not are
//! the *prefixes*, and the kernel stops only where Teddy's probes find that one may begin. For
//! `any* ("cat" | "dog") any*` they are the two words.

use automata::ids::TableState;
use automata::lists::entry;

use crate::filter::{Frequencies, Path, Probes};
use crate::table::layout::PREFILTER_DEPTH;
use crate::table::{ByteSet, Table};

const MAX_PREFIXES: usize = 100;
/// In stops for each byte of text. A self-loop that stops less often needs no prefilter, and a prefilter
/// that stops more often does not pay.
const TOLERABLE_RATE: f64 = 1.0 / 250.0;
/// Below this many stops for each byte of text, another probe costs more than it saves.
const NEGLIGIBLE_RATE: f64 = 1.0 / 4000.0;
/// A prefilter must stop this many times less often than the home state's self-loop would.
const MIN_GAIN: f64 = 4.0;
/// States are numbered from the start, and a search begins there or soon after.
const HOME_CANDIDATES: usize = 32;

pub struct Prefilter {
    pub home: TableState,
    /// A state that no byte leaves. It is the dead one if there is no other.
    pub sink: TableState,
    pub test: Probes,
}

impl Prefilter {
    pub(super) fn new(table: &Table) -> Option<Self> {
        let exits = |state, among: ByteSet| among.filter(&|byte| table.next(state, byte) != state);
        let loops_on_most_ascii = |&state: &TableState| exits(state, ByteSet::ASCII).len() < 0x40;
        let home = table.states().take(HOME_CANDIDATES).find(loops_on_most_ascii)?;
        let frequencies = Frequencies::by_kind_of_byte();
        let exit_rate = frequencies.of(exits(home, ByteSet::ALL));
        if exit_rate < TOLERABLE_RATE {
            return None;
        }
        let prefixes = prefixes(table, home)?;
        let (mut probes, rate) =
            Probes::pick(&prefixes, PREFILTER_DEPTH, true, &frequencies, NEGLIGIBLE_RATE);
        // A position that fails is forgotten only after so many bytes, even if no probe reads them.
        probes.reach = PREFILTER_DEPTH - 1;
        let is_sink =
            |&state: &TableState| table.all_columns().all(|it| table.target(state, it) == state);
        let sink = table.states().find(is_sink).unwrap_or(TableState::DEAD);
        let pays = rate < TOLERABLE_RATE && MIN_GAIN * rate < exit_rate;
        pays.then_some(Self { home, sink, test: probes })
    }
}

/// The prefixes, as long as they can be without becoming too many.
fn prefixes(table: &Table, home: TableState) -> Option<Vec<Path>> {
    // Each prefix, with the state after it and the state after all but its first byte.
    let mut prefixes = vec![(Path::new(), [home; 2])];
    let bytes_of = table.bytes_of_columns();
    for depth in 0..PREFILTER_DEPTH {
        let mut longer = Vec::new();
        for &(ref prefix, [with, without]) in &prefixes {
            // The bytes after which the two runs still differ, by the states that they are in.
            let mut branches: Vec<([TableState; 2], ByteSet)> = Vec::new();
            let mut can_converge = false;
            for column in table.all_columns() {
                let without = if depth == 0 { home } else { table.target(without, column) };
                let pair = [table.target(with, column), without];
                if pair[0] == pair[1] {
                    can_converge = true;
                } else {
                    entry(&mut branches, pair).insert_all(bytes_of[column]);
                }
            }
            if prefix.len() < depth || !can_converge {
                longer.push((prefix.clone(), [with, without]));
            } else {
                for (pair, bytes) in branches {
                    longer.push(([&prefix[..], &[bytes]].concat(), pair));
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
