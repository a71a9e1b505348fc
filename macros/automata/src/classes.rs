//! Cutting an alphabet into the classes of symbols that no transition tells apart.
//!
//! Later passes then work on a few classes, and not on a million characters. The ends of all the
//! sets' ranges cut the alphabet into *intervals*, each wholly inside or outside every set. All
//! intervals begin in one group, and each set in turn splits every group into the part that it
//! holds and the rest. This is partition refinement (Paige and Tarjan, "Three Partition Refinement
//! Algorithms", 1987), and the classes are what work on symbolic automata calls minterms.
//!
//! The sets `a-z` and `e` make the intervals `a-d`, `e` and `f-z`. No set parts the first from the
//! last, so the classes are `a-d f-z` and `e`.

use crate::ids::{Class, Id};
use crate::limits::{Budget, Limited, cost};
use crate::symbols::SymbolSet;

/// The group of the intervals that no set holds. It becomes no class.
const UNUSED: usize = 0;

pub struct Partition {
    /// Disjoint, in the order of their lowest symbols.
    pub classes: Vec<SymbolSet>,
    /// For each set that was given, the classes that make it up.
    pub classes_of: Vec<Vec<Class>>,
}

/// The intervals that `set` took out of the group `parent`.
struct Group {
    parent: usize,
    set: usize,
    /// The last group that was split off from this one.
    newest_child: usize,
}

/// The coarsest partition in which each of `sets` is a union of classes.
pub fn partition(sets: &[SymbolSet], budget: &mut Budget) -> Limited<Partition> {
    budget.spend(sets.iter().map(|set| 2 * set.ranges().len()).sum(), cost::PARTITION_BOUNDARY)?;
    // Interval `n` is the symbols from `cuts[n]` up to the next cut.
    let cuts = &cuts(sets)[..];

    // Each set moves its intervals out of their groups, into one new group for each old one.
    let group_of = &mut vec![UNUSED; cuts.len()][..];
    let mut groups = vec![Group { parent: UNUSED, set: 0, newest_child: UNUSED }];
    for (set, symbols) in sets.iter().enumerate() {
        let (first_new, mut ranges) = (groups.len(), symbols.ranges());
        let (mut interval, mut moved) = (0, 0);
        while let [(first, last), rest @ ..] = ranges {
            interval = position(cuts, interval, *first);
            while cuts[interval] <= *last {
                let parent = group_of[interval];
                let mut child = groups.as_slice()[parent].newest_child;
                if child < first_new {
                    child = groups.len();
                    groups[parent].newest_child = child;
                    groups.push(Group { parent, set, newest_child: UNUSED });
                }
                group_of[interval] = child;
                interval += 1;
                moved += 1;
            }
            ranges = rest;
        }
        budget.spend(moved, cost::PARTITION_INTERVAL)?;
    }
    Ok(into_classes(cuts, group_of, &groups, sets.len()))
}

/// Makes a class of each group that still has intervals.
fn into_classes(cuts: &[u32], group_of: &[usize], groups: &[Group], sets: usize) -> Partition {
    let ranges_of = &mut vec![Vec::new(); groups.len()][..];
    let mut kept = Vec::new();
    let mut interval = 0;
    while interval < cuts.len() {
        let group = group_of[interval];
        if group != UNUSED {
            if ranges_of[group].is_empty() {
                kept.push(group);
            }
            ranges_of[group].push((cuts[interval], cuts[interval + 1] - 1));
        }
        interval += 1;
    }

    let mut partition = Partition { classes: Vec::new(), classes_of: vec![Vec::new(); sets] };
    for mut group in kept {
        let class = Class::new(partition.classes.len());
        // Some set tells each two neighbouring intervals apart, so a group's ranges have gaps.
        partition.classes.push(SymbolSet::from_normal(&ranges_of[group]));
        // The sets that hold a class are those that made its group and that group's ancestors.
        while group != UNUSED {
            partition.classes_of[groups[group].set].push(class);
            group = groups[group].parent;
        }
    }
    partition
}

/// Each symbol at which a range of one of `sets` begins or has just ended, in order and once.
fn cuts(sets: &[SymbolSet]) -> Vec<u32> {
    match sets {
        [] => Vec::new(),
        [set] => {
            let ranges = set.ranges();
            let mut cuts = vec![0; 2 * ranges.len()];
            let (ends, mut range) = (cuts.as_mut_slice(), 0);
            while range < ranges.len() {
                (ends[2 * range], ends[2 * range + 1]) = (ranges[range].0, ranges[range].1 + 1);
                range += 1;
            }
            cuts
        }
        _ => merged(&cuts(&sets[..sets.len() / 2]), &cuts(&sets[sets.len() / 2..])),
    }
}

/// The union of two ascending lists.
fn merged(mut left: &[u32], mut right: &[u32]) -> Vec<u32> {
    let mut union = Vec::with_capacity(left.len() + right.len());
    while let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right) {
        union.push(if *a < *b { *a } else { *b });
        if *a <= *b {
            left = left_rest;
        }
        if *b <= *a {
            right = right_rest;
        }
    }
    union.extend_from_slice(left);
    union.extend_from_slice(right);
    union
}

/// The place of `cut`, which is `from` or later. Strides that double find a near one at once.
fn position(cuts: &[u32], mut from: usize, cut: u32) -> usize {
    let mut stride = 1;
    while cuts[from] < cut {
        if from + stride < cuts.len() && cuts[from + stride] <= cut {
            from += stride;
            stride *= 2;
        } else {
            stride /= 2;
        }
    }
    from
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    #[test]
    fn symbols_share_a_class_just_if_the_same_sets_hold_them() {
        let mut random = Random::new(1);
        for count in (0..8).cycle().take(400) {
            let random_set = |_| {
                let ranges = (0..random.below(12)).map(|_| {
                    let first = random.below(90) as u32;
                    (first, first + random.below(10) as u32)
                });
                SymbolSet::from_ranges(ranges.collect())
            };
            let sets: Vec<_> = (0..count).map(random_set).collect();

            let mut expected: Vec<(_, Vec<_>)> = Vec::new();
            for symbol in 0..100 {
                let holders: Vec<_> = sets.iter().map(|set| set.contains(symbol)).collect();
                if holders.contains(&true) {
                    crate::lists::entry(&mut expected, holders).push((symbol, symbol));
                }
            }

            let Partition { classes, classes_of } = partition(&sets, &mut Budget::new()).unwrap();
            let members = expected.iter().map(|(_, ranges)| SymbolSet::from_ranges(ranges.clone()));
            assert_eq!(classes, Vec::from_iter(members));
            for (set, found) in classes_of.iter().enumerate() {
                let held = Class::all(classes.len()).filter(|&class| expected[class].0[set]);
                assert_eq!(*found, Vec::from_iter(held));
            }
        }
    }
}
