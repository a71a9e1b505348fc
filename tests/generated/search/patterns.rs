//! Random patterns in which order matters, and texts on which they match, or nearly do.

use crate::support::all_strings;
use crate::support::random::{INVALID_UTF8, Random};

/// Pieces of pattern, each with characters that it matches or nearly does. Most overlap, so that
/// which alternative or how many turns is a real choice.
const ATOMS: [(&str, &str); 16] = [
    ("a", "a"),
    ("a", "a"),
    ("b", "b"),
    ("k", "kK\u{212A}"),
    ("é", "éÉ"),
    ("@", "@"),
    (" ", " "),
    (r"\n", "\n"),
    (".", "ab é"),
    ("[ab]", "ab"),
    ("[a-z]", "abkz"),
    ("[^a]", "b\n😀"),
    ("[A-Z0-9]", "A09"),
    (r"\d", "07٣"),
    (r"\s", " \n\r\u{2003}"),
    (r"\w", "ab_9éя"),
];
const WORDS: [&str; 8] = ["ab", "abab", "bake", "zebra", "Quiz", "язык", "a@b", "kakapo-09"];
const ASSERTIONS: [&str; 18] = [
    "",
    "^",
    "$",
    r"\A",
    r"\z",
    "(?m:^)",
    "(?m:$)",
    "(?mR:^)",
    "(?mR:$)",
    r"\b",
    r"\b",
    r"\B",
    r"(?-u:\b)",
    r"(?-u:\B)",
    r"\b{start}",
    r"\b{end}",
    r"\b{start-half}",
    r"\b{end-half}",
];
const QUANTIFIERS: [(&str, usize, usize); 7] = [
    ("*", 0, 4),
    ("+", 1, 4),
    ("+", 1, 40),
    ("?", 0, 1),
    ("{2}", 2, 2),
    ("{1,3}", 1, 3),
    ("{2,}", 2, 4),
];
const SAMPLES: usize = 8;
/// What stands between the samples in a text.
const FILLERS: [&str; 12] = ["a", "b", " ", " ", "\n", "\r\n", "é", "😀", "-", "@", "7", "%%%%%%%"];

struct Pattern {
    text: String,
    samples: [String; SAMPLES],
}

fn leaf(random: &mut Random) -> Pattern {
    let fixed = |text: &str, sample: &str| Pattern {
        text: text.into(),
        samples: std::array::from_fn(|_| sample.into()),
    };
    match random.below(20) {
        0..=2 => fixed(random.pick(&ASSERTIONS), ""),
        3..=5 => {
            let word = random.pick(&WORDS);
            fixed(word, word)
        }
        _ => {
            let (text, characters) = random.pick(&ATOMS);
            let characters: Vec<char> = characters.chars().collect();
            let samples = std::array::from_fn(|_| random.pick(&characters).into());
            Pattern { text: text.into(), samples }
        }
    }
}

fn tree(random: &mut Random, depth: usize) -> Pattern {
    if depth == 0 {
        return leaf(random);
    }
    let other_depth = random.below(depth);
    let mut both = [tree(random, depth - 1), tree(random, other_depth)];
    both.rotate_left(random.below(2));
    let [one, other] = &both;
    let (left, right) = (&one.text, &other.text);
    let (text, samples) = match random.below(12) {
        0..=5 => (
            format!("{left}{right}"),
            std::array::from_fn(|index| one.samples[index].clone() + &other.samples[index]),
        ),
        6 | 7 => (
            format!("({left}|{right})"),
            std::array::from_fn(|index| both[random.below(2)].samples[index].clone()),
        ),
        8..=10 => {
            let ((quantifier, min, max), lazy) =
                (random.pick(&QUANTIFIERS), random.pick(&["", "", "?"]));
            let max = if depth > 1 { max.min(4) } else { max };
            let repeat = |_| {
                let count = random.within(min..max + 1);
                (0..count).map(|_| random.pick(&one.samples)).collect()
            };
            (format!("(?:{left}){quantifier}{lazy}"), std::array::from_fn(repeat))
        }
        _ => (format!("(?{}:{left})", random.pick(&["i", "i", "s", "U"])), one.samples.clone()),
    };
    Pattern { text, samples }
}

/// From a few words to hundreds, some of which begin others.
fn word_list(random: &mut Random) -> Pattern {
    let letters: Vec<char> =
        random.pick(&["abcdefghiklmnoprstu", "абвгдежзиклмнор"]).chars().collect();
    let shortest = random.pick(&[1, 2, 3, 4, 6, 11]);
    let count = random.pick(&[3, 20, 150]);
    let word = |_| (0..shortest + random.below(5)).map(|_| random.pick(&letters)).collect();
    let words: Vec<String> = (0..count).map(word).collect();
    let (before, after) = random.pick(&[("", ""), ("", ""), ("(?i)", ""), (r"\b", r"\b")]);
    Pattern {
        text: format!("{before}(?:{}){after}", words.join("|")),
        samples: std::array::from_fn(|_| random.pick(&words)),
    }
}

/// Samples among fillers. Unless `is_whole`, they are cut short, so that a filter fires in vain.
fn text(random: &mut Random, samples: &[String], len: usize, is_whole: bool) -> Vec<u8> {
    let mut text = String::new();
    let odds = random.pick(&[2, 2, 30]);
    while text.len() < len {
        let mut piece = match random.one_in(odds) {
            true => random.pick(samples),
            false => random.pick(&FILLERS).to_owned(),
        };
        if !is_whole && piece.len() > 1 && !random.one_in(50) {
            piece.pop();
        }
        text += &piece;
    }
    if random.one_in(2) {
        text += &random.pick(samples);
    }
    text.into()
}

/// A pattern and its texts.
pub fn random(random: &mut Random, is_char: bool) -> (String, Vec<Vec<u8>>) {
    let depth = random.within(1..6);
    let Pattern { text: source, samples } =
        if random.one_in(10) { word_list(random) } else { tree(random, depth) };
    let pattern = match random.below(16) {
        0 => format!("^{source}"),
        1 => format!("{source}$"),
        2 => format!(r"{source}\z|^ab|a"),
        3 => format!(r"\w+{source}"),
        _ => source,
    };

    let mut texts: Vec<Vec<u8>> = all_strings("abé\n", 2).into_iter().map(Vec::from).collect();
    texts.extend(samples.iter().cloned().map(Vec::from));
    for len in [4, 8, 12, 20, 30, 36, 50, 64, 100, 126, 140, 260, 700, 3_000] {
        texts.extend([true, false].map(|is_whole| text(random, &samples, len, is_whole)));
        let (valid, invalid) = (text(random, &samples, len, true), random.pick(&INVALID_UTF8));
        texts.push(random.splice(&valid, invalid));
    }
    // Before a Unicode word boundary, the `regex` crate looks through stray continuation bytes to
    // the character before them, though it documents that they are no word.
    if is_char && (pattern.contains(r"\b") || pattern.contains(r"\B")) {
        texts.retain(|text| {
            !text
                .utf8_chunks()
                .any(|it| !it.valid().is_empty() && matches!(it.invalid(), [0x80..0xC0]))
        });
    }
    // Over `char`, an empty match of `(?-u:\B)` could split a character, so it is refused.
    (if is_char { pattern.replace(r"(?-u:\B)", r"\B") } else { pattern }, texts)
}
