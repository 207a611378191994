//! Look-ahead that the next character decides, like `\b` or `not_followed_by = "\."`.
//!
//! A scan stops in a state because of that character. If it gives the same token as the end of input
//! would, the back end can yield that token. Any other character is given a transition that defers.

use crate::analysis::accept::{Accept, Candidate};
use crate::analysis::actions::ActionId;
use crate::automaton::{Boundaries, ClassId, Dfa, Nfa, Side, StateId};
use crate::syntax::Polarity;

/// What follows a match.
#[derive(Clone, Copy)]
struct Next {
    /// `None` at the end of input.
    class: Option<ClassId>,
    /// `None` for a byte that is only part of a character.
    side: Option<Side>,
}

/// The look-aheads' entries in `dfa` follow those of the `modes`.
pub fn decide(dfa: &mut Dfa<Accept>, nfa: &Nfa, modes: usize, undecided: StateId) {
    for state in dfa.live_states() {
        if dfa.label(state).commits() {
            // The way on depends on look-ahead.
            dfa.row_mut(state).fill(StateId::DEAD);
            continue;
        }
        let Accept::If(candidates) = dfa.label(state) else { continue };
        let winner = |next| winner(dfa, modes, candidates, next);
        let Some(action) = winner(Next { class: None, side: Some(Side::Edge) }) else { continue };
        let differs = |&class: &ClassId| {
            dfa.next(state, class) == StateId::DEAD
                && winner(Next { class: Some(class), side: nfa.side(class) }) != Some(action)
        };
        for class in Vec::from_iter(nfa.alphabet.classes().filter(differs)) {
            dfa.row_mut(state)[class.0] = undecided;
        }
        dfa.labels[state.index()] = Accept::OnStop(action);
    }
}

/// The action that `next` alone makes win.
fn winner(
    dfa: &Dfa<Accept>,
    modes: usize,
    candidates: &[Candidate],
    next: Next,
) -> Option<ActionId> {
    for Candidate { action, boundaries, look_aheads, .. } in candidates {
        let possible = next.side.map_or(Boundaries::ALL, Boundaries::before);
        let mut holds = boundaries.overlaps(possible);
        if holds && possible.without(*boundaries) != Boundaries::NONE {
            return None;
        }
        for &(polarity, look_ahead) in look_aheads {
            holds = holds
                && matches(dfa, &dfa.starts[modes + look_ahead.0], next)?
                    == (polarity == Polarity::Present);
        }
        if holds {
            return Some(*action);
        }
    }
    None
}

/// Whether a look-ahead matches, if `next` alone decides that.
fn matches(dfa: &Dfa<Accept>, starts: &[StateId], next: Next) -> Option<bool> {
    let start = starts[0];
    if starts.iter().any(|&other| other != start) || *dfa.label(start) != Accept::Never {
        return None;
    }
    match next.class.map_or(StateId::DEAD, |class| dfa.next(start, class)) {
        StateId::DEAD => Some(false),
        target => (*dfa.label(target) == Accept::LookAhead(Boundaries::ALL)).then_some(true),
    }
}
