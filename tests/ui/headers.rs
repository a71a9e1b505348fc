//! Items whose opening is so far off that they could pass for a value, and the other way round.

#[macro_use]
mod support;

use const_nfa::nfa;

nfa! { Bare { start q0 { 'a' => q1 } accept q1 {} } }
nfa! { strcut Misspelt { start accept q0 {} } }
nfa! { enum Enum { start accept q0 {} } }
nfa! { Equation = any* "01"; }
nfa! { pub Public = 'a'+; }
nfa! { 'a' => q0, 'b' }

nfa! {
    struct FatArrow: char => u8 = match { 'a' => 1 };
    struct Braced: char { 'a'+ }
    struct Comma: char = 'a',
    struct AfterStates: char { start accept q0 {} },
    struct Marks: char { start, accept q0 {} }
    struct Attributes: char { #[start] q0 { 'a' => q1 } #[accept] q1 {} }
    struct Arrows: char { start q0 { 'a' ==> q1, 'b' --> q0 || q1 } accept q1 {} }

    #[cfg(any())]
    let absent = 'a';
    let list(item: char) = item (',' item)*;
    struct User: char = list absent;

    #[explain]
    struct Option: char = 'a';
    #[cfg_attr(all(), nfa(explain))]
    struct Conditional: char = 'a';
}

fn main() {
    use_all!(Bare, Misspelt, Equation, Public, FatArrow, Braced, Comma, AfterStates, Marks);
    use_all!(Attributes, Arrows, User);
    let _ = (FatArrow.classify("a"), Option::SUBSET_TABLE, Conditional::SUBSET_TABLE);

    let fields = nfa! { start: q0, accept: [q1], q0 => { 'a' => q1 } };
    let _ = fields.accepts("a");
}
