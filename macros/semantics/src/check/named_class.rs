//! The characters of a class that has a name, such as `\w` or `\p{Lu}`.

use automata::SymbolSet;

/// There are none to give without the feature `regex`, which has the tables of Unicode.
#[cfg(not(feature = "regex"))]
pub fn named_class(_: &str) -> Option<SymbolSet> {
    None
}

#[cfg(feature = "regex")]
pub fn named_class(class: &str) -> Option<SymbolSet> {
    use regex_syntax::hir::{Class, HirKind};

    let HirKind::Class(Class::Unicode(class)) = regex_syntax::parse(class).ok()?.into_kind() else {
        return None;
    };
    let ranges = class.iter().map(|range| (range.start().into(), range.end().into()));
    Some(SymbolSet::from_ranges(ranges.collect()))
}
