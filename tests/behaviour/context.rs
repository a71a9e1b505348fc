//! Expressions that look at the symbols beside them.

use const_nfa::{Dfa, nfa};

/// The text of each token with its tag, which is `?` for an unmatched symbol.
fn lex(lexer: impl Dfa<Tag = char>, text: &str) -> Vec<(char, &str)> {
    let item = |token| match token {
        Ok(const_nfa::Lexeme { tag, span }) => (tag, &text[span]),
        Err(const_nfa::Unmatched { span }) => ('?', &text[span]),
    };
    lexer.tokens(text).map(item).collect()
}

fn tags(lexer: impl Dfa<Tag = char>, input: impl AsRef<[u8]>) -> String {
    lexer.tokens(input).map(|token| token.map_or('?', |token| token.tag)).collect()
}

nfa! {
    let digit = '0'..='9';
    let letter = 'a'..='z';

    struct Numbers: char -> char = match {
        digit+ => 'i',
        digit+ '.' !ahead('.') digit* => 'f',
        ".." => 'r',
        ' '+ => skip,
    };

    struct Keyword: char = !behind(letter) "if" !ahead(letter);
    struct HasKeyword: char = any* Keyword any*;
}

#[test]
fn a_dot_before_another_is_no_part_of_a_number() {
    assert_eq!(lex(Numbers, "3..7"), [('i', "3"), ('r', ".."), ('i', "7")]);
    assert_eq!(lex(Numbers, "3. 4.5 6."), [('f', "3."), ('f', "4.5"), ('f', "6.")]);
    assert_eq!(Numbers.longest_prefix("3..7"), Some(1));
    assert_eq!(Numbers.longest_prefix("3.x"), Some(2));
    assert_eq!(Numbers.classify("3."), Some('f'));
}

#[test]
fn input_end_matches_only_at_the_end() {
    nfa! { struct Trailing: char -> char = match { ' '+ input_end => 't', ' '+ => 's', 'a' => 'a' }; }
    assert_eq!(lex(Trailing, "a  a  "), [('a', "a"), ('s', "  "), ('a', "a"), ('t', "  ")]);
}

#[test]
fn a_look_behind_sees_the_token_before() {
    nfa! {
        struct Lines: char -> char = match {
            input_start "#!" => '!',
            behind('\n') '#' => 'h',
            '#' => '#',
            '\n' => skip,
        };
    }
    assert_eq!(tags(Lines, "#!#\n##!"), "!#h#?");

    let mut tokens = Lines.tokens("x\n#");
    tokens.bump(2);
    assert_eq!(tokens.next().unwrap().unwrap().tag, 'h');

    let mut numbers = Numbers.tokens("1#!");
    numbers.next();
    assert_eq!(numbers.morph(Lines).next().unwrap().unwrap().tag, '#');
}

#[test]
fn a_struct_keeps_its_context_when_it_is_used_by_name() {
    const { assert!(HasKeyword.accepts_const("(if x)") && !HasKeyword.accepts_const("elif iffy")) };
    assert!(Keyword.accepts("if"));
    assert_eq!((Keyword.longest_prefix("if x"), Keyword.longest_prefix("iffy")), (Some(2), None));
}

#[test]
fn context_is_compiled_away_for_whole_inputs() {
    assert_eq!(Keyword::STATE_COUNT, 3);
    let mut acceptor = HasKeyword.acceptor();
    acceptor.feed("an i");
    acceptor.feed("f");
    assert!(acceptor.is_accepting());
    acceptor.feed("fy");
    assert!(!acceptor.is_accepting());
}

#[test]
fn a_partial_chunk_holds_back_a_token_whose_neighbour_is_missing() {
    nfa! { struct Marks: char -> char = match { '<' !ahead('é') => '<', '<' => 'e', 'é' => skip }; }
    let first = |chunk: &[u8]| Marks.tokens(chunk).partial().next().map(|it| it.unwrap().tag);
    assert_eq!(first(b"<"), None);
    assert_eq!(first(b"<\xC3"), None);
    assert_eq!(first(b"<\xC3\xA9"), Some('e'));
    assert_eq!(first(b"<\xC3\xA8"), Some('<'));
    assert_eq!(first(b"<<"), Some('<'));
}

