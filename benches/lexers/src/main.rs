//! Times const-nfa's lexers against logos's on real files.
//!
//! Each argument is a word that the name of a row must hold, as in `lexers Rust lines`. The one
//! argument `rebuild` measures build times instead.

mod files;
mod ours;
mod payloads;
mod rebuild;

use std::hint::black_box;
use std::io;
use std::time::Instant;

use harness::table::{Table, figure};
use logos_lexers::{self as logos, Entry};

/// The lexers take turns for this many rounds, and each keeps its best time.
const ROUNDS: usize = 30;
/// A turn goes through its texts again until it has had this many bytes, or calls.
const TURN_BYTES: usize = 1 << 19;
const TURN_CALLS: usize = 1 << 15;
/// A CPU learns every branch of a text of this many bytes.
const LEARNT_BYTES: usize = 1_000;
/// Few enough first tokens to stay in the cache, so that only the cost of starting is timed.
const FIRST_TOKENS_ASKED: usize = 16;

/// A name, the files, our lexer and logos's.
type Workload = (&'static str, &'static [&'static str], &'static Entry, &'static Entry);

static LANGUAGES: [Workload; 8] = [
    ("Rust", files::RUST, &ours::RUST, &logos::RUST),
    ("C", files::C, &ours::C_HEADERS, &logos::C_HEADERS),
    ("Python", files::PYTHON, &ours::PYTHON, &logos::PYTHON),
    ("TOML", files::TOML, &ours::TOML, &logos::TOML),
    ("JSON", files::JSON, &ours::JSON, &logos::JSON),
    ("SQL", files::SQL, &ours::SQL, &logos::SQL),
    // These two are kept back while tuning, to show whether the gains carry over.
    ("JavaScript", files::JAVASCRIPT, &ours::JAVASCRIPT, &logos::JAVASCRIPT),
    ("CSS", files::CSS, &ours::CSS, &logos::CSS),
];

static MODES: [Workload; 2] = [
    ("JSON", files::JSON, &ours::MODES, &logos::MODES),
    ("TOML", files::TOML, &ours::MODES, &logos::MODES),
];

static PAYLOADS: [Workload; 7] = [
    ("Rust", files::RUST, &payloads::RUST, &logos::payloads::RUST),
    ("C", files::C, &payloads::C_HEADERS, &logos::payloads::C_HEADERS),
    ("Python", files::PYTHON, &payloads::PYTHON, &logos::payloads::PYTHON),
    ("TOML", files::TOML, &payloads::TOML, &logos::payloads::TOML),
    ("CSS", files::CSS, &payloads::CSS, &logos::payloads::CSS),
    ("JSON", files::JSON, &payloads::JSON, &logos::payloads::JSON),
    ("JSON values", files::JSON, &payloads::JSON_VALUES, &logos::payloads::JSON_VALUES),
];

static FIRST_TOKENS: [Workload; 3] = [
    ("Rust", files::RUST, &ours::FIRST_OF_RUST, &logos::FIRST_OF_RUST),
    ("JSON", files::JSON, &ours::FIRST_OF_JSON, &logos::FIRST_OF_JSON),
    ("SQL", files::SQL, &ours::FIRST_OF_SQL, &logos::FIRST_OF_SQL),
];

/// How files are cut into the texts that a lexer is called on.
#[derive(Clone, Copy)]
enum Cut {
    Files,
    Lines,
    /// A few lines, over and over.
    Excerpt,
    /// Only the first token of the rest of a file is asked for.
    FirstToken,
}

impl Cut {
    fn name(self) -> &'static str {
        match self {
            Self::Files => "files",
            Self::Lines => "lines",
            Self::Excerpt => "excerpt",
            Self::FirstToken => "first token",
        }
    }

    fn texts(self, files: &[String]) -> Vec<&str> {
        let files = files.iter().map(String::as_str);
        match self {
            Self::Files => files.collect(),
            Self::FirstToken => files.filter_map(from_middle).take(FIRST_TOKENS_ASKED).collect(),
            Self::Lines => files.flat_map(str::lines).collect(),
            Self::Excerpt => files.filter_map(excerpt).collect(),
        }
    }
}

/// The rest of `file` from a line in its middle that begins with a word, a string or a bracket.
fn from_middle(file: &str) -> Option<&str> {
    let half = file.get(file.len() / 2..).filter(|half| half.len() > LEARNT_BYTES)?;
    let mut rests = half.match_indices('\n').map(|(at, _)| half[at..].trim_start());
    rests.find(|rest| {
        rest.starts_with(|first: char| first.is_alphabetic() || "\"{}".contains(first))
    })
}

/// Whole lines from the middle of `file`.
fn excerpt(file: &str) -> Option<&str> {
    let (_, rest) = file.get(file.len() / 2..)?.split_once('\n')?;
    Some(rest.get(..LEARNT_BYTES)?.rsplit_once('\n')?.0)
}

fn main() -> io::Result<()> {
    let words: Vec<String> = std::env::args().skip(1).collect();
    if words == ["rebuild"] {
        return rebuild::keyword_lexer().map(Table::print);
    }
    let speeds = "MB/s";
    run(&words, "Real files", speeds, &LANGUAGES, &[Cut::Files, Cut::Lines]);
    run(&words, "One kilobyte, repeated", speeds, &LANGUAGES, &[Cut::Excerpt]);
    run(&words, "Two modes", speeds, &MODES, &[Cut::Files, Cut::Lines]);
    run(&words, "Payloads", speeds, &PAYLOADS, &[Cut::Files, Cut::Lines]);
    run(&words, "Starting", "ns", &FIRST_TOKENS, &[Cut::FirstToken]);
    Ok(())
}

fn run(words: &[String], title: &str, unit: &str, workloads: &[Workload], cuts: &[Cut]) {
    let header = ["Input", "const-nfa", "logos", "times as fast"];
    let mut table = Table::new(&format!("{title} ({unit})"), &header);
    for &(language, patterns, ours, logos) in workloads {
        // The two recover from an error in different ways, so texts that have one are left out.
        let is_valid = |text: &str| (logos.list)(text).iter().all(Option::is_some);
        let mut files = None;
        for cut in cuts {
            let label = format!("{language}, {}", cut.name());
            let name = format!("{title}: {label}");
            let is_named = |word: &str| name.split([' ', ',', ':']).any(|part| part == word);
            if !words.iter().all(|word| word.split('|').any(is_named)) {
                continue;
            }
            let mut texts =
                cut.texts(files.get_or_insert_with(|| files::sample(patterns, is_valid)));
            texts.retain(|text| is_valid(text));
            assert!(!texts.is_empty(), "{name}: no file in {patterns:?}; run .ci/install");
            if let Cut::Excerpt = cut {
                texts.truncate(1);
            }
            for text in &texts {
                assert!(
                    (ours.list)(text) == (logos.list)(text),
                    "{name}: the tokens of {text:?} differ"
                );
            }
            let bytes: usize = texts.iter().map(|text| text.len()).sum();
            let (times, figures);
            if let Cut::FirstToken = cut {
                times = race([ours, logos], &texts, TURN_CALLS.div_ceil(texts.len()));
                figures = times.map(|time| time * 1e9 / texts.len() as f64);
            } else {
                times = race([ours, logos], &texts, TURN_BYTES.div_ceil(bytes));
                figures = times.map(|time| bytes as f64 / time / 1e6);
            }
            table.row(&label, figures.map(figure), &[times[1] / times[0]]);
        }
    }
    table.with_means().print();
}

/// Each entry's best time, in seconds, for one pass over `texts`.
fn race(entries: [&Entry; 2], texts: &[&str], passes: usize) -> [f64; 2] {
    let mut best = [f64::INFINITY; 2];
    for _ in 0..ROUNDS {
        for (entry, best) in entries.iter().zip(&mut best) {
            let started = Instant::now();
            for _ in 0..passes {
                black_box((entry.digest)(black_box(texts)));
            }
            *best = best.min(started.elapsed().as_secs_f64() / passes as f64);
        }
    }
    best
}
