//! Random automata: the planner's kernel against the plain table.

use everyday::{OURS, STRINGS, checked_race, is_wanted};
use formats::{Alphabet, inputs, random_patterns};
use harness::table::{Table, figure, figure_or_dash};

const TABLE: &str = "plain table";

fn main() {
    let entries = include!(concat!(env!("OUT_DIR"), "/random.rs"));
    let header = ["Pattern", "Bytes", OURS, TABLE, "vs table"];
    let mut table = Table::new("Random automata (ns per call)", &header);
    let mut slower = Vec::new();
    for (pattern, contenders) in random_patterns().into_iter().zip(entries) {
        if !is_wanted(&pattern) {
            continue;
        }
        let (results, mean_len) =
            checked_race(&pattern, &contenders, inputs(&pattern, Alphabet::Char, STRINGS));
        let times = [OURS, TABLE].map(|name| figure_or_dash(results.nanoseconds_per_call(name)));
        let ratio = results.ratio(OURS, &[TABLE]);
        let label = format!("`{}`", pattern.replace('|', r"\|"));
        table.row(&label, [figure(mean_len)].into_iter().chain(times), &[ratio]);
        if ratio < 1.0 {
            slower.push(label);
        }
    }
    table.with_means().print();
    println!("Slower than the plain table: {}", slower.len());
    slower.iter().for_each(|label| println!("- {label}"));
}
