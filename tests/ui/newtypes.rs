//! The ways round a newtype's check raise warnings.

#![deny(deprecated)]
#![allow(dead_code)]

use const_nfa::nfa;

nfa! {
    struct Word: char = ('a'..='z')+;
    struct Letters: char = ('a'..='z')*;

    #[nfa(from = Word)] struct Open(pub String);
    #[derive(Clone, Default)] #[nfa(from = Word)] struct Empty(String);

    #[derive(Default)] #[nfa(from = Letters)] struct MayBeEmpty(pub(crate) String);
    #[allow(deprecated)] #[nfa(from = Word)] struct Meant(pub String);
}

fn main() {}
