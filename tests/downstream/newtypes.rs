//! Newtypes and records with serde and clap.

use crate::support::scratch::{Scratch, library_as, run};

const SETTINGS: &str = include_str!("crates/settings.rs");

fn with_serde_and_clap(name: &str, source: &str) -> Scratch {
    let others = r#"
        clap = { version = "4", default-features = false, features = ["derive", "std", "error-context"] }
        serde = { version = "1", features = ["derive"] }
        serde_json = "1"
    "#;
    let dependencies = library_as("const-nfa", "") + others;
    Scratch::new(name).dependencies(&dependencies).fetching().file("src/main.rs", source)
}

#[test]
fn serde_and_clap_check_what_they_read() {
    let scratch = with_serde_and_clap("settings", &format!("#![deny(deprecated)]\n{SETTINGS}"));
    let expected = [
        r#""web-server""#,
        r#"Some(BorrowedName("web-server"))"#,
        "expected '-' or 'a'..='z' at offset 0, found 'W'",
        "None",
        r#"main {"w":80,"height":24}"#,
        "error: invalid value 'a_b' for '--name <NAME>': \
         expected '-', 'a'..='z' or end of input at offset 1, found '_'",
        "error: invalid value '80x99999' for '<SIZE>': \
         the field `height` at 3..8 is too large for `u16`",
    ];
    assert_eq!(Vec::from_iter(scratch.output(b"").lines()), expected);
}

#[test]
fn a_bare_deserialize_is_warned_of() {
    let source = SETTINGS.replace(r#"#[serde(try_from = "String")]"#, "");
    let outcome = run(&mut with_serde_and_clap("unchecked", &source).cargo("build"), b"");
    let warning = r#"gives `Name` unchecked text; add `#[serde(try_from = "String")]`"#;
    assert_eq!(outcome.stderr.matches(warning).count(), 1, "{}", outcome.stderr);
}
