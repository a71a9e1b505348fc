//! Recognising input that comes in pieces.

use core::borrow::Borrow;
use core::fmt::{self, Debug, Formatter};

use crate::automaton::Automaton;
use crate::dfa::Dfa;
use crate::scan;
use crate::state::{State, state_from, state_number};
use crate::table::DEAD;

/// An automaton part-way through its input. It is `Copy` and takes 4 bytes, whatever it has read.
///
/// ```
/// use const_nfa::{Status, nfa};
///
/// let mut price = nfa! { ('0'..='9')+ '€' }.acceptor();
/// price.feed(b"12\xE2");
/// assert_eq!(price.status(), Status::Pending);
/// price.feed(b"\x82\xAC");
/// assert_eq!(price.status(), Status::Accepting);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Acceptor<X> {
    state: State<X>,
}

/// What an [`Acceptor`] makes of its input so far.
///
/// ```
/// use const_nfa::{Status, nfa};
///
/// let mut ok = nfa! { "ok" }.acceptor();
/// let seen = ['o', 'k', '!'].map(|symbol| {
///     ok.push(symbol);
///     ok.status()
/// });
/// assert_eq!(seen, [Status::Pending, Status::Accepting, Status::Dead]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Status {
    /// The input so far is in the language.
    Accepting,
    /// It is not, but some continuation of it is.
    Pending,
    /// No continuation of it is.
    Dead,
}

/// An acceptor that has read nothing.
#[inline]
pub const fn acceptor<X: Automaton>() -> Acceptor<X> {
    Acceptor { state: state_from(X::__TABLE.start()) }
}

impl<X: Automaton> Acceptor<X> {
    /// Reads the next piece of input, which may begin or end inside a character.
    ///
    /// ```
    /// let mut bits = const_nfa::nfa! { ('0' | '1')+ }.acceptor();
    /// bits.feed("0110");
    /// bits.feed(b"01");
    /// assert!(bits.is_accepting());
    /// ```
    #[inline]
    pub fn feed<Unit>(&mut self, chunk: impl AsRef<[Unit]>)
    where
        X: Dfa<Unit>,
    {
        self.state = state_from(scan::run::<X, Unit>(state_number(self.state), chunk.as_ref()));
    }

    /// Reads one symbol: a `char`, a `u8` or a reference to the enum. If the last chunk ended
    /// inside a character, the input is invalid UTF-8 and the acceptor dies.
    ///
    /// ```
    /// let mut accent = const_nfa::nfa! { 'é' }.acceptor();
    /// accent.push('é');
    /// assert!(accent.is_accepting());
    /// ```
    #[inline]
    pub fn push<Unit>(&mut self, symbol: impl Borrow<<X as Dfa<Unit>>::Symbol>)
    where
        X: Dfa<Unit>,
    {
        self.state = X::step(self.state, symbol);
    }

    /// Forgets all input.
    ///
    /// ```
    /// let mut word = const_nfa::nfa! { "yes" }.acceptor();
    /// word.feed("no");
    /// word.reset();
    /// word.feed("yes");
    /// assert!(word.is_accepting());
    /// ```
    #[inline]
    pub const fn reset(&mut self) {
        *self = acceptor();
    }

    /// Whether the input so far is in the language.
    ///
    /// ```
    /// assert!(const_nfa::nfa! { 'a'* }.acceptor().is_accepting());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_accepting(&self) -> bool {
        X::__TABLE.is_accepting(state_number(self.state))
    }

    /// Whether the input so far is accepted, could still be, or cannot be.
    ///
    /// ```
    /// assert_eq!(const_nfa::nfa! { 'a'+ }.acceptor().status(), const_nfa::Status::Pending);
    /// ```
    #[inline]
    #[must_use]
    pub const fn status(&self) -> Status {
        match state_number(self.state) {
            DEAD => Status::Dead,
            _ if self.is_accepting() => Status::Accepting,
            _ => Status::Pending,
        }
    }
}

impl<X: Automaton> Default for Acceptor<X> {
    fn default() -> Self {
        acceptor()
    }
}

impl<X: Automaton> Debug for Acceptor<X> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.debug_struct("Acceptor")
            .field("state", &self.state)
            .field("status", &self.status())
            .finish()
    }
}
