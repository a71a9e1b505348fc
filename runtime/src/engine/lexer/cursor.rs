//! A place in an input, from which one token after another is found.

use core::ops::Range;

use super::failures::Failures;
use super::guess::{is_complete, verdict_of, word};
use super::runs::end_of_run;
use super::scan::scan;
use super::tables::{Bits, Lexer, Progress};
use super::walk::{walk, walk_with_rewind};
use crate::data::alphabet::{Alphabet, Reads};
use crate::data::layout::route;
use crate::data::state_id::StateId;
use crate::engine::scan::Position;

/// A token, or one symbol with which no token begins.
pub(crate) struct Item {
    /// The number of the token's arm, which may be one to skip. It is 0 for an unmatched symbol.
    pub(crate) verdict: u32,
    pub(crate) span: Range<usize>,
}

/// The verdict and the end of an item. An end of 0 stands for no item, so that a function can
/// return this in two registers.
#[derive(Clone, Copy)]
struct Found {
    verdict: u32,
    end: usize,
}

impl Found {
    const NOTHING: Self = Self { verdict: 0, end: 0 };
}

/// Each call is handed the whole input. If that changes between calls, the items may be wrong,
/// but nothing panics.
#[derive(Clone)]
pub(crate) struct Cursor<B> {
    /// Whether more input will follow.
    is_partial: bool,
    failures: Failures<B>,
}

impl<B: Bits> Cursor<B> {
    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self { is_partial: false, failures: Failures::after(0) }
    }

    #[inline(always)]
    pub(crate) fn is_partial(&self) -> bool {
        self.is_partial
    }

    /// From now on, ends before the first item that more input could change.
    #[inline]
    pub(crate) fn expect_more(&mut self) {
        if !self.is_partial {
            // A scan that failed at the end of the input may now succeed.
            (self.is_partial, self.failures) = (true, Failures::after(0));
        }
    }

    /// The cursor with which `Y` takes over from `X`.
    #[inline(always)]
    pub(crate) fn morph<X: Lexer, Y: Lexer>(&self) -> Cursor<Y::__FailureBits> {
        let failures = self.failures.morph::<X, Y>();
        Cursor { is_partial: self.is_partial, failures }
    }

    /// The item after `offset`, which moves past it. Of the tokens to skip, it gives some and passes over others.
    #[inline(always)]
    pub(crate) fn next<X, Unit>(&mut self, input: &[Unit], offset: &mut usize) -> Option<Item>
    where
        X: Lexer<__Alphabet: Reads<Unit>, __FailureBits = B>,
    {
        let mut start = *offset;
        if let (Some(shortcuts), Some(bytes)) = (X::__SHORTCUTS, X::__Alphabet::as_bytes(input)) {
            let mut before = start;
            // Whether one space comes next is hard to predict, so this takes no branch on it.
            if shortcuts.skips_spaces {
                start += usize::from(*bytes.get(start)? == b' ');
            }
            let guess = loop {
                let Some(&first) = bytes.get(start) else {
                    if !self.is_partial {
                        return None;
                    }
                    start = *offset;
                    break None;
                };
                let is_complete = |end| is_complete(shortcuts, bytes, first, end, self.is_partial);
                let route = shortcuts.routes[usize::from(first)];
                if shortcuts.has(route, route::WORD) {
                    break word(shortcuts, bytes, before, start, first)
                        .filter(|&(_, end)| is_complete(end));
                } else if shortcuts.has(route, route::LONE) {
                    let is_complete = !shortcuts.checks_lone_bytes || is_complete(start + 1);
                    break is_complete.then(|| (verdict_of(shortcuts, first), start + 1));
                } else if shortcuts.has(route, route::BLANK) {
                    start = end_of_run::<2>(bytes, start + 1, shortcuts.blank);
                    before = start;
                } else {
                    if shortcuts.has(route, route::AFTER_BLANKS) {
                        start = *offset;
                    }
                    break None;
                }
            };
            if let Some((verdict, end)) = guess {
                *offset = end;
                return Some(Item { verdict, span: start..end });
            }
        }
        let Found { verdict, end } = self.find::<X, Unit>(input, start);
        if end == 0 {
            *offset = start;
            return None;
        }
        *offset = end;
        Some(Item { verdict, span: start..end })
    }

    /// The item at `start`.
    #[inline]
    fn find<X, Unit>(&mut self, input: &[Unit], start: usize) -> Found
    where
        X: Lexer<__Alphabet: Reads<Unit>, __FailureBits = B>,
    {
        if let (Some(_), Some(bytes)) = (X::__SHORTCUTS, X::__Alphabet::as_bytes(input))
            && self.failures.is_empty()
        {
            match X::__unrolled(bytes, start) {
                Progress::Token(verdict, end) if !self.is_partial || end < input.len() => {
                    return Found { verdict, end };
                }
                Progress::Token(..) => {}
                Progress::Unfinished(state, offset) => {
                    return self.finish::<X, Unit>(
                        input,
                        start,
                        Position { offset, state: StateId(state) },
                    );
                }
            }
        }
        self.find_with_rewind::<X, Unit>(input, start)
    }

    /// The item at `start`, whose scan has come to `here`. Most scans stop where they last
    /// accepted, so this first try keeps no record of that position.
    #[inline(never)]
    fn finish<X, Unit>(&mut self, input: &[Unit], start: usize, here: Position) -> Found
    where
        X: Lexer<__Alphabet: Reads<Unit>, __FailureBits = B>,
    {
        let stop = walk::<X, Unit>(input, here, |_| {});
        let verdict = X::__TABLE.verdict(stop.state.0);
        if verdict != 0 && stop.offset > start && (!self.is_partial || stop.offset < input.len()) {
            return Found { verdict, end: stop.offset };
        }
        self.find_with_rewind::<X, Unit>(input, start)
    }

    #[inline(never)]
    fn find_with_rewind<X, Unit>(&mut self, input: &[Unit], start: usize) -> Found
    where
        X: Lexer<__Alphabet: Reads<Unit>, __FailureBits = B>,
    {
        let scanned = if X::__SHORTCUTS.is_some() && self.failures.is_empty() {
            walk_with_rewind::<X, Unit>(input, start)
        } else {
            scan::<X, Unit>(input, start, &mut self.failures)
        };
        if self.is_partial
            && scanned.stop.offset == input.len()
            && can_go_on::<X>(scanned.stop.state)
        {
            return Found::NOTHING;
        }
        self.failures.record::<X, Unit>(input, scanned.last_match, scanned.stop.offset);
        if scanned.verdict != 0 {
            return Found { verdict: scanned.verdict, end: scanned.last_match.offset };
        }
        let rest = input.get(start..).unwrap_or_default();
        match X::__ALPHABET.first_symbol(rest) {
            Some((_, units)) if !(self.is_partial && X::__ALPHABET.is_unfinished(rest)) => {
                Found { verdict: 0, end: start + units }
            }
            _ => Found::NOTHING,
        }
    }
}

/// Whether some symbol leads on from `state`.
#[cold]
fn can_go_on<X: Lexer>(state: StateId) -> bool {
    state.is_inside_symbol(X::__TABLE)
        || X::__ALPHABET
            .runs()
            .any(|run| !X::__ALPHABET.step(X::__TABLE, state, *run.start()).is_dead())
}
