//! Thompson's construction. Each piece is built in front of the state that follows it, and the
//! branches of a split are in the `regex` crate's order of preference.

use super::alphabet::{Alphabet, ClassId, Set, Unit};
use super::boundary::{Boundaries, Side};
use super::regex::{Class, Looks, Regex, RegexKind, Repetition};
use super::{Limit, Limits, TooLarge, utf8};
use crate::collections::{Collect, Interner, sort_by_key};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PatternId(pub usize);

/// Which of a pattern's matches at one offset count.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Preference {
    All,
    /// Only those that no preferred path has beaten, as lazy quantifiers need.
    LeftmostFirst,
    /// The same, but a match beats others only if its look-ahead holds, which the scanner must tell.
    LeftmostFirstIf,
}

pub struct Pattern<'r> {
    pub regex: &'r Regex,
    pub preference: Preference,
    /// Whether a match of no text counts.
    pub may_be_empty: bool,
    /// The groups to mark. Number `n` has the slots `2n` and `2n + 1`.
    pub groups: &'r [&'r str],
}

impl<'r> Pattern<'r> {
    pub fn new(regex: &'r Regex) -> Self {
        Pattern { regex, preference: Preference::All, may_be_empty: true, groups: &[] }
    }
}

pub type NodeId = u32;

pub enum Node {
    /// Consumes a member of the set with this index.
    Step(usize, NodeId),
    Split(Vec<NodeId>),
    Look(Boundaries, NodeId),
    /// Notes the offset in this slot.
    Mark(usize, NodeId),
    Match,
}

/// A pattern's part of the NFA. Its nodes are numbered consecutively.
pub struct Fragment {
    pub start: NodeId,
    pub preference: Preference,
    pub has_looks: bool,
    /// Whether it can match no text, and that must not count.
    pub refuses_empty: bool,
}

pub struct Nfa {
    pub nodes: Vec<Node>,
    pub(super) owners: Vec<PatternId>,
    pub fragments: Vec<Fragment>,
    /// The classes of each set.
    pub sets: Vec<Vec<ClassId>>,
    /// The side that each class is, or `None` for a byte that is only part of a character.
    pub(super) sides: Vec<Option<Side>>,
    pub alphabet: Alphabet,
    pub looks: Looks,
}

impl Nfa {
    pub fn new(patterns: &[Pattern], unit: Unit, limits: Limits) -> Result<Nfa, TooLarge> {
        let mut builder = Builder {
            unit,
            limits,
            nodes: Vec::new(),
            sets: Interner::default(),
            classes: Interner::default(),
            trees: Vec::new(),
            groups: &[],
        };
        let (mut owners, mut fragments, mut looks) = (Vec::new(), Vec::new(), Looks::Nothing);
        for (index, pattern) in patterns.iter().enumerate() {
            builder.groups = pattern.groups;
            let start =
                builder.add(Node::Match).and_then(|end| builder.pattern(pattern.regex, end));
            owners.resize(builder.nodes.len(), PatternId(index));
            let Ok(start) = start else {
                let largest = owners.chunk_by(|a, b| a == b).max_by_key(|nodes| nodes.len());
                return Err(TooLarge {
                    limit: Limit::NfaStates,
                    pattern: largest.map_or(PatternId(index), |nodes| nodes[0]),
                });
            };
            let own_looks = pattern.regex.looks;
            fragments.push(Fragment {
                start,
                preference: pattern.preference,
                has_looks: !own_looks.is_empty(),
                refuses_empty: !pattern.may_be_empty && pattern.regex.is_nullable(),
            });
            looks = looks.union(own_looks);
        }

        let side_sets: Vec<_> = side_sets(looks, unit)
            .into_iter()
            .map(|(side, set)| (side, builder.sets.intern(set)))
            .collect_vec();
        let (alphabet, sets) = Alphabet::new(unit, &builder.sets.values);
        let mut sides = vec![Some(Side::Other); alphabet.len];
        for &(side, set) in side_sets.iter().rev() {
            sets[set].iter().for_each(|class| sides[class.0] = side);
        }
        Ok(Nfa { nodes: builder.nodes, owners, fragments, sets, sides, alphabet, looks })
    }

    /// What an assertion sees in a class, unless that is only part of a character.
    pub fn side(&self, class: ClassId) -> Option<Side> {
        self.sides[class.0]
    }
}

/// The sets that an alphabet must respect for these assertions, the narrowest first.
fn side_sets(looks: Looks, unit: Unit) -> Vec<(Option<Side>, Set)> {
    if looks.is_empty() {
        return Vec::new();
    }
    let ascii_word = vec![(0x30, 0x39), (0x41, 0x5A), (0x5F, 0x5F), (0x61, 0x7A)];
    let mut sets = vec![
        (Some(Side::LineFeed), vec![(0x0A, 0x0A)]),
        (Some(Side::Return), vec![(0x0D, 0x0D)]),
        (Some(Side::AsciiWord), ascii_word),
    ];
    if let Some(words) = looks.unicode_words() {
        sets.push(match unit {
            Unit::Char => (Some(Side::UnicodeWord), words.clone()),
            Unit::Byte => (None, vec![(0x80, 0xFF)]),
        });
    }
    sets
}

