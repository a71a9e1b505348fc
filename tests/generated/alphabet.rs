//! Random alphabets, cut into classes of symbols that a generated literal cannot tell apart.

use std::ops::{Range, RangeInclusive};

use crate::support::random::Random;

/// A set of classes, one bit each.
pub type Classes = u64;

/// A symbol of an input: its class (none for invalid UTF-8) and where it lies.
pub type Symbol = (Option<usize>, Range<usize>);

const ASCII: [u32; 8] = [0x00, 0x0A, 0x22, 0x30, 0x61, 0x62, 0x63, 0x7F];
const BYTES: [u32; 8] = [0x00, 0x30, 0x61, 0x62, 0x7F, 0x80, 0xC3, 0xFF];
/// Both ends of every length of UTF-8 sequence and of the surrogate gap, and ordinary characters.
const CHARACTERS: [u32; 15] = [
    0x61, 0x62, 0x7F, 0x80, 0xE8, 0xE9, 0x7FF, 0x800, 0x20AC, 0xD7FF, 0xE000, 0xFFFF, 0x1_0000,
    0x1_F600, 0x10_FFFF,
];

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Char,
    Byte,
    /// The tests' `Event`, with a byte standing for each element of an input.
    Enum,
}

pub struct Alphabet {
    kind: Kind,
    /// All symbols in ascending order: a class for each named symbol, and one for each gap.
    classes: Vec<RangeInclusive<u32>>,
    /// The classes of the symbols that the literal may name.
    pub named: Vec<usize>,
    /// The classes that the narrowing lets in.
    pub declared: Classes,
    /// Nothing, or ` in ...`.
    pub narrowing: String,
}

pub fn classes_between(first: usize, last: usize) -> Classes {
    (2 << last) - (1 << first)
}

impl Alphabet {
    /// Every sixth case is over an enum.
    pub fn for_case(seed: u64, random: &mut Random, max_named: usize) -> Self {
        let make = if seed.is_multiple_of(6) { Self::of_enum } else { Self::of_text };
        make(random, max_named)
    }

    fn of_text(random: &mut Random, max_named: usize) -> Self {
        let (kind, pool): (Kind, &[u32]) = match random.below(4) {
            0 => (Kind::Byte, &BYTES),
            1 => (Kind::Char, &ASCII),
            _ => (Kind::Char, &CHARACTERS),
        };
        let mut symbols = std::collections::BTreeSet::new();
        let count = random.within(2..max_named + 1);
        while symbols.len() < count {
            symbols.insert(random.pick(pool));
        }

        let (mut classes, mut named, mut next) = (Vec::new(), Vec::new(), 0);
        for symbol in symbols {
            if next < symbol {
                classes.push(next..=if symbol == 0xE000 { 0xD7FF } else { symbol - 1 });
            }
            named.push(classes.len());
            classes.push(symbol..=symbol);
            next = if symbol == 0xD7FF { 0xE000 } else { symbol + 1 };
        }
        let max = if kind == Kind::Char { 0x10_FFFF } else { 0xFF };
        classes.extend((next <= max).then_some(next..=max));

        let mut alphabet = Self {
            kind,
            declared: classes_between(0, classes.len() - 1),
            classes,
            named,
            narrowing: String::new(),
        };
        alphabet.narrow(random);
        alphabet
    }

    /// The first few variants are named, and the others make up one class.
    fn of_enum(random: &mut Random, max_named: usize) -> Self {
        let count = random.within(2..max_named + 1);
        let named = (0..count as u32).map(|variant| variant..=variant);
        let mut alphabet = Self {
            kind: Kind::Enum,
            classes: named.chain([count as u32..=0xFF]).collect(),
            named: (0..count).collect(),
            declared: classes_between(0, count),
            narrowing: String::new(),
        };
        alphabet.narrow(random);
        alphabet
    }

    fn narrow(&mut self, random: &mut Random) {
        let (first, last) = (self.named[0], *self.named.last().unwrap());
        match random.below(5) {
            0 => {
                let symbols: Vec<_> = self.named.iter().map(|&class| self.spell(class)).collect();
                self.narrowing = format!(" in {}", symbols.join(" | "));
                self.declared = self.named.iter().map(|class| 1 << class).sum();
            }
            1 => {
                self.narrowing = format!(" in {}", self.spell_range(first, last));
                self.declared = classes_between(first, last);
            }
            _ => {}
        }
    }

    pub fn name(&self) -> &'static str {
        match self.kind {
            Kind::Char => "char",
            Kind::Byte => "u8",
            Kind::Enum => "Event<'_>",
        }
    }

    pub fn class_count(&self) -> usize {
        self.classes.len()
    }

    /// The literal for a named symbol.
    pub fn spell(&self, class: usize) -> String {
        match *self.classes[class].start() {
            symbol if self.kind == Kind::Char => format!("{:?}", char::from_u32(symbol).unwrap()),
            symbol if self.kind == Kind::Enum => format!("Event::V{symbol}"),
            symbol => format!("0x{symbol:02X}"),
        }
    }

    /// The symbols from one named symbol to another. An enum has no ranges.
    pub fn spell_range(&self, first: usize, last: usize) -> String {
        if self.kind != Kind::Enum {
            return format!("{}..={}", self.spell(first), self.spell(last));
        }
        let variants: Vec<_> = (first..=last).map(|class| self.spell(class)).collect();
        format!("({})", variants.join(" | "))
    }

    /// The string literal for a series of named symbols.
    pub fn spell_text(&self, classes: &[usize]) -> String {
        let symbols = classes.iter().map(|&class| *self.classes[class].start());
        if self.kind == Kind::Char {
            format!("{:?}", String::from_iter(symbols.flat_map(char::from_u32)))
        } else if self.kind == Kind::Enum {
            let variants: Vec<_> = classes.iter().map(|&class| self.spell(class)).collect();
            format!("({})", variants.join(" "))
        } else {
            let bytes: Vec<u8> = symbols.map(|symbol| symbol as u8).collect();
            format!("b\"{}\"", bytes.escape_ascii())
        }
    }

    /// Appends a symbol of `class`, most often one at its edge.
    pub fn encode(&self, class: usize, random: &mut Random, input: &mut Vec<u8>) {
        let (low, high) = self.classes[class].clone().into_inner();
        let inner = low + random.below((high - low + 1) as usize) as u32;
        let symbol = random.pick(&[low, high, inner]);
        if self.kind == Kind::Char {
            let character = char::from_u32(symbol).or(char::from_u32(low)).unwrap();
            input.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes());
        } else {
            input.push(symbol as u8);
        }
    }

    pub fn encode_all(&self, word: &[usize], random: &mut Random) -> Vec<u8> {
        let mut input = Vec::new();
        for &class in word {
            self.encode(class, random, &mut input);
        }
        input
    }

    pub fn decode(&self, input: &[u8]) -> Vec<Symbol> {
        let (mut symbols, mut offset) = (Vec::new(), 0);
        let mut add = |symbol: Option<u32>, len: usize| {
            let class = symbol.map(|symbol| self.classes.partition_point(|c| *c.end() < symbol));
            symbols.push((class, offset..offset + len));
            offset += len;
        };
        if self.kind == Kind::Char {
            for chunk in input.utf8_chunks() {
                for character in chunk.valid().chars() {
                    add(Some(character.into()), character.len_utf8());
                }
                if !chunk.invalid().is_empty() {
                    add(None, chunk.invalid().len());
                }
            }
        } else {
            input.iter().for_each(|&byte| add(Some(byte.into()), 1));
        }
        symbols
    }
}
