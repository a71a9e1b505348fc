//! IP addresses and URIs, after the grammar of RFC 3986. A URI holds addresses, so the three share
//! one invocation.

use const_nfa::nfa;

nfa! {
    let digit = '0'..='9';
    let hex = digit | caseless('a'..='f');
    let octet = decimal(0..=255);

    /// A dotted quad, such as `192.0.2.1`.
    pub struct Ipv4: char = octet ('.' octet){3};

    let group = hex{1,4};
    let leading = group ':';
    let last_32_bits = leading group | Ipv4;

    /// Eight groups of 16 bits, of which `::` may stand for one run of zeros: `2001:db8::7`.
    pub struct Ipv6: char =
                                     leading{6} last_32_bits
        |                       "::" leading{5} last_32_bits
        |               group?  "::" leading{4} last_32_bits
        | (leading?     group)? "::" leading{3} last_32_bits
        | (leading{0,2} group)? "::" leading{2} last_32_bits
        | (leading{0,3} group)? "::" leading    last_32_bits
        | (leading{0,4} group)? "::"            last_32_bits
        | (leading{0,5} group)? "::"            group
        | (leading{0,6} group)? "::";

    let letter = caseless('a'..='z');
    let unreserved = letter | digit | '-' | '.' | '_' | '~';
    let sub_delimiter = '!' | '$' | '&' | '\'' | '(' | ')' | '*' | '+' | ',' | ';' | '=';
    let name_char = unreserved | sub_delimiter | '%' hex{2};
    let path_char = name_char | ':' | '@';

    let scheme = letter (letter | digit | '+' | '-' | '.')*;
    let user = (name_char | ':')*;
    let future_address = caseless('v') hex+ '.' (unreserved | sub_delimiter | ':')+;
    // A registered name may look like any IPv4 address, so that needs no case of its own.
    let host = '[' (Ipv6 | future_address) ']' | name_char*;
    let authority = (user @ user '@')? host @ host (':' (port @ digit+)?)?;
    let segments = ('/' path_char*)*;
    let hierarchy = "//" authority path @ segments | path @ ('/'? (path_char+ segments)?);
    let suffix = (path_char | '/' | '?')*;

    /// A URI with a scheme, such as `https://example.org/a?b#c`; not a relative reference.
    pub struct UriFormat: char =
        scheme @ scheme ':' hierarchy ('?' query @ suffix)? ('#' fragment @ suffix)?;

    /// The parts of a URI, with their percent escapes as they were written.
    #[nfa(from = UriFormat)]
    pub struct Uri<'t> {
        pub scheme: &'t str,
        pub user: Option<&'t str>,
        pub host: Option<&'t str>,
        pub port: Option<u16>,
        pub path: &'t str,
        pub query: Option<&'t str>,
        pub fragment: Option<&'t str>,
    }

    assert Ipv4 & Ipv6 == nothing;
    assert "http://" (Ipv4 | '[' Ipv6 ']') in UriFormat;
}
