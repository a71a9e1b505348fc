//! The item form: structs, `let`s, proofs and options.

use std::collections::HashSet;

use const_nfa::nfa;

use crate::helpers::expect_language;

#[test]
fn items_come_in_any_order() {
    nfa! {
        assert "(42)" in Wrapped;
        struct Wrapped: char = '(' Number ')';
        let digits = digit+;
        struct Number: char { start s { digits => t } accept t {} }
        let digit = '0'..='9';
    }
    assert!(Wrapped.accepts("(42)") && !Wrapped.accepts("42"));
    assert!(Number.accepts("42") && !Number.accepts("(42)"));
}

#[test]
fn a_struct_is_a_unit_with_the_usual_traits() {
    nfa! { struct X: char = 'x'; }
    fn default_twice<T: Clone + Copy + Default + Eq + std::hash::Hash>() -> HashSet<T> {
        HashSet::from([T::default(); 2])
    }
    assert_eq!(default_twice(), HashSet::from([X]));
    assert_eq!(format!("{X:?}"), "X");
    assert_eq!(size_of::<X>(), 0);
}

#[test]
fn a_struct_keeps_its_attributes_and_visibility() {
    mod outer {
        pub mod inner {
            const_nfa::nfa! {
                /// Documented.
                #[derive(PartialOrd)]
                #[repr(align(16))]
                pub struct Public: char = 'p';
                pub(super) struct Limited: char = 'l';
                struct Shadowed: char = 's';
            }
            pub fn private_accepts(input: &str) -> bool {
                Shadowed.accepts(input)
            }
        }
        pub mod other {
            pub struct Shadowed(pub bool);
        }
        pub fn limited_accepts(input: &str) -> bool {
            inner::Limited.accepts(input)
        }
    }
    // Were the macro's `Shadowed` public, these two globs would make the name ambiguous.
    use outer::{inner::*, other::*};
    assert!(Shadowed(private_accepts("s")).0 && outer::limited_accepts("l"));
    assert_eq!(Public.partial_cmp(&Public), Some(std::cmp::Ordering::Equal));
    assert_eq!(align_of::<Public>(), 16);
}

#[test]
fn a_private_struct_may_have_private_symbols_and_tags() {
    enum Symbol {
        Only,
    }
    #[derive(Clone, Copy, Debug, PartialEq)]
    struct Tag;
    nfa! { struct X: Symbol -> Tag { start s { Symbol::Only => t } accept(Tag) t {} } }
    assert_eq!(X.classify(&[Symbol::Only]), Some(Tag));
}

#[test]
fn angle_brackets_change_nothing() {
    nfa!(< struct X: char -> u8 { start s { 'x' => t } accept(1) t {} } >);
    nfa!(< let y = 'y'; struct Y: char = y+; >);
    assert_eq!([X.classify("x"), X.classify("y")], [Some(1), None]);
    assert!(Y.accepts("yy") && !Y.accepts("x"));
}

#[test]
fn a_struct_used_by_name_keeps_its_narrowing() {
    nfa! {
        struct Bits: char in '0' | '1' = any+;
        struct X: char = Bits | 'x' complement(Bits);
    }
    assert!(!Bits.accepts("2"));
    expect_language(subject!(X: char), "012x", 4, |word| {
        let is_bits = |word: &str| !word.is_empty() && !word.contains(['2', 'x']);
        is_bits(word) || word.strip_prefix('x').is_some_and(|rest| !is_bits(rest))
    });
}

#[test]
fn a_struct_used_by_name_drops_its_tags() {
    nfa! {
        struct Inner: char -> bool = match { 'a' => true, 'b' => false, ' ' => skip };
        struct Outer: char -> u8 = match { Inner+ => 7 };
    }
    assert_eq!(Inner.classify("b"), Some(false));
    assert_eq!(Outer.classify("a b"), Some(7));
    assert_eq!(Outer::STATE_COUNT, 2);
}

