//! The stack that a user's debug build needs.

use crate::support::scratch::Scratch;

const PROGRAM: &str = r#"
    const_nfa::nfa! {
        #[nfa(search)] struct Name: char = re("Holmes");
        #[nfa(search)] struct Month: char = re(r"\d{4}-\d\d");
        #[nfa(search)] struct Level: char = re("error|warning|fatal|trace");
    }

    fn main() {
        let count = |text: &str| {
            Name.find_iter(text).count() + Month.find_iter(text).count() + Level.find_iter(text).count()
        };
        let texts = [1, 4, 40].map(|times| "some words. ".repeat(times) + "Holmes 1895-03 trace");
        let thread = std::thread::Builder::new().stack_size(32 << 10);
        print!("{:?}", thread.spawn(move || texts.map(|it| count(&it))).unwrap().join().unwrap());
    }
"#;

#[test]
fn an_unoptimised_search_runs_on_a_small_stack() {
    assert_eq!(Scratch::new("small_stack").file("src/main.rs", PROGRAM).output(b""), "[3, 3, 3]");
}
