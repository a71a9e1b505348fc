//! A throwaway crate, built as a user's would be: in a workspace of its own, with default profiles.

use std::fs;
use std::io::{Error, Result};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

/// Seconds after which a build is stopped.
const PATIENCE: &str = "120";
/// The exit status by which `timeout` says that it stopped its command.
const TIMED_OUT: i32 = 124;

#[derive(Clone, Copy)]
pub enum Library {
    ConstNfa,
    Logos,
}

pub struct Build {
    pub seconds: f64,
    /// Of the largest process, which is rustc with the macro inside it.
    pub peak_mebibytes: f64,
    /// The first error, if the build failed.
    pub error: Option<String>,
}

pub struct Scratch {
    folder: PathBuf,
}

impl Scratch {
    /// A crate that depends on `library`, with its dependencies downloaded.
    pub fn new(library: Library) -> Result<Self> {
        let benches = Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/.."));
        let (name, dependency) = match library {
            Library::ConstNfa => ("const-nfa", r#"{ path = "../../../../runtime" }"#),
            Library::Logos => ("logos", r#""0.16""#),
        };
        let folder = benches.join("target/build-cost").join(name);
        fs::create_dir_all(folder.join("src"))?;
        let package = "[workspace]\n[package]\nname = \"scratch\"\nedition = \"2024\"";
        fs::write(
            folder.join("Cargo.toml"),
            format!("{package}\n[dependencies]\n{name} = {dependency}\n"),
        )?;
        fs::copy(benches.join("Cargo.lock"), folder.join("Cargo.lock"))?;
        let scratch = Self { folder };
        scratch.write("fn main() {}")?;
        scratch.run(env!("CARGO"), &["fetch"])?;
        Ok(scratch)
    }

    /// The same, with its dependencies built in debug.
    pub fn warm(library: Library) -> Result<Self> {
        let scratch = Self::new(library)?;
        scratch.seconds_to_build("fn main() {}")?;
        Ok(scratch)
    }

    /// Builds path dependencies as Cargo builds all others: not incrementally.
    pub fn build_dependencies_whole(&self) -> Result<()> {
        let manifest = self.folder.join("Cargo.toml");
        let profile = "[profile.dev.package.\"*\"]\nincremental = false\n";
        fs::write(&manifest, fs::read_to_string(&manifest)? + profile)
    }

    /// Deletes a folder of build products, such as `target`.
    pub fn forget(&self, products: &str) -> Result<()> {
        let path = self.folder.join(products);
        if path.exists() { fs::remove_dir_all(path) } else { Ok(()) }
    }

    /// A debug build that may fail.
    pub fn build(&self, source: &str) -> Result<Build> {
        self.write(source)?;
        let started = Instant::now();
        let output = self
            .command("time")
            .args(["-f", "%M", "timeout", PATIENCE, env!("CARGO"), "build", "--offline", "--quiet"])
            .output()
            .map_err(|error| Error::other(format!("GNU time: {error}")))?;
        let seconds = started.elapsed().as_secs_f64();
        let log = String::from_utf8_lossy(&output.stderr).into_owned();
        let kibibytes: Option<f64> = log.lines().last().and_then(|line| line.parse().ok());
        let first_error = log.lines().find(|line| line.starts_with("error"));
        Ok(Build {
            seconds,
            peak_mebibytes: kibibytes.ok_or_else(|| Error::other(log.clone()))? / 1024.0,
            error: match output.status.code() {
                Some(0) => None,
                Some(TIMED_OUT) => Some(format!("stopped after {PATIENCE} s")),
                _ => Some(first_error.unwrap_or(&log).to_owned()),
            },
        })
    }

    /// A debug build that must succeed.
    pub fn seconds_to_build(&self, source: &str) -> Result<f64> {
        let build = self.build(source)?;
        build.error.map_or(Ok(build.seconds), |error| Err(Error::other(error)))
    }

    /// The bytes of code and of data in a release binary. File sizes would include padding.
    pub fn section_sizes(&self, source: &str) -> Result<[i64; 2]> {
        self.write(source)?;
        self.run(env!("CARGO"), &["build", "--offline", "--release"])?;
        let listing = self.run("size", &["-A", "target/release/scratch"])?;
        let total = |prefixes: &[&str]| {
            let lines = listing
                .lines()
                .filter(|line| prefixes.iter().any(|prefix| line.starts_with(prefix)));
            lines.filter_map(|line| line.split_whitespace().nth(1)?.parse::<i64>().ok()).sum()
        };
        Ok([total(&[".text"]), total(&[".rodata", ".data"])])
    }

    fn write(&self, source: &str) -> Result<()> {
        fs::write(self.folder.join("src/main.rs"), source)
    }

    fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.folder).env("CARGO_TARGET_DIR", "target");
        command
    }

    fn run(&self, program: &str, arguments: &[&str]) -> Result<String> {
        let output = self
            .command(program)
            .args(arguments)
            .output()
            .map_err(|error| Error::other(format!("{program}: {error}")))?;
        if !output.status.success() {
            return Err(Error::other(String::from_utf8_lossy(&output.stderr)));
        }
        Ok(String::from_utf8_lossy(&output.stdout).into_owned())
    }
}
