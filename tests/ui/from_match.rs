//! Slips of someone who writes arms as in a `match`, or a lexer as with `logos`.

#[macro_use]
mod support;

use const_nfa::nfa;

#[derive(Clone, Copy)]
enum Token {
    Word,
    Number,
}

nfa! {
    struct Ranges: char = 'a'..'z' | '0'...'9';
    struct OpenRanges: char = ('a'..) | (..='z');
    struct ConstantEnd: char = 'a'..=LAST;
    struct StringEnds: char = "a"..="z";
    struct Logic: char = ('a' || 'b') && any;
    struct Wildcard: char = 'a' _*;
    struct Commas: char {
        start q0 { 'a' => q1 'b' => q1; 'c' => q1 }
        accept q1 {};
    }
    struct Patterns: char {
        start q0 { c @ 'a'..='z' => q1, c if c.is_digit(10) => q1, 'x' if true => q1 }
        accept q1 {}
    }
    struct Fallback: char {
        start q0 { 'a' => q1, default => q1 }
        accept q1 { _ => reject }
    }
    struct Targets: char {
        start q0 { 'a' => State::Q1, 'b' => "q1", 'c' => q1 |, 'd' => q0 q1, 'e' => }
        accept q1 {}
    }
    struct Rows: char {
        start q0 => { 'a' => q1 }
        accept q1: {}
    }
    struct Scrutinee: char -> Token = match input { 'a' => Token::Word };
    struct NoEquals: char -> Token match { 'a' => Token::Word };
    struct NoMatch: char -> Token = { 'a' => Token::Word };
    struct OnlyArms: char -> Token { 'a' => Token::Word, '0' => Token::Number }
    struct TagCommas: char -> Token = match { 'a' => Token::Word '0' => Token::Number };
    struct Inner: char = 'a' match { 'b' => Token::Word };
    struct Skipped: char -> Token = match { 'a' => Token::Word, skip ' ' };
    struct SkipLabel: char -> Token = match { 'a' => Token::Word, skip => Token::Number };
}

nfa! {
    #[derive(Logos)]
    pub enum Logos {
        #[token("let")]
        Let,
    }
    struct Lexer: char -> Logos = match { "let" => Logos::Let };
}

fn main() {
    use_all!(Ranges, OpenRanges, ConstantEnd, StringEnds, Logic, Wildcard, Commas, Patterns);
    use_all!(Fallback, Targets, Rows, Scrutinee, NoEquals, NoMatch, OnlyArms, TagCommas);
    use_all!(Inner, Skipped, SkipLabel);
}
