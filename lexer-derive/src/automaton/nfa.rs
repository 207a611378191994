//! Thompson's construction. Each piece is built in front of the state that follows it, and the
//! branches of a split are in the `regex` crate's order of preference.
//!
//! So `ab*` is built from its end: a match, a split that prefers a step on `b` back to itself, and
//! a step on `a` to that split. No edge leads from one pattern's nodes to another's.

use regex_syntax::hir::{Capture, Class, Hir, HirKind, LookSet, Repetition};
use regex_syntax::utf8::{Utf8Sequence, Utf8Sequences};

use super::alphabet::{Alphabet, ClassId, Set, Unit, members};
use super::boundary::{Boundaries, Side, unicode_words};
use super::interner::Interner;
use super::{Limit, Limits, TooLarge};
use crate::pattern::properties::{group_name, is_nullable};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PatternId(pub usize);

/// Which of a pattern's matches at one offset count.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Preference {
    #[default]
    All,
    /// All but those that are less preferred than a match through a lazy repetition.
    Lazy,
    /// The same, but a match beats others only if its look-ahead holds. The scanner must tell that.
    LazyIf,
}

pub struct Pattern<'r> {
    pub regex: &'r Hir,
    pub preference: Preference,
    /// Whether a match of no text counts.
    pub may_be_empty: bool,
    /// Whether no loop may lead back to its start, so that the empty text has a state of its own.
    pub has_own_start: bool,
    /// The groups to mark. Number `n` has the slots `2n` and `2n + 1`.
    pub groups: &'r [&'r str],
}

impl<'r> Pattern<'r> {
    pub fn new(regex: &'r Hir) -> Self {
        let preference = Preference::All;
        Pattern { regex, preference, may_be_empty: true, has_own_start: false, groups: &[] }
    }
}

pub type NodeId = u32;

pub enum Node {
    /// Consumes a member of the set with this index.
    Step(usize, NodeId),
    Split(Vec<NodeId>),
    /// Passes only at these boundaries.
    Anchor(Boundaries, NodeId),
    /// Notes the offset in this slot.
    Mark(usize, NodeId),
    /// Starts a lazy repetition. A pattern whose preference is [`Preference::All`] has none.
    Lazy(NodeId),
    Match,
}

/// A pattern's part of the NFA. Its nodes are numbered consecutively.
pub struct Fragment {
    pub start: NodeId,
    pub preference: Preference,
    pub has_anchors: bool,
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
    pub sides: Vec<Option<Side>>,
    pub alphabet: Alphabet,
    pub anchors: LookSet,
}

impl Nfa {
    pub fn new(patterns: &[Pattern], unit: Unit, limits: Limits) -> Result<Nfa, TooLarge> {
        let most_nodes = limits.of(Limit::NfaStates);
        let mut builder = Builder { unit, most_nodes, ..Builder::default() };
        let (mut owners, mut fragments, mut anchors) = (Vec::new(), Vec::new(), LookSet::empty());
        for (index, pattern) in patterns.iter().enumerate() {
            let start = builder.whole(pattern);
            owners.resize(builder.nodes.len(), PatternId(index));
            let start = start.map_err(|limit| TooLarge::blaming(limit, &owners))?;
            let own_anchors = pattern.regex.properties().look_set();
            fragments.push(Fragment {
                start,
                preference: pattern.preference,
                has_anchors: !own_anchors.is_empty(),
                refuses_empty: !pattern.may_be_empty && is_nullable(pattern.regex),
            });
            anchors = anchors.union(own_anchors);
        }

        let intern = |(side, set)| (side, builder.sets.intern(set));
        let side_sets: Vec<_> = side_sets(anchors, unit).into_iter().map(intern).collect();
        let (alphabet, sets) = Alphabet::new(unit, &builder.sets.values);
        let mut sides = vec![Some(Side::Other); alphabet.len];
        for &(side, set) in side_sets.iter().rev() {
            sets[set].iter().for_each(|class| sides[class.0] = side);
        }
        Ok(Nfa { nodes: builder.nodes, owners, fragments, sets, sides, alphabet, anchors })
    }
}

/// The sets that an alphabet must respect for these anchors, the narrowest first.
fn side_sets(anchors: LookSet, unit: Unit) -> Vec<(Option<Side>, Set)> {
    if anchors.is_empty() {
        return Vec::new();
    }
    let ascii_word = vec![(0x30, 0x39), (0x41, 0x5A), (0x5F, 0x5F), (0x61, 0x7A)];
    let mut sets = vec![
        (Some(Side::LineFeed), vec![(0x0A, 0x0A)]),
        (Some(Side::Return), vec![(0x0D, 0x0D)]),
        (Some(Side::AsciiWord), ascii_word),
    ];
    if let Some(words) = unicode_words(anchors) {
        sets.push(match unit {
            Unit::Char => (Some(Side::UnicodeWord), words.clone()),
            Unit::Byte => (None, vec![(0x80, 0xFF)]),
        });
    }
    sets
}

