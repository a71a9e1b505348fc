//! The data that the macro emits for each automaton.

use core::fmt::Debug;
use core::hash::Hash;

use crate::alphabet::Alphabet;
use crate::kernel::Kernel;
use crate::lexer::Restarting;
use crate::table::Table;

/// A compiled automaton. The macro implements this, and [`Dfa`](crate::Dfa) follows from it.
///
/// A user's `D: Dfa` brings these items into scope, so their names keep clear of the user's own.
pub trait Automaton: Copy + Debug + Default + Eq + Hash + Send + Sync + 'static {
    /// How input becomes symbols.
    type __Alphabet: Alphabet;
    /// The type of the tags: `()` if there are none.
    type __Output: Copy + 'static;
    /// What runs long stretches of bytes.
    type __Kernel: Kernel;
    /// Room for one batch of lexing; empty without [`Self::__RESTARTING`].
    type __BatchRoom: Room<u16>;
    /// Room for two sets of failed states; empty if the lexer's rewinding is bounded.
    type __FailureRoom: Room<u32>;

    /// The alphabet's data.
    const __ALPHABET: Self::__Alphabet;
    /// The transitions and verdicts.
    const __TABLE: &'static Table;
    /// The kernel's data.
    const __KERNEL: &'static Self::__Kernel;
    /// The tag of each verdict. It is `None` for verdict 0, which rejects, and for `skip`.
    const __TAGS: &'static [Option<Self::__Output>];
    /// The transitions for lexing in batches, if the automaton is worth it.
    const __RESTARTING: Option<&'static Restarting>;
    /// A scan that goes on for more units than this without accepting has been round a cycle.
    const __ACYCLIC_REWIND: usize;
}

/// An array whose length the macro chose.
pub trait Room<T>: AsRef<[T]> + AsMut<[T]> + Clone + Send + Sync {
    /// The array with every element zero.
    const ZEROED: Self;
}

impl<const N: usize> Room<u16> for [u16; N] {
    const ZEROED: Self = [0; N];
}

impl<const N: usize> Room<u32> for [u32; N] {
    const ZEROED: Self = [0; N];
}
