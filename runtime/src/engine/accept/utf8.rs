//! Validating UTF-8 apart from the automaton, which then needs no states inside characters.
//!
//! This suits the many `char` automata that treat all non-ASCII characters alike. Nearly every
//! fault of UTF-8 shows in two neighbouring bytes, and in just three of their four nibbles. Each
//! kind of fault gets a bit. Three shuffles look up the faults that each nibble allows, and a bit
//! that is set in all three is a fault. One more test finds missing third and fourth bytes.
//!
//! `ED A0` begins a surrogate. The nibbles `E`, `D` and `A` each have the surrogate's bit, so it
//! survives. In `ED 9F` the nibble `9` lacks that bit, and no other bit is in all three.
//!
//! See Keiser and Lemire, "Validating UTF-8 In Less Than One Instruction Per Byte" (2021).

use super::interface::Kernel;
use super::length::capped_length;
use super::serial::{run_out_of_line, run_out_of_line_with_decoder};
use super::shift::Shift;
use crate::data::layout::FIELD_BITS;
use crate::data::table::{DEAD, Table};
use crate::engine::simd::{Job, Simd, dispatch};

/// The bytes that are validated and run together: few at first, since bad input tends to die
/// early, and at most as many as stay in the cache.
const FIRST_PIECE: usize = 1 << 10;
const LONGEST_PIECE: usize = capped_length(64 << 10);
/// The bytes before a position that its test reads.
const HISTORY: usize = 3;

/// Runs `Inner` over valid UTF-8.
pub struct Utf8<Inner> {
    /// The states between characters. A lead byte acts as its character would.
    pub table: &'static Table,
    /// Their numbers in that table, unless they keep their own.
    pub renumbering: Option<Renumbering>,
    /// Runs that table.
    pub inner: Inner,
}

/// An automaton over bytes that spells UTF-8 out has its states between characters among the rest.
pub struct Renumbering {
    /// For each state, its number in the smaller table. That is 0 if it is inside a character.
    pub to_smaller: &'static [u8],
    /// For each state of the smaller table, its own number.
    pub to_whole: &'static [u8],
}

impl<Inner> Utf8<Inner> {
    /// The number of `state` in the smaller table, unless it is inside a character.
    #[inline(always)]
    fn to_smaller(&self, table: &Table, state: u32) -> Option<u32> {
        match &self.renumbering {
            Some(numbers) => match numbers.to_smaller.get(state as usize) {
                Some(0) if state != DEAD => None,
                number => Some(number.map_or(DEAD, |&number| number.into())),
            },
            None => (!table.is_inside_symbol(state)).then_some(state),
        }
    }

    #[inline(always)]
    fn to_whole(&self, state: u32) -> u32 {
        match &self.renumbering {
            Some(numbers) => numbers.to_whole.get(state as usize).map_or(DEAD, |&it| it.into()),
            None => state,
        }
    }
}

impl<Inner: Kernel> Utf8<Inner> {
    /// `run_part` takes the parts of characters at the ends of the input.
    #[inline(never)]
    fn run_with(
        &self,
        table: &Table,
        mut state: u32,
        mut input: &[u8],
        run_part: fn(&Table, u32, &[u8]) -> u32,
    ) -> u32 {
        let mut state = loop {
            match (self.to_smaller(table, state), input) {
                (Some(between), _) => break between,
                (None, []) => return state,
                (None, [byte, rest @ ..]) => {
                    (state, input) = (run_part(table, state, &[*byte]), rest);
                }
            }
        };
        let mut most = if input.len() <= 8 * FIRST_PIECE { input.len() } else { FIRST_PIECE };
        while state != DEAD && input.len() > HISTORY {
            let piece = input.get(..most).unwrap_or(input);
            if !can_begin_utf8(piece) {
                return DEAD;
            }
            let whole;
            (whole, input) = input.split_at(piece.len() - unfinished(piece));
            debug_assert!(!whole.is_empty());
            state = self.inner.run_nested(self.table, state, whole);
            most = LONGEST_PIECE.min(4 * most);
        }
        run_part(table, self.to_whole(state), input)
    }
}

