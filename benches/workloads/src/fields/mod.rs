//! The patterns whose fields are read. Each must match a whole line, and all its groups are read.

mod lines;

pub use lines::Lines;
use lines::Lines::*;

use crate::search::Text::{Greek, Japanese, Russian};

pub struct Case {
    pub name: &'static str,
    pub lines: Lines,
    /// In the syntax of the `regex` crate. Every group that captures has a name.
    pub pattern: &'static str,
}

const fn case(name: &'static str, lines: Lines, pattern: &'static str) -> Case {
    Case { name, lines, pattern }
}

impl Case {
    pub fn fields(&self) -> impl Iterator<Item = &'static str> {
        self.pattern.split("(?<").skip(1).filter_map(|rest| Some(rest.split_once('>')?.0))
    }
}

/// What every engine computes from the offsets of each field that is present. A line that matches
/// adds 1 too.
#[inline(always)]
pub fn digest(start: usize, end: usize) -> u64 {
    (start + 3 * end) as u64
}

/// Likewise, for a field that is given as a part of `line`.
#[inline(always)]
pub fn digest_of(line: &str, field: Option<&str>) -> u64 {
    field.map_or(0, |field| {
        let start = field.as_ptr().addr() - line.as_ptr().addr();
        digest(start, start + field.len())
    })
}

pub const TUNING: &[Case] = &[
    case(
        "UnicodeData, 15 fields",
        File("/usr/share/unicode/UnicodeData.txt"),
        "(?<code>[0-9A-F]+);(?<name>[^;]+);(?<category>[^;]+);(?<class>[0-9]+);(?<bidi>[^;]+);\
         (?<parts>[^;]*);(?<decimal>[0-9]*);(?<digit>[0-9]*);(?<number>[-0-9/]*);(?<mirror>[YN]);\
         (?<old>[^;]*);(?<note>[^;]*);(?<upper>[^;]*);(?<lower>[^;]*);(?<title>[^;]*)",
    ),
    case(
        "package log",
        File("/var/log/dpkg.log"),
        r"(?<date>\d{4}-\d{2}-\d{2}) (?<time>\d{2}:\d{2}:\d{2}) (?<action>\w+) (?<rest>.*)",
    ),
    case(
        "package log, status lines",
        File("/var/log/dpkg.log"),
        r"(?<date>\S+) (?<time>\S+) status (?<state>[a-z-]+) (?<package>[^: ]+):(?<arch>\w+) (?<version>\S+)",
    ),
    case("control field", File("/var/lib/dpkg/status"), r"(?<key>[A-Za-z-]+):\s*(?<value>.*)"),
    case(
        "checksum list",
        Files("/var/lib/dpkg/info", "md5sums"),
        "(?<sum>[0-9a-f]{32})  (?<path>.+)",
    ),
    case(
        "path, greedy",
        Files("/var/lib/dpkg/info", "list"),
        r"(?<folder>.*)/(?<stem>[^/]*)\.(?<extension>[^./]*)",
    ),
    case(
        "name and address, lazy",
        Values("Maintainer"),
        r"(?<name>.*?)\s*<(?<user>[^@>]+)@(?<host>[^>]+)>",
    ),
    case(
        "Debian version",
        Values("Version"),
        "(?:(?<epoch>[0-9]+):)?(?<upstream>[0-9][A-Za-z0-9.+~-]*)-(?<revision>[A-Za-z0-9.+~]+)",
    ),
    case("date", Dates, r"(?<year>\d{4})-(?<month>\d{2})-(?<day>\d{2})"),
    case("date, ASCII digits", Dates, "(?<year>[0-9]{4})-(?<month>[0-9]{2})-(?<day>[0-9]{2})"),
    case(
        "URI, RFC 3986",
        Uris,
        r"(?:(?<scheme>[^:/?#]+):)?(?://(?<authority>[^/?#]*))?(?<path>[^?#]*)(?:\?(?<query>[^#]*))?(?:#(?<fragment>.*))?",
    ),
    case("IPv4", Addresses, r"(?<a>\d{1,3})\.(?<b>\d{1,3})\.(?<c>\d{1,3})\.(?<d>\d{1,3})"),
    case(
        "access log",
        AccessLog,
        r#"(?<host>\S+) \S+ (?<user>\S+) \[(?<time>[^\]]+)\] "(?<method>GET|POST|PUT|HEAD) (?<path>\S+) HTTP/(?<version>[0-9.]+)" (?<status>\d{3}) (?<size>\d+|-) "(?<referrer>[^"]*)" "(?<agent>[^"]*)""#,
    ),
    case(
        "Russian words",
        Files("/usr/share/games/fortunes/ru", "u8"),
        r"\W*(?<first>\w+)\W+(?<second>\w+)(?<rest>.*)",
    ),
];

