//! The sizes that the documentation of `Tokens` promises.

use const_nfa::{Dfa, nfa};

nfa! {
    struct Words: u8 -> u8 = match { ('a'..='z')+ => 0, ' ' => skip };
    #[nfa(optimize = "size")]
    struct SmallWords: u8 -> u8 = match { ('a'..='z')+ => 0, ' ' => skip };
    struct Hundreds: u8 -> u8 = match { 'a'{499}* 'b' => 0 };
    struct Thousands: u8 -> u8 = match { 'a'{5000}* 'b' => 0 };
}

/// The bytes of the iterator, with an input that takes none.
fn size(lexer: impl Dfa) -> usize {
    size_of_val(&lexer.tokens([]))
}

#[test]
fn the_iterator_is_no_larger_than_its_documentation_says() {
    let sizes = [size(SmallWords), size(Words), size(Hundreds), size(Thousands)];
    let most = [160, 2_732, 2_732 + 8 * (Hundreds::STATE_COUNT + 1), 35_500];
    assert!(sizes.iter().zip(most).all(|(&size, most)| size <= most), "{sizes:?}");
}

/// An unoptimised build copies the iterator at each move, and so needs more.
#[test]
fn a_lexer_of_500_states_runs_on_a_small_stack() {
    let bytes = if cfg!(debug_assertions) { 64 << 10 } else { 16 << 10 };
    let input = "a".repeat(3 * 499 + 2) + "b";
    let lex = move || Hundreds.tokens(&input).filter(Result::is_err).count();
    let thread = std::thread::Builder::new().stack_size(bytes).spawn(lex).unwrap();
    assert_eq!(thread.join().unwrap(), 2);
}
