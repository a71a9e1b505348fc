//! Symbols that do not belong to their alphabet.

#[macro_use]
mod support;

use const_nfa::nfa;

enum Event {
    Open,
    Read(usize),
    Close,
}

nfa! {
    struct Outside: char in '0' | '1' = '2' | '0'..='9' | "012";
    struct Backwards: char = 'z'..='a';
    struct BytesInChars: char = b'a' | 0x61..=0x7A | b"ab" | 'a'..=b'z' | 10..=20;
    struct CharsInBytes: u8 = 'é' | 256 | 'a'..='é' | 'à'..='é' | 1.5 | 7u32;
    struct VariantInChars: char = Event::Open;
    struct Raw: u8 = b'a';
    struct Mixed: char = Raw 'a';
    let accent = 'é';
    struct First: u8 = accent;
    struct Second: u8 in 0..=127 = accent;
}

nfa! {
    struct TextInEvents: Event = Event::Open 'a' "ab" re("a");
    struct Narrow: Event in Event::Open | Event::Close = Event::Open Event::Read;
    struct Payload: Event = Event::Read(_) Event::Read { .. } Event::Read(count);
    struct Unqualified: Event = Open Event::Close;
    struct Unfinished: Event = Event::;
    struct Rooted: Event = ::Open;
    struct Turbofish: Event = Event::<1 +>::Open;
}

const _: () = assert!(Narrow.accepts_const(&[Event::Open]));

fn main() {
    use_all!(Outside, Backwards, BytesInChars, CharsInBytes, VariantInChars, Mixed, First);
    use_all!(Second);
    let events = [Event::Open, Event::Read(1), Event::Close];
    let _ = (TextInEvents.accepts(&events), Payload.check(&events), Unqualified.accepts(&events));
    let _ = (Unfinished.accepts(&events), Rooted.accepts(&events), Turbofish.accepts(&events));
    Narrow.acceptor().push(&Event::Open);
}
