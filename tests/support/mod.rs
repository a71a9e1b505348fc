//! What the test binaries share.

#![allow(dead_code, reason = "each test binary uses its own part")]

pub mod random;
pub mod scratch;
#[macro_use]
pub mod subject;

use std::path::Path;

/// Every word of up to `max_len` symbols, shortest first.
pub fn all_words<Symbol: Clone>(symbols: &[Symbol], max_len: usize) -> Vec<Vec<Symbol>> {
    let mut words = vec![Vec::new()];
    let mut next = 0;
    while next < words.len() && words[next].len() < max_len {
        for symbol in symbols {
            words.push([&words[next][..], std::slice::from_ref(symbol)].concat());
        }
        next += 1;
    }
    words
}

/// Every string of up to `max_len` of the characters of `alphabet`, shortest first.
pub fn all_strings(alphabet: &str, max_len: usize) -> Vec<String> {
    let symbols: Vec<char> = alphabet.chars().collect();
    let words = all_words(&symbols, max_len);
    words.into_iter().map(String::from_iter).collect()
}

/// The root of the repository.
pub fn checkout() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// The name and contents of each file in one directory of the public corpus, sorted by name.
pub fn corpus(directory: &str) -> Vec<(String, serde_json::Value)> {
    let directory = checkout().join("../shared/corpus").join(directory);
    let mut files: Vec<_> = std::fs::read_dir(&directory)
        .unwrap_or_else(|error| panic!("no corpus at {}: {error}", directory.display()))
        .map(|entry| {
            let path = entry.unwrap().path();
            let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
            let json = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
            (name, json)
        })
        .collect();
    assert!(!files.is_empty(), "{} is empty", directory.display());
    files.sort_by(|left, right| left.0.cmp(&right.0));
    files
}

/// A corpus input, which is a string or an array of bytes.
pub fn corpus_input(input: &serde_json::Value) -> Vec<u8> {
    match input.as_str() {
        Some(text) => text.into(),
        None => serde_json::from_value(input.clone()).unwrap(),
    }
}
