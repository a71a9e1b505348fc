//! What a whole program of many patterns costs, and how fast it runs, beside the same with `regex`.

mod program;

use std::io::{Error, Result};

use harness::table::{Table, figure, times};
use workloads::many::{Pattern, Source};
use workloads::search::Text;

use super::programs::edited;
use super::scratch::{Build, Library, Scratch, Task};
use crate::suite::Options;

const TEXTS: [Text; 3] = [Text::English, Text::Log, Text::Russian];
/// How many lines of each text are searched.
const LINES: usize = 10_000;
const BUILDS: [(&str, Task); 3] = [
    ("`cargo check` after an edit", Task::Check),
    ("debug build", Task::Debug),
    ("release build", Task::Release),
];

/// One library's side of the comparison.
struct Side {
    scratch: Scratch,
    source: String,
    /// The same program without patterns.
    bare: String,
}

/// A row filter picks from `check`, `debug` and `release`. The last gives the bytes and speeds too.
pub fn many(options: &Options, sources: &[Source]) -> Result<Table> {
    let mut table = Table::new("Measure");
    let builds = Vec::from_iter(BUILDS.into_iter().filter(|build| options.rows.admits(build.0)));
    if builds.is_empty() {
        return Ok(table);
    }
    let mut patterns = Vec::new();
    for source in sources {
        patterns.extend(source.patterns()?);
    }
    let ours = Scratch::new(Library::ConstNfa, options)?;
    let refused = remove_refused(&ours, &mut patterns)?;
    let side = |scratch, write: fn(&[Pattern]) -> String| Side {
        scratch,
        source: write(&patterns),
        bare: write(&[]),
    };
    let sides = [
        side(ours, program::ours),
        side(Scratch::new(Library::Regex, options)?, program::with_regex),
    ];

    add_cells(&mut table, "patterns", [patterns.len(); 2], String::new());
    add_cells(&mut table, "left out, as const-nfa refuses them", [refused; 2], String::new());
    for (name, task) in builds {
        let mut bare_sizes = [0; 2];
        for (side, size) in sides.iter().zip(&mut bare_sizes) {
            // This also builds the dependencies.
            side.scratch.must(task, &side.bare)?;
            if task == Task::Release {
                *size = side.scratch.release_size()?;
            }
        }
        let costs = both(&sides, |side| side.cheapest(task, options.builds))?;
        add_row(&mut table, &format!("{name}, CPU s"), costs.each_ref().map(|it| it.seconds.cpu));
        add_row(&mut table, &format!("{name}, peak MiB"), costs.map(|it| it.peak_mebibytes));
        if task == Task::Release {
            let sizes = both(&sides, |side| side.scratch.release_size())?;
            let added = [0, 1].map(|side| (sizes[side] - bare_sizes[side]) as f64);
            add_row(&mut table, "bytes added to a stripped binary", added);
            TEXTS.into_iter().try_for_each(|text| add_speeds(&mut table, &sides, text))?;
        }
    }
    Ok(table)
}

impl Side {
    /// The build of the program alone that took the least CPU time.
    fn cheapest(&self, task: Task, builds: usize) -> Result<Build> {
        let build = |_| {
            if task == Task::Check {
                self.scratch.must(task, &self.source)?;
                return self.scratch.must(task, &edited(&self.source));
            }
            self.scratch.forget_increments()?;
            self.scratch.must(task, &self.source)
        };
        let builds = (0..builds).map(build).collect::<Result<Vec<_>>>()?;
        let cheapest = builds.into_iter().min_by(|a, b| a.seconds.cpu.total_cmp(&b.seconds.cpu));
        Ok(cheapest.expect("`--builds` is at least 1"))
    }
}

/// Removes the patterns whose struct or record the macro refuses, and counts them.
fn remove_refused(scratch: &Scratch, patterns: &mut Vec<Pattern>) -> Result<usize> {
    let lines = scratch.lines_refused(&program::ours(patterns))?;
    let count = patterns.len();
    let numbered = (1..).zip(patterns.drain(..));
    *patterns = numbered.filter(|(line, _)| !lines.contains(line)).map(|(_, it)| it).collect();
    Ok(count - patterns.len())
}

/// Runs the release binaries, which must give the same answers.
fn add_speeds(table: &mut Table, sides: &[Side; 2], text: Text) -> Result<()> {
    let whole = text.read();
    let lines = whole.split_inclusive('\n').filter(|line| line.trim().len() > 1);
    let input: String = lines.take(LINES).collect();
    let [ours, theirs] = both(sides, |side| side.scratch.run_release(&input))?;
    if ours.is_empty() || ours.lines().count() != theirs.lines().count() {
        return Err(Error::other(format!("{text:?}: `{ours}`, but regex: `{theirs}`")));
    }
    for (ours, theirs) in ours.lines().zip(theirs.lines()) {
        let words = [ours, theirs].map(|line| Vec::from_iter(line.split(' ')));
        match words.each_ref().map(Vec::as_slice) {
            [[_, mode, answer, ours], [_, _, expected, theirs]] if answer == expected => {
                let nanoseconds = both(&[ours, theirs], |it| it.parse().map_err(Error::other))?;
                add_row(table, &format!("{mode}, {text:?}, ns per line"), nanoseconds);
            }
            _ => return Err(Error::other(format!("{text:?}: `{ours}`, but regex: `{theirs}`"))),
        }
    }
    Ok(())
}

fn both<T, U>([ours, theirs]: &[T; 2], measure: impl Fn(&T) -> Result<U>) -> Result<[U; 2]> {
    Ok([measure(ours)?, measure(theirs)?])
}

fn add_row(table: &mut Table, name: &str, costs: [f64; 2]) {
    add_cells(table, name, costs.map(figure), times(costs[0] / costs[1]));
}

/// The rows have different units, so the cells are text, of which the table takes no mean.
fn add_cells(table: &mut Table, name: &str, [ours, theirs]: [impl ToString; 2], share: String) {
    table
        .row(name)
        .text(Library::ConstNfa.name(), ours)
        .text(Library::Regex.name(), theirs)
        .text("share of regex's", share);
}