impl<Inner: Kernel> Kernel for Utf8<Inner> {
    /// The table is a constant here, so only one of the two loops is linked.
    #[inline(always)]
    fn run(&self, table: &Table, state: u32, input: &[u8]) -> u32 {
        match table.decoder {
            Some(_) => self.run_with(table, state, input, run_out_of_line_with_decoder),
            None => self.run_with(table, state, input, run_out_of_line),
        }
    }

    fn run_from_all(&self, table: &Table, input: &[u8]) -> Option<[u8; 16]> {
        let has_few_states = self.renumbering.is_none() || table.height <= 16;
        if !has_few_states || unfinished(input) != 0 || matches!(input, [] | [0x80..0xC0, ..]) {
            return None;
        }
        let ends = self.inner.run_from_all(self.table, input)?;
        let is_valid = can_begin_utf8(input);
        Some(core::array::from_fn(|state| {
            let end = self.to_smaller(table, state as u32).and_then(|it| ends.get(it as usize));
            end.filter(|_| is_valid).map_or(0, |&end| self.to_whole(end.into()) as u8)
        }))
    }
}

/// How many bytes at the end of `input` begin a character and do not finish it.
#[inline]
pub(super) fn unfinished(input: &[u8]) -> usize {
    match input {
        [.., 0xC0..=0xFF] => 1,
        [.., 0xE0..=0xFF, _] => 2,
        [.., 0xF0..=0xFF, _, _] => 3,
        _ => 0,
    }
}

/// Whether `input` is UTF-8.
#[inline(never)]
pub(super) fn is_utf8(input: &[u8]) -> bool {
    if input.len() <= 64 {
        // The widest vectors would find this too short.
        return DECODER.run_from(1, input) == 1;
    }
    unfinished(input) == 0 && can_begin_utf8(input)
}

/// Whether `input` is UTF-8, its [`unfinished`] bytes aside.
fn can_begin_utf8(input: &[u8]) -> bool {
    let is_valid_serially = |bytes| DECODER.run_from(1, bytes) != DEAD;
    match dispatch(Validate(input)).flatten() {
        // Vectors cannot test the first bytes, which have too few before them.
        Some(rest_is_valid) => rest_is_valid && is_valid_serially(&input[..HISTORY]),
        // The CPU has no vectors, or the input is too short for them.
        None => is_valid_serially(input),
    }
}

/// The DFA of UTF-8. State 1 is between characters, and 2 to 4 await one to three more bytes.
/// States 5 to 8 follow the four lead bytes that allow only some second bytes.
static DECODER: Shift = Shift { columns: &DECODER_COLUMNS };
static DECODER_COLUMNS: [[u8; 8]; 256] = {
    let mut columns = [[0; 8]; 256];
    let mut index = 0;
    while index < 256 * 9 {
        let (byte, state) = (index / 9, index % 9);
        let next = match (state, byte) {
            (1, 0x00..=0x7F) | (2, 0x80..=0xBF) => 1,
            (1, 0xC2..=0xDF) | (3, 0x80..=0xBF) | (5, 0xA0..=0xBF) | (6, 0x80..=0x9F) => 2,
            (1, 0xE0) => 5,
            (1, 0xED) => 6,
            (1, 0xF0) => 7,
            (1, 0xF4) => 8,
            (1, 0xE1..=0xEF) | (4, 0x80..=0xBF) | (7, 0x90..=0xBF) | (8, 0x80..=0x8F) => 3,
            (1, 0xF1..=0xF3) => 4,
            _ => 0,
        };
        let field = ((next * FIELD_BITS) as u64) << (state as u32 * FIELD_BITS);
        columns[byte] = (u64::from_le_bytes(columns[byte]) | field).to_le_bytes();
        index += 1;
    }
    columns
};

/// The nibbles from `first` to `last`, a bit each.
const fn nibbles(first: u32, last: u32) -> u32 {
    (2 << last) - (1 << first)
}

