//! Times the `parse` of a record against the capture groups of other engines, line by line.
//!
//! Each argument is a part of the names of the rows to run. `--tuned`, `--held-back` and `--large`
//! run only that table.

use std::cell::RefCell;
use std::env;
use std::rc::Rc;

use cases::{Case, HELD_BACK, LARGE, TUNED, digest_of};
use fields_peers::{Entry, Line, NAMES, REGEX, each_line, entries};
use harness::contender::Contender;
use harness::race::race;
use harness::table::{Table, figure_or_dash};

include!(concat!(env!("OUT_DIR"), "/entries.rs"));

const OURS: &str = "const-nfa";

fn main() {
    let (flags, filters): (Vec<_>, Vec<_>) =
        env::args().skip(1).partition(|it| it.starts_with("--"));
    let header = [&["Pattern", "Bytes", "Match", OURS], NAMES, &["vs regex", "vs best"]].concat();
    let tables = [
        ("Tuned on", "--tuned", TUNED),
        ("Held back", "--held-back", HELD_BACK),
        ("Large", "--large", LARGE),
    ];
    for (title, flag, cases) in tables {
        let mut table = Table::new(&format!("{title}, in ns for each line"), &header);
        for case in cases.iter().filter(|_| flags.is_empty() || flags.iter().any(|it| it == flag)) {
            if (filters.is_empty() || filters.iter().any(|it| case.name.contains(it)))
                && let Some(ours) = entry(case.name)
            {
                add_row(&mut table, case, ours);
            }
        }
        table.with_means().print();
    }
}

/// `regex` must find our fields in every line. Another peer is left out where it cannot.
fn add_row(table: &mut Table, case: &Case, mut ours: Entry) {
    let lines: Rc<[Line<'static>]> = Line::all(case.lines.read().leak()).into();
    let answers = |entry: &mut Entry| lines.chunks(1).map(entry).collect::<Vec<_>>();
    let expected = answers(&mut ours);
    let contender = |name: &str, entry: Entry| {
        let (lines, entry) = (Rc::clone(&lines), RefCell::new(entry));
        Contender { name: name.to_owned(), run: Box::new(move |_| entry.borrow_mut()(&lines)) }
    };
    let mut contenders = vec![contender(OURS, ours)];
    for &peer in NAMES {
        let mut entries = entries(peer, case).into_iter();
        match entries.find_map(|mut entry| (answers(&mut entry) == expected).then_some(entry)) {
            Some(entry) => contenders.push(contender(peer, entry)),
            None => assert!(peer != REGEX, "{}: regex finds other fields", case.name),
        }
    }

    let bytes: Vec<_> = lines.iter().map(|line| line.text().as_bytes()).collect();
    let results = race(case.name, &contenders, &[], &bytes);
    let length = bytes.iter().map(|line| line.len()).sum::<usize>() / lines.len();
    let matched = 100 * expected.iter().filter(|&&digest| digest != 0).count() / lines.len();
    let times =
        [OURS].iter().chain(NAMES).map(|it| figure_or_dash(results.nanoseconds_per_call(it)));
    let cells = [length.to_string(), format!("{matched}%")].into_iter().chain(times);
    table.row(case.name, cells, &[results.ratio(OURS, &[REGEX]), results.ratio(OURS, NAMES)]);
}
