//! The searches of the benchmark, and the texts that they run on.

mod texts;

use Call::{FindIter, IsMatch};
pub use texts::Text;
use texts::Text::{Code, English, Greek, Japanese, Log, Russian};
use texts::words;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Call {
    /// Over the whole text.
    FindIter,
    /// On each line of 20 to 200 bytes.
    IsMatch,
}

pub struct Case {
    pub name: String,
    pub call: Call,
    pub text: Text,
    pub pattern: String,
}

type Row<'a> = (&'static str, Call, Text, &'a str);

fn cases(rows: &[Row<'_>]) -> Vec<Case> {
    let case = |&(name, call, text, pattern): &Row<'_>| Case {
        name: name.to_owned(),
        call,
        text,
        pattern: pattern.to_owned(),
    };
    rows.iter().map(case).collect()
}

pub fn tuning() -> Vec<Case> {
    let (long, mixed, few) = (words(2_500, 12), words(3_000, 3), words(50, 5));
    cases(&[
        ("literal", FindIter, English, "Mark Twain"),
        ("literal, common", FindIter, English, "the"),
        ("literal, Russian", FindIter, Russian, "Пушкин"),
        ("literal, any case", FindIter, English, "(?i)Shakespeare"),
        ("literal, any case, Russian", FindIter, Russian, "(?i)женщина"),
        ("five names", FindIter, English, "Einstein|Lincoln|Oscar Wilde|Napoleon|Churchill"),
        (
            "five names, any case",
            FindIter,
            English,
            "(?i)Einstein|Lincoln|Oscar Wilde|Napoleon|Churchill",
        ),
        ("four names, Russian", FindIter, Russian, "Толстой|Чехов|Гоголь|Сократ"),
        ("50 words", FindIter, English, &few),
        ("2,500 long words", FindIter, English, &long),
        ("3,000 words", FindIter, English, &mixed),
        ("every word", FindIter, English, r"\b\w+\b"),
        ("every word, Russian", FindIter, Russian, r"\b\w+\b"),
        ("long words", FindIter, English, r"\b\w{12,}\b"),
        ("counted letters", FindIter, English, "[A-Za-z]{8,13}"),
        ("counted classes", FindIter, English, r"\w{5}\s\w{6}\s\w{7}"),
        ("counted gap", FindIter, English, "[a-q][^u-z]{13}x"),
        ("two capitalised words", FindIter, English, r"[A-Z][a-z]+\s+[A-Z][a-z]+"),
        ("no literal", FindIter, English, r"[a-z]+[,;]\s+[a-z]+\s+[a-z]{7,}"),
        ("no rare byte", FindIter, English, r"[a-z]+ [a-m]+ [n-z]+ [a-z]+"),
        ("suffix, common", FindIter, English, "[a-zA-Z]+ing"),
        ("suffix, rare", FindIter, English, r"\w+\s+Twain"),
        ("inner literal", FindIter, English, r"[\w.+-]+@[\w.-]+\.\w+"),
        ("two words near", FindIter, English, "love.{0,200}money"),
        ("numbers", FindIter, Code, r"\d+"),
        ("dates", FindIter, Log, r"\d{4}-\d{2}-\d{2}"),
        ("versions", FindIter, Log, r"[0-9]+\.[0-9]+\.[0-9]+"),
        ("quoted text", FindIter, Code, r#""[^"\n]*""#),
        ("keywords", FindIter, Code, r"\b(?:fn|let|impl|match|struct)\b"),
        ("line start", FindIter, Code, r"(?m)^\s*pub fn \w+"),
        ("line end", FindIter, English, r"(?m)\w+\?$"),
        ("whole line", FindIter, Log, "(?m)^.*python.*$"),
        ("blanks", FindIter, Code, r"\s+"),
        ("lines: literal", IsMatch, English, "computer"),
        ("lines: three words", IsMatch, Log, "error|warning|upgrade"),
        ("lines: digits", IsMatch, English, r"\d{3}"),
        ("lines: inner literal", IsMatch, Code, r"\w+::\w+\("),
        ("lines: anchored", IsMatch, Code, r"^\s*//"),
        ("lines: end", IsMatch, Log, r"deb12u\d$"),
        ("lines: classes", IsMatch, English, r"[a-z]+\s[A-Z][a-z]+"),
    ])
}

/// These were kept out of sight while the search was tuned.
pub fn held_back() -> Vec<Case> {
    let (bounded, caseless) =
        (format!(r"\b(?:{})\b", words(1_500, 4)), format!("(?i){}", words(400, 6)));
    cases(&[
        ("literal in code", FindIter, Code, "unreachable!"),
        ("literal in a log", FindIter, Log, "half-installed"),
        ("phrase, any case", FindIter, English, "(?i)in the world"),
        ("three words, any case, Russian", FindIter, Russian, "(?i)любовь|деньги|счастье"),
        ("markers", FindIter, Code, "TODO|FIXME|XXX|SAFETY|NOTE"),
        ("1,500 whole words", FindIter, English, &bounded),
        ("400 words, any case", FindIter, English, &caseless),
        ("names in code", FindIter, Code, "[A-Za-z_][A-Za-z0-9_]*"),
        ("capitalised, Russian", FindIter, Russian, r"\p{Lu}\p{Ll}+"),
        ("three-letter words", FindIter, English, r"\b[a-z]{3}\b"),
        ("hexadecimal", FindIter, Code, "0x[0-9a-fA-F]+"),
        ("decimal numbers", FindIter, English, r"-?\d+(?:\.\d+)?"),
        ("times", FindIter, Log, r"\d\d:\d\d:\d\d"),
        ("addresses", FindIter, Code, r"https?://[^\s)>]+"),
        ("IPv4", FindIter, Log, r"\b(?:\d{1,3}\.){3}\d{1,3}\b"),
        ("adverbs", FindIter, English, r"\b\w+ly\b"),
        ("suffix, Russian", FindIter, Russian, r"\w+ость"),
        ("calls", FindIter, Code, r"\w+\.unwrap\(\)"),
        ("strings with escapes", FindIter, Code, r#""(?:[^"\\]|\\.)*""#),
        ("lazy brackets", FindIter, English, r"\(.*?\)"),
        ("comments", FindIter, Code, "//.*"),
        ("attributions", FindIter, English, r"(?m)^\s+-- .+$"),
        ("empty lines", FindIter, Code, "(?m)^$"),
        ("vowels", FindIter, English, "[aeiou]{3}"),
        ("lines: any case", IsMatch, English, "(?i)god"),
        ("lines: whole word", IsMatch, Code, r"\bself\b"),
        ("lines: package", IsMatch, Log, r"lib\w+-dev:\w+"),
        ("lines: Russian", IsMatch, Russian, "жизн[ьи]"),
        ("lines: key and value", IsMatch, Code, r"\w+\s*=\s*\d+"),
        ("lines: capitals", IsMatch, English, "[A-Z]{2,}"),
    ])
}

/// Unicode classes on text outside ASCII.
pub fn scripts() -> Vec<Case> {
    let in_one_script = [
        ("script", FindIter, Russian, r"\p{Cyrillic}+"),
        ("suffix", FindIter, Russian, r"\w+(?:ть|ся)\b"),
        ("three words, any case", FindIter, Russian, r"(?i)\b(?:человек|время|дело)\w*"),
        ("script", FindIter, Greek, r"\p{Greek}+"),
        ("suffix", FindIter, Greek, r"\w+(?:ση|ται)\b"),
        ("three words, any case", FindIter, Greek, r"(?i)\b(?:αρχείο|σφάλμα|εντολή)\w*"),
        ("katakana", FindIter, Japanese, r"\p{Katakana}[\p{Katakana}ー]+"),
        ("suffix", FindIter, Japanese, r"\p{Han}+(?:でき|し)ません"),
        ("three words, any case", FindIter, Japanese, r"(?i)(?:wal|sql|ログ)\s*\w+"),
    ];
    let mut all = Vec::new();
    for text in Text::SCRIPTS {
        all.extend(cases(&[
            ("every word", FindIter, text, r"\b\w+\b"),
            ("counted letters", FindIter, text, r"\p{L}{8,13}"),
            ("counted words", FindIter, text, r"\w+(?:[ -]\w+){0,7}"),
            ("word and number", FindIter, text, r"\p{L}+\s*\d+"),
            ("lines: long word", IsMatch, text, r"\b\w{12,}\b"),
        ]));
        all.extend(cases(&in_one_script).into_iter().filter(|case| case.text == text));
    }
    all.into_iter().map(|it| Case { name: format!("{:?}: {}", it.text, it.name), ..it }).collect()
}
