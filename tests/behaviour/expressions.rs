//! Each form of expression, and how tightly it binds.

languages! {
    any_is_one_symbol { struct X: char = any; }
    accepts "a", "\n", "\0", "😀", "\u{10FFFF}"; rejects "", "ab", "e\u{301}";

    nothing_is_the_empty_language { struct X: char = 'a' nothing | 'b' nothing*; }
    accepts "b"; rejects "", "a";

    eps_is_the_empty_string { struct X: char = eps 'a' ε λ "" | eps; }
    accepts "", "a"; rejects "aa";

    star { struct X: char = "ab"*; }
    accepts "", "ab", "ababab"; rejects "a", "abb";

    plus { struct X: char = "ab"+; }
    accepts "ab", "abab"; rejects "", "aba";

    optional { struct X: char = "ab"?; }
    accepts "", "ab"; rejects "a", "abab";

    an_exact_count { struct X: char = 'a'{3} 'b'{0}; }
    accepts "aaa"; rejects "aa", "aaaa", "aaab";

    a_range_of_counts { struct X: char = 'a'{2,5}; }
    accepts "aa", "aaa", "aaaaa"; rejects "a", "aaaaaa";

    a_least_count { struct X: char = 'a'{2,}; }
    accepts "aa", "aaaaaaaaaaaa"; rejects "", "a";

    intersection { struct X: char = any* 'a' any* & any* 'b' any*; }
    accepts "ab", "xbxa"; rejects "aa", "b", "";

    difference { struct X: char = 'a'..='z'+ - ("let" | "fn"); }
    accepts "le", "lets", "f"; rejects "let", "fn", "";

    complement { struct X: char = complement('a'+); }
    accepts "", "b", "aab", "é"; rejects "a", "aaa";

    reverse_turns_characters_round_and_not_their_bytes { struct X: char = reverse("é€"+ 'x'); }
    accepts "x€é", "x€é€é"; rejects "é€x", "xé€";

    reverse_over_bytes { struct X: u8 = reverse("é"); }
    accepts b"\xA9\xC3"; rejects "é";

    negation_is_one_symbol { struct X: char = !('a'..='c' | 'x'); }
    accepts "d", "é"; rejects "", "b", "x", "dd";

    negation_takes_any_set_of_single_symbols {
        struct X: char = !vowel !re("[0-9]") !("a" | "b" - "b") !!'z';
        let vowel = 'a' | 'e';
    }
    accepts "bxbz"; rejects "exbz", "b5bz", "bxaz", "bxby";

    a_range_binds_tighter_than_negation_and_repetition { struct X: char = !'a'..='c'+; }
    accepts "d", "xyz"; rejects "", "b", "xbz";

    repetition_binds_tighter_than_concatenation { struct X: char = 'a' 'b'*; }
    accepts "a", "abb"; rejects "", "abab";

    concatenation_binds_tighter_than_intersection { struct X: char = 'a' any & any 'b'; }
    accepts "ab"; rejects "axb", "aab";

    difference_goes_left_to_right { struct X: char = 'a'..='c' - 'a'..='b' - 'b'; }
    accepts "c"; rejects "a", "b";

    difference_and_intersection_bind_alike { struct X: char = 'a'..='c' - 'a' & 'a'..='b'; }
    accepts "b"; rejects "a", "c";

    union_binds_loosest { struct X: char = 'a' | 'a'..='c' - 'a' & 'b' | 'd'; }
    accepts "a", "b", "d"; rejects "c";

    a_name_before_parentheses_is_a_concatenation {
        struct X: char = sign ('1' | '2') any ('3');
        let sign = '+' | '-';
    }
    accepts "-1.3"; rejects "-", "1.3";

    a_name_binds_as_a_whole { struct X: char = either 'c'; let either = 'a' | 'b'; }
    accepts "ac", "bc"; rejects "a";

    an_arm_takes_any_expression {
        struct X: char {
            start s { word - "no" => t }
            accept t { ','{1,2} | reverse(" ;") => s }
        }
        let word = 'a'..='z'+;
    }
    accepts "yes", "a,,b; not"; rejects "no", "a,no", "a,,,b", "a ;b";
}
