//! A guess at how often each byte occurs in the text that will be searched.
//!
//! It only ranks filters. One that turns out badly is replaced at run time.

use std::cell::RefCell;
use std::collections::HashMap;

use crate::plan::ByteSet;

/// Of a thousand bytes of English prose, about how many are each of `a` to `z`.
const LETTERS: [u8; 26] = [
    58, 11, 21, 28, 90, 16, 15, 37, 52, 2, 6, 31, 18, 51, 56, 15, 2, 45, 48, 66, 22, 8, 14, 3, 15,
    2,
];

pub struct Frequencies {
    pub of_byte: [f64; 256],
    known: RefCell<HashMap<ByteSet, f64>>,
}

impl Frequencies {
    /// A search for characters beyond ASCII will be run on text that is full of them.
    pub fn new(seeks_non_ascii: bool) -> Self {
        let per_thousand = |byte: u8| match byte {
            b' ' => 140.0,
            b'a'..=b'z' => LETTERS[usize::from(byte - b'a')].into(),
            b'A'..=b'Z' => 0.7 + f64::from(LETTERS[usize::from(byte - b'A')]) / 25.0,
            b'\n' | b'.' | b',' => 14.0,
            b'0'..=b'2' | b'-' | b'_' | b':' | b'/' | b'(' | b')' | b'\t' => 8.0,
            b'3'..=b'9' | b'"' | b'\'' | b'=' | b';' => 4.0,
            b'!'..=b'~' | b'\r' => 1.5,
            ..0x80 => 0.1,
            _ if !seeks_non_ascii => 0.03,
            // A script has few lead bytes. In Greek and Cyrillic, this range ends the capitals.
            0xC0.. => 250.0,
            0x90..0xB0 => 3.0,
            _ => 15.0,
        };
        let of_byte = std::array::from_fn(|byte| per_thousand(byte as u8) / 1000.0);
        Self { of_byte, known: RefCell::default() }
    }

    /// The chance that a byte is one of `bytes`.
    pub fn of(&self, bytes: ByteSet) -> f64 {
        *self.known.borrow_mut().entry(bytes).or_insert_with(|| {
            // Only the commonest lead byte counts, since a text seldom has many scripts.
            let (mut sum, mut lead) = (0.0, 0.0_f64);
            for byte in bytes.iter() {
                let frequency = self.of_byte[usize::from(byte)];
                if byte < 0xC0 { sum += frequency } else { lead = lead.max(frequency) }
            }
            (sum + 2.0 * lead).min(1.0)
        })
    }
}
