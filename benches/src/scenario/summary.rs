//! The last table, which has a line for each table before it.

use crate::report::{self, OVER_RELEASE, Ratios, Statistic};

/// The speed of the default engine. Each line holds a title, then a mean and the worst case over logos,
/// and then the same over the last release.
#[derive(Default)]
pub struct Summary {
    lines: Vec<Vec<String>>,
    /// The mean over the last release of each scenario on the shared grammars.
    over_release: Vec<(&'static str, f64)>,
}

impl Summary {
    pub fn add(&mut self, title: &str, ratios: &Ratios) {
        self.add_columns(title, ratios, &["default", OVER_RELEASE]);
    }

    pub fn add_columns(&mut self, title: &str, ratios: &Ratios, columns: &[&str]) {
        if ratios.column(columns[0]).is_empty() {
            return;
        }
        let mut line = vec![title.to_owned()];
        for column in columns {
            line.extend(mean_and_worst(&ratios.column(column)));
        }
        line.resize(5, String::new());
        self.lines.push(line);
    }

    pub fn add_shared(&mut self, name: &'static str, title: &str, ratios: &Ratios) {
        self.add(title, ratios);
        let mean = ratios.statistic(OVER_RELEASE, Statistic::Mean);
        self.over_release.extend(mean.map(|mean| (name, mean)));
    }

    pub fn print(mut self, build: &str) {
        if self.over_release.len() > 1 {
            let line = ["Every scenario on the shared grammars", "", ""].map(String::from);
            self.lines.push([&line[..], &mean_and_worst(&self.over_release)].concat());
        }
        if !self.lines.is_empty() {
            let header = ["Work", "mean", "worst", "mean over released", "worst over released"];
            report::table(&format!("Summary of the default engine: {build}"), &header, self.lines);
        }
    }
}

fn mean_and_worst(cells: &[(&str, f64)]) -> [String; 2] {
    let Some((title, worst)) = cells.iter().min_by(|a, b| a.1.total_cmp(&b.1)) else {
        return Default::default();
    };
    let product: f64 = cells.iter().map(|cell| cell.1).product();
    [format!("{:.2}", product.powf((cells.len() as f64).recip())), format!("{title}: {worst:.2}")]
}
