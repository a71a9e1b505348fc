//! Faults in the outline of an item.

#[macro_use]
mod support;

use const_nfa::nfa;

nfa! {
    struct NoAlphabet { start accept q0 { 'a' => q0 } }
    struct NoColon char = 'a';
    struct EmptyAlphabet: = 'a';
    struct Text: &str = 'a';
    struct Owned: String = "a";
    struct Wide: u32 = 7;
    struct Symbols: 'a' | 'b' = 'a';
    struct Generic<T>: char = 'a';
    struct NoBody: char;
    struct NoEquals: char 'a'+;
    struct NoSemicolon: char = 'a'
    struct EqualsStates: char = { start accept q0 {} };
    struct Narrowed: char in "ab" | any = 'a';
    struct Nothing: char = ;
    Keywordless: char = 'a';
    strcut Misspelt: char = 'a';
    struct : char = 'a';
    struct fn: char = 'a';
    use std::fmt;
    fn helper(x: u8) {}
    const LETTER: char = 'a';
}

nfa! {
    pub let public = 'a';
    let typed: char = 'a';
    let mut changing = 'a';
    let valueless;
    digit = '0'..='9';
    struct User: char = public typed changing valueless digit;

    assert!(User == User);
    assert_eq!(User, User);
    assert User != nothing;
    assert User = User;
    assert User;
}

fn main() {
    use_all!(NoAlphabet, NoColon, EmptyAlphabet, Text, Owned, Wide, Symbols, Generic, NoBody);
    use_all!(NoEquals, NoSemicolon, EqualsStates, Narrowed, Nothing, User);
    use_all!(Keywordless, Misspelt);
}
