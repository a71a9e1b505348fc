//! Random automata in the states form.

use crate::alphabet::Alphabet;
use crate::expression::{Expression, Forms};
use crate::reference::{Tag, Wiring};
use crate::support::random::Random;

pub fn random_tag(random: &mut Random) -> Tag {
    (!random.one_in(6)).then(|| random.below(8) as u8)
}

pub fn spell_tag(tag: Tag) -> String {
    tag.map_or("skip".into(), |tag| tag.to_string())
}

/// The braces of a literal with their rows, and the same automaton for the oracle.
pub fn random_states(random: &mut Random, alphabet: &Alphabet, tagged: bool) -> (String, Wiring) {
    let count = random.within(1..10);
    // Looping on the start and walking down a chain is what makes subsets multiply.
    let searches = random.one_in(3);
    let mut wiring = Wiring::default();
    wiring.state_count = count;
    let mut rows = String::new();

    for state in 0..count {
        let mut marks = String::new();
        if state == 0 || (!searches && random.one_in(8)) {
            wiring.starts.push(state);
            marks += "start ";
        }
        if state == count - 1 || (!searches && random.one_in(4)) {
            let tag = random_tag(random);
            wiring.accepts.push((state, tag));
            marks +=
                &if tagged { format!("accept({}) ", spell_tag(tag)) } else { "accept ".into() };
        }

        let mut spelt = String::new();
        for (label, targets) in random_arms(random, alphabet, state, count, searches) {
            let names: Vec<_> = targets.iter().map(|target| format!("q{target}")).collect();
            spelt += &format!("{} => {}, ", label.spell(alphabet), names.join(" | "));
            for target in targets {
                wiring.connect(state, &label, target);
            }
        }
        rows += &format!("    {marks}q{state} {{ {spelt}}}\n");
    }
    (format!("{{\n{rows}}}"), wiring)
}

fn random_arms(
    random: &mut Random,
    alphabet: &Alphabet,
    state: usize,
    count: usize,
    searches: bool,
) -> Vec<(Expression, Vec<usize>)> {
    let mut arms = Vec::new();
    if searches && state == 0 {
        arms.push((Expression::any(alphabet), vec![0]));
    }
    if state + 1 < count {
        let label = match searches && state > 0 && !random.one_in(4) {
            true => Expression::any(alphabet),
            false => Expression::atom(random, alphabet),
        };
        arms.push((label, vec![state + 1]));
    }
    for _ in 0..if searches { random.below(5) / 4 } else { random.below(4) } {
        let label = match random.below(8) {
            0 | 1 => Expression::Text(Vec::new()),
            2 => Expression::random(random, alphabet, 2, Forms::Regular),
            _ => Expression::atom(random, alphabet),
        };
        let mut targets = vec![random.below(count), random.below(count)];
        targets.truncate(random.within(1..3));
        targets.dedup();
        arms.push((label, targets));
    }
    let taken = arms.iter().fold(0, |taken, (label, _)| taken | label.first_symbols());
    let rest = alphabet.declared & !taken;
    if rest != 0 && random.one_in(4) {
        let arm = (Expression::Set(rest, "_".into()), vec![random.below(count)]);
        arms.insert(random.below(arms.len() + 1), arm);
    }
    arms
}
