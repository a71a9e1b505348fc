//! Writes a crate of a user's to disk, and builds it with the real `cargo`.
//!
//! All scratch crates share one target directory, so the macro and its dependencies are built once.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use super::checkout;

pub struct Scratch {
    name: String,
    directory: PathBuf,
    edition: &'static str,
    dependencies: String,
    tables: String,
    offline: bool,
}

/// A dependency line for the checkout's library, under any name and with any further keys.
pub fn library_as(name: &str, keys: &str) -> String {
    let path = checkout().join("runtime");
    let comma = if keys.is_empty() { "" } else { ", " };
    format!("{name} = {{ package = \"const-nfa\", path = {path:?}{comma}{keys} }}")
}

/// The one that trybuild uses, so that `tests/ui.rs` finds the macro's libraries already built.
fn target_directory() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("tests").join("trybuild")
}

/// Where a file that a scratch crate has built is found.
pub fn artefact(file: &str) -> PathBuf {
    target_directory().join("debug").join(file)
}

fn binary(name: &str) -> PathBuf {
    artefact(&format!("{name}{}", std::env::consts::EXE_SUFFIX))
}

impl Scratch {
    /// A crate that depends on the library. `name` must be unique among all tests.
    pub fn new(name: &str) -> Self {
        Self::at(name, Path::new(env!("CARGO_TARGET_TMPDIR")).join("scratch").join(name))
    }

    pub fn at(name: &str, directory: PathBuf) -> Self {
        Self {
            name: name.to_owned(),
            directory,
            edition: "2024",
            dependencies: library_as("const-nfa", ""),
            tables: String::new(),
            offline: true,
        }
    }

    /// Makes the macro emit the kernels and the code that it keeps for optimised builds.
    pub fn with_every_kernel(self) -> Self {
        self.dependencies(&library_as("const-nfa", "features = [\"__as_if_optimised\"]"))
    }

    /// Takes the paths of a release build as well, without the time that it takes to optimise them.
    pub fn with_release_paths(self) -> Self {
        self.with_every_kernel()
            .tables("[profile.dev.package.const-nfa]\ndebug-assertions = false\n")
    }

    pub fn edition(self, edition: &'static str) -> Self {
        Self { edition, ..self }
    }

    /// Replaces the body of `[dependencies]`.
    pub fn dependencies(mut self, lines: &str) -> Self {
        self.dependencies = lines.to_owned();
        self
    }

    /// Appends tables to the manifest.
    pub fn tables(mut self, text: &str) -> Self {
        self.tables += text;
        self
    }

    /// Lets cargo fetch, which a git dependency needs even when it is local.
    pub fn fetching(mut self) -> Self {
        self.offline = false;
        self
    }

    pub fn file(self, path: &str, contents: &str) -> Self {
        self.write(path, contents);
        self
    }

    /// Leaves an unchanged file alone, so that cargo does not build it again.
    fn write(&self, path: &str, contents: &str) {
        let path = self.directory.join(path);
        if fs::read(&path).ok().as_deref() != Some(contents.as_bytes()) {
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, contents).unwrap();
        }
    }

    /// A cargo subcommand for this crate, pinned to the versions that the outer build fetched.
    pub fn cargo(&self, subcommand: &str) -> Command {
        let Self { name, edition, dependencies, tables, .. } = self;
        let manifest = format!(
            "[package]\nname = \"{name}\"\nversion = \"0.0.0\"\nedition = \"{edition}\"\n\n\
             [workspace]\n\n[profile.dev]\ndebug = false\n\n\
             [dependencies]\n{dependencies}\n\n{tables}"
        );
        self.write("Cargo.toml", &manifest);
        let lock = fs::read_to_string(checkout().join("Cargo.lock")).unwrap();
        self.write("Cargo.lock", &lock);

        let mut command = Command::new(env!("CARGO"));
        command
            .current_dir(&self.directory)
            .env("CARGO_TARGET_DIR", target_directory())
            .env("CARGO_INCREMENTAL", "0")
            .env("CARGO_TERM_COLOR", "never")
            .env_remove("CARGO_BUILD_TARGET")
            .args([subcommand, "--quiet"])
            .args(self.offline.then_some("--offline"));
        command
    }

    /// Builds the crate, and returns the compiler's messages if that fails.
    pub fn try_build(&self) -> Result<(), String> {
        let outcome = run(&mut self.cargo("build"), b"");
        match outcome.code {
            Some(0) => Ok(()),
            _ => Err(outcome.stderr),
        }
    }

    #[track_caller]
    pub fn build(&self) {
        run(&mut self.cargo("build"), b"").success();
    }

    /// Builds the crate, runs its binary, and returns what that prints.
    #[track_caller]
    pub fn output(&self, stdin: &[u8]) -> String {
        self.build();
        run(&mut Command::new(binary(&self.name)), stdin).success()
    }
}

/// What a finished process left behind.
#[derive(Debug)]
pub struct Outcome {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl From<Output> for Outcome {
    fn from(output: Output) -> Self {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Self {
            code: output.status.code(),
            stdout: text(&output.stdout),
            stderr: text(&output.stderr),
        }
    }
}

impl Outcome {
    /// The standard output of a process that must have succeeded.
    #[track_caller]
    pub fn success(self) -> String {
        assert_eq!(self.code, Some(0), "{}", self.stderr);
        self.stdout
    }
}

/// Runs `command` to its end, with `stdin` piped in.
pub fn run(command: &mut Command, stdin: &[u8]) -> Outcome {
    command.stdin(Stdio::piped());
    command.stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child =
        command.spawn().unwrap_or_else(|error| panic!("cannot start {command:?}: {error}"));
    let mut pipe = child.stdin.take().unwrap();
    std::thread::scope(|scope| {
        // The result is dropped because a process may rightly exit before it has read everything.
        scope.spawn(move || drop(pipe.write_all(stdin)));
        child.wait_with_output().unwrap().into()
    })
}
