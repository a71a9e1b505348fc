//! Owns the tests and examples of `const-nfa`.
