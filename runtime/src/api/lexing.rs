//! Moving [`Tokens`] on. This needs [`Dfa`], which in turn makes the iterator.

use core::iter::FusedIterator;
use core::ops::Range;

use super::bound::Yields;
use super::dfa::Dfa;
use super::tokens::{Lexeme, Tokens, Unmatched};
use crate::data::alphabet::Reads;

#[diagnostic::do_not_recommend]
impl<X: Dfa<Unit>, I, Unit> Yields<I, Unit> for X {
    type __Token = X::Tag;

    #[inline(always)]
    fn __token(_: &I, verdict: u32, _: Range<usize>) -> Option<X::Tag> {
        *X::__TAGS.get(verdict as usize)?
    }
}

impl<X: Yields<I, Unit>, I: AsRef<[Unit]>, Unit> Tokens<X, I, Unit> {
    /// Passes over `units` of the input, or as many as are left. Over `char` they are bytes, and
    /// are rounded up to a whole character. Tokens that had ended may begin again from there.
    ///
    /// ```
    /// const_nfa::nfa! { struct Lengths: char -> () = match { ('0'..='9')+ ':' => () }; }
    ///
    /// let mut tokens = Lengths.tokens("3:abc2:de");
    /// tokens.next();
    /// tokens.bump(3);
    /// assert_eq!(tokens.next().unwrap().unwrap().span, 5..7);
    /// ```
    #[inline]
    pub fn bump(&mut self, units: usize) {
        let (input, offset) = (self.source.input.as_ref(), self.source.offset);
        let target = X::__ALPHABET.round_up(input, offset.saturating_add(units).min(input.len()));
        self.source.offset = target.max(offset);
        self.cursor.advance_to(self.source.offset);
    }

    /// Goes on from [`offset`](Self::offset) with another automaton, whose tags may be of another
    /// type. Spans stay those of the whole input, and [`partial`](Self::partial) stays in force.
    ///
    /// ```
    /// const_nfa::nfa! {
    ///     struct Key: char -> () = match { ('a'..='z')+ '=' => () };
    ///     struct Value: char -> bool = match { "on" => true, "off" => false };
    /// }
    ///
    /// let mut keys = Key.tokens("sound=off");
    /// keys.next();
    /// let value = keys.morph(Value).next().unwrap().unwrap();
    /// assert_eq!((value.tag, value.span), (false, 6..9));
    /// ```
    #[inline]
    pub fn morph<Y: Yields<I, Unit>>(self, _other: Y) -> Tokens<Y, I, Unit> {
        Tokens { cursor: self.cursor.morph::<X, Y>(), source: self.source }
    }
}

impl<X: Yields<I, Unit>, I: AsRef<[Unit]>, Unit> Iterator for Tokens<X, I, Unit> {
    type Item = Result<Lexeme<X::__Token>, Unmatched>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        let (input, before) = (self.source.input.as_ref(), self.source.offset);
        while let Some(item) = self.cursor.next::<X, Unit>(input, &mut self.source.offset) {
            match X::__token(&self.source.input, item.verdict, item.span.clone()) {
                Some(tag) => return Some(Ok(Lexeme { tag, span: item.span })),
                _ if item.verdict == 0 => return Some(Err(Unmatched { span: item.span })),
                _ => {}
            }
        }
        // Skipped text is no item, and another automaton may yet want to read it.
        if !self.cursor.is_partial() {
            self.source.offset = before;
            self.cursor.retreat();
        }
        None
    }
}

impl<X: Yields<I, Unit>, I: AsRef<[Unit]>, Unit> FusedIterator for Tokens<X, I, Unit> {}
