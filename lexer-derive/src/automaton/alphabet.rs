//! The partition of characters or bytes into classes that no pattern tells apart.
//!
//! `[a-z]+` and `if` make four classes: `f`, `i`, the other letters, and all the rest.

use regex_syntax::hir::Class;

use super::interner::sorted;

/// What one transition consumes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Unit {
    #[default]
    Char,
    Byte,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ClassId(pub usize);

/// Sorted, disjoint, inclusive ranges of code points or bytes.
pub type Set = Vec<(u32, u32)>;

pub fn members(class: &Class) -> Set {
    match class {
        Class::Unicode(class) => class.iter().map(|r| (r.start().into(), r.end().into())).collect(),
        Class::Bytes(class) => class.iter().map(|r| (r.start().into(), r.end().into())).collect(),
    }
}

const SURROGATES: std::ops::Range<u32> = 0xD800..0xE000;

#[derive(Clone)]
pub struct Alphabet {
    pub unit: Unit,
    /// Each class holds from its number up to the next.
    pub runs: Vec<(u32, ClassId)>,
    pub len: usize,
    /// The classes of the units that are one byte, which spares most look-ups a search.
    bytes: Vec<ClassId>,
}

impl Unit {
    /// The numbers of the characters or bytes of `text`.
    pub fn split(self, text: &[u8]) -> Vec<u32> {
        match self {
            Unit::Char => String::from_utf8_lossy(text).chars().map(u32::from).collect(),
            Unit::Byte => text.iter().copied().map(u32::from).collect(),
        }
    }

    fn count(self) -> u32 {
        match self {
            Unit::Char => 0x11_0000,
            Unit::Byte => 0x100,
        }
    }
}

impl Alphabet {
    /// The coarsest alphabet in which every set is a union of classes, and each set's classes.
    pub fn new(unit: Unit, sets: &[Set]) -> (Alphabet, Vec<Vec<ClassId>>) {
        // Surrogates are no characters. They go with the one before them, to make no class of their own.
        let edge = |number: u32| if SURROGATES.contains(&number) { SURROGATES.end } else { number };
        let mut edges = vec![0, unit.count()];
        for &(first, last) in sets.iter().flatten() {
            edges.extend([edge(first), edge(last + 1)]);
        }
        let edges = sorted(edges);
        let index = |number| {
            edges.binary_search(&edge(number)).expect("every range starts and ends at an edge")
        };
        let pieces: Vec<Vec<_>> = sets
            .iter()
            .map(|set| set.iter().map(|&(first, last)| index(first)..index(last + 1)).collect())
            .collect();

        // Each set splits the blocks that it touches. `split` holds a block's new part, and for which set.
        let mut blocks = vec![0; edges.len() - 1];
        let mut split = vec![(usize::MAX, 0)];
        for (set, pieces) in pieces.iter().enumerate() {
            for piece in pieces.iter().cloned().flatten() {
                if split[blocks[piece]].0 != set {
                    split[blocks[piece]] = (set, split.len());
                    split.push((usize::MAX, 0));
                }
                blocks[piece] = split[blocks[piece]].1;
            }
        }

        let starts = edges.iter().copied().zip(blocks.iter().copied());
        let alphabet = Alphabet::numbered(unit, starts, split.len());
        let classes: Vec<ClassId> =
            edges[..blocks.len()].iter().map(|&edge| alphabet.class_of(edge)).collect();
        let members = |pieces: Vec<_>| pieces.into_iter().flatten().map(|at: usize| classes[at]);
        (alphabet, pieces.into_iter().map(|pieces| sorted(members(pieces).collect())).collect())
    }

    /// Numbers the blocks, which are below `blocks`, in the order of their first members.
    pub(super) fn numbered(
        unit: Unit,
        pieces: impl Iterator<Item = (u32, usize)>,
        blocks: usize,
    ) -> Alphabet {
        let mut alphabet = Alphabet { unit, runs: Vec::new(), len: 0, bytes: Vec::new() };
        let mut classes = vec![None; blocks];
        for (first, block) in pieces {
            let class = *classes[block].get_or_insert_with(|| {
                alphabet.len += 1;
                ClassId(alphabet.len - 1)
            });
            if alphabet.runs.last().is_none_or(|last| last.1 != class) {
                alphabet.runs.push((first, class));
            }
        }
        let bytes = 0..if unit == Unit::Char { 0x80 } else { 0x100 };
        alphabet.bytes = bytes.map(|byte| alphabet.class_of(byte)).collect();
        alphabet
    }

    pub fn classes(&self) -> impl Iterator<Item = ClassId> + use<> {
        (0..self.len).map(ClassId)
    }

    pub fn class_of(&self, number: u32) -> ClassId {
        match self.bytes.get(number as usize) {
            Some(&class) => class,
            None => self.runs[self.runs.partition_point(|run| run.0 <= number) - 1].1,
        }
    }

    /// The members of each class.
    pub fn sets(&self) -> Vec<Set> {
        let mut sets = vec![Vec::new(); self.len];
        self.ranges().for_each(|(range, class)| sets[class.0].push(range));
        sets
    }

    /// The members of the wanted classes.
    pub fn union(&self, is_wanted: impl Fn(ClassId) -> bool) -> Set {
        let ranges: Vec<_> =
            self.ranges().map(|(range, class)| (range, is_wanted(class))).collect();
        let stretches = ranges.chunk_by(|a, b| a.1 == b.1).filter(|stretch| stretch[0].1);
        stretches.map(|stretch| (stretch[0].0.0, stretch[stretch.len() - 1].0.1)).collect()
    }

    fn ranges(&self) -> impl Iterator<Item = ((u32, u32), ClassId)> {
        self.runs.iter().enumerate().map(|(i, &(first, class))| {
            let last = self.runs.get(i + 1).map_or(self.unit.count(), |next| next.0) - 1;
            ((first, if SURROGATES.contains(&last) { SURROGATES.start - 1 } else { last }), class)
        })
    }

    /// The classes of the bytes that are a whole unit: all, or those of ASCII.
    pub fn byte_classes(&self) -> Vec<ClassId> {
        self.bytes.clone()
    }

    /// The classes that hold a character of more than one byte.
    pub fn wide_classes(&self) -> Vec<ClassId> {
        let mut is_wide = vec![false; self.len];
        let first = self.runs.partition_point(|run| run.0 <= 0x80) - 1;
        self.runs[first..].iter().for_each(|run| is_wide[run.1.0] = self.unit == Unit::Char);
        self.classes().filter(|class| is_wide[class.0]).collect()
    }
}