#[test]
fn a_language_may_have_tokens_and_no_whole_input() {
    let before_colon = nfa! { ('a'..='z')+ ahead(':') };
    assert!(!before_colon.accepts("key") && !before_colon.accepts("key:"));
    assert_eq!(before_colon.longest_prefix("key: 1"), Some(3));
}

#[test]
fn operators_act_on_the_span_and_reverse_swaps_the_sides() {
    nfa! {
        let a_before_b = 'a' ahead('b');
        struct Others: char = (any - a_before_b)*;
        struct NotIt: char = complement(a_before_b) 'b';
        struct Backwards: char = 'b' reverse(a_before_b);
        struct Word: char = shortest(any+ !ahead('a'..='z'));
        struct Either: char = caseless("if" !ahead('a'..='z'));
        struct Inner: char = ('a' !input_end | 'b')*;

        assert Others == complement(any* "ab" any*);
        assert Backwards == "ba";
    }
    assert!(NotIt.accepts("aab") && !NotIt.accepts("ab"));
    assert_eq!(Word.longest_prefix("to be"), Some(2));
    assert_eq!(["IF(", "iFx", "ifX"].map(|it| Either.longest_prefix(it)), [Some(2), None, None]);
    assert!(Inner.accepts("ab") && !Inner.accepts("ba"));
}

#[test]
fn caseless_folds_the_looks_of_a_named_struct_over_bytes() {
    nfa! {
        struct If: u8 = !behind(b'a'..=b'z') "if" !ahead(b'a'..=b'z');
        struct Key: u8 = "k" (ahead(b'a') | input_end);
        struct Either: u8 -> char = match { caseless(If) => 'i', caseless(Key) => 'k' };
    }
    let found = ["IF(", "iF", "IFx", "ifX", "xIF", "XIF"].map(|it| tags(Either, it));
    assert_eq!(found, ["i?", "i", "???", "???", "???", "???"]);
    assert_eq!(["Ka", "kA", "K", "Kb"].map(|it| tags(Either, it)), ["k?", "k?", "k", "??"]);
}

#[test]
fn a_wildcard_arm_takes_what_a_look_rules_out() {
    nfa! {
        struct Steps: char -> char {
            start s { ahead('a') any => first, _ => other }
            accept('a') first {}
            accept('o') other {}
        }
    }
    assert_eq!(tags(Steps, "ab"), "ao");
}

#[test]
fn a_neighbour_outside_a_narrowed_alphabet_is_not_the_end() {
    nfa! {
        struct Bits: u8 in b'0' | b'1' -> char =
            match { any input_end => '$', any !ahead(any) => 'x', any => 'b' };
    }
    assert_eq!(tags(Bits, "01 1"), "bx?$");
}

#[test]
fn variants_are_neighbours_too() {
    enum Key {
        Shift,
        Letter,
        Escape,
    }
    nfa! {
        struct Typed: Key -> char = match {
            behind(Key::Shift) Key::Letter => 'A',
            Key::Letter => 'a',
            Key::Shift ahead(Key::Letter) => skip,
        };
    }
    let keys = [Key::Letter, Key::Shift, Key::Letter, Key::Shift, Key::Escape, Key::Letter];
    let typed: String = Typed.tokens(&keys).map(|it| it.map_or('?', |it| it.tag)).collect();
    assert_eq!(typed, "aA??a");
}

#[test]
fn a_program_may_use_the_names_for_its_own_fragments() {
    nfa! {
        let ahead = 'a';
        let behind(x) = x x;
        let input_start = '^';
        let input_end = '$';
        struct Own: char = input_start ahead ('b')* behind('c') input_end;
    }
    assert!(Own.accepts("^abbcc$") && Own.accepts("^acc$"));
}

