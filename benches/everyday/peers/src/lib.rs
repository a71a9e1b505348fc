//! Each peer's entry for an everyday format.

use formats::{Alphabet, Format};
use harness::contender::Contender;
use logos::Logos;
use regex::bytes::RegexBuilder;
use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::nfa::thompson;
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input};

const REGEX: &str = "regex";
const DENSE: &str = "regex-automata";
const LOGOS: &str = "logos";
const PROC_MACRO_REGEX: &str = "proc-macro-regex";

pub const NAMES: &[&str] = &[REGEX, DENSE, LOGOS, PROC_MACRO_REGEX];

/// The peers that can take the format.
///
/// # Panics
/// If its pattern is malformed.
pub fn contenders(format: &Format) -> Vec<Contender> {
    let pattern = format!("^(?:{})$", format.pattern);
    let is_unicode = format.alphabet == Alphabet::Char;
    let regex = RegexBuilder::new(&pattern).unicode(is_unicode).build().expect("regex takes it");
    let dfa = dense::Builder::new()
        .syntax(syntax::Config::new().unicode(is_unicode).utf8(false))
        .thompson(thompson::Config::new().utf8(false))
        .configure(dense::Config::new().start_kind(StartKind::Anchored))
        .build(&pattern)
        .expect("regex-automata takes it");

    let mut all = include!(concat!(env!("OUT_DIR"), "/compiled.rs"));
    all.push(Contender::new(REGEX, move |input| regex.is_match(input)));
    all.push(Contender::new(DENSE, move |input| {
        let search = Input::new(input).anchored(Anchored::Yes).earliest(true);
        matches!(dfa.try_search_fwd(&search), Ok(Some(_)))
    }));
    all
}

fn is_one_token<T>(input: &[u8]) -> bool
where
    T: for<'input> Logos<'input, Source = [u8], Extras = ()>,
{
    let mut lexer = T::lexer(input);
    matches!(lexer.next(), Some(Ok(_))) && lexer.span().end == input.len()
}
