//! Each limit that a literal can pass quickly.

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

fn main() {
    use_all!(Subsets, Arm, Operator, Fragment, Repeats, Count, InRegex, Powerset, Nested);
}
