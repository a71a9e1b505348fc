//! The `find_secrets` example, run as a program.

use std::path::Path;
use std::process::Stdio;

use crate::examples::{example, expect};
use crate::support::scratch::{Outcome, run};

const CHUNK_LEN: usize = 64 * 1024;
const KEY: &str = "AKIA0000SAMPLE000000";

#[test]
fn lists_the_secrets_of_the_sample() {
    let lines = ["sample:2: password: Password = hunter2", &format!("sample:3: AWS key: {KEY}")];
    expect(&run(&mut example("find_secrets"), b""), 0, &lines);
    expect(&run(example("find_secrets").arg("-"), b"nothing here\n"), 1, &[]);
}

#[test]
fn redacts_across_the_end_of_a_chunk() {
    // The end of the chunk, and the place from which it is kept, fall in every part of the keys.
    for before in (CHUNK_LEN - 300..CHUNK_LEN - 250).chain(CHUNK_LEN - 45..CHUNK_LEN + 1).step_by(3)
    {
        let filler = ".".repeat(before);
        let input = format!("{filler}x{KEY} {KEY}\n{filler}");
        let output =
            run(example("find_secrets").args(["--redact", "-"]), input.as_bytes()).success();
        assert!(output == format!("{filler}x{KEY} [AWS key]\n{filler}"), "after {before} bytes");
    }
}

#[test]
fn names_a_file_that_it_cannot_read_and_goes_on() {
    let input = [b"\xFF\n", KEY.as_bytes()].concat();
    let outcome = run(example("find_secrets").args(["no such file", "-"]), &input);
    expect(&outcome, 2, &[&format!("standard input:2: AWS key: {KEY}")]);
    assert!(outcome.stderr.starts_with("find_secrets: no such file: "), "{outcome:?}");
}

#[test]
fn stops_quietly_when_its_output_is_closed() {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("many secrets");
    std::fs::write(&path, format!("{KEY}\n").repeat(50_000)).unwrap();
    let mut command = example("find_secrets");
    let mut child =
        command.arg(path).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let outcome = Outcome::from(child.wait_with_output().unwrap());
    assert_eq!((outcome.code, outcome.stderr.as_str()), (Some(0), ""));
}
