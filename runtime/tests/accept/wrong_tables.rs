//! Safe code can build a kernel from any bytes. With every table ending at an unreadable page, a
//! kernel that trusted one would crash this test.

use const_nfa::__private::*;

use crate::at_every_level;
use crate::fenced::{fenced, place_last};
use crate::inputs::Random;

/// Bytes that are never 0, so that the dead state does not end a run early.
fn noise(random: &mut Random, len: usize) -> &'static [u8] {
    place_last(fenced(), &random.bytes(len).iter().map(|byte| byte | 1).collect::<Vec<_>>())
}

/// The bytes in the longest table. Any 16-bit state fits in it after a small offset.
const LONGEST: usize = 1 << 18;

/// Numbers that are either all wild, or all small enough for a run to go on through them.
fn offsets<const WIDTH: usize>(random: &mut Random, count: usize) -> &'static [[u8; WIDTH]] {
    let kept = [1, WIDTH][random.below(2)];
    let mut bytes = random.bytes(WIDTH * count);
    bytes.chunks_mut(WIDTH).for_each(|number| number[kept..].fill(0));
    place_last(fenced(), &bytes).as_chunks().0
}

fn array(random: &mut Random) -> [u8; 16] {
    random.bytes(16).try_into().unwrap()
}

fn stride<const STEP: usize>(random: &mut Random, len: usize) -> Stride<STEP> {
    let mixed = (0..3).map(|_| Row { first: random.below(256) as u8, classes: array(random) });
    let mixed = mixed.collect::<Vec<Row>>().leak();
    let (radix, height) = (random.below(256) as u8, random.below(1 << 16) as u16);
    Stride { uniform: array(random), mixed, radix, height, cells: noise(random, len) }
}

fn speculation(random: &mut Random) -> Speculation<2> {
    let (columns, recovery) =
        (offsets(random, 256).try_into().unwrap(), per_byte(noise(random, 512)));
    let synchronising = [None, noise(random, 256).try_into().ok()][random.below(2)];
    Speculation { columns, recovery, synchronising, run_up: [8, u16::MAX][random.below(2)] }
}

fn probes(random: &mut Random) -> [Probe; 8] {
    std::array::from_fn(|_| Probe {
        offset: random.below(256) as u8,
        other: random.below(256) as u8,
        buckets: array(random),
    })
}

fn regions(random: &mut Random) -> Regions {
    let regions = (0..256).map(|_| Region {
        exits: Nibbles([0xFF; 16], array(random)),
        memory: random.below(256) as u8,
        anchor: [1, random.below(1 << 30) as u32][random.below(2)],
        is_total: false,
    });
    let regions = regions.collect::<Vec<Region>>().leak();
    Regions {
        regions,
        region_of: noise(random, 200),
        membership: noise(random, 256).try_into().unwrap(),
    }
}

fn leak<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

