//! Markdown tables, and their statistics.

/// The column that pairs two engines with each other, and not with logos.
pub const OVER_RELEASE: &str = "default over released";

/// A ratio for each workload and engine; higher is better.
pub struct Ratios {
    pub engines: Vec<&'static str>,
    pub rows: Vec<Row>,
}

#[derive(Clone)]
pub struct Row {
    pub title: &'static str,
    pub is_program_source: bool,
    /// In MB/s, where logos is the baseline.
    pub logos_speed: Option<f64>,
    pub ratios: Vec<Option<f64>>,
}

#[derive(Clone, Copy)]
pub enum Statistic {
    Mean,
    SourceMean,
    Worst,
}

impl Statistic {
    pub fn title(self) -> &'static str {
        match self {
            Self::Mean => "geometric mean",
            Self::SourceMean => "mean on program source",
            Self::Worst => "worst workload",
        }
    }
}

impl Ratios {
    /// `None` unless the engine ran on every workload concerned, so that columns can be compared.
    pub fn statistic(&self, engine: &str, statistic: Statistic) -> Option<f64> {
        let column = self.engines.iter().position(|name| *name == engine)?;
        let source_only = matches!(statistic, Statistic::SourceMean);
        let rows = self.rows.iter().filter(|row| !source_only || row.is_program_source);
        let ratios: Vec<_> = rows.map(|row| row.ratios[column]).collect::<Option<_>>()?;
        let count = ratios.len() as f64;
        match statistic {
            Statistic::Worst => ratios.into_iter().reduce(f64::min),
            _ => ratios.into_iter().reduce(|a, b| a * b).map(|product| product.powf(count.recip())),
        }
    }

    /// An engine's ratios, each with the title of its row.
    pub fn column(&self, engine: &str) -> Vec<(&'static str, f64)> {
        let column = self.engines.iter().position(|name| *name == engine);
        self.rows.iter().filter_map(|row| Some((row.title, row.ratios[column?]?))).collect()
    }

    pub fn only(&self, keeps: impl Fn(&Row) -> bool) -> Ratios {
        let rows = self.rows.iter().filter(|row| keeps(row)).cloned().collect();
        Ratios { engines: self.engines.clone(), rows }
    }

    /// The engines that ran, with their columns.
    pub fn columns(&self) -> Vec<(usize, &'static str)> {
        let columns = self.engines.iter().copied().enumerate();
        columns
            .filter(|(column, _)| self.rows.iter().any(|row| row.ratios[*column].is_some()))
            .collect()
    }

    pub fn print(&self, title: &str) {
        let columns = self.columns();
        let has_speed = self.rows.iter().any(|row| row.logos_speed.is_some());
        if columns.is_empty() && !has_speed {
            return;
        }
        let cell =
            |ratio: Option<f64>| ratio.map_or_else(String::new, |ratio| format!("{ratio:.2}"));
        let mut header = vec!["Workload"];
        header.extend(has_speed.then_some("logos MB/s"));
        header.extend(columns.iter().map(|column| column.1));
        let mut rows = Vec::new();
        for row in &self.rows {
            let mut cells = vec![row.title.to_owned()];
            cells.extend(row.logos_speed.map(|speed| format!("{speed:.0}")));
            cells.extend(columns.iter().map(|column| cell(row.ratios[column.0])));
            rows.push(cells);
        }
        for statistic in [Statistic::Mean, Statistic::SourceMean, Statistic::Worst] {
            let values: Vec<_> =
                columns.iter().map(|column| self.statistic(column.1, statistic)).collect();
            if self.rows.len() > 1 && values.iter().any(Option::is_some) {
                let mut cells = vec![format!("**{}**", statistic.title())];
                cells.extend(has_speed.then(String::new));
                cells.extend(values.into_iter().map(cell));
                rows.push(cells);
            }
        }
        table(title, &header, rows);
    }

    /// The geometric mean of several tables of the same workloads and engines.
    pub fn mean(tables: &[Ratios]) -> Ratios {
        let mean = |cell: &dyn Fn(&Ratios) -> Option<f64>| {
            let product: Option<f64> = tables.iter().map(cell).product();
            Some(product?.powf((tables.len() as f64).recip()))
        };
        let rows = tables[0].rows.iter().enumerate().map(|(index, row)| Row {
            title: row.title,
            is_program_source: row.is_program_source,
            logos_speed: mean(&|table| table.rows[index].logos_speed),
            ratios: (0..row.ratios.len())
                .map(|column| mean(&|table| table.rows[index].ratios[column]))
                .collect(),
        });
        Ratios { engines: tables[0].engines.clone(), rows: rows.collect() }
    }
}

/// Prints a table whose first column is text and whose others are figures.
pub fn table(title: &str, header: &[&str], rows: Vec<Vec<String>>) {
    let header: Vec<_> = header.iter().map(|cell| cell.to_string()).collect();
    let width = |column: usize| {
        rows.iter().chain([&header]).fold(3, |width, row| row[column].len().max(width))
    };
    let widths: Vec<_> = (0..header.len()).map(width).collect();
    let mut rule: Vec<_> = widths.iter().map(|width| format!("{:->width$}", ":")).collect();
    rule[0] = "-".repeat(widths[0]);
    println!("\n### {title}\n");
    for row in [&header, &rule].into_iter().chain(&rows) {
        print!("| {:1$} |", row[0], widths[0]);
        for (cell, width) in row.iter().zip(&widths).skip(1) {
            print!(" {cell:>width$} |");
        }
        println!();
    }
}
