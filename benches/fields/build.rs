//! Writes an automaton and a record for each case.
//!
//! `FIELDS=word` builds only the cases with `word` in their names.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use cases::{HELD_BACK, LARGE, TUNED};

fn main() {
    println!("cargo::rerun-if-env-changed=FIELDS");
    let wanted = env::var("FIELDS").unwrap_or_default();
    let mut arms = String::new();
    let cases = TUNED.iter().chain(HELD_BACK).chain(LARGE);
    for case in cases.filter(|case| wanted.split('|').any(|it| case.name.contains(it))) {
        let (name, pattern) = (case.name, case.pattern);
        let fields: String = case.fields().map(|it| format!("{it}: Option<&'t str>,")).collect();
        let sum: String =
            case.fields().map(|it| format!(" + digest_of(line.text(), it.{it})")).collect();
        writeln!(
            arms,
            "{name:?} => {{
                const_nfa::nfa! {{
                    struct Format: char = re({pattern:?});
                    #[nfa(from = Format)]
                    struct Record<'t> {{ {fields} }}
                }}
                Some(each_line(|line| Record::parse(line.text()).map_or(0, |it| 1{sum})))
            }}"
        )
        .unwrap();
    }
    let path = Path::new(&env::var_os("OUT_DIR").unwrap()).join("entries.rs");
    let function =
        format!("fn entry(name: &str) -> Option<Entry> {{ match name {{ {arms} _ => None }} }}");
    fs::write(path, function).unwrap();
}
