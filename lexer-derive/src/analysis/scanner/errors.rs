//! Unmatched text in the fast automaton, so that a run of errors is no slower than a run of tokens.

use crate::analysis::accept::Accept;
use crate::analysis::actions::ActionId;
use crate::analysis::questions::Questions;
use crate::automaton::{Dfa, StateId};
use crate::syntax::{ModeId, Options, Unmatched};

/// Gives an action to every scan that stops without having passed a token.
///
/// That is the error itself where it takes just what was read. Otherwise the runtime works it out.
pub fn add(dfa: &mut Dfa<Accept>, options: &Options) {
    let (starts, modes) = (dfa.starts.concat(), options.mode_count());
    if dfa.len() == 1 + starts.len() {
        return;
    }
    let unmatched = |index: usize| {
        let has_otherwise =
            options.mode_options.get(index % modes).is_some_and(|of| of.otherwise.is_some());
        (!has_otherwise).then(|| options.unmatched_in(ModeId((index % modes) as u8)))
    };

    let mut actions = vec![Some(ActionId::UNMATCHED); dfa.len()];
    let others = (0..starts.len()).filter(|&index| unmatched(index) != Some(Unmatched::Prefix));
    for state in dfa.reachable(others.map(|index| starts[index])) {
        actions[state.index()] = Some(ActionId::FAILED);
    }
    let tokens = dfa.states().filter(|&state| *dfa.label(state) != Accept::Never);
    for state in dfa.reachable(tokens).iter().chain(&starts).chain([&StateId::DEAD]) {
        actions[state.index()] = None;
    }
    for (label, action) in dfa.labels.iter_mut().zip(actions) {
        *label = action.map_or_else(|| label.clone(), Accept::OnStop);
    }

    // A character that starts no rule is read all the same. Where errors merge, so is a run of them.
    let (mut one_character, no_way) = ([None; 2], vec![StateId::DEAD; dfa.classes]);
    for (index, &start) in starts.iter().enumerate() {
        let unused: Vec<_> =
            (0..dfa.classes).filter(|&class| dfa.row(start)[class] == StateId::DEAD).collect();
        let mut add = |action| dfa.add(&no_way, Accept::OnStop(action));
        let target = match unmatched(index) {
            _ if unused.is_empty() => continue,
            Some(Unmatched::Prefix | Unmatched::Char) => {
                *one_character[0].get_or_insert_with(|| add(ActionId::UNMATCHED))
            }
            Some(Unmatched::Run | Unmatched::Gap) if index < modes => {
                let gap = add(ActionId::GAP);
                unused.iter().for_each(|&class| dfa.row_mut(gap)[class] = gap);
                gap
            }
            _ => *one_character[1].get_or_insert_with(|| add(ActionId::FAILED)),
        };
        unused.iter().for_each(|&class| dfa.row_mut(start)[class] = target);
    }
}

/// A gap is complete if the next character is a token by itself, which spares scanning that token.
///
/// If that holds for every character that can end the gap, the scanner need not even ask.
pub fn ask_about_gaps(dfa: &mut Dfa<Accept>, questions: &mut Questions) {
    for start in dfa.starts.concat() {
        let is_gap = |state: &&StateId| dfa.label(**state).action() == Some(ActionId::GAP);
        let Some(&gap) = dfa.row(start).iter().find(is_gap) else { continue };
        let is_open =
            |&next: &StateId| next != gap && !matches!(dfa.label(next), Accept::Always(_));
        let mut action = ActionId::UNMATCHED;
        if dfa.row(start).iter().any(is_open) {
            let answer = |next| if is_open(next) { ActionId::GAP } else { action };
            action = questions.add(dfa.row(start).iter().map(answer).chain([action]).collect());
        }
        dfa.labels[gap.index()] = Accept::OnStop(action);
    }
}
