//! Records: structs that are read from the fields of an automaton.

use std::error::Error;
use std::net::Ipv4Addr;
use std::ops::Range;
use std::str::FromStr;

use const_nfa::{ParseError, nfa};

nfa! {
    let digit = '0'..='9';
    struct DateFormat: char =
        year @ digit{4} '-' month @ decimal(01..=12) '-' day @ decimal(01..=31) (' ' note @ any+)?;

    #[derive(Debug, PartialEq)]
    #[nfa(from = DateFormat)]
    struct Date<'t> { year: u16, month: u8, day: u8, note: Option<&'t str> }

    #[derive(Debug, PartialEq)]
    #[nfa(from = DateFormat)]
    struct Month { month: u8, year: i32 }
}

#[test]
fn a_record_reads_the_fields_that_it_names() {
    let leap = Date { year: 2024, month: 2, day: 29, note: None };
    assert_eq!(Date::parse("2024-02-29"), Ok(leap));
    assert_eq!(Date::parse("2024-02-29 día").unwrap().note, Some("día"));
    assert_eq!(Month::parse("0999-12-01 x"), Ok(Month { month: 12, year: 999 }));
}

#[test]
fn parse_takes_strings_and_bytes_however_they_are_held() {
    let text = String::from("2024-02-29 é");
    let expected = Date::parse(text.as_str());
    assert!(expected.is_ok());
    assert_eq!(Date::parse(&text), expected);
    assert_eq!(Date::parse(&&text), expected);
    assert_eq!(Date::parse(&Box::<str>::from(&*text)), expected);
    assert_eq!(Date::parse(text.as_bytes()), expected);
    assert_eq!(Date::parse(&text.clone().into_bytes()), expected);
    assert_eq!(Date::parse(b"2024-02-29 \xC3\xA9"), expected);
    assert_eq!(text.lines().map(Date::parse).next(), Some(expected));
}

#[test]
fn the_standard_traits_parse_too() {
    assert_eq!(Date::try_from("2024-02-29"), Date::parse("2024-02-29"));
    assert_eq!("2024-02-29".parse(), Ok(Month { month: 2, year: 2024 }));
    assert_eq!(Month::from_str("2024"), Month::parse("2024"));
}

#[test]
fn parse_const_runs_while_compiling() {
    const EPOCH: Date<'_> = Date::parse_const("1970-01-01 é").unwrap();
    const WRONG: Option<Month> = Month::parse_const("1970-13-01");
    assert_eq!(EPOCH, Date { year: 1970, month: 1, day: 1, note: Some("é") });
    assert_eq!(WRONG, None);
}

#[test]
fn a_rejection_is_that_of_check() {
    for input in [&b""[..], b"2024-13-01", b"2024-02-29 ", b"2024-02-29 \xFF", b"2024-02-29 \xC3"] {
        let (error, rejected) =
            (Date::parse(input).unwrap_err(), DateFormat.check(input).unwrap_err());
        assert_eq!((error.rejected(), error.field()), (Some(rejected), None));
        assert_eq!(error.span(), rejected.offset()..rejected.offset());
        assert_eq!(error.to_string(), rejected.to_string());
        assert_eq!(error, ParseError::from(rejected));
    }
}

#[test]
fn the_error_outlives_the_text_and_crosses_threads() {
    fn year(text: String) -> Result<u16, Box<dyn Error + Send + Sync>> {
        Ok(Date::parse(&text)?.year)
    }
    assert_eq!(year("2024-02-29".to_owned()).unwrap(), 2024);
    assert!(year("2024".to_owned()).unwrap_err().is::<ParseError<DateFormat>>());
}

