//! Input on which each attempt reads to the end in vain, at one length and at ten times that.

use const_nfa::{Search, nfa};
use harness::contender::Contender;
use harness::race::race;
use harness::table::{Table, figure};

const LENGTH: usize = 100_000;

nfa! {
    #[nfa(search)] struct Capitals: char = re(".*[^A-Z]|[A-Z]");
    #[nfa(search)] struct Unclosed: char = re("<[^>]*>");
    #[nfa(search)] struct Pairs: char = re("(?:ab)+[0-9]|b");
    #[nfa(search)] struct Inner: char = re("[a-z@]+@[a-z@]+[0-9]");
    #[nfa(search)] struct Counted: char = re("a.{0,200}[0-9]");
}

pub fn print() {
    let mut table = Table::new("Hostile input, in ms", &["Search", "100 kB", "1 MB", "Growth"]);
    add_row(&mut table, "`.*[^A-Z]\\|[A-Z]` on `A`", Capitals, "A");
    add_row(&mut table, "`<[^>]*>` on `<`", Unclosed, "<");
    add_row(&mut table, "`(?:ab)+[0-9]\\|b` on `ab`", Pairs, "ab");
    add_row(&mut table, "`[a-z@]+@[a-z@]+[0-9]` on `a@`", Inner, "a@");
    add_row(&mut table, "`a.{0,200}[0-9]` on `a`", Counted, "a");
    table.print();
}

fn add_row(table: &mut Table, label: &str, automaton: impl Search, piece: &str) {
    let contenders = [Contender::new(label, move |text| automaton.find_iter(text).count() as u64)];
    let [short, long] = [LENGTH, 10 * LENGTH].map(|length| {
        let text = piece.repeat(length / piece.len());
        let results = race(label, &contenders, &[], &[text.as_bytes()]);
        results.nanoseconds_per_call(label).expect("it ran") / 1e6
    });
    table.row(label, [short, long].map(figure), &[long / short]);
}
