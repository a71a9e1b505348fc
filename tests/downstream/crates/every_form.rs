// One of everything that the macro emits, written with no name from any prelude. It is spliced into
// modules that each make life hard in their own way, and which bring `nfa!` into scope.

/// The symbols of `Session`.
#[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
pub enum Event<'data> {
    /// Has no payload.
    Open,
    /// Borrows.
    Write(&'data ()),
}

/// The tags of `Lexer`.
#[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
pub enum Kind {
    /// A run of letters.
    Word,
    /// A text in quotes.
    Quoted,
}

nfa! {
    let letter = 'a'..='z' | 'é';

    /// States, with everything explained.
    #[nfa(explain(powerset))]
    pub struct States: char in '0' | '1' {
        start q0 { '0' => q0 | q1, _ => q0 }
        q1 { '1' => q2 }
        accept q2 {}
    }

    /// Too many states for a `match`.
    pub struct Large: u8 = any* 0xFF any{10};

    /// A pattern, optimised for size.
    #[nfa(optimize = "size")]
    pub struct Pattern: char = re("[0-9α-ω]+") - "0";

    /// One state, which takes everything.
    pub struct Everything: u8 = any*;

    /// No state at all.
    #[nfa(allow(empty_language))]
    pub struct Empty: char = nothing;

    /// An enum that borrows, with all its variants named.
    #[nfa(explain)]
    pub struct Session: Event<'_> = Event::Open Event::Write*;

    /// Tags, one of them given twice, and rewinding without bound.
    pub struct Lexer: char -> Kind = match {
        letter+ => Kind::Word,
        '_' => Kind::Word,
        '_' !'"'* '"' => Kind::Quoted,
        ' ' => skip,
    };

    /// Tags over an enum.
    pub struct Phase: Event<'_> -> Kind { start s { Event::Open => t } accept(Kind::Word) t {} }

    // Private, and with most of its methods never called.
    #[nfa(explain)]
    struct Private: u8 -> Kind = match { b"\x00" => Kind::Word };

    assert "01" in States;
}

/// Whether each automaton gives the right answers.
#[must_use]
pub fn works() -> ::core::primitive::bool {
    let inline = nfa! { start s { any => s, "ab" => t } accept t {} };
    let of_events = nfa!(Event::Open+);
    States.accepts("101")
        && States.check("10").is_err()
        && ::core::iter::Iterator::count(States.trace("01")) == 3
        && Large.accepts(b"\xFF0123456789")
        && !Large.accepts(b"0123456789\xFF")
        && Pattern.accepts_const("0β")
        && !Pattern.accepts("0")
        && Everything.accepts(b"\xFF")
        && !Empty.accepts("")
        && Session.accepts(&[Event::Open, Event::Write(&())])
        && !Session.accepts(&[Event::Write(&())])
        && ::core::iter::Iterator::count(Lexer.tokens("café _x y")) == 4
        && Phase.classify(&[Event::Open]).is_some()
        && Private.accepts([0])
        && inline.accepts("crab")
        && !of_events.accepts(&[])
}
