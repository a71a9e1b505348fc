//! Slips of someone who knows regular expressions or a parser generator.

#[macro_use]
mod support;

use const_nfa::nfa;

nfa! {
    struct Class: char = [a-z]+ [0-9a-f] [^x] ['a', 'b'] ['a'-'z'];
    struct Dot: char = 'a' .* 'b';
    struct Anchored: char = ^ 'a'+ $;
    struct Slashes: char = /[a-z]+/;
    struct Called: char = regex("[a-z]+");
    struct Macro: char = re!("[a-z]+");
    struct Constant: char = re(PATTERN);
    struct Flags: char = re("[a-z]+", "i");
    struct Suffix: char = "select"i;
    struct Tilde: char = 'a' ~ 'b';
    struct Negated: char = !"ab";
    struct NotCalled: char = complement 'a';
    struct Not: char = not('a');
    struct UpTo: char = 'a'{,3};
    struct RangeCount: char = 'a'{1..3};
    struct NamedCount: char = 'a'{N};
    struct Backwards: char = 'a'{5,2};
    struct Dangling: char = 'a' | ;
    struct Leading: char = * 'a';
    struct Hollow: char = 'a' ();
    struct Listed: char = 'a', 'b';
    struct Several: char = 'a'{3,1} (1.5 | 'b') 'c'{} 'z'..='a';
}

fn main() {
    use_all!(Class, Dot, Anchored, Slashes, Called, Macro, Constant, Flags, Suffix, Tilde);
    use_all!(Negated, NotCalled, Not, UpTo, RangeCount, NamedCount, Backwards, Dangling);
    use_all!(Leading, Hollow, Listed, Several);
}
