//! A password policy as the intersection of its rules: one pass over the input checks them all.
//!
//! ```text
//! cargo run --example password -- 'Tr0mbone-Quartet' 'hunter2'
//! ```
//!
//! The exit code is 1 if a candidate is refused.

use std::process::ExitCode;

use const_nfa::nfa;

nfa! {
    let has(part) = any* part any*;

    struct Length: char = any{10,64};
    struct MixedCase: char = has('a'..='z') & has('A'..='Z');
    struct HasDigit: char = has('0'..='9');
    struct NotObvious: char = complement(has(caseless("password" | "qwerty" | "1234")));

    struct Policy: char = Length & MixedCase & HasDigit & NotObvious;

    // The help page can rely on these: the build fails if a change of rules makes one untrue.
    assert "Tr0mbone-Quartet" in Policy;
    assert Policy & ('0'..='9')* == nothing;
}

/// What to change. Only a refused candidate pays for running the rules one by one.
fn advice(candidate: &str) -> Vec<&'static str> {
    let rules = [
        (Length.accepts(candidate), "use 10 to 64 characters"),
        (MixedCase.accepts(candidate), "mix upper and lower case"),
        (HasDigit.accepts(candidate), "add a digit"),
        (NotObvious.accepts(candidate), "avoid common sequences"),
    ];
    rules.into_iter().filter_map(|(kept, advice)| (!kept).then_some(advice)).collect()
}

/// Prints the verdict on `candidate`, and returns whether it is accepted.
fn report(candidate: &str) -> bool {
    let accepted = Policy.accepts(candidate);
    if accepted {
        println!("accepted  {candidate}");
    } else {
        println!("refused   {candidate}: {}", advice(candidate).join(", "));
    }
    accepted
}

fn main() -> ExitCode {
    let candidates: Vec<String> = std::env::args().skip(1).collect();
    if candidates.is_empty() {
        for sample in ["Tr0mbone-Quartet", "hunter2", "MyPassWord2000"] {
            report(sample);
        }
    }
    let refused = candidates.iter().filter(|word| !report(word)).count();
    ExitCode::from(u8::from(refused > 0))
}
