//! How long a debug build takes, beside `regex` and logos.

use std::io::Result;

use harness::table::Table;

use super::add_comparison;
use super::programs::{NUMBER, edited, lexer_program, pattern_program};
use super::scratch::{LIBRARIES, Library, Scratch, Seconds};
use crate::suite::Options;

pub fn first(options: &Options) -> Result<Table> {
    let mut table = Table::new("const-nfa comes from");
    // Cargo builds a path dependency incrementally, which costs more the first time.
    for (name, is_incremental) in [("a registry or git", false), ("a path", true)] {
        if !options.rows.admits(name) {
            continue;
        }
        let mut best = [Seconds::NEVER; 3];
        for _ in 0..options.builds {
            for (library, best) in LIBRARIES.into_iter().zip(&mut best) {
                let scratch = Scratch::new(library, options)?;
                if !is_incremental {
                    scratch.build_dependencies_whole()?;
                }
                scratch.forget_everything()?;
                best.keep_least(scratch.seconds_to_build(&pattern_program(library, NUMBER))?);
            }
        }
        add_rows(&mut table, name, best);
    }
    Ok(table)
}

pub fn small(options: &Options) -> Result<Table> {
    rebuilds(options, &[("JSON number", |library| pattern_program(library, NUMBER))])
}

pub fn large(options: &Options) -> Result<Table> {
    rebuilds(
        options,
        &[
            ("1,024 states", |library| pattern_program(library, "[01]*1[01]{9}")),
            ("4,096 states", |library| pattern_program(library, "[01]*1[01]{11}")),
            (r"`\w{10}`", |library| pattern_program(library, r"\w{10}")),
        ],
    )
}

pub fn keywords(options: &Options) -> Result<Table> {
    rebuilds(options, &[("SQL", lexer_program)])
}

/// A name, and its program for each library.
type Case = (&'static str, fn(Library) -> String);

/// Times the user's crate alone: with no incremental cache, and then after an edit.
fn rebuilds(options: &Options, cases: &[Case]) -> Result<Table> {
    let mut table = Table::new("Automaton, and what changed");
    for (name, program) in cases.iter().filter(|case| options.rows.admits(case.0)) {
        let (mut fresh, mut after_edit) = ([Seconds::NEVER; 3], [Seconds::NEVER; 3]);
        for _ in 0..options.builds {
            for (index, library) in LIBRARIES.into_iter().enumerate() {
                let (scratch, source) = (Scratch::warm(library, options)?, program(library));
                scratch.forget_increments()?;
                fresh[index].keep_least(scratch.seconds_to_build(&source)?);
                after_edit[index].keep_least(scratch.seconds_to_build(&edited(&source))?);
            }
        }
        add_rows(&mut table, &format!("{name}: everything"), fresh);
        add_rows(&mut table, &format!("{name}: only `main`"), after_edit);
    }
    Ok(table)
}

fn add_rows(table: &mut Table, name: &str, seconds: [Seconds; 3]) {
    add_comparison(table, &format!("{name}, wall"), seconds.map(|it| it.wall));
    add_comparison(table, &format!("{name}, CPU"), seconds.map(|it| it.cpu));
}
