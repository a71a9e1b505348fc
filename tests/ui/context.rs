//! Context that is refused, and anchors that have no effect.

#![deny(deprecated)]

#[macro_use]
mod support;

use const_nfa::nfa;

nfa! {
    struct TwoSymbols: char = 'a' !ahead("..");
    struct Nested: char = behind('\n' | input_start) '#';
    struct Bare: char = 'a' ahead;
    struct Password: char = re(r"(?=.*[0-9]).{8,}");
    struct Float: char -> u8 = match { re(r"[0-9]+\.(?!\.)") => 1 };
    struct UnicodeInBytes: u8 = re(r"(?u)\bword");
    #[nfa(explain(powerset))]
    struct Powerset: char = 'a' input_end;
}

nfa! {
    struct Backup: char = any* re(r"^_|\.bak$") any*;
    struct Blanks: char -> u8 = match { re(" +$") => 1 };

    struct Lone: char = re("^[a-z]+$");
    #[allow(deprecated)]
    struct Allowed: char = re("^a$")+;
    #[cfg(any())]
    struct Off: char = re("^a$")+;
}

fn main() {
    use_all!(TwoSymbols, Nested, Bare, Password, Float, UnicodeInBytes, Powerset);
    use_all!(Backup, Blanks, Lone, Allowed);
}
