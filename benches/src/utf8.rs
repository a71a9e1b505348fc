//! The section that compares UTF-8 validation with the libraries that do nothing else.

use const_nfa::nfa;
use harness::contender::{Contender, cross_check};
use harness::table::Table;
use peers::Workload;

use crate::measure::{KIB, MIB, race_on, size_label, speeds};
use crate::run::Run;

const OVER_CHARS: &str = "over `char`";
const OVER_BYTES: &str = "spelt in bytes";
const STANDARD: &str = "`str::from_utf8`";
const SIMDUTF8: &str = "simdutf8";

nfa! {
    let tail = 0x80..=0xBF;

    struct Characters: char = any*;
    struct Bytes: u8 = (
        0x00..=0x7F | 0xC2..=0xDF tail
        | (0xE0 0xA0..=0xBF | (0xE1..=0xEC | 0xEE..=0xEF) tail | 0xED 0x80..=0x9F) tail
        | (0xF0 0x90..=0xBF | 0xF1..=0xF3 tail | 0xF4 0x80..=0x8F) tail tail
    )*;
}

pub fn utf8(_: &mut Run) {
    let contenders = [
        Contender::new(OVER_CHARS, |input| Characters.accepts(input)),
        Contender::new(OVER_BYTES, |input| Bytes.accepts(input)),
        Contender::new(STANDARD, |input| str::from_utf8(input).is_ok()),
        Contender::new(SIMDUTF8, |input| simdutf8::basic::from_utf8(input).is_ok()),
    ];
    let columns = [OVER_CHARS, OVER_BYTES, STANDARD, SIMDUTF8];
    let mut table =
        Table::new("UTF-8 (GB/s)", &[&["Text"], &columns[..], &["vs fastest"]].concat());
    for (name, text) in [("mixed scripts", Workload::Utf8), ("ASCII", Workload::Csv)] {
        cross_check(name, &contenders, &text.inputs(300, 300).collect::<Vec<_>>());
        for size in [32, 512, MIB] {
            let batch = text.inputs((256 * KIB).div_ceil(size), size).collect();
            let results = race_on(name, &contenders, batch);
            let ratio = results.ratio(OVER_CHARS, &[STANDARD, SIMDUTF8]);
            table.row(
                &format!("{name}, {}", size_label(size)),
                speeds(&results, &columns),
                &[ratio],
            );
        }
    }
    table.print();
}
