//! Safe code can build a kernel from any bytes. With every table ending at an unreadable page, a
//! kernel that trusted one would crash this test.

use const_nfa::__private::*;

use crate::at_every_level;
use crate::fenced::{fenced, place_last};
use crate::inputs::Random;

/// Bytes that are never 0, so that the dead state does not end a run early.
fn noise(random: &mut Random, len: usize) -> &'static [u8] {
    place_last(fenced(), &random.bytes(len).iter().map(|byte| byte | 1).collect::<Vec<u8>>())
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
    let (columns, recovery) = (per_byte(noise(random, 1024)), per_byte(noise(random, 512)));
    Speculation { columns, recovery, run_up: random.below(1 << 16) as u16 }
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
        low: [0xFF; 16],
        high: array(random),
        memory: random.below(256) as u8,
        anchor: random.below(1 << 30) as u32,
        is_total: false,
    });
    let regions = regions.collect::<Vec<Region>>().leak();
    Regions {
        regions,
        region_of: noise(random, 200),
        membership: noise(random, 256).try_into().unwrap(),
    }
}

#[test]
fn no_table_makes_a_kernel_read_out_of_bounds() {
    let random = &mut Random(3);
    let mut survivors = 0;
    for len in [0, 1, 15, 16, 17, 300, 70_000] {
        let cells = Cells { bytes: noise(random, len), width: 1 };
        let classes = noise(random, 256).try_into().unwrap();
        let table = &*Box::leak(Box::new(Table {
            classes,
            cells,
            height: 200,
            verdicts: cells,
            state_count: 9,
            shortest: 0,
            longest: None,
            decoder: None,
        }));
        let kernels: [&dyn Kernel; 9] = [
            &Shuffle {
                stride: stride::<2>(random, len),
                fallback: Shift { columns: per_byte(noise(random, 2048)) },
            },
            &Shuffle { stride: stride::<4>(random, len), fallback: Serial },
            &StridedSpeculation::<2, 2, true> {
                stride: stride(random, len),
                starts: noise(random, len).as_chunks().0,
                bytewise: speculation(random),
            },
            &StridedSpeculation::<2, 4, false> {
                stride: stride(random, len),
                starts: &[],
                bytewise: speculation(random),
            },
            &speculation(random),
            &Pairs::<2, true> {
                starts: noise(random, len).as_chunks().0,
                firsts: per_byte(noise(random, 512)),
                seconds: per_byte(noise(random, 512)),
                cells: noise(random, len),
            },
            &Prefilter::<8, 2, 4, 6, _> { home: 1, probes: probes(random), bulk: Serial },
            &Utf8 { table, inner: Serial },
            &Skip { regions: regions(random), bulk: Serial },
        ];
        let inputs = [0, 63, 64, 129, 5000].map(|len| noise(random, len));
        at_every_level(|_| {
            for (kernel, input) in
                kernels.iter().flat_map(|kernel| inputs.map(|input| (kernel, input)))
            {
                for state in [1, 255, u32::MAX] {
                    survivors +=
                        usize::from(kernel.run(table, state, input) != 0 && input.len() == 5000);
                }
            }
        });
    }
    assert!(survivors > 0, "no run got far enough to read much");
}
