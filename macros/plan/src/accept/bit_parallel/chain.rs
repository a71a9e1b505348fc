//! Chains: states in a row, each of which is entered only from the one before.
//!
//! A count such as `hex{40}` makes one. Its fortieth state is found in a few operations, without
//! the masks of the others.

use automata::lists::entry;

use super::circuit::{Circuit, Mask, NOWHERE};
use super::template::BLOCK;
use crate::table::ByteSet;

/// Up to this many states, steps cost no more than a jump.
pub const FEW_STATES: usize = 2;

pub struct Chain {
    /// Where the first byte may be.
    pub entry: Mask,
    /// Whether `entry` has one position at most.
    pub is_entered_once: bool,
    /// The bytes that lead to each state. They are all the same, unless `place` is known.
    pub sets: Vec<ByteSet>,
    /// Where in a block the first byte is, if that is known.
    pub place: Option<usize>,
    /// Whether an input can end in a state of the chain so far, or leave it for another.
    pub has_exits: bool,
}

impl Chain {
    /// Whether a state that is entered on `set` can come next.
    pub fn can_take(&self, set: ByteSet) -> bool {
        self.sets.iter().all(|&known| known == set)
            || self.place.is_some() && !self.has_exits && self.sets.len() < BLOCK
    }

    /// The mask of the state that `count` bytes lead to.
    pub fn after(&self, circuit: &mut Circuit, count: usize) -> Mask {
        if count <= FEW_STATES {
            let before = (count > 1).then(|| self.after(circuit, count - 1));
            let entry = before.map_or(self.entry, |before| circuit.advance(before, 1));
            let fitting = self.fitting(circuit, count - 1..count);
            return circuit.and(entry, fitting);
        }
        let fitting = self.fitting(circuit, 0..count);
        let unbroken = if self.is_entered_once {
            circuit.run_through(self.entry, fitting)
        } else {
            circuit.repeated(fitting, count)
        };
        let end = circuit.advance(self.entry, count - 1);
        circuit.and(unbroken, end)
    }

    /// The masks of the states that `first..=last` bytes lead to, together. All have one set.
    pub fn after_any_of(&self, circuit: &mut Circuit, first: usize, last: usize) -> Mask {
        let (marks, class) = (self.after(circuit, first), circuit.class(self.sets[0]));
        if self.is_entered_once {
            let too_far = circuit.advance(self.entry, last);
            let allowed = circuit.without(class, too_far);
            circuit.run_through(marks, allowed)
        } else {
            // A DFA is in one state at a time, so one run's limit never falls inside another run.
            let unbroken = circuit.repeated(class, last + 1);
            let end = circuit.advance(self.entry, last);
            let too_far = circuit.and(unbroken, end);
            let allowed = circuit.without(class, too_far);
            circuit.extend(marks, allowed)
        }
    }

    /// A mask that says, at the positions of these steps, whether the byte is in the step's set.
    fn fitting(&self, circuit: &mut Circuit, steps: std::ops::Range<usize>) -> Mask {
        let Some(place) = self.place else { return circuit.class(self.sets[0]) };
        let mut by_template = Vec::new();
        let mut classes: Vec<(ByteSet, u64)> = Vec::new();
        for step in steps {
            let (set, place) = (self.sets[step], (place + step) % BLOCK);
            if circuit.suits_template(set) {
                by_template.push((place, set));
            } else {
                *entry(&mut classes, set) |= 1 << place;
            }
        }

        let mut tests: Vec<(Mask, u64)> =
            classes.into_iter().map(|(set, places)| (circuit.class(set), places)).collect();
        if !by_template.is_empty() {
            let places = by_template.iter().fold(0, |places, (place, _)| places | 1 << place);
            tests.push((circuit.template(&by_template), places));
        }
        if let [(only, _)] = tests[..] {
            return only;
        }
        tests.into_iter().fold(NOWHERE, |all, (test, places)| {
            let places = circuit.constant(places);
            let own = circuit.and(test, places);
            circuit.or(all, own)
        })
    }
}
