const_nfa::nfa! {
    /// Binary strings that contain `11`.
    #[nfa(explain)]
    pub struct Automaton: char in '0' | '1' {
        start q0 { any => q0, '1' => q1 }
        q1 { '1' => q2 }
        accept q2 { any => q2 }
    }
}
