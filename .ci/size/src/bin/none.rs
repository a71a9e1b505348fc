//! What a program weighs without any pattern.

fn main() {
    let line = std::env::args().nth(1).unwrap_or_default();
    println!("{}", line.len());
}
