//! Automata under `cfg`. Prints which ones were compiled in.

#![deny(warnings)]

use const_nfa::nfa;

#[cfg(feature = "extra")]
enum Extra {
    Only,
}

nfa! {
    #[cfg(feature = "extra")]
    #[nfa(explain)]
    struct Choice: char = "extra";

    // Its alphabet and tags exist only with the feature, so nothing of it may be emitted without.
    #[cfg(feature = "extra")]
    #[nfa(explain)]
    struct Gated: Extra -> u8 = match { Extra::Only => EXTRA_TAG };

    #[cfg_attr(not(feature = "extra"), cfg(any()))]
    struct Indirect: Extra = Extra::Only+;
}

#[cfg(feature = "extra")]
const EXTRA_TAG: u8 = 7;

#[cfg(not(feature = "extra"))]
nfa! { struct Choice: char = "plain"; }

fn main() {
    println!("{} {}", Choice.accepts("plain"), Choice.accepts("extra"));
    #[cfg(feature = "extra")]
    println!("{:?} {}", Gated.classify(&[Extra::Only]), Indirect.accepts(&[Extra::Only]));
}
