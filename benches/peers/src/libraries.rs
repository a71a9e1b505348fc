//! Each peer, set up as a user who cared for speed would.

use harness::contender::Contender;
use logos::Logos;
use regex::bytes::RegexBuilder;
use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input};

use crate::by_hand::{self, BY_HAND};
use crate::workload::Workload;

pub const REGEX: &str = "regex";
const DENSE: &str = "regex-automata";
pub const LOGOS: &str = "logos";
const PROC_MACRO_REGEX: &str = "proc-macro-regex";
#[cfg(feature = "hyperscan")]
const HYPERSCAN: &str = "Hyperscan";

/// The peers that a Rust program would take for a regex that is known at compile time.
pub const CRATES: &[&str] = &[REGEX, DENSE, LOGOS, PROC_MACRO_REGEX];

pub const NAMES: &[&str] = &[
    REGEX,
    DENSE,
    LOGOS,
    PROC_MACRO_REGEX,
    BY_HAND,
    #[cfg(feature = "hyperscan")]
    HYPERSCAN,
];

/// The peers that can run the workload. Each says why, where it cannot.
pub fn contenders(workload: Workload) -> Vec<Contender> {
    let mut all = include!(concat!(env!("OUT_DIR"), "/compiled.rs"));
    all.extend([regex(workload), dense(workload)]);
    all.extend(by_hand::contender(workload));
    #[cfg(feature = "hyperscan")]
    all.extend(hyperscan(workload));
    all
}

fn is_one_token<T>(input: &[u8]) -> bool
where
    T: for<'input> Logos<'input, Source = [u8], Extras = ()>,
{
    let mut lexer = T::lexer(input);
    matches!(lexer.next(), Some(Ok(_))) && lexer.span().end == input.len()
}

fn regex(workload: Workload) -> Contender {
    let regex = RegexBuilder::new(&workload.anchored("$"))
        .unicode(workload.is_unicode())
        // Room for every state, so that the lazy DFA never starts over.
        .dfa_size_limit(64 << 20)
        .build()
        .expect("regex takes the pattern");
    Contender::new(REGEX, move |input| regex.is_match(input))
}

fn dense(workload: Workload) -> Contender {
    let (start, anchored) = if workload.is_search() {
        (StartKind::Unanchored, Anchored::No)
    } else {
        (StartKind::Anchored, Anchored::Yes)
    };
    let dfa = dense::Builder::new()
        .syntax(syntax::Config::new().unicode(workload.is_unicode()).utf8(false))
        .thompson(regex_automata::nfa::thompson::Config::new().utf8(false))
        .configure(dense::Config::new().start_kind(start))
        .build(&workload.anchored("$"))
        .expect("regex-automata takes the pattern");
    Contender::new(DENSE, move |input| {
        let search = Input::new(input).anchored(anchored).earliest(true);
        matches!(dfa.try_search_fwd(&search), Ok(Some(_)))
    })
}

#[cfg(feature = "hyperscan")]
fn hyperscan(workload: Workload) -> Option<Contender> {
    use hyperscan::prelude::{BlockDatabase, Builder, CompileFlags, Matching, Pattern};

    // Its UTF-8 mode is undefined on invalid input, and its tables lack the newer letters.
    if workload.is_unicode() {
        return None;
    }
    // Its `$` would also match before a final newline.
    let database: BlockDatabase =
        Pattern::with_flags(workload.anchored(r"\z"), CompileFlags::SINGLEMATCH)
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
