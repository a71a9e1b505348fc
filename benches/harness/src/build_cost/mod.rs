//! What the macro costs a user's build. Needs GNU `time`, `timeout` and `size`.

pub mod scratch;

use std::io::Result;

use crate::table::{Table, figure};
use scratch::{Library, Scratch};

/// Measures one thing.
pub type Part = fn() -> Result<Table>;

pub const PARTS: [(&str, Part); 5] = [
    ("rebuild", rebuild),
    ("cold", cold),
    ("footprint", footprint),
    ("growth", growth),
    ("runaway", runaway),
];

const LIBRARIES: [Library; 2] = [Library::ConstNfa, Library::Logos];
const INCREMENTAL_CACHE: &str = "target/debug/incremental";
const CSV: &str = r#"(("([^"]|"")*"|[^",\r\n]*)(,|\r?\n))*"#;
const NUMBER: &str = r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?";

/// A program that turns a verdict on its standard input into its exit status.
fn program(items: &str, verdict: &str) -> String {
    format!(
        "{items}
        fn main() {{
            let input = std::io::read_to_string(std::io::stdin()).unwrap();
            std::process::exit(i32::from({verdict}));
        }}"
    )
}

/// `definition` is what follows `struct X: `.
fn nfa_program(attribute: &str, definition: &str) -> String {
    program(
        &format!("const_nfa::nfa! {{ {attribute} struct X: {definition} }}"),
        "X.accepts(&input)",
    )
}

fn regex_program(library: Library, pattern: &str) -> String {
    match library {
        Library::ConstNfa => nfa_program("", &format!("char = re({pattern:?});")),
        Library::Logos => program(
            &format!("#[derive(logos::Logos)] enum X {{ #[regex({pattern:?})] Match }}"),
            "logos::Lexer::<X>::new(&input).all(|token| token.is_ok())",
        ),
    }
}

fn rebuild() -> Result<Table> {
    let mut table = Table::new(
        "A user's debug rebuild (s, best of 3)",
        &["Automaton, and what changed", "const-nfa", "logos", "share of logos's time"],
    );
    let scratches = [Scratch::warm(LIBRARIES[0])?, Scratch::warm(LIBRARIES[1])?];
    for (name, pattern) in [
        ("1,024 states", "[01]*1[01]{9}"),
        ("4,096 states", "[01]*1[01]{11}"),
        (r"`\w{10}`", r"\w{10}"),
    ] {
        let (mut fresh, mut edited) = ([f64::INFINITY; 2], [f64::INFINITY; 2]);
        for index in [0, 1].repeat(3) {
            let (scratch, source) = (&scratches[index], regex_program(LIBRARIES[index], pattern));
            scratch.forget(INCREMENTAL_CACHE)?;
            fresh[index] = fresh[index].min(scratch.seconds_to_build(&source)?);
            let source = source.replace("exit(", "exit(2 * ");
            edited[index] = edited[index].min(scratch.seconds_to_build(&source)?);
        }
        for (change, seconds) in [("everything", fresh), ("only `main`", edited)] {
            table.row(
                &format!("{name}: {change}"),
                seconds.map(figure),
                &[seconds[0] / seconds[1]],
            );
        }
    }
    Ok(table)
}

fn cold() -> Result<Table> {
    let mut table = Table::new(
        "Cold debug build, dependencies included (s, best of 3)",
        &["const-nfa comes from", "const-nfa", "logos", "share of logos's time"],
    );
    // Cargo builds a path dependency incrementally, which costs more the first time.
    for (name, is_incremental) in [("a registry or git", false), ("a path", true)] {
        let mut seconds = [f64::INFINITY; 2];
        for index in [0, 1].repeat(3) {
            let scratch = Scratch::new(LIBRARIES[index])?;
            if !is_incremental {
                scratch.build_dependencies_whole()?;
            }
            scratch.forget("target")?;
            let source = regex_program(LIBRARIES[index], NUMBER);
            seconds[index] = seconds[index].min(scratch.seconds_to_build(&source)?);
        }
        table.row(name, seconds.map(figure), &[seconds[0] / seconds[1]]);
    }
    Ok(table)
}

fn footprint() -> Result<Table> {
    let mut table = Table::new(
        "Bytes that one automaton's `accepts` adds to a release binary",
        &["Automaton", "code", "tables", "total", "code (size)", "tables (size)", "total (size)"],
    );
    let scratch = Scratch::new(Library::ConstNfa)?;
    let bare = scratch.section_sizes(&program("", "input.is_empty()"))?;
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
        let mut cells = Vec::new();
        for attribute in ["", r#"#[nfa(optimize = "size")]"#] {
            let source = nfa_program(attribute, &format!("{alphabet} = re({pattern:?});"));
            let sizes = scratch.section_sizes(&source)?;
            let (code, tables) = (sizes[0] - bare[0], sizes[1] - bare[1]);
            cells.extend([code, tables, code + tables]);
        }
        table.row(name, cells.iter().map(i64::to_string), &[]);
    }
    Ok(table)
}

fn growth() -> Result<Table> {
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
    build_each("Growth of a debug build with the automaton", &cases)
}

fn runaway() -> Result<Table> {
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
    build_each("Runaway literals", &cases)
}

/// Builds each named definition once, and tabulates the cost whether or not it compiles.
fn build_each(title: &str, cases: &[(String, String)]) -> Result<Table> {
    let mut table = Table::new(title, &["Literal", "seconds", "peak MiB", "outcome"]);
    let scratch = Scratch::warm(Library::ConstNfa)?;
    for (name, definition) in cases {
        scratch.forget(INCREMENTAL_CACHE)?;
        let build = scratch.build(&nfa_program("", definition))?;
        let outcome = build.error.unwrap_or_else(|| "compiles".to_owned());
        table.row(name, [figure(build.seconds), figure(build.peak_mebibytes), outcome], &[]);
    }
    Ok(table)
}
