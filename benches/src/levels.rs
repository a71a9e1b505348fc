//! The section that times each instruction level of this CPU.

use std::cell::Cell;

use const_nfa::__private::Level;
use harness::contender::Contender;
use harness::table::Table;
use peers::{GROUPS, NAMES};

use crate::automata::Entries;
use crate::measure::{field, speeds, usual_race};
use crate::run::Run;

pub fn levels(run: &mut Run) {
    let names: Vec<String> = Level::supported().map(|level| format!("{level:?}")).collect();
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let versus: Vec<String> = names.iter().map(|name| format!("{name} vs fastest peer")).collect();
    let mut header = [&["Workload"], &names[..]].concat();
    header.extend(versus.iter().map(String::as_str));
    for (heading, workloads) in GROUPS {
        let mut table = Table::new(&format!("{heading} at each instruction level (GB/s)"), &header);
        for workload in run.among(workloads) {
            let ours =
                Level::supported().map(|level| at_level(level, (Entries::of(workload).accepts)()));
            let results = usual_race(workload, &field(workload, ours.collect()));
            let ratios: Vec<f64> = names.iter().map(|name| results.ratio(name, NAMES)).collect();
            table.row(workload.name(), speeds(&results, &names), &ratios);
        }
        table.with_means().print();
    }
    switch_to(Level::supported().last().expect("the portable level is always supported"));
}

/// Imposing a level asks the CPU what it has, which takes microseconds on a virtual machine.
fn switch_to(level: Level) {
    thread_local!(static IMPOSED: Cell<Option<Level>> = const { Cell::new(None) });
    if IMPOSED.replace(Some(level)) != Some(level) {
        level.impose();
    }
}

/// Holds the runtime to `level` for each batch, so that the levels can take turns.
fn at_level(level: Level, contender: Contender) -> Contender {
    Contender {
        name: format!("{level:?}"),
        run: Box::new(move |inputs| {
            switch_to(level);
            (contender.run)(inputs)
        }),
    }
}
