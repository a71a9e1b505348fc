//! Finding the tokens of a block of bytes with no branch on the data.
//!
//! A lexer that branches mispredicts about once a token. This one runs a DFA that, where it would
//! die, starts the next token instead and sets a flag. It records its state after every byte,
//! in several lanes at once, and the tokens are then read off the flags.
//!
//! With words, and blanks to skip, `to be` has `BEGINS` at offsets 0, 2 and 3, and `EMITS` at 2.
//! Each `EMITS` ends a token that starts at the `BEGINS` before it, here `0..2`. The end of the
//! input closes the last token.

use core::ops::Range;

use super::buffer::Buffer;
use crate::data::layout::{BEGINS, EMITS};
use crate::data::restarting::{Restarting, STATE};
use crate::data::state_id::StateId;
use crate::engine::arch::top_two_bits;

// The flags are gathered by `top_two_bits`.
const _: () = assert!(BEGINS == 1 << 15 && EMITS == 1 << 14);

/// A lane is a part of a block that is run beside the others.
const LANES: usize = 5;
const LANE: usize = 256;
const BLOCK: usize = LANES * LANE;
/// The entries whose flags fill one `u64`.
const WORD: usize = 64;
/// Fewer bytes than this are quicker to lex one token at a time.
const SHORTEST_BLOCK: usize = 64;

/// A new batch is paused as if it had failed here, where no token can start.
const NOT_STARTED: usize = usize::MAX;

/// The entries that a batch holds: one for each byte of a block, and one for the byte before.
pub const BATCH_ENTRIES: usize = BLOCK + 1;

impl Restarting {
    /// Fills `entries` with the entry after each byte of `block`, given the entry before it.
    fn record(&self, mut before: u16, block: &[u8], entries: &mut [u16]) -> Option<()> {
        if let (Some(block), Some(entries)) = (block.first_chunk(), entries.first_chunk_mut()) {
            return self.record_in_lanes(before, block, entries);
        }
        for (&byte, entry) in block.iter().zip(entries) {
            before = self.next(before, byte)?;
            *entry = before;
        }
        Some(())
    }

    fn record_in_lanes(
        &self,
        before: u16,
        block: &[u8; BLOCK],
        entries: &mut [u16; BLOCK],
    ) -> Option<()> {
        // Every lane but the first guesses that it starts between tokens.
        let mut lanes = [0; LANES];
        lanes[0] = before;
        for step in 0..LANE {
            for (lane, entry) in lanes.iter_mut().enumerate() {
                *entry = self.next(*entry, block[lane * LANE + step])?;
                entries[lane * LANE + step] = *entry;
            }
        }

        // The true run soon falls in with the guessed one, and from there on the record stands.
        for lane in 1..LANES {
            let mut entry = entries[lane * LANE - 1];
            for at in lane * LANE..(lane + 1) * LANE {
                entry = self.next(entry, block[at])?;
                let guessed = core::mem::replace(&mut entries[at], entry);
                if guessed & STATE == entry & STATE {
                    break;
                }
            }
        }
        Some(())
    }
}

/// A stretch of input that is the next token if `state` has a tag.
pub(crate) struct Candidate {
    pub(crate) span: Range<usize>,
    pub(crate) state: StateId,
}

/// The record of one block, and a cursor in it.
#[derive(Clone)]
pub(crate) struct Batch<R> {
    /// The entry before each byte of the block and after its last. A short input never pays to
    /// clear it.
    entries: Option<R>,
    block: Range<usize>,
    /// The offset of the byte that bit 0 of `begins` and `emits` stands for.
    word: usize,
    begins: u64,
    /// The ends not yet given out. It is 0 while the batch is paused.
    emits: u64,
    /// The start of the token that is open at `word`.
    open_token: usize,
    /// While paused, the start of the candidate that failed; `None` while running.
    failed_at: Option<usize>,
}

impl<R: Buffer<u16>> Batch<R> {
    #[inline]
    pub(crate) fn new() -> Self {
        Self {
            entries: None,
            block: 0..0,
            word: 0,
            begins: 0,
            emits: 0,
            open_token: 0,
            failed_at: Some(NOT_STARTED),
        }
    }

    #[inline]
    pub(crate) fn is_running(&self) -> bool {
        self.failed_at.is_none()
    }

