//! Walks through the subset construction: an NFA, its table, its minimal size and a run.
//!
//! ```text
//! cargo run --example walkthrough -- 010110
//! ```
//!
//! Edit `automaton.rs` to explore another NFA.

mod automaton;

use automaton::Automaton;

/// The cells of a Markdown table, without the rule under its header.
fn cells(table: &str) -> Vec<Vec<&str>> {
    table
        .lines()
        .filter_map(|line| line.strip_prefix("| ")?.strip_suffix(" |"))
        .map(|line| line.split(" | ").collect())
        .collect()
}

fn print_aligned<Cell: AsRef<str>>(rows: &[Vec<Cell>]) {
    let width = |column: usize| {
        let widths = rows.iter().map(|row| row[column].as_ref().chars().count());
        widths.max().unwrap_or(0)
    };
    for row in rows {
        let padded: Vec<String> = (0..row.len())
            .map(|column| format!("{:1$}", row[column].as_ref(), width(column)))
            .collect();
        println!("    {}", padded.join("   ").trim_end());
    }
}

fn trace_rows(word: &str) -> Vec<Vec<String>> {
    std::iter::once("start".to_owned())
        .chain(word.chars().map(|symbol| format!("read {}", symbol.escape_debug())))
        .zip(Automaton.trace(word))
        .map(|(step, alive)| match alive {
            [] => vec![step, "∅".to_owned()],
            _ => vec![step, format!("{{{}}}", alive.join(", "))],
        })
        .collect()
}

fn main() {
    let word =
        std::env::args_os().nth(1).map_or("010110".to_owned(), |word| word.display().to_string());

    println!("1. The NFA\n");
    for line in include_str!("automaton.rs").lines() {
        println!("    {line}");
    }

    println!("\n2. The subset construction (→ starts, * accepts)\n");
    let table = cells(Automaton::SUBSET_TABLE);
    print_aligned(&table);

    let subsets = table[1..].iter().filter(|row| row[0] != "∅").count();
    println!("\n3. Minimisation\n");
    println!("    {subsets} subsets become {} states.", Automaton::STATE_COUNT);

    println!("\n4. The states alive while reading {word:?}\n");
    print_aligned(&trace_rows(&word));
    match Automaton.check(&word) {
        Ok(()) => println!("\n    Accepted."),
        Err(rejected) => println!("\n    Rejected: {rejected}"),
    }
}
