//! A place in an input, from which one token after another is found.

use core::ops::Range;

use super::failures::Failures;
use super::find::{
    Found, end_of_final_blanks, find, find_forwards, find_forwards_apart, unusual_start,
};
use super::lookup::{Lookup, look_up, look_up_in_window};
use super::tables::{Bits, Lexer};
use super::window::Window;
use crate::data::alphabet::Reads;
use crate::data::table::LONGEST_CHARACTER;

/// A window costs as much as a few tokens. So this many come without one after a change of mode,
/// which another may soon follow, and so does the first of an input longer than a line.
const WARM_UP: u8 = 3;
const LONGEST_LINE: usize = 256;
/// A larger set of failed states is not worth the stack that a copy of it takes.
const MAX_COPIED_BYTES: usize = 64;

/// A token, or one symbol with which no token begins.
pub(crate) struct Item {
    /// The number of the token's arm, which may be one to skip. It is 0 for an unmatched symbol.
    pub(crate) verdict: u32,
    pub(crate) span: Range<usize>,
}

/// Each call is handed the whole input. If that changes between calls, the items may be wrong,
/// but nothing panics.
#[derive(Clone)]
pub(crate) struct Cursor<B> {
    /// Whether more input will follow.
    is_partial: bool,
    window: Window,
    /// How many more tokens are to be found without a window.
    warm_up: u8,
    failures: Failures<B>,
}

impl<B: Bits> Cursor<B> {
    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self { window: Window::EMPTY, warm_up: 0, is_partial: false, failures: Failures::after(0) }
    }

    #[inline(always)]
    pub(crate) fn is_partial(&self) -> bool {
        self.is_partial
    }

    /// Must be called when the offset moves on by anything but an item.
    #[inline(always)]
    pub(crate) fn advance_to(&mut self, offset: usize) {
        self.window.advance_to(offset);
    }

    /// Must be called when the offset moves back.
    #[inline(always)]
    pub(crate) fn retreat(&mut self) {
        self.window = Window::EMPTY;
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
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn morph<X: Lexer, Y: Lexer>(&self) -> Cursor<Y::__FailureBits> {
        let failures = self.failures.morph::<X, Y>();
        Cursor { window: Window::EMPTY, warm_up: WARM_UP, is_partial: self.is_partial, failures }
    }

    /// The item after `offset`, which moves past it. Of the tokens to skip, it gives some and passes over others.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn next<X, Unit>(&mut self, input: &[Unit], offset: &mut usize) -> Option<Item>
    where
        X: Lexer<__Alphabet: Reads<Unit>, __FailureBits = B>,
    {
        let (Some(shortcuts), Some(bytes)) = (X::__SHORTCUTS, X::__Alphabet::as_bytes(input))
        else {
            let found = find::<X, Unit>(input, *offset, self.is_partial, &mut self.failures);
            return item(*offset, found, offset);
        };
        let lookup = if shortcuts.uses_window && self.fill_window::<X>(bytes, *offset) {
            look_up_in_window::<X>(&mut self.window, bytes, *offset, self.is_partial)
        } else {
            look_up::<X>(bytes, *offset, self.is_partial)
        };
        let start = match lookup {
            Lookup::Token(_, span) if unusual_start::<X, Unit>(input, span.start).is_some() => {
                self.window = Window::EMPTY;
                span.start
            }
            Lookup::Token(verdict, span) => {
                *offset = span.end;
                return Some(Item { verdict, span });
            }
            Lookup::Unsure(start) => start,
            Lookup::End => {
                if self.is_partial {
                    *offset = end_of_final_blanks::<X, Unit>(input, *offset);
                }
                return None;
            }
        };

        let mut found = match self.failures.is_empty() {
            true if shortcuts.inlines_unrolled => find_forwards::<X, Unit>(input, start),
            true => find_forwards_apart::<X, Unit>(input, start),
            false => Found::NOTHING,
        };
        // A decoder stops before a character that the input has only a part of.
        let unread = if X::__SPANS.decoder.is_some() { LONGEST_CHARACTER - 1 } else { 0 };
        if found.end == 0 || self.is_partial && found.end + unread >= input.len() {
            cold_path();
            found = if size_of::<B>() <= MAX_COPIED_BYTES {
                self.find_in_copy::<X, Unit>(input, start)
            } else {
                find::<X, Unit>(input, start, self.is_partial, &mut self.failures)
            };
        }
        if shortcuts.uses_window {
            self.window.advance_to(found.end);
        }
        item(start, found, offset)
    }

    /// Calls [`find`] on a copy of the failures. A reference into the cursor would keep all of it
    /// out of registers, and make `morph` move it through memory.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find_in_copy<X, Unit>(&mut self, input: &[Unit], start: usize) -> Found
    where
        X: Lexer<__Alphabet: Reads<Unit>, __FailureBits = B>,
    {
        let mut failures = self.failures.clone();
        let found = find::<X, Unit>(input, start, self.is_partial, &mut failures);
        self.failures = failures;
        found
    }

    /// Whether the window has a piece, once it is filled if that is worth it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fill_window<X: Lexer>(&mut self, input: &[u8], offset: usize) -> bool {
        if !self.window.is_empty() {
            return true;
        }
        if self.warm_up > 0 || offset == 0 && input.len() > LONGEST_LINE {
            self.warm_up = self.warm_up.saturating_sub(1);
            return false;
        }
        self.window = Window::at::<X>(input, offset);
        !self.window.is_empty()
    }
}

/// The item from `start`, if one was found. `offset` moves past all that is consumed.
#[inline(always)]
fn item(start: usize, found: Found, offset: &mut usize) -> Option<Item> {
    if found.end == 0 {
        *offset = start;
        return None;
    }
    *offset = found.end;
    Some(Item { verdict: found.verdict, span: start..found.end })
}

/// Tells the optimiser that the branch which calls this is rare.
#[cold]
#[inline(always)]
fn cold_path() {}