/// The node limit was reached.
struct Full;

/// A class as steps: a tree of sets whose root is last, or just one set.
type Steps = Vec<Vec<(usize, Option<usize>)>>;

struct Builder<'r> {
    unit: Unit,
    limits: Limits,
    nodes: Vec<Node>,
    sets: Interner<Set>,
    /// By address, so that a counted repetition converts its class once.
    classes: Interner<*const Class>,
    trees: Vec<Steps>,
    groups: &'r [&'r str],
}

impl Builder<'_> {
    fn add(&mut self, node: Node) -> Result<NodeId, Full> {
        if self.nodes.len() >= self.limits.nfa_states() {
            return Err(Full);
        }
        self.nodes.push(node);
        NodeId::try_from(self.nodes.len() - 1).map_err(|_| Full)
    }

    fn pattern(&mut self, regex: &Regex, next: NodeId) -> Result<NodeId, Full> {
        match &regex.kind {
            RegexKind::Empty => self.add(Node::Split(vec![next])),
            RegexKind::Look(look) => self.add(Node::Look(*look, next)),
            RegexKind::Literal(literal) => self.literal(literal, next),
            RegexKind::Class(class) => self.class(class, next),
            RegexKind::Repetition(repetition) => self.repetition(repetition, next),
            RegexKind::Group(_, sub) => {
                let Some(group) =
                    self.groups.iter().position(|&name| regex.group_name() == Some(name))
                else {
                    return self.pattern(sub, next);
                };
                let end = self.add(Node::Mark(2 * group + 1, next))?;
                let body = self.pattern(sub, end)?;
                self.add(Node::Mark(2 * group, body))
            }
            RegexKind::Concat(parts) => {
                parts.iter().try_rfold(next, |next, part| self.pattern(part, next))
            }
            RegexKind::Alternation(branches) => {
                let starts = branches
                    .iter()
                    .map(|branch| self.pattern(branch, next))
                    .collect::<Result<_, _>>()?;
                self.add(Node::Split(starts))
            }
        }
    }

    fn literal(&mut self, bytes: &[u8], next: NodeId) -> Result<NodeId, Full> {
        let units: Vec<u32> = match self.unit {
            Unit::Char => String::from_utf8_lossy(bytes).chars().map(u32::from).collect_vec(),
            Unit::Byte => bytes.iter().copied().map(u32::from).collect_vec(),
        };
        units.into_iter().try_rfold(next, |next, unit| {
            let set = self.sets.intern(vec![(unit, unit)]);
            self.add(Node::Step(set, next))
        })
    }

    fn class(&mut self, class: &Class, next: NodeId) -> Result<NodeId, Full> {
        let index = self.classes.intern(class);
        if index == self.trees.len() {
            let tree = self.steps(class);
            self.trees.push(tree);
        }
        let tree = std::mem::take(&mut self.trees[index]);
        let mut starts: Vec<NodeId> = Vec::new();
        for edges in &tree {
            let step = |&(set, child): &(usize, Option<usize>)| {
                Node::Step(set, child.map_or(next, |child| starts[child]))
            };
            let steps =
                edges.iter().map(|edge| self.add(step(edge))).collect::<Result<Vec<_>, _>>()?;
            starts.push(if let [only] = steps[..] { only } else { self.add(Node::Split(steps))? });
        }
        self.trees[index] = tree;
        Ok(starts[starts.len() - 1])
    }

    fn steps(&mut self, class: &Class) -> Steps {
        if self.unit == Unit::Char || !class.is_wide() {
            return vec![vec![(self.sets.intern(class.ranges.clone()), None)]];
        }
        let mut node = |mut edges: Vec<utf8::Edge>| {
            sort_by_key(&mut edges, |(_, child)| child.map_or(0, |child| child + 1));
            let same_child = edges.chunk_by(|a, b| a.1 == b.1);
            same_child
                .map(|edges| {
                    (self.sets.intern(edges.iter().map(|edge| edge.0).collect_vec()), edges[0].1)
                })
                .collect_vec()
        };
        utf8::byte_tree(&class.ranges).into_iter().map(&mut node).collect_vec()
    }

    fn repetition(&mut self, repetition: &Repetition, next: NodeId) -> Result<NodeId, Full> {
        let &Repetition { min, max, greedy, ref sub } = repetition;
        let choice =
            |again| Node::Split(if greedy { vec![again, next] } else { vec![next, again] });
        let (mut start, copies) = match max {
            Some(max) => {
                let optional = (min..max).try_fold(next, |rest, _| {
                    self.pattern(sub, rest).and_then(|body| self.add(choice(body)))
                });
                (optional?, min)
            }
            None => {
                let head = self.add(Node::Match)?;
                let body = self.pattern(sub, head)?;
                self.nodes[head as usize] = choice(body);
                match min {
                    // `(x+)?` keeps the order of preference right where `x*` could loop on nothing.
                    0 if sub.is_nullable() => (self.add(choice(body))?, 0),
                    0 => (head, 0),
                    _ => (body, min - 1),
                }
            }
        };
        for _ in 0..copies {
            start = self.pattern(sub, start)?;
        }
        Ok(start)
    }
}
