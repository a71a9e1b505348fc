// The part of a program of many patterns that is the same for each library. It is not a module: its
// text is joined with a list `RULES`.
//
// It tries every rule on each line of a file, and prints for each mode a digest of the answers and
// the nanoseconds a line. With `--each`, it prints those for each rule alone.

use std::hint::black_box;
use std::time::Instant;

const MODES: [&str; 2] = ["find", "groups"];
const ROUNDS: usize = 5;

/// For each mode, a function that gives a digest of what it finds in a line.
type Rule = [fn(&str) -> u64; 2];

/// Depends on where each of `parts` stands in `line`.
#[allow(dead_code)]
fn digest<const N: usize>(line: &str, parts: [Option<&str>; N]) -> u64 {
    let place = |part: &str| ((part.as_ptr().addr() - line.as_ptr().addr()) << 16) + part.len() + 1;
    parts.into_iter().fold(1, |sum, part| mix(sum, part.map_or(0, place) as u64))
}

fn mix(sum: u64, value: u64) -> u64 {
    sum.wrapping_mul(31).wrapping_add(value)
}

fn time(label: &str, rules: &[Rule], lines: &[&str]) {
    for (mode, name) in MODES.into_iter().enumerate() {
        let (mut sum, mut best) = (0, u128::MAX);
        for _ in 0..ROUNDS {
            let started = Instant::now();
            sum = 0;
            for line in lines {
                sum = black_box(rules).iter().fold(sum, |sum, rule| mix(sum, rule[mode](line)));
            }
            best = best.min(started.elapsed().as_nanos());
        }
        println!("{label} {name} {sum:016x} {:.1}", best as f64 / lines.len() as f64);
    }
}

fn main() {
    let mut arguments = std::env::args().skip(1);
    let Some(path) = arguments.next() else { std::process::exit(2) };
    let text = std::fs::read_to_string(path).unwrap();
    let lines: Vec<&str> = text.lines().collect();
    if arguments.any(|argument| argument == "--each") {
        for (index, rule) in black_box(RULES).chunks(1).enumerate() {
            time(&format!("P{index}"), rule, &lines);
        }
    }
    time("all", RULES, &lines);
}
