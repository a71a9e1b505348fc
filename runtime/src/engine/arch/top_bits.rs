//! Gathering the flags of a lexer's entries into bit masks.

/// The top bit and the next-to-top bit of each of `entries`.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[inline]
pub(crate) fn top_two_bits(entries: &[u16; 64]) -> (u64, u64) {
    use core::arch::x86_64::{
        _mm_add_epi8, _mm_loadu_si128, _mm_movemask_epi8, _mm_packus_epi16, _mm_srli_epi16,
    };

    let (mut top, mut next) = (0, 0);
    for (index, sixteen) in entries.as_chunks::<16>().0.iter().enumerate() {
        let halves = sixteen.as_ptr().cast();
        // SAFETY: the target has SSE2, and the two loads cover the 16 entries exactly.
        unsafe {
            let high_bytes = _mm_packus_epi16(
                _mm_srli_epi16::<8>(_mm_loadu_si128(halves)),
                _mm_srli_epi16::<8>(_mm_loadu_si128(halves.add(1))),
            );
            top |= (_mm_movemask_epi8(high_bytes) as u64) << (16 * index);
            next |=
                (_mm_movemask_epi8(_mm_add_epi8(high_bytes, high_bytes)) as u64) << (16 * index);
        }
    }
    (top, next)
}

/// The top bit and the next-to-top bit of each of `entries`.
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
#[inline]
pub(crate) fn top_two_bits(entries: &[u16; 64]) -> (u64, u64) {
    let high_bytes = entries.map(|entry| (entry >> 8) as u8);
    let gather = |bit: u32| {
        high_bytes.as_chunks::<8>().0.iter().enumerate().fold(0, |bits, (index, eight)| {
            // The product moves bit 0 of each byte into the top byte, in order.
            let ones = u64::from_le_bytes(*eight) >> bit & 0x0101_0101_0101_0101;
            bits | (ones.wrapping_mul(0x0102_0408_1020_4080) >> 56) << (8 * index)
        })
    };
    (gather(7), gather(6))
}
