//! Fragments with parameters.

use crate::support::subject::Event;

languages! {
    a_call_may_precede_its_fragment {
        struct X: char = list('0'..='9'+, ','); let list(item, comma) = item (comma item)*;
    }
    accepts "1", "12,3,45"; rejects "", "1,", ",1";

    an_argument_stays_whole { struct X: char = f('a' | 'b' 'c'); let f(x) = '<' x+; }
    accepts "<a", "<bca"; rejects "bc", "<bcc";

    a_call_is_one_operand { struct X: char = f('a')* !g('b'); let f(x) = '<' x; let g(x) = x | 'c'; }
    accepts "d", "<a<ad"; rejects "<aad", "b", "c";

    a_name_without_parameters_is_not_called {
        struct X: char = sign('a')* !sign('b'); let sign = '-';
    }
    accepts "-xb", "-aaxb"; rejects "xb", "-a-b", "-a-axb";

    a_parameter_is_not_called { struct X: char = f('a'); let f(f) = f('b')*; }
    accepts "a", "abb"; rejects "", "abab";

    a_parameter_hides_items_and_built_ins {
        struct X: char = f('a', 'b'); let f(x, decimal) = x decimal y; let y = x; let x = 'x';
    }
    accepts "abx"; rejects "aba", "xbx";

    an_argument_is_read_where_it_was_written {
        struct X: char = outer('1', '2'); let outer(a, b) = inner(b, a a); let inner(a, b) = a b;
    }
    accepts "211"; rejects "122", "222";

    a_call_may_be_its_own_argument { struct X: char = f(f('a')); let f(x) = '(' x ')'; }
    accepts "((a))"; rejects "(a)";

    parameters_are_counts {
        struct X: char = f(2, 3); let f(m, n) = 'a'{m} 'b'{m,n} g(n); let g(n) = 'c'{n,} 'd'{0,n};
    }
    accepts "aabbccc", "aabbbccccddd"; rejects "abbccc", "aabbbbccc", "aabbcc", "aabbcccdddd";

    a_bound_keeps_its_padding { struct X: char = f(01, 12) f(1, 2); let f(a, b) = decimal(a..=b); }
    accepts "011", "122"; rejects "11", "0101", "131";

    one_number_is_a_byte_and_a_count { struct X: u8 = sized(2) | sized(0x03); let sized(n) = n any{n}; }
    accepts "\x02ab", "\x03abc"; rejects "\x02abc", "2ab";

    arguments_may_be_none_unused_or_followed_by_a_comma {
        struct X: char = first(unit(), 'b',) first('a', 7); let first(a, b,) = a; let unit() = 'u';
    }
    accepts "ua"; rejects "uba", "u";
}

#[test]
fn a_fragment_is_read_in_the_alphabet_of_each_call() {
    const_nfa::nfa! {
        let times(x, n) = x{n};
        struct Text: char = times(any, 2);
        struct Bytes: u8 = times(any, 2);
        struct Events: Event<'_> = times(any, 2);
    }
    assert!(Text.accepts("éé") && !Text.accepts("é") && Bytes.accepts("é"));
    assert!(!Events.accepts(&[]));
}
