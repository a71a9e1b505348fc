//! Times `accepts` on everyday formats, and prints a Markdown table.
//!
//! Each half of the formats is a binary of its own. Words on the command line pick the rows whose
//! names hold them.

use std::env;

use everyday_peers::NAMES;
use formats::Format;
use harness::contender::{Contender, agreed_answer};
use harness::race::{Batch, Results, race};
use harness::table::{Table, figure, figure_or_dash};

pub const OURS: &str = "const-nfa";
/// More strings than a branch predictor can learn.
pub const STRINGS: usize = 20_000;

/// Races each of `ours` against the peers, on the format at the same place in `formats`.
pub fn report(title: &str, formats: &[Format], ours: impl IntoIterator<Item = Contender>) {
    let columns = [&[OURS], NAMES].concat();
    let header = [&["Format", "Bytes"], &columns[..], &["vs fastest"]].concat();
    let mut table = Table::new(&format!("{title} (ns per call)"), &header);
    for (format, ours) in formats.iter().zip(ours).filter(|(format, _)| is_wanted(format.name)) {
        let mut contenders = everyday_peers::contenders(format);
        contenders.push(ours);
        let inputs = formats::inputs(format.typical, format.alphabet, STRINGS);
        let (results, mean_len) = checked_race(format.name, &contenders, inputs);
        let times = columns.iter().map(|name| figure_or_dash(results.nanoseconds_per_call(name)));
        let cells = [figure(mean_len)].into_iter().chain(times);
        table.row(format.name, cells, &[results.ratio(OURS, NAMES)]);
    }
    table.with_means().print();
}

pub fn is_wanted(name: &str) -> bool {
    let mut filters = env::args().skip(1).peekable();
    filters.peek().is_none()
        || filters.any(|word| name.to_lowercase().contains(&word.to_lowercase()))
}

/// Gives the times and the mean length of an input.
///
/// # Panics
/// If the contenders differ on some input, or do not accept most inputs and reject some.
pub fn checked_race(name: &str, contenders: &[Contender], inputs: Vec<Vec<u8>>) -> (Results, f64) {
    let batch = Batch::from_iter(inputs);
    let inputs = batch.inputs();
    let accepted: u64 = inputs.iter().map(|input| agreed_answer(name, contenders, &[input])).sum();
    let share = accepted as f64 / inputs.len() as f64;
    assert!((0.85..0.99).contains(&share), "{name}: {share} of the inputs are accepted");
    let bytes: usize = inputs.iter().map(|input| input.len()).sum();
    (race(name, contenders, &[], &inputs), bytes as f64 / inputs.len() as f64)
}
