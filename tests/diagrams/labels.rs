//! How sets of symbols and made-up states are spelt.

use const_nfa::nfa;

pub enum Event {
    Open,
    Close,
}

nfa! {
    #[nfa(explain)]
    struct Notation: char = (eps | 'ε') (',' | ' ') ('-'..='9') '…';
    #[nfa(explain)]
    struct Bytes: u8 = any (0x80..=0xFF) !(0..=0x1F | '"') '\n';
    #[nfa(explain)]
    struct Letters: char = 'a' | 'c' | 'e' | 'g' | 'i' | 'k' | 'm' | 'o' | 'q';
    #[nfa(explain)]
    struct Events: Event = Event::Open !Event::Close any;
    #[nfa(explain)]
    struct Word: char in 'a'..='c' = "abc";
}

/// The label of each arrow, in order of the states that they leave.
fn arrow_labels(dot: &str) -> Vec<String> {
    let arrows = dot.lines().filter(|line| line.contains(" -> "));
    let labels = arrows.filter_map(|line| line.split_once("[label=\"")?.1.strip_suffix("\"];"));
    labels.map(|label| label.replace("\\\"", "\"").replace(r"\\", r"\")).collect()
}

#[test]
fn symbols_that_look_like_notation_are_quoted() {
    let mut labels = arrow_labels(Notation::DFA_DOT);
    labels.sort();
    assert_eq!(labels, ["' ', ','", "' ', ','", "'-'-9", "'ε'", "'…'"]);
    assert!(arrow_labels(Notation::NFA_DOT).contains(&"ε, 'ε'".to_owned()));
}

#[test]
fn a_set_that_is_nearly_everything_is_told_by_what_it_lacks() {
    assert_eq!(arrow_labels(Bytes::DFA_DOT), ["any", "0x80-0xFF", "not 0x00-0x1F, \"", r"\n"]);
    assert_eq!(arrow_labels(Events::DFA_DOT), ["Event::Open", "not Event::Close", "any"]);
    assert!(Events.accepts(&[Event::Open, Event::Open, Event::Close]));
}

#[test]
fn a_long_list_is_cut_short() {
    assert_eq!(arrow_labels(Letters::DFA_DOT), ["a, c, e, g, i, k, m, o, …"]);
}

#[test]
fn made_up_states_are_numbered_from_the_start_onwards() {
    let rows = Word::SUBSET_TABLE.lines().skip(2);
    let states: Vec<&str> = rows.map(|row| row.split('|').nth(1).unwrap().trim()).collect();
    assert_eq!(states, ["→ {#1}", "{#2}", "{#3}", "* {#4}", "∅"]);
}
