//! The subset construction.
//!
//! A DFA state stands for the set of NFA nodes that some text can reach, which are its *threads*.
//! The *closure* of a set adds what its threads reach without consuming anything. Each class then
//! steps from the closure to another set, and each set that is new becomes a new state.
//!
//! An anchor depends on the next character, so a DFA state holds its threads *before* their
//! closure, with the side that was last consumed. The closure is taken for each side that may
//! follow, and a state's label says at which boundaries each pattern matches.

use super::alphabet::Unit;
use super::boundary::{Boundaries, Boundary, Side};
use super::closure::{Closure, Search, Thread};
use super::dfa::{Dfa, StateId};
use super::interner::{Interner, sorted};
use super::nfa::{Nfa, PatternId, Preference};
use super::{Limit, Limits, Result, TooLarge};

/// The patterns that match in a state, in order, each with the boundaries at which it does.
pub type Matches = Vec<(PatternId, Boundaries)>;

pub struct Determinised {
    pub dfa: Dfa<Matches>,
    /// By state, each [`Preference::LazyIf`] pattern that would lose threads if its match
    /// there counted, with the entry of the state that is then left. Those follow the given entries.
    pub commits: Vec<Vec<(PatternId, usize)>>,
    /// The most threads that any state has.
    pub widest: usize,
}

/// Builds the DFA with an entry for each list of patterns.
pub fn determinise(nfa: &Nfa, entries: &[Vec<PatternId>], limits: Limits) -> Result<Determinised> {
    let classes = nfa.alphabet.len;
    let mut builder = Builder {
        nfa,
        limits,
        subsets: Interner::default(),
        search: Search::new(nfa),
        moves: vec![Vec::new(); classes],
        work: 0,
        widest: 0,
        undecided: Vec::new(),
    };
    builder.intern(Subset::default());
    let starts: Vec<_> = entries.iter().map(|patterns| builder.starts(patterns)).collect();
    let mut dfa = Dfa { classes, transitions: Vec::new(), labels: Vec::new(), starts };
    let mut commits = Vec::new();
    while let Some(subset) = builder.subsets.values.get(dfa.len()).cloned() {
        let matches = builder.expand(&subset)?;
        let row = builder.row();
        dfa.add(&row, matches);
        let undecided = sorted(std::mem::take(&mut builder.undecided));
        let commit = |pattern| {
            let mut subset = subset.clone();
            subset.committed.push(pattern);
            let state = StateId(builder.subsets.intern(subset) as u32);
            dfa.starts.push(vec![state; dfa.starts[0].len()]);
            (pattern, dfa.starts.len() - 1)
        };
        commits.push(undecided.into_iter().map(commit).collect());
        if builder.subsets.values.len() - 1 > limits.states {
            return Err(builder.too_large(Limit::DfaStates));
        }
    }
    Ok(Determinised { dfa, commits, widest: builder.widest })
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Subset {
    /// By pattern; within one in order of preference, or sorted if that does not matter.
    threads: Vec<Thread>,
    /// `None` if no anchor could ask, or if only part of a character was seen.
    behind: Option<Side>,
    /// At a start over bytes, what the whole of the next character is.
    ahead: Option<Side>,
    /// Whether nothing has been read, and some pattern cares.
    is_start: bool,
    /// The patterns whose look-ahead is known to hold here, in order. Those before the last that
    /// are not listed are known to fail.
    committed: Vec<PatternId>,
}

struct Builder<'n> {
    nfa: &'n Nfa,
    limits: Limits,
    subsets: Interner<Subset>,
    search: Search,
    /// For each class, the threads that the state in hand steps to.
    moves: Vec<Vec<Thread>>,
    work: usize,
    widest: usize,
    /// The patterns that the state in hand could commit to.
    undecided: Vec<PatternId>,
}

