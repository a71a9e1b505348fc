//! A state of an automaton's minimal DFA.

use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

use crate::data::state_id::StateId;
use crate::engine::automaton::Automaton;

/// A state of the minimal DFA of `X`, for driving it a symbol at a time.
///
/// Two states are equal exactly when the same continuations are accepted from both, with the same
/// tags. The number that `Debug` prints, and the hash, are not stable between builds: do not store
/// them.
///
/// ```
/// use const_nfa::{State, nfa};
///
/// nfa! { struct Pairs: char = "ab"*; }
///
/// const HALFWAY: State<Pairs> = Pairs::step(Pairs::START, 'a');
/// assert!(!Pairs::is_accepting(HALFWAY));
/// assert!(Pairs::is_dead(Pairs::step(HALFWAY, 'a')));
/// assert_eq!(Pairs::step(HALFWAY, 'b'), Pairs::START);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct State<X> {
    pub(in crate::api) id: StateId,
    automaton: PhantomData<X>,
}

impl<X> State<X> {
    #[inline(always)]
    pub(in crate::api) const fn new(id: StateId) -> Self {
        Self { id, automaton: PhantomData }
    }
}

impl<X> Debug for State<X> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self.id {
            StateId::DEAD => out.write_str("State(dead)"),
            StateId(number) => write!(out, "State({number})"),
        }
    }
}

/// The state with this number.
#[inline(always)]
pub const fn state_from<X>(number: u32) -> State<X> {
    State { id: StateId(number), automaton: PhantomData }
}

/// The number of this state.
#[inline(always)]
pub const fn state_number<X>(state: State<X>) -> u32 {
    state.id.0
}

/// The state after `symbol`. In a constant this takes as few steps as a `match` does.
#[inline]
pub const fn step_by_char<X: Automaton>(state: State<X>, symbol: char) -> State<X> {
    let number = X::__TABLE.next_char(const { &X::__TABLE.lengths() }, state.id.0, symbol);
    State { id: StateId(number), automaton: PhantomData }
}

/// Likewise for a symbol that has `column`.
#[inline]
pub const fn step_by_column<X: Automaton>(state: State<X>, column: u32) -> State<X> {
    let number = X::__TABLE.next_in_column(const { &X::__TABLE.lengths() }, state.id.0, column);
    State { id: StateId(number), automaton: PhantomData }
}

/// The tag of the state with this number.
#[inline(always)]
pub const fn tag_of<X: Automaton>(number: u32) -> Option<X::__Output> {
    let verdict = X::__TABLE.verdict(number) as usize;
    if verdict < X::__TAGS.len() { X::__TAGS[verdict] } else { None }
}
