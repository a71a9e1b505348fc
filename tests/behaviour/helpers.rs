//! Short ways to say what an automaton must do.

use std::ops::Range;

use const_nfa::{Lexeme, Unmatched};

use crate::support::all_strings;
use crate::support::subject::{Subject, fact};

/// A test for each literal, which must begin with `struct X`, through every entry point.
macro_rules! languages {
    ($(
        $test:ident { struct X: $alphabet:ident $($literal:tt)* }
        accepts $($accepted:literal),*;
        rejects $($rejected:literal),*;
    )*) => {$(
        #[test]
        fn $test() {
            const_nfa::nfa! { struct X: $alphabet $($literal)* }
            $($crate::helpers::expect_verdict(subject!(X: $alphabet), $accepted, true);)*
            $($crate::helpers::expect_verdict(subject!(X: $alphabet), $rejected, false);)*
        }
    )*};
}

#[track_caller]
pub fn expect_verdict(subject: Subject, input: impl AsRef<[u8]>, verdict: bool) {
    subject.expect(input.as_ref(), &[fact("accepts", verdict)]);
}

/// Compares the verdict on every string of up to `max_len` characters of `alphabet`.
#[track_caller]
pub fn expect_language(subject: Subject, alphabet: &str, max_len: usize, is_in: fn(&str) -> bool) {
    for word in all_strings(alphabet, max_len) {
        expect_verdict(subject, &word, is_in(&word));
    }
}

/// Each token's tag and span, with no tag for unmatched input.
pub fn spans<Tag>(
    tokens: impl Iterator<Item = Result<Lexeme<Tag>, Unmatched>>,
) -> Vec<(Option<Tag>, Range<usize>)> {
    let flatten = |token| match token {
        Ok(Lexeme { tag, span, .. }) => (Some(tag), span),
        Err(Unmatched { span, .. }) => (None, span),
    };
    tokens.map(flatten).collect()
}

/// Runs `work` with far too little stack for anything that recurses over its input.
pub fn on_a_small_stack(work: fn()) {
    let thread = std::thread::Builder::new().stack_size(128 * 1024);
    thread.spawn(work).unwrap().join().unwrap();
}
