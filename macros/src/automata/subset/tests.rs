use std::collections::BTreeSet;

use super::*;
use crate::automata::symbols::SymbolSet;
use crate::automata::term::Term;
use crate::ids::Id;
use crate::random::Random;

const SYMBOLS: u32 = 5;

fn random_nfa(random: &mut Random) -> Nfa {
    let len = 1 + random.below(8);
    let mut nfa = Nfa::new(&SymbolSet::range(0, SYMBOLS - 1), len);
    nfa.starts = nfa.states().filter(|state| state.0 == 0 || random.below(8) == 0).collect();
    nfa.accepting = nfa.states().filter(|_| random.below(3) == 0).collect();
    for _ in 0..random.below(4 * len) {
        let [from, to] = [(); 2].map(|()| NfaState::new(random.below(len)));
        let [first, last] = [(); 2].map(|()| random.below(SYMBOLS as usize) as u32);
        let term = match random.below(5) {
            0 => Term::epsilon(),
            _ => Term::Set(SymbolSet::range(first.min(last), first.max(last))),
        };
        nfa.add(from, &term, &[to], &mut Budget::new()).unwrap();
    }
    nfa
}

fn closure(nfa: &Nfa, mut states: BTreeSet<NfaState>) -> BTreeSet<NfaState> {
    while let Some(edge) =
        nfa.epsilons.iter().find(|edge| states.contains(&edge.from) && !states.contains(&edge.to))
    {
        states.insert(edge.to);
    }
    states
}

/// One step of the NFA itself, with no classes and no tables.
fn simulate(nfa: &Nfa, states: &BTreeSet<NfaState>, symbol: u32) -> BTreeSet<NfaState> {
    let moves = nfa.moves.iter().filter(|edge| nfa.sets[edge.label].contains(symbol));
    closure(nfa, moves.filter(|edge| states.contains(&edge.from)).map(|edge| edge.to).collect())
}

#[test]
fn each_subset_is_what_simulating_the_nfa_gives() {
    let mut random = Random::new(2);
    let mut large = 0;
    for _ in 0..500 {
        let nfa = random_nfa(&mut random);
        let count = |_, accepting: &[_]| Verdict::new(accepting.len());
        let Subsets { dfa, members } = determinise(&nfa, count, 256, &mut Budget::new()).unwrap();
        let subsets: Vec<BTreeSet<_>> =
            members.lists().map(|list| list.iter().copied().collect()).collect();

        assert_eq!(subsets[DfaState::START], closure(&nfa, nfa.starts.iter().copied().collect()));
        assert_eq!(subsets.iter().collect::<BTreeSet<_>>().len(), dfa.len(), "a subset repeats");
        for state in dfa.states() {
            let accepting = nfa.accepting.iter().filter(|it| subsets[state].contains(it));
            assert_eq!(dfa.verdicts[state].index(), accepting.count());
            for symbol in 0..SYMBOLS {
                let row = dfa.graph.row(state);
                let edge = row.iter().find(|edge| dfa.classes[edge.label].contains(symbol));
                let target = edge.map(|edge| subsets[edge.to].clone()).unwrap_or_default();
                assert_eq!(target, simulate(&nfa, &subsets[state], symbol));
            }
        }
        large += usize::from(dfa.len() > nfa.len());
    }
    assert!(large > 50, "the sample is hardly nondeterministic");
}
