//! How many of the regexes in a file build.
//!
//! ```sh
//! NFA_PATTERNS=rules.jsonl NFA_LITERAL='struct A: char = any* RE any*;' \
//!     cargo test -p const-nfa-macros --lib pattern_file -- --ignored --nocapture
//! ```
//!
//! The file has one JSON string on each line. Each takes the place of `RE` in `NFA_LITERAL`, as a
//! `re`. Patterns that the `regex` crate's parser refuses are passed over. `NFA_EVERY=10` takes
//! only every tenth line.
//!
//! If the literal has `FIELDS`, only patterns with groups count. Each group is given a name, and
//! `FIELDS` becomes the fields of a record `R<'t>` that reads them all.

#![cfg(feature = "regex")]

use std::env;
use std::time::{Duration, Instant};

use regex_syntax::ast::{self, Ast, GroupKind};

use super::{expansion, messages_in, tokens};

/// A pattern that builds is listed only if it takes this long.
const SLOW: Duration = Duration::from_millis(500);

/// A function that shows each engine for fields in the output. Code comes with a table.
const ENGINES: [&str; 3] = ["by_code", "run_tdfa", "simulate"];

/// `literal` for `pattern`, unless it wants fields and the pattern has no group.
fn filled(literal: &str, pattern: &str) -> Option<String> {
    let mut pattern = pattern.to_owned();
    let mut fields = String::new();
    if literal.contains("FIELDS") {
        let mut tree = ast::parse::Parser::new().parse(&pattern).unwrap();
        name_groups(&mut tree);
        pattern = tree.to_string();
        let regex = regex::Regex::new(&pattern).ok()?;
        fields.extend(regex.capture_names().flatten().map(|it| format!("{it}: Option<&'t str>,")));
        if fields.is_empty() {
            return None;
        }
    }
    Some(literal.replace("FIELDS", &fields).replace("RE", &format!("re({pattern:?})")))
}

fn name_groups(tree: &mut Ast) {
    match tree {
        Ast::Group(group) => {
            if let Some(index) = group.capture_index() {
                let name = ast::CaptureName { span: group.span, name: format!("g{index}"), index };
                group.kind = GroupKind::CaptureName { starts_with_p: false, name };
            }
            name_groups(&mut group.ast);
        }
        Ast::Repetition(repetition) => name_groups(&mut repetition.ast),
        Ast::Alternation(alternation) => alternation.asts.iter_mut().for_each(name_groups),
        Ast::Concat(concat) => concat.asts.iter_mut().for_each(name_groups),
        _ => {}
    }
}

#[test]
#[ignore = "a measurement, of the file that NFA_PATTERNS names"]
fn the_patterns_of_a_file_build_or_are_refused_with_help() {
    let Ok(path) = env::var("NFA_PATTERNS") else {
        return eprintln!("NFA_PATTERNS names no file, so nothing was measured");
    };
    let literal = env::var("NFA_LITERAL").unwrap_or_else(|_| "struct A: char = RE;".to_owned());
    let every = env::var("NFA_EVERY").map_or(1, |every| every.parse().unwrap());
    let file = std::fs::read_to_string(path).unwrap();

    let (mut built, mut tried) = (0, 0);
    let mut engines = [0; ENGINES.len()];
    for line in file.lines().step_by(every) {
        let pattern: String = serde_json::from_str(line).unwrap();
        if regex_syntax::parse(&pattern).is_err() {
            continue;
        }
        let Some(literal) = filled(&literal, &pattern) else { continue };
        let start = Instant::now();
        let output = expansion(tokens(&literal));
        let time = start.elapsed();
        let code = output.to_string();
        for (count, function) in engines.iter_mut().zip(ENGINES) {
            *count += usize::from(code.contains(function));
        }
        let errors = messages_in(output);
        tried += 1;
        if let Some(error) = errors.first() {
            assert!(error.contains("help:"), "{line}: {error}");
            println!("refused\t{time:.2?}\t{line}\t{}", error.lines().next().unwrap());
        } else {
            built += 1;
            if time > SLOW {
                println!("slow\t{time:.2?}\t{line}");
            }
        }
    }
    assert!(tried > 0, "the file has no pattern");
    println!("{built} of {tried} build: {:.1}%", 100.0 * f64::from(built) / f64::from(tried));
    if literal.contains("FIELDS") {
        println!("engines: {:?}", Vec::from_iter(ENGINES.iter().zip(engines)));
    }
}