    #[inline]
    pub(crate) fn pause(&mut self, failed_at: usize) {
        self.emits = 0;
        self.failed_at = Some(failed_at);
    }

    #[inline(always)]
    fn entries(&self) -> &[u16] {
        self.entries.as_ref().map_or(&[], AsRef::as_ref)
    }

    /// The entry before the byte at `offset`.
    #[inline(always)]
    fn entry_before(&self, offset: usize) -> u16 {
        let entries = self.entries();
        entries.get(offset.wrapping_sub(self.block.start)).copied().unwrap_or(0)
    }

    /// The next candidate, if it ends in the current word.
    #[inline(always)]
    pub(crate) fn pop(&mut self) -> Option<Candidate> {
        if self.emits == 0 {
            return None;
        }
        let end = self.word + self.emits.trailing_zeros() as usize;
        // `!x & (x - 1)` has the bits below the lowest one of `x`.
        let earlier = self.begins & !self.emits & (self.emits - 1);
        self.emits &= self.emits - 1;
        Some(self.candidate(self.last_start(earlier), end))
    }

    #[inline(always)]
    fn candidate(&self, start: usize, end: usize) -> Candidate {
        Candidate { span: start..end, state: StateId((self.entry_before(end) & STATE).into()) }
    }

    /// Where the last of the tokens in `begins` starts, or else the one open before them.
    #[inline(always)]
    fn last_start(&self, begins: u64) -> usize {
        let in_word = self.word + (begins | 1).ilog2() as usize;
        core::hint::select_unpredictable(begins != 0, in_word, self.open_token)
    }

    /// The next candidate, however far off. The last one of the input pauses the batch.
    #[inline]
    pub(crate) fn advance(&mut self, restarting: &Restarting, input: &[u8]) -> Candidate {
        loop {
            if let Some(candidate) = self.pop() {
                return candidate;
            }
            self.open_token = self.last_start(self.begins);
            if self.word + WORD < self.block.end {
                self.load_word(self.word + WORD);
            } else if self.block.end < input.len() {
                self.load_block(
                    restarting,
                    input,
                    self.block.end,
                    self.entry_before(self.block.end),
                );
            } else {
                self.pause(self.open_token);
                return self.candidate(self.open_token, self.block.end);
            }
        }
    }

    /// Runs again from `offset`, where a token starts, if the record agrees or has run out.
    #[inline]
    pub(crate) fn resume(&mut self, restarting: &Restarting, input: &[u8], offset: usize) -> bool {
        if offset >= self.block.end {
            if input.len().saturating_sub(offset) < SHORTEST_BLOCK {
                return false;
            }
            self.load_block(restarting, input, offset, 0);
        } else {
            // After a stray byte the record may hold a guess, so a flag alone is not enough.
            let fresh = input.get(offset).and_then(|&byte| restarting.next(0, byte)).unwrap_or(0);
            let agrees = (self.entry_before(offset + 1) ^ fresh) & !EMITS == 0;
            if offset < self.block.start || self.failed_at == Some(offset) || !agrees {
                return false;
            }
            let bit = (offset - self.block.start) % WORD;
            self.load_word(offset - bit);
            // The tokens that end at or before `offset` have been given out.
            self.emits &= !1 << bit;
        }
        self.failed_at = None;
        true
    }

    fn load_block(&mut self, restarting: &Restarting, input: &[u8], start: usize, before: u16) {
        let rest = input.get(start..).unwrap_or_default();
        let block = rest.get(..BLOCK).unwrap_or(rest);
        if self.entries.is_none() {
            self.entries = Some(R::ZEROED);
        }
        if let Some([first, entries @ ..]) = self.entries.as_mut().map(AsMut::as_mut) {
            *first = before;
            restarting.record(before, block, entries);
        }
        self.block = start..start + block.len();
        self.load_word(start);
    }

    #[inline]
    fn load_word(&mut self, word: usize) {
        debug_assert!(self.block.contains(&word));
        let entries = self.entries();
        let (begins, emits) = entries
            .get(word - self.block.start + 1..)
            .and_then(<[u16]>::first_chunk)
            .map_or((0, 0), top_two_bits);
        // Past the end of a short block lie the entries of the block before.
        let in_block = !u64::MAX.unbounded_shl((self.block.end - word) as u32);
        (self.word, self.begins, self.emits) = (word, begins & in_block, emits & in_block);
    }
}
