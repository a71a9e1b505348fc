//! The data that the macro emits for each automaton.

use core::fmt::Debug;
use core::hash::Hash;

use crate::alphabet::Alphabet;
use crate::kernel::Kernel;
use crate::lexer::Restarting;
use crate::table::Table;

/// A compiled automaton. The macro implements this, and [`Dfa`](crate::Dfa) follows from it.
pub trait Automaton: Copy + Debug + Default + Eq + Hash + Send + Sync + 'static {
    /// How input becomes symbols.
    type Alphabet: Alphabet;
    /// The type of the tags: `()` if there are none.
    type Output: Copy + 'static;
    /// What runs long stretches of bytes.
    type Kernel: Kernel;
    /// Room for one batch of lexing; empty without [`Self::RESTARTING`].
    type BatchRoom: Room<u16>;
    /// Room for two sets of failed states; empty if the lexer's rewinding is bounded.
    type FailureRoom: Room<u32>;

    /// The alphabet's data.
    const ALPHABET: Self::Alphabet;
    /// The transitions and verdicts.
    const TABLE: &'static Table;
    /// The kernel's data.
    const KERNEL: &'static Self::Kernel;
    /// The tag of each verdict. It is `None` for verdict 0, which rejects, and for `skip`.
    const TAGS: &'static [Option<Self::Output>];
    /// The transitions for lexing in batches, if the automaton is worth it.
    const RESTARTING: Option<&'static Restarting>;
    /// A scan that goes on for more units than this without accepting has been round a cycle.
    const ACYCLIC_REWIND: usize;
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
