//! The timed sections, a function each.

use harness::chart::Group;
use harness::contender::{Contender, READ, READ_IN_PARALLEL, cross_check};
use harness::race::{Batch, race};
use harness::table::{Table, figure, figure_or_dash};
use peers::{CRATES, GROUPS, LOGOS, NAMES, REGEX, Workload};

use crate::automata::{self, CHECK, Entries, FEED, OURS, PARALLEL};
use crate::levels::levels;
use crate::measure::{KIB, MIB, field, race_on, size_label, speeds, usual_race};
use crate::run::Run;
use crate::utf8::utf8;

type Section = fn(&mut Run);

pub const SECTIONS: [(&str, Section); 8] = [
    ("accepts", accepts),
    ("tokens", tokens),
    ("reject", reject),
    ("feed", feed),
    ("levels", levels),
    ("parallel", parallel),
    ("sweep", sweep),
    ("utf8", utf8),
];

fn accepts(run: &mut Run) {
    let columns = [&[OURS], NAMES, &[READ]].concat();
    let header =
        [&["Workload", "states"], &columns[..], &["vs fastest", "vs regex, logos"]].concat();
    for (heading, workloads) in GROUPS {
        let mut table = Table::new(&format!("{heading} (GB/s)"), &header);
        let mut bars = Vec::new();
        for workload in run.among(workloads) {
            let entries = Entries::of(workload);
            let results = usual_race(workload, &field(workload, vec![(entries.accepts)()]));
            let ratios = [results.ratio(OURS, NAMES), results.ratio(OURS, &[REGEX, LOGOS])];
            let cells = [vec![entries.states.to_string()], speeds(&results, &columns)].concat();
            table.row(workload.name(), cells, &ratios);
            bars.push((workload.name(), ratios[0]));
        }
        table.with_means().print();
        run.chart.push(Group { heading, bars });
    }
}

fn tokens(run: &mut Run) {
    let mut table =
        Table::new("`tokens` on 1 MiB (GB/s)", &["Workload", OURS, LOGOS, READ, "vs logos"]);
    let mut bars = Vec::new();
    for (lexing, ours) in automata::lexers().into_iter().filter(|lexer| run.wants(lexer.0.name)) {
        let contenders = [ours, (lexing.logos)()];
        cross_check(lexing.name, &contenders, &lexing.inputs(300, 500).collect::<Vec<_>>());
        let results = race_on(lexing.name, &contenders, lexing.inputs(1, MIB).collect());
        let ratio = results.ratio(OURS, &[LOGOS]);
        table.row(lexing.name, speeds(&results, &[OURS, LOGOS, READ]), &[ratio]);
        bars.push((lexing.name, ratio));
    }
    table.with_means().print();
    run.chart.push(Group { heading: "Lexers, against logos", bars });
}

fn reject(run: &mut Run) {
    let columns = [&[OURS, CHECK], CRATES].concat();
    let header = [&["Workload", "dies at"], &columns[..], &["vs fastest crate"]].concat();
    let mut table = Table::new("Early rejection of 64 MiB (ns per call)", &header);
    for workload in run.long_workloads().into_iter().filter(|workload| !workload.is_search()) {
        let entries = Entries::of(workload);
        let mut input = workload.inputs(1, MIB).flatten().collect::<Vec<u8>>().repeat(64);
        let (offset, poison) = (4..32)
            .flat_map(|offset| [0xff, b'"', b'\n'].map(|poison| (offset, poison)))
            .find(|&(offset, poison)| {
                (entries.is_dead_after)(&[&input[..offset], &[poison]].concat())
            })
            .expect("some early byte is fatal");
        input[offset] = poison;
        let mut contenders = field(workload, vec![(entries.accepts)(), (entries.check)()]);
        contenders.retain(|contender| columns.contains(&contender.name.as_str()));
        // With one call in a batch, starting the batch would take as long as the call.
        let results = race(workload.name(), &contenders, &[], &[input.as_slice(); 256]);
        let times = columns.iter().map(|name| figure_or_dash(results.nanoseconds_per_call(name)));
        table.row(
            workload.name(),
            [offset.to_string()].into_iter().chain(times),
            &[results.ratio(OURS, CRATES)],
        );
    }
    table.with_means().print();
}

fn feed(run: &mut Run) {
    let mut table = Table::new(
        "`feed` in 4 KiB chunks, and `check` (GB/s)",
        &["Workload", "accepts", FEED, CHECK, "feed vs accepts", "check vs accepts"],
    );
    for workload in Workload::all().filter(|workload| run.wants(workload.name())) {
        let entries = Entries::of(workload);
        let all = field(workload, vec![(entries.accepts)(), (entries.feed)(), (entries.check)()]);
        let results = usual_race(workload, &all[..3]);
        let ratios = [FEED, CHECK].map(|name| results.ratio(name, &[OURS]));
        table.row(workload.name(), speeds(&results, &[OURS, FEED, CHECK]), &ratios);
    }
    table.with_means().print();
}

fn parallel(run: &mut Run) {
    let mut table = Table::new(
        "`par_accepts` on 64 MiB (GB/s)",
        &["Workload", "accepts", PARALLEL, READ, READ_IN_PARALLEL, "vs accepts"],
    );
    for workload in run.long_workloads() {
        let entries = Entries::of(workload);
        let contenders = [(entries.accepts)(), (entries.par_accepts)()];
        cross_check(workload.name(), &contenders, &workload.inputs(12, MIB).collect::<Vec<_>>());
        let baselines = [Contender::reading(), Contender::reading_in_parallel()];
        let batch: Batch = workload.inputs(1, 64 * MIB).collect();
        let results = race(workload.name(), &contenders, &baselines, &batch.inputs());
        assert_eq!(results.answer, 1, "{workload:?}: the input was rejected");
        let cells = speeds(&results, &[OURS, PARALLEL, READ, READ_IN_PARALLEL]);
        table.row(workload.name(), cells, &[results.ratio(PARALLEL, &[OURS])]);
    }
    table.with_means().print();
}

fn sweep(run: &mut Run) {
    const SIZES: [usize; 9] = [8, 32, 64, 128, 512, 4 * KIB, 32 * KIB, MIB, 64 * MIB];
    let labels = SIZES.map(size_label);
    let header: Vec<&str> =
        ["Workload"].into_iter().chain(labels.iter().map(String::as_str)).collect();
    let mut table = Table::new("By size, against the fastest crate", &header);
    for workload in run.long_workloads() {
        let mut contenders = field(workload, vec![(Entries::of(workload).accepts)()]);
        contenders.retain(|contender| {
            contender.name == OURS || CRATES.contains(&contender.name.as_str())
        });
        let ratio_at = |size: usize| {
            let batch = workload.inputs((256 * KIB).div_ceil(size), size).collect();
            figure(race_on(workload.name(), &contenders, batch).ratio(OURS, CRATES)) + "x"
        };
        let cell =
            |size| if size < workload.least_size() { "-".to_owned() } else { ratio_at(size) };
        table.row(workload.name(), SIZES.map(cell), &[]);
    }
    table.print();
}
