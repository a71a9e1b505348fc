//! Searching a stream through a buffer of a fixed size.
//!
//! A match that starts near the end of the buffer may go on in what is yet to be read. So that end
//! is kept for the next round, with the byte before it, at which `behind` looks.

use std::io::{self, Read};

use const_nfa::Search;

const CHUNK_LEN: u64 = 64 * 1024;

/// The stream is all its pieces, end to end.
pub enum Piece<'a, Tag> {
    Between(&'a [u8]),
    Match(Tag, &'a [u8]),
}

pub struct Pieces<X, R> {
    automaton: X,
    input: R,
    /// More than the length of any match.
    margin: usize,
    buffer: Vec<u8>,
    /// The bytes at the start of `buffer` that have been given out already: none at first, then one.
    given: usize,
    is_last: bool,
}

impl<X: Search, R: Read> Pieces<X, R> {
    pub fn new(automaton: X, input: R, margin: usize) -> Self {
        Self { automaton, input, margin, buffer: Vec::new(), given: 0, is_last: false }
    }

    /// Reads the next chunk, and says whether there is something to search.
    pub fn read(&mut self) -> io::Result<bool> {
        if self.is_last {
            return Ok(false);
        }
        let len = self.input.by_ref().take(CHUNK_LEN).read_to_end(&mut self.buffer)?;
        self.is_last = (len as u64) < CHUNK_LEN;
        Ok(true)
    }

    /// Gives `visit` the pieces that more input cannot change.
    pub fn search(
        &mut self,
        mut visit: impl FnMut(Piece<'_, X::Tag>) -> io::Result<()>,
    ) -> io::Result<()> {
        let text = self.buffer.as_slice();
        let settled = text.len().saturating_sub(if self.is_last { 0 } else { self.margin });
        let mut given = self.given;
        for found in self.automaton.find_iter(text).starting_at(given) {
            if found.span().start >= settled {
                break;
            }
            visit(Piece::Between(&text[given..found.span().start]))?;
            visit(Piece::Match(found.tag(), found.text()))?;
            given = found.span().end;
        }
        let end = given.max(settled);
        visit(Piece::Between(&text[given..end]))?;
        self.given = end.min(1);
        self.buffer.drain(..end - self.given);
        Ok(())
    }
}
