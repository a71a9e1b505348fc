//! Faults in a literal that is used as a value.

use const_nfa::nfa;

const _: () = assert!(nfa!('z'..='a').accepts_const("a"));

fn main() {
    let _ = nfa!(0 | 1).accepts("0");
    let _ = nfa!(48..=57 b'a').accepts("0");
    let _ = nfa!(< start s { 'a' -> t } accept t {} >).accepts("a");
    let _ = nfa!(start accept s { 'a': s }).accepts("a");
    let _ = nfa!(start accept s {} orphan {}).check("a");
    let _ = nfa!('a' & 'b').longest_prefix("a");
    let _ = nfa!(start accept(1) s {}).classify("");
    let _ = nfa!(match { 'a' => 1 }).accepts("a");
    let _ = nfa!('a' => 1, 'b' => 2).accepts("a");
    let _ = nfa!(#[nfa(explain)] 'a').accepts("a");
    let _ = nfa!('a'+;).accepts("a");
    let _ = nfa!(< 'a').accepts("a");
    let _ = nfa!(char: 'a').accepts("a");
    let _ = nfa!(Elsewhere 'a').accepts("a");
}
