//! Operands and tags that are nearly right. A mend must keep the language that was meant.

use const_nfa::nfa;

#[derive(Clone, Copy)]
enum Token {
    Name,
    Sign(char),
}

nfa! {
    struct Ascii: u8 = 0..128 | 0x00..0x80 | 0..256;
    struct Classes: u8 = [0x00-0x1f] [1, 2, 3] ['a' 'b'] ['a' | 'b']+ [^'a'] ['a'..'z'] [ ];
    struct Words: char = 'a' and 'b' or true;
    struct Calls: char = char::is_alphabetic | Regex::new("a+");
    struct A: char = a;
    struct Narrowed: Token in Name = Token::Name;

    struct BothAtOnce: char = !"ab" 0;
    let unused = !('a'*);
    #[nfa(explian)]
    struct Empty: char = 'a' & 'b';

    struct Unfinished: char -> Token = match { 'a' => Token::, 'b' => Token::Name };
    struct NoComma: char -> Token = match {
        "a" => Token::Name
        ("b" | "c")+ => Token::Sign('b')
        ("d" | "e")+ => Token::Name
        !'a' => Token::Name,
    };
    struct Unentered: char in '0' | '1' -> u8 {
        start q0 { '0' | '1' => bit, _ => other }
        accept(1) bit {}
        accept(2) other {}
    }
}

impl Token {
    fn is_name(self) -> bool {
        nfa!(Self::Name).accepts(&[self])
    }
}

fn main() {
    let _ = Token::Sign('+').is_name();
}
