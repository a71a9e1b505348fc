//! Whether an input is accepted, whole or in pieces, and why not.

mod acceptor;
mod expected;
pub(crate) mod methods;
mod rejected;
mod state;

pub use acceptor::{Acceptor, Status, acceptor};
pub use expected::Expected;
pub use rejected::Rejected;
pub use state::{State, state_from, state_number, step_by_char, step_by_column, tag_of};
