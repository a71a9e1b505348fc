//! Ways to run a DFA over bytes. The macro picks and nests them by the automaton's shape.
//!
//! Each gives the answer of `Table::run`. Safe code can hand a kernel any table, so a wrong table
//! may give a wrong answer but never a read out of bounds.

mod ascii;
mod backoff;
mod bit_parallel;
mod blocks;
mod by_length;
mod characters;
mod decode;
mod interface;
mod length;
mod pairs;
#[cfg(feature = "rayon")]
pub(crate) mod parallel;
mod prefilter;
mod serial;
mod shift;
mod shuffle;
mod skip;
mod speculation;
mod stride;
mod utf8;

pub use ascii::Ascii;
pub use bit_parallel::{BitParallel, Facts, NonAscii, Program, advance, run_through};
pub use blocks::blocks;
pub use by_length::ByLength;
pub use characters::Characters;
pub use decode::Decode;
pub use interface::Kernel;
pub use pairs::Pairs;
pub use prefilter::Prefilter;
pub use serial::Serial;
pub use shift::Shift;
pub use shuffle::Shuffle;
pub use skip::{Region, Regions, Skip};
pub use speculation::{Speculation, StridedSpeculation};
pub use stride::{Row, Stride};
pub use utf8::{Renumbering, Utf8};
