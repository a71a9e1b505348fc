//! Finite automata, compiled to `const` DFAs.

#![no_std]
