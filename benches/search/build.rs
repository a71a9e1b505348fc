//! Writes an automaton for each case. To build sooner, `SEARCHES=tuned` leaves out those that are
//! held back, and `SEARCHES="word|date"` keeps only those with one of these in their names.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use cases::{Call, Case, cases};

fn main() {
    println!("cargo::rerun-if-env-changed=SEARCHES");
    let wanted = env::var("SEARCHES").unwrap_or_default();
    let is_wanted = |case: &&Case| match wanted.as_str() {
        "tuned" => !case.is_held_back,
        words => words.split('|').any(|word| case.name.contains(word)),
    };
    let mut arms = String::new();
    for case in cases().iter().filter(is_wanted) {
        let found = match case.call {
            Call::FindIter => "Found::spans(X.find_iter(texts[0]).map(|it| it.span()))",
            Call::IsMatch => "Found::lines(texts, |line| X.is_match(line))",
        };
        let (name, pattern) = (case.name, &case.pattern);
        let automaton =
            format!("const_nfa::nfa! {{ #[nfa(search)] struct X: char = re({pattern:?}); }}");
        writeln!(arms, "{name:?} => {{ {automaton} Some(Box::new(|texts| {found})) }}").unwrap();
    }
    let path = Path::new(&env::var_os("OUT_DIR").unwrap()).join("entries.rs");
    let function =
        format!("fn entry(name: &str) -> Option<Entry> {{ match name {{ {arms} _ => None }} }}");
    fs::write(path, function).unwrap();
}
