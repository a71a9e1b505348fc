//! What a search needs: a table that finds the match at a position, and the means to try few
//! positions.
//!
//! Those means are all derived from an `approximation` of the automaton. `choose` picks the filter,
//! and `reverse` builds the DFAs that read backwards.

mod approximation;
mod behind;
mod choose;
mod invariants;
mod paths;
mod prefix;
mod reverse;
mod strategy;

use approximation::Spans;
use automata::limits::{Budget, Limited};
use automata::{ContextDfa, Dfa};
use strategy::Strategy;

use crate::filter::Filter;
use crate::lex::{Loops, self_loops};
use crate::table::{Input, Options};
use crate::{Plan, plan};

pub struct Search {
    /// The tables of the automaton that finds the match at a position.
    pub matcher: Plan,
    pub loops: Option<Loops>,
    pub filter: Filter,
    pub strategy: Strategy,
}

impl Search {
    /// `dfa` finds the match at a position, unless there is a `context`.
    pub fn new(
        dfa: &Dfa,
        context: Option<&ContextDfa>,
        options: &Options<'_>,
        budget: &mut Budget,
    ) -> Limited<Self> {
        // The matcher reads no whole input, and so needs no kernel.
        let whole = if context.is_some() { &Dfa::empty() } else { dfa };
        let matcher = plan(whole, context, &Options { optimize_size: true, ..*options }, budget)?;
        let (spans, table) =
            matcher.context.as_ref().map_or((dfa, &matcher.table), |it| (&it.dfa, &it.table));
        let wants_speed = !options.optimize_size && !matches!(options.input, Input::Variants(_));
        let is_utf8 = matches!(options.input, Input::Utf8(_));
        let loops = wants_speed.then(|| Loops::new(spans, table, &self_loops(table), is_utf8));
        let spans = Spans { dfa: context.map_or(dfa, |it| &it.spans), context, is_utf8 };
        let can_fail_far = !matcher.fallible.states.is_empty();
        let (filter, strategy) =
            Strategy::new(&spans, table, loops.as_ref(), can_fail_far, options);
        invariants::debug_check(&filter, &strategy, table, &spans.starts());
        Ok(Self { matcher, loops, filter, strategy })
    }
}
