//! Slips of someone who copies an automaton from a textbook.

#[macro_use]
mod support;

use const_nfa::nfa;

nfa! {
    struct ThinArrow: char {
        start q0 { 'a' -> q1, 'b': q1 }
        accept q1 {}
    }
    struct BareSymbols: char {
        start q0 { 0 => q1, a => q1, 10 => q1, 2..=9 => q1 }
        accept q1 {}
    }
    struct TargetSets: char {
        start q0 { 'a' => {q0, q1}, 'b' => {}, 'c' => [q1], 'd' => q0, q1 }
        accept q1 {}
    }
    struct Epsilon: char {
        start q0 { epsilon => q1, => q1, Σ => q1 }
        accept q1 {}
    }
    struct Marks: char {
        initial q0 { 'a' => q1 | q2 | q3 }
        final q1 {}
        * q2 {}
        state q3 {}
    }
    struct Arrowed: char {
        -> q0 { 'a' => q1 }
        acept q1 {}
    }
    struct BothMarks: char {
        -> * q0 { 'a' => q0 }
    }
    struct Sigma: char in {'0', '1'} {
        start accept q0 { '0' => q0 }
    }
    struct Digits: char in 0 | 1 {
        start accept q0 { '0' => q0 }
    }
    struct LabelList: char {
        start q0 { 'a', 'b' => q1, {'c', 'd'} => q1 }
        accept q1 {}
    }
    struct Delta: char {
        (q0, 'a') => q1,
        (q1, 'b') => q0,
    }
    struct Drawn: char {
        start q0 -'a'-> q1;
        q1 -'b'-> q0;
    }
    struct Tuple: char {
        start: q0,
        accept: q1,
        q0 { 'a' => q1 }
        q1 {}
    }
    struct Declared: char {
        start q0;
        accept q1;
        q0 { 'a' => q1 }
        q1 {}
    }
    struct Power: char = 'a'^3;
}

fn main() {
    use_all!(ThinArrow, BareSymbols, TargetSets, Epsilon, Marks, Arrowed, BothMarks, Sigma);
    use_all!(Digits, LabelList, Delta, Drawn, Tuple, Declared, Power);
}