/// These have too many states to be written out as code, so they show the slower engines. Only the
/// peers that build at run time take part.
pub const LARGE: &[Case] = &[
    case(
        "counted mail address",
        MailAddresses,
        r"(?<user>[a-z0-9._+-]{1,64})@(?<host>[a-z0-9.-]{1,200})\.(?<top>[a-z]{2,6})",
    ),
    case(
        "counted path",
        Files("/var/lib/dpkg/info", "md5sums"),
        "(?<sum>[0-9a-f]{32})  (?<top>[^/]{1,32})/(?<rest>.{1,255})",
    ),
    case(
        "two gaps",
        AccessLog,
        r"(?<host>\S+) .{0,80}?HTTP/(?<version>.{1,3}).{0,99}?/(?<major>[0-9]+)\.(?<rest>.*)",
    ),
    case(
        "exact count after a loop",
        File("/usr/share/unicode/UnicodeData.txt"),
        "(?<before>.*);(?<window>.{14})(?<after>.*)",
    ),
];

/// These were not looked at while the engines were tuned.
pub const HELD_BACK: &[Case] = &[
    case(
        "script ranges",
        File("/usr/share/unicode/Scripts.txt"),
        r"(?<first>[0-9A-F]+)(?:\.\.(?<last>[0-9A-F]+))?\s*; (?<script>\w+) # (?<category>\S\S)\s+(?<rest>.*)",
    ),
    case(
        "case folding",
        File("/usr/share/unicode/CaseFolding.txt"),
        "(?<code>[0-9A-F]{4,6}); (?<status>[CFST]); (?<mapping>[0-9A-F ]+); # (?<name>.*)",
    ),
    case(
        "installer output",
        File("/var/log/apt/term.log"),
        r"(?<verb>Unpacking|Setting up|Processing triggers for) (?<package>[^ :]+)(?::(?<arch>\w+))? \((?<version>[^)]+)\).*",
    ),
    case(
        "dependency",
        Dependencies,
        r"(?<name>[a-z0-9][a-z0-9+.-]+)(?::any)?(?: \((?<relation><<|<=|=|>=|>>) (?<version>[^)]+)\))?",
    ),
    case(
        "C definition",
        Files("/usr/include/linux", "h"),
        r"#\s*define\s+(?<name>\w+)\s+(?<value>.*?)\s*(?:/\*(?<comment>.*)\*/)?",
    ),
    case(
        "time stamp",
        TimeStamps,
        r"(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)T(?<hour>\d\d):(?<minute>\d\d):(?<second>\d\d)(?:\.(?<fraction>\d+))?(?<zone>Z|[+-]\d\d:\d\d)",
    ),
    case(
        "web address",
        Uris,
        r"(?<scheme>https?|ftp)://(?<host>[A-Za-z0-9.-]+)(?::(?<port>[0-9]+))?(?<path>/[^?#]*)?(?:\?(?<query>[^#]*))?(?:#.*)?",
    ),
    case("mail address", MailAddresses, r"(?<user>[\w.+-]+)@(?<host>[\w.-]+)\.(?<top>[a-z]{2,})"),
    case(
        "release number",
        Values("Version"),
        r"(?<major>[0-9]+)\.(?<minor>[0-9]+)(?:\.(?<patch>[0-9]+))?(?<rest>[-+~].*)?",
    ),
    case(
        "browser in a log line",
        AccessLog,
        r".*(?<browser>Firefox|Chrome)/(?<major>\d+)\.(?<minor>\d+).*",
    ),
];

const FIRST_WORDS: &str = r"\W*(?<first>\w+)\W+(?<second>\w+)(?<rest>.*)";
const LAST_WORD: &str = r"(?<before>.*\P{L})?(?<last>\p{L}+)\P{L}*";

/// Unicode classes on text outside ASCII.
pub const SCRIPTS: &[Case] = &[
    case("Russian: first words", Prose(Russian), FIRST_WORDS),
    case("Russian: last word", Prose(Russian), LAST_WORD),
    case("Greek: first words", Prose(Greek), FIRST_WORDS),
    case("Greek: last word", Prose(Greek), LAST_WORD),
    case("Japanese: first words", Prose(Japanese), FIRST_WORDS),
    case("Japanese: last word", Prose(Japanese), LAST_WORD),
];
