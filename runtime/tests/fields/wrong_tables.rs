//! Safe code can hand an engine any table and any span. It may then give wrong marks, but must not
//! panic.

use const_nfa::__private::*;

struct Random(u64);

impl Random {
    fn below(&mut self, bound: u32) -> u32 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 32) as u32 % bound
    }

    /// Mostly small enough for a run to go on through it.
    fn number(&mut self) -> u32 {
        let bound = [4, 4, 4, 4, 8, 40, 300, u32::MAX][self.below(8) as usize];
        self.below(bound)
    }

    /// Some have a width that is none of the three, or end inside a number.
    fn cells(&mut self, most: u32) -> Cells {
        let width = [1, 1, 1, 2, 2, 4, 4, 4, 4, 4, 4, 4, 4, 4, 0, 3][self.below(16) as usize];
        let mut bytes = Vec::new();
        for _ in 0..[0, 3, 60, 300, 300, 300, 300, 300][self.below(8) as usize] {
            bytes.extend(&self.number().min(most).to_le_bytes()[..width]);
        }
        bytes.truncate(bytes.len().saturating_sub(self.below(2) as usize));
        Cells { bytes: bytes.leak(), width: width as u8 }
    }

    fn table(&mut self) -> FieldTable {
        let [direct, classes, starts, cells, exit_columns, exits] =
            [(); 6].map(|()| self.cells(u32::MAX));
        let [shared, own] = [(); 2]
            .map(|()| Nodes { branches: self.cells(u32::MAX), leaves: self.cells(u32::MAX) });
        let (first_own_branch, first_own_leaf) = (self.number(), self.number());
        let (root, has_direct_pairs) = (self.number(), self.below(2) == 0);
        let trie = Trie {
            shared: Box::leak(shared.into()),
            classes,
            own,
            first_own_branch,
            first_own_leaf,
            root,
            has_direct_pairs,
        };
        let trie = (self.below(4) != 0).then(|| &*Box::leak(trie.into()));
        FieldTable {
            classes: ClassMap { direct, trie, boundary: self.number(), invalid: self.number() },
            has_context: self.below(2) == 0,
            starts,
            height: self.number(),
            cells,
            exit_columns,
            exits,
            // An engine reads a list for as long as it claims to be.
            lists: self.cells(300),
        }
    }
}

const INPUT: &[u8] = b"ab\xC3\xA9\xE8\xAA\x9Ez\xF0\x9F\x98\x80\x80\xFF\0\xE2\x82";

/// An engine may give up at once, so this checks that it also came to the end of some spans.
fn survives(finds: impl Fn(&FieldTable, usize, usize) -> bool) {
    let random = &mut Random(1);
    let mut found = 0;
    for _ in 0..200 {
        let table = random.table();
        for start in [0, 3, 9, INPUT.len(), usize::MAX] {
            for end in [0, 5, 12, INPUT.len(), INPUT.len() + 1, usize::MAX] {
                let is_long = end.saturating_sub(start) >= 5;
                found += usize::from(finds(&table, start, end) && is_long);
            }
        }
    }
    assert!(found >= 20, "only {found} runs got far enough to read much");
}

#[test]
fn tdfa() {
    survives(|table, start, end| {
        run_tdfa::<0, 0>(table, INPUT, start, end);
        run_tdfa::<3, 2>(table, INPUT, start, end).is_some()
    });
}

#[test]
fn backtracking() {
    survives(|table, start, end| backtrack::<3>(table, INPUT, start, end).is_some());
}

#[test]
fn pike_vm() {
    survives(|table, start, end| {
        run_pike_vm::<1, 1, 1>(table, INPUT, start, end);
        run_pike_vm::<5, 2, 3>(table, INPUT, start, end).is_some()
    });
}

#[test]
fn pike_vm_on_variants() {
    enum Bit {
        Off,
        On,
    }
    const_nfa::nfa! { struct Bits: Bit = Bit::On*; }

    let input = [0, 1, 1, 0, 1, 0, 0, 1].map(|bit| if bit == 0 { Bit::Off } else { Bit::On });
    survives(|table, start, end| {
        run_pike_vm_on_variants::<5, 2, 3, _>(&Bits::__ALPHABET, table, &input, start, end)
            .is_some()
    });
}

#[test]
fn the_steps_of_code_stop_at_the_end_of_the_input() {
    let all = ByteSet { ranges: &[], is_negated: true };
    for input in [&INPUT[..2], INPUT] {
        for offset in [input.len(), input.len() + 1, input.len() + 40] {
            assert!(!fits::<1, 1>(input, offset, [[0, 0x7F]]));
            assert!(is_ascii_near(input, offset));
            assert_eq!(end_of_run_in_span(input, offset, all), offset);
        }
    }
}
