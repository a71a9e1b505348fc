//! Stable sorts that all share one compiled merge sort.
//!
//! The standard library's is compiled again for each type of item and each closure, which every
//! user's first build pays for, and is slow unoptimised. These sort the items' positions through a
//! `dyn` comparison, and then move the items. Most lists are in order already, and cost one pass.

use std::cmp::Ordering;

pub fn ascending<T: Ord>(items: &mut [T]) {
    by(items, T::cmp);
}

pub fn by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    by(items, |a, b| key(a).cmp(&key(b)));
}

pub fn by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let is_greater =
        |a: usize, b: usize| matches!(compare(&items[a], &items[b]), Ordering::Greater);
    if let Some(order) = sorted_positions(items.len(), &is_greater) {
        permute(order, &mut |a, b| items.swap(a, b));
    }
}

/// `None` if the items are in order.
fn sorted_positions(len: usize, is_greater: &dyn Fn(usize, usize) -> bool) -> Option<Vec<usize>> {
    let mut sorted = 1;
    while sorted < len && !is_greater(sorted - 1, sorted) {
        sorted += 1;
    }
    if sorted >= len {
        return None;
    }
    let mut order: Vec<_> = (0..len).collect();
    merge_sort(&mut order, &mut vec![0; len / 2], is_greater);
    Some(order)
}

/// `spare` has room for half of `order`.
fn merge_sort(order: &mut [usize], spare: &mut [usize], is_greater: &dyn Fn(usize, usize) -> bool) {
    let middle = order.len() / 2;
    if order.len() > 2 {
        let (front, back) = order.split_at_mut(middle);
        merge_sort(front, spare, is_greater);
        merge_sort(back, spare, is_greater);
    }
    if middle == 0 || !is_greater(order[middle - 1], order[middle]) {
        return;
    }
    spare[..middle].copy_from_slice(&order[..middle]);
    let (mut left, mut right) = (0, middle);
    while left < middle {
        let next = left + right - middle;
        if right < order.len() && is_greater(spare[left], order[right]) {
            order[next] = order[right];
            right += 1;
        } else {
            order[next] = spare[left];
            left += 1;
        }
    }
}

/// Brings the item at `order[n]` to position `n`, one cycle of the permutation at a time.
fn permute(mut order: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    let order = order.as_mut_slice();
    for first in 0..order.len() {
        let mut position = first;
        while order[position] != first {
            let source = order[position];
            swap(position, source);
            order[position] = position;
            position = source;
        }
        order[position] = position;
    }
}

#[cfg(test)]
mod tests {
    use crate::random::Random;

    #[test]
    fn agrees_with_the_standard_stable_sort() {
        let mut random = Random::new(1);
        for len in 0..100 {
            let mut ours: Vec<_> = (0..len).map(|index| (random.below(10), index)).collect();
            let mut standard = ours.clone();
            super::by_key(&mut ours, |&(key, _)| key);
            standard.sort_by_key(|&(key, _)| key);
            assert_eq!(ours, standard);
        }
    }
}
