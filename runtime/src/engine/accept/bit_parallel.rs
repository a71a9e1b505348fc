//! Short input: every position at once, as the bits of a word.
//!
//! A table waits for one load after another, and its loop ends in a mispredicted branch. Here,
//! vectors turn 64 bytes into one mask for each class of bytes, and a straight-line *program* that
//! the macro wrote makes of those a mask for each state: the positions after which the DFA is in
//! that state. A transition is a shift and an AND. A self-loop is an addition, whose carry runs
//! through all the neighbouring bytes of the class. This is the method of Cameron and others,
//! "Bitwise Data Parallelism in Regular Expression Matching" (2014).
//!
//! For `'#' digit+` on `#42x`, with the first byte on the left:
//!
//! ```text
//! hash   = start & is_hash                  1000
//! first  = advance(hash) & is_digit         0100
//! digits = run_through(first, is_digit)     0110   The last bit is 0, so the input is rejected.
//! ```

use core::hint::select_unpredictable;
use core::marker::PhantomData;

use super::ascii::seems_beyond_ascii;
use super::interface::Kernel;
use super::serial::Serial;
use super::utf8::{is_utf8, unfinished};
use crate::data::table::{DEAD, Table};
use crate::engine::simd::{BLOCK, Block, BlockJob, Masks, with_baseline_blocks, with_best_blocks};

/// An automaton's program. It says only whether a whole input is accepted.
pub trait Program: 'static {
    /// What each shift and addition hands on to the next block.
    type Carries: Carries;

    /// All that the macro says about the program. Each constant that it writes adds to the build.
    const FACTS: Facts;

    /// The positions in `block` at which an accepted input can end. `start` is 1 for the first
    /// block, and 0 for the rest.
    fn accepting(block: Block<impl Masks>, start: u64, carries: &mut Self::Carries) -> u64;

    /// Whether a later block could still accept.
    fn is_alive(carries: &Self::Carries) -> bool;
}

/// The constants of a [`Program`].
pub struct Facts {
    /// The automaton's table, as a constant that the compiler can see in code that is not inlined.
    pub table: &'static Table,
    /// The fewest bytes that the program is for, which is 1 or more.
    pub least: usize,
    /// The most bytes that it is for.
    pub most: usize,
    /// Whether the target's baseline vectors cost less than a call to better ones.
    pub is_inline: bool,
    /// The most bytes for the copy of the program that has no carries. It is 0 if there is none.
    pub most_in_one_block: usize,
    /// What the program takes for granted.
    pub non_ascii: NonAscii,
    /// An accepting state. All of them have the same verdict.
    pub accepting: u32,
    /// Whether there is no other accepting state.
    pub has_one_accepting_state: bool,
}

/// A word for each shift and addition of a program.
pub trait Carries {
    /// The carries into the first block.
    const NONE: Self;
}

impl<const N: usize> Carries for [u64; N] {
    const NONE: Self = [0; N];
}

/// What a program takes for granted about the bytes outside ASCII.
#[derive(Clone, Copy)]
pub enum NonAscii {
    /// Nothing: it reads them as the table does.
    Exact,
    /// That there are none.
    Absent,
    /// That they are valid UTF-8.
    Valid,
    /// That they spell characters of one class.
    OneClass {
        /// A state that tells the class from all others.
        from: u32,
        /// Where the class leads from there.
        to: u32,
    },
}

/// Moves each of `marks` on by `distance` positions, from 1 to 63.
#[inline(always)]
pub fn advance(marks: u64, distance: u32, carry: &mut u64) -> u64 {
    let moved = marks.wrapping_shl(distance) | *carry;
    *carry = marks.wrapping_shr(distance.wrapping_neg());
    moved
}

/// The positions from each of `marks` on, for as long as they are in `class`.
#[inline(always)]
pub fn run_through(marks: u64, class: u64, carry: &mut u64) -> u64 {
    let sum = marks as u128 + class as u128 + *carry as u128;
    *carry = (sum >> 64) as u64;
    class & !(sum as u64)
}

/// Runs the program `P` on the whole inputs that it is for.
pub struct BitParallel<P, Rest> {
    /// The program.
    pub program: PhantomData<fn() -> P>,
    /// For other lengths, for input in pieces, and for a CPU with no vectors.
    pub rest: Rest,
}

