//! Checks the order of a mail client's commands, as an automaton over an enum.
//!
//! ```text
//! cargo run --example protocol
//! cargo run --example protocol -- 'HELO example.org' 'MAIL a@example.org' DATA
//! ```
//!
//! The exit code is 1 unless the commands make a whole session.

use std::process::ExitCode;

use const_nfa::{Status, nfa};

/// The automaton looks only at the variant, so the enum may borrow and needs no derive.
enum Command<'line> {
    Hello,
    Mail,
    Recipient(&'line str),
    Data,
    Reset,
    Quit,
    Unknown,
}

impl<'line> Command<'line> {
    fn parse(line: &'line str) -> Self {
        match line.split_once(' ').unwrap_or((line, "")) {
            ("HELO", _) => Self::Hello,
            ("MAIL", _) => Self::Mail,
            ("RCPT", address) => Self::Recipient(address),
            ("DATA", _) => Self::Data,
            ("RSET", _) => Self::Reset,
            ("QUIT", _) => Self::Quit,
            _ => Self::Unknown,
        }
    }
}

nfa! {
    struct Session: Command<'_> {
        start connected { Command::Hello => ready }
        ready { Command::Mail => has_sender, Command::Reset => ready, Command::Quit => closed }
        has_sender { Command::Recipient => has_recipient, Command::Reset => ready }
        has_recipient {
            Command::Recipient => has_recipient,
            Command::Data | Command::Reset => ready,
        }
        accept closed {}
    }

    // Proved while compiling, for sessions of every length: no message goes to nobody.
    assert Session & any* !Command::Recipient Command::Data any* == nothing;
}

const SAMPLE: [&str; 6] = [
    "HELO example.org",
    "MAIL sender@example.org",
    "RCPT first@example.com",
    "RCPT second@example.com",
    "DATA",
    "QUIT",
];

fn main() -> ExitCode {
    let mut lines: Vec<String> = std::env::args().skip(1).collect();
    if lines.is_empty() {
        lines.extend(SAMPLE.map(String::from));
    }
    let commands: Vec<_> = lines.iter().map(|line| Command::parse(line)).collect();

    // A server sees one command at a time. It tries each on a copy, to refuse it and stay in step.
    let mut session = Session.acceptor();
    for (line, command) in lines.iter().zip(&commands) {
        let mut next = session;
        next.push(command);
        if next.status() == Status::Dead {
            println!("{line}: refused");
            continue;
        }
        session = next;
        match command {
            Command::Recipient(address) => println!("{line}: ok, will deliver to {address}"),
            _ => println!("{line}: ok"),
        }
    }

    // An audit sees the whole log, and wants to know what should have come instead.
    match Session.check(&commands) {
        Ok(()) => {
            println!("The log is a whole session.");
            ExitCode::SUCCESS
        }
        Err(rejected) => {
            println!("The log is not a whole session: {rejected}");
            ExitCode::FAILURE
        }
    }
}
