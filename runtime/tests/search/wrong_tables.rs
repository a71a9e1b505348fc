//! Safe code can build a filter or a strategy from any bytes. A search may then miss a match, but it
//! must end, and read nothing outside its input and its tables.

use const_nfa::__private::*;
use const_nfa::{Search, nfa};

use crate::at_every_level;
use crate::fenced::{fenced, place, place_last};

const fn noise<const N: usize>(mut seed: u32) -> [u8; N] {
    let (mut bytes, mut at) = ([0; N], 0);
    while at < N {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        bytes[at] = (seed >> 24) as u8;
        at += 1;
    }
    bytes
}

/// Its ranges wrap round, and one holds every byte, which no plan allows.
const WILD_SET: ByteSet = ByteSet { ranges: &[[200, 100], [0, 255], [9, 8]], is_negated: false };

/// Their offsets are far beyond any reach.
const WILD_PROBES: &[Probe] = &[
    Probe { offset: 255, other: 0, buckets: noise(1) },
    Probe { offset: 33, other: 200, buckets: noise(2) },
    Probe { offset: 0, other: 255, buckets: noise(3) },
    Probe { offset: 128, other: 77, buckets: noise(4) },
];

const fn wild_probes(reach: u8) -> Windows {
    Windows { reach, general: Test::Probes(WILD_PROBES, [1, 2, 3]), ascii: None }
}

/// The hits in inputs that touch an unreadable page, none of which may lack its window.
fn count_hits<K: Shape>(filter: Filter) -> usize {
    let (bytes, memory, mut count) = (noise::<400>(5), fenced(), 0);
    let mut check = |input: &[u8]| {
        for from in [0, 1, input.len() / 2, input.len(), input.len() + 1, usize::MAX] {
            let Hits { base, mask } = hits::<K>(filter, input, from);
            if mask != 0 {
                assert!(
                    base >= from && base + mask.ilog2() as usize + filter.reach() < input.len()
                );
            }
            count += mask.count_ones() as usize;
        }
    };
    at_every_level(|_| {
        for len in 0..bytes.len() {
            check(place(memory, 0, &bytes[..len]));
            check(place_last(memory, &bytes[..len]));
        }
    });
    count
}

#[test]
fn probes() {
    for windows in const { &[wild_probes(0), wild_probes(32), wild_probes(255)] } {
        assert!(count_hits::<AnyShape>(Filter::Windows(windows)) > 0);
        assert!(count_hits::<TestOf<true, 4, 0, 9, 2>>(Filter::Windows(windows)) > 0);
        // The probes do not have this shape, which may lose hits.
        count_hits::<TestOf<true, 5, 1, 2, 3>>(Filter::Windows(windows));
    }
}

#[test]
fn byte_tests() {
    const fn test(offset: u8, first: u8, second: u8) -> ByteTest {
        let mut operands = noise(6);
        (operands[0], operands[1]) = (first, second);
        ByteTest { offset, operands, bytes: WILD_SET }
    }
    const WINDOWS: &Windows = &Windows {
        reach: 32,
        general: Test::Bytes(&[test(0, 0x01, 0x01), test(200, 0, 0)], [0, 1, 1]),
        ascii: Some(Test::Bytes(&[test(31, 200, 100)], [0, 0, 255])),
    };
    assert!(count_hits::<AnyShape>(Filter::Windows(WINDOWS)) > 0);
    assert!(count_hits::<TestOf<false, 2, 0, 1, 1>>(Filter::Windows(WINDOWS)) > 0);
}

#[test]
fn grams() {
    let grams = |length: u8, stride: u8, count: usize| {
        let entries = place_last(fenced(), &noise::<4096>(8)[..8 * count]).as_chunks().0;
        Filter::Grams(Box::leak(Box::new(Grams { length, stride, entries })))
    };
    assert!(count_hits::<GramsOf<8, 1, 512>>(grams(8, 1, 512)) > 0);
    assert!(count_hits::<GramsOf<3, 4, 300>>(grams(3, 4, 300)) > 0);
    assert_eq!(count_hits::<GramsOf<4, 2, 512>>(grams(4, 2, 511)), 0);
    assert!(
        count_hits::<AnyShape>(grams(200, 3, 1)) + count_hits::<AnyShape>(grams(0, 0, 300)) > 0
    );
    assert_eq!(count_hits::<AnyShape>(grams(4, 2, 0)), 0);
}

const fn reverse(cells: &'static [u8], start: u16) -> Reverse {
    const COLUMNS: [u8; 256] = noise(9);
    Reverse { columns: &COLUMNS, cells: cells.as_chunks().0, start }
}

const NOISE: [u8; 602] = noise(10);
const WILD: Strategy = Strategy {
    filter: Filter::Windows(&wild_probes(7)),
    hit: Hit::Inside(&reverse(&NOISE, u16::MAX)),
    tests_end: true,
    edges: Some(&noise(11)),
    skips_runs: true,
    rules_out_starts: true,
    prefix: &[],
    after_prefix: u32::MAX,
    traits: &[0xFF, 0x07, 0x0B],
    loops: &[Loop { bytes: WILD_SET, is_broad: true, takes_non_ascii: true }],
    starts: Some(&reverse(&NOISE, 301)),
};

/// Searches for runs of letters with `$strategy`, and gives the number of matches.
macro_rules! count_matches {
    ($strategy:expr) => {{
        nfa! { struct Letters: u8 = ('a'..='z')+; }
        impl Searcher for Letters {
            type __Engine = Filtered<1, AnyShape>;
            const __MATCHER: &'static Matcher<Bytes> = &Matcher {
                alphabet: Bytes,
                table: Self::__TABLE,
                context: None,
                fallible: Some(&Fallible {
                    states: Cells { bytes: &NOISE, width: 2 },
                    numbers: Cells { bytes: &NOISE, width: 1 },
                }),
                is_tied_to_start: false,
                is_tied_to_end: false,
                is_nullable: true,
                splits_characters: false,
                has_skips: false,
            };
            const __STRATEGY: &'static Strategy = &$strategy;
        }
        count_matches(Letters)
    }};
}

fn count_matches(automaton: impl Search) -> usize {
    let (bytes, memory, mut count) = (noise::<6000>(12), fenced(), 0);
    at_every_level(|_| {
        for len in [0, 1, 7, 8, 100, 527, 528, 6000] {
            let (text, mut end) = (place_last(memory, &bytes[..len]), 0);
            for found in automaton.find_iter(text) {
                assert!(end <= found.span().start && found.span().end <= len);
                (end, count) = (found.span().end, count + 1);
            }
        }
    });
    count
}

#[test]
fn strategies() {
    assert!(count_matches!(WILD) > 0);
    assert!(
        count_matches!(Strategy { hit: Hit::BeforeStart, starts: Some(&reverse(&[], 1)), ..WILD })
            > 0
    );
    // No state follows this prefix.
    assert_eq!(count_matches!(Strategy { hit: Hit::Start, prefix: b"a", ..WILD }), 0);
}
