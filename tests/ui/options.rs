//! Faults in attributes and options.

#[macro_use]
mod support;

use const_nfa::nfa;

nfa! {
    #[nfa(explian)]
    struct Misspelt: char = 'a';
    #[nfa(unreachable_state)]
    struct Unwrapped: char {
        start accept q0 {}
        q1 {}
    }
    #[nfa(allow(unreachable_states, dead_code))]
    struct Allowance: char {
        start accept q0 {}
        q1 {}
    }
    #[nfa(fast, max_states = 0, allow, optimize = size, explain(all))]
    struct Malformed: char = 'a';
    #[nfa]
    struct Bare: char = 'a' & 'b';
    #[nfa(explain)]
    struct Explained: char = 'z'..='a';

    #[nfa(explain)]
    let fragment = 'a';
    struct Inside: char {
        #[cfg(unix)]
        start accept q0 { #[inline] 'a' => q0 }
    }
    #[cfg(any())]
    struct Off: char = 'z'..='a';
}

nfa! {
    #![nfa(explain)]
    struct Inner: char = 'a';
}

const _: () = assert!(!Explained::SUBSET_TABLE.is_empty());

fn main() {
    use_all!(Misspelt, Unwrapped, Allowance, Malformed, Bare, Explained, Inside, Inner);
    let _ = (Misspelt::NFA_DOT, Malformed::DFA_MERMAID, Explained.trace("a").count());
}
