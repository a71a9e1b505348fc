//! What only rustc can check is reported once, on the user's own token.

use const_nfa::nfa;

enum Event {
    Open,
}

nfa! {
    struct Variant: Event = Event::Open Event::Opne+;
    assert Event::Clsoe* in any*;
}

fn main() {
    let _ = Variant.accepts(&[Event::Open]);
}
