//! Faults in a table of states.

#[macro_use]
mod support;

use const_nfa::nfa;

nfa! {
    struct NoStart: char {
        q0 { 'a' => q1 }
        accept q1 {}
    }
    struct NoAccept: char {
        start q0 { 'a' => q0 }
    }
    struct NoStates: char {}
    struct MarksAsNames: char {
        start { 'a' => accept }
        accept {}
    }
    struct Unknown: char {
        start begin { 'a' => finsh, 'b' => elsewhere }
        accept finish {}
    }
    struct Twice: char {
        start q0 { 'a' => q1 }
        accept q1 {}
        q0 { 'b' => q1 }
    }
    struct Unreachable: char {
        start accept q0 {}
        island { 'a' => shore }
        shore { 'a' => q0 }
    }
    struct NoBraces: char {
        start q0 { 'a' => q1 }
        accept q1
    }
    struct NoBracesBetween: char {
        start q0 { 'a' => q1 | q2 }
        accept q1
        accept q2 {}
    }
    struct Nameless: char {
        start accept q0 {}
        { 'a' => q0 }
    }
    struct Doubled: char {
        start start accept q0 { 'a' => q0,, }
    }
    struct Quoted: char {
        start accept "q0" {}
    }
    struct DeadEnd: char {
        start q0 { nothing => q1 }
        accept q1 {}
    }
    struct Disjoint: char = "AB" & "BC";
    struct Scripts: char {
        start début { 'a' => состояние | 状態 }
        accept состаяние {}
        状態 {}
    }
    struct Independent: char in 'a' | 'b' {
        start q0 { 'a' -> q1, 'c' => q1, 'b' => q7 }
        accept q1 { 'b'..='a' => q1 }
        q1 {}
    }
}

const _: () = assert!(NoStart.accepts_const("a"));
const _: () = assert!(!NoStart.accepts_const("a"));
const _: () = assert!(NoStart::is_dead(NoStart::step(NoStart::START, 'a')));
static SIZED: [u8; Twice::STATE_COUNT] = [0; 2];

fn main() {
    use_all!(NoStart, NoAccept, NoStates, MarksAsNames, Unknown, Twice, Unreachable);
    use_all!(NoBraces, NoBracesBetween, Nameless, Quoted, DeadEnd, Disjoint, Scripts);
    use_all!(Independent);
    use_all!(Doubled);
}
