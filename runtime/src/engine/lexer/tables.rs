//! What the macro emits for lexing, beyond the automaton itself.

use super::buffer::Buffer;
use crate::data::restarting::Restarting;
use crate::data::state_id::StateId;
use crate::engine::automaton::Automaton;

/// An automaton that can cut input into tokens. The macro implements this for every struct, with
/// tags or without, since `Dfa::tokens` is there for all of them.
pub trait Lexer: Automaton {
    /// Holds one batch; empty without [`Self::__RESTARTING`].
    type __BatchBuffer: Buffer<u16>;
    /// Holds two sets of failed states; empty if the lexer's rewinding is bounded.
    type __FailureBuffer: Buffer<StateId>;

    /// The transitions for lexing in batches, if the automaton is worth it.
    const __RESTARTING: Option<&'static Restarting>;
    /// A scan that goes on for more units than this without accepting has been round a cycle.
    const __ACYCLIC_REWIND: usize;
}
