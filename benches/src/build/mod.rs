//! The suite that measures what a user's build costs. It needs GNU `time`, `timeout` and `size`.

mod limits;
mod many;
mod programs;
mod scratch;
mod size;
mod time;

use harness::table::{Table, figure};
use workloads::many::{HELD_BACK, TUNING};

use self::many::many;
use self::scratch::LIBRARIES;
use crate::suite::{Part, Suite};

pub const SUITE: Suite = Suite {
    name: "build",
    parts: &[
        Part::new(
            "first",
            "A first debug build of a JSON number, with dependencies",
            "s",
            time::first,
        ),
        Part::new("small", "A debug rebuild of a small automaton", "s", time::small),
        Part::new("large", "A debug rebuild of a large automaton", "s", time::large),
        Part::new("keywords", "A debug rebuild of a lexer with 523 keywords", "s", time::keywords),
        Part::new(
            "binary",
            "What one pattern adds to a stripped release binary",
            "bytes",
            size::binary,
        ),
        Part::new("footprint", "The code and tables of one `accepts`", "bytes", size::footprint),
        Part::new("record", "A search and a record, for size", "bytes", size::record),
        Part::new("held-back", "A program of many patterns, held back", "costs", |it| {
            many(it, HELD_BACK)
        }),
        Part::new("tuning", "A program of many patterns, used in tuning", "costs", |it| {
            many(it, TUNING)
        }),
        Part::new("growth", "Growth of a debug build with the automaton", "s", limits::growth),
        Part::new("runaway", "Runaway literals", "s", limits::runaway),
    ],
};

/// Adds a row with a cost for each of [`LIBRARIES`], and ours as a share of each other's.
fn add_comparison(table: &mut Table, name: &str, costs: [f64; 3]) {
    let row = table.row(name);
    for (library, cost) in LIBRARIES.into_iter().zip(costs) {
        row.text(library.name(), figure(cost));
    }
    for (library, cost) in LIBRARIES.into_iter().zip(costs).skip(1) {
        row.share(&format!("share of {}'s", library.name()), costs[0] / cost);
    }
}
