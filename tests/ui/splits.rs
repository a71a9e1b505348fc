//! Fields that are read, but cannot be found in just one way.

use const_nfa::nfa;

nfa! {
    let digit = '0'..='9';
    struct Glued: char = major @ digit+ minor @ digit{1,2} '!';
    #[nfa(from = Glued)]
    struct Numbers { major: u32, minor: u32 }

    struct Either: char = word @ ('a'..='z')+ | "if";
    #[nfa(from = Either)]
    struct Word<'t> { word: Option<&'t str> }

    struct Anywhere: char = any* letter @ 'x' any*;
    #[nfa(from = Anywhere)]
    struct Letter<'t> { letter: &'t str }

    // The split matters only for the fields that are read.
    struct Loose: char = first @ digit* second @ digit* ':' last @ digit;
    #[nfa(from = Loose)]
    struct Last { last: u8 }
}

nfa! {
    struct Negated: char = complement(inner @ 'a') - right @ 'b';
    #[nfa(from = Negated)]
    struct Hidden<'t> { inner: &'t str, right: &'t str }

    struct Nested: char = name @ ('(' name @ 'a' ')');
    #[nfa(from = Nested)]
    struct Name<'t> { name: &'t str }

    struct Both: char = side @ 'a' any & any side @ 'b';
    #[nfa(from = Both)]
    struct Side<'t> { side: &'t str }
}

nfa! {
    struct Lexer: char -> usize = match {
        behind('$') (head @ 'a'+ 'a'*) => head.len(),
    };
    struct Misplaced: char = 'a' @ 'b' | !name @ 'c' | type @ 'd' | last @;
}

fn main() {
    let _ = (Numbers::parse(""), Word::parse(""), Letter::parse(""), Last::parse(""));
    let _ = (Hidden::parse(""), Name::parse(""), Side::parse(""));
}
