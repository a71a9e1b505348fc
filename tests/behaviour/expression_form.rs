//! The expression form: a value of an unnamed type, whose alphabet is inferred.

use const_nfa::{Dfa, Status, nfa};

#[test]
fn bare_states_give_a_value() {
    let has_ab = nfa! { start s { any => s, "ab" => t } accept t { any => t } };
    assert!(has_ab.accepts("crab") && !has_ab.accepts("carb"));
    assert_eq!(has_ab.longest_prefix("abc"), Some(3));
    assert_eq!(has_ab.check("ba").unwrap_err().offset(), 2);
    assert_eq!(has_ab.acceptor().status(), Status::Pending);
}

#[test]
fn a_bare_expression_gives_a_value() {
    let number = nfa!('-'? '0'..='9'+);
    let copy = number;
    assert!(number.accepts("-12") && !copy.accepts("1-2"));
}

#[test]
fn the_value_works_in_constants_and_generic_code() {
    fn lower_case() -> impl Dfa {
        nfa!('a'..='z'+)
    }
    const VERDICTS: [bool; 2] = [nfa!("a"+).accepts_const("aa"), nfa!("a"+).accepts_const("b")];
    assert_eq!(VERDICTS, [true, false]);
    assert!(lower_case().accepts("abc") && !lower_case().accepts("aBc"));
}

#[test]
fn every_kind_of_bracket_works() {
    assert!(nfa!('a' 'b').accepts("ab"));
    assert!(nfa!['a' 'b'].accepts("ab"));
    let (braces, angles) = (nfa! { 'a' 'b' }, nfa!(< 'a' 'b'+ >));
    assert!(braces.accepts("ab") && angles.accepts("abb") && !angles.accepts("<ab>"));
    assert!(nfa!(< start s { 'a' => t } accept t {} >).accepts("a"));
}

#[test]
fn a_brace_with_counts_is_repetition_and_an_empty_one_is_a_state() {
    let (counted, state) = (nfa!(any{2}), nfa!(start accept only {}));
    assert!(counted.accepts("xy") && !counted.accepts(""));
    assert!(state.accepts("") && !state.accepts("xy"));
}

#[test]
fn the_alphabet_is_char_by_default() {
    let two = nfa!('a' any);
    assert!(two.accepts("aé") && !two.accepts(b"a\xFF"));
}

#[test]
fn any_byte_literal_makes_the_alphabet_u8() {
    fn reads_bytes(automaton: impl Dfa<Symbol = u8>) -> bool {
        automaton.accepts(b"a\xFF") && !automaton.accepts("aé")
    }
    assert!(reads_bytes(nfa!(b'a' any)));
    assert!(reads_bytes(nfa!(b"a" any)));
    assert!(reads_bytes(nfa!(0x61 any)));
    assert!(reads_bytes(nfa!('a' 0xF0..=0xFF)));
    assert!(reads_bytes(nfa!(start 0 { "a" => 1 } 1 { 0xFF => 2 } accept 2 {})));
}

#[test]
fn a_variant_makes_the_alphabet_its_enum() {
    enum Door {
        Open,
        Close,
    }
    let balanced = nfa!((Door::Open Door::Close)*);
    assert!(balanced.accepts(&[Door::Open, Door::Close]));
    assert!(!balanced.accepts(&[Door::Close, Door::Open]));
}

#[test]
fn an_inferred_enum_may_borrow() {
    enum Word<'text> {
        Name(&'text str),
        Comma,
    }
    let list = nfa!(Word::Name (Word::Comma Word::Name)*);
    let text = String::from("borrowed");
    let words = [Word::Name(&text), Word::Comma, Word::Name(&text[1..])];
    assert!(list.accepts(&words) && !list.accepts(&words[..2]));
    assert!(matches!(words[2], Word::Name("orrowed")));
}
