//! What automata cost as they near the macro's limits, and pass them.

use std::io::Result;

use harness::table::{Table, figure};

use super::programs::nfa_program;
use super::scratch::{Library, Scratch, Task};
use crate::suite::Options;

pub fn growth(options: &Options) -> Result<Table> {
    let mut cases = vec![("2 states, for the fixed cost".into(), "char = 'a';".into())];
    for place in 10..=13 {
        let definition = format!("char in '0' | '1' = any* '1' any{{{}}};", place - 1);
        cases.push((format!("{place}th from last: {} states", 1 << place), definition));
    }
    // An odd modulus leaves no two remainders to merge.
    for states in [1_001, 2_501, 5_001, 10_001] {
        let row = |n: usize| {
            format!("r{n} {{ '0' => r{}, '1' => r{} }}\n", 2 * n % states, (2 * n + 1) % states)
        };
        let rows: String = (0..states).map(row).collect();
        cases.push((
            format!("counter, a row a state: {states} states"),
            format!("char {{ start accept {rows} }}"),
        ));
    }
    for hundreds in [10, 25, 50, 100] {
        let definition = format!("char = (('a'..='z'){{100}}){{{hundreds}}};");
        cases.push((format!("chain of repeats: {} states", hundreds * 100 + 1), definition));
    }
    build_each(options, &cases)
}

pub fn runaway(options: &Options) -> Result<Table> {
    let idlers: String =
        (0..3_000).map(|n| format!("start s{n} {{ any => s{n}, 'z' => end }}\n")).collect();
    let mut cases: Vec<(String, String)> = [
        "any* 'a' any{40}",
        "('a'{1000}){1000}",
        "(('a'{1000}){1000}){1000}",
        "(('a'?){1000}){20}",
        r#"re(r"\w{1000}")"#,
    ]
    .map(|expression| (format!("`{expression}`"), format!("char = {expression};")))
    .into();
    cases.push((
        "3,000 states in each of 2^21 subsets".into(),
        format!("char {{ {idlers} start s {{ any => s, 'a' any{{20}} => end }} accept end {{}} }}"),
    ));
    build_each(options, &cases)
}

/// Builds each named definition once, and tabulates the cost whether or not it compiles.
fn build_each(options: &Options, cases: &[(String, String)]) -> Result<Table> {
    let mut table = Table::new("Literal");
    for (name, definition) in cases.iter().filter(|case| options.rows.admits(&case.0)) {
        let scratch = Scratch::warm(Library::ConstNfa, options)?;
        scratch.forget_increments()?;
        let build = scratch.attempt(Task::Debug, &nfa_program("", definition))?;
        table
            .row(name)
            .cost("wall", build.seconds.wall)
            .text("peak MiB", figure(build.peak_mebibytes))
            .text("Outcome", build.error.as_deref().unwrap_or("compiles"));
    }
    Ok(table)
}
