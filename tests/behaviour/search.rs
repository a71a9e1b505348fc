//! `#[nfa(search)]`.

use std::borrow::Cow;
use std::ops::Range;

use const_nfa::{Match, Search, nfa};

fn spans(automaton: impl Search, text: &str) -> Vec<Range<usize>> {
    automaton.find_iter(text).map(|found| found.span()).collect()
}

fn texts(automaton: impl Search, text: &str) -> Vec<&str> {
    automaton.find_iter(text).map(|found| found.text()).collect()
}

nfa! { #[nfa(search)] struct Number: char = ('0'..='9')+; }

#[test]
fn one_regex_prefers_its_first_alternative_and_others_the_longest() {
    nfa! {
        #[nfa(search)] struct First: char = re("a|ab");
        #[nfa(search)] struct Longest: char = "a" | "ab";
        #[nfa(search)] struct Joined: char = re("a") | re("ab");
        let named = re("a|ab");
        #[nfa(search)] struct Named: char = named;
    }
    assert_eq!([texts(First, "ab"), texts(Named, "ab")], [["a"]; 2]);
    assert_eq!([texts(Longest, "ab"), texts(Joined, "ab")], [["ab"]; 2]);
    assert!(First.accepts("ab"), "the order changes no language");
}

#[test]
fn the_leftmost_match_is_not_the_one_that_ends_first() {
    nfa! { #[nfa(search)] struct Nested: char = "abcd" | "bc"; }
    assert_eq!(texts(Nested, "abcd abce"), ["abcd", "bc"]);
}

#[test]
fn a_lazy_quantifier_stops_early() {
    nfa! {
        #[nfa(search)] struct Lazy: char = re("(?s)<b>.*?</b>");
        #[nfa(search)] struct Shortest: char = shortest("<b>" any* "</b>");
    }
    assert_eq!(spans(Lazy, "<b>x</b>y<b>z</b>"), [0..8, 9..17]);
    assert_eq!(spans(Shortest, "<b>x</b>y<b>z</b>"), [0..8, 9..17]);
}

#[test]
fn anchors_at_the_ends_of_the_automaton_are_honoured() {
    nfa! {
        #[nfa(search)] struct Hidden: char = re(r"^_|\.bak$");
        let first_word = re("^[a-z]+");
        #[nfa(search)] struct Label: char = first_word ':' | '#' re("[0-9]$");
        #[nfa(search)] struct Common: char = Label - "if:";
    }
    assert!(!Hidden.is_match("my_file.txt") && !Hidden.is_match("a.bak.txt"));
    assert_eq!(spans(Hidden, "__a.bak.bak"), [0..1, 7..11]);
    assert_eq!(texts(Label, "to: cc: #1 #2"), ["to:", "#2"]);
    assert_eq!(texts(Common, "if: cc: #1 #2"), ["#2"]);
}

#[test]
fn context_looks_beyond_the_match() {
    nfa! {
        let octet = decimal(0..=255);
        #[nfa(search)] struct Address: char = re(r"\b") octet ('.' octet){3} re(r"\b");
        #[nfa(search)] struct Price: char = behind('$') ('0'..='9')+ !ahead('0'..='9' | 'k');
    }
    assert!(!Address.is_match("10.0.0.256 1234.1.1.1"));
    assert_eq!(texts(Address, "é1.1.1.1 (10.0.0.25)"), ["10.0.0.25"]);
    assert_eq!(texts(Price, "5 $10k $25, $7"), ["25", "7"]);
}

#[test]
fn empty_matches_split_no_character_and_follow_no_match() {
    nfa! {
        #[nfa(search)] struct Chars: char = 'a'*;
        #[nfa(search)] struct Bytes: u8 = 'a'*;
    }
    let expected = [0..0, 2..4, 8..8];
    assert_eq!(spans(Chars, "éaa😀"), expected);
    assert_eq!(spans(Bytes, "éaa😀"), expected);
    assert_eq!(Bytes.find_iter("é".as_bytes()).count(), 3);
    assert_eq!(Chars.replace_all("éab", |_| '-').to_string(), "-é-b-");
    assert_eq!(spans(Chars, ""), [0..0; 1]);
}

#[test]
fn a_byte_automaton_finds_only_whole_characters_in_a_str() {
    nfa! { #[nfa(search)] struct Byte: u8 = any; }
    assert_eq!(texts(Byte, "aéb"), ["a", "b"]);
    assert_eq!(Byte.split("aéb").collect::<Vec<_>>(), ["", "é", ""]);
    assert_eq!(Byte.replace_all("aéb", |_| '.').to_string(), ".é.");
}

#[test]
fn invalid_utf8_is_passed_over() {
    nfa! { #[nfa(search)] struct Run: char = any+; }
    let found: Vec<&[u8]> = Run.find_iter(b"a\xFF\xC3\xA9\xE2\x82b").map(|it| it.text()).collect();
    assert_eq!(found, ["a", "é", "b"].map(str::as_bytes));
}

#[test]
fn a_tagged_automaton_passes_over_what_it_skips() {
    nfa! {
        #[nfa(search)]
        struct Code: char -> u8 = match { "if" => 1, ('a'..='z')+ => 2, '#' (!'\n')* => skip };
    }
    let found: Vec<_> =
        Code.find_iter("if x # if y\niffy").map(|it| (it.tag(), it.text())).collect();
    assert_eq!(found, [(1, "if"), (2, "x"), (2, "iffy")]);
    assert!(!Code.is_match("12 # if") && Code.is_match("# if\nx"));
    assert_eq!(Code.replace_all("if x # y", |it| it.tag()).to_string(), "1 2 # y");
}

#[test]
fn an_enum_is_searched_in_a_slice() {
    #[derive(Debug, PartialEq)]
    enum Event<'a> {
        Fail(&'a str),
        Login,
        Other,
    }
    use Event::{Fail, Login, Other};
    nfa! { #[nfa(search)] struct Guessing: Event<'_> = Event::Fail{2,} Event::Login; }

    let name = String::from("root");
    let log = vec![Fail("a"), Login, Fail(&name), Fail(&name), Login, Other];
    let found = Guessing.find(&log).unwrap();
    assert_eq!((found.span(), found.text()), (2..5, &log[2..5]));
    assert_eq!(Guessing.split(&log).collect::<Vec<_>>(), [&log[..2], &log[5..]]);
    assert!(Guessing.is_match(&log) && !Guessing.is_match(&log[3..]));
}

#[test]
fn split_keeps_empty_pieces() {
    let pieces = |text| Number.split(text).collect::<Vec<&str>>();
    assert_eq!(pieces("1a22b3"), ["", "a", "b", ""]);
    assert_eq!([pieces(""), pieces("ab")], [[""], ["ab"]]);
}

#[test]
fn the_text_of_a_match_has_the_type_of_what_was_searched() {
    let (string, cow) = (String::from("a1"), Cow::from("a1"));
    let strs: [&str; 3] = [
        Number.find(&string).unwrap().text(),
        Number.find(&cow).unwrap().text(),
        Number.find(&&"a1").unwrap().text(),
    ];
    assert_eq!(strs, ["1"; 3]);
    let bytes = string.clone().into_bytes();
    let slices: [&[u8]; 2] =
        [Number.find(&bytes).unwrap().text(), Number.find(b"a1").unwrap().text()];
    assert_eq!(slices, [b"1"; 2]);
}

#[test]
fn a_replacement_may_keep_a_count() {
    let mut count = 0;
    let numbered = Number.replace_all("7 7 7", |_| {
        count += 1;
        count
    });
    assert_eq!(numbered.to_string(), "1 2 3");
}

#[test]
fn matches_and_iterators_can_be_copied_shown_and_sent() {
    fn is_shared<T: Send + Sync + Clone>(value: T) -> T {
        value
    }
    let mut matches = is_shared(Number.find_iter("a1 22"));
    let first: Match<'_, Number> = is_shared(matches.next().unwrap());
    assert_eq!(format!("{first:?}"), r#"Match { span: 1..2, text: "1", .. }"#);
    assert_eq!(matches.clone().next(), matches.next());
    assert_eq!((matches.next(), matches.next()), (None, None));
}

#[test]
fn a_struct_without_the_option_keeps_the_names_for_its_user() {
    nfa! { struct Plain: char = 'a'; }
    impl Plain {
        fn find(self) -> u8 {
            7
        }
    }
    assert_eq!(Plain.find(), 7);
}

#[test]
fn a_long_gap_between_two_words_builds() {
    nfa! {
        #[nfa(search)] struct Near: char = re(r"\bto\b.{0,200}\bbe\b");
        #[nfa(search)] struct Last: char = re(r".*to.{0,200}be");
    }
    let (near, far) = (format!("to {} be", "é".repeat(198)), format!("to {} be", "é".repeat(199)));
    assert!(Near.is_match(&near) && Last.is_match(&near));
    assert!(!Near.is_match(&far) && !Last.is_match(&far));
}
