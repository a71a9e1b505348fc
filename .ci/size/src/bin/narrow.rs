//! Two formats, built for size, whose classes are too narrow to repay a shared trie.

const_nfa::nfa! {
    #[nfa(optimize = "size")]
    struct Word: char = re(r"[a-z]\S+");

    #[nfa(optimize = "size")]
    struct Capitals: char = re(r"\p{Lu}+");
}

fn main() {
    let line = std::env::args().nth(1).unwrap_or_default();
    println!("{}", usize::from(Word.accepts(&line)) + usize::from(Capitals.accepts(&line)));
}
