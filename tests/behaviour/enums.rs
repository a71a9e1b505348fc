//! Automata over an enum of the user's.

use const_nfa::{Dfa, Status, nfa};

use crate::helpers::spans;
use crate::support::all_words;

/// No derives, every shape of variant, and a lifetime.
#[allow(dead_code, reason = "automata ignore payloads")]
enum Event<'data> {
    Open,
    Read(usize),
    Write { data: &'data [u8] },
    Close,
    NeverNamed,
}

/// The events that a string of their initials stands for, with payloads borrowed from it.
fn events(initials: &str) -> Vec<Event<'_>> {
    let event = |(index, initial)| match initial {
        'o' => Event::Open,
        'r' => Event::Read(index),
        'w' => Event::Write { data: initials.as_bytes() },
        'c' => Event::Close,
        _ => Event::NeverNamed,
    };
    initials.char_indices().map(event).collect()
}

nfa! {
    struct Session: Event<'_> = Event::Open (Event::Read | Event::Write)* Event::Close;

    #[nfa(optimize = "size")]
    struct SessionByStates: Event<'_> {
        start closed { Event::Open => open }
        open { Event::Read | Event::Write => open, Event::Close => done }
        accept done {}
    }

    assert Session == SessionByStates;
}

#[test]
fn every_entry_point_agrees_with_a_slice_pattern() {
    for word in all_words(b"orwcn", 5) {
        let expected = match &word[..] {
            [b'o', middle @ .., b'c'] => middle.iter().all(|initial| b"rw".contains(initial)),
            _ => false,
        };
        let word = String::from_utf8(word).unwrap();
        let input = events(&word);

        let (mut fed, mut pushed) = (Session.acceptor(), Session.acceptor());
        let mut state = Session::START;
        input.chunks(2).for_each(|chunk| fed.feed(chunk));
        for event in &input {
            pushed.push(event);
            state = Session::step(state, event);
        }
        let verdicts = [
            Session.accepts(&input),
            SessionByStates.accepts(&input),
            Session.accepts_const(&input),
            Session.check(&input).is_ok(),
            Session.longest_prefix(&input) == Some(input.len()),
            fed.is_accepting(),
            pushed.status() == Status::Accepting,
            Session::is_accepting(state),
        ];
        assert_eq!(verdicts, [expected; 8], "{word}");
    }
}

#[test]
fn a_sequence_is_checked_while_compiling() {
    const VERDICTS: [bool; 2] = [
        Session.accepts_const(&[Event::Open, Event::Read(1), Event::Close]),
        Session.accepts_const(&[Event::Open, Event::Open]),
    ];
    assert_eq!(VERDICTS, [true, false]);
}

#[test]
fn offsets_count_elements() {
    assert_eq!(Session.check(&events("orwoc")).unwrap_err().offset(), 3);
    assert_eq!(Session.check(&events("orw")).unwrap_err().offset(), 3);
    assert_eq!(Session.longest_prefix(&events("orcor")), Some(3));
}

#[test]
fn rejections_name_variants() {
    let message = |initials| Session.check(&events(initials)).unwrap_err().to_string();
    assert_eq!(message("c"), "expected Event::Open at offset 0, found Event::Close");
    assert_eq!(message("n"), "expected Event::Open at offset 0, found another variant");
    assert_eq!(message(""), "expected Event::Open at offset 0, found end of input");
    assert_eq!(message("ocr"), "expected end of input at offset 2, found Event::Read");
}

#[test]
fn variants_never_named_are_in_the_alphabet() {
    nfa! {
        struct Any: Event<'_> = any;
        struct NotOpen: Event<'_> = !Event::Open;
        struct Complement: Event<'_> = complement(Event::Open);
        struct DefaultArm: Event<'_> { start s { Event::Open => s, _ => t } accept t {} }
    }
    let input = [Event::NeverNamed];
    assert!(Any.accepts(&input) && NotOpen.accepts(&input));
    assert!(Complement.accepts(&input) && DefaultArm.accepts(&input));
    assert!(!NotOpen.accepts(&[Event::Open]));
    let rejected = NotOpen.check(&[]).unwrap_err();
    assert_eq!(rejected.expected().to_string(), "another variant");
}

#[test]
fn narrowing_shuts_other_variants_out() {
    nfa! {
        struct X: Event<'_> in Event::Open | Event::Close = !Event::Open any*;
        assert X == Event::Close (Event::Open | Event::Close)*;
    }
    assert!(X.accepts(&events("coc")));
    assert!(!X.accepts(&events("n")) && !X.accepts(&events("cr")));
}

#[test]
fn an_enum_may_be_named_by_a_path_and_be_generic() {
    nfa! {
        struct Rising: std::cmp::Ordering = std::cmp::Ordering::Less+;
        struct Padded: Option<u32> = Option::Some+ Option::None*;
    }
    assert!(Rising.accepts(&[1.cmp(&2)]) && !Rising.accepts(&[2.cmp(&2)]));
    assert!(Padded.accepts(&[Some(1), None]) && !Padded.accepts(&[None, Some(1)]));
}

#[test]
fn events_can_be_lexed() {
    nfa! {
        struct Phases: Event<'_> -> char = match {
            Event::Read+ => 'r',
            Event::Read* Event::Write => 'w',
            Event::Open | Event::Close => skip,
        };
    }
    let expected = [(Some('w'), 1..4), (Some('r'), 4..6), (None, 6..7)];
    assert_eq!(spans(Phases.tokens(&events("orrwrrnc"))), expected);
    assert_eq!(Phases.classify(&events("rr")), Some('r'));
}

#[test]
fn generic_code_names_the_enum() {
    fn fault<'data, D: Dfa<Event<'data>>>(dfa: D, input: &[Event<'data>]) -> Option<usize> {
        dfa.check(input).err().map(|rejected| rejected.offset())
    }
    assert_eq!(fault(Session, &events("owc")), None);
    assert_eq!(fault(SessionByStates, &events("owo")), Some(2));
}