/// Why a program has no answer.
enum Undecided {
    /// It is not for this length, or the CPU has no vectors.
    NotRun,
    /// The bytes outside ASCII are not as it takes for granted.
    NonAscii,
}

/// Whether `input` is accepted.
#[inline(always)]
fn decide<P: Program>(input: &[u8]) -> Result<bool, Undecided> {
    // To check that each character is of the program's class takes as long as to run the table.
    let checks_characters = const { matches!(P::FACTS.non_ascii, NonAscii::OneClass { .. }) };
    if checks_characters && seems_beyond_ascii(input) {
        return Err(Undecided::NotRun);
    }
    if input.len() < P::FACTS.least || input.len() > P::FACTS.most {
        return Err(Undecided::NotRun);
    }
    if const { P::FACTS.most > P::FACTS.most_in_one_block }
        && input.len() > P::FACTS.most_in_one_block
    {
        return match with_best_blocks(Blocks::<P>(input, PhantomData)) {
            Some(answer) => answer.ok_or(Undecided::NonAscii),
            None => Err(Undecided::NotRun),
        };
    }
    if const { P::FACTS.most_in_one_block == 0 } {
        return Err(Undecided::NotRun);
    }
    let job = OneBlock::<P>(input, PhantomData);
    match if const { P::FACTS.is_inline } {
        with_baseline_blocks(job)
    } else {
        with_best_blocks(job)
    } {
        Some((is_accepted, 0)) => Ok(is_accepted),
        Some((is_accepted, non_ascii)) if admits::<P>(input, 0, non_ascii) => {
            Ok(is_accepted && is_valid::<P>(input))
        }
        Some(_) => Err(Undecided::NonAscii),
        None => Err(Undecided::NotRun),
    }
}

impl<P: Program, Rest: Kernel> Kernel for BitParallel<P, Rest> {
    #[inline(always)]
    fn run(&self, table: &Table, state: u32, input: &[u8]) -> u32 {
        // A first piece that is short is often the only one.
        if const { P::FACTS.has_one_accepting_state }
            && state == table.start()
            && input.len() <= BLOCK
            && matches!(decide::<P>(input), Ok(true))
        {
            return P::FACTS.accepting;
        }
        self.rest.run(table, state, input)
    }

    #[inline(always)]
    fn run_whole(&self, table: &Table, input: &[u8]) -> u32 {
        match decide::<P>(input) {
            Ok(is_accepted) => select_unpredictable(is_accepted, P::FACTS.accepting, DEAD),
            Err(_) => self.rest.run_whole(table, input),
        }
    }

    #[inline(always)]
    fn accepts(&self, table: &Table, input: &[u8]) -> bool {
        match decide::<P>(input) {
            Ok(is_accepted) => is_accepted,
            // On so few bytes, the other kernels would begin by trying ASCII again.
            Err(Undecided::NonAscii) if table.decoder.is_none() && input.len() <= BLOCK => {
                Serial.accepts(table, input)
            }
            Err(_) => self.rest.accepts(table, input),
        }
    }

    fn run_from_all(&self, table: &Table, input: &[u8]) -> Option<[u8; 16]> {
        self.rest.run_from_all(table, input)
    }
}

/// Gives the program's answer, and the bytes that it takes something for granted of.
struct OneBlock<'a, P>(&'a [u8], PhantomData<P>);

impl<P: Program> BlockJob for OneBlock<'_, P> {
    type Output = (bool, u64);

    #[inline(always)]
    fn run<M: Masks>(self, simd: M) -> (bool, u64) {
        // This is not inlined, so the compiler has to be shown the length again.
        if self.0.len() < P::FACTS.least || self.0.len() > P::FACTS.most_in_one_block {
            return (false, 0);
        }
        let block = Block::load(simd, self.0, P::FACTS.least, P::FACTS.most_in_one_block);
        let accepting = P::accepting(block, 1, &mut { P::Carries::NONE });
        (has_last_position(accepting, self.0), non_ascii::<P>(block))
    }
}

/// Gives the answer, unless the input is not as the program takes for granted.
struct Blocks<'a, P>(&'a [u8], PhantomData<P>);

