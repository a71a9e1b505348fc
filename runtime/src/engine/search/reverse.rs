//! Running a DFA from right to left, to find where matches may start.

use crate::data::search::Reverse;
use crate::engine::filter::POSITIONS;

/// Each step waits for a load, so this many pieces of the input are stepped side by side.
const LANES: usize = 8;
const LANE: usize = 64;
/// A lane begins this far past its piece, knowing nothing. By the piece it has mostly caught up
/// with a DFA that began at the end of the input, and where it has not, it only marks more.
const WARM_UP: usize = 16;
/// The blocks of positions that [`mark_starts`] marks at once, and the bytes that it reads.
pub(super) const BLOCKS: usize = LANES * LANE / POSITIONS;
pub(super) const SPAN: usize = LANES * LANE + WARM_UP;

/// The first position from `min_start` on at which a match through `hit` may start, if there is one,
/// and the bytes that it took to find out.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn earliest_start(
    dfa: &Reverse,
    input: &[u8],
    min_start: usize,
    hit: usize,
) -> (Option<usize>, usize) {
    let mut state = usize::from(dfa.start);
    let mut earliest = if state & 1 != 0 { hit } else { usize::MAX };
    let mut at = hit;
    for &byte in input.get(min_start..hit).unwrap_or_default().iter().rev() {
        let Some(next @ 1..) = dfa.next(state, byte) else { break };
        (state, at) = (next, at - 1);
        earliest = if state & 1 != 0 { at } else { earliest };
    }
    ((earliest != usize::MAX).then_some(earliest), hit - at)
}

/// For each block of positions, those at which a match may start.
#[inline]
pub(super) fn mark_starts(dfa: &Reverse, input: &[u8; SPAN]) -> Option<[u128; BLOCKS]> {
    let mut states = [usize::from(dfa.start); LANES];
    // Each lane's warm-up writes over the next lane's piece, which that lane has yet to come to.
    let mut marks = [0_u8; SPAN];
    for at in (0..LANE + WARM_UP).rev() {
        macro_rules! step {
            ($($lane:literal)*) => {$(
                states[$lane] = dfa.next(states[$lane], input[$lane * LANE + at])?;
                marks[$lane * LANE + at] = states[$lane] as u8;
            )*};
        }
        step!(0 1 2 3 4 5 6 7);
    }
    let mut blocks = [0; BLOCKS];
    for (block, marks) in blocks.iter_mut().zip(marks.as_chunks::<POSITIONS>().0) {
        let mut bits = [0; POSITIONS / 8];
        for (bits, &eight) in bits.iter_mut().zip(marks.as_chunks().0) {
            // The product gathers the low bit of each byte in the top byte, in order.
            let low_bits = u64::from_le_bytes(eight) & 0x0101_0101_0101_0101;
            *bits = (low_bits.wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8;
        }
        *block = u128::from_le_bytes(bits);
    }
    Some(blocks)
}
