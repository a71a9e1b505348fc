//! What a search needs: a `matcher`, which finds the match at a position, and a `strategy` for trying
//! few positions.
//!
//! The strategy is derived from an `approximation` of the automaton. `choose` picks the filter, and
//! `reverse` builds the DFAs that read backwards.

mod approximation;
mod behind;
mod choose;
mod dense;
mod invariants;
mod matcher;
mod paths;
mod prefix;
mod reverse;
mod strategy;

use approximation::Spans;
use automata::limits::{Budget, Limited};
use automata::{ContextDfa, Dfa};
pub use matcher::{Matcher, Own, Tables};
use strategy::{Facts, Strategy};

use crate::lex::{Loops, self_loops};
use crate::table::{Input, Options, Profile};
use crate::value::{ToValue, Value};

pub struct Search {
    pub matcher: Matcher,
    /// There is none if the struct is to be small.
    pub strategy: Option<Strategy>,
}

impl Search {
    /// `dfa` finds the match at a position, unless there is a `context`.
    pub fn new(
        dfa: &Dfa,
        context: Option<&ContextDfa>,
        own: Own<'_>,
        options: &Options<'_>,
        budget: &mut Budget,
    ) -> Limited<Self> {
        let is_utf8 = matches!(options.input, Input::Utf8(_));
        let spans = Spans { dfa: context.map_or(dfa, |it| &it.spans), context, is_utf8 };
        let (matcher, plain) = Matcher::new(&spans, own, options, budget)?;
        if options.optimize_size {
            return Ok(Self { matcher, strategy: None });
        }

        // The states of this one are those of the table.
        let stepped = plain.as_ref().map_or(spans, |dfa| Spans { dfa, context: None, is_utf8 });
        let table = matcher.table(own);
        let mut strategy = Strategy::unfiltered(&stepped);
        if !matches!(options.input, Input::Variants(_)) && !stepped.dfa.is_empty() {
            // Unoptimised, only a filter saves enough to be worth planning.
            let is_optimised = options.profile == Profile::Optimised;
            if is_optimised {
                let laid_out = matcher.context(own).map_or(stepped.dfa, |it| &it.dfa);
                let loops = Loops::new(laid_out, table, &self_loops(table), is_utf8);
                strategy.hasten_attempts(&stepped, loops);
            }
            if !matcher.is_tied_to_start {
                let (is_nullable, has_states_of_table) = (matcher.is_nullable, plain.is_none());
                strategy.save_attempts(
                    &spans,
                    Facts { is_nullable, has_states_of_table, is_optimised },
                );
            }
        }
        invariants::debug_check(&strategy, matcher.is_nullable, table, &stepped.starts());
        Ok(Self { matcher, strategy: Some(strategy) })
    }

    /// The runtime's `Engine`.
    pub fn engine(&self) -> Value {
        let words = self.matcher.failure_words();
        match &self.strategy {
            None if self.matcher.suits_lockstep() => Value::Path("Lockstep", Vec::new()),
            None => Value::Path("Plain", vec![words.to_value()]),
            // One word that is never used costs less than another copy of the engine's cold paths.
            Some(it) => Value::Path("Filtered", vec![words.max(1).to_value(), it.filter.shape()]),
        }
    }
}
