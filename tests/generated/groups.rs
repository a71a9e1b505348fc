//! The groups that a record reads from a `re`, against the `regex` crate, through every engine.

use regex::bytes::{Captures, RegexBuilder};

use crate::support::random::{Random, share};
use crate::support::scratch::Scratch;

/// Pieces of pattern, each with the characters to make its text from and how many of them.
const ATOMS: [(&str, &str, usize, usize); 22] = [
    ("a", "a", 1, 1),
    (";", ";", 1, 1),
    ("é", "é", 1, 1),
    ("", "a", 0, 0),
    (".", "a;é😀", 1, 1),
    (".*", "ab;; é", 0, 40),
    (".*?", "ab; é", 0, 6),
    ("[^;]*", "abc €", 0, 40),
    ("[^;]+", "abc", 1, 20),
    (r"\S+", "ab;я", 1, 20),
    (r"\w+", "ab_1яж", 1, 20),
    (r"\s*", "  \u{2003}", 0, 3),
    (r"\d+", "0123456789٣", 1, 5),
    (r"\d{4}", "01234567890123456789٣", 4, 4),
    (r"\d{1,3}", "0129", 1, 3),
    ("[0-9a-fA-F]{11}", "09afAF09afAF09afAFg", 11, 11),
    ("[acegikmoqsuwy]+", "acwy", 1, 20),
    ("[α-ω]+", "αβω", 1, 4),
    ("a{9}b?", "a", 9, 9),
    (r"\b", "a", 0, 0),
    ("(?m:$)", "a", 0, 0),
    ("(?i:k)", "kK\u{212A}", 1, 1),
];
const QUANTIFIERS: [(&str, usize, usize); 7] =
    [("?", 0, 1), ("?", 0, 1), ("??", 0, 1), ("*", 0, 3), ("+", 1, 3), ("+?", 1, 2), ("{2}", 2, 2)];
/// Patterns whose DFA with registers would be too large, with the characters of their text. The
/// last one also defeats backtracking, and has too many marks for one pass of the simulation.
const SIMULATED: [(&str, &str); 3] = [
    ("(?<g1>.*?)(?<g2>a.{12})(?<g3>.*)", "aab;é"),
    (r"(?<g1>.*)(?-u:\b)(?<g2>a.{0,3}?)(?<g3>;)?(?<g4>b.{9}).*", "ab;  "),
    (".*.*.*.*!|(?<g1>.*?)(?<g2>a.{12})(?<g3>;)?(?<g4>b*)(?<g5>.*)|(?<g6>c{250})", "aab;é"),
];
const SAMPLES: usize = 24;

/// A pattern, and strings that stand a good chance of matching it.
struct Pattern {
    text: String,
    samples: [String; SAMPLES],
}

fn samples_of(random: &mut Random, characters: &str, min: usize, max: usize) -> [String; SAMPLES] {
    let characters: Vec<char> = characters.chars().collect();
    std::array::from_fn(|_| {
        (0..random.within(min..max + 1)).map(|_| random.pick(&characters)).collect()
    })
}

fn random_pattern(random: &mut Random, depth: usize, groups: &mut usize) -> Pattern {
    let Pattern { text, samples } = if depth == 0 {
        let (text, characters, min, max) = random.pick(&ATOMS);
        Pattern { text: text.into(), samples: samples_of(random, characters, min, max) }
    } else {
        combined(random, depth, groups)
    };
    if !random.one_in(3) {
        return Pattern { text, samples };
    }
    *groups += 1;
    Pattern { text: format!("(?<g{groups}>{text})"), samples }
}

fn combined(random: &mut Random, depth: usize, groups: &mut usize) -> Pattern {
    let (shape, other_depth) = (random.below(6), random.below(depth));
    let one = random_pattern(random, depth - 1, groups);
    if shape == 0 {
        let (quantifier, min, max) = random.pick(&QUANTIFIERS);
        let repeat =
            |_| (0..random.within(min..max + 1)).map(|_| random.pick(&one.samples)).collect();
        let samples = std::array::from_fn(repeat);
        return Pattern { text: format!("(?:{}){quantifier}", one.text), samples };
    }
    let other = random_pattern(random, other_depth, groups);
    let (left, right) = (&one.text, &other.text);
    let (text, samples) = match shape {
        1 => (
            format!("(?:{left}|{right})"),
            std::array::from_fn(|index| random.pick(&[&one, &other]).samples[index].clone()),
        ),
        _ => (
            format!("{left}{right}"),
            std::array::from_fn(|index| one.samples[index].clone() + &other.samples[index]),
        ),
    };
    Pattern { text, samples }
}

