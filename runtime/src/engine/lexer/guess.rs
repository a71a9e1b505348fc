//! Taking a whole word or a lone byte for a token, and checking that guess.
//!
//! A lexer that branches on each byte mispredicts where a name ends, and which keyword or
//! punctuation comes next. Here all lone bytes share one path and all words another, and neither
//! has a branch on the data unless the guess is wrong. The first byte gives the verdict, unless
//! the word is a keyword, and the byte after the guess must be one that cannot continue it.
//!
//! In `if a<=b`, the guess `<` is refused, since `=` can continue it. The others stand.

use core::hint::select_unpredictable;

use super::runs::{eight_bytes, end_of_run, members_from};
use crate::data::cells::number;
use crate::data::layout::bucket_and_slot;
use crate::data::lexer::{Keywords, Shortcuts};
use crate::engine::arch::BLOCK;

/// The verdict on the token that is the byte `first` alone.
#[inline(always)]
pub(super) fn verdict_of(shortcuts: &Shortcuts, first: u8) -> u32 {
    number(&shortcuts.verdicts[usize::from(first)])
}

/// Whether a guess that begins with `first` and ends at `end` is sure to be the longest match.
#[inline(always)]
pub(super) fn is_complete(
    shortcuts: &Shortcuts,
    input: &[u8],
    first: u8,
    end: usize,
    is_partial: bool,
) -> bool {
    let Some(&next) = input.get(end) else { return !is_partial };
    let continued = number(&shortcuts.continuations[usize::from(next)]);
    continued.wrapping_shr(shortcuts.groups[usize::from(first)].into()) & 1 == 0
}

/// The verdict on the word at `start`, which begins with `first`, and its end. `before` is `start`
/// or the space before it: a block that is loaded from there need not wait to learn which.
#[inline(always)]
pub(super) fn word(
    shortcuts: &Shortcuts,
    input: &[u8],
    before: usize,
    start: usize,
    first: u8,
) -> Option<(u32, usize)> {
    let inside = members_from::<1>(input, before, shortcuts.word) >> (start - before);
    let length = inside.trailing_ones() as usize;
    let (end, is_long) = (start + length, length >= BLOCK - 1);
    let mut verdict = verdict_of(shortcuts, first);
    if let Some(keywords) = &shortcuts.keywords {
        verdict = look_up(keywords, eight_bytes(input, start), length, verdict);
    }
    // The rest of a long word is read only now that the token is known to hold it. Reading it in
    // vain could take quadratic time.
    (verdict != 0)
        .then(|| (verdict, if is_long { end_of_run::<1>(input, end, shortcuts.word) } else { end }))
}

/// The verdict of the keyword that begins with `bytes` and has `length`, or else `otherwise`.
#[inline(always)]
fn look_up(keywords: &Keywords, bytes: u64, length: usize, otherwise: u32) -> u32 {
    let key = bytes & u64::from_le_bytes(entry(keywords.masks, length));
    let hash = key.wrapping_mul(keywords.multiplier);
    let (bucket, mut slot) =
        bucket_and_slot(hash, keywords.displacements.len(), keywords.keys.len());
    if keywords.displacements.len() > 1 {
        slot ^= number(&entry(keywords.displacements, bucket)) as usize;
        slot &= keywords.keys.len().wrapping_sub(1);
    }
    let is_keyword = u64::from_le_bytes(entry(keywords.keys, slot)) == key;
    select_unpredictable(is_keyword, number(&entry(keywords.verdicts, slot)), otherwise)
}

#[inline(always)]
fn entry<const WIDTH: usize>(table: &[[u8; WIDTH]], index: usize) -> [u8; WIDTH] {
    table.get(index).copied().unwrap_or([0; WIDTH])
}
