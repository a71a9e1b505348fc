//! Finding an item by running the automaton.

use super::failures::Failures;
use super::loops::pass_loop;
use super::scan::{Scanned, scan};
use super::tables::{Constants, Lexer, Progress, Scanner};
use crate::data::alphabet::Reads;
use crate::data::state_id::StateId;
use crate::data::table::LONGEST_CHARACTER;
use crate::engine::walk::{Position, Visit, Walk};

/// The verdict and the end of an item. An end of 0 stands for no item, so that a function can
/// return this in two registers.
#[derive(Clone, Copy)]
pub(super) struct Found {
    pub(super) verdict: u32,
    pub(super) end: usize,
}

impl Found {
    pub(super) const NOTHING: Self = Self { verdict: 0, end: 0 };
}

/// The token at `start`, if the automaton accepts where it stops. It nearly always does, so this
/// first try keeps no record of shorter matches.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn find_forwards<X: Lexer<__Alphabet: Reads<Unit>>, Unit>(
    input: &[Unit],
    start: usize,
) -> Found {
    let Some(bytes) = X::__Alphabet::as_bytes(input) else { return Found::NOTHING };
    if let Some(state) = unusual_start::<X, Unit>(input, start) {
        return finish::<X, Unit>(input, start, Position { offset: start, state });
    }
    match X::__unrolled(bytes, start) {
        Progress::Token(verdict, end) => Found { verdict, end },
        Progress::Unfinished(state, offset) => {
            finish::<X, Unit>(input, start, Position { offset, state: StateId(state) })
        }
    }
}

/// The state in which a token at `start` begins, if the symbol before it makes that one in which
/// the shortcuts do not hold.
#[inline(always)]
pub(super) fn unusual_start<X: Lexer<__Alphabet: Reads<Unit>>, Unit>(
    input: &[Unit],
    start: usize,
) -> Option<StateId> {
    let (context, shortcuts) = (X::__CONTEXT?, X::__SHORTCUTS?);
    if context.starts.len() == 1 {
        return None;
    }
    let state = context.start(&X::__ALPHABET, input, start);
    input.get(start)?;
    let (common, _) = X::__ALPHABET.advance(X::__SPANS, StateId::start(X::__SPANS), input, start);
    let may_differ = common.is_dead() | common.is_inside_symbol(X::__SPANS);
    // Each half is hard to predict, but the whole is seldom true.
    ((state.0 != shortcuts.start) & may_differ).then_some(state)
}

/// One copy of [`find_forwards`] for all its callers.
#[inline(never)]
pub(super) fn find_forwards_apart<X: Lexer<__Alphabet: Reads<Unit>>, Unit>(
    input: &[Unit],
    start: usize,
) -> Found {
    find_forwards::<X, Unit>(input, start)
}

#[inline(never)]
fn finish<X: Lexer<__Alphabet: Reads<Unit>>, Unit>(
    input: &[Unit],
    start: usize,
    here: Position,
) -> Found {
    let stop = walk::<X, Unit>(input, here, |_| false).here;
    match Constants::<X>::ALL.verdict(input, stop) {
        verdict @ 1..
            if stop.offset > start && !Constants::<X>::ALL.looks_past_end(input, stop) =>
        {
            Found { verdict, end: stop.offset }
        }
        _ => Found::NOTHING,
    }
}

/// Walks on from `from` with vectors for the loops, and keeps the positions whose state is `wanted`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn walk<X: Lexer<__Alphabet: Reads<Unit>>, Unit>(
    input: &[Unit],
    from: Position,
    wanted: impl Fn(StateId) -> bool,
) -> Walk {
    Walk::at(from).run(
        &X::__ALPHABET,
        X::__SPANS,
        input,
        #[inline(always)]
        |here| {
            if let Some(bytes) = X::__Alphabet::as_bytes(input) {
                here.offset = pass_loop::<X>(bytes, *here);
            }
            Visit::keep_if(wanted(here.state))
        },
    )
}

/// What [`scan`] finds when no failure is remembered and there is no context.
fn scan_by_walk<X: Lexer<__Alphabet: Reads<Unit>>, Unit>(input: &[Unit], start: usize) -> Scanned {
    let from = Position { offset: start, state: StateId::start(X::__SPANS) };
    let Walk { kept, here } = walk::<X, Unit>(input, from, |state| state.is_accepting(X::__SPANS));
    let verdict = if kept.offset > start { X::__SPANS.verdict(kept.state.0) } else { 0 };
    Scanned { last_match: kept, verdict, stop: here, looked_past_end: false }
}

/// The item at `start`, in every case. If `is_partial`, there is none where more input could
/// change it.
#[inline(never)]
pub(super) fn find<X: Lexer<__Alphabet: Reads<Unit>>, Unit>(
    input: &[Unit],
    start: usize,
    is_partial: bool,
    failures: &mut Failures<X::__FailureBits>,
) -> Found {
    let scanned = if X::__SHORTCUTS.is_some() && X::__CONTEXT.is_none() && failures.is_empty() {
        scan_by_walk::<X, Unit>(input, start)
    } else {
        scan(Constants::<X>::ALL, input, start, failures)
    };
    if is_partial && (scanned.looked_past_end || is_cut_short::<X, Unit>(input, scanned.stop)) {
        return Found::NOTHING;
    }
    failures.record(Constants::<X>::ALL, input, scanned.last_match, scanned.stop.offset);
    if scanned.verdict != 0 {
        return Found { verdict: scanned.verdict, end: scanned.last_match.offset };
    }
    let rest = input.get(start..).unwrap_or_default();
    match X::__ALPHABET.first_symbol(rest) {
        Some((_, units)) if !(is_partial && X::__ALPHABET.is_unfinished(rest)) => {
            Found { verdict: 0, end: start + units }
        }
        _ => Found::NOTHING,
    }
}

/// The end of the skipped tokens that more input cannot change, in a chunk that has only blanks
/// from `offset` on. They are passed in one call, since a lookup before each of them would read to
/// the end of the chunk every time.
#[inline(never)]
pub(super) fn end_of_final_blanks<X: Lexer<__Alphabet: Reads<Unit>>, Unit>(
    input: &[Unit],
    mut offset: usize,
) -> usize {
    let mut failures = Failures::after(0);
    while let end @ 1.. = find::<X, Unit>(input, offset, true, &mut failures).end {
        offset = end;
    }
    offset
}

/// Whether a scan stopped at `stop` only for want of input. A decoder stops it before a character
/// that the input has only a part of.
#[inline]
fn is_cut_short<X: Lexer<__Alphabet: Reads<Unit>>, Unit>(input: &[Unit], stop: Position) -> bool {
    let (table, rest) = (X::__SPANS, input.get(stop.offset..).unwrap_or_default());
    match X::__Alphabet::as_bytes(rest) {
        Some(part @ [0xC0..=0xFF, ..])
            if table.decoder.is_some() && part.len() < LONGEST_CHARACTER =>
        {
            let state = table.run(stop.state.0, part);
            table.is_inside_symbol(state) && !table.is_doomed(state)
        }
        _ => rest.is_empty() && table.can_go_on(stop.state.0),
    }
}