/// Runs kernels that `make` builds from noise, with tables of each length. A kernel may give up at
/// the first bad index, so this checks that some run lived to the end of a long input.
fn survives<K: Kernel>(make: impl Fn(&mut Random, &'static Table, usize) -> K) {
    let random = &mut Random(3);
    let mut cases = Vec::new();
    for len in [0, 1, 15, 16, 17, 300, 70_000, LONGEST] {
        let cells = Cells { bytes: noise(random, len), width: 1 };
        let table = leak(Table {
            classes: noise(random, 256).try_into().unwrap(),
            cells,
            height: 200,
            verdicts: cells,
            state_count: 255,
            shortest: 0,
            longest: None,
            decoder: None,
        });
        cases.extend((0..4).map(|_| (table, make(random, table, len))));
    }
    let mut inputs = [0, 63, 64, 129, 5000].map(|len| noise(random, len)).to_vec();
    inputs.push(place_last(fenced(), "naïve text ".repeat(420).as_bytes()));
    at_every_level(|level| {
        let mut survivors = 0;
        for (table, kernel) in &cases {
            for input in &inputs {
                for state in [1, 255, u32::MAX] {
                    let end = kernel.run(table, state, input);
                    survivors += usize::from(end != 0 && input.len() >= 5000);
                }
            }
        }
        assert!(survivors > 0, "{level:?}: no run got far enough to read much");
    });
}

#[test]
fn shuffle_by_two() {
    survives(|random, _, len| Shuffle {
        stride: stride::<2>(random, len),
        fallback: Shift { columns: per_byte(noise(random, 2048)) },
    });
}

#[test]
fn shuffle_by_four() {
    survives(|random, _, len| Shuffle { stride: stride::<4>(random, len), fallback: Serial });
}

#[test]
fn speculation_with_shared_columns() {
    survives(|random, _, len| StridedSpeculation::<2, 2, true, _> {
        stride: stride(random, len),
        starts: offsets(random, len / 4),
        bytewise: speculation(random),
        fallback: Serial,
    });
}

#[test]
fn speculation_by_four() {
    survives(|random, _, len| StridedSpeculation::<2, 4, false, _> {
        stride: stride(random, len),
        starts: &[],
        bytewise: speculation(random),
        fallback: Serial,
    });
}

#[test]
fn speculation_by_one() {
    survives(|random, _, _| speculation(random));
}

#[test]
fn pairs() {
    survives(|random, _, len| Pairs::<2, true> {
        starts: offsets(random, len / 4),
        firsts: offsets(random, 256).try_into().unwrap(),
        seconds: offsets(random, 256).try_into().unwrap(),
        cells: noise(random, len),
    });
}

#[test]
fn prefilter() {
    survives(|random, _, _| Prefilter {
        home: 1,
        sink: 0,
        test: Probes::<5, 8, 2, 4, 6>(probes(random)),
        bulk: Serial,
    });
}

#[test]
fn utf8() {
    survives(|_, table, _| Utf8 { table, renumbering: None, inner: Serial });
    survives(|random, table, _| {
        let numbers = Renumbering { to_smaller: noise(random, 200), to_whole: noise(random, 200) };
        Utf8 { table, renumbering: Some(numbers), inner: Serial }
    });
}

#[test]
fn skip() {
    survives(|random, _, _| Skip { regions: regions(random), bulk: Serial });
}

#[test]
fn decode() {
    let random = &mut Random(5);
    let mut survivors = 0;
    for len in [0, 1, 70, 4096, LONGEST].repeat(8) {
        let mut cells = || Cells { bytes: noise(random, len), width: [1, 2, 4][random.below(3)] };
        let [shared, own] = [(); 2].map(|()| Nodes { branches: cells(), leaves: cells() });
        let (classes, cells) = (cells(), cells());
        let [first_own_branch, first_own_leaf] = [(); 2].map(|()| random.below(512) as u32);
        let (root, has_direct_pairs) = (random.below(3) as u32, random.below(2) == 0);
        let plain = Table {
            classes: noise(random, 256).try_into().unwrap(),
            cells,
            height: [0, 200, u32::MAX][random.below(3)],
            verdicts: cells,
            state_count: [255, u32::MAX][random.below(2)],
            shortest: 0,
            longest: None,
            decoder: None,
        };
        let decoder = Some(leak(Trie {
            shared: leak(shared),
            classes,
            own,
            first_own_branch,
            first_own_leaf,
            root,
            has_direct_pairs,
        }));
        let table = &Table { decoder, ..plain };
        let blocks = offsets(random, 1056).try_into().unwrap();
        let starts = offsets(random, 256).try_into().unwrap();
        let kernel = Decode::<false, _> { blocks, table: leak(plain), inner: Serial };
        let text = place_last(fenced(), "naïve 語 𐐀 ".repeat(420).as_bytes());
        for input in [noise(random, 300), text, &text[3..], &text[..text.len() - 2]] {
            table.accepts_const(input);
            for state in [1, 255, u32::MAX] {
                survivors += usize::from(kernel.run(table, state, input) != 0);
                table.is_doomed(Serial.run(table, state, input));
                Characters::<1, true> { blocks, starts }.run(table, state, input);
                Characters::<2, false> { blocks, starts }.run(table, state, input);
            }
        }
    }
    assert!(survivors > 0, "no run got far enough to read much");
}
