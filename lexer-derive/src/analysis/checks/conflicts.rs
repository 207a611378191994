//! Ties, which are errors, and three warnings: of a tie that an anchor settles by accident, of a
//! rule that never wins, and of an `unfinished` that never applies.

use super::example;
use crate::analysis::accept::{Accept, Standing, rank};
use crate::analysis::build::Automata;
use crate::automaton::{Boundaries, Dfa, Matches, StateId, distinct};
use crate::diagnostics::{Diagnostics, Warning, list};
use crate::grammar::{Grammar, Rank, Rule};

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
                rank == Rank { looks_around: rank.looks_around, ..rules[standing.rule].rank }
                    && !has_earned_lead(&rules[better.rule], better)
                    && effects[better.rule] != effects[standing.rule]
                    && better.open.overlaps(standing.boundaries)
            };
            if let Some(tied) = standings[..index].iter().find(is_tied) {
                let pair = [rules[tied.rule].original, rules[standing.rule].original];
                // Warnings must not use up the room of errors.
                let is_warning = |pair: [usize; 2]| rules[pair[0]].rank.looks_around;
                let alike = ties.iter().filter(|tie| is_warning(tie.0) == is_warning(pair));
                if alike.count() < MOST_TIES && ties.iter().all(|tie| tie.0 != pair) {
                    ties.push((pair, state));
                }
            }
            let record = &mut records[rules[standing.rule].original];
            // To lose to a rule with the same effect is as good as to win.
            let is_alike = |&better: &usize| effects[better] == effects[standing.rule];
            record.wins |= standing.can_win() || standing.beaten_by.iter().any(is_alike);
            if !record.wins {
                let betters = standing.beaten_by.iter().map(|&better| rules[better].original);
                record.beaten_by = distinct(record.beaten_by.drain(..).chain(betters));
                record.first_loss.get_or_insert(state);
            }
        }
    }

    ties.sort_by_key(|(pair, _)| pair[1]);
    for (pair, state) in ties {
        report_tie(automata, pair, &example(automata, dfa, state), diagnostics);
    }
    if automata.grammar.definition.options.warns_unreachable && !diagnostics.has_errors() {
        let is_idle = |&rule: &usize| rules[rule].original == rule && !records[rule].wins;
        for rule in (0..rules.len()).filter(is_idle) {
            let message = never_wins(automata, dfa, rule, &records[rule]);
            diagnostics.warning(Warning::UNREACHABLE, rules[rule].syntax.pattern.span, message);
        }
    }
}

pub fn report_idle_errors(automata: &Automata, dfa: &Dfa<Accept>, diagnostics: &mut Diagnostics) {
    let Grammar { definition, rules, .. } = automata.grammar;
    for &(action, rule) in &automata.actions.unfinished {
        let gives = |label: &Accept| match label {
            Accept::If(candidates) => candidates.iter().any(|it| it.action == action),
            _ => label.action() == Some(action),
        };
        let is_idle = rules[rule].original == rule && !dfa.labels.iter().any(gives);
        if is_idle && definition.options.warns_unreachable {
            let message = format!(
                "the `unfinished` of {} never applies: every text that starts a match is a token, or is unfinished \
                 for an earlier rule; remove the option, or add `allow(unreachable)` to the enum's options",
                describe(automata, rule)
            );
            diagnostics.warning(Warning::UNREACHABLE, rules[rule].syntax.pattern.span, message);
        }
    }
}

/// Whether a rule's match depends on the text around it, and so deserves the rank that this gives.
/// That of `a|b\b` does not when the match is `a`.
fn has_earned_lead(rule: &Rule, standing: &Standing) -> bool {
    let has_options = !rule.look_aheads.is_empty() || !rule.look_behinds.is_empty();
    rule.rank.looks_around && (has_options || standing.boundaries != Boundaries::ALL)
}

fn describe(automata: &Automata, rule: usize) -> String {
    automata.grammar.definition.describe(automata.grammar.rules[rule].syntax)
}

fn example(automata: &Automata, dfa: &Dfa<Matches>, state: StateId) -> String {
    let (text, entry) = example::shortest(dfa, &automata.nfa.alphabet, state);
    let mode = automata.entries.mode_and_case(entry).map(|(mode, _)| mode);
    match mode.and_then(|mode| automata.grammar.definition.options.modes.get(mode)) {
        Some(mode) => format!("{text} in mode `{mode}`"),
        None => text.to_string(),
    }
}

fn report_tie(automata: &Automata, pair: [usize; 2], example: &str, diagnostics: &mut Diagnostics) {
    let [winner, loser] = pair.map(|rule| &automata.grammar.rules[rule]);
    let [former, latter] = pair.map(|rule| describe(automata, rule));
    let (priority, higher) = (winner.rank.priority, winner.rank.priority.saturating_add(1));
    let tie =
        format!("{former} and {latter} both match {example}, with the same priority of {priority}");
    let advice = format!("add `priority = {higher}` to the rule that should win");
    if winner.rank.looks_around {
        let cause = "the former wins only because of an anchor that this text does not need";
        let message = format!("{tie}; {cause}; {advice}");
        return diagnostics.warning(Warning::TIE, winner.syntax.pattern.span, message);
    }
    let mut message =
        format!("{tie}\nhelp: {advice}, or change a pattern so that they do not overlap");
    if !automata.grammar.definition.options.modes.is_empty() {
        message += "\nhelp: if one of them belongs in another mode, give it `mode = …`";
    }
    diagnostics.error(loser.syntax.pattern.span, message);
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
