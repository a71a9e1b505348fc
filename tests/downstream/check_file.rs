//! The `check_file` example, run as a program.

use std::path::Path;
use std::process::Stdio;

use crate::examples::{example, expect};
use crate::support::scratch::{Outcome, run};

const ALL_OK: [&str; 2] = ["UTF-8: ok", "CSV: ok"];
const CHUNK_LEN: usize = 64 * 1024;

fn piped(input: impl AsRef<[u8]>) -> Outcome {
    run(example("check_file").arg("-"), input.as_ref())
}

#[track_caller]
fn expect_sample(outcome: &Outcome) {
    expect(outcome, 0, &ALL_OK);
    assert!(outcome.stdout.starts_with("built-in sample: read "), "{outcome:?}");
    assert!(!outcome.stdout.contains("read 0 bytes"));
}

#[test]
fn checks_the_sample_when_standard_input_is_empty() {
    expect_sample(&run(&mut example("check_file"), b""));
    expect_sample(&example("check_file").stdin(Stdio::null()).output().unwrap().into());
}

#[test]
fn checks_the_sample_when_standard_input_is_open_but_silent() {
    let (reader, _open_writer) = std::io::pipe().unwrap();
    expect_sample(&example("check_file").stdin(reader).output().unwrap().into());
}

#[test]
fn checks_piped_input_without_being_asked() {
    let outcome = run(&mut example("check_file"), b"a,b\n");
    expect(&outcome, 0, &["standard input: read 4 bytes"]);
}

#[test]
fn a_dash_means_standard_input_even_if_that_is_empty() {
    expect(&piped(""), 0, &["standard input: read 0 bytes"]);
}

#[test]
fn checks_a_named_file() {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("named file.csv");
    std::fs::write(&path, "a,b\nc\"d\n").unwrap();
    let fault = "CSV: error at byte 5 (line 2, column 2): a quote inside an unquoted field";
    expect(&run(example("check_file").arg(path), b""), 1, &["UTF-8: ok", fault]);
}

#[test]
fn exits_with_2_if_it_cannot_check() {
    for arguments in [&["no such file.csv"][..], &["."], &["one", "two"]] {
        let outcome = run(example("check_file").args(arguments), b"");
        assert_eq!((outcome.code, outcome.stdout.as_str()), (Some(2), ""));
        assert!(outcome.stderr.contains("check_file"));
    }
}

#[test]
fn accepts_every_kind_of_quoting_and_line_end() {
    let inputs = [
        "a,b\r\nc,d\r\n",
        "a,b\nc,d",
        ",,\n\n",
        "\"\",\"\"\"\",\"a,\r\n\r\"\n",
        "\u{feff}\"name\",größe\n",
    ];
    for input in inputs {
        expect(&piped(input), 0, &ALL_OK);
    }
}

#[test]
fn says_where_and_why_the_quoting_is_wrong() {
    let after_quote = "a closing quote needs a comma or a line end after it";
    let cases = [
        ("é,\"a\"b", "6 (line 1, column 6)", after_quote),
        ("\u{feff}\"a\" ", "6 (line 1, column 4)", after_quote),
        ("\"a\r\nb\"\r\n \"c\"", "9 (line 3, column 2)", "a quote inside an unquoted field"),
        ("a\rb", "2 (line 1, column 3)", "a carriage return needs a line feed after it"),
        (
            "a\n\"b\"\"",
            "6 (line 2, column 5)",
            "the input ends inside a quoted field or a line end",
        ),
    ];
    for (input, place, problem) in cases {
        let fault = format!("CSV: error at byte {place}: {problem}");
        expect(&piped(input), 1, &["UTF-8: ok", &fault]);
    }
}

#[test]
fn says_where_the_text_is_not_utf8() {
    let cases: [(&[u8], &str); 3] = [
        (b"a\n\xC3\xA9\xFF", "4 (line 2, column 2): 0xFF cannot begin a character"),
        (b"caf\xE9,x", "3 (line 1, column 4): malformed character"),
        (b"ab\xF0\x9F\x98", "2 (line 1, column 3): malformed character"),
    ];
    for (input, fault) in cases {
        expect(&piped(input), 1, &[&format!("UTF-8: error at byte {fault}"), "CSV: ok"]);
    }
}

#[test]
fn a_character_may_straddle_two_chunks() {
    for offset in 2 * CHUNK_LEN - 4..=2 * CHUNK_LEN {
        let start = "row\n".repeat(100) + &"x".repeat(offset - 400);
        expect(&piped(format!("{start}😀")), 0, &ALL_OK);

        let place = format!("byte {offset} (line 101, column {})", offset - 399);
        let fault = format!("UTF-8: error at {place}: malformed character");
        expect(&piped([start.as_bytes(), b"\xF0\x9F\x98x"].concat()), 1, &[&fault]);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn memory_does_not_grow_with_the_input() {
    use std::io::Write;

    let mut command = example("check_file");
    let command = command.arg("-").stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let status_path = format!("/proc/{}/status", child.id());
    let pipe = child.stdin.as_mut().unwrap();
    // One endless line, which would defeat reading line by line.
    let mebibyte = "\"a,éb\",".repeat(1 << 17);
    let mut peak_kib_after = |mebibytes: usize| -> usize {
        (0..mebibytes).for_each(|_| pipe.write_all(mebibyte.as_bytes()).unwrap());
        let status = std::fs::read_to_string(&status_path).unwrap();
        let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
        peak.unwrap().trim_end_matches("kB").trim().parse().unwrap()
    };
    let (early, late) = (peak_kib_after(1), peak_kib_after(15));
    let outcome = child.wait_with_output().unwrap().into();
    expect(&outcome, 0, &["standard input: read 16777216 bytes"]);
    assert!(late < early + 1024, "the peak grew from {early} KiB to {late} KiB");
}
