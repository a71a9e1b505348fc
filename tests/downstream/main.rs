//! The library as other crates use it, and the examples as programs. The crates are written to
//! `target/tmp/scratch` and built with `cargo`; those with longer sources keep them in `crates/`.

#[path = "../support/mod.rs"]
mod support;

mod access_log;
mod check_file;
mod examples;
mod expansion;
mod find_secrets;
mod newtypes;
mod packaging;
mod sharing;
mod source_text;
mod stack;
mod tutorial;
