//! A `Vec` in the place of a set or a map, each of which would be compiled anew for every type.

use crate::sort;

/// `items` in ascending order, without repeats.
pub fn distinct<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    sort::ascending(&mut items);
    items.dedup();
    items
}

/// The value for `key` in a short list. A new key goes at the end.
pub fn entry<K: PartialEq, V: Default>(list: &mut Vec<(K, V)>, key: K) -> &mut V {
    let index = list.iter().position(|(known, _)| *known == key).unwrap_or(list.len());
    if index == list.len() {
        list.push((key, V::default()));
    }
    &mut list[index].1
}
