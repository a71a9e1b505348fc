//! Collecting and sorting, in little code.
//!
//! Every user compiles this crate. The standard library's `collect` and `sort_by_key` are
//! specialised anew at each call, which would add a third to the code that rustc generates.

pub trait Listed: Iterator + Sized {
    /// `collect`, into a `Vec`.
    fn listed(self) -> Vec<Self::Item> {
        let mut items: Vec<Self::Item> = Vec::new();
        for item in self {
            items.push(item);
        }
        items
    }
}

impl<I: Iterator> Listed for I {}

/// A stable sort, by a pair of numbers.
pub fn sort_by<T>(items: &mut [T], key: impl Fn(&T) -> (usize, u32)) {
    let mut sources: Vec<u128> = Vec::with_capacity(items.len());
    for item in &*items {
        let (major, minor): (usize, u32) = key(item);
        sources.push((major as u128) << 64 | u128::from(minor) << 32 | sources.len() as u128);
    }
    for (a, b) in swaps_to_sort(sources) {
        items.swap(a, b);
    }
}

/// The swaps that sort `keys`, each of which has its index in its low 32 bits.
fn swaps_to_sort(mut keys: Vec<u128>) -> Vec<(usize, usize)> {
    keys.sort_unstable();
    let mut swaps: Vec<(usize, usize)> = Vec::new();
    for first in 0..keys.len() {
        // Each place in a cycle takes its item in turn, and is marked as its own source.
        let mut place: usize = first;
        loop {
            let source: usize = std::mem::replace(&mut keys[place], place as u128) as u32 as usize;
            if source == first || source == place {
                break;
            }
            swaps.push((place, source));
            place = source;
        }
    }
    swaps
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    #[test]
    fn sorts_as_the_standard_library_does() {
        let mut random = Random::new(2);
        for len in 0..200 {
            let mut items =
                (0..len).map(|id| ((random.below(5), random.below(4) as u32), id)).listed();
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            sort_by(&mut items, |item| item.0);
            assert_eq!(items, expected);
        }
    }
}
