//! The input of each case: real lines, read from where Debian installs them, or seeded ones.

use std::fs;
use std::path::PathBuf;

use fastrand::Rng;

use crate::folder::entries;
use crate::search::Text;

/// The most lines of a case, and the number that are generated.
const MOST: usize = 20_000;

#[derive(Clone, Copy)]
pub enum Lines {
    File(&'static str),
    /// The files of a folder that have an extension.
    Files(&'static str, &'static str),
    /// A text of the searches.
    Prose(Text),
    /// The values of one field of the installed packages.
    Values(&'static str),
    /// What those packages depend on.
    Dependencies,
    /// The words of their copyright files that look like such things.
    Uris,
    MailAddresses,
    /// These are generated.
    Dates,
    TimeStamps,
    Addresses,
    AccessLog,
}

impl Lines {
    /// The lines, each with a line feed after it.
    ///
    /// # Panics
    /// If there are none.
    pub fn read(self) -> String {
        let lines = match self {
            Self::File(path) => lines_of([path.into()]),
            Self::Files(folder, extension) => lines_of(
                entries(folder)
                    .into_iter()
                    .filter(|path| path.extension().is_some_and(|it| it == extension)),
            ),
            Self::Prose(text) => {
                text.read().lines().filter(|it| !it.is_ascii()).map(str::to_owned).collect()
            }
            Self::Values(key) => values(key),
            Self::Dependencies => {
                let lists = values("Depends");
                let items = lists.iter().flat_map(|list| list.split([',', '|']));
                items.map(|item| item.trim().to_owned()).collect()
            }
            Self::Uris => copyright_words("://"),
            Self::MailAddresses => copyright_words("@"),
            Self::Dates => generated(date),
            Self::TimeStamps => generated(time_stamp),
            Self::Addresses => generated(address),
            Self::AccessLog => generated(request),
        };
        assert!(!lines.is_empty(), "an input is not installed: run `.ci/install`");
        lines.iter().take(MOST).flat_map(|line| [line, "\n"]).collect()
    }
}

fn lines_of(files: impl IntoIterator<Item = PathBuf>) -> Vec<String> {
    let texts = files.into_iter().filter_map(|file| fs::read_to_string(file).ok());
    texts.flat_map(|text| text.lines().map(str::to_owned).collect::<Vec<_>>()).collect()
}

fn values(key: &str) -> Vec<String> {
    let lines = lines_of(["/var/lib/dpkg/status".into()]);
    let values = lines.iter().filter_map(|line| line.strip_prefix(key)?.strip_prefix(": "));
    values.map(str::to_owned).collect()
}

fn copyright_words(part: &str) -> Vec<String> {
    let lines = lines_of(entries("/usr/share/doc").iter().map(|folder| folder.join("copyright")));
    let words = lines.iter().flat_map(|line| line.split([' ', '\t', '<', '>', '(', ')', ',', '"']));
    words.filter(|word| word.contains(part)).map(str::to_owned).collect()
}

fn generated(line: fn(&mut Rng) -> String) -> Vec<String> {
    let mut rng = Rng::with_seed(1);
    (0..MOST).map(|_| line(&mut rng)).collect()
}

fn pick(rng: &mut Rng, options: &[&'static str]) -> &'static str {
    options[rng.usize(..options.len())]
}

fn date(rng: &mut Rng) -> String {
    format!("{}-{:02}-{:02}", rng.u32(1900..2100), rng.u32(1..=12), rng.u32(1..=28))
}

fn time(rng: &mut Rng) -> String {
    format!("{:02}:{:02}:{:02}", rng.u32(..24), rng.u32(..60), rng.u32(..60))
}

fn time_stamp(rng: &mut Rng) -> String {
    let fraction = pick(rng, &["", "", ".250", ".123456"]);
    format!("{}T{}{fraction}{}", date(rng), time(rng), pick(rng, &["Z", "Z", "+01:00", "-08:00"]))
}

fn address(rng: &mut Rng) -> String {
    std::net::Ipv4Addr::from(rng.u32(..)).to_string()
}

fn request(rng: &mut Rng) -> String {
    let segments =
        ["static", "api", "v2", "users", "img", "index.html", "logo.png", "search?q=dfa"];
    let path: String = (0..rng.usize(1..5)).flat_map(|_| ["/", pick(rng, &segments)]).collect();
    let agents = [
        "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0",
        "Mozilla/5.0 (Windows NT 10.0) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/126.0 Safari/537.36",
        "curl/7.88.1",
    ];
    format!(
        "{} - {} [{:02}/Oct/2025:{} +0000] \"{} {path} HTTP/1.1\" {} {} \"{}\" \"{}\"",
        address(rng),
        pick(rng, &["-", "-", "admin"]),
        rng.u32(1..=31),
        time(rng),
        pick(rng, &["GET", "GET", "GET", "POST", "HEAD"]),
        pick(rng, &["200", "200", "304", "404"]),
        rng.u32(..100_000),
        pick(rng, &["-", "https://example.com/", "https://example.org/docs/start.html"]),
        pick(rng, &agents),
    )
}
