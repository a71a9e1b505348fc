//! The limits at which a literal is refused, which keep a runaway one from hanging a build.
//!
//! They count steps and not seconds, so that a literal builds on every machine or on none. A
//! threshold that only picks a kernel or shortens a message refuses nothing, and stands beside the
//! code that it tunes.

pub mod cost;

use crate::ids::NfaState;

/// Subsets in one construction, unless `max_states` says otherwise.
pub const DEFAULT_MAX_STATES: usize = 100_000;
/// Steps in one literal. A step is about one turn of an inner loop; [`cost`] has the prices.
pub const WORK: u64 = 600_000_000;
/// Further steps in one literal, for pruning. Running out of them refuses nothing by itself.
pub const RESERVE: u64 = 400_000_000;
/// Further steps in one literal, for what only makes it faster. An unoptimised build plans less of that,
/// so these are kept apart: both kinds of build must refuse the same literals.
pub const SPARE: u64 = 400_000_000;
/// NFA states in all the subsets of one construction.
pub const SUBSET_MEMBERS: usize = 32_000_000;
/// Cells in one transition table.
pub const TABLE_CELLS: usize = 8_000_000;
/// Transitions that one repetition expands to.
pub const REPETITION: u64 = 500_000;
/// Fields that one record or one arm reads.
pub const FIELDS: usize = 64;
/// Transitions in an automaton that finds fields, counting one for each class of symbols.
pub const FIELD_STEPS: usize = 2_000_000;
/// Bytes of registers that finding fields puts on the stack of a 64-bit target.
pub const FIELD_STACK: usize = 128 << 10;
/// Levels of parentheses and of stacked operators.
pub const NESTING: usize = 128;
/// Parameters of one fragment.
pub const PARAMETERS: usize = 64;
/// Expressions that one call expands to, with the calls inside it.
pub const EXPANSION: usize = 200_000;
/// How deep those may lie. A level of parentheses can hold four, so [`NESTING`] allows as many.
pub const EXPANSION_DEPTH: usize = 4 * NESTING;
/// Cells in the subset table of `explain`.
pub const EXPLAINED_CELLS: usize = 100_000;
/// Errors listed for one literal. rustc takes a while over each.
pub const ERRORS: usize = 100;
/// NFA states for `explain(powerset)`.
pub const POWERSET_STATES: usize = 8;

/// The limit that was passed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Exceeded {
    /// `max_states`, with the NFA states of the last subsets made.
    Subsets {
        limit: usize,
        sample: Vec<NfaState>,
    },
    Work,
    SubsetMemory,
    TableMemory,
    Repetition,
    Fields,
    FieldSteps,
    FieldStack,
    ExplainedCells,
    /// With the number of states that the NFA has.
    Powerset(usize),
}

pub type Limited<T> = Result<T, Exceeded>;

/// The work that a literal has left.
pub struct Budget {
    steps: u64,
    reserve: u64,
    spare: u64,
}

impl Budget {
    pub fn new() -> Self {
        Self { steps: WORK, reserve: RESERVE, spare: SPARE }
    }

    pub fn with(steps: u64, reserve: u64) -> Self {
        Self { steps, reserve, spare: 0 }
    }

    /// Pays for `count` things that take `steps` steps each, a weight from [`cost`].
    pub fn spend(&mut self, count: usize, steps: u64) -> Limited<()> {
        self.charge(count, steps);
        self.check()
    }

    /// Likewise, for a caller that calls [`Self::check`] or [`Self::spend`] later.
    pub fn charge(&mut self, count: usize, steps: u64) {
        self.steps = self.steps.saturating_sub((count as u64).saturating_mul(steps));
    }

    /// Fails if nothing is left.
    #[inline(always)]
    pub fn check(&self) -> Limited<()> {
        if self.steps == 0 { Err(Exceeded::Work) } else { Ok(()) }
    }

    #[inline(always)]
    pub fn steps_left(&self) -> u64 {
        self.steps
    }

    pub fn is_spent(&self) -> bool {
        self.steps == 0
    }

    /// Does `work`, which may spend only `steps` of those that are left.
    pub fn at_most<T>(&mut self, steps: u64, work: impl FnOnce(&mut Self) -> T) -> T {
        let (outcome, spent) = Self::metered(steps.min(self.steps), work);
        self.steps -= spent;
        outcome
    }

    /// Does `work`, which spends the reserve and nothing else.
    pub fn on_reserve<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let (outcome, spent) = Self::metered(self.reserve, work);
        self.reserve -= spent;
        outcome
    }

    /// Tries `work` that the literal can do without. It spends the spare steps and nothing else.
    pub fn optional<T>(&mut self, work: impl FnOnce(&mut Self) -> Limited<T>) -> Option<T> {
        let (outcome, spent) = Self::metered(self.spare, work);
        self.spare -= spent;
        outcome.ok()
    }

    /// Tries `work` for at most `steps`. If it fails, the reserve pays for it.
    pub fn attempt<T>(
        &mut self,
        steps: u64,
        work: impl FnOnce(&mut Self) -> Limited<T>,
    ) -> Option<T> {
        let (outcome, spent) = Self::metered(steps.min(self.reserve), work);
        let payer = if outcome.is_ok() { &mut self.steps } else { &mut self.reserve };
        *payer = payer.saturating_sub(spent);
        outcome.ok()
    }

    /// Does `work` on a budget of its own, with a reserve of `steps` and half as many besides. This
    /// budget then pays for all that was spent.
    pub fn experiment<T>(&mut self, steps: u64, work: impl FnOnce(&mut Self) -> T) -> Limited<T> {
        self.check()?;
        let mut budget = Self::with(steps / 2, steps);
        let outcome = work(&mut budget);
        self.charge(1, steps / 2 - budget.steps + steps - budget.reserve);
        Ok(outcome)
    }

    /// The outcome of `work` on a budget of `steps`, and how many of them it spent.
    fn metered<T>(steps: u64, work: impl FnOnce(&mut Self) -> T) -> (T, u64) {
        let mut budget = Self::with(steps, 0);
        let outcome = work(&mut budget);
        (outcome, steps - budget.steps)
    }
}
