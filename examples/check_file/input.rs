//! Chooses what to check: a file, standard input or the built-in sample.

use std::ffi::OsStr;
use std::fs::File;
use std::io::{self, BufRead, IsTerminal, Read};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

const SAMPLE: &str = "\
city,greeting,note\r
Zürich,Grüezi,\"lakes, trams and clocks\"\r
東京,こんにちは,\"a field of
two lines\"\r
Αθήνα,Γεια,\"she said \"\"hello\"\" 👋\"\r
";

/// How long to wait for piped data when no argument asks for it. Scripts and editors often leave
/// standard input open and never write to it.
const PATIENCE: Duration = Duration::from_secs(2);

pub struct Input {
    pub name: String,
    pub reader: Box<dyn Read>,
}

impl Input {
    pub fn open(argument: Option<&OsStr>) -> io::Result<Self> {
        match argument {
            Some(path) if path != "-" => {
                let name = path.display().to_string();
                match File::open(path) {
                    Ok(file) => Ok(Self::new(&name, file)),
                    Err(error) => Err(io::Error::other(format!("cannot open {name}: {error}"))),
                }
            }
            None if !has_piped_data()? => {
                eprintln!("No input: name a file, or pass `-` to wait for standard input.");
                Ok(Self::new("built-in sample", SAMPLE.as_bytes()))
            }
            _ => Ok(Self::new("standard input", io::stdin())),
        }
    }

    fn new(name: &str, reader: impl Read + 'static) -> Self {
        Self { name: name.to_owned(), reader: Box::new(reader) }
    }
}

fn has_piped_data() -> io::Result<bool> {
    if io::stdin().is_terminal() {
        return Ok(false);
    }
    let (sender, receiver) = mpsc::channel();
    // `fill_buf` consumes nothing: what it reads stays in the buffer that every `Stdin` shares.
    thread::spawn(move || sender.send(io::stdin().lock().fill_buf().map(|data| !data.is_empty())));
    receiver.recv_timeout(PATIENCE).unwrap_or(Ok(false))
}
