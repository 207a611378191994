//! A deterministic automaton whose states carry labels.
//!
//! Every state has a transition for every class, and one that cannot go on leads to
//! [`StateId::DEAD`]. An automaton has several *entries*, such as one for each mode.

use super::alphabet::{Alphabet, ClassId};
use super::interner::Interner;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StateId(pub u32);

impl StateId {
    /// Every automaton's first state: it accepts nothing and leads only to itself.
    pub const DEAD: StateId = StateId(0);

    #[inline(always)]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone)]
pub struct Dfa<L> {
    pub classes: usize,
    /// A row of `classes` targets for each state.
    pub transitions: Vec<StateId>,
    pub labels: Vec<L>,
    /// For each entry, its start state, or one for each boundary.
    pub starts: Vec<Vec<StateId>>,
}

impl<L> Dfa<L> {
    /// With the dead state.
    pub fn len(&self) -> usize {
        self.labels.len()
    }

    pub fn states(&self) -> impl Iterator<Item = StateId> + use<L> {
        (0..self.len() as u32).map(StateId)
    }

    pub fn live_states(&self) -> impl Iterator<Item = StateId> + use<L> {
        self.states().skip(1)
    }

    pub fn label(&self, state: StateId) -> &L {
        &self.labels[state.index()]
    }

    pub fn row(&self, state: StateId) -> &[StateId] {
        &self.transitions[state.index() * self.classes..][..self.classes]
    }

    pub fn row_mut(&mut self, state: StateId) -> &mut [StateId] {
        &mut self.transitions[state.index() * self.classes..][..self.classes]
    }

    pub fn next(&self, state: StateId, class: ClassId) -> StateId {
        self.transitions[state.index() * self.classes + class.0]
    }

    /// Whether the state has no transitions.
    pub fn is_final(&self, state: StateId) -> bool {
        self.row(state).iter().all(|&target| target == StateId::DEAD)
    }

    pub fn add(&mut self, row: &[StateId], label: L) -> StateId {
        self.transitions.extend_from_slice(row);
        self.labels.push(label);
        StateId(self.len() as u32 - 1)
    }

    /// The distinct live targets of a state, in the order of their classes.
    pub fn successors(&self, state: StateId) -> Vec<StateId> {
        let mut targets = Vec::new();
        for &target in self.row(state) {
            // Neighbouring classes mostly lead to one state.
            if target.0 != 0 && targets.last() != Some(&target) && !targets.contains(&target) {
                targets.push(target);
            }
        }
        targets
    }

    /// The live states that `roots` reach, with themselves, in breadth-first order.
    pub fn reachable(&self, roots: impl IntoIterator<Item = StateId>) -> Vec<StateId> {
        // As a slice, since without optimisation to index a `Vec` takes several calls.
        let seen = &mut vec![false; self.len()][..];
        seen[0] = true;
        let is_new = |root: &StateId| !std::mem::replace(&mut seen[root.index()], true);
        let mut order: Vec<StateId> = roots.into_iter().filter(is_new).collect();
        let mut done = 0;
        while let Some(&state) = order.get(done) {
            for &target in self.row(state) {
                if !seen[target.index()] {
                    seen[target.index()] = true;
                    order.push(target);
                }
            }
            done += 1;
        }
        order
    }

    /// The entry from which a shortest path leads to `goal`, and its classes, each of least rank.
    pub fn shortest_path(&self, goal: StateId, ranks: &[usize]) -> (usize, Vec<ClassId>) {
        let order = self.reachable(self.starts.concat());
        let (mut path, mut state) = (Vec::new(), goal);
        loop {
            if let Some(entry) = self.starts.iter().position(|starts| starts.contains(&state)) {
                path.reverse();
                return (entry, path);
            }
            let parent = order.iter().find(|&&parent| self.row(parent).contains(&state));
            let parent = *parent.expect("the goal is reachable");
            let classes =
                (0..self.classes).map(ClassId).filter(|&class| self.next(parent, class) == state);
            path.extend(classes.min_by_key(|class| ranks[class.0]));
            state = parent;
        }
    }

    pub fn map_labels<M>(self, label: impl FnMut(L) -> M) -> Dfa<M> {
        let Dfa { classes, transitions, labels, starts } = self;
        Dfa { classes, transitions, labels: labels.into_iter().map(label).collect(), starts }
    }
}

impl<L: Clone> Dfa<L> {
    /// The automaton of just the dead state and `kept`, in that order.
    pub fn select(&self, kept: &[StateId]) -> Dfa<L> {
        let mut numbers = vec![StateId::DEAD; self.len()];
        for (index, state) in kept.iter().enumerate() {
            numbers[state.index()] = StateId(index as u32 + 1);
        }
        self.renumber(kept, &numbers)
    }

    /// Like [`select`](Self::select), where `numbers` may send several states to one that is kept.
    pub(super) fn renumber(&self, kept: &[StateId], numbers: &[StateId]) -> Dfa<L> {
        let renumbered =
            |states: &Vec<StateId>| states.iter().map(|it| numbers[it.index()]).collect();
        let starts = self.starts.iter().map(renumbered).collect();
        let mut dfa =
            Dfa { classes: self.classes, transitions: Vec::new(), labels: Vec::new(), starts };
        for &state in [StateId::DEAD].iter().chain(kept) {
            dfa.add(self.row(state), self.label(state).clone());
        }
        for target in &mut dfa.transitions {
            *target = numbers[target.index()];
        }
        dfa
    }
}

/// Merges the classes whose columns are equal in all the `automata`, and gives their new alphabet.
pub fn merge_classes<L>(alphabet: &Alphabet, automata: &mut [&mut Dfa<L>]) -> Alphabet {
    let mut columns = vec![Vec::new(); alphabet.len];
    for row in automata.iter().flat_map(|dfa| dfa.transitions.chunks(dfa.classes)) {
        for (column, target) in columns.iter_mut().zip(row) {
            column.push(target.0);
        }
    }
    let mut distinct = Interner::default();
    let blocks: Vec<usize> = columns.into_iter().map(|column| distinct.intern(column)).collect();
    let pieces = alphabet.runs.iter().map(|&(first, class)| (first, blocks[class.0]));
    let merged = Alphabet::numbered(alphabet.unit, pieces, alphabet.len);
    let kept: Vec<usize> = merged.sets().iter().map(|set| alphabet.class_of(set[0].0).0).collect();
    for dfa in automata {
        let mut transitions = Vec::with_capacity(dfa.len() * kept.len());
        for row in dfa.transitions.chunks(dfa.classes) {
            transitions.extend(kept.iter().map(|&class| row[class]));
        }
        (dfa.transitions, dfa.classes) = (transitions, kept.len());
    }
    merged
}
