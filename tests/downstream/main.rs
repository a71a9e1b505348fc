//! The library as other crates use it, and the examples as programs. Each test runs `cargo` on a
//! crate under `target/tmp/scratch`; those with longer sources keep them in `crates/`.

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
