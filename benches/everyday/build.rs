//! Writes an `nfa!` for each format and each random pattern.

use std::path::PathBuf;
use std::{env, fs, io};

use formats::{Alphabet, Format, HELD_BACK, TUNING, random_patterns};

fn main() -> io::Result<()> {
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    println!("cargo::rerun-if-changed=build.rs");
    fs::write(folder.join("tuning.rs"), array(TUNING.iter().map(everyday)))?;
    fs::write(folder.join("held_back.rs"), array(HELD_BACK.iter().map(everyday)))?;
    fs::write(folder.join("random.rs"), array(random_patterns().iter().map(|re| both_ways(re))))
}

fn everyday(format: &Format) -> String {
    let alphabet = if format.alphabet == Alphabet::Char { "char" } else { "u8" };
    let body = format.expression.map_or_else(|| format!("re({:?})", format.pattern), String::from);
    contender("everyday::OURS", &format!("struct Format: {alphabet} = {body};"))
}

/// With the planner's kernel, and with the plain table.
fn both_ways(pattern: &str) -> String {
    let item = format!("struct Format: char = re({pattern:?});");
    let plain = format!("#[nfa(optimize = \"size\")] {item}");
    array([contender("everyday::OURS", &item), contender("TABLE", &plain)].into_iter())
}

fn contender(name: &str, item: &str) -> String {
    format!(
        "{{
            const_nfa::nfa! {{ {item} }}
            harness::contender::Contender::new({name}, |input| Format.accepts(input))
        }}"
    )
}

fn array(elements: impl Iterator<Item = String>) -> String {
    format!("[{}]", elements.collect::<Vec<_>>().join(",\n"))
}
