//! Writing symbols and strings as a literal would.

use crate::automata::SymbolSet;
use crate::check::{Kind, Variants};

/// The most symbols of a string that are shown.
const LONGEST_STRING: usize = 200;

pub fn symbol(kind: &Kind, variants: &Variants, code: u32) -> String {
    match kind {
        Kind::Char => format!("{:?}", char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)),
        Kind::Byte if (0x20..0x7F).contains(&code) => format!("b{:?}", char::from(code as u8)),
        Kind::Byte => format!("{code:#04X}"),
        Kind::Enum(of) => match variants.get(&code).and_then(|spellings| spellings.values().next())
        {
            Some(variant) => format!("{}::{}", of.name, variant.name),
            None => "another variant".to_owned(),
        },
    }
}

/// A string with one symbol from each of `classes`, chosen to be easy to read.
pub fn example(kind: &Kind, variants: &Variants, classes: &[&SymbolSet]) -> String {
    let shown = &classes[..classes.len().min(LONGEST_STRING)];
    let text = match kind {
        Kind::Char => format!(
            "{:?}",
            shown
                .iter()
                .filter_map(|class| char::from_u32(most_readable(class)))
                .collect::<String>()
        ),
        Kind::Byte => format!(
            "b\"{}\"",
            shown.iter().map(|class| most_readable(class) as u8).collect::<Vec<_>>().escape_ascii()
        ),
        Kind::Enum(_) => {
            let named = |class: &SymbolSet| -> u32 {
                variants.keys().copied().find(|&code| class.contains(code)).unwrap_or(u32::MAX)
            };
            format!(
                "[{}]",
                shown
                    .iter()
                    .map(|class| symbol(kind, variants, named(class)))
                    .collect::<Vec<_>>()
                    .join(", ")
            )
        }
    };
    match classes.len() - shown.len() {
        0 => text,
        more => format!("{text} and {more} more symbols"),
    }
}

fn most_readable(class: &SymbolSet) -> u32 {
    const PREFERRED: [(char, char); 6] =
        [('a', 'z'), ('0', '9'), ('A', 'Z'), ('!', '~'), (' ', ' '), ('¡', char::MAX)];
    let lowest_in = |(first, last): (char, char)| -> Option<u32> {
        class.intersection(&SymbolSet::range(first.into(), last.into())).first()
    };
    PREFERRED.into_iter().find_map(lowest_in).or(class.first()).unwrap_or_default()
}
