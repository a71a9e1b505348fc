//! `char` and `u8`, whole and narrowed.

use std::borrow::Cow;

use const_nfa::nfa;

use crate::support::all_words;
use crate::support::random::INVALID_UTF8;
use crate::support::subject::fact;

languages! {
    char_symbols_and_ranges { struct X: char = 'é' 'a'..='z' '\u{1F600}'..='\u{1F64F}'; }
    accepts "éa😀", "éz🙏"; rejects "é`😀", "é{😀", "éa\u{1F5FF}", "éa\u{1F650}", b"\xE9a";

    a_range_may_span_the_surrogates { struct X: char = '\u{D7FF}'..='\u{E000}'; }
    accepts "\u{D7FF}", "\u{E000}"; rejects "\u{D7FE}", "\u{E001}", b"\xED\xA0\x80";

    every_spelling_of_a_byte { struct X: u8 = b'a' 0x62 99 'd' b"e\xFF"; }
    accepts b"abcde\xFF"; rejects "abcde", "abcdeÿ";

    every_spelling_of_a_byte_range { struct X: u8 = b'a'..=b'c' 0x80..=0xFF 0..=9 'x'..='z'; }
    accepts b"a\x80\0x", b"c\xFF\tz"; rejects b"d\x80\0x", b"a\x7F\0x", b"a\x80\nx", b"a\x80\0w";

    a_string_over_bytes_is_its_utf8 { struct X: u8 = "é" any; }
    accepts b"\xC3\xA9\xFF"; rejects b"\xE9a", "éé";

    raw_strings_and_escapes { struct X: char = r#"\"{"# "\t\x41\u{E9}" '\''; }
    accepts "\\\"{\tAé'"; rejects "\"{\tAé'";

    narrowing_cuts_down_any { struct X: char in '0' | '1' | 'a'..='c' = any*; }
    accepts "", "01abc"; rejects "2", "0d", "é";

    narrowing_cuts_down_the_default_arm {
        struct X: u8 in b'a'..=b'z' { start s { 'a' => s, _ => t } accept t {} }
    }
    accepts "b", "aaz"; rejects "a", "A", b"a\xFF";

    narrowing_cuts_down_negation { struct X: char in 'a'..='c' = !'a'; }
    accepts "b", "c"; rejects "a", "d";

    narrowing_cuts_down_patterns { struct X: char in 'a'..='c' | '1' = re(r"\w+"); }
    accepts "abc1"; rejects "abcd", "2";

    narrowing_cuts_down_complement { struct X: char in 'a' | 'b' = complement("ab"); }
    accepts "", "ba", "abb"; rejects "ab", "c", "abc";
}

nfa! {
    struct Text: char = any*;
    struct Bytes: u8 = any*;
}

#[test]
fn input_is_anything_that_gives_bytes() {
    let word = nfa!("ab");
    let (string, vector) = (String::from("ab"), Vec::from(*b"ab"));
    assert!(word.accepts(&string) && word.accepts(string));
    assert!(word.accepts(&vector[..]) && word.accepts(vector));
    assert!(word.accepts(b"ab") && word.accepts(*b"ab"));
    assert!(word.accepts(Cow::Borrowed(&b"ab"[..])));
}

#[test]
fn char_input_is_validated_as_the_standard_library_does() {
    let edges = [
        0x00, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC1, 0xC2, 0xE0, 0xED, 0xEF, 0xF0, 0xF4,
        0xF5,
    ];
    for input in all_words(&edges, 4) {
        let fault = str::from_utf8(&input).err().map(|error| error.valid_up_to());
        assert_eq!(Text.accepts(&input), fault.is_none(), "{input:X?}");
        assert_eq!(Text.check(&input).err().map(|error| error.offset()), fault, "{input:X?}");
        assert_eq!(Text.longest_prefix(&input), fault.or(Some(input.len())), "{input:X?}");
        assert!(Bytes.accepts(&input));
    }
}

#[test]
fn invalid_utf8_is_in_no_complement() {
    nfa! { struct X: char = complement("é") | !'a'; }
    for invalid in INVALID_UTF8 {
        subject!(X: char).expect(&["aé".as_bytes(), invalid].concat(), &[fact("offset", Some(3))]);
    }
}

#[test]
fn states_are_counted_over_the_declared_alphabet() {
    nfa! {
        struct Characters: char = "é😀";
        struct Encoded: u8 = "é😀";
    }
    assert_eq!([Characters::STATE_COUNT, Encoded::STATE_COUNT], [3, 7]);
    assert_eq!([Text::STATE_COUNT, Bytes::STATE_COUNT], [1, 1]);
}
