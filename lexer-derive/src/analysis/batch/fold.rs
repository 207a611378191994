//! The batch engine's automaton: that of the main modes, with the restart folded in.
//!
//! Where a state has no transition, the folded automaton goes where the start state would, into a
//! *cut* copy of that state. A state fits a byte, so the deepest states of a large automaton are
//! left out, and their tokens deferred.

use super::leads::{self, StandIns};
use super::prefixes::{Hint, Prefixes};
use crate::analysis::accept::Accept;
use crate::analysis::actions::ActionId;
use crate::analysis::keywords::KeywordTable;
use crate::automaton::{Alphabet, ClassId, Dfa, StateId};
use crate::collections::{Interner, sort_by_key};

const MOST_STATES: usize = 256;

pub struct Folded {
    /// For each of the 256 bytes, the target of each state.
    pub columns: Vec<Vec<u8>>,
    /// The cut states come last, and the first of them is for a byte that starts no token.
    pub first_cut: u8,
    /// The first state that loops on most bytes, which is mostly the inside of a string.
    pub inside: u8,
    /// By state.
    pub tokens: Vec<FoldedToken>,
    /// If the characters beyond ASCII differ.
    pub stand_ins: Option<StandIns>,
}

pub struct FoldedToken {
    pub action: ActionId,
    pub may_be_keyword: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Node {
    state: StateId,
    hint: Hint,
    is_cut: bool,
}

impl Node {
    /// Accepts nothing, and cuts at the next character.
    const LOST: Node = Node { state: StateId::DEAD, hint: Hint::No, is_cut: false };
    const LOST_CUT: Node = Node { is_cut: true, ..Node::LOST };

    /// Where the later bytes of a character lead: they stay, but must not cut again.
    fn rest(self) -> Node {
        Node { is_cut: false, ..self }
    }
}

/// A number for some nodes, found quickly by their state.
struct Numbers(Vec<Vec<(Node, usize)>>);

impl Numbers {
    fn get(&self, node: Node) -> Option<usize> {
        self.0[node.state.index()]
            .iter()
            .find(|(other, _)| *other == node)
            .map(|&(_, number)| number)
    }

    fn insert(&mut self, node: Node, number: usize) {
        self.0[node.state.index()].push((node, number));
    }
}

/// `None` if there are more kinds of wide character than bytes to stand in for them.
pub fn fold(
    dfa: &Dfa<Accept>,
    alphabet: &Alphabet,
    keywords: Option<&KeywordTable>,
) -> Option<Folded> {
    let prefixes = Prefixes::new(dfa, alphabet, keywords);
    let step = |node: Node, class: ClassId| match dfa.next(node.state, class) {
        StateId::DEAD => Node {
            state: dfa.next(dfa.starts[0][0], class),
            hint: prefixes.first(class),
            is_cut: true,
        },
        state => Node { state, hint: prefixes.next(node.hint, class, state), is_cut: false },
    };
    let wide = alphabet.wide_classes();
    let mut nodes = nearest_nodes(dfa.len(), |node| {
        let rests = wide.iter().map(|&class| step(node, class).rest());
        alphabet.classes().map(|class| step(node, class)).chain(rests).collect()
    });
    sort_by_key(&mut nodes, |node| node.is_cut.into());
    let first_cut = nodes.partition_point(|node| !node.is_cut);

    let mut numbers = Numbers(vec![Vec::new(); dfa.len()]);
    nodes.iter().enumerate().for_each(|(number, &node)| numbers.insert(node, number));
    let number =
        |node: Node| numbers.get(node).unwrap_or(if node.is_cut { first_cut } else { 0 }) as u8;
    let by_class: Vec<Vec<u8>> = alphabet
        .classes()
        .map(|class| nodes.iter().map(|&node| number(step(node, class))).collect())
        .collect();

    let mut columns: Vec<Vec<u8>> =
        alphabet.byte_classes().iter().map(|class| by_class[class.0].clone()).collect();
    let mut stand_ins = None;
    if !wide.is_empty() {
        let (mut distinct, mut kinds) = (Interner::default(), vec![None; alphabet.len]);
        wide.iter().for_each(|class| kinds[class.0] = Some(distinct.intern(&by_class[class.0])));
        let leads = leads::assign(alphabet, &kinds)?;
        columns.resize(
            256 - leads.kinds.len(),
            nodes.iter().map(|node| number(node.rest())).collect(),
        );
        columns.extend(leads.kinds.iter().map(|&kind| distinct.values[kind].clone()));
        stand_ins = leads.stand_ins;
    }
    let loops_on_most = |&state: &usize| {
        columns[..0x80].iter().filter(|column| usize::from(column[state]) == state).count() > 0x50
    };
    let token = |node: &Node| {
        let action = dfa.label(node.state).action().unwrap_or(ActionId::DEFER);
        FoldedToken {
            action,
            may_be_keyword: prefixes.admits(node.hint)
                && keywords.is_some_and(|table| table.hosts.contains(&action)),
        }
    };
    Some(Folded {
        first_cut: first_cut as u8,
        inside: (0..first_cut).find(loops_on_most).unwrap_or(0) as u8,
        tokens: nodes.iter().map(token).collect(),
        stand_ins,
        columns,
    })
}

/// The nodes that fit, breadth first.
fn nearest_nodes(states: usize, targets: impl Fn(Node) -> Vec<Node>) -> Vec<Node> {
    let (mut nodes, mut seen) = (Vec::new(), Numbers(vec![Vec::new(); states]));
    let mut found = vec![Node::LOST, Node::LOST_CUT];
    for done in 0.. {
        for node in found {
            if nodes.len() < MOST_STATES && seen.get(node).is_none() {
                seen.insert(node, nodes.len());
                nodes.push(node);
            }
        }
        match nodes.get(done) {
            Some(&node) if nodes.len() < MOST_STATES => found = targets(node),
            _ => break,
        }
    }
    nodes
}
