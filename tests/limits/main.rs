//! Runaway literals are refused by a limit, and large ones are not, in a user's unoptimised build.
//!
//! With `--nocapture` each build's time and memory are printed, and not judged. `NFA_CASE` picks
//! the cases whose names hold one of its texts, which `;` separates.

mod literals;
#[path = "../support/mod.rs"]
mod support;

use std::process::Command;

use support::scratch::{Outcome, Scratch, run};

fn is_picked(name: &str) -> bool {
    std::env::var("NFA_CASE")
        .ok()
        .is_none_or(|texts| texts.split(';').any(|text| name.contains(text)))
}

/// A misspelt `NFA_CASE` would otherwise build nothing, and pass.
fn assert_some_case_is_picked() {
    let runaway = literals::runaway().into_iter().map(|case| case.0);
    let mut names = runaway.chain(literals::large().into_iter().map(|case| case.0));
    assert!(names.any(is_picked), "NFA_CASE picks no case");
}

/// Builds a library of `literal` and `rest` under GNU time.
fn build(package: &str, name: &str, literal: &str, rest: &str) -> Outcome {
    // The dependencies are built first, outside the measurement.
    let scratch = Scratch::new(package).with_every_kernel().file("src/lib.rs", "");
    scratch.build();
    let source = format!("pub enum E {{}}\nconst_nfa::nfa! {{\n{literal}\n}}\n{rest}");
    let cargo = scratch.file("src/lib.rs", &source).cargo("build");

    let mut timed = Command::new("time");
    timed.args(["--format", "%U %M"]).arg(cargo.get_program()).args(cargo.get_args());
    timed.envs(cargo.get_envs().filter_map(|(key, value)| Some((key, value?))));
    let outcome = run(timed.current_dir(cargo.get_current_dir().unwrap()), b"");
    let (seconds, kibibytes) = outcome.stderr.lines().last().unwrap().split_once(' ').unwrap();
    println!("| {name} | {seconds} s | {} MiB |", kibibytes.parse::<u64>().unwrap() / 1024);
    outcome
}

fn errors(outcome: &Outcome) -> Vec<&str> {
    outcome.stderr.lines().filter(|line| line.starts_with("error")).collect()
}

#[test]
#[ignore = "needs GNU time, and takes minutes"]
fn runaway_literals_are_refused_by_a_named_limit() {
    assert_some_case_is_picked();
    let mut wrong = Vec::new();
    for (name, limit, literal) in literals::runaway().iter().filter(|case| is_picked(case.0)) {
        let outcome = build("runaway", name, literal, "");
        let errors = errors(&outcome);
        let is_named = errors.iter().any(|error| error.contains("limit") && error.contains(limit));
        // One item may be refused properly, and the next bring down the macro or rustc.
        let crashed = ["panicked", "(signal: "].iter().any(|sign| outcome.stderr.contains(sign));
        if !is_named || crashed {
            wrong.push(format!("{name}: {:?} to {:?}", errors.first(), errors.last()));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
#[ignore = "needs GNU time, and takes a minute"]
fn large_literals_build() {
    assert_some_case_is_picked();
    let mut wrong = Vec::new();
    for (name, states, literal) in literals::large().iter().filter(|case| is_picked(case.0)) {
        let check = |states| format!("const _: () = assert!(A::STATE_COUNT == {states});");
        let outcome = build("large", name, literal, &states.map(check).unwrap_or_default());
        if outcome.code != Some(0) {
            wrong.push(format!("{name}: {:?}", errors(&outcome).first()));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}
