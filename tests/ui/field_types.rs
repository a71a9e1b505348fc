//! rustc's error for a type that cannot be read lands on the user's own field, once.

use const_nfa::nfa;

struct Hour;

nfa! {
    struct Time: char = hour @ ('0'..='9')+ (':' minute @ ('0'..='9')+)?;

    #[nfa(from = Time)]
    struct Clock {
        hour: Hour,
        minute: Option<Vec<u8>>,
    }

    #[nfa(from = Time)]
    struct Number(u32);
}

fn main() {
    let _ = (Clock::parse("1"), "1".parse::<Clock>(), Number::parse("1"));
}
