//! The one place that asks what the CPU can do.

use core::sync::atomic::{AtomicU8, Ordering};

/// A set of vector instructions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// None.
    Portable = 1,
    /// AArch64's.
    Neon,
    /// AVX2.
    Avx2,
    /// AVX-512 F and BW, on a CPU recent enough not to slow its clock for them.
    Avx512,
}

/// The level in use, or 0 before the first look. It is only loaded and stored, since some targets
/// have no compare-and-swap.
static CURRENT: AtomicU8 = AtomicU8::new(0);

impl Level {
    /// The level that kernels use. The CPU has it.
    #[inline]
    pub fn current() -> Self {
        const LEVELS: [Level; 4] = [Level::Portable, Level::Neon, Level::Avx2, Level::Avx512];
        match LEVELS.get(usize::from(CURRENT.load(Ordering::Relaxed)).wrapping_sub(1)) {
            Some(&level) => level,
            None => Self::first_look(),
        }
    }

    #[cold]
    fn first_look() -> Self {
        let best = detect();
        CURRENT.store(best as u8, Ordering::Relaxed);
        best
    }

    /// The levels that this CPU has, in ascending order.
    pub fn supported() -> impl Iterator<Item = Self> {
        let levels: &[Self] = match detect() {
            Self::Portable => &[Self::Portable],
            Self::Neon => &[Self::Portable, Self::Neon],
            Self::Avx2 => &[Self::Portable, Self::Avx2],
            Self::Avx512 => &[Self::Portable, Self::Avx2, Self::Avx512],
        };
        levels.iter().copied()
    }

    /// Makes every kernel in the process use this level, for tests and benchmarks. It does nothing
    /// if the CPU lacks the level.
    pub fn impose(self) {
        if Self::supported().any(|level| level == self) {
            CURRENT.store(self as u8, Ordering::Relaxed);
        }
    }
}

// Kernel and soft-float targets switch SSE2 off, and must not touch vector registers. SGX forbids
// CPUID.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(target_env = "sgx")))]
fn detect() -> Level {
    use core::arch::x86_64::{__cpuid_count, _xgetbv, CpuidResult};

    // Leaf 1, ECX: XSAVE, OSXSAVE and AVX.
    const SAVES_VECTORS: u32 = 1 << 26 | 1 << 27 | 1 << 28;
    // Leaf 7, EBX and ECX. VBMI is not used: it marks the CPUs that run 512 bits at full speed.
    const AVX2: u32 = 1 << 5;
    const AVX512_F_BW: u32 = 1 << 16 | 1 << 30;
    const AVX512_VBMI: u32 = 1 << 1;
    // XCR0: the registers that the operating system keeps across a task switch.
    const YMM_STATE: u64 = 0b110;
    const ZMM_STATE: u64 = 0b1110_0110;

    let cpuid = |leaf: u32| __cpuid_count(leaf, 0);
    if cpuid(0).eax < 7 || cpuid(1).ecx & SAVES_VECTORS != SAVES_VECTORS {
        return Level::Portable;
    }
    // SAFETY: OSXSAVE says that XGETBV is there and enabled.
    let saved = unsafe { _xgetbv(0) };
    let CpuidResult { ebx, ecx, .. } = cpuid(7);
    if saved & YMM_STATE != YMM_STATE || ebx & AVX2 == 0 {
        Level::Portable
    } else if saved & ZMM_STATE == ZMM_STATE
        && ebx & AVX512_F_BW == AVX512_F_BW
        && ecx & AVX512_VBMI != 0
    {
        Level::Avx512
    } else {
        Level::Avx2
    }
}

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2", not(target_env = "sgx"))))]
fn detect() -> Level {
    if cfg!(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")) {
        Level::Neon
    } else {
        Level::Portable
    }
}
