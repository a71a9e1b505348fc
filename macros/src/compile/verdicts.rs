//! Deciding a subset's verdict where several of its members accept: the one written first wins.

use crate::check::Gnfa;
use crate::ids::{DfaState, NfaState, Verdict};

/// Decides verdicts during the subset construction, and notes how each accepting state fared.
pub struct Verdicts {
    /// The verdict of each state of the GNFA.
    own: Vec<Verdict>,
    pub outcomes: Vec<Outcome>,
}

/// What the subset construction learnt of one accepting state.
#[derive(Clone, Copy, Default)]
pub struct Outcome {
    /// Whether its tag is the verdict on some string that it accepts.
    pub has_won: bool,
    /// The first subset that holds it, and the state that wins there.
    pub first_entry: Option<(DfaState, NfaState)>,
}

impl Verdicts {
    pub fn new(gnfa: &Gnfa<'_>) -> Self {
        let endings = gnfa.states.iter().map(|state| state.ending.as_ref());
        Self {
            own: endings
                .map(|ending| ending.map_or(Verdict::REJECT, |ending| ending.verdict))
                .collect(),
            outcomes: vec![Outcome::default(); gnfa.states.len()],
        }
    }

    /// The verdict of `subset`, given its accepting members.
    pub fn decide(&mut self, subset: DfaState, accepting: &[NfaState]) -> Verdict {
        let Some(&winner) = accepting.iter().min() else { return Verdict::REJECT };
        for &state in accepting {
            let outcome = &mut self.outcomes[state];
            outcome.has_won |= self.own[state] == self.own[winner];
            outcome.first_entry.get_or_insert((subset, winner));
        }
        self.own[winner]
    }
}
