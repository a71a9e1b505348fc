//! Cutting an alphabet into the classes of symbols that no transition tells apart.

use super::SymbolSet;
use crate::limits::{Budget, Limited};

pub struct Partition {
    /// Disjoint, in the order of their lowest symbols.
    pub classes: Vec<SymbolSet>,
    /// For each set that was given, the classes that make it up.
    pub classes_of: Vec<Vec<u32>>,
}

/// The coarsest partition in which each of `sets` is a union of classes.
pub fn partition(sets: &[SymbolSet], budget: &mut Budget) -> Limited<Partition> {
    // Piece `n` is the symbols from `cuts[n]` up to the next cut.
    let mut cuts: Vec<u32> = sets
        .iter()
        .flat_map(SymbolSet::ranges)
        .flat_map(|&(first, last)| [first, last + 1])
        .collect();
    budget.spend(cuts.len(), 150)?;
    cuts.sort_unstable();
    cuts.dedup();
    let piece_at = |symbol: u32| -> usize { cuts.partition_point(|&cut| cut < symbol) };
    let mut pieces_of = Vec::with_capacity(sets.len());

    // Each set moves its pieces out of their groups. Group 0 is what no set holds.
    let mut group_of = vec![0; cuts.len()];
    let mut moved_to = vec![0];
    for set in sets {
        let pieces: Vec<usize> = set
            .ranges()
            .iter()
            .flat_map(|&(first, last)| piece_at(first)..piece_at(last + 1))
            .collect();
        budget.spend(pieces.len(), 30)?;
        let first_new = moved_to.len();
        for &piece in &pieces {
            let group = group_of[piece];
            if moved_to[group] < first_new {
                moved_to[group] = moved_to.len();
                moved_to.push(0);
            }
            group_of[piece] = moved_to[group];
        }
        pieces_of.push(pieces);
    }

    let mut class_of_group = vec![None; moved_to.len()];
    let mut ranges = Vec::new();
    // A class is listed for a set by way of its first piece, and so only once.
    let mut class_led_by = vec![None; cuts.len()];
    for (piece, &group) in group_of.iter().enumerate().filter(|&(_, &group)| group != 0) {
        let class = *class_of_group[group].get_or_insert_with(|| {
            class_led_by[piece] = Some(ranges.len() as u32);
            ranges.push(Vec::new());
            ranges.len() as u32 - 1
        });
        ranges[class as usize].push((cuts[piece], cuts[piece + 1] - 1));
    }
    Ok(Partition {
        classes: ranges.into_iter().map(SymbolSet::from_ranges).collect(),
        classes_of: pieces_of
            .iter()
            .map(|pieces| pieces.iter().filter_map(|&piece| class_led_by[piece]).collect())
            .collect(),
    })
}
