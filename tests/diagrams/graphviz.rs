//! The DOT sources, as Graphviz itself draws them.

use std::process::Command;

use crate::support::scratch::run;
use crate::{AWKWARD_TEXTS, Awkward, texts_of};

const_nfa::nfa! {
    #[nfa(explain, allow(empty_language))]
    struct Empty: char = nothing;
}

fn draw(source: &str) -> String {
    let outcome = run(Command::new("dot").arg("-Tsvg"), source.as_bytes());
    assert_eq!(outcome.stderr, "", "{source}");
    outcome.success()
}

#[test]
#[ignore = "needs Graphviz"]
fn every_name_and_symbol_is_drawn_as_written() {
    assert_eq!(texts_of(&draw(Awkward::NFA_DOT)), AWKWARD_TEXTS);
}

#[test]
#[ignore = "needs Graphviz"]
fn each_state_is_a_circle_and_an_accepting_one_is_two() {
    assert_eq!(draw(Awkward::DFA_DOT).matches("<ellipse").count(), Awkward::STATE_COUNT + 1);
    assert_eq!(draw(Empty::DFA_DOT).matches("<ellipse").count(), 0);
}
