//! The numbers and strings of JSON, after RFC 8259.

use const_nfa::nfa;

nfa! {
    let digit = '0'..='9';
    let integer = '0' | '1'..='9' digit*;
    let fraction = '.' digit+;
    let exponent = caseless('e') ('+' | '-')? digit+;

    /// A number, such as `-6.02e+23`.
    pub struct Number: char = '-'? integer fraction? exponent?;

    let hex = digit | caseless('a'..='f');
    let control = '\0'..='\x1F';

    /// A string, with its quotes. As in the RFC's grammar, `\u` may name a lone surrogate.
    pub struct Text: char {
        start before { '"' => inside }
        inside { '"' => after, '\\' => escape, !('"' | '\\' | control) => inside }
        escape {
            '"' | '\\' | '/' | 'b' | 'f' | 'n' | 'r' | 't' => inside,
            'u' hex{4} => inside,
        }
        accept after {}
    }
}
