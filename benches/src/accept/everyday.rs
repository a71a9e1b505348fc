//! `accepts` on the short strings that programs validate every day.

use std::io;

use harness::contender::{Contender, OURS, agreed_answer};
use harness::race::{Batch, Results, race};
use harness::table::{Table, figure};
use peers::accept::{CRATES, ENGINES, crates, engines};
use workloads::accept::everyday::{Alphabet, Format, inputs, random_patterns};
use workloads::accept::scripts;

use crate::suite::Options;

const TABLE: &str = "plain table";
/// More strings than a branch predictor can learn.
const STRINGS: usize = 20_000;

fn format_entry(name: &str) -> Option<Contender> {
    include!(concat!(env!("OUT_DIR"), "/formats.rs"))
}

/// With the planner's kernel, and with the plain table. A pattern is its own name.
fn random_entries(name: &str) -> Option<[Contender; 2]> {
    include!(concat!(env!("OUT_DIR"), "/random.rs"))
}

pub fn formats(options: &Options, formats: &[Format]) -> io::Result<Table> {
    let mut table = Table::new("Format");
    for format in formats.iter().filter(|format| options.rows.admits(format.name)) {
        let Some(ours) = format_entry(format.name) else { continue };
        let mut contenders = crates(&format.language());
        contenders.push(ours);
        let results = checked_race(format.name, &contenders, format.typical, format.alphabet);
        table
            .row(format.name)
            .text("Bytes", figure(results.bytes_per_call()))
            .nanoseconds(&results, &[&[OURS], CRATES].concat())
            .ratio("vs fastest", results.ratio(OURS, CRATES));
    }
    Ok(table)
}

/// logos is left out: it is slower than `regex-automata` on these classes, and slow to build them.
///
/// # Panics
/// If the contenders differ on some input.
pub fn scripts(options: &Options) -> io::Result<Table> {
    let mut table = Table::new("Format");
    for case in scripts::cases().iter().filter(|case| options.rows.admits(&case.name)) {
        let Some(ours) = format_entry(&case.name) else { continue };
        let mut contenders = engines(&case.language());
        contenders.push(ours);
        let batch = Batch::from_iter(case.inputs());
        let inputs = batch.inputs();
        let share = share_accepted(&case.name, &contenders, &inputs);
        let results = race(&contenders, &inputs);
        table
            .row(&case.name)
            .text("Bytes", figure(results.bytes_per_call()))
            .text("Match", format!("{:.0}%", 100.0 * share))
            .nanoseconds(&results, &[&[OURS], ENGINES].concat())
            .ratio("vs fastest", results.ratio(OURS, ENGINES));
    }
    Ok(table)
}

/// Looks for shapes on which the planner chooses badly.
pub fn random(options: &Options) -> io::Result<Table> {
    let mut table = Table::new("Pattern");
    for pattern in random_patterns().iter().filter(|pattern| options.rows.admits(pattern)) {
        let Some(contenders) = random_entries(pattern) else { continue };
        let results = checked_race(pattern, &contenders, pattern, Alphabet::Char);
        table
            .row(&format!("`{pattern}`"))
            .text("Bytes", figure(results.bytes_per_call()))
            .nanoseconds(&results, &[OURS, TABLE])
            .ratio("vs table", results.ratio(OURS, &[TABLE]));
    }
    Ok(table)
}

/// Races on random strings of `pattern`.
///
/// # Panics
/// If the contenders differ on some input, or do not accept most inputs and reject some.
fn checked_race(
    name: &str,
    contenders: &[Contender],
    pattern: &str,
    alphabet: Alphabet,
) -> Results {
    let batch = Batch::from_iter(inputs(pattern, alphabet, STRINGS));
    let inputs = batch.inputs();
    let share = share_accepted(name, contenders, &inputs);
    assert!((0.85..0.99).contains(&share), "{name}: {share} of the inputs are accepted");
    race(contenders, &inputs)
}

/// # Panics
/// If the contenders differ on some input.
fn share_accepted(name: &str, contenders: &[Contender], inputs: &[&[u8]]) -> f64 {
    let accepted: u64 = inputs.iter().map(|input| agreed_answer(name, contenders, &[input])).sum();
    accepted as f64 / inputs.len() as f64
}
