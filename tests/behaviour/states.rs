//! Rows of states and their arms.

use const_nfa::nfa;

use crate::helpers::expect_language;

languages! {
    a_name_is_an_identifier_a_keyword_or_an_integer {
        struct X: char {
            start first { 'a' => loop }
            loop { 'b' => 0 | r#type }
            0 { 'c' => self }
            r#type { 'd' => 17 }
            self { 'e' => 17 }
            accept 17 {}
        }
    }
    accepts "abce", "abd"; rejects "abc", "abde";

    start_and_accept_are_fine_as_names {
        struct X: char { start start { 'a' => accept } accept accept { 'b' => start } }
    }
    accepts "a", "aba"; rejects "", "ab";

    the_last_word_before_the_brace_is_the_name {
        struct X: char { start accept { 'a' => start } start { 'b' => end } accept end {} }
    }
    accepts "ab"; rejects "", "a", "b";

    several_states_may_start {
        struct X: char { start a { 'a' => end } start b { 'b' => end } start accept end {} }
    }
    accepts "", "a", "b"; rejects "ab", "ba";

    the_start_need_not_come_first {
        struct X: char { accept end { 'b' => begin } start begin { 'a' => end } }
    }
    accepts "a", "aba"; rejects "", "ba";

    every_arm_that_matches_fires {
        struct X: char {
            start s { 'a'..='z' => letter, 'x' => ex, "xy" => end }
            letter { '1' => end }
            ex { '2' => end }
            accept end {}
        }
    }
    accepts "a1", "x1", "x2", "xy"; rejects "a2", "ay";

    the_default_arm_takes_what_no_other_arm_can_begin_with {
        struct X: char {
            start s { _ => other, "ab" => end, 'c'? 'd' => end, eps => idle }
            idle { 'e' => end }
            other { '!' => end }
            accept end {}
        }
    }
    accepts "b!", "e!", "é!", "ab", "cd", "d", "e"; rejects "a!", "c!", "d!", "a";

    the_default_arm_goes_by_language_and_not_by_spelling {
        struct X: char {
            start s { ("ab" | "cd") - "ab" => end, reverse("ef") => end, _ => end }
            accept end {}
        }
    }
    accepts "a", "e", "cd", "fe"; rejects "c", "f", "ab";

    trailing_commas_are_fine {
        struct X: char { start s { 'a' => s, 'b' => t, } accept t {} }
    }
    accepts "aab"; rejects "aa";

    every_spelling_of_an_epsilon_move {
        struct X: char {
            start a { eps => b } b { ε => c } c { λ => d } d { "" => e } accept e { 'x' => a }
        }
    }
    accepts "", "xx"; rejects "ε", "λ", "eps";
}

#[test]
fn a_trap_state_is_the_dead_state() {
    nfa! { struct X: char { start accept ok { 'a' => ok, _ => trap } trap { any => trap } } }
    assert_eq!(X::STATE_COUNT, 1);
    assert!(X::is_dead(X::step(X::START, 'b')));
    assert_eq!(X.check("aabaa").unwrap_err().offset(), 2);
    expect_language(subject!(X: char), "ab", 4, |word| !word.contains('b'));
}