#[test]
fn explain_shows_the_looks_and_the_subsets_for_whole_inputs() {
    nfa! {
        #[nfa(explain)]
        struct Shown: char in 'a' | 'b' {
            start s { 'a' => s, 'b' ahead('a') => t }
            accept t { 'a' input_end => t }
        }
    }
    assert!(Shown::NFA_DOT.contains("ahead(a)") && Shown::NFA_DOT.contains("input_end"));
    // `t` is entered after `b`, but may not accept there.
    assert_eq!(Shown::SUBSET_TABLE.matches("* ").count(), 1, "{}", Shown::SUBSET_TABLE);
    assert!(Shown.accepts("aba") && !Shown.accepts("ab"));
}

mod regexes {
    use super::{lex, nfa, tags};

    #[test]
    fn a_multi_line_anchor_is_kept() {
        let has_setting = nfa! { any* re("(?m)^on=1") any* };
        assert!(!has_setting.accepts("#on=1"));
        assert!(has_setting.accepts("on=1") && has_setting.accepts("#\non=1"));

        // The flag holds through the alternatives after it, and until it is turned off.
        let later = nfa! { any* re("(?m)x|^y") };
        assert!(later.accepts("\ny") && !later.accepts("ay"));
    }

    #[test]
    fn an_anchor_inside_a_group_is_kept() {
        nfa! { struct Comments: char -> char = match { re("'[a-z]*(?:\n|$)") => 'c' }; }
        assert_eq!(lex(Comments, "'ab cd")[0], ('?', "'"));
        assert_eq!(lex(Comments, "'ab\n'cd"), [('c', "'ab\n"), ('c', "'cd")]);
    }

    #[test]
    fn a_plain_anchor_at_an_end_still_has_no_effect() {
        nfa! {
            #[allow(deprecated)]
            struct Backup: char = any* re(r"^_|\.bak$") any*;
            #[allow(deprecated)]
            struct Blanks: char -> char = match { re(" +$") => ' ' };
        }
        assert!(Backup.accepts("my_file.txt"));
        assert_eq!(tags(Blanks, " x"), " ?");
        assert_eq!(nfa! { re("^a+$") }.longest_prefix("aab"), Some(2));
    }

    #[test]
    fn a_word_boundary_knows_unicode_unless_told_otherwise() {
        let (unicode, ascii) = (nfa! { re(r".*\bcat\b.*") }, nfa! { re(r".*(?-u:\bcat\b).*") });
        assert!(unicode.accepts("a cat—") && !unicode.accepts("écat") && !unicode.accepts("cats"));
        assert!(ascii.accepts("écat") && !ascii.accepts("cats"));
    }

    /// A turn that reads nothing ends a loop, even if it has looked ahead.
    #[test]
    fn a_loop_round_an_assertion_keeps_the_priorities_of_the_regex_crate() {
        macro_rules! compare {
            ($($pattern:literal)*) => {$({
                nfa! { #[nfa(search)] struct X: char = re($pattern); }
                let oracle = regex::Regex::new($pattern).unwrap();
                for text in crate::support::all_strings("ab \n", 4) {
                    let found: Vec<_> = X.find_iter(&text).map(|it| it.span()).collect();
                    let expected: Vec<_> = oracle.find_iter(&text).map(|it| it.range()).collect();
                    assert_eq!(found, expected, "{} in {text:?}", $pattern);
                }
            })*};
        }
        compare!(r"(?:\b|a)*" r"(?:a|\B|b)+" r"(?m)(?:$|\s|\>|a)*b?" r"(?:\b{end-half}a*?|b)+ ?");
    }

    #[test]
    fn invalid_utf8_ends_a_word_but_is_no_place_for_a_non_boundary() {
        nfa! { struct Edges: char -> char = match { re(r"a\b") => 'b', re(r"-\B") => 'B' }; }
        assert_eq!(tags(Edges, b"a\xFF-\xFF- "), "b???B?");
    }
}
