//! Faulty lexers with bindings. Each is then used, and raises no more errors.

use const_nfa::nfa;

enum Token<'t> {
    Name(&'t str),
    Owned(String),
}

nfa! {
    let word = ('a'..='z')+;

    struct Ambiguous: char -> Token<'_> = match { stem @ word word => Token::Name(stem) };
    struct Unknown: char -> Token<'_> = match { name @ wrod => Token::Owned(name.to_owned()) };
    struct BadRegex: char -> Token<'_> = match { re("(?<name>[a-z]+") => Token::Name(name) };
    struct Optional: char -> Token<'_> = match { '$' (name @ word)? => Token::Name(name) };
    #[nfa(search)] struct Searched: char -> Token<'_> = match { name @ word => Token::Name(name) };
}

fn main() {
    let text = String::new();
    let _: Vec<Token<'_>> = Ambiguous.tokens(&text).flatten().map(|token| token.tag).collect();
    let _ = (Unknown.classify("a"), BadRegex.tokens("a").next(), Optional.tokens("a").next());
    let _ = Searched.tokens("a").next();
}
