//! `re("...")`.

languages! {
    a_pattern_matches_whole_strings { struct X: char = re("[a-z]+"); }
    accepts "a", "word"; rejects "", "word ", " word", "word\n";

    every_alternative_counts_whatever_its_order { struct X: char = re("a|ab|abc"); }
    accepts "a", "ab", "abc"; rejects "abcd";

    a_lazy_quantifier_matches_the_same_strings { struct X: char = re("<.*?>"); }
    accepts "<>", "<a><b>"; rejects "<a";

    anchors_at_the_ends_change_nothing { struct X: char = re(r"^<a+") re(r"b>\z"); }
    accepts "<aab>"; rejects "<a\nb>", "<b>";

    anchors_may_end_each_top_level_alternative { struct X: char = re(r"^a$|^b|c\z"); }
    accepts "a", "b", "c"; rejects "", "bx", "xc";

    classes_are_unicode_over_char { struct X: char = re(r"\d\w\p{Greek}."); }
    accepts "7aαx", "٣éΩ😀"; rejects "7aax", "7-αx", "7aα\n";

    case_folding_is_unicode_over_char { struct X: char = re("(?i)kσ"); }
    accepts "kσ", "KΣ", "\u{212A}ς"; rejects "ks";

    unicode_starts_off_over_bytes { struct X: u8 = re(r"(?i)k\w.\xFF"); }
    accepts b"Ka\x80\xFF"; rejects "kaxÿ", b"k\xC3\xA9x\xFF", b"\xE2\x84\xAAax\xFF";

    unicode_can_be_turned_on_over_bytes { struct X: u8 = re(r"(?u:\w)."); }
    accepts b"\xC3\xA9\xFF", "ab"; rejects b"\xE9a", "aé";

    flags_and_named_groups_work {
        struct X: char = re(r"(?xs) (?<year> [0-9]{4} )  # a comment
                              . ");
    }
    accepts "2024\n"; rejects "2024", " 2024 ";

    an_empty_pattern_is_the_empty_string { struct X: char = re(""); }
    accepts ""; rejects "a";

    patterns_take_part_in_the_algebra {
        struct X: char = re(r"\p{XID_Start}\p{XID_Continue}*") - ("let" | "fn");
    }
    accepts "x1", "größe", "変数", "lets"; rejects "let", "1x", "a b";
}
