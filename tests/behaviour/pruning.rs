//! Small DFAs that the textbook's subset construction cannot reach within the limits.

use const_nfa::nfa;
use regex::Regex;

use crate::support::random::Random;

/// Strings of `pieces`, with runs of `filler` about as long as `count` among them.
fn inputs(pieces: &[&str], filler: &str, count: usize) -> Vec<String> {
    let mut random = Random::new(11);
    let mut input = || {
        let piece = |_| match random.below(6) {
            0 => filler.repeat(random.below(count)),
            1 => filler.repeat(random.within(count - 3..count + 2)),
            _ => random.pick(pieces).to_owned(),
        };
        (0..5).map(piece).collect()
    };
    (0..1_000).map(|_| input()).collect()
}

fn compare(accepts: impl Fn(&str) -> bool, pattern: &str, inputs: &[String]) {
    let regex = Regex::new(pattern).unwrap();
    let mut accepted = 0;
    for input in inputs {
        assert_eq!(accepts(input), regex.is_match(input), "{input:?}");
        accepted += usize::from(accepts(input));
    }
    assert!((50..950).contains(&accepted), "{accepted} of the inputs match {pattern}");
}

#[test]
fn counts_on_both_sides_of_a_letter() {
    nfa! { struct X: char = re("[ac]{0,20}a[ac]{0,20}"); }
    assert_eq!(X::STATE_COUNT, 252);
    compare(|it| X.accepts(it), "^[ac]{0,20}a[ac]{0,20}$", &inputs(&["a", "c", ""], "c", 20));
}

#[test]
fn counts_on_both_sides_of_a_word() {
    nfa! { struct X: char = re(".{0,40}tulip.{0,40}"); }
    assert_eq!(X::STATE_COUNT, 3_364);
    let inputs = inputs(&["tulip", "tu", "lip", "é", ""], "x", 40);
    compare(|it| X.accepts(it), "^.{0,40}tulip.{0,40}$", &inputs);
}

#[test]
fn a_count_between_two_words_anywhere() {
    nfa! { struct X: char = any* re(r"Engine/\d+.{0,200} Shell/\d+") any*; }
    let inputs = inputs(&["Engine/1", "Engine/", " Shell/2", " Shell/٣", "\n"], "x", 200);
    compare(|it| X.accepts(it), r"Engine/\d+.{0,200} Shell/\d+", &inputs);
}

#[test]
fn a_count_between_word_boundaries() {
    nfa! { struct X: u8 = any* re(r"\bto\b.{0,30}\bgo\b") any*; }
    let inputs = inputs(&["to ", " to", " go", "go ", "\n"], "x", 30);
    compare(|it| X.accepts(it), r"\bto\b.{0,30}\bgo\b", &inputs);
}

#[test]
fn the_first_arm_still_wins() {
    nfa! {
        struct X: u8 -> usize = match {
            re("(?s).*a.{0,24}b.*") => 0,
            re("(?s).*c.{0,24}") => 1,
            re("(?s).*a.*") => 2,
        };
    }
    let arms = ["a.{0,24}b", "c.{0,24}$", "a"].map(|arm| Regex::new(arm).unwrap());
    let mut wins = [0; 3];
    for input in inputs(&["a", "b", "c"], "x", 24) {
        let first = arms.iter().position(|arm| arm.is_match(&input));
        assert_eq!(X.classify(&input), first, "{input:?}");
        first.inspect(|&arm| wins[arm] += 1);
    }
    assert!(wins.iter().all(|&count| count > 20), "{wins:?}");
}
