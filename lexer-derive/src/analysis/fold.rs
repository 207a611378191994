//! The batch engine's automaton: the first mode of the fast one, with the restart folded in.
//!
//! Where a state has no transition, the folded automaton goes where the start state would, into a
//! *cut* copy of that state. A state fits a byte, so the deepest states of a large automaton are
//! left out, and their tokens deferred.

use std::collections::HashMap;

use super::accept::Accept;
use super::actions::ActionId;
use crate::automaton::{Alphabet, ClassId, Dfa, Interner, StateId};

const MOST_STATES: usize = 256;

/// The first bytes of characters beyond ASCII, each of which can stand in for one kind of them.
const LEADS: std::ops::RangeInclusive<u8> = 0xC0..=0xFF;

pub struct Folded {
    /// For each of the 256 bytes, the target of each state.
    pub columns: Vec<Vec<u8>>,
    pub first_cut: u8,
    /// By state.
    pub actions: Vec<ActionId>,
    /// By class, if the characters beyond ASCII differ: the first byte to read in place of theirs.
    pub stand_ins: Option<Vec<u8>>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Node {
    state: StateId,
    is_cut: bool,
}

impl Node {
    /// Accepts nothing, and cuts at the next character.
    const LOST: Node = Node { state: StateId::DEAD, is_cut: false };
    const LOST_CUT: Node = Node { state: StateId::DEAD, is_cut: true };
}

/// `None` if there are more kinds of wide character than bytes to stand in for them.
pub fn fold(dfa: &Dfa<Accept>, alphabet: &Alphabet) -> Option<Folded> {
    let step = |node: Node, class: ClassId| match dfa.next(node.state, class) {
        StateId::DEAD => Node { state: dfa.next(dfa.starts[0][0], class), is_cut: true },
        state => Node { state, is_cut: false },
    };
    let wide = alphabet.wide_classes();
    let mut nodes = vec![Node::LOST, Node::LOST_CUT];
    let mut seen = vec![[false; 2]; dfa.len()];
    seen[0] = [true; 2];
    for index in 0..MOST_STATES {
        let Some(&node) = nodes.get(index) else { break };
        // The later bytes of a character stay in its state, but must not cut again.
        let rests = wide.iter().map(|&class| Node { is_cut: false, ..step(node, class) });
        let targets = alphabet.classes().map(|class| step(node, class)).chain(rests);
        nodes.extend(targets.filter(|node| {
            !std::mem::replace(&mut seen[node.state.index()][usize::from(node.is_cut)], true)
        }));
    }
    nodes.truncate(MOST_STATES);
    nodes.sort_by_key(|node| node.is_cut);

    let numbers: HashMap<Node, u8> = nodes.iter().copied().zip(0..=u8::MAX).collect();
    let mut number_of = vec![[0, numbers[&Node::LOST_CUT]]; dfa.len()];
    nodes
        .iter()
        .for_each(|node| number_of[node.state.index()][usize::from(node.is_cut)] = numbers[node]);
    let column = |target: &dyn Fn(Node) -> Node| -> Vec<u8> {
        nodes
            .iter()
            .map(|&node| target(node))
            .map(|node| number_of[node.state.index()][usize::from(node.is_cut)])
            .collect()
    };
    let by_class: Vec<Vec<u8>> =
        alphabet.classes().map(|class| column(&|node| step(node, class))).collect();

    let mut columns: Vec<Vec<u8>> =
        alphabet.byte_classes().iter().map(|class| by_class[class.0].clone()).collect();
    let (mut kinds, mut stand_ins) = (Interner::default(), vec![0; alphabet.len]);
    if !wide.is_empty() {
        for class in wide {
            stand_ins[class.0] = LEADS.clone().nth(kinds.intern(&by_class[class.0]))?;
        }
        columns.resize(usize::from(*LEADS.start()), column(&|node| Node { is_cut: false, ..node }));
        columns.extend(kinds.values.iter().cycle().take(LEADS.len()).map(|&column| column.clone()));
    }
    Some(Folded {
        columns,
        first_cut: numbers[&Node::LOST_CUT],
        actions: nodes
            .iter()
            .map(|node| dfa.label(node.state).action().unwrap_or(ActionId::DEFER))
            .collect(),
        stand_ins: (kinds.values.len() > 1).then_some(stand_ins),
    })
}
