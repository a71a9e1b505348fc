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

#![cfg(feature = "regex")]

use std::env;
use std::time::{Duration, Instant};

use super::errors;

/// A pattern that builds is listed only if it takes this long.
const SLOW: Duration = Duration::from_millis(500);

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
    for line in file.lines().step_by(every) {
        let pattern: String = serde_json::from_str(line).unwrap();
        if regex_syntax::parse(&pattern).is_err() {
            continue;
        }
        let start = Instant::now();
        let errors = errors(&literal.replace("RE", &format!("re({pattern:?})")));
        let time = start.elapsed();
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
}