#[test]
fn a_field_converts_to_any_type_of_the_list() {
    nfa! {
        struct Line: char = a @ b @ c @ d @ e @ (!' ')+ (' ' f @ g @ h @ i @ r#type @ any+)?;

        #[derive(Debug, PartialEq)]
        #[nfa(from = Line)]
        struct Every<'t> {
            a: &'t str,
            b: &'t [u8],
            c: Range<usize>,
            d: String,
            e: Ipv4Addr,
            f: Option<&'t [u8]>,
            g: std::option::Option<std::ops::Range<usize>>,
            h: Option<f64>,
            i: Option<char>,
            r#type: Option<core::primitive::i8>,
        }
    }
    let every = Every::parse("10.0.0.1 7").unwrap();
    let expected = Every {
        a: "10.0.0.1",
        b: b"10.0.0.1",
        c: 0..8,
        d: "10.0.0.1".to_owned(),
        e: Ipv4Addr::new(10, 0, 0, 1),
        f: Some(b"7"),
        g: Some(9..10),
        h: Some(7.0),
        i: Some('7'),
        r#type: Some(7),
    };
    assert_eq!(every, expected);
    let bare = Every { f: None, g: None, h: None, i: None, r#type: None, ..expected };
    assert_eq!(Every::parse("10.0.0.1"), Ok(bare));

    let error = Every::parse("10.0.0.1 77").unwrap_err();
    assert_eq!(error.to_string(), "the field `i` at 9..11 is not a valid `char`");
    assert_eq!((error.field(), error.span(), error.rejected()), (Some("i"), 9..11, None));
}

#[test]
fn an_empty_field_is_not_an_absent_one() {
    nfa! {
        struct Pair: char = left @ (!',')* (',' right @ any*)?;
        #[nfa(from = Pair)] struct Halves<'t> { left: Option<&'t str>, right: Option<&'t str> }
    }
    let halves = |text| Halves::parse(text).map(|it| (it.left, it.right)).unwrap();
    assert_eq!(halves(","), (Some(""), Some("")));
    assert_eq!(halves(""), (Some(""), None));
}

#[test]
fn a_field_of_bytes_is_text_only_if_it_is_whole_characters() {
    nfa! {
        struct Cut: u8 = head @ any tail @ any*;
        #[derive(Debug)] #[nfa(from = Cut)] struct Texts<'t> { head: &'t str, tail: String }
        #[derive(Debug)] #[nfa(from = Cut)] struct Tail<'t> { tail: &'t str }
        #[nfa(from = Cut)] struct Bytes<'t> { head: &'t [u8], tail: Range<usize> }
    }
    let texts = Texts::parse("aé").unwrap();
    assert_eq!((texts.head, &*texts.tail), ("a", "é"));
    assert_eq!(
        Texts::parse("éa").unwrap_err().to_string(),
        "the field `head` at 0..1 begins or ends inside a character",
    );
    assert_eq!(
        Texts::parse(b"a\xFF").unwrap_err().to_string(),
        "the field `tail` at 1..2 is not valid UTF-8",
    );
    assert_eq!(Tail::try_from(&b"\xFFok"[..]).unwrap().tail, "ok");
    assert!(Tail::parse_const("é".as_bytes()).is_none());

    const BYTES: Bytes<'_> = Bytes::parse_const("é".as_bytes()).unwrap();
    assert_eq!((BYTES.head, BYTES.tail), (&b"\xC3"[..], 1..2));
}

#[test]
fn a_field_can_be_another_record() {
    nfa! {
        struct Stay: char = from @ (!'/')+ '/' to @ (!'/')+;
        #[derive(Debug)] #[nfa(from = Stay)] struct Months { from: Month, to: Month }
    }
    let Months { from, to } = Months::parse("2024-02-29/2025-03-01").unwrap();
    assert_eq!((from.month, to.year), (2, 2025));
    assert_eq!(Months::parse("2024-02-29/soon").unwrap_err().span(), 11..15);
}

#[test]
fn a_record_keeps_its_generics() {
    nfa! {
        struct Pair: char = left @ (!',')* ',' right @ any*;

        #[nfa(from = Pair)]
        struct Generic<T: Copy, U = bool, const N: usize = 2> where U: Default {
            left: T,
            right: Option<U>,
        }
        #[nfa(from = Pair)] struct Two<'a, 'b: 'a> { left: &'a str, right: &'b [u8] }
        #[nfa(from = Pair)] struct Forever { left: &'static str }
    }
    let generic: Generic<f32> = "1.5,true".parse().unwrap();
    assert_eq!((generic.left, generic.right), (1.5, Some(true)));
    let two = const { Two::parse_const("a,b").unwrap() };
    assert_eq!((two.left, two.right), ("a", &b"b"[..]));
    assert_eq!(Two::try_from("c,").unwrap().left, "c");
    assert_eq!(Forever::parse("ever,").unwrap().left, "ever");
}

#[test]
fn a_record_keeps_its_attributes() {
    nfa! {
        #[cfg(any())] struct Pair: char = left @ 'x' right @ 'y';
        #[cfg(test)] struct Pair: char = left @ '0'..='9' right @ '0'..='9';

        /// Documented.
        #[derive(Clone, Copy, Default)]
        #[nfa(from = Pair)]
        #[cfg_attr(test, repr(align(64)))]
        #[allow(non_camel_case_types)]
        struct aligned {
            /// Documented too.
            #[cfg(test)] left: u8,
            #[cfg(any())] left: bool,
            #[cfg(any())] right: u8,
        }

        #[cfg(any())] #[nfa(from = Pair)] struct Off { no_such_field: NoSuchType }
        #[nfa(from = Pair)] struct Nothing {}
    }
    assert_eq!(aligned::parse("42").unwrap_or_default().left, 4);
    assert_eq!(align_of::<aligned>(), 64);
    assert!(Nothing::parse("42").is_ok() && Nothing::parse("4").is_err());
}

#[test]
fn a_record_can_come_from_macro_rules() {
    macro_rules! record {
        ($(#[$meta:meta])* $vis:vis $name:ident<$life:lifetime> $($field:ident: $of:ty),*) => {
            nfa! {
                $vis struct Words: char = $($field @ (!' ')+ ' ')*;
                $(#[$meta])* #[nfa(from = Words)] $vis struct $name<$life> { $($field: $of),* }
            }
        };
    }
    record!(#[derive(Debug, PartialEq)] Made<'t> a: &'t str, b: Option<u8>, c: Range<usize>);
    assert_eq!(const { Made::parse_const("x 1 z ") }, Some(Made { a: "x", b: Some(1), c: 4..5 }));
}

#[test]
fn over_an_enum_fields_are_slices() {
    #[derive(Debug, PartialEq)]
    enum Event<'a> {
        Open,
        Write(&'a str),
        Close,
    }
    nfa! {
        struct Session: Event<'_> = Event::Open writes @ Event::Write* (end @ Event::Close)?;
        #[derive(Debug)]
        #[nfa(from = Session)]
        struct Parts<'t> { writes: &'t [Event<'t>], end: Option<Range<usize>> }
    }
    let events = [Event::Open, Event::Write("a"), Event::Write("b"), Event::Close];
    let parts = Parts::parse(&events).unwrap();
    assert_eq!((parts.writes, parts.end), (&events[1..3], Some(3..4)));
    assert_eq!(Parts::try_from(&events[1..]).unwrap_err().span(), 0..0);
}

#[test]
fn a_match_becomes_a_record_in_its_context() {
    nfa! {
        #[nfa(search)] struct Size: char = re(r"\b(?<amount>[0-9]+)(?<unit>[a-z]+?)?\b");
        #[derive(Debug, PartialEq)]
        #[nfa(from = Size)]
        struct Length<'t> { amount: u8, unit: Option<&'t str> }
        #[nfa(from = Size)] struct Place { amount: Range<usize> }
        #[nfa(from = Size)] struct Whole<'t>(&'t str);

        #[nfa(search)] struct Price: char = behind('$') ('0'..='9')+;
        #[nfa(from = Price)] struct Digits(String);
    }
    let text = "é 12px a3 7 300em";
    let found: Vec<_> = Size.find_iter(text).map(Length::try_from).collect();
    let expected = [Length { amount: 12, unit: Some("px") }, Length { amount: 7, unit: None }];
    assert_eq!(found[..2], expected.map(Ok));
    assert_eq!(found[2].as_ref().unwrap_err().span(), 13..16);

    let first = Size.find(text).unwrap();
    assert_eq!(Place::try_from(first).unwrap().amount, 3..5);
    assert_eq!(Whole::try_from(first).unwrap().as_str(), "12px");
    assert_eq!(Length::try_from(Size.find(b"\xFF 1m").unwrap()).unwrap().unit, Some("m"));

    // Without its neighbour, the automaton does not accept this text.
    assert!(Digits::try_from(Price.find("$5").unwrap()).is_err());
}

#[test]
#[allow(non_camel_case_types)]
fn an_automaton_may_have_the_name_of_a_parameter_of_its_methods() {
    nfa! {
        #[nfa(search)]
        struct state: char = letter @ ('a'..='z') '!';

        #[nfa(from = state)]
        struct Call<'t> { letter: &'t str }
    }
    assert_eq!(Call::parse("a!").unwrap().letter, "a");
    assert_eq!(Call::try_from(state.find("so b!").unwrap()).unwrap().letter, "b");
}

#[test]
fn a_record_of_ranges_alone_is_read_from_text_and_from_bytes() {
    nfa! {
        #[nfa(search)]
        struct Pair: char = key @ ('a'..='z')+ '=' value @ ('0'..='9')*;

        #[nfa(from = Pair)]
        struct Places { value: Range<usize> }
    }
    assert_eq!(Places::parse_const("ab=12").unwrap().value, 3..5);
    assert_eq!(Places::try_from(Pair.find("- ab=12").unwrap()).unwrap().value, 5..7);
    assert_eq!(Places::try_from(Pair.find(b"- ab=12").unwrap()).unwrap().value, 5..7);
}
