//! Markdown tables that also line up in a terminal.

/// Figures, then ratios, under a first column of labels.
pub struct Table {
    title: String,
    header: Vec<String>,
    rows: Vec<Row>,
}

struct Row {
    label: String,
    cells: Vec<String>,
    ratios: Vec<f64>,
}

impl Table {
    pub fn new(title: &str, header: &[&str]) -> Self {
        Self {
            title: title.to_owned(),
            header: header.iter().map(|&name| name.to_owned()).collect(),
            rows: Vec::new(),
        }
    }

    pub fn row(&mut self, label: &str, cells: impl IntoIterator<Item = String>, ratios: &[f64]) {
        self.rows.push(Row {
            label: label.to_owned(),
            cells: cells.into_iter().collect(),
            ratios: ratios.to_vec(),
        });
    }

    /// Closes the table with the geometric mean of each column of ratios, if it has several rows.
    pub fn with_means(mut self) -> Self {
        if let [first, _, ..] = &self.rows[..] {
            let mean = |column: usize| {
                let logs: f64 = self.rows.iter().map(|row| row.ratios[column].ln()).sum();
                (logs / self.rows.len() as f64).exp()
            };
            let means: Vec<f64> = (0..first.ratios.len()).map(mean).collect();
            self.row("**geometric mean**", vec![String::new(); first.cells.len()], &means);
        }
        self
    }

    /// Prints the table, unless it has no rows.
    pub fn print(self) {
        if self.rows.is_empty() {
            return;
        }
        let mut lines = vec![self.header];
        for row in self.rows {
            let ratios = row.ratios.iter().map(|&ratio| figure(ratio) + "x");
            lines.push([row.label].into_iter().chain(row.cells).chain(ratios).collect());
        }
        let width = |column: usize| {
            lines.iter().map(|line| line[column].chars().count()).fold(3, usize::max)
        };
        let widths: Vec<usize> = (0..lines[0].len()).map(width).collect();
        let mut rule: Vec<String> =
            widths.iter().map(|width| "-".repeat(width - 1) + ":").collect();
        rule[0] = "-".repeat(widths[0]);
        lines.insert(1, rule);

        println!("### {}\n", self.title);
        for line in lines {
            print!("| {:1$} |", line[0], widths[0]);
            for (cell, width) in line.iter().zip(&widths).skip(1) {
                print!(" {cell:>width$} |");
            }
            println!();
        }
        println!();
    }
}

/// About three significant digits.
pub fn figure(value: f64) -> String {
    let decimals = usize::from(value < 99.95) + usize::from(value < 9.995);
    format!("{value:.decimals$}")
}

/// A figure, or a dash for a contender that is absent.
pub fn figure_or_dash(value: Option<f64>) -> String {
    value.map_or_else(|| "-".to_owned(), figure)
}
