//! `#[nfa(explain)]`: subset tables and traces.

use std::collections::HashSet;

use const_nfa::nfa;

use crate::textbook;

#[track_caller]
fn expect_table(table: &str, rows: &[&str]) {
    assert_eq!(table.lines().collect::<Vec<_>>(), rows);
}

fn show(trace: impl Iterator<Item = &'static [&'static str]>) -> String {
    let steps: Vec<String> = trace.map(|alive| alive.join(" ")).collect();
    steps.join(" / ")
}

#[test]
fn the_table_of_epsilon_at_the_start() {
    let rows = [
        "| State | 0 | 1 |",
        "|---|---|---|",
        "| → * {q0, q2} | {q0, q2} | {q1} |",
        "| {q1} | {q1, q2} | {q2} |",
        "| {q1, q2} | {q0, q1, q2} | {q2} |",
        "| {q2} | {q0, q2} | ∅ |",
        "| * {q0, q1, q2} | {q0, q1, q2} | {q1, q2} |",
        "| ∅ | ∅ | ∅ |",
    ];
    expect_table(textbook::epsilon_at_the_start::Fast::SUBSET_TABLE, &rows);
}

#[test]
fn the_table_comes_before_minimisation_and_has_only_reachable_subsets() {
    let rows = [
        "| State | 0 | 1 |",
        "|---|---|---|",
        "| → {q0} | {q0} | {q0, q1} |",
        "| {q0, q1} | {q0} | {q0, q1, q2} |",
        "| * {q0, q1, q2} | {q0, q2} | {q0, q1, q2} |",
        "| * {q0, q2} | {q0, q2} | {q0, q1, q2} |",
    ];
    expect_table(textbook::contains_11::Fast::SUBSET_TABLE, &rows);
}

#[test]
fn columns_ascend_and_cells_keep_the_order_declared() {
    nfa! {
        #[nfa(explain)]
        struct X: char in 'b' | 'a' {
            accept z { 'b' => trap }
            start m { 'b' => m, 'a' => m | z }
            trap {}
        }
    }
    let rows = [
        "| State | a | b |",
        "|---|---|---|",
        "| → {m} | {z, m} | {m} |",
        "| * {z, m} | {z, m} | {m, trap} |",
        "| {m, trap} | {z, m} | {m} |",
    ];
    expect_table(X::SUBSET_TABLE, &rows);
    assert_eq!(show(X.trace("ab")), "m / z m / m trap");
}

#[test]
fn a_column_is_a_class_of_symbols() {
    nfa! {
        #[nfa(explain)]
        struct X: char in '0'..='9' | 'a'..='z' {
            start s { 'a'..='z' => t }
            accept t { any => t }
        }
    }
    let rows: Vec<&str> = X::SUBSET_TABLE.lines().skip(2).collect();
    assert_eq!(rows, ["| → {s} | ∅ | {t} |", "| * {t} | {t} | {t} |", "| ∅ | ∅ | ∅ |"]);
}

#[test]
fn the_powerset_table_lists_every_subset() {
    nfa! {
        #[nfa(explain(powerset))]
        struct X: char in '0' | '1' {
            start q0 { '0' => q0 | q1, '1' => q0 } q1 { '1' => q2 } accept q2 {}
        }
    }
    let mut expected = [
        "| ∅ | ∅ | ∅ |",
        "| → {q0} | {q0, q1} | {q0} |",
        "| {q1} | ∅ | {q2} |",
        "| * {q2} | ∅ | ∅ |",
        "| {q0, q1} | {q0, q1} | {q0, q2} |",
        "| * {q0, q2} | {q0, q1} | {q0} |",
        "| * {q1, q2} | ∅ | {q2} |",
        "| * {q0, q1, q2} | {q0, q1} | {q0, q2} |",
    ];
    let mut rows: Vec<&str> = X::SUBSET_TABLE.lines().skip(2).collect();
    expected.sort_unstable();
    rows.sort_unstable();
    assert_eq!(rows, expected);
}

