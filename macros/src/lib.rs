//! The compiler behind `const_nfa::nfa!`.
