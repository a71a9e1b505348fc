//! An automaton for each way in which the macro nests kernels.

use const_nfa::{Dfa, State, nfa};

nfa! {
    let bit = '0' | '1';
    let hex = '0'..='9' | 'a'..='f' | 'A'..='F';
    let letter = 'a'..='z';
    let rotation =
        "ab" | "cd" | "ef" | "gh" | "ij" | "kl" | "mn" | "op" | "qr" | "st" | "uv" | "wx" | "yz";
    let without = complement(any* "the" any*);
    let until = (any* "the") - (any* "the" any+);
    let field = (!('"' | ',' | '\n'))* | '"' (!'"' | "\"\"")* '"';
    let csv = (field (',' field)* '\n')*;
    let tail = 0x80..=0xBF;
    let multibyte = 0xC2..=0xDF tail
        | (0xE0 0xA0..=0xBF | (0xE1..=0xEC | 0xEE..=0xEF) tail | 0xED 0x80..=0x9F) tail
        | (0xF0 0x90..=0xBF | 0xF1..=0xF3 tail | 0xF4 0x80..=0x8F) tail tail;

    pub struct EndsIn01: char in '0' | '1' = any* "01";
    pub struct TenthFromLast: char in '0' | '1' = any* '1' any{9};
    pub struct EndsInAnyScript: char = any* "abc";
    pub struct Csv: u8 = csv;
    pub struct TextCsv: char = csv;
    #[nfa(search)]
    pub struct SearchedCsv: char = csv;
    pub struct Utf8: char = any*;
    pub struct CsvInBytes: u8 = csv & (0x00..=0x7F | multibyte)*;
    pub struct Utf8InBytes: u8 = (0x00..=0x7F | multibyte)*;
    pub struct Columns: char = (any{7} '\n')*;
    pub struct Greek: char = ('α'..='ω' | ' ')*;
    pub struct BitLines: u8 = (bit* '1' bit{8} '\n')*;
    pub struct ShortBitLines: u8 = (bit* '1' bit{3} ('\n' | "\r\n"))*;
    pub struct Paragraphs: u8 = (rotation{22} '\n')*;
    pub struct Avoids: char = complement(any* ("abab" | "bad" | "cabbage" | "to do") any*);
    pub struct OddMentions: u8 = until (until until)* without;
    pub struct Accents: u8 = complement(any* ("sé" | "ok!" | "mañana") any*);
    pub struct ManyWords: u8 = complement(any* (
        "amber" | "basil" | "cedar" | "dune" | "ember" | "fjord" | "grove" | "heath"
        | "iris" | "jade" | "kelp" | "larch" | "moss" | "nettle" | "pine" | "quartz"
        | "reed" | "sage" | "thyme" | "umber" | "vine" | "willow" | "zinc"
    ) any*);
    pub struct Parity: u8 = (b'a' b'b'* b'a' | b'b')*;
    pub struct ThreeLetterWords: u8 = (letter{3} ' ')*;
    pub struct CountsTo15: u8 = (any{15})*;
    pub struct CountsTo40: u8 = (bit{40})*;
    pub struct CountsTo300: u8 = (bit{299} 'x')*;
    pub struct Contains: u8 = any* "needle" any*;
    pub struct Pangram: u8 =
        any* ("the quick" | "brown fox" | "jumps over" | "a lazy dog") '!' bit*;
    pub struct Rotations: u8 = rotation*;
    pub struct Sayings: u8 = ((
        "Sphinx of black quartz, judge my vow" | "Pack my box with five dozen liquor jugs"
        | "How vexingly quick daft zebras jump" | "The five boxing wizards jump quickly"
        | "Jackdaws love my big sphinx of quartz" | "Waltz, bad nymph, for quick jigs vex"
        | "Bright vixens jump; dozy fowl quack" | "Glib jocks quiz nymph to vex dwarf"
        | "Mr Jock, TV quiz PhD, bags few lynx" | "Cwm fjord bank glyphs vext quiz"
        | "GO HANG A SALAMI, I'M A LASAGNA HOG" | "NEVER ODD OR EVEN: 3.14159265358979323846"
    ) '\n')*;
    pub struct HighBytes: u8 = (0x83 (0x95 | 0xA0..=0xA7)* 0xFF | 0x00 0xC1 | 0x7F..=0x80)*;
    pub struct Records: char = (hex{8} '-' letter+ '=' '"' (!'"')* '"' '\n')*;
    pub struct Date: u8 = ('0'..='9'){7} '-' ('0' '1'..='9' | '1' '0'..='2');
    pub struct Uuid: char = hex{8} ('-' hex{4}){3} '-' hex{12};
    pub struct Colour: u8 = '#' hex{8} 0xF0..=0xFF;
    pub struct Short: u8 = letter{1,7};
    #[nfa(optimize = "size")]
    pub struct SmallCsv: char = csv;
}

