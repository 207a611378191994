//! Ties, which are errors, and rules that never win, which are warnings.

use super::example;
use crate::analysis::accept::{Standing, rank};
use crate::analysis::build::Automata;
use crate::automaton::{Dfa, Matches, StateId};
use crate::collections::{insert, sort_by_key};
use crate::diagnostics::{Diagnostics, Warning, list};

/// Each tie costs a search for its example, and more than this many would not be read.
const MOST_TIES: usize = 50;

/// What the states in which a rule matches say about it.
#[derive(Default, Clone)]
struct Record {
    wins: bool,
    beaten_by: Vec<usize>,
    first_loss: Option<StateId>,
}

/// States are numbered breadth first, so the first with a conflict has its shortest example.
pub fn report(automata: &Automata, dfa: &Dfa<Matches>, diagnostics: &mut Diagnostics) {
    let (rules, effects) = (&automata.grammar.rules, &automata.actions.effects);
    let mut ties: Vec<([usize; 2], StateId)> = Vec::new();
    let mut records = vec![Record::default(); rules.len()];
    for state in dfa.live_states() {
        let standings = rank(automata.grammar, dfa.label(state));
        for (index, standing) in standings.iter().enumerate() {
            let is_tied = |better: &&Standing| {
                let rank = rules[better.rule].rank;
                rank == rules[standing.rule].rank
                    && !rank.looks_ahead
                    && effects[better.rule] != effects[standing.rule]
                    && better.open.overlaps(standing.boundaries)
            };
            if let Some(rival) = standings[..index].iter().find(is_tied) {
                let pair = [rival.rule, standing.rule];
                if ties.len() < MOST_TIES && ties.iter().all(|tie| tie.0 != pair) {
                    ties.push((pair, state));
                }
            }
            let record = &mut records[standing.rule];
            // To lose to a rule with the same effect is as good as to win.
            record.wins |= standing.can_win()
                || standing
                    .beaten_by
                    .iter()
                    .any(|&better| effects[better] == effects[standing.rule]);
            if !record.wins {
                standing.beaten_by.iter().for_each(|&better| insert(&mut record.beaten_by, better));
                record.first_loss.get_or_insert(state);
            }
        }
    }

    sort_by_key(&mut ties, |(pair, _)| pair[1]);
    for (pair, state) in ties {
        diagnostics.error(rules[pair[1]].syntax.pattern.span, tie(automata, dfa, pair, state));
    }
    if automata.grammar.definition.options.warns_unreachable && !diagnostics.has_errors() {
        for (rule, record) in records.iter().enumerate().filter(|(_, record)| !record.wins) {
            diagnostics.warning(
                Warning::Unreachable,
                rules[rule].syntax.pattern.span,
                never_wins(automata, dfa, rule, record),
            );
        }
    }
}

fn describe(automata: &Automata, rule: usize) -> String {
    automata.grammar.definition.describe(automata.grammar.rules[rule].syntax)
}

fn example(automata: &Automata, dfa: &Dfa<Matches>, state: StateId) -> String {
    let (text, entry) = example::shortest(dfa, &automata.nfa.alphabet, state);
    match automata.grammar.definition.options.modes.get(entry) {
        Some(mode) => format!("{text} in mode `{mode}`"),
        None => text.to_string(),
    }
}

fn tie(automata: &Automata, dfa: &Dfa<Matches>, rules: [usize; 2], state: StateId) -> String {
    let priority = automata.grammar.rules[rules[0]].rank.priority;
    let has_modes = !automata.grammar.definition.options.modes.is_empty();
    let modes = if has_modes {
        "\nhelp: if one of them belongs in another mode, give it `mode = …`"
    } else {
        ""
    };
    let [earlier, later] = rules.map(|rule| describe(automata, rule));
    format!(
        "{earlier} and {later} both match {}, with the same priority of {priority}\n\
         help: add `priority = {}` to the rule that should win, or change a pattern so that they do not overlap{modes}",
        example(automata, dfa, state),
        priority.saturating_add(1),
    )
}

fn never_wins(automata: &Automata, dfa: &Dfa<Matches>, rule: usize, record: &Record) -> String {
    let name = describe(automata, rule);
    let Some(state) = record.first_loss else {
        return format!(
            "{name} can never match: no text fits its pattern; mend it, or add `allow(unreachable)` to the enum's options"
        );
    };
    let highest =
        record.beaten_by.iter().map(|&better| automata.grammar.rules[better].rank.priority).max();
    format!(
        "{name} can never win: all that it matches, such as {}, goes to {}; give it `priority = {}`, or add `allow(unreachable)` to the enum's options",
        example(automata, dfa, state),
        list(record.beaten_by.iter().map(|&better| describe(automata, better)), "or"),
        highest.unwrap_or(0).saturating_add(1),
    )
}
