//! The regexes of whole programs, read from the sources of published crates.

mod pattern;
mod source;

pub use pattern::Pattern;
pub use source::Source;

/// What stands before a pattern that is compiled where it is written.
const CALL: &str = r"(?:Regex::new|RegexBuilder::new|regex!)\(";

pub const TUNING: &[Source] = &[
    // English plurals, in tables whose rows are the only lines that start with a literal.
    Source::new("Inflector", "0.11.4", "src/string", r"(?m)^"),
    // Logs.
    Source::new("tailspin", "7.0.0", "src/core/span_pipeline/finders", r"let \w*pattern ="),
    // Dates in prose.
    Source::new("date_time_parser", "0.2.0", "src", CALL),
    // User agents.
    Source::new("woothee", "0.13.0", "src", CALL),
    // Markdown and HTML.
    Source::new("mdbook", "0.4.40", "src", CALL),
    Source::new("html2md", "0.2.17", "src", CALL),
];

/// These were kept out of sight while the library was tuned.
pub const HELD_BACK: &[Source] = &[
    // English plurals, in tables of pairs.
    Source::new("pluralizer", "0.6.0", "src/constants.rs", r"(?m)^\s*\("),
    // Timestamps.
    Source::new("dateparser", "0.2.1", "src", CALL),
    // A linter of commit messages.
    Source::new("lintje", "0.12.0", "src", CALL),
    // File names.
    Source::new("torrent-name-parser", "0.12.1", "src", CALL),
    // A markup language.
    Source::new("textile", "0.2.1", "src", CALL),
    // Headlines.
    Source::new("titlecase", "3.6.0", "src", CALL),
];
