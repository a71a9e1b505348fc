//! A user's crate, whose rustdoc pages `pages.rs` reads.

#![deny(warnings, rustdoc::all)]

include!("awkward.rs");

const_nfa::nfa! {
    /// Binary strings that end in `01`.
    pub struct EndsIn01: char in '0' | '1' {
        start q0 { '0' => q0 | q1, '1' => q0 }
        q1 { '1' => q2 }
        accept q2 {}
    }

    /// The tenth symbol from the end is `1`.
    pub struct Large: char in '0' | '1' {
        start q0 { any => q0, '1' any{9} => q1 }
        accept q1 {}
    }

    /// Far more NFA states than DFA states.
    pub struct Redundant: char = ('a'*){30};

    /// Accepts no string.
    #[nfa(allow(empty_language))]
    pub struct Empty: char = nothing;

    /**
    Indented prose.

    <div>Ends in HTML.</div>
    */
    pub struct Commented: char = "`[x]<b>\nhttp://example.com";

    /// Ends in code:
    ///
    ///     assert!(documented::EndsInCode.accepts("a"));
    pub struct EndsInCode: char = 'a';

    #[cfg_attr(all(), doc = "Conditional.")]
    /**
       Indented.
    */
    pub struct Conditional: char = 'a';

    #[doc = concat!("    Computed", " prose.")]
    pub struct Computed: char = 'a';

    pub struct Uncommented: u8 = 0xFF;
}
