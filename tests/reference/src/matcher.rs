//! One regex, anchored at an offset of a text whose both sides it can see.

use std::collections::HashSet;

use regex_automata::nfa::thompson::{self, NFA, State, pikevm::PikeVM};
use regex_automata::util::primitives::StateID;
use regex_automata::{Anchored, Input};
use regex_syntax::hir::Hir;

pub(crate) struct Matcher(PikeVM);

/// What a walk of the NFA found.
pub(crate) struct Walk {
    /// Every offset at which a match can end, in ascending order.
    pub ends: Vec<usize>,
    /// The offset up to which some thread lived.
    pub reach: usize,
}

impl Matcher {
    pub fn new(hir: &Hir) -> Self {
        let nfa = thompson::Compiler::new()
            .configure(thompson::Config::new().utf8(false))
            .build_from_hir(hir)
            .expect("the pattern is small");
        Self(PikeVM::new_from_nfa(nfa).expect("Unicode data is compiled in"))
    }

    /// Where the `regex` crate's own match ends.
    pub fn preferred_end(&self, text: &[u8], start: usize) -> Option<usize> {
        let input = Input::new(text).range(start..).anchored(Anchored::Yes);
        Some(self.0.find(&mut self.0.create_cache(), input)?.end())
    }

    /// The first end that `holds`, in the order in which Perl would try them.
    pub fn backtrack(
        &self,
        text: &[u8],
        start: usize,
        holds: impl Fn(&usize) -> bool,
    ) -> Option<usize> {
        let nfa = self.0.get_nfa();
        let (mut stack, mut tried) = (vec![(nfa.start_anchored(), start)], HashSet::new());
        while let Some((id, at)) = stack.pop() {
            if !tried.insert((id, at)) {
                continue;
            }
            if matches!(nfa.state(id), State::Match { .. }) && holds(&at) {
                return Some(at);
            }
            stack.extend(text.get(at).and_then(|&byte| Some((step(nfa.state(id), byte)?, at + 1))));
            free_moves(nfa, id, text, at, |targets| {
                stack.extend(targets.iter().rev().map(|&id| (id, at)))
            });
        }
        None
    }

    pub fn is_match(&self, text: &[u8], start: usize) -> bool {
        !self.walk_while(text, start, |walk| walk.ends.is_empty()).ends.is_empty()
    }

    pub fn walk(&self, text: &[u8], start: usize) -> Walk {
        self.walk_while(text, start, |_| true)
    }

    /// The crate's searches report one end, and a lexer needs them all: step the NFA by hand.
    fn walk_while(&self, text: &[u8], start: usize, go_on: impl Fn(&Walk) -> bool) -> Walk {
        let nfa = self.0.get_nfa();
        let mut walk = Walk { ends: Vec::new(), reach: start };
        let mut threads = vec![nfa.start_anchored()];
        loop {
            close(nfa, &mut threads, text, walk.reach);
            if threads.iter().any(|&id| matches!(nfa.state(id), State::Match { .. })) {
                walk.ends.push(walk.reach);
            }
            let Some(&byte) = text.get(walk.reach) else {
                return walk;
            };
            threads.retain_mut(|id| step(nfa.state(*id), byte).map(|next| *id = next).is_some());
            if threads.is_empty() || !go_on(&walk) {
                return walk;
            }
            walk.reach += 1;
        }
    }
}

/// Adds the states that `threads` reach without reading a byte.
fn close(nfa: &NFA, threads: &mut Vec<StateID>, text: &[u8], at: usize) {
    let mut done = 0;
    while let Some(&id) = threads.get(done) {
        done += 1;
        free_moves(nfa, id, text, at, |targets| {
            for target in targets {
                if !threads.contains(target) {
                    threads.push(*target);
                }
            }
        });
    }
}

/// Shows the states that follow `id` without reading a byte, the preferred first.
fn free_moves(nfa: &NFA, id: StateID, text: &[u8], at: usize, show: impl FnOnce(&[StateID])) {
    match nfa.state(id) {
        State::Union { alternates } => show(alternates),
        State::BinaryUnion { alt1, alt2 } => show(&[*alt1, *alt2]),
        State::Capture { next, .. } => show(&[*next]),
        State::Look { look, next } if nfa.look_matcher().matches(*look, text, at) => show(&[*next]),
        _ => {}
    }
}

fn step(state: &State, byte: u8) -> Option<StateID> {
    match state {
        State::ByteRange { trans } => trans.matches_byte(byte).then_some(trans.next),
        State::Sparse(transitions) => transitions.matches_byte(byte),
        State::Dense(transitions) => transitions.matches_byte(byte),
        _ => None,
    }
}
