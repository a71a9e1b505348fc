//! What fields can be borrowed from.
//!
//! Taking any `AsRef<[u8]>`, as `accepts` does, would forget that a `str` is valid UTF-8, and
//! checking it again takes about as long as finding the fields.

use super::parse_error::{Fault, FieldError, Label, labelled};
use super::value::utf8;
use crate::api::search::{Match, Text};
use crate::data::fields::FieldSpan;
use crate::engine::automaton::Automaton;

/// `str` or `[u8]`.
pub trait StrOrBytes: Text<Unit = u8> + AsRef<[u8]> + 'static {
    /// All of it, if it is valid UTF-8.
    fn to_str(&self) -> Option<&str>;

    /// The text of one field.
    fn text(&self, span: FieldSpan) -> Result<&str, Fault>;

    /// Its bytes.
    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self.as_ref()
    }
}

impl StrOrBytes for str {
    #[inline(always)]
    fn to_str(&self) -> Option<&str> {
        Some(self)
    }

    #[inline(always)]
    fn text(&self, span: FieldSpan) -> Result<&str, Fault> {
        match self.get(span.start..span.end) {
            Some(text) => Ok(text),
            None if span.start == span.end => Ok(""),
            None => Err(Fault::SplitsCharacter),
        }
    }
}

impl StrOrBytes for [u8] {
    #[inline]
    fn to_str(&self) -> Option<&str> {
        str::from_utf8(self).ok()
    }

    #[inline]
    fn text(&self, span: FieldSpan) -> Result<&str, Fault> {
        utf8(self, span)
    }
}

/// The value of a field of type `&str`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn text<'t>(
    input: &'t (impl StrOrBytes + ?Sized),
    label: &'static Label,
    span: FieldSpan,
) -> Result<&'t str, FieldError> {
    labelled(input.text(span), label, span)
}

/// The value of a field of type `Option<&str>`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn optional_text<'t>(
    input: &'t (impl StrOrBytes + ?Sized),
    label: &'static Label,
    span: FieldSpan,
) -> Result<Option<&'t str>, FieldError> {
    match span.range() {
        Some(_) => text(input, label, span).map(Some),
        None => Ok(None),
    }
}

/// All of the text that `found` is a part of, its units, and the two ends of `found`.
#[inline(always)]
pub fn surroundings<X: Automaton, T: Text + ?Sized>(
    found: Match<'_, X, T>,
) -> (&T, &[T::Unit], usize, usize) {
    let span = found.span();
    (found.haystack, found.haystack.__units(), span.start, span.end)
}
