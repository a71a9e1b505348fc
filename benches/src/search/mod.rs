//! The suite that times `find_iter` and `is_match` against other engines, on real text.

mod hostile;

use std::io;

use harness::contender::OURS;
use harness::race::Race;
use harness::table::Table;
use peers::REGEX;
use peers::search::{Entry, Found, NAMES, entries};
use workloads::search::{Call, Case, held_back, scripts, tuning};

use crate::suite::{Options, Part, Suite};

pub const SUITE: Suite = Suite {
    name: "search",
    parts: &[
        Part::new("held-back", "Searches held back", "GB/s", |it| searches(it, &held_back())),
        Part::new("tuning", "Searches used in tuning", "GB/s", |it| searches(it, &tuning())),
        Part::new("scripts", "Russian, Greek and Japanese", "GB/s", |it| searches(it, &scripts())),
        Part::new("hostile", "Hostile input", "ms", hostile::hostile),
    ],
};

fn entry(name: &str) -> Option<Entry> {
    include!(concat!(env!("OUT_DIR"), "/search.rs"))
}

/// `regex` must find what we find. Another peer is left out where it cannot, as its rules differ.
fn searches(options: &Options, cases: &[Case]) -> io::Result<Table> {
    let peers = options.peers(NAMES);
    let mut table = Table::new("Search");
    for case in cases.iter().filter(|case| options.rows.admits(&case.name)) {
        let Some(ours) = entry(&case.name) else { continue };
        let text = case.text.read();
        let inputs: Vec<&str> = match case.call {
            Call::FindIter => vec![&text],
            Call::IsMatch => text.lines().filter(|line| (20..=200).contains(&line.len())).collect(),
        };
        let found: Found = ours(&inputs);
        let mut race = Race::default();
        race.enter(OURS, &inputs, ours);
        for &peer in peers {
            match entries(peer, case).into_iter().find(|entry| entry(&inputs).agrees_with(found)) {
                Some(entry) => race.enter(peer, &inputs, entry),
                None => assert!(peer != REGEX, "{}: regex finds other matches", case.name),
            }
        }
        let results = race.run(inputs.iter().map(|input| input.len()));
        table
            .row(&case.name)
            .text("Text", format!("{:?}", case.text))
            .text("Matches", found.count)
            .speeds(&results, &[&[OURS], peers].concat())
            .ratio("vs regex", results.ratio(OURS, &[REGEX]))
            .ratio("vs fastest", results.ratio(OURS, peers));
    }
    Ok(table)
}
