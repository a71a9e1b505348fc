//! The cap on the errors of one invocation, whose snapshot would be too long to read.

use super::errors;

#[test]
fn a_hundred_errors_are_listed_and_the_rest_announced() {
    assert!(errors(&"0 ".repeat(100)).iter().all(|error| error.contains("`'0'`")));
    let listed = errors(&"0 ".repeat(500));
    assert_eq!(listed.len(), 101);
    assert!(listed[100].contains("limit of 100"), "{}", listed[100]);
}

#[test]
fn errors_that_a_cfg_switches_off_crowd_out_no_others() {
    let literal =
        format!("#[cfg(false)] struct A: char = {}; assert 'a' == 'b';", "0 ".repeat(500));
    assert!(errors(&literal).last().unwrap().starts_with("assertion failed"));
}
