//! A tag that declares a name of its own stays a constant, though a group has that name too.

use const_nfa::{Dfa, nfa};

#[derive(Clone, Copy)]
struct Rule {
    run: fn(&str) -> usize,
}

/// For each tag, declares a lexer with the groups `text` and `usize`, and runs the tag on `"abc"`.
/// It does not compile if a lexer has bindings, since that is no `Dfa`.
macro_rules! results {
    ($([$($tag:tt)*])*) => {
        [$({
            nfa! { struct Lexer: char -> Rule = match { re("(?<text>a)(?<usize>b)") => $($tag)* }; }
            (Dfa::classify(Lexer, "ab").unwrap().run)("abc")
        }),*]
    };
}

#[test]
fn a_closure_can_stand_anywhere() {
    let found = results! {
        [Rule { run: |text| text.len() }]
        [{ let run: fn(&str) -> usize = |text| text.len() + 1; Rule { run } }]
        [Rule { run: match 0 { 0 => |text| text.len() + 2, _ => |_| 0 } }]
        [Rule { run: |all| { let add = |more: usize| move |text: &str| text.len() + more; add(3)(all) } }]
    };
    assert_eq!(found, [3, 4, 5, 6]);
}

#[test]
fn loops_and_arms_declare_names() {
    let found = results! {
        [Rule { run: |all| { let mut sum = 0; for text in all.split('b') { sum += text.len(); } sum } }]
        [Rule { run: |all| match all { "" => { 0 } text => text.len() } }]
        [Rule { run: |all| match all { text if text == "abc" => text.len() + 1, _ => 0 } }]
        [Rule { run: |all| match all.len() { text @ 1..=3 => text.pow(2), _ => 0 } }]
    };
    assert_eq!(found, [2, 3, 4, 9]);
}

#[test]
#[allow(non_upper_case_globals)]
fn items_and_their_parameters_declare_names() {
    const fn rule(run: fn(&str) -> usize) -> Rule {
        Rule { run }
    }
    let found = results! {
        [{ fn run(text: &str) -> usize { text.len() } Rule { run } }]
        [{ let made = rule(text); fn text(all: &str) -> usize { all.len() + 1 } made }]
        [{ const text: &str = "12345"; rule(|_| text.len()) }]
        [{ use std::convert::identity as text; rule(|all| Some(all).map_or("", text).len()) }]
    };
    assert_eq!(found, [3, 4, 5, 3]);
}

#[test]
fn a_function_of_the_groups_name_can_be_an_argument() {
    const fn rule(run: fn(&str) -> usize) -> Rule {
        Rule { run }
    }
    fn text(all: &str) -> usize {
        all.len()
    }
    assert_eq!(results! { [rule(text)] [Rule { run: |all| Some(all).map_or(0, text) }] }, [3, 3]);
}

#[test]
fn a_type_is_no_text() {
    let found = results! {
        [Rule { run: |all| -> usize { all.len() } }]
        [Rule { run: |all| <usize>::min(all.len(), 9) }]
        [Rule { run: |all| all.len().max(size_of::<(u8, [usize; 0])>().min(1)) }]
    };
    assert_eq!(found, [3, 3, 3]);
}

#[test]
fn a_group_is_still_text_beside_such_names() {
    nfa! {
        struct Guard: char -> u8 = match { re("(?<n>a*)b") => match 0 { _ if n.is_empty() => 0, _ => 1 } };
        struct Either: char -> bool = match { re("(?<n>a*)b") => cfg!(any()) || n.is_empty() || usize::BITS < 8 };
        struct Negated: char -> u8 = match { re("(?<n>a*)b") => if !(n.len() > 1 && n.len() < 9) { 0 } else { 1 } };
        struct Loop: char -> u32 = match {
            re("(?<n>[0-9]+)") => { let mut sum = 0; for n in n.bytes() { sum += u32::from(n - b'0'); } sum },
        };
    }
    assert_eq!(["b", "aab"].map(|text| Guard.classify(text)), [Some(0), Some(1)]);
    assert_eq!(["b", "aab"].map(|text| Either.classify(text)), [Some(true), Some(false)]);
    assert_eq!(["b", "aab"].map(|text| Negated.classify(text)), [Some(0), Some(1)]);
    assert_eq!(Loop.classify("123"), Some(6));
}
