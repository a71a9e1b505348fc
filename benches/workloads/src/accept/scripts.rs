//! Formats with Unicode classes, tried on pieces of real text outside ASCII.

use regex::Regex;

use super::language::Language;
use crate::search::Text::{self, Greek, Japanese, Russian};

/// The most inputs of a row.
const MOST: usize = 20_000;

/// What stands between blanks and the commonest stops.
const WORDS: &str = r"[^\s,.:、。]+";
const LONG_WORDS: &str = r"\b\w{7,14}\b";
/// What stands between punctuation marks, without the blanks at its ends.
const PHRASES: &str = r"\w[^\n\p{P}]*\w";
const LINES: &str = r"\S.*\S";

pub struct Case {
    pub name: String,
    /// What the whole input must match.
    pub pattern: &'static str,
    text: Text,
    /// A regex whose matches in the text are the inputs.
    pieces: &'static str,
}

impl Case {
    pub fn language(&self) -> Language {
        Language { pattern: self.pattern.to_owned(), is_unicode: true, is_search: false }
    }

    /// # Panics
    /// If the text is not installed.
    pub fn inputs(&self) -> Vec<Vec<u8>> {
        let pieces = Regex::new(self.pieces).expect("the pattern is well formed");
        let text = self.text.read();
        let pieces = pieces.find_iter(&text).map(|it| it.as_str()).filter(|it| !it.is_ascii());
        pieces.take(MOST).map(Vec::from).collect()
    }
}

/// A name, the pieces and the pattern.
type Row = (&'static str, &'static str, &'static str);

const IN_EACH_SCRIPT: &[Row] = &[
    ("word", WORDS, r"\w+"),
    ("identifier", WORDS, r"[\p{XID_Start}_]\p{XID_Continue}*"),
    ("counted letters", LONG_WORDS, r"\p{L}{8,13}"),
    ("counted words", PHRASES, r"\w+(?:[ -]\w+){0,7}"),
    ("line without symbols", LINES, r"[\p{L}\p{P}\d\s]+"),
    ("words and numbers", LINES, r"(?:\p{L}+|\d+)(?:\W+(?:\p{L}+|\d+))*\W*"),
];

const IN_ONE_SCRIPT: &[(Text, Row)] = &[
    (Russian, ("script", PHRASES, r"\p{Cyrillic}+(?:\s\p{Cyrillic}+)*")),
    (Russian, ("ending, any case", WORDS, r"(?i)\w+(?:ть|ся|[аеиоуыя][йемх]?)")),
    (Greek, ("script", PHRASES, r"\p{Greek}+(?:\s\p{Greek}+)*")),
    (Greek, ("ending, any case", WORDS, r"(?i)\w+(?:ται|ων|ου|[αηοάήό]ς?)")),
    (Japanese, ("katakana", r"[\p{Katakana}ー]{2,}\p{Han}?", r"\p{Katakana}[\p{Katakana}ー]*")),
    (Japanese, ("ending", PHRASES, r"[\w\s]+(?:ません|ます|です|ました|でした)")),
];

pub fn cases() -> Vec<Case> {
    let mut cases = Vec::new();
    for text in Text::SCRIPTS {
        let own = IN_ONE_SCRIPT.iter().filter(|row| row.0 == text).map(|row| &row.1);
        for &(name, pieces, pattern) in IN_EACH_SCRIPT.iter().chain(own) {
            cases.push(Case { name: format!("{text:?}: {name}"), pattern, text, pieces });
        }
    }
    cases
}
