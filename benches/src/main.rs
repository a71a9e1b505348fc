//! Times const-nfa against its peers and prints Markdown tables.

mod automata;
mod levels;
mod measure;
mod run;
mod sections;
mod utf8;

use std::error::Error;
use std::process::ExitCode;
use std::{env, fs};

use harness::{build_cost, chart};
use peers::Workload;
use run::Run;
use sections::SECTIONS;

const USAGE: &str = "\
Usage: cargo run --release --manifest-path benches/Cargo.toml [--features hyperscan] -- [WORD...]

Sections (by default all but `build`; with only a filter, `accepts` and `tokens`):
  accepts    every workload against every peer
  tokens     lexing against logos
  reject     time per call on 64 MiB that die in their first bytes
  feed       `feed` in 4 KiB chunks and `check` against `accepts`
  levels     each instruction level that this CPU has
  parallel   `par_accepts` on 64 MiB
  sweep      the long workloads at sizes from 8 B to 64 MiB
  utf8       UTF-8 against `str::from_utf8` and simdutf8
  build      build costs, in the parts rebuild, cold, footprint, growth and runaway

Any other word is a filter: only workloads and parts whose names hold a filter are run.

  --svg FILE   also draws the ratios of `accepts` and `tokens`";

fn main() -> ExitCode {
    match benchmark(env::args().skip(1)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn benchmark(mut arguments: impl Iterator<Item = String>) -> Result<(), Box<dyn Error>> {
    let mut run = Run::default();
    let mut chosen = Vec::new();
    let mut svg = None;
    while let Some(argument) = arguments.next() {
        match argument.as_str() {
            "-h" | "--help" => {
                println!("{USAGE}");
                return Ok(());
            }
            "--svg" => svg = Some(arguments.next().ok_or("--svg needs a file name")?),
            word if word == "build" || SECTIONS.iter().any(|section| section.0 == word) => {
                chosen.push(argument)
            }
            word if is_part_of_a_name(word) => run.filters.push(argument),
            word => {
                return Err(
                    format!("no section, workload or part is called `{word}`\n\n{USAGE}").into()
                );
            }
        }
    }
    if chosen.is_empty() {
        let count = if run.filters.is_empty() { SECTIONS.len() } else { 2 };
        chosen.extend(SECTIONS[..count].iter().map(|section| section.0.to_owned()));
    }

    let is_chosen = |name: &str| chosen.iter().any(|section| section == name);
    for (_, section) in SECTIONS.iter().filter(|section| is_chosen(section.0)) {
        section(&mut run);
    }
    for (name, part) in build_cost::PARTS {
        if is_chosen("build") && run.wants(name) {
            part()?.print();
        }
    }
    if let Some(path) = svg {
        if run.chart.iter().all(|group| group.bars.is_empty()) {
            return Err("nothing to draw: --svg needs a workload of `accepts` or `tokens`".into());
        }
        let title = "Speed of const-nfa relative to the fastest peer (log scale)";
        fs::write(&path, chart::svg(title, &run.chart))
            .map_err(|error| format!("{path}: {error}"))?;
    }
    Ok(())
}

fn is_part_of_a_name(filter: &str) -> bool {
    Workload::all()
        .map(Workload::name)
        .chain(automata::lexers().map(|lexer| lexer.0.name))
        .chain(build_cost::PARTS.map(|part| part.0))
        .any(|name| run::holds(name, filter))
}