#[test]
fn the_powerset_table_goes_up_to_eight_states() {
    nfa! {
        #[nfa(explain(powerset))]
        struct X: char in 'a' {
            start 1 { 'a' => 2 } 2 { 'a' => 3 } 3 { 'a' => 4 } 4 { 'a' => 5 }
            5 { 'a' => 6 } 6 { 'a' => 7 } 7 { 'a' => 8 } accept 8 {}
        }
    }
    let rows: HashSet<_> = X::SUBSET_TABLE.lines().skip(2).collect();
    assert_eq!(rows.len(), 256);
}

#[test]
fn the_trace_of_starts_with_0_ends_with_1() {
    let trace = textbook::starts_with_0_ends_with_1::Fast.trace("01011");
    assert_eq!(show(trace), "q0 / q1 / q1 q2 / q1 / q1 q2 / q1 q2");
}

#[test]
fn the_trace_of_third_from_last_is_1() {
    let expected = "q0 / q0 q1 / q0 q1 q2 / q0 q2 q3 / q0 q1 q3 / q0 q1 q2 / q0 q2 q3";
    assert_eq!(show(textbook::third_from_last_is_1::Fast.trace("110110")), expected);
}

#[test]
fn the_trace_of_epsilon_in_the_middle() {
    let trace = textbook::epsilon_in_the_middle::Fast.trace("010010");
    assert_eq!(show(trace), "q0 / q1 q2 / q0 / q1 q2 / q1 q2 / q0 / q1 q2");
}

#[test]
fn a_trace_has_an_empty_step_for_each_symbol_after_death() {
    let automaton = textbook::starts_with_0_ends_with_1::Fast;
    assert_eq!(show(automaton.trace("")), "q0");
    assert_eq!(show(automaton.trace("101")), "q0 /  /  / ");
    assert_eq!(show(automaton.trace("0😀1")), "q0 / q1 /  / ");
    assert_eq!(show(automaton.trace(b"0\xE2\x821")), "q0 / q1 /  / ");
}

#[test]
fn a_trace_steps_by_the_symbols_of_the_alphabet() {
    enum Bit {
        Flip,
    }
    nfa! {
        #[nfa(explain)]
        struct Characters: char { start accept even { any => odd } odd { any => even } }
        #[nfa(explain)]
        struct Bytes: u8 { start accept even { any => odd } odd { any => even } }
        #[nfa(explain)]
        struct Bits: Bit { start accept even { Bit::Flip => odd } odd { any => even } }
    }
    assert_eq!(show(Characters.trace("é")), "even / odd");
    assert_eq!(show(Bytes.trace("é")), "even / odd / even");
    assert_eq!(show(Bits.trace(&[Bit::Flip, Bit::Flip])), "even / odd / even");
}

nfa! {
    #[nfa(explain)]
    struct LongLabel: char in 'a' | 'b' { start begin { "ab" => finish } accept finish {} }
}

#[test]
fn made_up_states_are_numbered_in_the_table_and_left_out_of_the_trace() {
    let rows = [
        "| State | a | b |",
        "|---|---|---|",
        "| → {begin} | {#1} | ∅ |",
        "| {#1} | ∅ | {finish} |",
        "| * {finish} | ∅ | ∅ |",
        "| ∅ | ∅ | ∅ |",
    ];
    expect_table(LongLabel::SUBSET_TABLE, &rows);
    assert_eq!(show(LongLabel.trace("ab")), "begin /  / finish");
}

#[test]
fn diagram_sources_are_constants() {
    for dot in [LongLabel::NFA_DOT, LongLabel::DFA_DOT] {
        assert!(dot.starts_with("digraph"), "{dot}");
    }
    for nfa in [LongLabel::NFA_DOT, LongLabel::NFA_MERMAID] {
        assert!(nfa.contains("begin") && nfa.contains("finish"), "{nfa}");
    }
    // The DFA's states have numbers in place of names. Its arrows are `a`, `b` and the start.
    for (dfa, arrow) in [(LongLabel::DFA_DOT, " -> "), (LongLabel::DFA_MERMAID, " -->")] {
        assert!(!dfa.contains("begin") && dfa.matches(arrow).count() == 3, "{dfa}");
    }
}
