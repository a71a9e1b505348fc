//! How a workload is measured: the contenders are checked against each other, then raced.

use harness::contender::{Contender, cross_check};
use harness::race::{Batch, Results, race};
use harness::table::figure_or_dash;
use peers::Workload;

pub const KIB: usize = 1 << 10;
pub const MIB: usize = 1 << 20;
/// More strings than a branch predictor can learn.
const SHORT_STRINGS: usize = 40_000;

/// Our entries and the peers, once they have agreed on whole and damaged strings of many sizes.
pub fn field(workload: Workload, mut contenders: Vec<Contender>) -> Vec<Contender> {
    contenders.extend(peers::contenders(workload));
    let samples: Vec<Vec<u8>> = [(100, 16), (100, 300), (10, 5_000), (2, 70_000)]
        .into_iter()
        .flat_map(|(count, size)| workload.inputs(count, workload.least_size().max(size)))
        .collect();
    cross_check(workload.name(), &contenders, &samples);
    contenders
}

/// Races on 1 MiB, or on many short strings.
pub fn usual_race(workload: Workload, contenders: &[Contender]) -> Results {
    let count = if workload.is_short() { SHORT_STRINGS } else { 1 };
    race_on(workload.name(), contenders, workload.inputs(count, MIB).collect())
}

pub fn race_on(name: &str, contenders: &[Contender], batch: Batch) -> Results {
    let inputs = batch.inputs();
    let results = race(name, contenders, &[Contender::reading()], &inputs);
    assert!(results.answer >= inputs.len() as u64, "{name}: an input was rejected");
    results
}

pub fn speeds(results: &Results, names: &[&str]) -> Vec<String> {
    names.iter().map(|name| figure_or_dash(results.speed(name))).collect()
}

pub fn size_label(size: usize) -> String {
    match size {
        ..KIB => format!("{size} B"),
        KIB..MIB => format!("{} KiB", size / KIB),
        _ => format!("{} MiB", size / MIB),
    }
}