const ANY: u32 = nibbles(0x0, 0xF);
const ASCII: u32 = nibbles(0x0, 0x7);
const CONTINUATION: u32 = nibbles(0x8, 0xB);
const LEAD: u32 = nibbles(0xC, 0xF);

/// Each fault, as the high and low nibble of the first byte and the high nibble of the second.
const FAULTS: [[u32; 3]; 8] = [
    [LEAD, ANY, ASCII | LEAD],                   // A character cut short.
    [ASCII, ANY, CONTINUATION],                  // A continuation of nothing.
    [1 << 0xC, nibbles(0x0, 0x1), CONTINUATION], // Overlong, in two bytes.
    [1 << 0xE, 1 << 0x0, nibbles(0x8, 0x9)],     // Overlong, in three.
    [1 << 0xE, 1 << 0xD, nibbles(0xA, 0xB)],     // A surrogate.
    [1 << 0xF, 1 << 0x0 | nibbles(0x5, 0xF), 1 << 0x8], // Overlong in four, or too high.
    [1 << 0xF, nibbles(0x4, 0xF), nibbles(0x9, 0xB)], // Too high.
    [CONTINUATION, ANY, CONTINUATION],           // Right only as a third or fourth byte.
];

/// For each of the three nibbles and each value, the faults that it allows.
const FAULT_TABLES: [[u8; 16]; 3] = {
    let mut tables = [[0; 16]; 3];
    let mut index = 0;
    while index < 3 * 16 * 8 {
        let (table, value, fault) = (index / 128, index / 8 % 16, index % 8);
        tables[table][value] |= ((FAULTS[fault][table] >> value & 1) << fault) as u8;
        index += 1;
    }
    tables
};

/// Tests every byte after the first `HISTORY`, unless they are fewer than two vectors.
struct Validate<'a>(&'a [u8]);

impl Job for Validate<'_> {
    type Output = Option<bool>;

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> Option<bool> {
        let last = self.0.len().checked_sub(2 * S::BYTES).filter(|&last| last >= HISTORY)?;
        let tables = [
            simd.table(&FAULT_TABLES[0]),
            simd.table(&FAULT_TABLES[1]),
            simd.table(&FAULT_TABLES[2]),
        ];
        let mut found = simd.splat(0);
        let mut at = HISTORY;
        loop {
            // SAFETY: `HISTORY` bytes come before `at`, and two vectors after it.
            unsafe {
                let (first, second) = (self.0.as_ptr().add(at), self.0.as_ptr().add(at + S::BYTES));
                let seen = simd.or(
                    simd.load(first.sub(HISTORY)),
                    simd.or(simd.load(first), simd.load(second)),
                );
                if !simd.is_zero(simd.and(seen, simd.splat(0x80))) {
                    found = simd.or(
                        found,
                        simd.or(faults(simd, tables, first), faults(simd, tables, second)),
                    );
                }
            }
            if at == last {
                return Some(simd.is_zero(found));
            }
            at = last.min(at + 2 * S::BYTES);
        }
    }
}

/// A vector that is not zero where a byte at `at` cannot follow those before it.
///
/// # Safety
///
/// A vector at `at` and the `HISTORY` bytes before it must be readable.
#[inline(always)]
unsafe fn faults<S: Simd>(simd: S, tables: [S::Vector; 3], at: *const u8) -> S::Vector {
    // SAFETY: the caller's promise.
    let [bytes, back_1, back_2, back_3] = unsafe {
        [simd.load(at), simd.load(at.sub(1)), simd.load(at.sub(2)), simd.load(at.sub(3))]
    };
    let before =
        simd.and(simd.look_up_high(tables[0], back_1), simd.look_up_low(tables[1], back_1));
    let pairs = simd.and(before, simd.look_up_high(tables[2], bytes));
    // The top bit is set where a third or fourth byte is due, and must match the last fault.
    let third = simd.saturating_sub(back_2, simd.splat(0xE0 - 0x80));
    let fourth = simd.saturating_sub(back_3, simd.splat(0xF0 - 0x80));
    simd.xor(pairs, simd.and(simd.or(third, fourth), simd.splat(0x80)))
}
