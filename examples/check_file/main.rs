//! Checks a file of any size as UTF-8 and as well-quoted CSV, in constant memory.
//!
//! ```text
//! cargo run --release --example check_file                # a built-in sample
//! cargo run --release --example check_file -- data.csv
//! gunzip -c data.csv.gz | cargo run --release --example check_file -- -
//! ```
//!
//! The exit code is 0 if both checks pass, 1 if either fails, and 2 if the input cannot be read.

mod input;
mod position;

use std::ffi::OsString;
use std::io::{self, Read};
use std::process::ExitCode;

use const_nfa::{Acceptor, Dfa, Status, nfa};

use input::Input;
use position::Position;

nfa! {
    /// A `char` automaton rejects invalid UTF-8, so "any text" is a UTF-8 validator.
    struct Utf8: char = any*;

    let line_end = '\r'? '\n';
    let byte_order_mark = "\u{feff}";

    /// The quoting rules of RFC 4180, over bytes so that the verdict holds for any ASCII superset.
    struct Csv: u8 {
        start file { byte_order_mark? => field }
        accept field { '"' => quoted, eps => plain }
        accept plain { !(',' | '"' | '\r' | '\n') => plain, eps => field_end }
        quoted { '"' '"' => quoted, '"' => field_end, _ => quoted }
        accept field_end { ',' | line_end => field }
    }
}

const CHUNK_LEN: u64 = 64 * 1024;

/// The point past which an input cannot be accepted.
#[derive(Clone, Copy)]
struct Fault {
    position: Position,
    /// The byte at `position`, or `None` at the end of the input.
    found: Option<u8>,
    /// Whether the input would have been accepted had it ended at `position`.
    was_complete: bool,
}

/// One automaton's progress through the input.
struct Checker<D: Dfa> {
    acceptor: Acceptor<D>,
    fault: Option<Fault>,
}

impl<D: Dfa> Checker<D> {
    fn new(automaton: D) -> Self {
        Self { acceptor: automaton.acceptor(), fault: None }
    }

    fn feed(&mut self, chunk: &[u8], chunk_start: Position) {
        if self.fault.is_some() {
            return;
        }
        // An acceptor is a few bytes and `Copy`: run the whole chunk at full speed, and go back
        // to the saved copy for the exact byte only if that fails.
        let mut replay = self.acceptor;
        self.acceptor.feed(chunk);
        if self.acceptor.status() != Status::Dead {
            return;
        }
        self.fault = chunk.iter().enumerate().find_map(|(index, &byte)| {
            let was_complete = replay.is_accepting();
            replay.feed([byte]);
            (replay.status() == Status::Dead).then(|| Fault {
                position: chunk_start.after(&chunk[..index]),
                found: Some(byte),
                was_complete,
            })
        });
    }

    fn finish(self, end: Position) -> Option<Fault> {
        let cut_short = (!self.acceptor.is_accepting()).then_some(Fault {
            position: end,
            found: None,
            was_complete: false,
        });
        self.fault.or(cut_short)
    }
}

fn describe_utf8(fault: Fault) -> String {
    match fault.found {
        Some(byte) if fault.was_complete => {
            format!("{}: 0x{byte:02X} cannot begin a character", fault.position)
        }
        _ => format!("{}: malformed character", fault.position.last_character()),
    }
}

fn describe_csv(fault: Fault) -> String {
    let problem = match fault.found {
        None => "the input ends inside a quoted field or a line end",
        Some(_) if !fault.was_complete => "a carriage return needs a line feed after it",
        Some(b'"') => "a quote inside an unquoted field",
        Some(_) => "a closing quote needs a comma or a line end after it",
    };
    format!("{}: {problem}", fault.position)
}

/// Prints both verdicts, and returns whether both are good.
fn check(mut input: Input) -> io::Result<bool> {
    let mut utf8 = Checker::new(Utf8);
    let mut csv = Checker::new(Csv);
    let mut position = Position::START;
    let mut chunk = Vec::new();

    while utf8.fault.is_none() || csv.fault.is_none() {
        chunk.clear();
        if (&mut input.reader).take(CHUNK_LEN).read_to_end(&mut chunk)? == 0 {
            break;
        }
        utf8.feed(&chunk, position);
        csv.feed(&chunk, position);
        position = position.after(&chunk);
    }

    let verdicts = [
        ("UTF-8", utf8.finish(position).map(describe_utf8)),
        ("CSV", csv.finish(position).map(describe_csv)),
    ];
    println!("{}: read {} bytes", input.name, position.offset);
    for (format, fault) in &verdicts {
        match fault {
            None => println!("{format}: ok"),
            Some(fault) => println!("{format}: error at {fault}"),
        }
    }
    Ok(verdicts.iter().all(|(_, fault)| fault.is_none()))
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    if arguments.len() > 1 || arguments.iter().any(|word| word == "--help") {
        eprintln!("usage: check_file [FILE | -]");
        return ExitCode::from(2);
    }
    match Input::open(arguments.first().map(OsString::as_os_str)).and_then(check) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(1),
        Err(error) => {
            eprintln!("check_file: {error}");
            ExitCode::from(2)
        }
    }
}
