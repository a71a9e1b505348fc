//! The half of the formats that is kept out of tuning.

fn main() {
    let ours = include!(concat!(env!("OUT_DIR"), "/held_back.rs"));
    everyday::report("Formats held back", formats::HELD_BACK, ours);
}
