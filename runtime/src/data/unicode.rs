//! The tries that all automata share, and the first code of each run of one atom in them.
//!
//! The macro writes them as this crate is built, from the tables that it reads `re` by. So the two
//! cannot disagree on a version of Unicode. The linker drops those that no automaton names.

const_nfa_macros::unicode_tries!();
