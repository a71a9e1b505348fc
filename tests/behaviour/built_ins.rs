//! `shortest`, `caseless` and `decimal`, and programs that have those names for their own.

use crate::helpers::spans;

languages! {
    shortest_stops_at_the_first_delimiter { struct X: char = shortest("/*" any* "*/"); }
    accepts "/**/", "/* é **/", "/*/*/"; rejects "/*/", "/**/*/", "/* a */ b */";

    shortest_keeps_strings_of_different_lengths { struct X: char = shortest('a'+ | "ba" 'a'*); }
    accepts "a", "ba"; rejects "", "aa", "baa";

    shortest_of_a_language_with_the_empty_string { struct X: char = shortest('a'*) 'b'; }
    accepts "b"; rejects "ab";

    shortest_does_not_look_at_what_follows { struct X: u8 = shortest(any* ';') 'x'; }
    accepts ";x", b"\xFF;x"; rejects "a;;x";

    caseless_is_ascii_only { struct X: char = caseless("k-é" | '@'..='B' | 'y'..='{'); }
    accepts "K-é", "k-é", "a", "b", "Z", "@", "{"; rejects "k-É", "\u{212A}-é", "`", "[", "c";

    caseless_acts_on_the_language { struct X: char = caseless(!'a') !caseless('b'); }
    accepts "ac", "Ac"; rejects "ab", "aB";

    caseless_joins_branches_that_differ_in_case {
        struct X: u8 = caseless(Inner); struct Inner: u8 = "ax" | "Ay" | ("b" any - "bz");
    }
    accepts "Ax", "aY", "bz", "BZ"; rejects "az", "b";

    caseless_takes_no_alternative_for_a_negation {
        struct X: char = caseless('x' (ahead('a') | input_end)) any? | caseless('y' !ahead('a')) any;
    }
    accepts "X", "xa", "xA", "Yb"; rejects "xb", "ya", "yA";

    caseless_stays_inside_the_alphabet { struct X: char in 'a'..='z' | 'A' = caseless("ab"); }
    accepts "ab", "Ab"; rejects "aB";

    decimal_has_no_leading_zero { struct X: char = decimal(0..=255); }
    accepts "0", "9", "10", "199", "255"; rejects "", "00", "01", "256", "1000", "+1", "٣";

    decimal_pads_to_the_lower_bound { struct X: u8 = decimal(01..=120); }
    accepts "01", "09", "10", "120"; rejects "1", "00", "001", "010", "121";

    decimal_takes_any_integer_literal { struct X: char = decimal(0x0A..=1_000u16); }
    accepts "10", "1000"; rejects "9", "010", "1001";

    decimal_reaches_the_largest_u128 {
        struct X: char = decimal(0..=340282366920938463463374607431768211455);
    }
    accepts "0", "340282366920938463463374607431768211455", "99999999999999999999999999999999999999";
    rejects "340282366920938463463374607431768211456", "1000000000000000000000000000000000000000";

    a_fragment_hides_a_built_in { struct X: char = shortest ('a')*; let shortest = 's'; }
    accepts "s", "saa"; rejects "", "a", "sasa";

    a_struct_hides_a_built_in {
        struct X: char = !caseless ('a'); #[allow(non_camel_case_types)] struct caseless: char = 'c';
    }
    accepts "xa", "aa"; rejects "ca", "x", "xA";

    a_hidden_decimal_is_followed_by_a_byte { struct X: u8 = decimal(0..=9); let r#decimal = 'd'; }
    accepts "d\0", "d\t"; rejects "0", "d0";

    a_state_hides_no_built_in {
        struct X: char { start decimal { decimal(7..=10) => shortest } accept shortest {} }
    }
    accepts "7", "10"; rejects "6", "11";
}

#[test]
fn the_built_ins_label_the_arms_of_a_lexer() {
    const_nfa::nfa! {
        struct Lexer: char -> char = match {
            shortest("/*" any* "*/") => 'c',
            caseless("if") => 'k',
            decimal(0..=25) => 'n',
        };
    }
    let expected = [('c', 0..4), ('k', 4..6), ('c', 6..11), ('n', 11..12), ('n', 12..13)];
    assert_eq!(spans(Lexer.tokens("/**/iF/*a*/26")), expected.map(|(tag, at)| (Some(tag), at)));
}

#[test]
fn the_built_ins_stand_in_the_expression_form() {
    let header = const_nfa::nfa!(caseless(b"age: ") decimal(0..=99) shortest(any* b'\n'));
    assert!(header.accepts(b"AGE: 42\xFF\n") && !header.accepts(b"Age: 42\n\n"));
}
