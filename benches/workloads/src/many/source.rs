//! Finding the regexes in a published crate.

use std::collections::HashSet;
use std::fs;
use std::io::{Error, Result};
use std::path::PathBuf;
use std::process::Command;

use regex::Regex;
use syn::LitStr;

use super::pattern::Pattern;
use crate::folder::{crate_source, files_under};

/// The most patterns that one crate gives, lest its kind outweigh the others.
const MOST: usize = 20;
const STRING_LITERAL: &str = r##"(?s:r"[^"]*"|r#".*?"#|"(?:[^"\\]|\\.)*")"##;

pub struct Source {
    name: &'static str,
    version: &'static str,
    /// A file or folder of the crate.
    path: &'static str,
    /// A regex for the code that stands before each pattern.
    before: &'static str,
}

impl Source {
    pub(super) const fn new(
        name: &'static str,
        version: &'static str,
        path: &'static str,
        before: &'static str,
    ) -> Self {
        Self { name, version, path, before }
    }

    /// The crate's distinct patterns, or an evenly spaced choice if it has many. Flags that it sets
    /// outside a pattern are not seen.
    pub fn patterns(&self) -> Result<Vec<Pattern>> {
        let finder = format!(r"(?m:^\s*//.*)|(?:{})\s*({STRING_LITERAL})", self.before);
        let finder = Regex::new(&finder).map_err(Error::other)?;
        let (mut patterns, mut seen) = (Vec::new(), HashSet::new());
        for file in files_under(&self.fetch()?.join(self.path)) {
            if file.extension().is_none_or(|extension| extension != "rs") {
                continue;
            }
            let code = fs::read_to_string(file)?;
            for literal in finder.captures_iter(&code).filter_map(|found| found.get(1)) {
                let text =
                    syn::parse_str::<LitStr>(literal.as_str()).map_err(Error::other)?.value();
                // A table may also hold plain words, which are looked up and not compiled.
                if !text.chars().all(char::is_alphabetic) && seen.insert(text.clone()) {
                    patterns.extend(Pattern::new(&text));
                }
            }
        }
        if patterns.is_empty() {
            return Err(Error::other(format!("found no pattern in {}", self.name)));
        }
        let count = patterns.len().min(MOST);
        Ok((0..count).map(|index| patterns[index * patterns.len() / count].clone()).collect())
    }

    /// `cargo info` unpacks a crate, and unlike `cargo fetch` it leaves out the dependencies.
    fn fetch(&self) -> Result<PathBuf> {
        let Self { name, version, .. } = self;
        let folder = || crate_source(&format!("{name}-{version}"));
        if !folder().exists() {
            let package = format!("{name}@{version}");
            let output = Command::new(env!("CARGO")).args(["info", &package]).output()?;
            if !output.status.success() {
                return Err(Error::other(String::from_utf8_lossy(&output.stderr)));
            }
        }
        Ok(folder())
    }
}
