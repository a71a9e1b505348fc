//! Validated newtypes: tuple structs that hold only what an automaton accepts.

use std::borrow::Cow;
use std::sync::Arc;

use const_nfa::nfa;

nfa! {
    struct Word: char = ('a'..='z' | 'é')+;
    struct Pair: u8 = any{2};

    #[derive(Debug, PartialEq)] #[nfa(from = Word)] struct Owned(String);
    #[derive(Debug, PartialEq)] #[nfa(from = Word)] struct Borrowed<'t>(&'t str);
    #[derive(Debug)] #[nfa(from = Word)] struct Either<'t>(Cow<'t, str>);
    #[derive(Debug)] #[nfa(from = Word)] struct Shared(Arc<str>);
    #[derive(Debug)] #[nfa(from = Word)] struct Generic<S>(S) where S: Clone;

    #[derive(Debug)] #[nfa(from = Pair)] struct PairText(Box<str>);
    #[derive(Debug)] #[nfa(from = Pair)] struct PairBytes(Vec<u8>);
    #[derive(Debug)] #[nfa(from = Pair)] struct PairSlice<'t>(&'t [u8]);
    #[derive(Debug)] #[nfa(from = Word)] struct Three([u8; 3]);
}

#[test]
fn a_newtype_shows_the_whole_text() {
    let word = Owned::parse("café").unwrap();
    assert_eq!((word.as_str(), word.as_ref()), ("café", "café"));
    assert_eq!(format!("{word} {word:>6} {word:.1}"), "café   café c");
    assert_eq!(Shared::parse(b"ok").unwrap().as_str(), "ok");
    assert_eq!("ok".parse::<Generic<String>>().unwrap().as_str(), "ok");
}

#[test]
fn every_way_to_make_one_asks_the_automaton() {
    for text in ["word", "", "Word", "word "] {
        let expected = Word.check(text).err();
        let errors = [
            Owned::parse(text).err(),
            Owned::parse(text.as_bytes()).err(),
            text.parse::<Owned>().err(),
            Owned::try_from(text).err(),
            Owned::try_from(text.to_owned()).err(),
            Borrowed::try_from(text).err(),
            Either::try_from(text).err(),
            Either::try_from(Cow::Owned(text.to_owned())).err(),
            Shared::try_from(Arc::from(text)).err(),
            Generic::<String>::try_from(text).err(),
        ];
        for error in errors {
            assert_eq!(error.map(|error| error.rejected().unwrap()), expected);
        }
        assert_eq!(Borrowed::parse_const(text).is_none(), expected.is_some());
    }
}

#[test]
fn text_is_moved_or_borrowed_and_never_copied() {
    let text = String::from("word");
    let address = text.as_ptr();
    let outlives_the_newtype = Borrowed::parse(&text).unwrap().as_str();
    assert_eq!(outlives_the_newtype.as_ptr(), address);
    assert_eq!(Either::parse(&text).unwrap().as_str().as_ptr(), address);
    assert_eq!(Owned::try_from(text).unwrap().as_str().as_ptr(), address);
}

#[test]
fn a_borrowed_newtype_can_be_a_constant() {
    const NAME: &str = Borrowed::parse_const("name").unwrap().as_str();
    const PAIR: &[u8] = PairSlice::parse_const(b"\0\xFF").unwrap().as_bytes();
    assert_eq!((NAME, PAIR), ("name", &b"\0\xFF"[..]));
}

#[test]
fn bytes_are_text_only_if_they_are_utf8() {
    assert_eq!(PairText::parse("é").unwrap().as_str(), "é");
    let error = PairText::parse(b"a\xFF").unwrap_err();
    assert_eq!(error.to_string(), "the field `0` at 0..2 is not valid UTF-8");

    assert_eq!(PairBytes::try_from(vec![0, 0xFF]).unwrap().as_bytes(), [0, 0xFF]);
    assert!(PairBytes::try_from(vec![0]).is_err() && PairSlice::try_from(&[0][..]).is_err());
}

#[test]
fn text_that_does_not_fit_is_an_error() {
    assert_eq!(Three::parse("abc").unwrap().as_ref(), b"abc");
    let error = Three::parse("abcd").unwrap_err();
    assert_eq!(error.to_string(), "the field `0` at 0..4 is not a valid `[u8; 3]`");
}
