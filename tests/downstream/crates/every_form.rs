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

/// The tokens of `Bound`.
#[derive(::core::fmt::Debug)]
pub enum Token<'text> {
    /// Has no payload.
    Dash,
    /// Borrows.
    Word(&'text ::core::primitive::str, ::core::option::Option<&'text ::core::primitive::str>),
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

    /// Bindings, one of which can be absent.
    pub struct Bound: char -> Token<'_> = match {
        '-' => Token::Dash,
        word @ letter+ (mark @ '!')? => Token::Word(word, mark),
    };

    /// A search with context, a filter inside the match, and both reverse DFAs.
    #[nfa(search)]
    pub struct Address: char = re(r"\b[a-z]+@[a-z]+?");

    /// A search among events.
    #[nfa(search)]
    pub struct Writes: Event<'_> = Event::Write+;

    #[nfa(search)]
    struct Names: u8 -> Kind = match { "north" | "east" | "south" | "west" => Kind::Word };

    /// Fields.
    pub struct Setting: u8 = key @ (b'a'..=b'z')+ ('=' value @ (b'0'..=b'9')+)?;

    /// A record that `parse_const` can make.
    #[derive(::core::fmt::Debug)]
    #[nfa(from = Setting)]
    pub struct Constant<'text> {
        /// Text.
        pub key: &'text ::core::primitive::str,
        /// An integer.
        pub value: ::core::option::Option<::core::primitive::u8>,
    }

    /// A record that goes through `FromStr`.
    #[derive(::core::fmt::Debug)]
    #[nfa(from = Setting)]
    pub struct Converted<Value> {
        /// Whatever the user chooses.
        pub key: Value,
    }

    /// A newtype.
    #[derive(::core::fmt::Debug)]
    #[nfa(from = Pattern)]
    pub struct Checked<'text>(&'text ::core::primitive::str);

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
        && Address.find("to a@bc").is_some_and(|found| found.text() == "a@b")
        && ::core::iter::Iterator::count(Writes.split(&[Event::Open, Event::Write(&())])) == 2
        && Names.is_match("go west")
        && ::core::iter::Iterator::count(Bound.tokens("a-b!")) == 3
        && Constant::parse("a=1").is_ok_and(|read| read.key == "a" && read.value.is_some())
        && Constant::parse_const(b"a=256").is_none()
        && Converted::<::core::primitive::bool>::parse("true").is_ok_and(|read| read.key)
        && Checked::parse("1").is_ok_and(|checked| checked.as_str() == "1")
        && inline.accepts("crab")
        && !of_events.accepts(&[])
}
