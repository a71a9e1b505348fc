//! Lexers whose right sides read the fields of their arms.

use std::num::ParseIntError;

use const_nfa::{Dfa, Lexeme, Tokens, Unmatched, nfa};

#[derive(Clone, Debug, PartialEq)]
enum Token<'t> {
    Let,
    Name(&'t str),
    Text(String),
    Number(u8),
    TooLarge,
    Size { amount: &'t str, unit: Option<&'t str> },
}

nfa! {
    let digit = '0'..='9';
    let word = ('a'..='z' | 'é')+;

    struct Lexer: char -> Token<'_> = match {
        "let" => Token::Let,
        name @ word => Token::Name(name),
        '`' name @ (!'`')* '`' => Token::Name(name),
        '"' body @ (!'"')* '"' => Token::Text(body.to_owned()),
        digits @ digit+ => digits.parse().map_or(Token::TooLarge, Token::Number),
        '#' amount @ digit+ (unit @ word)? => Token::Size { amount, unit },
        unread @ ' '+ => skip,
    };
}

fn tags<T>(tokens: impl Iterator<Item = Result<Lexeme<T>, Unmatched>>) -> Vec<T> {
    tokens.map(|token| token.unwrap().tag).collect()
}

#[test]
fn fields_are_variables_of_the_right_side() {
    let expected = [
        Token::Let,
        Token::Name("été"),
        Token::Text("a b".to_owned()),
        Token::Number(255),
        Token::TooLarge,
        Token::Size { amount: "12", unit: Some("px") },
        Token::Size { amount: "3", unit: None },
    ];
    assert_eq!(tags(Lexer.tokens(r#"let été "a b" 255 256 #12px #3"#)), expected);
}

#[test]
fn arms_with_one_right_side_each_read_their_own_fields() {
    assert_eq!(tags(Lexer.tokens("a `b c` ``")), ["a", "b c", ""].map(Token::Name));
}

#[test]
fn tokens_outlive_the_iterator_however_the_input_is_held() {
    let text = String::from("one two");
    let first = Lexer.tokens(&text).next();
    assert_eq!(first, Some(Ok(Lexeme { tag: Token::Name("one"), span: 0..3 })));
    assert_eq!(tags(Lexer.tokens(text.as_bytes())), tags(Lexer.tokens(&text)));

    let mixed: Vec<_> = Lexer.tokens(b"\xC3\xA9\xFFz").map(|it| it.map(|it| it.tag)).collect();
    assert_eq!(mixed, [Ok(Token::Name("é")), Err(Unmatched { span: 2..3 }), Ok(Token::Name("z"))]);
}

#[test]
fn a_whole_input_can_be_checked_and_classified() {
    assert_eq!(Lexer.classify("`x`"), Some(Token::Name("x")));
    assert_eq!((Lexer.classify("  "), Lexer.classify("a b")), (None, None));
    assert!(Lexer.accepts("#1") && Lexer.accepts_const("#1"));
    assert_eq!(Lexer.check("#x").unwrap_err().offset(), 1);
    assert_eq!(Lexer.longest_prefix("12ab"), Some(2));
    assert!(Lexer::is_accepting(Lexer::step(Lexer::START, 'a')));
}

#[test]
fn the_cursor_moves_between_lexers_with_and_without_bindings() {
    nfa! { struct Marks: char -> u8 = match { '!' => 1 }; }
    struct Parser<'t> {
        tokens: Tokens<Lexer, &'t str>,
    }

    let mut marks = Marks.tokens("!ab?cd!");
    marks.next();
    let mut parser = Parser { tokens: marks.morph(Lexer) };
    assert_eq!(parser.tokens.next().unwrap().unwrap().tag, Token::Name("ab"));
    parser.tokens.bump(1);
    assert_eq!(parser.tokens.remainder(), "cd!");
    assert_eq!(parser.tokens.next().unwrap().unwrap().tag, Token::Name("cd"));
    assert_eq!(tags(parser.tokens.morph(Marks)), [1]);

    assert_eq!(tags(Lexer.tokens("ab cd").partial()), [Token::Name("ab")]);
}

#[test]
fn a_question_mark_gives_the_token() {
    nfa! {
        struct Bytes: char -> Result<u8, ParseIntError> = match {
            '+' n @ ('0'..='9')+ => Ok(n.parse::<u8>()? / 2),
        };
    }
    let found = tags(Bytes.tokens("+8+800+6"));
    assert_eq!(Vec::from_iter(found.into_iter().map(Result::ok)), [Some(4), None, Some(3)]);
}

#[test]
fn over_other_alphabets_variables_are_slices() {
    #[derive(Debug, PartialEq)]
    enum Event<'a> {
        Open,
        Write(&'a str),
    }
    nfa! {
        struct Frames: u8 -> &[u8] = match { 0x7E body @ (!0x7E)* => body };
        struct Files: Event<'_> -> &[Event<'_>] = match { Event::Open all @ Event::Write* => all };
    }
    assert_eq!(tags(Frames.tokens(b"~\xFF~~ab")), [&b"\xFF"[..], b"", b"ab"]);
    let events = [Event::Open, Event::Write("a"), Event::Open];
    assert_eq!(tags(Files.tokens(&events)), [&events[1..2], &[]]);
    assert_eq!(Files.classify(&events[..2]), Some(&events[1..2]));
}

#[test]
fn fields_come_through_fragments_macros_and_format_strings() {
    macro_rules! lexer {
        ($field:ident => $token:expr) => {
            nfa! {
                let pair = key @ 'a'..='z' '=' $field @ '0'..='9';
                struct Pairs: char -> String = match { pair => $token, '!' key @ any => format!("{key:>2}") };
            }
        };
    }
    lexer!(value => [value, key].concat());
    assert_eq!(tags(Pairs.tokens("a=1!b")), ["1a", " b"]);
}

#[test]
fn named_groups_are_variables_too() {
    fn twice(text: &str) -> usize {
        2 * text.len()
    }
    nfa! {
        struct Borrowing: char -> Token<'_> = match { re("<(?<name>[a-z]+)>") => Token::Name(name) };
        struct Method: char -> Option<u8> = match { re("(?<n>[0-9]+),") => n.parse().ok() };
        struct Argument: char -> usize = match { re("(?<n>[0-9]+)") comma @ ',' => twice(n) * comma.len() };
        struct Shadowed: char -> usize = match { re("(?<n>[0-9]+),") => { let n = n.len(); n + 1 } };
        struct Optional: char -> bool = match {
            re("a(?<b>b)?") => match b { Some("b") => true, Some(_) => unreachable!(), None => false },
        };
    }
    assert_eq!(tags(Borrowing.tokens("<a>")), [Token::Name("a")]);
    assert_eq!(tags(Method.tokens("7,300,")), [Some(7), None]);
    assert_eq!(tags(Argument.tokens("7,300,")), [2, 6]);
    assert_eq!(tags(Shadowed.tokens("7,300,")), [2, 4]);
    assert_eq!(tags(Optional.tokens("aba")), [true, false]);
}

/// Compiles only for a lexer whose tags are constants.
fn constant_tag<D: Dfa>(lexer: D, text: &str) -> D::Tag {
    lexer.classify(text).unwrap()
}

#[test]
fn fields_that_nothing_reads_leave_the_tags_constant() {
    nfa! { struct Unread: char -> u8 = match { a @ 'a'* b @ 'a'+ => 1, re("(?<c>c)") => 2 }; }
    const TAG: Option<u8> = Unread::tag(Unread::step(Unread::START, 'c'));
    assert_eq!((constant_tag(Unread, "aa"), TAG), (1, Some(2)));
}

#[test]
#[allow(non_upper_case_globals)]
fn a_tag_that_names_an_item_like_a_group_keeps_its_meaning() {
    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Kind {
        Int,
        Sized { width: u8 },
        Radix(u8),
    }
    use Kind::Int;
    const radix: u8 = 16;
    const word: &str = "constant";
    const fn sized(width: u8) -> Kind {
        Kind::Sized { width }
    }
    fn negate(number: i8) -> i8 {
        -number
    }
    nfa! {
        struct Kinds: char -> Kind = match {
            re("(?<Int>a)") => Int,
            re("(?<Int>b)(?<Kind>b)") => Kind::Int,
            re("(?<sized>c)") => sized(8),
            re("(?<width>d)") => Kind::Sized { width: 4 },
            re("(?<radix>e)") => Kind::Radix(radix + 1),
            re("(?<bits>f)") => { let bits = 2u8; sized(bits.pow(4)) },
            re("(?<n>g)") => match 3 { 0 => Int, n => sized(n) },
        };
        struct Names: char -> &'static str = match { re("(?<word>a)") => word };
        struct Borrows: char -> (&str, bool, char) = match {
            re("(?<name>a)(?<true>b)(?<char>c)") => (stringify!(name), true, b'c' as char),
        };
        struct Functions: char -> fn(i8) -> i8 = match {
            re("(?<negate>-)") => negate,
            re("(?<x>a)") => |x| x.abs(),
        };
    }
    let expected = [Int, Int, sized(8), sized(4), Kind::Radix(17), sized(16), sized(3)];
    assert_eq!(["a", "bb", "c", "d", "e", "f", "g"].map(|it| constant_tag(Kinds, it)), expected);
    assert_eq!(constant_tag(Borrows, "abc"), ("name", true, 'c'));
    assert_eq!(constant_tag(Names, "a"), "constant");
    assert_eq!(["-", "a"].map(|it| constant_tag(Functions, it)(5)), [-5, 5]);
}

/// The emitter spreads so many arms over several functions.
#[test]
fn scores_of_arms_may_have_bindings() {
    macro_rules! lexer {
        ($($letter:tt)*) => {
            nfa! {
                struct Many: char -> Result<(char, &str, u8), ParseIntError> = match {
                    $(text @ ($letter digits @ ('0'..='9')+)
                        => Ok(($letter, text, digits.parse::<u8>()? + Self::BIAS)),)*
                    ' ' => skip,
                    '.' => Ok(('.', "", 0)),
                    text @ '!'+ => Ok(('!', text, 0)),
                };
            }
            const LETTERS: &[char] = &[$($letter),*];
        };
    }
    lexer! {
        'a' 'b' 'c' 'd' 'e' 'f' 'g' 'h' 'i' 'j' 'k' 'l' 'm' 'n' 'o' 'p' 'q' 'r' 's' 't' 'u' 'v'
        'w' 'x' 'y' 'z' 'A' 'B' 'C' 'D' 'E' 'F' 'G' 'H' 'I' 'J' 'K' 'L' 'M' 'N' 'O' 'P' 'Q' 'R'
        'S' 'T' 'U' 'V' 'W' 'X' 'Y' 'Z' 'α' 'β' 'γ' 'δ' 'ε' 'ζ' 'η' 'θ' 'ι' 'κ' 'λ' 'μ' 'ν' 'ξ'
    }
    impl Many {
        const BIAS: u8 = 100;
    }

    for &letter in LETTERS {
        let word = format!("{letter}42");
        let input = format!("{word} .!!");
        let tokens: Vec<_> = Many.tokens(&input).map(|token| token.unwrap().tag.unwrap()).collect();
        assert_eq!(tokens, [(letter, &*word, 142), ('.', "", 0), ('!', "!!", 0)]);
        assert!(matches!(Many.classify(&format!("{letter}256")), Some(Err(_))));
    }
}
