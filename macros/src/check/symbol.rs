//! Reading symbols in an alphabet.

use super::infer::VariantCodes;
use crate::alphabet::{Alphabet, Kind, Origin, Variants};
use crate::automata::SymbolSet;
use crate::diagnostic::{Diagnostics, Place, Reported};
use crate::syntax::{Spelling, Symbol, Variant};

impl Alphabet {
    /// The symbols from `first` to `last`, which are one and the same for a single symbol.
    pub fn range(
        &self,
        first: &Symbol,
        last: &Symbol,
        place: Place,
        diagnostics: &mut Diagnostics,
    ) -> Result<SymbolSet, Reported> {
        let is_single = std::ptr::eq(first, last);
        let written =
            if is_single { first.text.clone() } else { format!("{}..={}", first.text, last.text) };
        if let Some(symbol) = [first, last].into_iter().find(|symbol| !self.can_spell(symbol)) {
            let both_are_wrong = !is_single && !self.can_spell(first) && !self.can_spell(last);
            return Err(if both_are_wrong {
                self.misspelt(&[first, last], &written, false, place, diagnostics)
            } else {
                self.misspelt(&[symbol], &symbol.text, is_single, symbol.place, diagnostics)
            });
        }
        if first.value > last.value {
            return Err(diagnostics.error(
                place,
                format!("the range `{written}` is backwards"),
                format!("write `{}..={}`", last.text, first.text),
            ));
        }
        let set = SymbolSet::range(first.value, last.value).intersection(&self.kind.all_symbols());
        if set.is_subset(&self.symbols) {
            return Ok(set);
        }
        Err(self.outside(
            &if is_single { format!("`{written}`") } else { format!("part of `{written}`") },
            place,
            diagnostics,
        ))
    }

    fn can_spell(&self, symbol: &Symbol) -> bool {
        match (&self.kind, symbol.spelling) {
            (Kind::Enum(_), _) | (Kind::Char, Spelling::Byte) => false,
            (Kind::Char, Spelling::Char) => true,
            (Kind::Byte, Spelling::Char) => symbol.value < 0x80,
            (Kind::Byte, Spelling::Byte) => symbol.value <= 0xFF,
            (Kind::Byte, Spelling::Decimal) => {
                symbol.value <= 0xFF && self.origin != Origin::Inferred
            }
            (Kind::Char, Spelling::Decimal) => {
                symbol.value <= 0xFF && self.origin == Origin::Unknown
            }
        }
    }

    /// Reports symbols that are not written as this alphabet's are: one, or both ends of a range.
    fn misspelt(
        &self,
        symbols: &[&Symbol],
        written: &str,
        is_single: bool,
        place: Place,
        diagnostics: &mut Diagnostics,
    ) -> Reported {
        let respelt = |spell: fn(&Symbol) -> Option<String>| -> Option<String> {
            Some(
                symbols
                    .iter()
                    .map(|symbol| spell(symbol))
                    .collect::<Option<Vec<String>>>()?
                    .join("..="),
            )
        };
        let digits = respelt(|symbol| Some(format!("{:?}", symbol.text.parse::<char>().ok()?)))
            .or(is_single.then(|| format!("{written:?}")));
        let characters = respelt(|symbol| Some(format!("{:?}", char::from_u32(symbol.value)?)));
        let bytes = respelt(|symbol| Some(format!("{:#04X}", u8::try_from(symbol.value).ok()?)));
        let first = symbols[0];
        let (fault, mends) = match (&self.kind, first.spelling) {
            (Kind::Enum(_), _) => {
                return self.wrong_kind(&format!("`{written}`"), place, diagnostics);
            }
            (_, Spelling::Decimal) if self.origin == Origin::Inferred && bytes.is_some() => (
                format!("`{written}` could mean digits or a byte's value"),
                [
                    digits.map(|text| format!("write `{text}` for the text")),
                    bytes.map(|value| format!("write `{value}` for the value")),
                ],
            ),
            (Kind::Char, Spelling::Decimal) => (
                format!("`{written}` is a number, but the alphabet is `char`"),
                [digits.map(|text| format!("write `{text}`")), None],
            ),
            (Kind::Char, _) => (
                format!("`{written}` is a byte, but the alphabet is `char`"),
                [
                    characters.map(|text| format!("write `{text}`")),
                    bytes.map(|_| "make the alphabet `u8`".to_owned()),
                ],
            ),
            (Kind::Byte, Spelling::Char) => (
                format!("`{written}` is not ASCII, so it is not one byte"),
                [
                    char::from_u32(first.value).filter(|_| is_single).map(|letter| {
                        format!("write `{:?}` for its UTF-8 bytes", letter.to_string())
                    }),
                    Some("make the alphabet `char`".to_owned()),
                ],
            ),
            (Kind::Byte, _) => (
                format!("`{written}` is too large for a byte"),
                [
                    Some("stay within `0xFF`".to_owned()),
                    characters.map(|text| format!("write `{text}` in the alphabet `char`")),
                ],
            ),
        };
        let mends: Vec<String> = mends.into_iter().flatten().collect();
        let help = match mends[..] {
            [] => "a range is of single characters, like `'0'..='9'`; spell a longer number digit \
                   by digit"
                .to_owned(),
            _ => mends.join(", or "),
        };
        diagnostics.error(place, fault, help)
    }

    pub fn variant(
        &self,
        variant: &Variant,
        place: Place,
        codes: &mut VariantCodes,
        named: &mut Variants,
        diagnostics: &mut Diagnostics,
    ) -> Result<SymbolSet, Reported> {
        let written = format!("`{}::{}`", variant.owner.name, variant.name);
        if !matches!(self.kind, Kind::Enum(_)) {
            let help = format!(
                "make the alphabet `{}`; a constant cannot be a symbol, since a macro cannot see \
                 its value",
                variant.owner.name
            );
            return Err(diagnostics.error(
                place,
                format!(
                    "{written} is read as a variant, but the alphabet is `{}`",
                    self.kind.name()
                ),
                help,
            ));
        }
        if self.symbols != self.kind.all_symbols()
            && !codes.get(variant).is_some_and(|code| self.symbols.contains(code))
        {
            return Err(self.outside(&written, place, diagnostics));
        }
        Ok(SymbolSet::single(codes.enter(variant, named)))
    }

    /// Reports text in an automaton over an enum.
    pub fn wrong_kind(&self, what: &str, place: Place, diagnostics: &mut Diagnostics) -> Reported {
        let name = self.kind.name();
        diagnostics.error(
            place,
            format!("{what} cannot be read in the alphabet `{name}`"),
            format!("the symbols of an enum are its variants, written `{name}::Variant`"),
        )
    }

    pub fn outside(&self, what: &str, place: Place, diagnostics: &mut Diagnostics) -> Reported {
        diagnostics.error(
            place,
            format!("{what} is outside the alphabet `{}`", self.text),
            "use the alphabet's symbols, or add this one after `in`",
        )
    }
}
