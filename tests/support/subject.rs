//! Runs an input through every entry point of an automaton, and insists that they agree.
//!
//! Scratch crates include this file as it is, so it needs nothing but `std` and the library.

use std::fmt::Debug;
use std::ops::Range;

use const_nfa::Status;

/// Inputs of up to this many bytes are fed in every possible series of chunks.
const EXHAUSTIVE_LEN: usize = 8;

/// A token's tag and span, with no tag for unmatched input.
pub type Token = (Option<u8>, Range<usize>);

/// One automaton behind function pointers, so that hundreds of them share one copy of the checks.
#[derive(Clone, Copy)]
pub struct Subject {
    pub name: &'static str,
    pub reads_utf8: bool,
    pub state_count: usize,
    pub accepts: fn(&[u8]) -> bool,
    /// `None` if the input cannot be passed, as invalid UTF-8 is no `&str`.
    pub accepts_const: fn(&[u8]) -> Option<bool>,
    pub rejection: fn(&[u8]) -> Option<(usize, String)>,
    pub longest_prefix: fn(&[u8]) -> Option<usize>,
    pub feed: fn(&[&[u8]]) -> Status,
    pub push: fn(&[u32]) -> Status,
    /// Whether stepping ends in a state that accepts, and in one that is dead.
    pub step: fn(&[u32]) -> (bool, bool),
    pub lexer: Option<Lexer>,
}

#[derive(Clone, Copy)]
pub struct Lexer {
    pub classify: fn(&[u8]) -> Option<u8>,
    pub tokens: fn(&[u8], &mut Vec<Token>),
}

