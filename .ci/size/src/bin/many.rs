//! Rules of the kinds that programs have dozens of, each with `search` and a record.

/// Adds up the lengths of the fields that each rule finds in `$line`.
macro_rules! rules {
    ($line:ident, $($pattern:literal => $($field:ident)+;)*) => {
        0 $(+ {
            const_nfa::nfa! {
                #[nfa(search)]
                struct Rule: char = re($pattern);

                #[nfa(from = Rule)]
                struct Fields<'t> { $($field: Option<&'t str>),+ }
            }
            #[inline(never)]
            fn length(line: &str) -> Option<usize> {
                let fields = Fields::try_from(Rule.find(line)?).ok()?;
                Some(0 $(+ fields.$field.map_or(0, str::len))+)
            }
            length(&$line).unwrap_or(0)
        })*
    };
}

fn main() {
    let line = std::env::args().nth(1).unwrap_or_default();
    let total = rules! { line,
        r"(?<stem>\w*[^aeiou])ies$" => stem;
        r"(?i)(?<stem>\w+(?:ss|sh|x))es\b" => stem;
        r"\b(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)\b" => year month day;
        r"(?<hour>\d{1,2}):(?<minute>\d\d)(?:\s*(?<half>[ap]m))?" => hour minute half;
        r"(?<user>[\w.+-]+)@(?<host>[\w-]+(?:\.[\w-]+)+)" => user host;
        r"^\s*(?<key>[^=\s]+)\s*=\s*(?<value>.*?)\s*$" => key value;
        r"(?i)\b(?<level>trace|debug|info|warn(?:ing)?|error)\b" => level;
        r"(?<scheme>https?)://(?<host>[^/\s]+)(?<path>/\S*)?" => scheme host path;
        r#"<(?<tag>\w+)[^>]*\bid="(?<id>[^"]*)""# => tag id;
        r"(?m)^#+\s+(?<title>.+)$" => title;
        r"Browser/(?<major>\d+)\.(?<minor>\d+).*Mobile" => major minor;
        r"(?<name>\p{Lu}\p{Ll}+)\s(?<surname>\p{Lu}\p{Ll}+)" => name surname;
    };
    println!("{total}");
}
