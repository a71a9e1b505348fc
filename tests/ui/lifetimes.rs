//! A named lifetime, as the token type of a logos lexer has, gets one error.

use const_nfa::nfa;

enum Token<'t> {
    Name(&'t str),
}

nfa! {
    struct Named: char -> Token<'source> = match { name @ 'a'+ => Token::Name(name) };
    struct Pair: char -> (&'a str, &'static str) = match { name @ 'a'+ => (name, "") };
    struct Declared: char -> for<'a> fn(&'a str) -> &'a str = match { 'a' => str::trim };
}

fn main() {
    let text = String::new();
    let _: Option<Token<'_>> = Named.classify(&text);
    let _ = (Pair.classify(&text), Declared.classify(&text));
}
