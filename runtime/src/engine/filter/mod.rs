//! Filters: cheap tests that rule out most positions of a text.
//!
//! A filter tests a *window* of a few bytes at each position, and a position that passes is a *hit*.
//! A search takes hits in a bit mask, so that it reads no byte twice however many there are. A
//! kernel that skips wants only the first.
//!
//! A search's filter is data, which one copy of the code can run. A [`Shape`] asks for a copy in
//! which the sizes of that data are constants.

mod byte_tests;
mod first_hit;
mod grams;
mod interface;
mod probes;
mod shape;
mod windows;

pub(crate) use byte_tests::Masked;
pub use byte_tests::Nibbles;
pub(crate) use first_hit::first_hit;
pub use interface::Hits;
pub(crate) use interface::{POSITIONS, Test};
pub use probes::Probes;
pub use shape::{AnyShape, GramsOf, Shape, TestOf};

use crate::data::filter::Filter;

/// The first hit at or after `from`, with those near it. It is empty if there is none.
#[inline(always)]
pub fn hits<K: Shape>(filter: Filter, input: &[u8], from: usize) -> Hits {
    match filter {
        Filter::Windows(windows) => windows::hits::<K>(windows, input, from),
        Filter::Grams(grams) if const { K::Long::ADMITS_GRAMS } => {
            grams::hits::<K::Long>(grams, input, from)
        }
        Filter::NoHits | Filter::Grams(_) => Hits::NONE,
    }
}

/// A bit for each hit, if `input` is a line that the filter can test in one go.
#[inline(always)]
pub(crate) fn hits_of_line<K: Shape>(filter: Filter, input: &[u8]) -> Option<u128> {
    let Filter::Windows(windows) = filter else { return None };
    windows::hits_of_line::<K>(windows, input)
}
