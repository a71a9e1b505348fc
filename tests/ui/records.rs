//! Faulty records. Each is then used, and raises no more errors.

use const_nfa::nfa;

nfa! {
    let digit = '0'..='9';
    struct Time: char = hour @ digit{2} ':' minute @ digit{2} (':' second @ digit{2})?;
    struct Plain: char = digit+;
    struct Broken: char = count @ digits;
    struct Events: Option<u8> = all @ Option::Some+;

    #[nfa(from = Time)] struct Misspelt { hour: u8, minutes: u8, zone: i8 }
    #[nfa(from = Plain)] struct NoFields { value: u8 }
    #[nfa(from = Time)] struct Absent<'t> { minute: u8, second: &'t str }
    #[nfa(from = Time)] struct Words<'t> { hour: &'t [u16] }
    #[nfa(from = Broken)] struct OfBroken { count: u8 }
    #[nfa(from = Tim)] struct NoAutomaton<T> { hour: T }
    #[nfa(from = digit)] struct OfFragment(String);
    #[nfa(from = "Time")] struct Quoted { hour: u8 }
    #[nfa(from = other::Time)] struct Elsewhere { hour: u8 }
    #[nfa(form = Time)] struct Form { hour: u8 }
    #[nfa(from = Time, explain)] struct Explained { hour: u8 }
    struct Forgotten { hour: u8, minute: u8 }
    #[nfa(from = Time)] struct Tuple(u8, u8);
    #[nfa(from = Time)] struct Unit;
    #[nfa(from = Time)] struct NoComma { hour: u8 minute: u8 }
    #[nfa(from = Time)] struct Plain { hour: u8 }
    #[nfa(from = Time)] pub struct Public { hour: u8 }
    #[nfa(from = Events)] struct Counted { all: u8 }
    #[nfa(from = Events)] struct Held(String);
}

const MISSPELT: Misspelt = Misspelt::parse_const("12:00").unwrap();
const _: () = assert!(MISSPELT.hour == 12);
const _: OfBroken = OfBroken::parse_const("1").unwrap();
const _: Forgotten = Forgotten::parse_const("12:00").unwrap();

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let _: NoFields = "1".parse()?;
    let _ = Absent::try_from("12:00")?.second.len();
    let _ = NoAutomaton::<u8>::parse("12:00")?.hour;
    let _ = OfFragment::try_from(String::new())?.as_str();
    let _ = (Quoted::parse("")?, Elsewhere::parse("")?, Form::parse("")?, Explained::parse("")?);
    let _ = (Tuple::parse("")?.1, Unit::parse("")?, NoComma::parse("")?, Public::parse("")?);
    let _ = (Counted::parse(&[None])?, Held::parse(&[None])?.as_str(), Words::parse("")?);
    Ok(())
}
