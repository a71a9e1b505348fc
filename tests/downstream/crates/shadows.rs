// Every name that generated code might lean on, taken for something else.

macro_rules! shadow_types {
    ($($name:ident)*) => { $(pub struct $name;)* };
}
shadow_types! {
    bool char str u8 u16 u32 u64 u128 usize i8 i16 i32 i64 isize
    Option Some None Result Ok Err Box Vec String Range
    Clone Copy Debug Default PartialEq Eq Hash Sized Send Sync AsRef From Into Iterator Fn
    Dfa State Status Acceptor Rejected Lexeme Unmatched Symbol Tag Tokens Trace Table Automaton
    D T I Search Match Matches Split Haystack Text Display FnMut
}

// A unit struct or a constant in scope turns a binding of the same name into a pattern.
shadow_types! { state symbol input chunk byte bytes index offset tag class next unit event with }

pub mod core {}
pub mod std {}
pub mod const_nfa {}

macro_rules! shadow_macros {
    ($($name:ident)*) => { $(macro_rules! $name { (never) => {}; })* };
}
shadow_macros! { assert assert_eq matches panic unreachable concat stringify compile_error }