/// A node in the tree of a class: the sets that it can consume, each with the node that follows,
/// unless the character ends there. A tree lists its root last.
type Branches = Vec<(usize, Option<usize>)>;

#[derive(Default)]
struct Builder<'r> {
    unit: Unit,
    most_nodes: usize,
    nodes: Vec<Node>,
    sets: Interner<Set>,
    /// By address, so that a counted repetition converts its class once.
    classes: Interner<*const Class>,
    trees: Vec<Vec<Branches>>,
    /// These two are those of the pattern in hand.
    groups: &'r [&'r str],
    preference: Preference,
}

impl<'r> Builder<'r> {
    fn add(&mut self, node: Node) -> Result<NodeId, Limit> {
        if self.nodes.len() >= self.most_nodes {
            return Err(Limit::NfaStates);
        }
        self.nodes.push(node);
        NodeId::try_from(self.nodes.len() - 1).map_err(|_| Limit::NfaStates)
    }

    fn whole(&mut self, pattern: &Pattern<'r>) -> Result<NodeId, Limit> {
        (self.groups, self.preference) = (pattern.groups, pattern.preference);
        let start = self.add(Node::Match).and_then(|end| self.pattern(pattern.regex, end))?;
        if pattern.has_own_start { self.add(Node::Split(vec![start])) } else { Ok(start) }
    }

    fn pattern(&mut self, regex: &Hir, next: NodeId) -> Result<NodeId, Limit> {
        match regex.kind() {
            HirKind::Empty => self.add(Node::Split(vec![next])),
            HirKind::Look(anchor) => self.add(Node::Anchor(Boundaries::of(*anchor), next)),
            HirKind::Literal(literal) => self.literal(&literal.0, next),
            HirKind::Class(class) => self.class(class, next),
            HirKind::Repetition(repetition) => self.repetition(repetition, next),
            HirKind::Capture(Capture { sub, .. }) => {
                let group = self.groups.iter().position(|&name| group_name(regex) == Some(name));
                let Some(group) = group else { return self.pattern(sub, next) };
                let end = self.add(Node::Mark(2 * group + 1, next))?;
                let body = self.pattern(sub, end)?;
                self.add(Node::Mark(2 * group, body))
            }
            HirKind::Concat(parts) => {
                parts.iter().try_rfold(next, |next, part| self.pattern(part, next))
            }
            HirKind::Alternation(branches) => {
                let starts = branches.iter().map(|branch| self.pattern(branch, next));
                Result::from_iter(starts).and_then(|starts| self.add(Node::Split(starts)))
            }
        }
    }

    fn literal(&mut self, bytes: &[u8], next: NodeId) -> Result<NodeId, Limit> {
        self.unit.split(bytes).into_iter().try_rfold(next, |next, unit| {
            let set = self.sets.intern(vec![(unit, unit)]);
            self.add(Node::Step(set, next))
        })
    }

    fn class(&mut self, class: &Class, next: NodeId) -> Result<NodeId, Limit> {
        let index = self.classes.intern(class);
        if index == self.trees.len() {
            let tree = self.tree(class);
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

    /// One step, unless the automaton reads bytes and the class has characters of several.
    fn tree(&mut self, class: &Class) -> Vec<Branches> {
        let (Class::Unicode(class), Unit::Byte) = (class, self.unit) else {
            return vec![vec![(self.sets.intern(members(class)), None)]];
        };
        let sequences =
            class.iter().flat_map(|range| Utf8Sequences::new(range.start(), range.end()));
        let mut nodes = Interner::default();
        self.subtree(&Vec::from_iter(sequences), 0, &mut nodes);
        nodes.values
    }

    /// The node for the byte at `depth` of sequences that agree before it. Equal nodes are shared.
    fn subtree(
        &mut self,
        sequences: &[Utf8Sequence],
        depth: usize,
        nodes: &mut Interner<Branches>,
    ) -> usize {
        let mut edges = Vec::new();
        for alike in sequences.chunk_by(|a, b| a.as_slice()[depth] == b.as_slice()[depth]) {
            let bytes = alike[0].as_slice()[depth];
            let child = (alike[0].len() > depth + 1).then(|| self.subtree(alike, depth + 1, nodes));
            edges.push((child, (bytes.start.into(), bytes.end.into())));
        }
        edges.sort_by_key(|edge| edge.0);
        let branch = |edges: &[(Option<usize>, (u32, u32))]| {
            (self.sets.intern(edges.iter().map(|edge| edge.1).collect()), edges[0].0)
        };
        nodes.intern(edges.chunk_by(|a, b| a.0 == b.0).map(branch).collect())
    }

    fn repetition(&mut self, repetition: &Repetition, next: NodeId) -> Result<NodeId, Limit> {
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
                    0 if is_nullable(sub) => (self.add(choice(body))?, 0),
                    0 => (head, 0),
                    _ => (body, min - 1),
                }
            }
        };
        for _ in 0..copies {
            start = self.pattern(sub, start)?;
        }
        if greedy || self.preference == Preference::All {
            Ok(start)
        } else {
            self.add(Node::Lazy(start))
        }
    }
}
