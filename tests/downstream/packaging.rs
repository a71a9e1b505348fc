//! Ways of depending on the library.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::process::Command;

use crate::support::checkout;
use crate::support::scratch::{Scratch, library_as, run};

/// A program that prints `true false` if `expression` is a run of digits.
fn digits_program(expression: &str) -> String {
    format!(
        "const_nfa::nfa! {{ struct Digits: char = {expression}; }}\n\
         fn main() {{ print!(\"{{}} {{}}\", Digits.accepts(\"42\"), Digits.accepts(\"4x\")); }}\n"
    )
}

fn without_regex(name: &str, expression: &str) -> Scratch {
    Scratch::new(name)
        .dependencies(&library_as("const-nfa", "default-features = false"))
        .file("src/main.rs", &digits_program(expression))
}

#[test]
fn works_without_the_regex_feature() {
    let scratch = without_regex("without_regex", "any+ & complement(any* !'0'..='9' any*)");
    assert_eq!(scratch.output(b""), "true false");
    let tree = run(&mut scratch.cargo("tree"), b"").success();
    assert!(tree.contains("const-nfa-macros") && !tree.contains("regex-syntax"), "{tree}");
}

#[test]
fn re_names_the_feature_that_it_needs() {
    let messages = without_regex("re_needs_a_feature", "re(\"[0-9]+\")").try_build().unwrap_err();
    let first = messages.lines().find(|line| line.starts_with("error")).unwrap();
    assert!(first.contains("`regex`") && first.contains("feature"), "{messages}");
}

#[test]
#[ignore = "needs git, and lets cargo reach the registry"]
fn works_through_a_local_git_url() {
    // The same place on every run, so that cargo's cache of git repositories gains only one entry.
    let mut hasher = DefaultHasher::new();
    checkout().hash(&mut hasher);
    let outside = std::env::temp_dir().join(format!("const-nfa-git-{:x}", hasher.finish()));
    let repository = outside.join("library.git");
    std::fs::create_dir_all(&repository).unwrap();

    // A snapshot of the working tree, so that uncommitted changes are under test too.
    let git = |arguments: &str| {
        let mut command = Command::new("git");
        command.env("GIT_DIR", &repository).env("GIT_WORK_TREE", checkout());
        command.env_remove("GIT_INDEX_FILE").current_dir(checkout());
        command.args(["-c", "user.name=test", "-c", "user.email=test@example.invalid"]);
        run(command.args(arguments.split(' ')), b"").success();
    };
    git("init --quiet");
    git("add --all");
    git("commit --quiet --allow-empty --no-gpg-sign --no-verify --message snapshot");

    let url = format!("file://{}", repository.display());
    let output = Scratch::at("through_git", outside.join("user"))
        .dependencies(&format!("const-nfa = {{ git = {url:?} }}"))
        .fetching()
        .file("src/main.rs", &digits_program("re(\"[0-9]+\")"))
        .output(b"");
    std::fs::remove_dir_all(&outside).unwrap();
    assert_eq!(output, "true false");
}
