//! What a pattern adds to a release binary.

use std::io::Result;

use harness::table::Table;

use super::add_comparison;
use super::programs::{NUMBER, nfa_program, pattern_program, program};
use super::scratch::{LIBRARIES, Library, Scratch};
use crate::suite::Options;

const CSV: &str = r#"(("([^"]|"")*"|[^",\r\n]*)(,|\r?\n))*"#;

fn bare_program() -> String {
    program("", "input.is_empty()")
}

pub fn binary(options: &Options) -> Result<Table> {
    let mut table = Table::new("Pattern");
    for (name, pattern) in [("JSON number", NUMBER), (r"`\w+@\w+`, in Unicode", r"\w+@\w+")] {
        if !options.rows.admits(name) {
            continue;
        }
        let mut added = [0.0; 3];
        for (library, added) in LIBRARIES.into_iter().zip(&mut added) {
            let scratch = Scratch::new(library, options)?;
            let bare = scratch.file_size(&bare_program())?;
            *added = scratch.file_size(&pattern_program(library, pattern))? as f64 - bare as f64;
        }
        add_comparison(&mut table, name, added);
    }
    Ok(table)
}

pub fn footprint(options: &Options) -> Result<Table> {
    let mut table = Table::new("Automaton");
    let scratch = Scratch::new(Library::ConstNfa, options)?;
    let bare = scratch.section_sizes(&bare_program())?;
    for (name, alphabet, pattern) in [
        ("ends in 01", "char", "[01]*01"),
        ("UTF-8", "char", "(?s).*"),
        ("identifier", "u8", "[A-Za-z_][A-Za-z0-9_]*"),
        ("JSON number", "u8", NUMBER),
        ("JSON string", "u8", r#""([^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#),
        ("CSV", "u8", CSV),
        ("CSV, as UTF-8", "char", CSV),
        (
            "IPv4",
            "char",
            r"((25[0-5]|(2[0-4]|1[0-9]|[1-9]?)[0-9])\.){3}(25[0-5]|(2[0-4]|1[0-9]|[1-9]?)[0-9])",
        ),
        ("5th from last", "char", "[01]*1[01]{4}"),
        ("UUID", "u8", "(?i)[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}"),
    ] {
        if !options.rows.admits(name) {
            continue;
        }
        let row = table.row(name);
        for (attribute, mark) in [("", ""), (r#"#[nfa(optimize = "size")]"#, ", for size")] {
            let source = nfa_program(attribute, &format!("{alphabet} = re({pattern:?});"));
            let sizes = scratch.section_sizes(&source)?;
            let (code, tables) = (sizes[0] - bare[0], sizes[1] - bare[1]);
            row.text(&format!("code{mark}"), code)
                .text(&format!("tables{mark}"), tables)
                .cost(&format!("total{mark}"), (code + tables) as f64);
        }
    }
    Ok(table)
}

/// A struct that follows another pays for none of the code and Unicode data that they share.
pub fn record(options: &Options) -> Result<Table> {
    let mut table = Table::new("Struct");
    let scratch = Scratch::new(Library::ConstNfa, options)?;
    // The other has its own suffix, or the compiler could merge the two.
    for (name, others) in
        [(r"`(\w*)ves$`, alone", &[][..]), (r"`(\w*)ves$`, as the second", &["ing"])]
    {
        if !options.rows.admits(name) {
            continue;
        }
        let before = scratch.section_sizes(&suffix_program(others))?;
        let after = scratch.section_sizes(&suffix_program(&[others, &["ves"]].concat()))?;
        let (code, tables) = (after[0] - before[0], after[1] - before[1]);
        table.row(name).text("code", code).text("tables", tables).text("total", code + tables);
    }
    Ok(table)
}

/// Searches its input for a word with each suffix, and reads the stem.
fn suffix_program(suffixes: &[&str]) -> String {
    let (mut items, mut verdict) = (String::new(), "input.is_empty()".to_owned());
    for (index, suffix) in suffixes.iter().enumerate() {
        items += &format!(
            r#"const_nfa::nfa! {{
                #[nfa(search, optimize = "size")] struct X{index}: char = re(r"(?<stem>\w*){suffix}$");
                #[nfa(from = X{index})] struct R{index}<'t> {{ stem: &'t str }}
            }}"#
        );
        verdict += &format!(
            " || X{index}.find(&input).and_then(|it| R{index}::try_from(it).ok())\
             .is_some_and(|it| std::hint::black_box(it.stem).is_empty())"
        );
    }
    program(&items, &verdict)
}
