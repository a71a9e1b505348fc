//! A throwaway crate, built as a user's would be: in a workspace of its own, with default profiles
//! but that a release binary is stripped.

use std::fs;
use std::io::{Error, Result};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use crate::suite::Options;

/// Seconds after which a build is stopped.
const PATIENCE: &str = "600";
/// The exit status by which `timeout` says that it stopped its command.
const TIMED_OUT: i32 = 124;
const RELEASE_BINARY: &str = "target/release/scratch";

pub const LIBRARIES: [Library; 3] = [Library::ConstNfa, Library::Regex, Library::Logos];

#[derive(Clone, Copy)]
pub enum Library {
    ConstNfa,
    Regex,
    Logos,
}

impl Library {
    pub fn name(self) -> &'static str {
        match self {
            Self::ConstNfa => "const-nfa",
            Self::Regex => "regex",
            Self::Logos => "logos",
        }
    }

    /// As a manifest gives it. The benchmark's lock file settles the versions.
    fn source(self, checkout: &Path) -> String {
        match self {
            Self::ConstNfa => format!("{{ path = {:?} }}", checkout.join("runtime")),
            Self::Regex | Self::Logos => r#""*""#.to_owned(),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Task {
    Check,
    Debug,
    Release,
}

impl Task {
    fn arguments(self) -> &'static [&'static str] {
        match self {
            Self::Check => &["check"],
            Self::Debug => &["build"],
            Self::Release => &["build", "--release"],
        }
    }
}

#[derive(Clone, Copy)]
pub struct Seconds {
    pub wall: f64,
    /// In the user's code and the kernel's, over all processes.
    pub cpu: f64,
}

impl Seconds {
    pub const NEVER: Self = Self { wall: f64::INFINITY, cpu: f64::INFINITY };

    pub fn keep_least(&mut self, other: Self) {
        *self = Self { wall: self.wall.min(other.wall), cpu: self.cpu.min(other.cpu) };
    }
}

pub struct Build {
    pub seconds: Seconds,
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
    pub fn new(library: Library, options: &Options) -> Result<Self> {
        let benches = Path::new(env!("CARGO_MANIFEST_DIR"));
        let (name, source) = (library.name(), library.source(&options.checkout));
        let folder = benches.join("target/build-cost").join(name);
        fs::create_dir_all(folder.join("src"))?;
        let package = "[workspace]\n[package]\nname = \"scratch\"\nedition = \"2024\"";
        let profile = "[profile.release]\nstrip = true";
        fs::write(
            folder.join("Cargo.toml"),
            format!("{package}\n{profile}\n[dependencies]\n{name} = {source}\n"),
        )?;
        fs::copy(benches.join("Cargo.lock"), folder.join("Cargo.lock"))?;
        let scratch = Self { folder };
        scratch.write("fn main() {}")?;
        scratch.run(env!("CARGO"), &["fetch"])?;
        Ok(scratch)
    }

    /// The same, with its dependencies built in debug.
    pub fn warm(library: Library, options: &Options) -> Result<Self> {
        let scratch = Self::new(library, options)?;
        scratch.seconds_to_build("fn main() {}")?;
        Ok(scratch)
    }

    /// Builds path dependencies as Cargo builds all others: not incrementally.
    pub fn build_dependencies_whole(&self) -> Result<()> {
        let manifest = self.folder.join("Cargo.toml");
        let profile = "[profile.dev.package.\"*\"]\nincremental = false\n";
        fs::write(&manifest, fs::read_to_string(&manifest)? + profile)
    }

    pub fn forget_everything(&self) -> Result<()> {
        self.forget("target")
    }

    /// Deletes what the compiler remembers of the crate's last build.
    pub fn forget_increments(&self) -> Result<()> {
        self.forget("target/debug/incremental")
    }

    fn forget(&self, products: &str) -> Result<()> {
        let path = self.folder.join(products);
        if path.exists() { fs::remove_dir_all(path) } else { Ok(()) }
    }

    /// A build that may fail.
    pub fn attempt(&self, task: Task, source: &str) -> Result<Build> {
        self.write(source)?;
        let started = Instant::now();
        let output = self
            .command("time")
            .args(["-f", "%U %S %M", "timeout", PATIENCE])
            .args([env!("CARGO"), "--offline", "--quiet"])
            .args(task.arguments())
            .output()
            .map_err(|error| Error::other(format!("GNU time: {error}")))?;
        let wall = started.elapsed().as_secs_f64();
        let log = String::from_utf8_lossy(&output.stderr).into_owned();
        let usage = log.lines().last().unwrap_or_default().split(' ');
        let usage: Vec<f64> = usage.filter_map(|figure| figure.parse().ok()).collect();
        let [user, kernel, kibibytes] = usage[..] else { return Err(Error::other(log)) };
        let first_error = log.lines().find(|line| line.starts_with("error"));
        Ok(Build {
            seconds: Seconds { wall, cpu: user + kernel },
            peak_mebibytes: kibibytes / 1024.0,
            error: match output.status.code() {
                Some(0) => None,
                Some(TIMED_OUT) => Some(format!("stopped after {PATIENCE} s")),
                _ => Some(first_error.unwrap_or(&log).to_owned()),
            },
        })
    }

    /// A build that must succeed.
    pub fn must(&self, task: Task, source: &str) -> Result<Build> {
        let mut build = self.attempt(task, source)?;
        build.error.take().map_or(Ok(build), |error| Err(Error::other(error)))
    }

    /// The time of a debug build that must succeed.
    pub fn seconds_to_build(&self, source: &str) -> Result<Seconds> {
        Ok(self.must(Task::Debug, source)?.seconds)
    }

    /// The lines, counted from 1, that have an error without a code, as a macro's are.
    pub fn lines_refused(&self, source: &str) -> Result<Vec<usize>> {
        self.write(source)?;
        let arguments = ["check", "--offline", "--message-format=short"];
        let log = self.command(env!("CARGO")).args(arguments).output()?.stderr;
        let number = |message: &str| {
            let (place, _) = message.split_once(": error: ")?;
            place.strip_prefix("src/main.rs:")?.split(':').next()?.parse().ok()
        };
        Ok(String::from_utf8_lossy(&log).lines().filter_map(number).collect())
    }

    /// What the last release binary prints, given the name of a file that holds `input`.
    pub fn run_release(&self, input: &str) -> Result<String> {
        fs::write(self.folder.join("input.txt"), input)?;
        self.run(&self.folder.join(RELEASE_BINARY).to_string_lossy(), &["input.txt"])
    }

    /// The bytes of the last release binary.
    pub fn release_size(&self) -> Result<u64> {
        Ok(fs::metadata(self.folder.join(RELEASE_BINARY))?.len())
    }

    /// The bytes of a release binary.
    pub fn file_size(&self, source: &str) -> Result<u64> {
        self.must(Task::Release, source)?;
        self.release_size()
    }

    /// The bytes of code and of data in a release binary. Unlike its size, they have no padding.
    pub fn section_sizes(&self, source: &str) -> Result<[i64; 2]> {
        self.must(Task::Release, source)?;
        let listing = self.run("size", &["-A", RELEASE_BINARY])?;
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
