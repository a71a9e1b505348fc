//! Fields that are slices, text, or types of the user's choosing.

use core::str::FromStr;

use super::parse_error::Fault;
use crate::data::fields::{FieldSpan, UNSET};

/// The marks of a span that is known to match. Only a wrong table finds none.
#[inline(always)]
pub fn or_unset<const MARKS: usize>(marks: Option<[usize; MARKS]>) -> [usize; MARKS] {
    marks.unwrap_or([UNSET; MARKS])
}

/// The units of `span`, or none if it is out of range.
#[inline(always)]
pub const fn slice<Unit>(input: &[Unit], span: FieldSpan) -> &[Unit] {
    if span.start <= span.end && span.end <= input.len() {
        input.split_at(span.end).0.split_at(span.start).1
    } else {
        &[]
    }
}

/// The bytes of `span`, as text.
#[inline]
pub const fn utf8(input: &[u8], span: FieldSpan) -> Result<&str, Fault> {
    match str::from_utf8(slice(input, span)) {
        Ok(text) => Ok(text),
        Err(_) => Err(Fault::InvalidUtf8),
    }
}

/// `input.get(span)`, as a `const fn`. It is for automata over `char`, which split no character.
#[inline]
pub const fn substring(input: &str, span: FieldSpan) -> &str {
    if let Some((head, _)) = input.split_at_checked(span.end)
        && let Some((_, text)) = head.split_at_checked(span.start)
    {
        return text;
    }
    ""
}

/// Likewise, for a field that may be absent.
#[inline]
pub const fn optional_substring(input: &str, span: FieldSpan) -> Option<&str> {
    match span.range() {
        Some(_) => Some(substring(input, span)),
        None => None,
    }
}

/// Runs the right side of a lexer's arm, in which `return` and `?` then give the token.
#[inline(always)]
pub fn evaluate<Token>(right_side: impl FnOnce() -> Token) -> Token {
    right_side()
}

/// `FromStr`, with an error that lists the other choices.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `FromStr`, so it cannot be a field of a record",
    label = "this type cannot be read from text",
    note = "a field is `&str`, `&[u8]`, `Range<usize>`, anything `FromStr`, or an `Option` of these",
    note = "the macro cannot see through an alias of `&str`, `&[u8]`, `Range` or `Option`"
)]
pub trait Field: Sized {
    /// Converts the text of a field, if that is text.
    fn read(text: Result<&str, Fault>) -> Result<Self, Fault>;
}

#[diagnostic::do_not_recommend]
impl<T: FromStr> Field for T {
    #[inline]
    fn read(text: Result<&str, Fault>) -> Result<Self, Fault> {
        text?.parse().map_err(|_| Fault::Invalid)
    }
}

/// What a newtype can keep its text in.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot hold the text of a newtype",
    label = "this needs `TryFrom<&str>` and `AsRef<str>`, as `String` and `&str` have",
    note = "to convert the text, name it with `name @ ...`, and give the struct a field `name`"
)]
pub trait HoldsText<'t>: Sized {
    /// It fails if the type has a capacity, and the text passes it.
    fn hold(text: Result<&'t str, Fault>) -> Result<Self, Fault>;

    /// What it holds.
    fn held(&self) -> &str;
}

#[diagnostic::do_not_recommend]
impl<'t, T: TryFrom<&'t str> + AsRef<str>> HoldsText<'t> for T {
    #[inline]
    fn hold(text: Result<&'t str, Fault>) -> Result<Self, Fault> {
        T::try_from(text?).map_err(|_| Fault::Invalid)
    }

    #[inline]
    fn held(&self) -> &str {
        self.as_ref()
    }
}

/// What a newtype can keep its bytes in.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot hold the bytes of a newtype",
    label = "this needs `TryFrom<&[u8]>` and `AsRef<[u8]>`, as `Vec<u8>` and `&[u8]` have"
)]
pub trait HoldsBytes<'t>: Sized {
    /// It fails if the type does not take this many bytes.
    fn hold(bytes: &'t [u8]) -> Result<Self, Fault>;

    /// What it holds.
    fn held(&self) -> &[u8];
}

#[diagnostic::do_not_recommend]
impl<'t, T: TryFrom<&'t [u8]> + AsRef<[u8]>> HoldsBytes<'t> for T {
    #[inline]
    fn hold(bytes: &'t [u8]) -> Result<Self, Fault> {
        T::try_from(bytes).map_err(|_| Fault::Invalid)
    }

    #[inline]
    fn held(&self) -> &[u8] {
        self.as_ref()
    }
}
