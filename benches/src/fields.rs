//! The suite that times a record's `parse` against the capture groups of other engines.

use std::io;

use harness::contender::OURS;
use harness::race::Race;
use harness::table::{Table, figure};
use peers::REGEX;
use peers::fields::{Entry, Line, NAMES, entries};
use workloads::fields::{Case, HELD_BACK, LARGE, SCRIPTS, TUNING};

use crate::suite::{Options, Part, Suite};

pub const SUITE: Suite = Suite {
    name: "fields",
    parts: &[
        Part::new("held-back", "Records held back", "ns per line", |it| records(it, HELD_BACK)),
        Part::new("tuning", "Records used in tuning", "ns per line", |it| records(it, TUNING)),
        Part::new("large", "Large patterns", "ns per line", |it| records(it, LARGE)),
        Part::new("scripts", "Russian, Greek and Japanese", "ns per line", |it| {
            records(it, SCRIPTS)
        }),
    ],
};

fn entry(name: &str) -> Option<Entry> {
    include!(concat!(env!("OUT_DIR"), "/fields.rs"))
}

/// `regex` must find our fields in every line. Another peer is left out where it cannot.
fn records(options: &Options, cases: &[Case]) -> io::Result<Table> {
    let peers = options.peers(NAMES);
    let mut table = Table::new("Pattern");
    for case in cases.iter().filter(|case| options.rows.admits(case.name)) {
        let Some(mut ours) = entry(case.name) else { continue };
        let text = case.lines.read();
        let lines = Line::all(&text);
        let answers = |entry: &mut Entry| lines.chunks(1).map(entry).collect::<Vec<_>>();
        let expected = answers(&mut ours);
        let mut race = Race::default();
        race.enter(OURS, &lines, ours);
        for &peer in peers {
            let mut entries = entries(peer, case).into_iter();
            match entries.find_map(|mut entry| (answers(&mut entry) == expected).then_some(entry)) {
                Some(entry) => race.enter(peer, &lines, entry),
                None => assert!(peer != REGEX, "{}: regex finds other fields", case.name),
            }
        }
        let results = race.run(lines.iter().map(|line| line.text().len()));
        let matched = 100 * expected.iter().filter(|&&digest| digest != 0).count() / lines.len();
        table
            .row(case.name)
            .text("Bytes", figure(results.bytes_per_call()))
            .text("Match", format!("{matched}%"))
            .nanoseconds(&results, &[&[OURS], peers].concat())
            .ratio("vs regex", results.ratio(OURS, &[REGEX]))
            .ratio("vs fastest", results.ratio(OURS, peers));
    }
    Ok(table)
}