#[test]
fn a_let_is_read_in_the_alphabet_that_uses_it() {
    nfa! {
        let pair = any any;
        struct Characters: char = pair;
        struct Bytes: u8 = pair;
        struct Bits: char in '0' | '1' = pair;
    }
    let verdicts = |word| [Characters.accepts(word), Bytes.accepts(word), Bits.accepts(word)];
    assert_eq!(verdicts("é"), [false, true, false]);
    assert_eq!(verdicts("éé"), [true, false, false]);
    assert_eq!(verdicts("ab"), [true, true, false]);
    assert_eq!(verdicts("01"), [true, true, true]);
}

/// Expanded at each use, the last name would stand for 2^32 copies of the first.
#[test]
fn a_named_part_is_compiled_once() {
    nfa! {
        let a = "ab"*;
        let b = a a a a a a a a a a a a a a a a;
        let c = b b b b b b b b b b b b b b b b;
        let d = c c c c c c c c c c c c c c c c;
        let e = d d d d d d d d d d d d d d d d;
        let f = e e e e e e e e e e e e e e e e;
        let g = f f f f f f f f f f f f f f f f;
        let h = g g g g g g g g g g g g g g g g;
        struct X: char = h h h h h h h h h h h h h h h h;
    }
    expect_language(subject!(X: char), "ab", 6, |word| word.replace("ab", "").is_empty());
}

// Each of these is checked while this file compiles.
nfa! {
    assert ('a' | 'b')* == ('a'* 'b'*)*;
    assert complement('a'+ | 'b'+) == complement('a'+) & complement('b'+);
    assert reverse("ab"+ 'c') == 'c' "ba"+;
    assert nothing* == eps;
    assert nothing in 'a';
    assert "aa"* in 'a'*;
    assert any == 0x00..=0xFF;
    assert any == '\0'..='\u{10FFFF}';
}

#[test]
fn a_proof_ranges_over_the_alphabets_of_its_structs() {
    nfa! {
        struct Bits: char in '0' | '1' = any*;
        struct Letters: char in 'a' | 'b' = any*;

        assert Bits == any*;
        assert complement(Bits) == nothing;
        assert complement(Bits) & Letters == ('a' | 'b')+;
        assert any - Bits - Letters == nothing;
    }
    assert!(Bits.accepts("01") && !Letters.accepts("01"));
}

#[test]
fn each_lint_can_be_allowed() {
    nfa! {
        #[nfa(allow(unreachable_state))]
        struct Island: char { start accept s { 'a' => s } island { 'b' => s } }

        #[nfa(allow(empty_language))]
        struct Empty: char { start s { 'a' => s } }

        #[nfa(allow(unreachable_tag))]
        struct Shadowed: char -> u8 = match { 'a'..='z'+ => 0, "let" => 1 };
    }
    assert!(Island.accepts("aa") && !Island.accepts("b"));
    assert!(!Empty.accepts("") && !Empty.accepts("a"));
    assert_eq!(Shadowed.classify("let"), Some(0));
}

#[test]
fn max_states_may_be_met_exactly() {
    nfa! {
        #[nfa(max_states = 8)]
        struct X: char in '0' | '1' {
            start q0 { any => q0, '1' => q1 } q1 { any => q2 } q2 { any => q3 } accept q3 {}
        }
    }
    assert_eq!(X::STATE_COUNT, 8);
}

#[test]
fn doc_comments_may_stand_anywhere() {
    nfa! {
        /// A fragment.
        let sign = '+' | '-';
        struct X: char =
            /// The sign.
            sign?
            /// The digits.
            ('0'..='9')+;
    }
    assert!(X.accepts("-12") && !X.accepts("-"));
}

#[test]
#[deny(deprecated)]
fn an_allowed_lint_covers_the_tags_and_variants() {
    enum Event {
        #[deprecated]
        Old,
    }
    #[deprecated]
    const OLD: u8 = 7;
    nfa! {
        #[allow(deprecated)]
        struct X: Event -> u8 = match { Event::Old => OLD };
    }
    #[allow(deprecated)]
    let input = [Event::Old];
    assert_eq!(X.classify(&input), Some(7));
}

#[test]
fn a_tag_can_name_a_constant_that_only_a_search_has_as_a_parameter() {
    #[expect(non_upper_case_globals)]
    const with: usize = 2;
    nfa! { struct Pair: char -> [u8; with] = match { 'a' => [7; with] }; }
    assert_eq!(Pair.classify("a"), Some([7, 7]));
}
