//! The command line.

use std::path::Path;

use const_nfa::__private::Level;
use harness::filter::Filter;

use crate::suite::{Options, Part, Suite};
use crate::{accept, build, fields, lex, search};

static SUITES: [Suite; 5] = [accept::SUITE, lex::SUITE, search::SUITE, fields::SUITE, build::SUITE];

const USAGE: &str = r#"Usage: cargo run --release -- [SUITE] [PART...] [WORD...] [OPTION...]

With no suite, all but `build` are run, and with no part, all of the suite's. A row is run if its
name holds every other word, in any case. The word `a|b` stands for either.

Options:
  --avx2, --portable  Keeps const-nfa to those instructions
  --regex             Leaves out the other peers of `search` and `fields`
  --builds N          Times each build beside a peer's N times and keeps the best [default: 3]
  --checkout FOLDER   Has `build` measure the const-nfa in that folder, and not this one
  --svg FILE          Also draws the ratios of the parts that have a * below

For Cargo:
  --features hyperscan  Adds Hyperscan to the peers
  --profile small       In place of --release, builds with opt-level = "s"
  ONLY="search tuning"  In the environment, builds sooner: of the formats, random automata,
                        searches and fields, it keeps those with these words in suite, part or name

`.ci/install` installs the texts, and the peers that are no crates.
"#;

pub fn help() -> String {
    let mut help = USAGE.to_owned();
    for suite in &SUITES {
        help += &format!("\nParts of `{}`:\n", suite.name);
        for Part { name, title, is_charted, .. } in suite.parts {
            help += &format!("  {name:<11}{title}{}\n", if *is_charted { " *" } else { "" });
        }
    }
    help
}

pub struct Request<'a> {
    /// Each with the name of its suite.
    pub parts: Vec<(&'static str, &'static Part)>,
    pub options: Options,
    pub svg: Option<&'a str>,
}

impl<'a> Request<'a> {
    pub fn parse(arguments: &'a [String]) -> Result<Self, String> {
        let level = Level::supported().last().expect("the portable level is always supported");
        let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
        let mut options =
            Options { rows: Filter::default(), level, is_regex_alone: false, builds: 3, checkout };
        let (mut words, mut svg) = (Vec::new(), None);
        let mut arguments = arguments.iter().map(String::as_str);
        while let Some(argument) = arguments.next() {
            match argument {
                "--avx2" => options.level = Level::Avx2,
                "--portable" => options.level = Level::Portable,
                "--regex" => options.is_regex_alone = true,
                "--builds" => {
                    let count = arguments.next().and_then(|count| count.parse().ok());
                    options.builds = count
                        .filter(|&count| count > 0)
                        .ok_or("--builds needs a count from 1 up")?;
                }
                "--checkout" => {
                    let folder = arguments.next().and_then(|it| Path::new(it).canonicalize().ok());
                    options.checkout = folder
                        .filter(|folder| folder.join("runtime").is_dir())
                        .ok_or("--checkout needs the top folder of a copy of const-nfa")?;
                }
                "--svg" => svg = Some(arguments.next().ok_or("--svg needs a file name")?),
                _ if argument.starts_with("--") => {
                    return Err(format!("there is no option `{argument}`: `--help` lists them"));
                }
                word => words.push(word),
            }
        }
        if !Level::supported().any(|level| level == options.level) {
            return Err(format!("this CPU does not have {:?}", options.level));
        }
        let parts = take_parts(&mut words);
        options.rows = Filter::new(words);
        Ok(Self { parts, options, svg })
    }
}

/// The parts that `words` ask for. The words that are left pick rows.
fn take_parts(words: &mut Vec<&str>) -> Vec<(&'static str, &'static Part)> {
    let mut suites = take_named(words, SUITES.iter(), |suite| suite.name);
    if suites.is_empty() {
        suites.extend(SUITES.iter().filter(|suite| suite.name != build::SUITE.name));
    }
    let all = suites.iter().flat_map(|suite| suite.parts.iter().map(|part| (suite.name, part)));
    let named = take_named(words, all.clone(), |(_, part)| part.name);
    if named.is_empty() { all.collect() } else { named }
}

/// The items that `words` name. Those words are removed.
fn take_named<T>(
    words: &mut Vec<&str>,
    items: impl Iterator<Item = T>,
    name: fn(&T) -> &'static str,
) -> Vec<T> {
    let named: Vec<T> = items.filter(|item| words.contains(&name(item))).collect();
    words.retain(|word| named.iter().all(|item| name(item) != *word));
    named
}
