//! The subset construction over reversed edges, for look-behind.
//!
//! The automaton reads backwards from an offset, and each state knows which patterns have matched
//! so far. Such a set is a *case*. Only the cases that some text can bring about are listed, so
//! twenty patterns that exclude each other make 21 cases and not a million.

use super::boundary::{Boundaries, Boundary};
use super::interner::{Interner, sorted};
use super::nfa::{Nfa, Node, NodeId, PatternId};
use super::{Limit, Limits, Result, TooLarge};

/// If the patterns have anchors, it reads a boundary first, and another after each class.
pub struct Reverse {
    /// For each state: its case, then its target for each class or boundary. State 0 is the start,
    /// and the target 0 ends the scan.
    pub rows: Vec<Vec<usize>>,
    /// The patterns that match in each case.
    pub cases: Vec<Vec<PatternId>>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Subset {
    /// Those that step on a class, or if `needs_boundary` those before the closure.
    nodes: Vec<NodeId>,
    matched: Vec<PatternId>,
    needs_boundary: bool,
}

struct Builder<'n> {
    nfa: &'n Nfa,
    /// By node, the nodes that lead to it.
    sources: Vec<Vec<NodeId>>,
    work: usize,
}

/// Every pattern must have a longest match.
pub fn reverse(nfa: &Nfa, limits: Limits) -> Result<Reverse> {
    let (mut sources, mut ends) = (vec![Vec::new(); nfa.nodes.len()], Vec::new());
    let anchors: Vec<Boundaries> = nfa.anchors.iter().map(Boundaries::of).collect();
    for (id, node) in (0..).zip(&nfa.nodes) {
        match node {
            Node::Step(_, next)
            | Node::Anchor(_, next)
            | Node::Mark(_, next)
            | Node::Lazy(next) => sources[*next as usize].push(id),
            Node::Split(nexts) => nexts.iter().for_each(|&next| sources[next as usize].push(id)),
            Node::Match => ends.push(id),
        }
    }
    // Boundaries at which the same anchors hold share one closure.
    let (mut outcomes, mut outcome_at) = (Vec::new(), Vec::new());
    for boundary in Boundary::all() {
        let is_alike = |&other: &Boundary| {
            anchors.iter().all(|anchor| anchor.contains(other) == anchor.contains(boundary))
        };
        let outcome = outcomes.iter().position(is_alike);
        outcome_at.push(outcome.unwrap_or(outcomes.len()));
        outcomes.extend(outcome.is_none().then_some(boundary));
    }
    let mut builder = Builder { nfa, sources, work: 0 };
    let (mut subsets, mut cases, mut rows) = (Interner::default(), Interner::default(), Vec::new());
    subsets.intern(builder.arrive(ends, &[]));
    while let Some(subset) = subsets.values.get(rows.len()).cloned() {
        let mut row = vec![0];
        if subset.needs_boundary {
            let close = |&at: &Boundary| builder.close(&subset.nodes, &subset.matched, Some(at));
            let targets = Vec::from_iter(outcomes.iter().map(close).map(|it| subsets.intern(it)));
            row.extend(outcome_at.iter().map(|&outcome| targets[outcome]));
        } else {
            row[0] = cases.intern(subset.matched.clone());
            for nodes in builder.moves(&subset) {
                let is_dead = nodes.is_empty();
                let target = (!is_dead).then(|| builder.arrive(nodes, &subset.matched));
                row.push(target.map_or(0, |target| subsets.intern(target)));
            }
        }
        rows.push(row);
        let (states, cases) = (subsets.values.len(), cases.values.len());
        let used = [(Limit::DfaStates, states), (Limit::Cases, cases), (Limit::Work, builder.work)];
        if let Some(&(limit, _)) = used.iter().find(|&&(limit, used)| used > limits.of(limit)) {
            let owners = subset.nodes.iter().map(|&node| nfa.owners[node as usize]);
            return Err(TooLarge::blaming(limit, &Vec::from_iter(owners)));
        }
    }
    Ok(Reverse { rows, cases: cases.values })
}

impl Builder<'_> {
    /// For each class, the nodes of `subset` that step on it.
    fn moves(&mut self, subset: &Subset) -> Vec<Vec<NodeId>> {
        let mut moves = vec![Vec::new(); self.nfa.alphabet.len];
        for &node in &subset.nodes {
            if let Node::Step(set, _) = self.nfa.nodes[node as usize] {
                self.work += self.nfa.sets[set].len();
                self.nfa.sets[set].iter().for_each(|class| moves[class.0].push(node));
            }
        }
        moves
    }

    fn arrive(&mut self, nodes: Vec<NodeId>, matched: &[PatternId]) -> Subset {
        if self.nfa.anchors.is_empty() {
            self.close(&nodes, matched, None)
        } else {
            Subset { nodes, matched: matched.to_vec(), needs_boundary: true }
        }
    }

    /// Follows the edges that consume nothing, backwards. Only anchors that hold `at` pass.
    fn close(&mut self, from: &[NodeId], matched: &[PatternId], at: Option<Boundary>) -> Subset {
        let (nfa, mut visited) = (self.nfa, vec![false; self.sources.len()]);
        let (mut stack, mut nodes, mut matched) = (from.to_vec(), Vec::new(), matched.to_vec());
        while let Some(node) = stack.pop() {
            self.work += 2;
            if std::mem::replace(&mut visited[node as usize], true) {
                continue;
            }
            let pattern = nfa.owners[node as usize];
            matched.extend((nfa.fragments[pattern.0].start == node).then_some(pattern));
            for &source in &self.sources[node as usize] {
                match nfa.nodes[source as usize] {
                    Node::Step(..) => nodes.push(source),
                    Node::Anchor(anchor, _) if !at.is_some_and(|at| anchor.contains(at)) => {}
                    _ => stack.push(source),
                }
            }
        }
        let matched = sorted(matched);
        // One match is enough for a pattern.
        nodes.retain(|&node| !matched.contains(&nfa.owners[node as usize]));
        Subset { nodes: sorted(nodes), matched, needs_boundary: false }
    }
}
