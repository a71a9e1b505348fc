//! Each limit, passed as quickly as it can be.

#[macro_use]
mod support;

use const_nfa::nfa;

nfa! {
    #[nfa(max_states = 100)]
    struct Subsets: char = any* 'a' any{10};
    #[nfa(max_states = 100)]
    struct Arm: char -> u8 = match { "let" => 1, any* 'a' any{10} => 2 };
    #[nfa(max_states = 100)]
    struct Operator: char = 'b' reverse(any{10} 'a' any*);
    let tail = any* 'a' any{10};
    #[nfa(max_states = 100)]
    struct Fragment: char = 'b' tail;
    #[nfa(max_states = 20)]
    struct Union: char = "x" | '/' re(".*a.*A|.*b.*B|.*c.*C|.*d.*D|.*e.*E");

    struct Repeats: char = (('a'{1000}){1000}){1000};
    struct Count: char = 'a'{99999999999999999999};
    struct InRegex: char = re("(a{1000}){1000}");

    #[nfa(explain(powerset))]
    struct Powerset: char = "abcdefghi";
}

nfa! {
    struct Nested: char =
        (((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((
        ((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((
        'a'
        ))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))
        )))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))));
}

nfa! {
    struct NestedRegex: char = re("(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((\
        ((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((\
        a))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))\
        )))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))");
    #[nfa(explain)]
    struct Explained: char = any* 'a' any{15};
    struct Table: u8 =
        b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789!#$%&()*+,-/:;<=>?@[]"
        b'.'{99000};
    struct Crowded: char = ('a'?){20000};
}

nfa! {
    let part = 'a'{99000};
    struct Work: char = part part part part part part part part part part part part part part
        part part part part part part part part part part part part part part part part part
        part part part part part part part part part part part part part part part part part;
    struct AfterWork: char = 'a';
}

nfa! {
    struct Folding: char = re(r"(?i)[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[b[^a]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]");
}

fn main() {
    use_all!(Subsets, Arm, Operator, Fragment, Repeats, Count, InRegex, Powerset, Nested);
    use_all!(Union, NestedRegex, Explained, Table, Crowded, Work, AfterWork, Folding);
}
