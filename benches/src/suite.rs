//! What a suite is made of, and what it is told.

use std::io;
use std::path::PathBuf;

use const_nfa::__private::Level;
use harness::filter::Filter;
use harness::table::Table;
use peers::REGEX;

pub const KIB: usize = 1 << 10;
pub const MIB: usize = 1 << 20;

pub struct Suite {
    pub name: &'static str,
    pub parts: &'static [Part],
}

type Measure = fn(&Options) -> io::Result<Table>;

/// One table. Tables that are asked for together have the same name.
pub struct Part {
    pub name: &'static str,
    pub title: &'static str,
    pub unit: &'static str,
    pub measure: Measure,
    /// Whether `--svg` draws its first column of ratios.
    pub is_charted: bool,
}

impl Part {
    pub const fn new(
        name: &'static str,
        title: &'static str,
        unit: &'static str,
        measure: Measure,
    ) -> Self {
        Self { name, title, unit, measure, is_charted: false }
    }

    pub const fn charted(self) -> Self {
        Self { is_charted: true, ..self }
    }
}

pub struct Options {
    pub rows: Filter,
    /// The instructions that const-nfa is kept to.
    pub level: Level,
    pub is_regex_alone: bool,
    /// How often a build is timed, to keep the best.
    pub builds: usize,
    /// The top folder of the const-nfa whose builds are measured.
    pub checkout: PathBuf,
}

impl Options {
    /// Those of a suite's peers that take part.
    pub fn peers(&self, all: &'static [&'static str]) -> &'static [&'static str] {
        if self.is_regex_alone { &[REGEX] } else { all }
    }
}
