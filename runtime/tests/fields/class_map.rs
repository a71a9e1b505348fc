//! The classes of neighbours, against the ranges that the literals name and `core`'s UTF-8.

use const_nfa::__private::{ClassMap, Lexer};

const_nfa::nfa! {
    /// The ranges end at the edges of each length of UTF-8, and inside the nodes of the trie.
    struct Few: char = 'x' ahead(
        '\u{7f}'..='\u{80}' | '\u{7ff}'..='\u{800}' | '\u{3041}'..='\u{d7ff}' | '\u{e001}'
            | '\u{ffff}'..='\u{10000}' | '\u{1f60f}'..='\u{10fffe}'
    );
    struct Many: char = 'x' ahead(re("[αγεηιλνοστφψбгезйл語]"));
    struct Spaces: char = 'x' ahead(re(r"\s"));
    struct Controls: char = 'x' ahead(re(r"[\p{Cc}𐐀]"));
}

fn map<X: Lexer>() -> &'static ClassMap {
    &X::__CONTEXT.unwrap().neighbours
}

fn agrees(map: &ClassMap, member: &str, is_member: impl Fn(char) -> bool) {
    let (class_of_members, _) = map.at(member.as_bytes(), 0);
    for symbol in '\0'..=char::MAX {
        let mut buffer = [0; 4];
        let bytes = symbol.encode_utf8(&mut buffer).as_bytes();
        let (class, len) = map.at(bytes, 0);
        assert_eq!(
            (class == class_of_members, len),
            (is_member(symbol), bytes.len()),
            "{symbol:?}"
        );
        assert_eq!(map.before(bytes, len), class, "{symbol:?}");
    }
}

#[test]
fn every_character_has_its_class() {
    agrees(map::<Few>(), "\x7f", |symbol| {
        matches!(u32::from(symbol), 0x7F..=0x80 | 0x7FF..=0x800 | 0x3041..=0xD7FF | 0xE001
            | 0xFFFF..=0x1_0000 | 0x1_F60F..=0x10_FFFE)
    });
    agrees(map::<Many>(), "α", |symbol| "αγεηιλνοστφψбгезйл語".contains(symbol));
    agrees(map::<Spaces>(), " ", char::is_whitespace);
    agrees(map::<Controls>(), "\0", |symbol| symbol.is_control() || symbol == '𐐀');
}

#[test]
fn bytes_are_invalid_exactly_where_they_are_no_character() {
    const EDGES: [u8; 16] = *b"a\x80\x8F\x90\x9F\xA0\xBF\xC1\xC2\xDF\xE0\xED\xEF\xF0\xF4\xF5";
    const_nfa::nfa! { struct Valid: char = 'x' ahead(any); }
    let map = map::<Valid>();
    for number in 0..1_usize << 16 {
        let bytes = [0, 4, 8, 12].map(|shift| EDGES[number >> shift & 15]);
        let (first, last) = (bytes.utf8_chunks().next(), bytes.utf8_chunks().last());
        assert_eq!(
            map.at(&bytes, 0).0 == map.invalid,
            first.unwrap().valid().is_empty(),
            "{bytes:x?}"
        );
        assert_eq!(
            map.before(&bytes, 4) != map.invalid,
            last.unwrap().invalid().is_empty(),
            "{bytes:x?}"
        );
    }
}

/// rustc allows a constant 2 million steps, and the build fails if these take more. Released programs
/// may have texts this long: a character must take no more than 20 steps, or 26 if it has three bytes.
#[test]
fn a_constant_can_parse_a_long_text_beyond_ascii() {
    const_nfa::nfa! {
        struct Shout: char = word @ re(r"\w+") '!'*;
        #[nfa(from = Shout)]
        struct Shouted<'t> { word: &'t str }

        struct Padded: char = word @ (!' ')+ ' '*;
        #[nfa(from = Padded)]
        struct Trimmed<'t> { word: &'t str }
    }
    const fn text(bytes: &[u8]) -> &str {
        let Ok(text) = str::from_utf8(bytes) else { unreachable!() };
        text
    }
    const RUSSIAN: &str = text([[0xD1, 0x8F]; 99_000].as_flattened());
    const CHINESE: &str = text([[0xE4, 0xB8, 0xAD]; 76_000].as_flattened());

    assert!(const { Shouted::parse_const(RUSSIAN).unwrap().word } == RUSSIAN);
    assert!(const { Shouted::parse_const(CHINESE).unwrap().word } == CHINESE);
    assert!(const { Trimmed::parse_const(RUSSIAN).unwrap().word } == RUSSIAN);
    assert!(const { Trimmed::parse_const(CHINESE).unwrap().word } == CHINESE);
}
