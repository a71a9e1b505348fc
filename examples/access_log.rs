//! Turns a web server's log, in the Common Log Format, into records, and prints them as a table.
//!
//! ```text
//! cargo run --example access_log                          # a built-in sample
//! cargo run --release --example access_log -- access.log | head
//! ```
//!
//! The exit code is 0 if every line is a record, 1 if one is not, and 2 if a file cannot be read.

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, ErrorKind, Write};
use std::net::IpAddr;
use std::path::PathBuf;
use std::process::ExitCode;

use const_nfa::nfa;

nfa! {
    let digit = '0'..='9';
    let word = (!(' ' | '"'))+;

    /// Whatever follows the size, such as a referrer and an agent, is passed over.
    struct Line: char =
        client @ word ' ' word ' ' ('-' | user @ (word - '-')) " [" time @ (!']')+ "] "
        '"' method @ ('A'..='Z')+ ' ' path @ word (' ' word)? "\" "
        status @ digit{3} ' ' ('-' | size @ digit+) (' ' any*)? '\r'?;

    #[nfa(from = Line)]
    struct Request<'t> {
        client: IpAddr,
        user: Option<&'t str>,
        time: &'t str,
        method: &'t str,
        path: &'t str,
        status: u16,
        size: Option<u64>,
    }
}

const SAMPLE: &str = r#"192.0.2.7 - - [03/Mar/2025:09:14:02 +0000] "GET / HTTP/1.1" 200 5120
2001:db8::1 - admin [03/Mar/2025:09:14:09 +0000] "POST /café HTTP/2.0" 303 - "-" "curl/8.5"
192.0.2.7 - - [03/Mar/2025:09:15:40 +0000] "GET /missing HTTP/1.1" 404 153
"#;

/// Puts the name of a file in front of an error, which does not know it.
fn in_file(name: &str, error: &io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("{name}: {error}"))
}

/// Prints a row for each record, and returns whether every line was one.
fn tabulate(name: &str, log: impl BufRead, out: &mut impl Write) -> io::Result<bool> {
    let mut all_valid = true;
    // Lines are read as bytes, so that invalid UTF-8 spoils one line and not the whole file.
    for (index, line) in log.split(b'\n').enumerate() {
        let line = line.map_err(|error| in_file(name, &error))?;
        match Request::parse(&line) {
            Ok(Request { client, user, time, method, path, status, size }) => {
                let (user, size) = (user.unwrap_or("-"), size.unwrap_or(0));
                writeln!(out, "{time}\t{client}\t{user}\t{status}\t{size}\t{method}\t{path}")?;
            }
            Err(error) => {
                all_valid = false;
                writeln!(io::stderr(), "{name}:{}: {error}", index + 1)?;
            }
        }
    }
    Ok(all_valid)
}

fn run(paths: &[PathBuf]) -> io::Result<bool> {
    let mut out = BufWriter::new(io::stdout().lock());
    let mut all_valid = true;
    if paths.is_empty() {
        all_valid = tabulate("sample", SAMPLE.as_bytes(), &mut out)?;
    }
    for path in paths {
        let name = path.display().to_string();
        let file = File::open(path).map_err(|error| in_file(&name, &error))?;
        all_valid &= tabulate(&name, BufReader::new(file), &mut out)?;
    }
    out.flush()?;
    Ok(all_valid)
}

fn main() -> ExitCode {
    let paths: Vec<_> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    match run(&paths) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(1),
        // Whatever reads the table, such as `head`, has seen all that it wants.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("access_log: {error}");
            ExitCode::from(2)
        }
    }
}
