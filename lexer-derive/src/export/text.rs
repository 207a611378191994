//! The automaton as a textbook's table, and a summary of what is made of it.

use super::picture::{Picture, number};
use crate::analysis::Plan;
use crate::automaton::{StateId, distinct};
use crate::syntax::Backend;

pub fn table(picture: &Picture, plan: &Plan) -> String {
    let dfa = &picture.dfa;
    let row =
        |first: String, cells: Vec<String>, last: String| [vec![first], cells, vec![last]].concat();
    let mut rows = vec![row("state".into(), picture.classes(), "token".into())];
    rows.extend(dfa.live_states().map(|state| {
        let cell = |&target: &StateId| {
            if target == StateId::DEAD { "-".to_owned() } else { number(target).to_string() }
        };
        row(
            number(state).to_string(),
            dfa.row(state).iter().map(cell).collect(),
            dfa.label(state).clone().unwrap_or_default(),
        )
    }));
    let starts =
        picture.starts.iter().map(|(name, state)| format!("{name}: state {}\n", number(*state)));
    format!(
        "{} states, {} classes\n\n{}\n{}{}rolls back to: {}\n",
        dfa.len() - 1,
        dfa.classes,
        align(&rows),
        starts.collect::<String>(),
        back_end(plan),
        rolls_back(picture),
    )
}

fn align(rows: &[Vec<String>]) -> String {
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    let line = |row: &Vec<String>| {
        let cells: Vec<String> =
            row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}")).collect();
        cells.join("  ").trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}

fn back_end(plan: &Plan) -> String {
    let (states, classes) = (plan.fast.dfa.len() - 1, plan.fast.dfa.classes);
    let (name, form) = match plan.backend {
        Backend::Direct => ("direct", ", as code"),
        Backend::Table => ("table", ""),
    };
    let masked: usize = plan.fast.mask_sets.iter().map(|set| set.modes.len()).sum();
    let mut text = format!(
        "back end: {name}\n\
         transition table size: {states} states by {classes} classes{form}\n\
         modes with masks: {masked} of {}\n",
        plan.fast.keywords.len()
    );
    for table in plan.fast.keywords.iter().flatten() {
        text += &format!(
            "keyword table size: {} keywords in {} slots\n",
            table.entries.len(),
            table.hash.slots()
        );
    }
    text
}

/// The tokens that a scan can read past, into a state that has none.
fn rolls_back(picture: &Picture) -> String {
    let dfa = &picture.dfa;
    let may_fail =
        |state: &StateId| dfa.label(*state).as_ref().is_none_or(|token| token.ends_with('?'));
    let overshot = dfa.live_states().filter(|&state| dfa.successors(state).iter().any(may_fail));
    let labels = overshot.filter_map(|state| dfa.label(state).as_deref());
    let tokens = distinct(labels.flat_map(|label| label.split(' ')));
    if tokens.is_empty() { "nothing".to_owned() } else { tokens.join(", ") }
}
