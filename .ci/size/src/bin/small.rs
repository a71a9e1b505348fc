//! One rule with a Unicode class, built for size.

const_nfa::nfa! {
    #[nfa(search, optimize = "size")]
    struct Plural: char = re(r"(?<stem>\w*)ves$");

    #[nfa(from = Plural)]
    struct Word<'t> { stem: &'t str }
}

fn main() {
    let line = std::env::args().nth(1).unwrap_or_default();
    let word = Plural.find(&line).and_then(|found| Word::try_from(found).ok());
    println!("{}", word.map_or(0, |word| word.stem.len()));
}
