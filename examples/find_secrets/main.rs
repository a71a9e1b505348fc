//! Searches files for several kinds of secret at once, as `grep` would, or blanks them out.
//!
//! ```text
//! cargo run --release --example find_secrets                       # a built-in sample
//! cargo run --release --example find_secrets -- .env deploy.log    # file:line: kind: secret
//! cargo run --release --example find_secrets -- --redact - < deploy.log
//! ```
//!
//! The exit code is 2 if a file cannot be read. Otherwise it is 0, or 1 if a search finds nothing.
//! The memory that it takes depends neither on the length of a file nor on that of a line.
//! That takes a bound on each secret, so only the first 200 bytes of a longer one are blanked out.

mod pieces;

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::process::ExitCode;

use const_nfa::nfa;

use pieces::{Piece, Pieces};

nfa! {
    let digit = '0'..='9';
    let capital = 'A'..='Z';
    let alphanumeric = 'a'..='z' | capital | digit;
    let word_start = !behind(alphanumeric);
    let word_end = !ahead(alphanumeric);
    let blanks = (' ' | '\t'){0,8};

    /// Over bytes, so that a file need not be UTF-8. No secret is longer than `LONGEST_SECRET`.
    #[nfa(search)]
    struct Secret: u8 -> &'static str = match {
        word_start ("AKIA" | "ASIA") (capital | digit){16} word_end => "AWS key",
        word_start "gh" ('p' | 'o' | 's') '_' alphanumeric{36} word_end => "GitHub token",
        word_start "xox" ('b' | 'p') '-' (alphanumeric | '-'){10,200} => "Slack token",
        caseless("password") blanks ('=' | ':') blanks ('!'..='~'){1,200} => "password",
    };
}

/// With a byte to spare for the neighbour.
const LONGEST_SECRET: usize = 256;

const SAMPLE: &str = "user = admin\nPassword = hunter2\nkey: AKIA0000SAMPLE000000 # to rotate\n";

/// What went wrong, and on which side.
enum Fault {
    Reading(io::Error),
    Writing(io::Error),
}

/// Lists the secrets of `input`, or copies it without them. Gives their number.
fn process(name: &str, input: impl Read, redact: bool, out: &mut impl Write) -> Result<u64, Fault> {
    let mut pieces = Pieces::new(Secret, input, LONGEST_SECRET);
    let (mut line, mut secrets) = (1, 0);
    let mut write = |piece: Piece<'_, &str>| match piece {
        Piece::Between(text) if redact => out.write_all(text),
        Piece::Between(text) => {
            line += text.iter().filter(|&&byte| byte == b'\n').count() as u64;
            Ok(())
        }
        Piece::Match(kind, text) => {
            secrets += 1;
            if redact {
                write!(out, "[{kind}]")
            } else {
                writeln!(out, "{name}:{line}: {kind}: {}", text.escape_ascii())
            }
        }
    };
    while pieces.read().map_err(Fault::Reading)? {
        pieces.search(&mut write).map_err(Fault::Writing)?;
    }
    out.flush().map_err(Fault::Writing)?;
    Ok(secrets)
}

fn main() -> ExitCode {
    let mut paths: Vec<OsString> = std::env::args_os().skip(1).collect();
    let redact = paths.first().is_some_and(|first| first == "--redact");
    paths.drain(..usize::from(redact));

    let sample = paths.is_empty().then(|| ("sample".into(), Ok(Box::new(SAMPLE.as_bytes()) as _)));
    let open = |path: OsString| -> (String, io::Result<Box<dyn Read>>) {
        if path == "-" {
            return ("standard input".to_owned(), Ok(Box::new(io::stdin())));
        }
        (path.display().to_string(), File::open(path).map(|file| Box::new(file) as _))
    };

    let mut out = BufWriter::new(io::stdout().lock());
    let (mut secrets, mut has_failed) = (0, false);
    for (name, input) in paths.into_iter().map(open).chain(sample) {
        match input.map_err(Fault::Reading).and_then(|it| process(&name, it, redact, &mut out)) {
            Ok(count) => secrets += count,
            Err(Fault::Reading(error)) => {
                _ = writeln!(io::stderr(), "find_secrets: {name}: {error}");
                has_failed = true;
            }
            // Whoever reads the output, such as `head`, has seen enough.
            Err(Fault::Writing(error)) if error.kind() == ErrorKind::BrokenPipe => {
                return ExitCode::from(if has_failed { 2 } else { 0 });
            }
            Err(Fault::Writing(error)) => {
                _ = writeln!(io::stderr(), "find_secrets: standard output: {error}");
                return ExitCode::from(2);
            }
        }
    }
    ExitCode::from(if has_failed { 2 } else { u8::from(secrets == 0 && !redact) })
}
