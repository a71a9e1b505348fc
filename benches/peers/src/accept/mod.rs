//! Each peer, set up as a user who cared for speed would.

mod by_hand;

use harness::contender::Contender;
use logos::Logos;
use regex::bytes::RegexBuilder;
use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input};
use workloads::accept::{Language, Workload};

use self::by_hand::BY_HAND;
#[cfg(feature = "hyperscan")]
use crate::HYPERSCAN;
use crate::{LOGOS, REGEX};

const DENSE: &str = "regex-automata";
const PROC_MACRO_REGEX: &str = "proc-macro-regex";
const STANDARD: &str = "`str::from_utf8`";
const SIMDUTF8: &str = "simdutf8";

/// The peers that a Rust program would take for a regex that is known at compile time.
pub const CRATES: &[&str] = &[REGEX, DENSE, LOGOS, PROC_MACRO_REGEX];

/// Those of them that compile a pattern when the program runs.
pub const ENGINES: &[&str] = &[REGEX, DENSE];

pub const NAMES: &[&str] = &[
    REGEX,
    DENSE,
    LOGOS,
    PROC_MACRO_REGEX,
    BY_HAND,
    #[cfg(feature = "hyperscan")]
    HYPERSCAN,
];

/// The peers that check UTF-8 and nothing else.
pub const UTF8_NAMES: &[&str] = &[STANDARD, SIMDUTF8];

/// Those of [`CRATES`] that can take the language. The build script says why, where one cannot.
///
/// # Panics
/// If it is the language of no workload and no format.
pub fn crates(language: &Language) -> Vec<Contender> {
    let compiled = include!(concat!(env!("OUT_DIR"), "/accept.rs"));
    let mut all = compiled.expect("the build script knows the language");
    all.extend(engines(language));
    all
}

/// The entries of [`ENGINES`].
pub fn engines(language: &Language) -> Vec<Contender> {
    vec![regex(language), dense(language)]
}

/// Those of [`NAMES`] that can run the workload. Each says why, where it cannot.
pub fn contenders(workload: Workload) -> Vec<Contender> {
    let mut all = crates(&workload.language());
    all.extend(by_hand::contender(workload));
    #[cfg(feature = "hyperscan")]
    all.extend(hyperscan(&workload.language()));
    all
}

pub fn utf8() -> [Contender; 2] {
    [
        Contender::new(STANDARD, |input| str::from_utf8(input).is_ok()),
        Contender::new(SIMDUTF8, |input| simdutf8::basic::from_utf8(input).is_ok()),
    ]
}

fn is_one_token<T>(input: &[u8]) -> bool
where
    T: for<'input> Logos<'input, Source = [u8], Extras = ()>,
{
    let mut lexer = T::lexer(input);
    matches!(lexer.next(), Some(Ok(_))) && lexer.span().end == input.len()
}

fn regex(language: &Language) -> Contender {
    let regex = RegexBuilder::new(&language.anchored("$"))
        .unicode(language.is_unicode)
        // Room for every state, so that the lazy DFA never starts over.
        .dfa_size_limit(64 << 20)
        .build()
        .expect("regex takes the pattern");
    Contender::new(REGEX, move |input| regex.is_match(input))
}

fn dense(language: &Language) -> Contender {
    let (start, anchored) = if language.is_search {
        (StartKind::Unanchored, Anchored::No)
    } else {
        (StartKind::Anchored, Anchored::Yes)
    };
    let dfa = dense::Builder::new()
        .syntax(syntax::Config::new().unicode(language.is_unicode).utf8(false))
        .thompson(regex_automata::nfa::thompson::Config::new().utf8(false))
        .configure(dense::Config::new().start_kind(start))
        .build(&language.anchored("$"))
        .expect("regex-automata takes the pattern");
    Contender::new(DENSE, move |input| {
        let search = Input::new(input).anchored(anchored).earliest(true);
        matches!(dfa.try_search_fwd(&search), Ok(Some(_)))
    })
}

#[cfg(feature = "hyperscan")]
fn hyperscan(language: &Language) -> Option<Contender> {
    use hyperscan::prelude::{BlockDatabase, Builder, CompileFlags, Matching, Pattern};

    // Its UTF-8 mode is undefined on invalid input, and its tables lack the newer letters.
    if language.is_unicode {
        return None;
    }
    // Its `$` would also match before a final newline.
    let database: BlockDatabase =
        Pattern::with_flags(language.anchored(r"\z"), CompileFlags::SINGLEMATCH)
            .and_then(|pattern| pattern.build())
            .expect("Hyperscan takes the pattern");
    let scratch = database.alloc_scratch().expect("there is memory for scratch space");
    Some(Contender::new(HYPERSCAN, move |input| {
        let mut found = false;
        let on_match = |_, _, _, _| {
            found = true;
            Matching::Continue
        };
        database.scan(input, &scratch, on_match).expect("the scan runs");
        found
    }))
}