fn patterns(random: &mut Random, count: usize) -> Vec<Pattern> {
    let mut patterns: Vec<_> = SIMULATED
        .iter()
        .map(|&(text, symbols)| Pattern {
            text: text.into(),
            samples: samples_of(random, symbols, 5, 60),
        })
        .collect();
    while patterns.len() < count {
        let depth = random.within(2..5);
        patterns.push(random_pattern(random, depth, &mut 0));
        patterns.pop_if(|pattern| !pattern.text.contains("(?<"));
    }
    patterns
}

/// A function of the scratch crate, which prints the spans that each way of parsing finds.
fn subject(index: usize, pattern: &str, names: &[&str], is_char: bool) -> String {
    let size = if index % 5 == 4 { r#", optimize = "size""# } else { "" };
    let (alphabet, input) = if is_char { ("char", "text") } else { ("u8", "text.as_bytes()") };
    let fields: String =
        names.iter().map(|name| format!("{name}: Option<Range<usize>>,")).collect();
    let spans: String = names.iter().map(|name| format!("it.{name},")).collect();
    format!(
        r#"|text| {{
            const_nfa::nfa! {{
                #[nfa(search, allow(empty_language){size})]
                struct Format: {alphabet} = re({pattern:?});
                #[nfa(from = Format)]
                struct Record {{ {fields} }}
            }}
            let spans = |it: Record| [{spans}];
            let found = Format.find_iter({input}).map(|it| Record::try_from(it).ok().map(spans));
            let whole = Record::parse({input}).ok().map(spans);
            assert_eq!(whole, Record::parse_const({input}).map(spans), "{{text:?}} in case {index}");
            println!("{{whole:?}} {{:?}}", found.collect::<Vec<_>>());
        }},
"#
    )
}

const DRIVER: &str = "
    fn main() {
        for line in std::io::stdin().lines() {
            let line = line.unwrap();
            let (index, text) = line.split_once(' ').unwrap();
            SUBJECTS[index.parse::<usize>().unwrap()](text);
        }
    }";

#[test]
fn records_hold_the_groups_of_the_regex_crate() {
    let random = &mut Random::new(14);
    let (mut subjects, mut stdin, mut expected) = (String::new(), String::new(), Vec::new());
    let patterns = patterns(random, share(70));
    for (index, Pattern { text: pattern, samples }) in patterns.iter().enumerate() {
        let is_char = index % 4 != 3 || pattern.contains('α');
        let build = |pattern: &str| RegexBuilder::new(pattern).unicode(is_char).build().unwrap();
        let (whole, anywhere) = (build(&format!(r"\A(?:{pattern})\z")), build(pattern));
        let names: Vec<_> = whole.capture_names().flatten().collect();
        let spans = |groups: Captures<'_>| -> Vec<_> {
            names.iter().map(|name| groups.name(name).map(|group| group.range())).collect()
        };
        subjects += &subject(index, pattern, &names, is_char);
        for sample in samples {
            let cut: String = sample.chars().take(random.below(sample.len() + 1)).collect();
            for text in [sample.clone(), format!("{cut}я {sample};{}", random.pick(samples)), cut]
            {
                // Over `char`, no match lies inside a character.
                let found = anywhere
                    .captures_iter(text.as_bytes())
                    .filter(|groups| !is_char || text.is_char_boundary(groups.get_match().start()));
                let found: Vec<_> = found.map(|groups| Some(spans(groups))).collect();
                let answer = format!("{:?} {found:?}", whole.captures(text.as_bytes()).map(spans));
                stdin += &format!("{index} {text}\n");
                expected.push((format!("{pattern} on {text:?}"), answer));
            }
        }
    }
    let accepted = expected.iter().filter(|(_, answer)| answer.starts_with("Some")).count();
    assert!(accepted > share(1_500), "only {accepted} texts are accepted");

    let source =
        format!("use std::ops::Range;\nconst SUBJECTS: &[fn(&str)] = &[{subjects}];{DRIVER}");
    // Only the first has code for its fields, and the second reads them all by the table.
    for scratch in [Scratch::new("groups").with_every_kernel(), Scratch::new("unoptimised_groups")]
    {
        let output = scratch.file("src/main.rs", &source).output(stdin.as_bytes());
        assert_eq!(output.lines().count(), expected.len());
        for (observed, (case, answer)) in output.lines().zip(&expected) {
            assert_eq!(observed, answer, "{case}");
        }
    }
}
