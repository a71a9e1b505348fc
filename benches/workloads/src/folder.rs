//! Listing the files that Debian and Cargo install.

use std::path::{Path, PathBuf};
use std::{env, fs};

/// What `folder` holds, in the same order each time. A missing folder holds nothing.
pub fn entries(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.path()).collect();
    paths.sort();
    paths
}

pub fn files_under(path: &Path) -> Vec<PathBuf> {
    if path.is_dir() {
        entries(path).iter().flat_map(|entry| files_under(entry)).collect()
    } else {
        vec![path.to_owned()]
    }
}

/// Where Cargo has unpacked the latest crate whose name and version start with `prefix`.
pub fn crate_source(prefix: &str) -> PathBuf {
    let home = env::var_os("CARGO_HOME").map(PathBuf::from);
    let home = home.or_else(|| Some(env::home_dir()?.join(".cargo"))).unwrap_or_default();
    let crates = entries(home.join("registry/src")).into_iter().flat_map(entries);
    let is_wanted = |path: &PathBuf| {
        path.file_name().is_some_and(|it| it.to_string_lossy().starts_with(prefix))
    };
    crates.filter(is_wanted).max().unwrap_or_default()
}