impl<P: Program> BlockJob for Blocks<'_, P> {
    type Output = Option<bool>;

    #[inline(always)]
    fn run<M: Masks>(self, simd: M) -> Option<bool> {
        let (mut rest, mut start, mut carries) = (self.0, 1, P::Carries::NONE);
        let mut is_ascii = true;
        loop {
            let block = if rest.len() >= BLOCK {
                Block::load(simd, rest, BLOCK, BLOCK)
            } else {
                Block::load(simd, rest, 1, BLOCK)
            };
            let non_ascii = non_ascii::<P>(block);
            if non_ascii != 0 {
                let offset = self.0.len() - rest.len();
                if is_slow_to_check::<P>(self.0, non_ascii)
                    || !admits::<P>(self.0, offset, non_ascii)
                {
                    return None;
                }
            }
            is_ascii &= non_ascii == 0;
            let accepting = P::accepting(block, start, &mut carries);
            if rest.len() <= BLOCK {
                return Some(
                    (is_ascii || is_valid::<P>(self.0)) & has_last_position(accepting, rest),
                );
            }
            if !P::is_alive(&carries) {
                return Some(false);
            }
            (rest, start) = (&rest[BLOCK..], 0);
        }
    }
}

#[inline(always)]
fn has_last_position(mask: u64, block: &[u8]) -> bool {
    mask.wrapping_shr(block.len().wrapping_sub(1) as u32) & 1 == 1
}

/// The bytes of `block` that the program takes something for granted of.
#[inline(always)]
fn non_ascii<P: Program>(block: Block<impl Masks>) -> u64 {
    if const { matches!(P::FACTS.non_ascii, NonAscii::Exact) } {
        0
    } else {
        block.mask(block.in_range(0x80, 0xFF))
    }
}

/// Whether the program may read the `non_ascii` bytes of the block at `offset`.
#[inline(always)]
fn admits<P: Program>(input: &[u8], offset: usize, non_ascii: u64) -> bool {
    if const { matches!(P::FACTS.non_ascii, NonAscii::OneClass { .. }) } {
        are_of_the_class::<P>(input, offset, non_ascii)
    } else {
        !matches!(P::FACTS.non_ascii, NonAscii::Absent)
    }
}

/// A table in lanes is quicker than a check of each character, on long text that is mostly not ASCII.
#[inline(always)]
fn is_slow_to_check<P: Program>(input: &[u8], non_ascii: u64) -> bool {
    matches!(P::FACTS.non_ascii, NonAscii::OneClass { .. })
        && input.len() >= 4 * BLOCK
        && non_ascii.count_ones() > BLOCK as u32 / 3
}

#[inline(always)]
fn is_valid<P: Program>(input: &[u8]) -> bool {
    !matches!(P::FACTS.non_ascii, NonAscii::Valid) || is_utf8(input)
}

/// Whether the `non_ascii` bytes of the block at `offset` are parts of characters of the program's
/// class. Each character is looked up from the same state, so none waits for the one before.
#[inline(never)]
fn are_of_the_class<P: Program>(input: &[u8], offset: usize, mut non_ascii: u64) -> bool {
    let NonAscii::OneClass { from, to } = P::FACTS.non_ascii else { return false };
    let Some((before, block)) = input.split_at_checked(offset) else { return false };
    non_ascii &= u64::MAX.wrapping_shr(BLOCK.saturating_sub(block.len()) as u32);
    // A character that began in the block before has been checked with that block.
    if let begun @ 1.. = unfinished(before) {
        let len = before[offset - begun].leading_ones();
        non_ascii &= u64::MAX.wrapping_shl(len.wrapping_sub(begun as u32));
    }
    let next = |state, byte| P::FACTS.table.next(state, byte);
    while non_ascii != 0 {
        let at = non_ascii.trailing_zeros();
        let (state, bytes) = match *block.get(at as usize..).unwrap_or_default() {
            _ if P::FACTS.table.decoder.is_some() => {
                let (state, after) = P::FACTS.table.advance(from, block, at as usize);
                (state, (1 << (after - at as usize)) - 1)
            }
            [a @ ..0xE0, b, ..] => (next(next(from, a), b), 0b11),
            [a @ ..0xF0, b, c, ..] => (next(next(next(from, a), b), c), 0b111),
            [a, b, c, d, ..] => (next(next(next(next(from, a), b), c), d), 0b1111),
            _ => return false,
        };
        if state != to {
            return false;
        }
        non_ascii &= !(bytes << at);
    }
    true
}
