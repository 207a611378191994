//! The main table as an SVG bar chart.

use crate::report::{Ratios, Statistic};

/// Ours in blues, the peers in warm and grey tones. memchr, the limit, would dwarf them all.
const VALUES: (&str, &str) = ("values", "#08519c");
const UNITS: [(&str, &str, &str); 6] = [
    ("default", "unit variants", "#6baed6"),
    ("re2c-c", "re2c, C", "#e6550d"),
    ("re2c-rust", "re2c, Rust", "#fdae6b"),
    ("flex", "flex", "#737373"),
    ("lexgen", "lexgen", "#bdbdbd"),
    ("rustc_lexer", "rustc_lexer", "#8c6d31"),
];

const WIDTH: f64 = 780.0;
const LEFT: f64 = 160.0;
const PLOT_WIDTH: f64 = 520.0;
const TOP: f64 = 64.0;
const BAR: f64 = 13.0;
const GAP: f64 = 14.0;

struct Bar {
    engine: &'static str,
    colour: &'static str,
    ratio: f64,
}

/// The bars of one workload, or of the mean.
struct Group {
    title: &'static str,
    bars: Vec<Bar>,
}

/// `ratio` finds an engine's figure in a table.
fn group(
    title: &'static str,
    [values, units]: [&Ratios; 2],
    ratio: impl Fn(&Ratios, &str) -> Option<f64>,
) -> Group {
    let bar =
        |table, (name, engine, colour)| Some(Bar { engine, colour, ratio: ratio(table, name)? });
    let first = bar(values, ("default", VALUES.0, VALUES.1));
    Group {
        title,
        bars: first
            .into_iter()
            .chain(UNITS.into_iter().filter_map(|unit| bar(units, unit)))
            .collect(),
    }
}

fn groups(tables: [&Ratios; 2]) -> Vec<Group> {
    let mean =
        group("Geometric mean", tables, |table, name| table.statistic(name, Statistic::Mean));
    let rows = tables[0].rows.iter().enumerate().map(|(index, row)| {
        group(row.title, tables, |table, name| {
            table.rows[index].ratios[table.engines.iter().position(|engine| *engine == name)?]
        })
    });
    [mean].into_iter().chain(rows).collect()
}

fn text(x: f64, y: f64, attributes: &str, content: &str) -> String {
    format!(r#"<text x="{x:.1}" y="{y:.1}" {attributes}>{content}</text>"#)
}

pub fn svg(values: &Ratios, units: &Ratios) -> String {
    let groups = groups([values, units]);
    let bars = || groups.iter().flat_map(|group| &group.bars);
    let last_tick = bars().fold(1.0, |most, bar| bar.ratio.max(most)).ceil();
    let x = |ratio: f64| LEFT + ratio / last_tick * PLOT_WIDTH;
    let height = TOP + bars().count() as f64 * BAR + groups.len() as f64 * GAP;

    let mut elements = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" font-family="sans-serif" font-size="12">"#
        ),
        r#"<rect width="100%" height="100%" fill="white"/>"#.to_owned(),
        text(
            LEFT,
            24.0,
            r#"font-size="15" font-weight="bold""#,
            "Speed as a ratio to logos (longer is faster)",
        ),
    ];
    for tick in 0..=last_tick as u32 {
        let (colour, label) = match tick {
            1 => ("#888", "logos".to_owned()),
            _ => ("#e4e4e4", format!("{tick}×")),
        };
        let x = x(tick.into());
        elements.push(format!(
            r#"<path d="M{x:.1} {}V{}" stroke="{colour}"/>"#,
            TOP - 8.0,
            height - 8.0
        ));
        elements.push(text(x, TOP - 14.0, r#"text-anchor="middle""#, &label));
    }
    let mut y = TOP;
    for group in &groups {
        let middle = y + group.bars.len() as f64 * BAR / 2.0;
        elements.push(text(LEFT - 10.0, middle + 4.0, r#"text-anchor="end""#, group.title));
        for Bar { engine, colour, ratio } in &group.bars {
            let (width, height) = (x(*ratio) - LEFT, BAR - 2.0);
            elements.push(format!(
                r#"<rect x="{LEFT}" y="{y}" width="{width:.1}" height="{height}" fill="{colour}"/>"#
            ));
            elements.push(text(
                x(*ratio) + 4.0,
                y + 9.0,
                r#"font-size="10""#,
                &format!("{ratio:.2} {engine}"),
            ));
            y += BAR;
        }
        y += GAP;
    }
    elements.join("\n") + "\n</svg>\n"
}
