//! Runs the kernels that count long stretches, the lexer, search and fields, where `usize` has 16
//! bits. All the tables must fit in 16 KiB of RAM, so the automata are few and small.

#![no_std]
#![no_main]
#![feature(asm_experimental_arch)]
#![deny(warnings)]

use core::arch::asm;
use core::hint::black_box;
use core::panic::PanicInfo;

use const_nfa::__private::{Automaton, Cells, Kernel, Speculation, Table};
use const_nfa::{Dfa, nfa};

nfa! {
    struct Sentences: u8 = ('$' (!'\n')* '\n')*;
    struct Text: char = (!'\0')*;
    #[nfa(optimize = "size")]
    struct Thirds: u8 = (any{3})*;
    #[nfa(optimize = "size")]
    struct Runs: u8 -> bool = match { 'a' => true, 'a'{300}* 'b' => false };
    #[nfa(search)]
    struct Setting: u8 = key @ ('a'..='z')+ '=' value @ ('0'..='9')+;
    #[nfa(from = Setting)]
    struct Entry<'t> { key: &'t [u8], value: u32 }
}

/// The registers of the first serial port, and the one that allows sleep.
const SERIAL_STATUS: *mut u8 = 0xC0 as *mut u8;
const SERIAL_CONTROL: *mut u8 = 0xC1 as *mut u8;
const SERIAL_DATA: *mut u8 = 0xC6 as *mut u8;
const SLEEP_MODE: *mut u8 = 0x53 as *mut u8;

fn print_line(text: &str) {
    const TRANSMIT: u8 = 1 << 3;
    const READY: u8 = 1 << 5;
    // SAFETY: the chip has these registers, and nothing else uses them.
    unsafe {
        SERIAL_CONTROL.write_volatile(TRANSMIT);
        for byte in text.bytes().chain([b'\n']) {
            while SERIAL_STATUS.read_volatile() & READY == 0 {}
            SERIAL_DATA.write_volatile(byte);
        }
    }
}

fn finish(message: &str) -> ! {
    print_line(message);
    loop {
        // SAFETY: this only stops the chip, and simavr exits when it sleeps with no interrupts.
        unsafe {
            SLEEP_MODE.write_volatile(1);
            asm!("cli", "sleep");
        }
    }
}

#[panic_handler]
fn panic(_: &PanicInfo<'_>) -> ! {
    finish("result: panicked")
}

/// Fills `input` with whole copies of `line`, and checks that they are accepted until spoilt.
fn accepts_lines(automaton: impl Dfa, line: &str, input: &mut [u8]) {
    input.iter_mut().zip(line.bytes().cycle()).for_each(|(slot, byte)| *slot = byte);
    for len in [96, input.len()] {
        assert!(automaton.accepts(black_box(&input[..len])));
    }
    input[input.len() - 1] = 0;
    assert!(!automaton.accepts(black_box(input)));
}

/// A counter never forgets, so guesses go wrong and the run-up grows.
#[inline(never)]
fn speculates(input: &[u8]) {
    let table = Thirds::__TABLE;
    for run_up in [8, u16::MAX] {
        let (columns, recovery) = (&[[0; 4]; 256], &[[1]; 256]);
        let kernel = Speculation::<1> { columns, recovery, run_up, synchronising: None };
        assert!(kernel.run(table, 1, input) == table.run(1, input));
    }
}

#[inline(never)]
fn lexes(input: &mut [u8]) {
    input.fill(b'a');
    assert!(Runs.tokens(&input[..400]).filter(Result::is_ok).count() == 400);
}

#[inline(never)]
fn searches(input: &mut [u8]) {
    input.fill(b' ');
    input[2000..2011].copy_from_slice(b"baud=115200");
    let found = Setting.find(&*input).unwrap();
    assert!(found.span() == (2000..2011));
    assert!(matches!(Entry::try_from(found), Ok(Entry { key: b"baud", value: 115_200 })));
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut input = [0; 2400];
    print_line("testing skipping");
    accepts_lines(Sentences, "$ab\n", &mut input);
    print_line("testing UTF-8");
    accepts_lines(Text, "né ", &mut input);
    print_line("testing speculation");
    speculates(black_box(&input));
    print_line("testing the lexer");
    lexes(black_box(&mut input));
    print_line("testing search and fields");
    searches(black_box(&mut input));
    print_line("testing states of over 16 bits");
    let table = Table { verdicts: Cells { bytes: &[0, 1], width: 1 }, ..*Thirds::__TABLE };
    assert!(table.is_accepting(1) && !table.is_accepting(black_box(1 << 16 | 1)));
    assert!(!table.is_accepting(table.follow(black_box(u32::MAX), black_box(u32::MAX))));
    finish("result: all agree")
}
