//! rustc's error for a type that is less visible than its automaton lands on the struct.

enum Event {
    Open,
}

const_nfa::nfa! {
    pub struct Public: Event = Event::Open;
}

fn main() {}
