//! Version numbers, after Semantic Versioning 2.0.0.

use const_nfa::nfa;

nfa! {
    let digit = '0'..='9';
    let zero_padded = '0' digit+;
    let number = digit+ - zero_padded;
    let label = (digit | caseless('a'..='z') | '-')+;
    let dotted(part) = part ('.' part)*;

    // Pre-release labels are ordered as numbers, so they may not be padded. Build labels may.
    let suffixes = ('-' pre_release @ dotted(label - zero_padded))? ('+' build @ dotted(label))?;

    /// A version, such as `2.1.0-rc.1+linux`.
    pub struct VersionFormat: char = major @ number '.' minor @ number '.' patch @ number suffixes;

    #[nfa(from = VersionFormat)]
    pub struct Version<'t> {
        pub major: u64,
        pub minor: u64,
        pub patch: u64,
        pub pre_release: Option<&'t str>,
        pub build: Option<&'t str>,
    }
}
