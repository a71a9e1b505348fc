//! Recognising input that comes in pieces.

use core::fmt::{self, Debug, Formatter};

use super::state::State;
use crate::data::state_id::StateId;
use crate::engine::automaton::Automaton;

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
    pub(in crate::api) state: State<X>,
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
    Acceptor { state: State::new(StateId::start(X::__TABLE)) }
}

impl<X: Automaton> Acceptor<X> {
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
        self.state.id.is_accepting(X::__TABLE)
    }

    /// Whether the input so far is accepted, could still be, or cannot be.
    ///
    /// ```
    /// assert_eq!(const_nfa::nfa! { 'a'+ }.acceptor().status(), const_nfa::Status::Pending);
    /// ```
    #[inline]
    #[must_use]
    pub const fn status(&self) -> Status {
        match self.state.id {
            StateId(state) if X::__TABLE.is_doomed(state) => Status::Dead,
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
