//! Running a kernel's test over an input, up to the first hit.

use super::interface::Test;
use crate::engine::simd::{Job, Simd, dispatch_within};

/// How many positions come before the first hit, or before the last `T::REACH` bytes if there is
/// none. It is 0 if there is less than a vector of them, and `None` on a CPU with no vectors.
#[inline(always)]
pub(crate) fn first_hit<T: Test>(test: &T, input: &[u8]) -> Option<usize> {
    dispatch_within(input.len().saturating_sub(T::REACH), FirstHit { test, input })
}

struct FirstHit<'a, T> {
    test: &'a T,
    input: &'a [u8],
}

impl<T: Test> Job for FirstHit<'_, T> {
    type Output = usize;

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> usize {
        let (test, base) = (self.test, self.input.as_ptr());
        let Some(last) = self.input.len().checked_sub(T::REACH + S::BYTES) else { return 0 };
        let mut at = 0;
        while at + 3 * S::BYTES <= last {
            // SAFETY: the fourth vector starts at or before `last`.
            let (four, has_hit) = unsafe { test.misses_of_four(simd, base.add(at)) };
            if has_hit {
                for (index, misses) in four.into_iter().enumerate() {
                    if let Some(hit) = simd.first_zero(misses) {
                        return at + index * S::BYTES + hit;
                    }
                }
            }
            at += 4 * S::BYTES;
            if at == 4 * S::BYTES && last > 4 * at {
                // Stepping back over tested positions keeps some loads within cache lines.
                at -= base.addr().wrapping_add(test.first_offset()) % S::BYTES;
            }
        }
        loop {
            // The last vector steps back over positions that have failed already.
            at = at.min(last);
            // SAFETY: the vector starts at or before `last`.
            match simd.first_zero(unsafe { test.misses(simd, base.add(at)) }) {
                Some(hit) => return at + hit,
                None if at == last => return at + S::BYTES,
                None => at += S::BYTES,
            }
        }
    }
}
