//! Real text, read from where Debian and Cargo install it.

use std::fs;
use std::path::{Path, PathBuf};

use crate::folder::{crate_source, entries, files_under};

/// Each text is cut to this length, which is larger than a second-level cache.
const LENGTH: usize = 2 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Text {
    /// Debian's `fortunes`.
    English,
    /// Debian's `fortunes-ru`.
    Russian,
    /// The messages of Debian's `postgresql`.
    Greek,
    /// Likewise.
    Japanese,
    /// The source of `regex-automata`.
    Code,
    /// This machine's `dpkg.log`.
    Log,
}

impl Text {
    /// Those that are mostly outside ASCII.
    pub const SCRIPTS: [Self; 3] = [Self::Russian, Self::Greek, Self::Japanese];

    /// # Panics
    /// If the text is not installed.
    pub fn read(self) -> String {
        let has_no_extension = |path: &PathBuf| path.extension().is_none();
        let fortunes = Path::new("/usr/share/games/fortunes");
        let mut text = match self {
            Self::English => joined(entries(fortunes).into_iter().filter(has_no_extension)),
            // Each file there also has a link to it and an index, which is not UTF-8.
            Self::Russian => {
                joined(entries(fortunes.join("ru")).into_iter().filter(|it| !it.is_symlink()))
            }
            Self::Greek => messages("el"),
            Self::Japanese => messages("ja"),
            Self::Code => joined(files_under(&crate_source("regex-automata-").join("src"))),
            Self::Log => joined(["/var/log/dpkg.log".into()]),
        };
        assert!(!text.is_empty(), "the text {self:?} is not installed: run `.ci/install`");
        let end = (0..=LENGTH.min(text.len())).rfind(|&end| text.is_char_boundary(end));
        text.truncate(end.unwrap_or(0));
        text
    }
}

/// Those of `files` that are text.
fn joined(files: impl IntoIterator<Item = PathBuf>) -> String {
    let contents = files.into_iter().filter_map(|file| fs::read_to_string(file).ok());
    contents.filter(|it| !it.contains('\0')).collect()
}

/// The lines of PostgreSQL's translations whose bytes are mostly outside ASCII. A catalogue ends
/// each string with a NUL, and what else it holds is English or binary.
fn messages(language: &str) -> String {
    let is_wanted = |path: &PathBuf| {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        ["pg", "postgres", "psql"].iter().any(|prefix| name.starts_with(prefix))
    };
    let files = entries(format!("/usr/share/locale/{language}/LC_MESSAGES")).into_iter();
    let bytes: Vec<u8> = files.filter(is_wanted).flat_map(fs::read).flatten().collect();
    let lines = bytes.split(|byte| b"\0\n".contains(byte)).flat_map(str::from_utf8);
    let is_translated =
        |line: &&str| line.len() > 8 && 2 * line.bytes().filter(u8::is_ascii).count() < line.len();
    lines.filter(is_translated).flat_map(|line| [line, "\n"]).collect()
}

/// A pattern for `count` words of `wamerican` that have at least `shortest` letters, evenly spaced.
pub fn words(count: usize, shortest: usize) -> String {
    let list = fs::read_to_string("/usr/share/dict/american-english").expect("run `.ci/install`");
    let fits =
        |word: &&str| word.len() >= shortest && word.bytes().all(|it| it.is_ascii_lowercase());
    let words: Vec<&str> = list.lines().filter(fits).collect();
    let step = (words.len() / count).max(1);
    words.into_iter().step_by(step).take(count).collect::<Vec<_>>().join("|")
}
