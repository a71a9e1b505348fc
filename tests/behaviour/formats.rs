//! The recognisers of `examples/formats`, compiled from the example's own files.

#[expect(dead_code, reason = "the example reads the record")]
#[path = "../../examples/formats/date.rs"]
mod date;
#[expect(dead_code, reason = "the example reads the record")]
#[path = "../../examples/formats/internet.rs"]
mod internet;
#[path = "../../examples/formats/json.rs"]
mod json;
#[expect(dead_code, reason = "the example reads the record")]
#[path = "../../examples/formats/semver.rs"]
mod semver;
#[path = "../../examples/formats/uuid.rs"]
mod uuid;

use std::net::{Ipv4Addr, Ipv6Addr};

use date::DateFormat;
use internet::{Ipv4, Ipv6, UriFormat};
use json::{Number, Text};
use semver::VersionFormat;
use uuid::Uuid;

use crate::helpers::expect_verdict;
use crate::support::random::Random;
use crate::support::subject::Subject;
use crate::support::{all_strings, corpus, corpus_input};

#[test]
#[ignore = "reads the corpus"]
fn every_verdict_in_the_corpus() {
    let files = corpus("formats");
    assert_eq!(files.len(), 10);
    for (name, cases) in files {
        let subject = match name.trim_end_matches("-bytes") {
            "date" => subject!(DateFormat: char),
            "ipv4" => subject!(Ipv4: char),
            "ipv6" => subject!(Ipv6: char),
            "json-number" => subject!(Number: char),
            "json-string" => subject!(Text: char),
            "semver" => subject!(VersionFormat: char),
            "uri" => subject!(UriFormat: char),
            "uuid" => subject!(Uuid: char),
            _ => panic!("no recogniser for {name}"),
        };
        let cases = cases.as_array().unwrap();
        assert!(!cases.is_empty(), "{name} has no case");
        for case in cases {
            expect_verdict(subject, corpus_input(&case["input"]), case["valid"].as_bool().unwrap());
        }
    }
}

/// Compares verdicts on `words`, of which a fair number must be valid and a fair number not.
#[track_caller]
fn expect_like(subject: Subject, words: Vec<String>, oracle: impl Fn(&str) -> bool) {
    let mut tally = [0; 2];
    for word in words {
        let valid = oracle(&word);
        assert_eq!((subject.accepts)(word.as_bytes()), valid, "{}: {word:?}", subject.name);
        tally[usize::from(valid)] += 1;
    }
    assert!(tally[0] >= 100 && tally[1] >= 100, "{tally:?}");
}

/// Random series of `pieces`, with `separator` between them.
fn joined(pieces: &[&str], separator: &str, counts: std::ops::Range<usize>) -> Vec<String> {
    let mut random = Random::new(0);
    let word = |_| {
        let count = random.within(counts.clone());
        let parts: Vec<&str> = (0..count).map(|_| random.pick(pieces)).collect();
        parts.join(separator)
    };
    (0..20_000).map(word).collect()
}

#[test]
fn ipv4_agrees_with_the_standard_library() {
    let mut words = joined(&["0", "9", "42", "199", "255", "256", "01", ""], ".", 3..6);
    words.extend((0..1100).map(|octet| format!("{octet}.0.0.{octet}")));
    expect_like(subject!(Ipv4: char), words, |word| word.parse::<Ipv4Addr>().is_ok());
}

#[test]
fn ipv6_agrees_with_the_standard_library() {
    let pieces = ["0", "1", "a", "b2", "Fe", "db8", "ffff", "0000", "", "", "", "12345", "1.2.3.4"];
    let words = joined(&pieces, ":", 2..11);
    expect_like(subject!(Ipv6: char), words, |word| word.parse::<Ipv6Addr>().is_ok());
}

#[test]
fn dates_agree_with_calendar_arithmetic() {
    let leap_days = (0..10_000).map(|year| format!("{year:04}-02-29"));
    let days_of = |year| {
        (0..14).flat_map(move |month| (0..40).map(move |day| format!("{year}-{month:02}-{day:02}")))
    };
    let words = leap_days.chain([2023, 2024].into_iter().flat_map(days_of)).collect();
    expect_like(subject!(DateFormat: char), words, |word| {
        let [year, month, day] = [0..4, 5..7, 8..10].map(|at| word[at].parse::<usize>().unwrap());
        let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let lengths = [0, 31, 28 + usize::from(is_leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31, 0];
        (1..=lengths[month]).contains(&day)
    });
}

/// A raw value is checked only for its grammar: neither its magnitude nor its surrogates.
fn is_json(text: &str) -> bool {
    serde_json::from_str::<&serde_json::value::RawValue>(text).is_ok()
}

#[test]
fn json_numbers_agree_with_serde_json() {
    expect_like(subject!(Number: char), all_strings("01-+.eE", 5), is_json);
}

#[test]
fn json_strings_agree_with_serde_json() {
    let pieces = ["\\", "\\", "\"", "u", "\\u", "d8", "0F", "n", "/", "x", "é", "\x1F", "\x7F"];
    let words = joined(&pieces, "", 0..6).into_iter().map(|body| format!("\"{body}\""));
    expect_like(subject!(Text: char), words.collect(), is_json);
}

#[test]
fn versions_agree_with_splitting_by_hand() {
    let is_number = |part: &str| part.parse::<u64>().is_ok_and(|number| number.to_string() == part);
    let is_label = |part: &str| !part.is_empty() && !part.contains(['+', '_']);
    let is_ordered = |part: &str| {
        is_number(part) || (is_label(part) && part.contains(|symbol: char| !symbol.is_numeric()))
    };
    let words = all_strings("01a.-+_", 5).into_iter().map(|end| format!("1.0.{end}"));
    expect_like(subject!(VersionFormat: char), words.collect(), |word| {
        let (rest, build) = word.split_once('+').unwrap_or((word, "none"));
        let (core, pre_release) = rest.split_once('-').unwrap_or((rest, "none"));
        core.split('.').map(is_number).eq([true; 3])
            && pre_release.split('.').all(is_ordered)
            && build.split('.').all(is_label)
    });
}

#[test]
fn a_uuid_allows_only_hex_digits_and_hyphens_each_in_their_place() {
    const SAMPLE: &str = "0b7e41c2-95d3-4f68-a1c0-3e5d7f9b2a64";
    for (index, original) in SAMPLE.char_indices() {
        let (before, after) = (&SAMPLE[..index], &SAMPLE[index + 1..]);
        for symbol in '\0'..='\u{FF}' {
            let valid = if original == '-' { symbol == '-' } else { symbol.is_ascii_hexdigit() };
            assert_eq!(Uuid.accepts(format!("{before}{symbol}{after}")), valid);
        }
        assert!(!Uuid.accepts(format!("{before}{after}")));
    }
}

#[test]
fn uris_follow_the_grammar() {
    let valid =
        ["a:", "a:/", "a://", "a:b//c", "file:///x", "s://u:p@[::1]:80/%2F?q?#f/", "s://[v1.x]"];
    let invalid =
        ["", "a", ":b", "1a:b", "a:%2", "a:b c", "a:#x#y", "s://h:x", "s://[1.2.3.4]", "a:é"];
    for (words, verdict) in [(&valid[..], true), (&invalid[..], false)] {
        for word in words {
            expect_verdict(subject!(UriFormat: char), word, verdict);
        }
    }
}
