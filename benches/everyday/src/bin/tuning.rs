//! The half of the formats that the kernels are tuned on.

fn main() {
    let ours = include!(concat!(env!("OUT_DIR"), "/tuning.rs"));
    everyday::report("Formats used in tuning", formats::TUNING, ours);
}
