//! A state's transitions, gathered into the arms of its `match`.

use crate::analysis::Plan;
use crate::automaton::{ClassId, StateId};

/// What a state does with characters of more than one byte.
pub enum Wide {
    /// Nothing, or its run has taken them.
    Stop,
    All(StateId),
    ByClass(Vec<(StateId, Vec<ClassId>)>),
}

pub struct Edges {
    /// Without the bytes of the state's run.
    pub bytes: Vec<(StateId, Vec<u8>)>,
    pub wide: Wide,
}

impl Edges {
    /// The edges of each state.
    pub fn all(plan: &Plan) -> Vec<Edges> {
        let (byte_classes, wide_classes) =
            (plan.alphabet.byte_classes(), plan.alphabet.wide_classes());
        let edges = |state: StateId| {
            let in_run =
                |byte| plan.fast.runs[state.index()].as_ref().is_some_and(|run| run.contains(byte));
            let bytes = byte_classes
                .iter()
                .zip(0..=u8::MAX)
                .map(|(&class, byte)| (plan.fast.dfa.next(state, class), byte));
            let wide = by_target(
                wide_classes.iter().map(|&class| (plan.fast.dfa.next(state, class), class)),
            );
            Edges {
                bytes: by_target(bytes.filter(|&(target, byte)| target != state || !in_run(byte))),
                wide: match &wide[..] {
                    [] => Wide::Stop,
                    _ if in_run(0x80) => Wide::Stop,
                    [(target, classes)] if classes.len() == wide_classes.len() => {
                        Wide::All(*target)
                    }
                    _ => Wide::ByClass(wide),
                },
            }
        };
        plan.fast.dfa.states().map(edges).collect()
    }

    /// The target of each arm.
    pub fn targets(&self) -> Vec<StateId> {
        let mut targets: Vec<StateId> = self.bytes.iter().map(|arm| arm.0).collect();
        match &self.wide {
            Wide::Stop => {}
            Wide::All(target) => targets.push(*target),
            Wide::ByClass(arms) => targets.extend(arms.iter().map(|arm| arm.0)),
        }
        targets
    }
}

fn by_target<T>(edges: impl Iterator<Item = (StateId, T)>) -> Vec<(StateId, Vec<T>)> {
    let mut arms: Vec<(StateId, Vec<T>)> = Vec::new();
    for (target, member) in edges.filter(|edge| edge.0 != StateId::DEAD) {
        match arms.iter_mut().find(|arm| arm.0 == target) {
            Some(arm) => arm.1.push(member),
            None => arms.push((target, vec![member])),
        }
    }
    arms
}
