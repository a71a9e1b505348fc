//! Numbering lists of numbers in the order in which they are first seen.

const VACANT: u32 = u32::MAX;

/// A hash table made by hand, since the standard one is ten times slower unoptimised.
pub struct Interner {
    /// All lists, end to end.
    items: Vec<u32>,
    /// List `n` is `items[bounds[n]..bounds[n + 1]]`.
    bounds: Vec<usize>,
    hashes: Vec<u64>,
    slots: Vec<u32>,
}

/// Spreads the bits of `value`.
#[inline(always)]
pub fn scramble(value: u64) -> u64 {
    let product = (value ^ 0x2545_F491_4F6C_DD1D) as u128 * 0x9E37_79B9_7F4A_7C15;
    product as u64 ^ (product >> 64) as u64
}

impl Interner {
    pub fn new() -> Self {
        Self { items: Vec::new(), bounds: vec![0], hashes: Vec::new(), slots: vec![VACANT; 16] }
    }

    pub fn len(&self) -> usize {
        self.hashes.len()
    }

    /// The length of all lists together.
    pub fn total_len(&self) -> usize {
        self.items.len()
    }

    pub fn get(&self, number: u32) -> &[u32] {
        let bounds: &[usize] = &self.bounds;
        &self.items[bounds[number as usize]..bounds[number as usize + 1]]
    }

    pub fn intern(&mut self, list: &[u32]) -> u32 {
        let mut hash: u64 = 0;
        let mut rest = list;
        while let [item, tail @ ..] = rest {
            hash = scramble(hash ^ *item as u64);
            rest = tail;
        }
        self.intern_by(list, hash, |known| known == list)
    }

    /// Interns `list` under the caller's own idea of equality, with which `hash` must agree.
    pub fn intern_by(&mut self, list: &[u32], hash: u64, is_same: impl Fn(&[u32]) -> bool) -> u32 {
        let (slots, hashes): (&[u32], &[u64]) = (&self.slots, &self.hashes);
        let mask = slots.len() - 1;
        let mut slot = hash as usize & mask;
        while slots[slot] != VACANT {
            if hashes[slots[slot] as usize] == hash && is_same(self.get(slots[slot])) {
                return slots[slot];
            }
            slot = (slot + 1) & mask;
        }

        let number = hashes.len() as u32;
        self.slots[slot] = number;
        self.hashes.push(hash);
        self.items.extend_from_slice(list);
        self.bounds.push(self.items.len());
        if 2 * self.len() > mask {
            self.grow();
        }
        number
    }

    fn grow(&mut self) {
        self.slots = vec![VACANT; 4 * self.slots.len()];
        let mask = self.slots.len() - 1;
        for (number, &hash) in self.hashes.iter().enumerate() {
            let mut slot = hash as usize & mask;
            while self.slots[slot] != VACANT {
                slot = (slot + 1) & mask;
            }
            self.slots[slot] = number as u32;
        }
    }
}
