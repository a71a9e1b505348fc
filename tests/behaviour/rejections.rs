//! `check`, its error, and `longest_prefix`.

use std::error::Error;

use const_nfa::{Dfa, Rejected, nfa};

nfa! {
    struct Decimal: char = '0'..='9'+ '.' '0'..='9'+;
    struct Choice: char = 'b' ('a' | 'c')?;
}

fn message(automaton: impl Dfa, input: impl AsRef<[u8]>) -> String {
    automaton.check(input).unwrap_err().to_string()
}

#[test]
fn the_offset_is_the_start_of_the_first_fatal_symbol() {
    let offset = |input: &str| Decimal.check(input).unwrap_err().offset();
    assert_eq!(["x", "12x.5", "1.2.3", "1.5€"].map(offset), [0, 2, 3, 3]);

    // `é` and `è` share their first byte, and the offset must not point between the two.
    assert_eq!(nfa!("€é").check("€è").unwrap_err().offset(), 3);
    assert_eq!(nfa!(b"\xC3\xA9").check("è").unwrap_err().offset(), 1);
}

#[test]
fn the_offset_of_input_that_stops_short_is_its_length() {
    assert_eq!(Decimal.check("").unwrap_err().offset(), 0);
    assert_eq!(Decimal.check("12.").unwrap_err().offset(), 3);
}

#[test]
fn the_offset_is_exact_deep_in_a_long_input() {
    for len in (0..300).chain([4095, 4096, 4097, 100_000]) {
        let input = "7".repeat(len) + "x" + &"7".repeat(5000);
        assert_eq!(Decimal.check(input).unwrap_err().offset(), len);
    }
}

#[test]
fn a_message_says_what_was_expected_where_and_what_came() {
    assert_eq!(message(Decimal, "123x"), "expected '.' or '0'..='9' at offset 3, found 'x'");
    assert_eq!(message(Decimal, "1."), "expected '0'..='9' at offset 2, found end of input");
    assert_eq!(message(Choice, "bx"), "expected 'a', 'c' or end of input at offset 1, found 'x'");
    assert_eq!(message(Choice, "ba😀"), "expected end of input at offset 2, found '😀'");
}

#[test]
fn invalid_or_unfinished_utf8_is_named() {
    for input in [&b"\xFF"[..], b"\xC3", b"\xC3x"] {
        assert_eq!(message(nfa!('é'), input), "expected 'é' at offset 0, found invalid UTF-8");
    }
}

#[test]
fn symbols_are_printed_as_rust_literals() {
    assert_eq!(message(nfa!('\n'), "'"), r"expected '\n' at offset 0, found '\''");
    assert_eq!(message(nfa!(b'a'), b"\xFF"), "expected b'a' at offset 0, found 0xFF");
}

#[test]
fn three_neighbours_make_a_range() {
    fn expected(automaton: impl Dfa) -> String {
        automaton.check("").unwrap_err().expected().to_string()
    }
    assert_eq!(expected(nfa!('0'..='1')), "'0' or '1'");
    assert_eq!(expected(nfa!('0' | '1' | '2')), "'0'..='2'");
    assert_eq!(expected(nfa!("0a" | "1b" | "2c")), "'0'..='2'");
    assert_eq!(expected(nfa!(0x80..=0xBF)), "0x80..=0xBF");
    assert_eq!(expected(nfa!('/' | '0'..='3')), "'/' or '0'..='3'");
    assert_eq!(expected(nfa!('@'..='[')), "'@', 'A'..='Z' or '['");
    assert_eq!(expected(nfa!(' '..='~')), "' '..='~'");
}

#[test]
fn symbols_that_lead_only_to_a_trap_are_not_expected() {
    let automaton = nfa! { start s { 'a' => t, 'b' => trap } accept t {} trap { any => trap } };
    assert_eq!(message(automaton, "b"), "expected 'a' at offset 0, found 'b'");
}

#[test]
fn a_long_set_is_cut_short() {
    let message = message(nfa!(re(r"\pL")), "1");
    assert!(message.starts_with("expected 'A'..='Z', 'a'..='z'"), "{message}");
    assert!(message.ends_with(" at offset 0, found '1'"), "{message}");
    assert!(message.chars().count() < 200, "{message}");
}

#[test]
fn a_rejection_is_an_error_that_outlives_the_input() {
    fn parse(text: String) -> Result<f64, Box<dyn Error + Send + Sync>> {
        Decimal.check(&text)?;
        Ok(text.parse()?)
    }
    assert_eq!(parse("1.5".into()).unwrap(), 1.5);
    let error = parse("1e5".into()).unwrap_err();
    assert_eq!(error.downcast_ref::<Rejected<Decimal>>().unwrap().offset(), 1);
}

#[test]
fn longest_prefix_gives_the_last_accepting_point() {
    let prefixes = ["1.25 rest", "1.2.3", "1.", ""].map(|input| Decimal.longest_prefix(input));
    assert_eq!(prefixes, [Some(4), Some(3), None, None]);

    let pairs = nfa!("é€"*);
    let prefixes = ["", "x", "é€é", "é€é€"].map(|input| pairs.longest_prefix(input));
    assert_eq!(prefixes, [0, 0, 5, 10].map(Some));
}
