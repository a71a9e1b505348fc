//! The example that turns a log into records, run as a program.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Stdio;

use crate::examples::{example, expect};
use crate::support::scratch::{Outcome, run};

const LINE: &[u8] = b"192.0.2.1 - me [now] \"GET /a HTTP/1.1\" 200 12\r\n";
const ROW: &str = "now 192.0.2.1 me 200 12 GET /a";

fn log(name: &str, contents: &[u8]) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, contents).unwrap();
    path
}

#[test]
fn the_sample_is_all_records() {
    let row = "03/Mar/2025:09:14:09 +0000 2001:db8::1 admin 303 0 POST /café";
    expect(&run(&mut example("access_log"), b""), 0, &[row]);
}

#[test]
fn bad_lines_are_named_and_passed_over() {
    let path = log("mixed.log", &[LINE, b"\xFF\n", b"9", LINE, LINE].concat());
    let outcome = run(example("access_log").arg(path), b"");
    expect(&outcome, 1, &[ROW, ROW]);
    let errors: Vec<_> = outcome.stderr.lines().collect();
    assert!(errors[0].contains("mixed.log:2: ") && errors[0].ends_with("found invalid UTF-8"));
    assert!(
        errors[1].ends_with("mixed.log:3: the field `client` at 0..10 is not a valid `IpAddr`")
    );
}

#[test]
fn a_file_that_cannot_be_read_is_named() {
    for path in ["no-such.log", env!("CARGO_TARGET_TMPDIR")] {
        let outcome = run(example("access_log").arg(path), b"");
        assert!(outcome.code == Some(2) && outcome.stderr.contains(path), "{outcome:?}");
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    // The table is far larger than a pipe's buffer, so some write must find it closed.
    let path = log("long.log", &LINE.repeat(50_000));
    let mut command = example("access_log");
    let mut child =
        command.arg(path).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let outcome = Outcome::from(child.wait_with_output().unwrap());
    assert_eq!((outcome.code, &*outcome.stderr), (Some(0), ""));
}
