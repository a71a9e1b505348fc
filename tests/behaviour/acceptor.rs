//! Input that arrives in pieces.

use const_nfa::{Acceptor, Status, nfa};

nfa! {
    struct Price: char = '0'..='9'+ '€';
    struct Text: char = any*;
}

#[test]
fn the_status_follows_the_input_and_dead_is_final() {
    let mut acceptor = Price.acceptor();
    let statuses = ["", "1", "2€", "", "€", "1€"].map(|chunk| {
        acceptor.feed(chunk);
        assert_eq!(acceptor.is_accepting(), acceptor.status() == Status::Accepting);
        acceptor.status()
    });
    use Status::{Accepting, Dead, Pending};
    assert_eq!(statuses, [Pending, Pending, Accepting, Accepting, Dead, Dead]);
}

#[test]
fn reset_starts_afresh_from_anywhere() {
    for before in [&b"1"[..], b"x", b"1\xE2\x82", "1€".as_bytes()] {
        let mut acceptor = Price.acceptor();
        acceptor.feed(before);
        acceptor.reset();
        assert_eq!(acceptor.status(), Status::Pending);
        acceptor.feed("5€");
        assert!(acceptor.is_accepting());
    }
}

#[test]
fn an_acceptor_is_a_small_constant_that_copies() {
    const FRESH: Acceptor<Price> = Price.acceptor();
    let mut original = FRESH;
    original.push('1');
    let copy = original;
    original.push('€');
    assert!(original.is_accepting() && !copy.is_accepting());

    assert!(size_of::<Acceptor<Price>>() <= 4);
    assert!(size_of_val(&nfa!(re(r"\w{3}")).acceptor()) <= 4);
}

#[test]
fn a_chunk_may_end_inside_a_character() {
    let mut acceptor = Text.acceptor();
    let statuses = [0xF0, 0x9F, 0x98, 0x80].map(|byte| {
        acceptor.feed([byte]);
        acceptor.status()
    });
    assert_eq!(statuses[..3], [Status::Pending; 3]);
    assert_eq!(statuses[3], Status::Accepting);
}

#[test]
fn part_of_a_character_is_dead_once_no_ending_can_save_it() {
    let status = |input: &[u8]| {
        let mut acceptor = Price.acceptor();
        acceptor.feed(input);
        acceptor.status()
    };
    assert_eq!(status(b"1\xE2\x82"), Status::Pending);
    assert_eq!(status(b"1\xE2\x83"), Status::Dead);
    assert_eq!(status(b"1\xC3"), Status::Dead);
}

#[test]
fn push_leaves_an_unfinished_character_invalid() {
    for symbol in ['a', '©', '\u{80}'] {
        let mut acceptor = Text.acceptor();
        acceptor.feed(b"\xC3");
        acceptor.push(symbol);
        assert_eq!(acceptor.status(), Status::Dead);
    }
}

#[test]
fn push_and_feed_mix() {
    let mut characters = Price.acceptor();
    characters.push('1');
    characters.feed("23");
    characters.push('€');
    assert!(characters.is_accepting());

    let mut bytes = nfa!(b"\xC3\xA9!").acceptor();
    bytes.push(0xC3);
    bytes.feed(b"\xA9");
    bytes.push(b'!');
    assert!(bytes.is_accepting());
}
