//! rustc's error for a variant of another enum lands on the user's own token.

use const_nfa::nfa;

enum Event {
    Open,
}
enum Other {
    Close,
}

nfa! {
    struct Mixed: Event = Event::Open | Other::Close;
}

fn main() {}
