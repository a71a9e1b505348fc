//! Where `name @ x` puts a field, in each form of expression and each alphabet.

use std::ops::Range;

use const_nfa::nfa;

#[test]
fn a_field_that_nothing_reads_changes_no_automaton() {
    nfa! {
        struct Plain: char = 'a'* 'a'* re("(b|bc)c?");
        struct Named: char = first @ 'a'* second @ 'a'* re("(?<third>b|bc)c?");
        assert Plain == Named;
    }
    assert_eq!(Plain::STATE_COUNT, Named::STATE_COUNT);
}

#[test]
fn fields_come_through_fragments_calls_and_states() {
    nfa! {
        let number = ('0'..='9')+;
        let bracketed(x) = '[' inner @ x ']';
        struct Entry: char {
            start key { key @ caseless("id") '=' => value }
            value { bracketed(number) => done, '-' => done }
            accept done { ',' item @ number => done, _ => done }
        }
        #[derive(Debug, PartialEq)]
        #[nfa(from = Entry)]
        struct Parts<'t> { key: &'t str, inner: Option<u8> }
    }
    assert_eq!(Parts::parse("Id=[42],7").unwrap(), Parts { key: "Id", inner: Some(42) });
    assert_eq!(Parts::parse("ID=-").unwrap(), Parts { key: "ID", inner: None });
}

#[test]
fn both_sides_of_an_intersection_have_fields() {
    nfa! {
        let name = !'.' | '.';
        struct File: char =
            (first @ (!'.')* '.' name*) & (name* '.' last @ (!'.')*) - (first @ "x." any*);
        #[nfa(from = File)]
        struct Ends<'t> { first: &'t str, last: &'t str }
    }
    let ends = Ends::parse("é.tar.gz").unwrap();
    assert_eq!((ends.first, ends.last), ("é", "gz"));
    assert!(Ends::parse("x.gz").is_err());
}

#[test]
fn context_and_shortest_settle_a_split() {
    nfa! {
        let digit = '0'..='9';
        struct Line: char = number @ digit+ !ahead(digit) shortest(head @ any* ';') tail @ any*;
        #[nfa(from = Line)]
        struct Parts<'t> { number: u16, head: &'t str, tail: &'t str }
    }
    const PARTS: Parts<'_> = Parts::parse_const("120 a;b;c").unwrap();
    assert_eq!((PARTS.number, PARTS.head, PARTS.tail), (120, " a", "b;c"));
}

#[test]
fn a_repeated_field_holds_its_last_match_in_the_input() {
    nfa! {
        let items = (item @ ('a'..='z')+ ',' | '-')+;
        struct Forward: u8 = items;
        struct Backward: u8 = reverse(items);
        #[nfa(from = Forward)]
        struct Last { item: Option<Range<usize>> }
        #[nfa(from = Backward)]
        struct LastReversed { item: Option<Range<usize>> }
    }
    assert_eq!(Last::parse(b"ab,cde,-").unwrap().item, Some(3..6));
    assert_eq!(LastReversed::parse(b",ab,cde-").unwrap().item, Some(4..7));
}

#[test]
fn caseless_comes_before_the_choices_of_a_regex() {
    nfa! {
        struct Split: char = caseless(re("(?<before>.*)x(?<after>.*)"));
        #[nfa(from = Split)]
        struct Halves<'t> { before: &'t str, after: &'t str }
    }
    let halves = Halves::parse("axbXc").unwrap();
    assert_eq!((halves.before, halves.after), ("axb", "c"));
}

#[test]
fn an_arm_over_an_enum_binds_slices() {
    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Event {
        Open,
        Read,
        Write,
        Close,
    }
    nfa! {
        struct Sessions: Event -> (usize, Option<usize>) = match {
            Event::Open reads @ Event::Read* (writes @ Event::Write+)? Event::Close => {
                (reads.len(), writes.map(<[Event]>::len))
            }
        };
    }
    use Event::*;
    let events = [Open, Read, Read, Write, Close, Open, Close];
    let counts: Vec<_> = Sessions.tokens(&events).map(|token| token.unwrap().tag).collect();
    assert_eq!(counts, [(2, Some(1)), (0, None)]);
}

#[test]
fn a_long_input_needs_no_more_stack() {
    nfa! {
        struct Far: char = re("(?<before>.*?)(?<mark>a.{14})(?<after>.*)");
        #[nfa(from = Far)]
        struct Parts { before: Range<usize>, mark: Range<usize> }
    }
    let text = "é".repeat(50_000) + &"a".repeat(10_000);
    let parse = move || Parts::parse(&text).map(|parts| (parts.before, parts.mark)).ok();
    let thread = std::thread::Builder::new().stack_size(64 << 10).spawn(parse).unwrap();
    assert_eq!(thread.join().unwrap(), Some((0..100_000, 100_000..100_015)));
}
