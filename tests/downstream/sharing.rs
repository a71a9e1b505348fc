//! Fragments that one crate shares with another through a `macro_rules!` wrapper.

use crate::support::scratch::{Scratch, library_as};

const LIBRARY: &str = "
    #[doc(hidden)]
    pub use const_nfa::nfa;

    #[macro_export]
    macro_rules! network {
        ($($items:tt)*) => {
            $crate::nfa! {
                let list(item, separator) = item (separator item)*;
                let octet = decimal(0..=255);
                let ipv4 = octet ('.' octet){3};
                $($items)*
            }
        };
    }

    network! { pub struct Address: char = ipv4; }
";

/// It has no dependency on const-nfa, and wraps the wrapper.
const USER: &str = r#"
    #![deny(warnings)]

    macro_rules! with_port {
        ($most:literal; $($items:tt)*) => {
            grammar::network! { let port = ':' decimal(1..=$most); $($items)* }
        };
    }

    enum Event { Open, Close }

    grammar::network! { struct Hosts: u8 = list(ipv4, ','); }
    grammar::network! { struct Session: Event = list(Event::Open, Event::Close); }
    with_port! { 1023; struct Service: char = ipv4 port; }

    fn main() {
        assert!(grammar::Address.accepts("10.0.0.1"));
        assert!(Hosts.accepts("10.0.0.1,10.0.0.255") && !Hosts.accepts("10.0.0.1,10.0.0.256"));
        assert!(Session.accepts(&[Event::Open]) && !Session.accepts(&[Event::Open, Event::Close]));
        assert!(Service.accepts("10.0.0.1:1023") && !Service.accepts("10.0.0.1:1024"));
        print!("shared");
    }
"#;

#[test]
fn a_wrapper_shares_fragments_between_crates() {
    let manifest = format!(
        "[package]\nname = \"grammar\"\nedition = \"2021\"\n\n[dependencies]\n{}\n",
        library_as("const-nfa", "")
    );
    let scratch = Scratch::new("sharing")
        .file("grammar/Cargo.toml", &manifest)
        .file("grammar/src/lib.rs", LIBRARY)
        .file("src/main.rs", USER)
        .dependencies("grammar = { path = \"grammar\" }");
    assert_eq!(scratch.output(b""), "shared");
}
