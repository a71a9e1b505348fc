//! Moving [`Tokens`] on. This needs [`Dfa`], which in turn makes the iterator.

use core::iter::FusedIterator;

use super::dfa::Dfa;
use super::state::tag_of;
use super::tokens::{Lexeme, Tokens, Unmatched};
use crate::data::alphabet::Reads;
use crate::engine::lexer::Candidate;

impl<X: Dfa<Unit>, I: AsRef<[Unit]>, Unit> Tokens<X, I, Unit> {
    /// Makes a token of `candidate`, or else pauses the batch at its start.
    #[inline(always)]
    fn confirm(&mut self, candidate: Candidate) -> Option<Lexeme<X::Tag>> {
        let Some(tag) = tag_of::<X>(candidate.state.0) else {
            self.batch.pause(candidate.span.start);
            self.offset = candidate.span.start;
            return None;
        };
        Some(Lexeme { tag, span: candidate.span })
    }

    #[inline(never)]
    fn next_slowly(&mut self) -> Option<<Self as Iterator>::Item> {
        loop {
            if let (Some(restarting), Some(bytes)) =
                (X::__RESTARTING, X::__Alphabet::as_bytes(self.input.as_ref()))
                && (self.batch.is_running() || self.batch.resume(restarting, bytes, self.offset))
            {
                let candidate = self.batch.advance(restarting, bytes);
                self.offset = candidate.span.end;
                if let Some(lexeme) = self.confirm(candidate) {
                    return Some(Ok(lexeme));
                }
            }

            let input = self.input.as_ref();
            let start = self.offset;
            let rest = input.get(start..).filter(|rest| !rest.is_empty())?;
            let Some(end) = self.rewinder.longest_match::<X, Unit>(input, start) else {
                self.offset += X::__ALPHABET.first_symbol(rest)?.1;
                return Some(Err(Unmatched { span: start..self.offset }));
            };
            self.offset = end.offset;
            if let Some(tag) = tag_of::<X>(end.state.0) {
                return Some(Ok(Lexeme { tag, span: start..end.offset }));
            }
        }
    }
}

impl<X: Dfa<Unit>, I: AsRef<[Unit]>, Unit> Iterator for Tokens<X, I, Unit> {
    type Item = Result<Lexeme<X::Tag>, Unmatched>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if X::__RESTARTING.is_some()
            && let Some(candidate) = self.batch.pop()
            && let Some(lexeme) = self.confirm(candidate)
        {
            return Some(Ok(lexeme));
        }
        self.next_slowly()
    }
}

impl<X: Dfa<Unit>, I: AsRef<[Unit]>, Unit> FusedIterator for Tokens<X, I, Unit> {}
