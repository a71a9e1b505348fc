//! UUIDs in the text form of RFC 9562.

use const_nfa::nfa;

nfa! {
    let hex = '0'..='9' | caseless('a'..='f');

    /// A UUID of any version and variant, in either case.
    pub struct Uuid: char = hex{8} '-' hex{4} '-' hex{4} '-' hex{4} '-' hex{12};
}
