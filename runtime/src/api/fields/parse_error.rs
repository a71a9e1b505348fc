//! Why a text did not become a record.

use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};
use core::ops::Range;

use crate::api::accept::Rejected;
use crate::data::alphabet::Reads;
use crate::data::fields::FieldSpan;
use crate::engine::automaton::Automaton;

/// The error of a record's `parse`, where `X` is the automaton in its `#[nfa(from = X)]`.
///
/// Either `X` rejected the text, or one field did not convert to its type. The error does not
/// borrow the text.
///
/// ```
/// const_nfa::nfa! {
///     struct Percent: char = value @ ('0'..='9')+ '%';
///
///     #[derive(Debug)]
///     #[nfa(from = Percent)]
///     struct Share { value: u8 }
/// }
///
/// let error = Share::parse("12").unwrap_err();
/// assert_eq!(error.to_string(), "expected '%' or '0'..='9' at offset 2, found end of input");
/// assert!(error.rejected().is_some());
///
/// let error = Share::parse("300%").unwrap_err();
/// assert_eq!(error.to_string(), "the field `value` at 0..3 is too large for `u8`");
/// assert_eq!((error.field(), error.span()), (Some("value"), 0..3));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ParseError<X> {
    cause: Cause<X>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Cause<X> {
    Rejected(Rejected<X>),
    Field(FieldError),
}

/// A field that did not convert. It names no automaton, so all records share the code that makes it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FieldError {
    label: &'static Label,
    start: usize,
    end: usize,
    fault: Fault,
}

/// What a message calls a field.
#[derive(PartialEq, Eq, Hash)]
pub struct Label {
    /// The field's name, which is `0` in a newtype.
    pub name: &'static str,
    /// Its type as the user wrote it, without any `Option`.
    pub of_type: &'static str,
}

/// Why a field did not convert.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fault {
    /// An integer is above the range of its type.
    TooLarge,
    /// An integer is below the range of its type.
    TooSmall,
    /// The type refused the text for a reason of its own.
    Invalid,
    /// The input is bytes, and those of the field are not text.
    InvalidUtf8,
    /// The input is text, but an automaton over `u8` cut it inside a character.
    SplitsCharacter,
}

/// The error for an `input` that `X` rejects.
#[inline]
pub fn rejection<X: Automaton<__Alphabet: Reads<Unit>>, Unit>(input: &[Unit]) -> ParseError<X> {
    Rejected::locate(input).into()
}

/// Says which field a failed conversion was for.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn labelled<T>(
    converted: Result<T, Fault>,
    label: &'static Label,
    FieldSpan { start, end }: FieldSpan,
) -> Result<T, FieldError> {
    converted.map_err(|fault| FieldError { label, start, end, fault })
}

impl<X: Automaton> ParseError<X> {
    /// Where and why the automaton rejected the text. It is `None` if a field is at fault.
    #[must_use]
    pub const fn rejected(&self) -> Option<Rejected<X>> {
        match self.cause {
            Cause::Rejected(rejected) => Some(rejected),
            Cause::Field(_) => None,
        }
    }

    /// The name of the field that did not convert. It is `None` if the text was rejected.
    #[must_use]
    pub const fn field(&self) -> Option<&'static str> {
        match self.cause {
            Cause::Rejected(_) => None,
            Cause::Field(FieldError { label, .. }) => Some(label.name),
        }
    }

    /// Where the field stands in the text. For a rejection, it is the empty range at
    /// [`Rejected::offset`].
    #[must_use]
    pub const fn span(&self) -> Range<usize> {
        match self.cause {
            Cause::Rejected(rejected) => rejected.offset()..rejected.offset(),
            Cause::Field(FieldError { start, end, .. }) => start..end,
        }
    }
}

impl<X> From<Rejected<X>> for ParseError<X> {
    #[inline]
    fn from(rejected: Rejected<X>) -> Self {
        Self { cause: Cause::Rejected(rejected) }
    }
}

#[doc(hidden)]
impl<X> From<FieldError> for ParseError<X> {
    #[inline]
    fn from(error: FieldError) -> Self {
        Self { cause: Cause::Field(error) }
    }
}

impl<X: Automaton> Display for ParseError<X> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let (Label { name, of_type }, fault) = match self.cause {
            Cause::Rejected(rejected) => return Display::fmt(&rejected, out),
            Cause::Field(FieldError { label, fault, .. }) => (label, fault),
        };
        write!(out, "the field `{name}` at {:?} ", self.span())?;
        match fault {
            Fault::TooLarge => write!(out, "is too large for `{of_type}`"),
            Fault::TooSmall => write!(out, "is too small for `{of_type}`"),
            Fault::Invalid => write!(out, "is not a valid `{of_type}`"),
            Fault::InvalidUtf8 => out.write_str("is not valid UTF-8"),
            Fault::SplitsCharacter => out.write_str("begins or ends inside a character"),
        }
    }
}

impl<X: Automaton> Debug for ParseError<X> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "ParseError({self})")
    }
}

impl<X: Automaton> Error for ParseError<X> {}