/// An enum alphabet that borrows, derives nothing, and has every shape of variant.
pub enum Event<'a> {
    V0,
    V1(u8),
    V2 { byte: &'a u8 },
    V3(),
    V4 {},
    V5,
    Other(&'a u8),
}

impl<'a> Event<'a> {
    pub fn new(byte: &'a u8) -> Self {
        match byte {
            0 => Self::V0,
            1 => Self::V1(*byte),
            2 => Self::V2 { byte },
            3 => Self::V3(),
            4 => Self::V4 {},
            5 => Self::V5,
            _ => Self::Other(byte),
        }
    }

    pub fn all(bytes: &'a [u8]) -> Vec<Self> {
        bytes.iter().map(Self::new).collect()
    }
}

/// `subject!(Name: char)`, `subject!(Name: u8)`, `subject!(Name: Event<'_>)`, or any of them with
/// `-> u8` if it has tags.
#[allow(unused_macros, reason = "not every test binary declares automata")]
macro_rules! subject {
    ($name:ident: char $(-> $tag:ident)?) => {
        subject!(@whole $name $($tag)?, true, |bytes| bytes, |code| char::from_u32(code).unwrap(),
            str::from_utf8(bytes).ok()?)
    };
    ($name:ident: u8 $(-> $tag:ident)?) => {
        subject!(@whole $name $($tag)?, false, |bytes| bytes, |code| u8::try_from(code).unwrap(),
            bytes)
    };
    ($name:ident: Event<'_> $(-> $tag:ident)?) => {
        subject!(@whole $name $($tag)?, false, |bytes| &Event::all(bytes)[..],
            |code| &Event::new(&u8::try_from(code).unwrap()), &Event::all(bytes))
    };
    // The expressions turn the checks' bytes and codes into what the automaton reads.
    (@whole $name:ident $($tag:ident)?, $reads_utf8:expr, |$bytes:ident| $input:expr,
        |$code:ident| $symbol:expr, $const_input:expr) => {
        $crate::support::subject::Subject {
            name: stringify!($name),
            reads_utf8: $reads_utf8,
            state_count: $name::STATE_COUNT,
            accepts: |$bytes| $name.accepts($input),
            accepts_const: |$bytes| Some($name.accepts_const($const_input)),
            rejection: |$bytes| match $name.check($input) {
                Ok(()) => None,
                Err(rejected) => Some((rejected.offset(), format!("{rejected}"))),
            },
            longest_prefix: |$bytes| $name.longest_prefix($input),
            feed: |chunks| {
                let mut acceptor = $name.acceptor();
                for &$bytes in chunks {
                    acceptor.feed($input);
                }
                acceptor.status()
            },
            push: |codes| {
                let mut acceptor = $name.acceptor();
                for &$code in codes {
                    acceptor.push($symbol);
                }
                acceptor.status()
            },
            step: |codes| {
                let mut state = $name::START;
                for &$code in codes {
                    state = $name::step(state, $symbol);
                }
                ($name::is_accepting(state), $name::is_dead(state))
            },
            lexer: subject!(@lexer $name $($tag)?, |$bytes| $input),
        }
    };
    (@lexer $name:ident, |$bytes:ident| $input:expr) => { None };
    (@lexer $name:ident u8, |$bytes:ident| $input:expr) => {
        Some($crate::support::subject::Lexer {
            classify: |$bytes| $name.classify($input),
            tokens: |$bytes, tokens| {
                for token in $name.tokens($input) {
                    tokens.push(match token {
                        Ok(lexeme) => (Some(lexeme.tag), lexeme.span),
                        Err(unmatched) => (None, unmatched.span),
                    });
                }
            },
        })
    };
}

/// One answer, in a form that can cross a pipe. An oracle states those facts that it knows.
pub fn fact(name: &str, value: impl Debug) -> String {
    format!("{name} = {value:?}")
}

impl Subject {
    /// The facts about `input`. Panics if two entry points contradict each other.
    pub fn observe(&self, input: &[u8]) -> Vec<String> {
        let agree = |holds: bool, entry_point: &str| {
            let (name, input) = (self.name, input.escape_ascii());
            assert!(holds, "{name}: `{entry_point}` disagrees on \"{input}\"");
        };
        let accepts = (self.accepts)(input);
        agree((self.accepts_const)(input) != Some(!accepts), "accepts_const");

        let rejection = (self.rejection)(input);
        agree(rejection.is_none() == accepts, "check");
        if let Some((offset, message)) = &rejection {
            let place = format!(" at offset {offset}, found ");
            agree(message.contains(&place), "Rejected::fmt");
        }
        let offset = rejection.map(|(offset, _)| offset);

        let prefix = (self.longest_prefix)(input);
        agree((prefix == Some(input.len())) == accepts, "longest_prefix");

        let status = (self.feed)(&[input]);
        agree((status == Status::Accepting) == accepts, "feed");
        for_each_cutting(input, |chunks| {
            agree((self.feed)(chunks) == status, "feed, in chunks");
        });

        // The start of an empty language is dead before it has read anything.
        let dead = self.state_count == 0 || offset.is_some_and(|offset| offset < input.len());
        if let Some(symbols) = self.symbols(input) {
            agree((status == Status::Dead) == dead, "status");
            agree((self.push)(&symbols) == status, "push");
            agree((self.step)(&symbols) == (accepts, dead), "step");
        } else if str::from_utf8(input).is_err_and(|error| error.error_len().is_some()) {
            agree(status == Status::Dead, "status, after invalid UTF-8");
        }

        let mut facts = vec![
            fact("accepts", accepts),
            fact("offset", offset),
            fact("longest_prefix", prefix),
            fact("state_count", self.state_count),
        ];
        if let Some(lexer) = self.lexer {
            let mut tokens = Vec::new();
            (lexer.tokens)(input, &mut tokens);
            facts.push(fact("classify", (lexer.classify)(input)));
            facts.push(fact("tokens", tokens));
        }
        facts
    }

    /// Panics unless every entry point gives the `expected` facts.
    #[track_caller]
    pub fn expect(&self, input: &[u8], expected: &[String]) {
        let observed = self.observe(input);
        assert!(
            expected.iter().all(|fact| observed.contains(fact)),
            "{} on \"{}\"\nexpected {expected:?}\nobserved {observed:?}",
            self.name,
            input.escape_ascii(),
        );
    }

    fn symbols(&self, input: &[u8]) -> Option<Vec<u32>> {
        Some(match self.reads_utf8 {
            true => str::from_utf8(input).ok()?.chars().map(u32::from).collect(),
            false => input.iter().copied().map(u32::from).collect(),
        })
    }
}

fn for_each_cutting<'input>(input: &'input [u8], mut visit: impl FnMut(&[&'input [u8]])) {
    if input.len() <= EXHAUSTIVE_LEN {
        return cut_every_way(input, &mut Vec::new(), &mut visit);
    }
    let (head, tail) = input.split_at(1);
    visit(&[b"", head, b"", tail, b""]);
    let sizes: &[usize] = if input.len() < 100 { &[1, 5] } else { &[67, 1025] };
    for &size in sizes {
        visit(&input.chunks(size).collect::<Vec<_>>());
    }
}

fn cut_every_way<'input>(
    rest: &'input [u8],
    chunks: &mut Vec<&'input [u8]>,
    visit: &mut impl FnMut(&[&'input [u8]]),
) {
    if rest.is_empty() {
        return visit(chunks);
    }
    for len in 1..=rest.len() {
        chunks.push(&rest[..len]);
        cut_every_way(&rest[len..], chunks, visit);
        chunks.pop();
    }
}
