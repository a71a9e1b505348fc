//! Storage inside the iterator, since the crate does not allocate.

use crate::data::state_id::StateId;

/// An array whose length the macro chose. A trait's constant cannot give the length of an array
/// in generic code, so the macro names the whole type.
pub trait Buffer<T>: AsRef<[T]> + AsMut<[T]> + Clone + Send + Sync {
    /// The array with every element zero.
    const ZEROED: Self;
}

impl<const N: usize> Buffer<u16> for [u16; N] {
    const ZEROED: Self = [0; N];
}

impl<const N: usize> Buffer<StateId> for [StateId; N] {
    const ZEROED: Self = [StateId::DEAD; N];
}
