//! Patterns that `re` refuses.

#[macro_use]
mod support;

use const_nfa::nfa;

nfa! {
    struct Unclosed: char = re("[a-z]+(foo|bar");
    struct Backwards: char = re("名前[z-a]");
    struct Ahead: char = re("a(?=bc)");
    struct Reference: char = re(r"(a)\1");
    struct Property: char = re(r"\p{Klingon}");
    struct UnicodeInBytes: u8 = re(r"\pL");
    struct BytesInChars: char = re(r"(?-u)\xFF");
    struct Lazy: char -> u8 = match { re(r"/\*.*?\*/") => 1 };
    struct Lines: char = re("(?x)
        [a-z]+  # a name
        [0-9]{2,1}
    ");
}

fn main() {
    use_all!(Unclosed, Backwards, Ahead, Reference, Property);
    use_all!(UnicodeInBytes, BytesInChars, Lazy, Lines);
}
