//! Keeps count of bytes, lines and columns across chunks.

use std::fmt;

/// A place in the input. Offsets count bytes from 0, and columns count characters from 1.
#[derive(Clone, Copy)]
pub struct Position {
    pub offset: u64,
    line: u64,
    column: u64,
    last_character_offset: u64,
}

impl Position {
    pub const START: Self = Self { offset: 0, line: 1, column: 1, last_character_offset: 0 };

    /// The place reached by reading `bytes` from here.
    pub fn after(mut self, bytes: &[u8]) -> Self {
        if let Some(index) = bytes.iter().rposition(|&byte| begins_character(byte)) {
            self.last_character_offset = self.offset + index as u64;
        }
        let mut last_line = bytes;
        if let Some(index) = bytes.iter().rposition(|&byte| byte == b'\n') {
            self.line += count(bytes, |byte| byte == b'\n');
            self.column = 1;
            last_line = &bytes[index + 1..];
        } else if self.offset == 0 {
            // Editors give a byte-order mark no column.
            last_line = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        }
        self.column += count(last_line, begins_character);
        self.offset += bytes.len() as u64;
        self
    }

    /// From inside a character, the place where it began.
    pub fn last_character(self) -> Self {
        Self { offset: self.last_character_offset, column: self.column - 1, ..self }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "byte {} (line {}, column {})", self.offset, self.line, self.column)
    }
}

fn begins_character(byte: u8) -> bool {
    !(0x80..=0xBF).contains(&byte)
}

fn count(bytes: &[u8], wanted: impl Fn(u8) -> bool) -> u64 {
    bytes.iter().filter(|&&byte| wanted(byte)).count() as u64
}
