//! Markdown tables that also line up in a terminal.

use std::fmt;

use crate::race::Results;

/// Rows with the same columns. It ends with the geometric mean and the worst row of each column of
/// ratios or of costs.
pub struct Table {
    /// The heading of the first column, which names the rows.
    subject: &'static str,
    rows: Vec<Row>,
}

pub struct Row {
    name: String,
    cells: Vec<Cell>,
}

struct Cell {
    heading: String,
    text: String,
    score: Option<(Scale, f64)>,
}

/// The kinds of number that a table sums up.
#[derive(Clone, Copy, PartialEq)]
enum Scale {
    Ratio,
    Share,
    Cost,
}

impl Scale {
    fn show(self, value: f64) -> String {
        if self == Self::Cost { figure(value) } else { times(value) }
    }
}

impl Table {
    pub fn new(subject: &'static str) -> Self {
        Self { subject, rows: Vec::new() }
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub fn row(&mut self, name: &str) -> &mut Row {
        self.rows.push(Row { name: name.replace('|', r"\|"), cells: Vec::new() });
        self.rows.last_mut().expect("a row was just added")
    }

    /// Each row's name and first ratio.
    pub fn ratios(&self) -> Vec<(String, f64)> {
        let first =
            |row: &Row| Some((row.name.clone(), row.cells.iter().find_map(|it| it.score)?.1));
        self.rows.iter().filter_map(first).collect()
    }

    /// The geometric mean of a column that has scores, and a line that names its worst row.
    fn summary(&self, column: usize) -> Option<(String, String)> {
        let Cell { heading, score, .. } = &self.rows[0].cells[column];
        let (scale, _) = (*score)?;
        let scores = self.rows.iter().filter_map(|row| Some((row.cells[column].score?.1, row)));
        let logs: f64 = scores.clone().map(|(score, _)| score.ln()).sum();
        let mean = (logs / self.rows.len() as f64).exp();

        let badness = |score: f64| if scale == Scale::Ratio { -score } else { score };
        let (worst, row) = scores.clone().max_by(|a, b| badness(a.0).total_cmp(&badness(b.0)))?;
        let mut line = format!("- Worst ({heading}): {}, at {}.", row.name, scale.show(worst));
        if scale == Scale::Ratio {
            let losses = scores.filter(|(score, _)| *score < 1.0).count();
            line += &format!(" Rows under 1x: {losses} of {}.", self.rows.len());
        }
        Some((scale.show(mean), line))
    }
}

impl fmt::Display for Table {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(first) = self.rows.first() else { return Ok(()) };
        let summaries: Vec<_> = (0..first.cells.len()).map(|column| self.summary(column)).collect();
        let means = summaries.iter().map(|summary| summary.as_ref().map_or("", |it| &it.0));

        let mut lines = vec![line(self.subject, first.cells.iter().map(|cell| &*cell.heading))];
        for row in &self.rows {
            lines.push(line(&row.name, row.cells.iter().map(|cell| &*cell.text)));
        }
        if summaries.iter().any(Option::is_some) {
            lines.push(line("**geometric mean**", means));
        }
        let width = |column: usize| {
            lines.iter().map(|line| line[column].chars().count()).fold(3, usize::max)
        };
        let widths: Vec<usize> = (0..lines[0].len()).map(width).collect();
        let rule: Vec<String> = widths[1..].iter().map(|it| "-".repeat(it - 1) + ":").collect();
        let first_rule = "-".repeat(widths[0]);
        lines.insert(1, line(&first_rule, rule.iter().map(String::as_str)));

        for line in lines {
            write!(out, "| {:1$} |", line[0], widths[0])?;
            for (cell, width) in line.iter().zip(&widths).skip(1) {
                write!(out, " {cell:>width$} |")?;
            }
            writeln!(out)?;
        }
        writeln!(out)?;
        summaries.iter().flatten().try_for_each(|(_, worst)| writeln!(out, "{worst}"))
    }
}

fn line<'a>(name: &'a str, cells: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    [name].into_iter().chain(cells).collect()
}

impl Row {
    pub fn text(&mut self, heading: &str, text: impl ToString) -> &mut Self {
        self.cells.push(Cell { heading: heading.to_owned(), text: text.to_string(), score: None });
        self
    }

    /// A column for each of `names`, in GB/s.
    pub fn speeds(&mut self, results: &Results, names: &[&str]) -> &mut Self {
        self.figures(names, |name| results.speed(name))
    }

    /// A column for each of `names`, in nanoseconds a call.
    pub fn nanoseconds(&mut self, results: &Results, names: &[&str]) -> &mut Self {
        self.figures(names, |name| results.nanoseconds_per_call(name))
    }

    /// How many times as fast one thing is as another. The least is the worst.
    pub fn ratio(&mut self, heading: &str, value: f64) -> &mut Self {
        self.score(heading, Scale::Ratio, value)
    }

    /// How many times as much one thing costs as another. The greatest is the worst.
    pub fn share(&mut self, heading: &str, value: f64) -> &mut Self {
        self.score(heading, Scale::Share, value)
    }

    /// A cost that has nothing to be compared with. The greatest is the worst.
    pub fn cost(&mut self, heading: &str, value: f64) -> &mut Self {
        self.score(heading, Scale::Cost, value)
    }

    /// A contender that did not run gets a dash.
    fn figures(&mut self, names: &[&str], value: impl Fn(&str) -> Option<f64>) -> &mut Self {
        for name in names {
            self.text(name, value(name).map_or_else(|| "-".to_owned(), figure));
        }
        self
    }

    fn score(&mut self, heading: &str, scale: Scale, value: f64) -> &mut Self {
        let (heading, text) = (heading.to_owned(), scale.show(value));
        self.cells.push(Cell { heading, text, score: Some((scale, value)) });
        self
    }
}

/// About three significant digits.
pub fn figure(value: f64) -> String {
    let decimals = [99.95, 9.995, 0.9995].iter().filter(|&&bound| value < bound).count();
    format!("{value:.decimals$}")
}

/// A multiple, such as `0.85x` or `12.1x`.
pub fn times(value: f64) -> String {
    if (0.1..1.0).contains(&value) { format!("{value:.2}x") } else { figure(value) + "x" }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_table_ends_with_its_means_and_its_worst_rows() {
        let mut table = Table::new("Row");
        table.row("a|b").text("Note", 7).ratio("speed", 0.5).share("time", 1.0).cost("size", 100.0);
        table.row("c").text("Note", "").ratio("speed", 8.0).share("time", 9.0).cost("size", 4.0);
        let expected = r"
| Row                | Note | speed |  time | size |
| ------------------ | ---: | ----: | ----: | ---: |
| a\|b               |    7 | 0.50x | 1.00x |  100 |
| c                  |      | 8.00x | 9.00x | 4.00 |
| **geometric mean** |      | 2.00x | 3.00x | 20.0 |

- Worst (speed): a\|b, at 0.50x. Rows under 1x: 1 of 2.
- Worst (time): c, at 9.00x.
- Worst (size): a\|b, at 100.
";
        assert_eq!(format!("\n{table}"), expected);
    }
}
