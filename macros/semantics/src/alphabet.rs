//! The symbols that an automaton reads, and how a message spells them.
//!
//! Every symbol has a `u32` code: a character's code point, a byte's value, or for the variant of
//! an enum a number given in the order in which the literal names them.

use std::rc::Rc;

use automata::{BOUNDARY, INVALID_UTF8, SymbolSet};
use syntax::{Type, Variant};

/// The code that stands for every variant that is never named.
pub const UNNAMED_VARIANT: u32 = 1 << 24;
/// The most symbols of an example that are shown.
const LONGEST_EXAMPLE: usize = 200;

/// The variants that something names. Each spelling of one is emitted, so that rustc checks all.
#[derive(Clone, Default)]
pub struct Variants {
    /// In ascending order of code, and then of text.
    spellings: Vec<Rc<Spelling>>,
}

struct Spelling {
    code: u32,
    text: String,
    variant: Variant,
}

pub struct Alphabet {
    pub kind: Kind,
    pub symbols: SymbolSet,
    pub origin: Origin,
    /// As a message shows it: `char in '0' | '1'`.
    pub text: String,
    /// Those that the narrowing names.
    pub variants: Variants,
}

#[derive(Clone)]
pub enum Kind {
    Char,
    Byte,
    Enum(Type),
}

/// How the kind of an alphabet came to be known.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Origin {
    Declared,
    /// From the symbols, among which a decimal number is then too unclear to allow.
    Inferred,
    /// There is none to go by, so whatever some alphabet would allow is allowed.
    Unknown,
}

impl Variants {
    pub fn insert(&mut self, code: u32, variant: &Variant) {
        let spelling = Spelling { code, text: variant.path.to_string(), variant: variant.clone() };
        if let Err(index) = self.search(&spelling) {
            self.spellings.insert(index, Rc::new(spelling));
        }
    }

    pub fn extend(&mut self, other: &Self) {
        for spelling in &other.spellings {
            match self.search(spelling) {
                Ok(index) => self.spellings[index] = Rc::clone(spelling),
                Err(index) => self.spellings.insert(index, Rc::clone(spelling)),
            }
        }
    }

    fn search(&self, spelling: &Spelling) -> Result<usize, usize> {
        self.spellings
            .binary_search_by_key(&(spelling.code, &spelling.text), |it| (it.code, &it.text))
    }

    /// How many are named, in whatever spelling.
    pub fn count(&self) -> usize {
        self.spellings.chunk_by(|a, b| a.code == b.code).count()
    }

    /// In ascending order.
    pub fn codes(&self) -> Vec<u32> {
        self.spellings.chunk_by(|a, b| a.code == b.code).map(|same| same[0].code).collect()
    }

    /// The code of each column of a table: those that are named, and then [`UNNAMED_VARIANT`].
    pub fn columns(&self) -> Vec<u32> {
        [self.codes(), vec![UNNAMED_VARIANT]].concat()
    }

    pub fn spellings(&self, code: u32) -> impl Iterator<Item = &Variant> {
        let from = &self.spellings[self.spellings.partition_point(|it| it.code < code)..];
        from.iter().take_while(move |it| it.code == code).map(|it| &it.variant)
    }
}

impl Kind {
    pub fn name(&self) -> &str {
        match self {
            Self::Char => "char",
            Self::Byte => "u8",
            Self::Enum(of) => &of.name,
        }
    }

    pub fn all_symbols(&self) -> SymbolSet {
        match self {
            Self::Char => SymbolSet::from_ranges(vec![(0, 0xD7FF), (0xE000, char::MAX.into())]),
            Self::Byte => SymbolSet::range(0, 0xFF),
            Self::Enum(_) => SymbolSet::range(0, UNNAMED_VARIANT),
        }
    }

    /// All that can lie beside a span of input. A narrowing does not change that.
    pub fn neighbours(&self) -> SymbolSet {
        let first = if matches!(self, Self::Char) { INVALID_UTF8 } else { BOUNDARY };
        SymbolSet::union([&self.all_symbols(), &SymbolSet::range(first, BOUNDARY)])
    }
}

impl Alphabet {
    /// Every symbol of `kind`.
    pub fn whole(kind: Kind, origin: Origin) -> Self {
        Self {
            symbols: kind.all_symbols(),
            text: kind.name().to_owned(),
            kind,
            origin,
            variants: Variants::default(),
        }
    }

    /// The symbol `code`, as a user would write it.
    pub fn spell(&self, variants: &Variants, code: u32) -> String {
        match &self.kind {
            Kind::Char => {
                format!("{:?}", char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER))
            }
            Kind::Byte if (0x20..0x7F).contains(&code) => format!("b{:?}", char::from(code as u8)),
            Kind::Byte => format!("{code:#04X}"),
            Kind::Enum(of) => match variants.spellings(code).next() {
                Some(variant) => format!("{}::{}", of.name, variant.name),
                None => "another variant".to_owned(),
            },
        }
    }

    /// A string with one symbol from each of `classes`, chosen to be easy to read.
    pub fn example(&self, variants: &Variants, classes: &[&SymbolSet]) -> String {
        let shown = classes.iter().take(LONGEST_EXAMPLE);
        let text = match self.kind {
            Kind::Char => {
                let text: String =
                    shown.filter_map(|class| char::from_u32(most_readable(class))).collect();
                format!("{text:?}")
            }
            Kind::Byte => {
                let bytes: Vec<_> = shown.map(|class| most_readable(class) as u8).collect();
                format!("b\"{}\"", bytes.escape_ascii())
            }
            Kind::Enum(_) => {
                let codes = variants.codes();
                let names: Vec<_> = shown
                    .map(|class| {
                        let named = codes.iter().copied().find(|&code| class.contains(code));
                        self.spell(variants, named.unwrap_or(UNNAMED_VARIANT))
                    })
                    .collect();
                format!("[{}]", names.join(", "))
            }
        };
        match classes.len().saturating_sub(LONGEST_EXAMPLE) {
            0 => text,
            more => format!("{text} and {more} more symbols"),
        }
    }
}

fn most_readable(class: &SymbolSet) -> u32 {
    const PREFERRED: [(char, char); 6] =
        [('a', 'z'), ('0', '9'), ('A', 'Z'), ('!', '~'), (' ', ' '), ('¡', char::MAX)];
    let lowest_in = |(first, last): (char, char)| {
        class.intersection(&SymbolSet::range(first.into(), last.into())).first()
    };
    PREFERRED.into_iter().find_map(lowest_in).or(class.first()).unwrap_or_default()
}
