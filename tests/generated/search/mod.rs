//! Random searches: one `re` against the `regex` crate, and other automata against a naive search.

mod patterns;

use std::ops::Range;

use regex::bytes::RegexBuilder;

use crate::alphabet::Alphabet;
use crate::inputs::queries;
use crate::lexers::random_rules;
use crate::reference::Reference;
use crate::states::random_states;
use crate::support::random::{Random, share};
use crate::support::scratch::Scratch;

/// The tag and the span of each match. An automaton without tags has the tag 0.
type Matches = Vec<(u8, Range<usize>)>;

struct Case {
    alphabet: &'static str,
    is_tagged: bool,
    /// The literal from the end of the alphabet's name on.
    definition: String,
    texts: Vec<(Vec<u8>, Matches)>,
}

/// Builds the cases, every fifth for size, and runs them at every instruction level.
fn verify(scratch: Scratch, cases: &[Case]) {
    let (mut literals, mut searches, mut stdin) = (String::new(), String::new(), Vec::new());
    for (index, Case { alphabet, is_tagged, definition, texts }) in cases.iter().enumerate() {
        let goal = if index % 5 == 4 { "size" } else { "speed" };
        literals += &format!(
            "const_nfa::nfa! {{ #[nfa(search, optimize = {goal:?}, \
             allow(unreachable_state, empty_language, unreachable_tag))]\n\
             struct A{index}: {alphabet}{definition} }}\n"
        );
        let text = if alphabet.starts_with("Event") { "&Event::all(text)[..]" } else { "text" };
        let tag = if *is_tagged { "it.tag()" } else { "0" };
        searches += &format!(
            "|text| (A{index}.is_match({text}), \
             A{index}.find_iter({text}).map(|it| ({tag}, it.span())).collect()),\n"
        );
        for (text, _) in texts {
            stdin.extend([index, text.len()].map(|number| (number as u32).to_le_bytes()).concat());
            stdin.extend(text);
        }
    }
    let automata = format!(
        "use crate::support::subject::Event;\n{literals}\
         pub static SEARCHES: &[fn(&[u8]) -> crate::Found] = &[\n{searches}];\n"
    );
    let output = scratch
        .file("src/main.rs", include_str!("driver.rs"))
        .file("src/support/subject.rs", include_str!("../../support/subject.rs"))
        .file("src/automata.rs", &automata)
        .output(&stdin);

    let mut lines = output.lines();
    let mut faults = Vec::new();
    for Case { alphabet, definition, texts, .. } in cases {
        let wrong = texts.iter().zip(lines.by_ref()).filter_map(|((text, matches), observed)| {
            let expected = format!("{:?}", [(!matches.is_empty(), matches)]);
            (observed != expected).then_some((text, expected, observed))
        });
        if let Some((text, expected, observed)) = wrong.min_by_key(|(text, ..)| text.len()) {
            let text = text.escape_ascii().to_string();
            faults.push(format!(
                "{alphabet}{definition:.500}\ntext \"{text:.500}\"\n\
                 expected {expected:.500}\nobserved {observed:.500}"
            ));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
    let texts = || cases.iter().flat_map(|case| &case.texts);
    assert_eq!(output.lines().count(), texts().count());
    let with_matches = texts().filter(|(_, matches)| !matches.is_empty()).count();
    assert!((0.2..0.95).contains(&(with_matches as f64 / texts().count() as f64)));
}

/// The offsets at which a character or an invalid sequence begins, and the end.
fn symbol_starts(text: &[u8]) -> Vec<usize> {
    let lengths = text
        .utf8_chunks()
        .flat_map(|chunk| chunk.valid().chars().map(char::len_utf8).chain([chunk.invalid().len()]));
    let ends = lengths.scan(0, |end, length| {
        *end += length;
        Some(*end)
    });
    [0].into_iter().chain(ends).collect()
}

fn regex_case(seed: u64) -> Case {
    let random = &mut Random::new(seed);
    let is_char = !random.one_in(4);
    let (pattern, texts) = patterns::random(random, is_char);
    let oracle = RegexBuilder::new(&pattern).unicode(is_char).build().unwrap();
    let answer = |text: Vec<u8>| {
        // For bytes, the crate also finds empty matches inside characters. For a `str` it does not.
        let starts = symbol_starts(&text);
        let spans = oracle.find_iter(&text).map(|found| found.range());
        let whole = spans.filter(|span| !is_char || starts.binary_search(&span.start).is_ok());
        let matches = whole.map(|span| (0, span)).collect();
        (text, matches)
    };
    Case {
        alphabet: if is_char { "char" } else { "u8" },
        is_tagged: false,
        definition: format!(" = re({pattern:?});"),
        texts: texts.into_iter().map(answer).collect(),
    }
}

/// `NFA_SEED` picks other cases than the usual ones.
fn seeds(first: u64) -> std::ops::RangeFrom<u64> {
    first + std::env::var("NFA_SEED").map_or(0, |seed| 1_000 * seed.parse::<u64>().unwrap())..
}

#[test]
fn one_regex_finds_what_the_regex_crate_finds() {
    let cases: Vec<_> = seeds(5_000_000).map(regex_case).take(share(100)).collect();
    verify(Scratch::new("random_searches").with_release_paths(), &cases);
}

#[test]
fn one_regex_finds_the_same_in_an_unoptimised_build() {
    let cases: Vec<_> = seeds(5_500_000).map(regex_case).take(share(100)).collect();
    verify(Scratch::new("unoptimised_searches"), &cases);
}

fn longest_case(seed: u64) -> Option<Case> {
    let random = &mut Random::new(seed);
    let alphabet = Alphabet::for_case(seed, random, 6);
    let is_tagged = !random.one_in(3);
    let (body, wiring) = match is_tagged {
        true => random_rules(random, &alphabet),
        false => random_states(random, &alphabet, false),
    };
    let reference = Reference::new(alphabet, wiring)?;
    reference.minimal_states(300)?;
    let answer = |(text, _): (Vec<u8>, _)| {
        let matches = reference.matches(&text, is_tagged);
        (text, matches)
    };
    let tag_type = if is_tagged { " -> u8" } else { "" };
    Some(Case {
        alphabet: reference.alphabet.name(),
        is_tagged,
        definition: format!("{}{tag_type} {body}", reference.alphabet.narrowing),
        texts: queries(&reference, random, true).into_iter().map(answer).collect(),
    })
}

#[test]
fn other_automata_find_the_leftmost_longest_match() {
    let cases: Vec<_> = seeds(6_000_000).filter_map(longest_case).take(share(40)).collect();
    verify(Scratch::new("random_longest_searches").with_every_kernel(), &cases);
}
