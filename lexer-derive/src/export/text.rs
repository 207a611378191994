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
    for state in dfa.live_states() {
        let cell = |&target: &StateId| match target {
            StateId::DEAD => "-".to_owned(),
            _ => number(target).to_string(),
        };
        let token = dfa.label(state).clone().unwrap_or_default();
        rows.push(row(cell(&state), dfa.row(state).iter().map(cell).collect(), token));
    }
    let starts = picture.starts.iter().map(|(name, state)| format!("{name}: state {state}\n"));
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
        let (keywords, slots) = (table.entries.len(), table.hash.slots());
        text += &format!("keyword table size: {keywords} keywords in {slots} slots\n");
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
