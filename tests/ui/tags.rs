//! Faults in the tags of an automaton.

#[macro_use]
mod support;

use const_nfa::nfa;

#[derive(Clone, Copy, PartialEq)]
enum Token {
    Let,
    Name,
}

nfa! {
    struct Shadowed: char -> Token = match {
        ('a'..='z')+ => Token::Name,
        "let" => Token::Let,
        'a' & 'b' => Token::Let,
    };
    struct ShadowedState: char -> Token {
        start q0 { 'a' => name | keyword }
        accept(Token::Name) name {}
        accept(Token::Let) keyword {}
    }
    struct Untagged: char -> Token {
        start accept q0 {}
    }
    struct EmptyTag: char -> Token {
        start accept() q0 {}
    }
    struct TwoTags: char -> Token {
        start accept(Token::Let, Token::Name) q0 {}
    }
    struct NoType: char = match { "let" => Token::Let };
    struct NoTypeForStates: char {
        start accept(Token::Let) q0 {}
    }
    struct EmptyType: char -> = match { "let" => Token::Let };
    struct NoTags: char -> Token = "let";
    struct NoTag: char -> Token = match { "let" => , "x" => Token::Name };
    struct NoArms: char -> Token = match {};
    struct Trailing: char -> Token = match { "let" => Token::Let } | "x";
}

const _: () = assert!(matches!(Untagged::tag(Untagged::START), Some(Token::Let)));

fn main() {
    use_all!(Shadowed, ShadowedState, Untagged, EmptyTag, TwoTags, NoType, NoTypeForStates);
    use_all!(EmptyType, NoTags, NoTag, NoArms, Trailing);
    for lexeme in NoTag.tokens("let").chain(NoTag.tokens("x")).flatten() {
        let _: (Token, usize) = (lexeme.tag, lexeme.span.end);
    }
    let _ = NoType.classify("let") == Some(Token::Let);
    let _: Option<Token> = NoTags.classify("let");
    let _ = EmptyType.tokens("let").count();
}
