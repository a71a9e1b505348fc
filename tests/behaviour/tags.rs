//! Tagged automata: `classify`, `tokens` and `tag`.

use const_nfa::nfa;

use crate::helpers::spans;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Token {
    Let,
    Name,
    Number,
}

nfa! {
    let digit = '0'..='9';
    let word = re(r"\p{XID_Start}\p{XID_Continue}*");

    struct Lexer: char -> Token = match {
        "let" => Token::Let,
        word => Token::Name,
        digit+ => Token::Number,
        ' '+ => skip,
    };
}

#[test]
fn classify_gives_the_tag_of_the_whole_input() {
    assert_eq!(Lexer.classify("größe"), Some(Token::Name));
    assert_eq!(Lexer.classify("42"), Some(Token::Number));
    for untagged in ["", "42x", "let x", "?"] {
        assert_eq!(Lexer.classify(untagged), None, "{untagged}");
    }
}

#[test]
fn the_rule_written_first_wins() {
    assert_eq!(Lexer.classify("let"), Some(Token::Let));
    assert_eq!(Lexer.classify("le"), Some(Token::Name));
}

#[test]
fn the_state_written_first_wins() {
    nfa! {
        struct X: char -> u8 {
            start s { 'a'..='z' => letter, 'a' | 'e' => vowel }
            accept(9) vowel {}
            accept(1) letter {}
        }
    }
    assert_eq!([X.classify("a"), X.classify("b")], [Some(9), Some(1)]);
}

#[test]
fn the_longest_match_beats_the_first() {
    let expected =
        [(Token::Let, 0..3), (Token::Name, 5..11), (Token::Number, 12..14), (Token::Name, 14..16)];
    let tokens = spans(Lexer.tokens("let  letter 42é "));
    assert_eq!(tokens, expected.map(|(tag, span)| (Some(tag), span)));
}

#[test]
fn skipped_text_is_accepted_but_has_no_tag() {
    assert!(Lexer.accepts("  "));
    assert_eq!(Lexer.classify("  "), None);
    assert_eq!(Lexer::tag(Lexer::step(Lexer::START, ' ')), None);
    assert_eq!(spans(Lexer.tokens("  ")), []);
}

#[test]
fn a_state_may_skip() {
    nfa! {
        struct X: u8 -> u8 { start s { ' ' => gap, 'x' => ex } accept(skip) gap {} accept(0) ex {} }
    }
    assert_eq!(spans(X.tokens(" x ")), [(Some(0), 1..2)]);
}

#[test]
fn unmatched_covers_one_symbol_and_lexing_goes_on() {
    let expected = [(None, 0..1), (None, 1..5), (None, 5..8), (Some(Token::Number), 8..9)];
    assert_eq!(spans(Lexer.tokens("?😀€1")), expected);

    nfa! { struct Bytes: u8 -> u8 = match { 'a' => 0 }; }
    assert_eq!(spans(Bytes.tokens("éa")), [(None, 0..1), (None, 1..2), (Some(0), 2..3)]);
}

#[test]
fn each_invalid_sequence_is_one_symbol() {
    nfa! { struct X: char -> u8 = match { any+ => 0 }; }
    let expected = [
        (Some(0), 0..1),
        (None, 1..4), // three bytes of four
        (Some(0), 4..5),
        (None, 5..6), // a surrogate fails at its second byte, so each byte stands alone
        (None, 6..7),
        (None, 7..8),
        (None, 8..10), // left unfinished by the end
    ];
    assert_eq!(spans(X.tokens(b"a\xF0\x9F\x98b\xED\xA0\x80\xE2\x82")), expected);
}

#[test]
fn no_token_is_empty() {
    nfa! { struct X: char -> u8 = match { 'a'* => 0, ' '* => skip }; }
    assert_eq!(X.classify(""), Some(0));
    assert_eq!(spans(X.tokens("")), []);
    assert_eq!(spans(X.tokens("baa b")), [(None, 0..1), (Some(0), 1..3), (None, 4..5)]);
}

#[test]
fn tokens_stay_finished() {
    let mut tokens = Lexer.tokens("x ");
    assert!(tokens.next().is_some());
    assert!(tokens.next().is_none() && tokens.next().is_none());
}

#[test]
fn a_tag_is_any_constant_expression() {
    const BASE: i32 = 40;
    const fn pair<A, B>(first: A, second: B) -> (A, B) {
        (first, second)
    }
    nfa! {
        struct X: char -> (i32, &'static str) = match {
            'a' => (BASE + 2, "sum"),
            'b' => pair::<i32, &str>(-1, "call"),
            'c' => if BASE > 1 { (1 << 4, "branch") } else { (0, "") },
            'd' => { let doubled = BASE * 2; (doubled, "block") },
        };
    }
    let expected = [(42, "sum"), (-1, "call"), (16, "branch"), (80, "block")];
    assert_eq!(["a", "b", "c", "d"].map(|word| X.classify(word)), expected.map(Some));
}

#[test]
fn a_tag_needs_only_copy_and_so_can_be_an_action() {
    #[derive(Clone, Copy)]
    struct Action(fn(i32) -> i32);
    nfa! {
        struct Machine: char -> Action = match {
            "inc" => Action(|value| value + 1),
            "neg" => Action(i32::wrapping_neg),
        };
    }
    let actions = Machine.tokens("incincneg").map(|token| token.ok().unwrap().tag);
    assert_eq!(actions.fold(5, |value, Action(action)| action(value)), -7);
}

#[test]
fn minimisation_keeps_different_tags_apart() {
    nfa! {
        struct Tagged: char -> u8 = match { "ax" => 0, "bx" => 1 };
        struct Plain: char = Tagged;
    }
    assert_eq!([Tagged::STATE_COUNT, Plain::STATE_COUNT], [5, 3]);
}

#[test]
fn a_tag_ends_where_rust_would_end_it() {
    struct Pair<const A: u8, const B: u8>;
    impl<const A: u8, const B: u8> Pair<A, B> {
        const SUM: u8 = A + B;
    }
    // In a `macro_rules!` body, rustc forgets that `::` touches `<`, and `+=` touches `>`.
    macro_rules! declare {
        () => {
            nfa! {
                struct X: char -> u8 = match {
                    'a' => Pair::<1, 2>::SUM,
                    'b' => 1 + <Pair<1, 2>>::SUM,
                    'c' => if 1 < Pair::<1, 2>::SUM { 5 } else { 0 }
                    'd'+=>3 << 1,
                };
            }
        };
    }
    declare!();
    assert_eq!(["a", "b", "c", "dd"].map(|input| X.classify(input)), [3, 4, 5, 6].map(Some));
}

#[test]
fn a_block_needs_no_comma_whatever_follows() {
    nfa! { struct X: char -> u8 = match { 'a' => { 1 } !'a' 'b' => { 2 } ('c') => 3 }; }
    assert_eq!(["a", "xb", "c"].map(|input| X.classify(input)), [1, 2, 3].map(Some));
}

#[test]
fn a_tag_may_end_in_the_never_type() {
    use std::process::abort;
    nfa! { struct X: char -> fn() -> ! = match { 'a' => abort as fn() -> !, 'b' => skip }; }
    assert!(X.classify("a").is_some());
}

#[test]
fn a_tag_type_may_elide_its_lifetimes() {
    #[derive(Clone, Copy)]
    struct Label<'a>(&'a str);
    nfa! { struct X: char -> Label<'_> = match { 'a' => Label("first") }; }
    assert_eq!(X.classify("a").unwrap().0, "first");
}
