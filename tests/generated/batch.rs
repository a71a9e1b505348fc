//! Compiles many literals in one scratch crate, and compares their answers with an oracle's.

use crate::support::scratch::Scratch;
use crate::support::subject::fact;

/// An input, and the facts that the oracle knows about it.
pub type Query = (Vec<u8>, Vec<String>);

/// One automaton and what is asked of it.
pub struct Case {
    /// `char`, `u8` or `Event<'_>`.
    pub alphabet: &'static str,
    pub tagged: bool,
    /// The literal from the end of the alphabet's name on, with any items that it needs.
    pub definition: String,
    pub queries: Vec<Query>,
}

pub struct Batch {
    scratch: Scratch,
    literals: Vec<String>,
    cases: Vec<Case>,
}

impl Batch {
    /// Every third case is built with `optimize = "size"`, which must change no answer.
    pub fn new(name: &str, cases: Vec<Case>) -> Self {
        assert!(!cases.is_empty(), "{name} has no case");
        let mut literals = Vec::new();
        let mut subjects = String::new();
        for (index, case) in cases.iter().enumerate() {
            let asks = case.queries.iter().all(|(_, facts)| !facts.is_empty());
            assert!(asks && !case.queries.is_empty(), "{name}: case {index} checks nothing");
            let (alphabet, definition) = (case.alphabet, &case.definition);
            let size = if index % 3 == 2 { "#[nfa(optimize = \"size\")]\n" } else { "" };
            literals.push(format!(
                "const_nfa::nfa! {{\n\
                 #[nfa(allow(unreachable_state, empty_language, unreachable_tag))]\n\
                 {size}struct A{index}: {alphabet}{definition}\n}}\n"
            ));
            let tag = if case.tagged { " -> u8" } else { "" };
            subjects += &format!("    subject!(A{index}: {alphabet}{tag}),\n");
        }
        let automata = format!(
            "use crate::support::subject::Event;\n\
             {}\npub static SUBJECTS: &[crate::support::subject::Subject] = &[\n{subjects}];\n",
            literals.join("\n"),
        );
        let scratch = Scratch::new(name)
            .with_every_kernel()
            .file("src/main.rs", include_str!("driver.rs"))
            .file("src/support/subject.rs", include_str!("../support/subject.rs"))
            .file("src/automata.rs", &automata);
        Self { scratch, literals, cases }
    }

    pub fn try_build(&self) -> Result<(), String> {
        self.scratch.try_build()
    }

    fn queries(&self) -> impl Iterator<Item = (usize, &Query)> {
        let cases = self.cases.iter().enumerate();
        cases.flat_map(|(index, case)| case.queries.iter().map(move |query| (index, query)))
    }

    /// How many inputs of at least `min_len` bytes the oracle gives this verdict.
    pub fn count(&self, verdict: bool, min_len: usize) -> usize {
        let verdict = fact("accepts", verdict);
        self.count_facts(min_len, |known| known == verdict)
    }

    /// How many inputs of at least `min_len` bytes have a fact that is wanted.
    pub fn count_facts(&self, min_len: usize, is_wanted: impl Fn(&str) -> bool) -> usize {
        let long = self.queries().filter(|(_, (input, _))| input.len() >= min_len);
        long.filter(|(_, (_, facts))| facts.iter().any(|known| is_wanted(known))).count()
    }

    pub fn verify(&self) {
        let mut stdin = Vec::new();
        for (index, (input, _)) in self.queries() {
            stdin.extend((index as u32).to_le_bytes());
            stdin.extend((input.len() as u32).to_le_bytes());
            stdin.extend(input);
        }
        let output = self.scratch.output(&stdin);
        assert_eq!(output.lines().count(), self.queries().count());

        for ((index, (input, expected)), line) in self.queries().zip(output.lines()) {
            for fact in expected {
                assert!(
                    line.split('\t').any(|observed| observed == fact),
                    "{:.4000}\ninput \"{}\"\nexpected {fact}\nobserved {line}",
                    self.literals[index],
                    input.escape_ascii(),
                );
            }
        }
    }
}
