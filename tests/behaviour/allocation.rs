//! Nothing allocates, as a counting allocator shows.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::fmt::{self, Write};
use std::hint::black_box;

use const_nfa::{Dfa, nfa};

thread_local! {
    /// Counted for each thread, since other tests run meanwhile.
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: every request goes unchanged to the system allocator, and counting does not allocate.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promises about `layout` are the ones that `System` asks for.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: `alloc` got `pointer` from `System` with this layout.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations_in(work: impl FnOnce()) -> usize {
    let before = ALLOCATIONS.get();
    work();
    ALLOCATIONS.get() - before
}

struct Discard;

impl Write for Discard {
    fn write_str(&mut self, _: &str) -> fmt::Result {
        Ok(())
    }
}

fn use_everything<D: Dfa>(automaton: D, input: &[u8]) {
    let mut acceptor = automaton.acceptor();
    input.chunks(3001).for_each(|chunk| acceptor.feed(chunk));
    black_box((acceptor.status(), automaton.accepts(input), automaton.longest_prefix(input)));
    black_box((automaton.classify(input), automaton.tokens(input).count()));
    if let Err(rejected) = automaton.check(input) {
        write!(Discard, "{rejected} {rejected:?} {}", rejected.expected()).unwrap();
    }
}

#[test]
fn the_counter_sees_an_allocation() {
    assert_eq!(allocations_in(|| drop(black_box(Box::new(1)))), 1);
}

#[test]
fn automata_of_every_size_allocate_nothing() {
    nfa! {
        #[nfa(explain)]
        struct Tiny: u8 { start s { any => s, "ab" => t } accept t {} }
        struct Medium: char = any* 'a' any{2};
        struct Large: u8 = any* 'a' any{8};
        struct Unicode: char = re(r"\pL+");
        struct Rewinding: char -> u8 = match { any => 0, any* '!' => 1, "  " => skip };
    }
    let long = "abéa字".repeat(2000).into_bytes();
    let broken = [&long, &b"\xFF"[..], &long].concat();
    let count = allocations_in(|| {
        for input in [&b""[..], b"ab", b"a\xC3", &long, &broken] {
            use_everything(Tiny, input);
            use_everything(Medium, input);
            use_everything(Large, input);
            use_everything(Unicode, input);
            use_everything(Rewinding, input);
            black_box((Tiny.accepts_const(input), Tiny.trace(input).count()));
        }
        Medium.acceptor().push(black_box('é'));
    });
    assert_eq!(count, 0);
}

#[test]
fn records_and_bindings_allocate_nothing() {
    nfa! {
        struct Setting: char = key @ (!'=')+ '=' value @ ('0'..='9')+;
        #[nfa(from = Setting)] struct Entry<'t> { key: &'t str, value: u8 }
        struct Keys: char -> &str = match { Setting => key };
    }
    let count = allocations_in(|| {
        for input in ["é=1", "é=256", "é="] {
            match Entry::parse(input) {
                Ok(Entry { key, value }) => write!(Discard, "{key} {value}").unwrap(),
                Err(error) => write!(Discard, "{error} {error:?}").unwrap(),
            }
            black_box(Keys.tokens(input).count());
        }
    });
    assert_eq!(count, 0);
}

#[test]
fn an_automaton_over_an_enum_allocates_nothing() {
    nfa! {
        struct X: Option<u8> -> u8 = match { Option::Some => 0, Option::Some+ Option::None => 1 };
    }
    let input = [Some(1); 5000];
    let count = allocations_in(|| {
        X.acceptor().feed(&input[..]);
        black_box((X.accepts(&input), X.longest_prefix(&input), X.tokens(&input).count()));
        write!(Discard, "{}", X.check(&input).unwrap_err()).unwrap();
    });
    assert_eq!(count, 0);
}