#[cfg(feature = "regex")]
nfa! {
    pub struct Words: char = re(r"(\w{1,12} )*");
    pub struct Sentences: char = re(r"(\p{Lu}[\p{Ll}\d ]*[.。]\s)*");
}

/// An automaton together with its own `step`, which is a `match` if it is small, and uses no kernel.
pub trait Shape: Dfa {
    /// The kernels that it is here to test, from the outside in, and after any program.
    const KERNELS: &str;

    /// The state after `input`, unless it ends inside a character.
    fn by_step(input: &[u8]) -> Option<State<Self>>;
}

macro_rules! by_step {
    (u8, $input:ident) => {
        Some($input.iter().fold(Self::START, |state, &byte| Self::step(state, byte)))
    };
    (char, $input:ident) => {
        str::from_utf8($input).ok().map(|text| text.chars().fold(Self::START, Self::step))
    };
}

/// Calls `$apply!` with each automaton, a name for its test, its alphabet and its kernels.
#[rustfmt::skip]
macro_rules! for_each_shape {
    ($apply:ident) => {
        $apply!(EndsIn01, ends_in_01, char, "ByLength<Shift, Skip<Shift>>");
        $apply!(TenthFromLast, tenth_from_last, char,
            "ByLength<Pairs<2, false>, Skip<Pairs<2, false>>>");
        $apply!(EndsInAnyScript, ends_in_any_script, char,
            "ByLength<Ascii<Shift, Serial>, Utf8<Skip<Shift>>>");
        $apply!(Csv, csv, u8, "ByLength<Shift, Skip<Shuffle<4, Shift>>>");
        $apply!(TextCsv, text_csv, char, "ByLength<Ascii<Shift, Serial>, Utf8<Skip<Shuffle<4, Shift>>>>");
        $apply!(SearchedCsv, searched_csv, char,
            "ByLength<Ascii<Shift, Characters<1, false>>, Utf8<Skip<Shuffle<4, Shift>>>>");
        $apply!(Utf8, utf8, char, "ByLength<Shift, Utf8<Skip<Serial>>>");
        $apply!(CsvInBytes, csv_in_bytes, u8,
            "ByLength<Pairs<1, false>, Utf8<Skip<Shuffle<4, Shift>>>>");
        $apply!(Utf8InBytes, utf8_in_bytes, u8, "ByLength<Shift, Utf8<Skip<Serial>>>");
        $apply!(Columns, columns, char, "ByLength<Ascii<Shift, Serial>, Utf8<Skip<Shuffle<4, Shift>>>>");
        $apply!(Greek, greek, char, "ByLength<Shift, Shuffle<4, Shift>>");
        $apply!(BitLines, bit_lines, u8,
            "ByLength<Pairs<2, false>, Skip<StridedSpeculation<2, 2, false, Pairs<2, false>>>>");
        $apply!(ShortBitLines, short_bit_lines, u8,
            "ByLength<Pairs<1, false>, StridedSpeculation<1, 2, false, Pairs<1, false>>>");
        $apply!(Paragraphs, paragraphs, u8,
            "ByLength<Pairs<2, true>, StridedSpeculation<2, 2, true, Pairs<2, true>>>");
        $apply!(Avoids, avoids, char,
            "ByLength<Ascii<Pairs<1, false>, Serial>, \
             Utf8<Prefilter<Probes<5, 4, 2, 2, 2>, Skip<StridedSpeculation<1, 2, false, Pairs<1, false>>>>>>");
        $apply!(OddMentions, odd_mentions, u8,
            "ByLength<Shift, Prefilter<Probes<5, 4, 3, 3, 3>, Skip<Shuffle<4, Shift>>>>");
        $apply!(Accents, accents, u8,
            "ByLength<Pairs<1, false>, \
             Prefilter<Probes<5, 3, 1, 2, 3>, Skip<Shuffle<2, Pairs<1, false>>>>>");
        $apply!(ManyWords, many_words, u8,
            "ByLength<Pairs<1, true>, \
             Prefilter<Probes<5, 6, 4, 4, 4>, Skip<StridedSpeculation<1, 2, true, Pairs<1, true>>>>>");
        $apply!(Parity, parity, u8, "ByLength<Shift, Shuffle<4, Shift>>");
        $apply!(ThreeLetterWords, three_letter_words, u8, "ByLength<Shift, Shuffle<4, Shift>>");
        $apply!(CountsTo15, counts_to_15, u8,
            "ByLength<Pairs<1, false>, Shuffle<4, Pairs<1, false>>>");
        $apply!(CountsTo40, counts_to_40, u8,
            "ByLength<Pairs<1, false>, StridedSpeculation<1, 4, false, Pairs<1, false>>>");
        $apply!(CountsTo300, counts_to_300, u8,
            "ByLength<Pairs<2, false>, StridedSpeculation<2, 2, false, Pairs<2, false>>>");
        $apply!(Contains, contains, u8,
            "ByLength<Shift, Prefilter<Probes<5, 3, 3, 3, 3>, Skip<Shuffle<4, Shift>>>>");
        $apply!(Pangram, pangram, u8,
            "ByLength<Pairs<1, true>, \
             Prefilter<Probes<5, 4, 3, 3, 3>, Skip<StridedSpeculation<1, 2, true, Pairs<1, true>>>>>");
        $apply!(Rotations, rotations, u8,
            "ByLength<Pairs<1, true>, StridedSpeculation<1, 2, true, Pairs<1, true>>>");
        $apply!(Sayings, sayings, u8, "ByLength<Serial, Speculation<2>>");
        $apply!(HighBytes, high_bytes, u8, "ByLength<Shift, Skip<Shuffle<2, Shift>>>");
        $apply!(Records, records, char,
            "ByLength<Ascii<Pairs<1, false>, Serial>, Utf8<Skip<Shuffle<2, Pairs<1, false>>>>>");
        $apply!(Date, date, u8, "Pairs<1, false>");
        $apply!(Uuid, uuid, char, "Pairs<1, false>");
        $apply!(Colour, colour, u8, "Pairs<1, false>");
        $apply!(Short, short, u8, "Shift");
        $apply!(SmallCsv, small_csv, char, "Serial");
        #[cfg(feature = "regex")]
        $apply!(Words, words, char, 
            "ByLength<Ascii<Pairs<1, false>, Characters<1, true>>, Decode<true, Skip<Shuffle<4, Pairs<1, false>>>>>");
        #[cfg(feature = "regex")]
        $apply!(Sentences, sentences, char, "ByLength<Ascii<Shift, Characters<1, false>>, Decode<false, Skip<Shuffle<2, Shift>>>>");
    };
}
pub(crate) use for_each_shape;

macro_rules! implement_shape {
    ($automaton:ident, $test:ident, $alphabet:ident, $kernels:literal) => {
        impl Shape for $automaton {
            const KERNELS: &str = $kernels;

            fn by_step(input: &[u8]) -> Option<State<Self>> {
                by_step!($alphabet, input)
            }
        }
    };
}
for_each_shape!(implement_shape);

/// Calls `$apply!` with each automaton that searches, and words that it must stop for.
#[rustfmt::skip]
macro_rules! for_each_search {
    ($apply:ident) => {
        $apply!(Contains, ["needle"]);
        $apply!(OddMentions, ["the"]);
        $apply!(Avoids, ["abab", "bad", "cabbage", "to do"]);
        $apply!(Accents, ["sé", "ok!", "mañana"]);
        $apply!(ManyWords,
            ["amber", "dune", "fjord", "iris", "nettle", "quartz", "willow", "zinc"]);
    };
}
pub(crate) use for_each_search;

/// Bytes with which few of those words begin.
pub const FILLER: &[u8] = b"XYZ .0189-jqxz";
