//! Times const-nfa's search against other engines on real text.
//!
//! Each argument is a part of the names of the rows to run, or one of these:
//!
//! | Argument | Effect |
//! |---|---|
//! | `--tuned`, `--held-back` | Runs only that table. |
//! | `--regex` | Leaves out the other peers. |
//! | `--avx2`, `--portable` | Keeps const-nfa to those instructions. |
//! | `--hostile` | Shows instead how the time grows on hostile input. |

mod hostile;

use std::collections::HashMap;
use std::env;
use std::rc::Rc;

use cases::{Call, Case, Text, cases};
use const_nfa::__private::Level;
use harness::contender::Contender;
use harness::race::race;
use harness::table::{Table, figure_or_dash};
use search_peers::{Entry, Found, NAMES, REGEX, entries};

include!(concat!(env!("OUT_DIR"), "/entries.rs"));

const OURS: &str = "const-nfa";

fn main() {
    let (flags, filters): (Vec<_>, Vec<_>) =
        env::args().skip(1).partition(|it| it.starts_with("--"));
    let has = |flag: &str| flags.iter().any(|given| given == flag);
    for (flag, level) in [("--avx2", Level::Avx2), ("--portable", Level::Portable)] {
        if has(flag) {
            level.impose();
        }
    }
    if has("--hostile") {
        return hostile::print();
    }
    let peers = if has("--regex") { &[REGEX] } else { NAMES };
    let header = [&["Search", "Text", "Matches", OURS], peers, &["vs regex", "vs best"]].concat();
    let mut texts: HashMap<Text, &'static str> = HashMap::new();
    for (title, is_held_back, is_left_out) in
        [("Tuned on", false, has("--held-back")), ("Held back", true, has("--tuned"))]
    {
        let mut table = Table::new(&format!("{title}, in GB/s"), &header);
        for case in cases().iter().filter(|case| case.is_held_back == is_held_back && !is_left_out)
        {
            if (filters.is_empty() || filters.iter().any(|it| case.name.contains(it)))
                && let Some(ours) = entry(case.name)
            {
                let text = *texts.entry(case.text).or_insert_with(|| case.text.read().leak());
                add_row(&mut table, case, text, ours, peers);
            }
        }
        table.with_means().print();
    }
}

/// `regex` must find what we find. Another peer is left out where it cannot, since its rules differ.
fn add_row(table: &mut Table, case: &Case, text: &'static str, ours: Entry, peers: &[&str]) {
    let inputs: Rc<[&str]> = match case.call {
        Call::FindIter => [text].into(),
        Call::IsMatch => text.lines().filter(|line| (20..=200).contains(&line.len())).collect(),
    };
    let found: Found = ours(&inputs);
    let contender = |name: &str, entry: Entry| {
        let inputs = Rc::clone(&inputs);
        Contender { name: name.to_owned(), run: Box::new(move |_| entry(&inputs).count) }
    };
    let mut contenders = vec![contender(OURS, ours)];
    for &peer in peers {
        match entries(peer, case).into_iter().find(|entry| entry(&inputs).agrees_with(found)) {
            Some(entry) => contenders.push(contender(peer, entry)),
            None => assert!(peer != REGEX, "{}: regex finds other matches", case.name),
        }
    }
    let bytes: Vec<&[u8]> = inputs.iter().map(|input| input.as_bytes()).collect();
    let results = race(case.name, &contenders, &[], &bytes);
    let speeds = [OURS].iter().chain(peers).map(|name| figure_or_dash(results.speed(name)));
    let cells = [format!("{:?}", case.text), found.count.to_string()].into_iter().chain(speeds);
    table.row(case.name, cells, &[results.ratio(OURS, &[REGEX]), results.ratio(OURS, peers)]);
}