impl Builder<'_> {
    fn starts(&mut self, patterns: &[PatternId]) -> Vec<StateId> {
        let fragments = || patterns.iter().map(|pattern| &self.nfa.fragments[pattern.0]);
        let threads = fragments().map(|fragment| Thread::new(fragment.start)).collect();
        let is_start = fragments().any(|fragment| fragment.refuses_empty);
        let subset = Subset { threads, is_start, ..Subset::default() };
        if self.nfa.anchors.is_empty() {
            return vec![self.intern(subset)];
        }
        let sees_parts = self.nfa.sides.contains(&None);
        let start = |Boundary { behind, ahead }| {
            let ahead =
                (sees_parts && matches!(ahead, Side::UnicodeWord | Side::Invalid)).then_some(ahead);
            self.intern(Subset { behind: Some(self.possible(behind)), ahead, ..subset.clone() })
        };
        Boundary::all().map(start).collect()
    }

    /// `side`, or [`Side::Other`] if the runtime will report it as that.
    fn possible(&self, side: Side) -> Side {
        let unicode = self.nfa.anchors.contains_word_unicode();
        match side {
            Side::UnicodeWord if !unicode => Side::Other,
            Side::Invalid if !unicode || self.nfa.alphabet.unit == Unit::Char => Side::Other,
            side => side,
        }
    }

    fn has_anchors(&self, threads: &[Thread]) -> bool {
        let Nfa { fragments, owners, anchors, .. } = self.nfa;
        !anchors.is_empty() && threads.iter().any(|it| fragments[owners[it.node()].0].has_anchors)
    }

    fn intern(&mut self, mut subset: Subset) -> StateId {
        let (nfa, threads) = (self.nfa, &mut subset.threads);
        self.work += 4 * threads.len();
        for own in threads.chunk_by_mut(|a, b| nfa.owners[a.node()] == nfa.owners[b.node()]) {
            if nfa.fragments[nfa.owners[own[0].node()].0].preference == Preference::All {
                own.sort_unstable();
            }
        }
        self.search.drop_repeats(threads);
        if !self.has_anchors(threads) {
            (subset.behind, subset.ahead) = (None, None);
        }
        StateId(self.subsets.intern(subset) as u32)
    }

    /// Fills `moves` for a subset, and gives its label.
    fn expand(&mut self, subset: &Subset) -> Result<Matches> {
        if !self.has_anchors(&subset.threads) {
            let closure = self.close(subset, Boundary { behind: Side::Other, ahead: Side::Other });
            self.step(&closure, |_| true)?;
            return Ok(closure.matches.into_iter().map(|it| (it, Boundaries::ALL)).collect());
        }
        let mut matches: Matches = Vec::new();
        let mut closures: Vec<(Boundary, Closure)> = Vec::new();
        for (bit, Boundary { behind, ahead }) in Boundary::all().enumerate() {
            // A side that is known stands for all, so that states that behave alike get equal labels.
            let unseen = match behind {
                Side::UnicodeWord | Side::Invalid => behind,
                _ => Side::Other,
            };
            let boundary =
                Boundary { behind: subset.behind.unwrap_or(unseen), ahead: self.possible(ahead) };
            let index =
                closures.iter().position(|(other, _)| *other == boundary).unwrap_or_else(|| {
                    closures.push((boundary, self.close(subset, boundary)));
                    closures.len() - 1
                });
            for &pattern in &closures[index].1.matches {
                let place = matches.partition_point(|other| other.0 < pattern);
                if matches.get(place).is_none_or(|other| other.0 != pattern) {
                    matches.insert(place, (pattern, Boundaries::NONE));
                }
                matches[place].1.0 |= 1 << bit;
            }
            self.work += 4 + 4 * closures[index].1.matches.len();
        }
        let part = subset.ahead.unwrap_or(Side::Other);
        let behind = subset.behind.unwrap_or(Side::Other);
        for (boundary, closure) in closures.iter().filter(|(it, _)| it.behind == behind) {
            self.step(closure, |side| side.unwrap_or(part) == boundary.ahead)?;
        }
        Ok(matches)
    }

    fn close(&mut self, subset: &Subset, boundary: Boundary) -> Closure {
        let Subset { threads, is_start, committed, .. } = subset;
        let closure = self.search.close(self.nfa, threads, boundary, *is_start, committed);
        let is_open = |pattern: &&PatternId| committed.last().is_none_or(|last| last < pattern);
        self.undecided.extend(closure.undecided.iter().filter(is_open));
        self.work += 2 * closure.work;
        self.widest = self.widest.max(closure.steps.len());
        closure
    }

    fn step(&mut self, closure: &Closure, wanted: impl Fn(Option<Side>) -> bool) -> Result<()> {
        self.work += self.moves.len()
            + closure.steps.iter().map(|&(set, _)| self.nfa.sets[set].len()).sum::<usize>();
        if self.work > self.limits.of(Limit::Work) {
            return Err(self.too_large(Limit::Work));
        }
        for &(set, next) in &closure.steps {
            for class in &self.nfa.sets[set] {
                if wanted(self.nfa.sides[class.0]) {
                    self.moves[class.0].push(next);
                }
            }
        }
        Ok(())
    }

    /// Turns `moves` into targets, and empties it.
    fn row(&mut self) -> Vec<StateId> {
        let sides = &self.nfa.sides;
        let mut row = vec![StateId::DEAD; sides.len()];
        // Most classes go where one of the last two did, which saves hashing them.
        let mut recent = [usize::MAX; 2];
        for class in 0..row.len() {
            if self.moves[class].is_empty() {
                continue;
            }
            let moves_alike = |other: usize| {
                other < class
                    && self.moves[other] == self.moves[class]
                    && sides[other] == sides[class]
            };
            if moves_alike(recent[0]) {
                row[class] = row[recent[0]];
            } else {
                row[class] = if moves_alike(recent[1]) {
                    row[recent[1]]
                } else {
                    let threads = self.moves[class].clone();
                    self.intern(Subset { threads, behind: sides[class], ..Subset::default() })
                };
                recent = [class, recent[0]];
            }
        }
        self.moves.iter_mut().for_each(Vec::clear);
        row
    }

    /// Blames the pattern that is in the most different situations among the newest states.
    fn too_large(&self, limit: Limit) -> TooLarge {
        let owner = |thread: &Thread| self.nfa.owners[thread.node()];
        let (mut seen, mut situations) = (Interner::default(), vec![0; self.nfa.fragments.len()]);
        let mut sampled = 0;
        for subset in self.subsets.values.iter().rev().take(1000) {
            for own in subset.threads.chunk_by(|a, b| owner(a) == owner(b)) {
                let known = seen.values.len();
                situations[owner(&own[0]).0] += usize::from(seen.intern(own) == known);
            }
            sampled += subset.threads.len();
            if sampled > 200_000 {
                break;
            }
        }
        let worst = (0..situations.len()).rev().max_by_key(|&pattern| situations[pattern]);
        TooLarge { limit, pattern: PatternId(worst.unwrap_or(0)) }
    }
}
