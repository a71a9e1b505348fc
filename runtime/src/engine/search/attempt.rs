//! The longest match at one position, found quickly.

use super::loops::pass_loop;
use super::matcher::{Attempt, Shared};
use crate::data::alphabet::Reads;
use crate::data::search::{Matcher, Strategy};
use crate::data::state_id::StateId;
use crate::engine::lex::{Bits, CHEAP_FAILURE, Failures};
use crate::engine::walk::{Position, Visit, Walk};

/// All that a search reads, and the copies of the cold paths that suit it.
pub(super) struct Tables<'a, A, B, Unit> {
    pub(super) matcher: &'a Matcher<A>,
    pub(super) strategy: &'a Strategy,
    by_scan: ByScan<A, B, Unit>,
    record: Record<A, B, Unit>,
}

type ByScan<A, B, Unit> = fn(&Matcher<A>, &[Unit], usize, &mut Failures<B>) -> Attempt;
type Record<A, B, Unit> = fn(&Matcher<A>, &[Unit], Position, usize, &mut Failures<B>);

impl<'a, A: Reads<Unit>, B: Bits, Unit> Tables<'a, A, B, Unit> {
    /// The constants are those of [`Shared`].
    pub(super) const fn new<const CONTEXT: bool, const DECODER: bool>(
        matcher: &'a Matcher<A>,
        strategy: &'a Strategy,
    ) -> Self {
        let by_scan = by_scan::<A, B, Unit, CONTEXT, DECODER>;
        Self { matcher, strategy, by_scan, record: record::<A, B, Unit, CONTEXT, DECODER> }
    }
}

/// What [`Shared::longest`] finds. If `any_end` is set, it may give a shorter match. If there is no
/// match, none starts from `start` up to `ruled_out` either, which this may move on from there.
///
/// This passes over loops with vectors, and looks at the neighbour only after the last state that
/// may accept. Where that is not enough, or failures are being remembered, it leaves it to `longest`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn attempt<A: Reads<Unit>, B: Bits, Unit, const IS_CONSTANT: bool>(
    &Tables { matcher, strategy, by_scan, record }: &Tables<'_, A, B, Unit>,
    input: &[Unit],
    start: usize,
    any_end: bool,
    ruled_out: &mut usize,
    failures: &mut Failures<B>,
) -> Attempt {
    if matcher.fallible.is_some() && !failures.is_empty() {
        return by_scan(matcher, input, start, failures);
    }
    let first = Position { offset: start, state: matcher.start(input, start) };
    let mut walk = Walk::at(first);
    if let (prefix @ [_, ..], Some(bytes)) = (strategy.prefix, A::as_bytes(input)) {
        if first.state.is_dead() || !bytes.get(start..).is_some_and(|rest| rest.starts_with(prefix))
        {
            return Attempt { verdict: 0, end: start };
        }
        walk.here =
            Position { offset: start + prefix.len(), state: StateId(strategy.after_prefix) };
    }
    // The first offset after `start` at which the automaton may accept.
    let mut earliest = usize::MAX;
    let mut verdict = 0;
    let Walk { kept, here } = walk.run(
        &matcher.alphabet,
        matcher.table,
        input,
        #[inline(always)]
        |here| {
            let traits = strategy.traits_of(here.state);
            let may_accept = traits.may_accept() && !matcher.is_tied_to_end;
            if any_end && may_accept {
                verdict = matcher.verdict(input, *here);
                if verdict != 0 {
                    return Visit::Stop;
                }
            }
            if may_accept {
                earliest = earliest.min(here.offset);
            }
            if let (number @ 1.., Some(bytes)) = (traits.loop_number(), A::as_bytes(input))
                && bytes.get(here.offset - 1).is_some_and(|&byte| traits.loop_suits(byte))
            {
                here.offset = pass_loop::<IS_CONSTANT>(strategy.loops, number, bytes, here.offset);
            }
            if strategy.rules_out_starts && traits.rules_out_starts() {
                *ruled_out = here.offset;
            }
            Visit::keep_if(may_accept)
        },
    );
    if verdict != 0 {
        return Attempt { verdict, end: kept.offset };
    }

    let last = if matcher.is_tied_to_end { here } else { kept };
    if last.offset != start || matcher.is_nullable {
        verdict = matcher.verdict(input, last);
        let has_shorter = earliest < last.offset || matcher.is_nullable && last.offset != start;
        if matcher.context.is_some() && verdict == 0 && has_shorter {
            return by_scan(matcher, input, start, failures);
        }
    }
    let last_match = if verdict == 0 { first } else { last };
    if matcher.fallible.is_some() && here.offset - last_match.offset > CHEAP_FAILURE {
        record(matcher, input, last_match, here.offset, failures);
    }
    Attempt { verdict, end: if verdict == 0 { here.offset } else { last.offset } }
}

#[inline(never)]
fn by_scan<A: Reads<Unit>, B: Bits, Unit, const CONTEXT: bool, const DECODER: bool>(
    matcher: &Matcher<A>,
    input: &[Unit],
    start: usize,
    failures: &mut Failures<B>,
) -> Attempt {
    Shared::<A, CONTEXT, DECODER>(matcher).longest(input, start, failures)
}

#[inline(never)]
fn record<A: Reads<Unit>, B: Bits, Unit, const CONTEXT: bool, const DECODER: bool>(
    matcher: &Matcher<A>,
    input: &[Unit],
    last_match: Position,
    stop: usize,
    failures: &mut Failures<B>,
) {
    failures.record(Shared::<A, CONTEXT, DECODER>(matcher), input, last_match, stop);
}
