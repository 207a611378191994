//! The closure of a set of threads: all that they reach without consuming anything.
//!
//! Threads are followed depth first, so they stay in the `regex` crate's order of preference. A
//! thread that matches after it has passed through a lazy repetition ends all the later threads of
//! its pattern. Any other match ends none, and competes by length. So `<|<=|<!.*?>` reads on after
//! `<`, but not after `<!a>`.

use super::boundary::Boundary;
use super::nfa::{Nfa, Node, NodeId, PatternId, Preference};

/// A node, and whether the way to it passed through a lazy repetition.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Thread(u32);

impl Thread {
    pub fn new(node: NodeId) -> Thread {
        Thread(node << 1)
    }

    #[inline(always)]
    pub fn node(self) -> usize {
        (self.0 >> 1) as usize
    }

    #[inline(always)]
    fn at(self, node: NodeId) -> Thread {
        Thread(node << 1 | self.0 & 1)
    }

    #[inline(always)]
    fn is_lazy(self) -> bool {
        self.0 & 1 == 1
    }

    #[inline(always)]
    fn made_lazy(self) -> Thread {
        Thread(self.0 | 1)
    }
}

#[derive(Default)]
pub struct Closure {
    /// Each set that can be consumed, with the thread that follows.
    pub steps: Vec<(usize, Thread)>,
    pub matches: Vec<PatternId>,
    /// The patterns whose match would end threads if their look-ahead were known to hold.
    pub undecided: Vec<PatternId>,
    /// The threads that were looked at.
    pub work: usize,
}

enum Task {
    Follow(Thread),
    /// All the branches of a split have been followed, so this lazy thread may now enter it.
    Admit(Thread),
}

/// Room for the search, which is kept from one closure to the next.
pub struct Search {
    /// By thread, the last `round` that saw it.
    seen: Vec<u32>,
    round: u32,
}

impl Search {
    pub fn new(nfa: &Nfa) -> Search {
        Search { seen: vec![0; 2 * nfa.nodes.len()], round: 0 }
    }

    /// Drops each thread that can add nothing to those before it.
    pub fn drop_repeats(&mut self, threads: &mut Vec<Thread>) {
        self.round += 1;
        threads.retain(|&thread| self.visit(thread));
    }

    /// Whether the thread is new. One that follows a lazy thread at its node is not: wherever it
    /// could match, the lazy one would match first and end it.
    #[inline(always)]
    fn visit(&mut self, Thread(thread): Thread) -> bool {
        let seen = self.seen.as_mut_slice();
        let is_new = seen[thread as usize] != self.round && seen[thread as usize | 1] != self.round;
        seen[thread as usize] = self.round;
        is_new
    }

    /// The closure at `boundary`. The look-ahead of the `committed` patterns is known to hold.
    pub fn close(
        &mut self,
        nfa: &Nfa,
        threads: &[Thread],
        boundary: Boundary,
        is_start: bool,
        committed: &[PatternId],
    ) -> Closure {
        let mut closure = Closure::default();
        let mut stack: Vec<Task> = threads.iter().rev().map(|&it| Task::Follow(it)).collect();
        self.round += 1;
        while let Some(task) = stack.pop() {
            let thread = match task {
                Task::Follow(thread) => thread,
                Task::Admit(thread) => {
                    self.seen[thread.0 as usize] = 0;
                    continue;
                }
            };
            closure.work += 1;
            if !self.visit(thread) {
                continue;
            }
            let follow = |next| Task::Follow(thread.at(next));
            match nfa.nodes[thread.node()] {
                Node::Step(set, next) => closure.steps.push((set, thread.at(next))),
                Node::Split(ref branches) => {
                    // A loop that consumes nothing must not come back here as a lazy thread, which
                    // would take the later branches out of turn.
                    let preference = nfa.fragments[nfa.owners[thread.node()].0].preference;
                    if !matches!(preference, Preference::All) && !thread.is_lazy() {
                        self.visit(thread.made_lazy());
                        stack.push(Task::Admit(thread.made_lazy()));
                    }
                    stack.extend(branches.iter().rev().map(|&next| follow(next)));
                }
                Node::Anchor(anchor, _) if !anchor.contains(boundary) => {}
                Node::Anchor(_, next) | Node::Mark(_, next) => stack.push(follow(next)),
                Node::Lazy(next) => stack.push(Task::Follow(thread.at(next).made_lazy())),
                Node::Match => {
                    let pattern = nfa.owners[thread.node()];
                    let fragment = &nfa.fragments[pattern.0];
                    if is_start && fragment.refuses_empty {
                        continue;
                    } else if closure.matches.last() != Some(&pattern) {
                        closure.matches.push(pattern);
                    }
                    if !thread.is_lazy() {
                        continue;
                    }
                    let is_other = |(Task::Follow(it) | Task::Admit(it)): &Task| {
                        nfa.owners[it.node()] != pattern
                    };
                    let beaten = stack.iter().rposition(is_other).map_or(0, |other| other + 1);
                    if fragment.preference == Preference::Lazy || committed.contains(&pattern) {
                        stack.truncate(beaten);
                    } else if stack[beaten..].iter().any(|task| matches!(task, Task::Follow(_))) {
                        closure.undecided.push(pattern);
                    }
                }
            }
        }
        closure
    }
}
