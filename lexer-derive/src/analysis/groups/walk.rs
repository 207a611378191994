//! One pass over a match, for a pattern in which the next byte decides every choice.
//!
//! Such a text has only one parse, so neither preference nor anchors matter, and nothing need
//! be checked. `(?<key>[a-z]+)=(?<value>[0-9]+)` becomes: mark, pass letters, mark, pass one byte,
//! mark, go to the end, mark.

use regex_syntax::hir::{Capture, Class, Hir, HirKind, Repetition};

use crate::analysis::scanner::runs::{MOST_RANGES, Run, byte_ranges};
use crate::pattern::properties::{fixed_len, group_name, is_nullable};

pub enum Step {
    Forward(usize),
    /// To this many bytes before the end of the match.
    BeforeEnd(usize),
    Char,
    Run(Run),
    Mark(usize),
    /// The first steps if one of the bytes is next, or else the second.
    If(Vec<(u8, u8)>, Vec<Step>, Vec<Step>),
    While(Vec<(u8, u8)>, Vec<Step>),
    Times(usize, Vec<Step>),
}

/// A longer chain of `if` is slower than the machine.
const MOST_BRANCHES: usize = 32;

/// The compiler recurses for each block within a block, and for each `else`.
const MOST_NESTING: usize = 96;

#[derive(Clone, Copy, Default, PartialEq)]
struct Bytes([u128; 2]);

impl Bytes {
    const WIDE: Bytes = Bytes([0, u128::MAX]);

    fn of(bytes: impl Iterator<Item = u8>) -> Bytes {
        let mut set = Bytes::default();
        bytes.for_each(|byte| set.0[usize::from(byte / 128)] |= 1 << (byte % 128));
        set
    }

    fn or(self, other: Bytes) -> Bytes {
        Bytes([self.0[0] | other.0[0], self.0[1] | other.0[1]])
    }

    fn meets(self, other: Bytes) -> bool {
        self.0[0] & other.0[0] | self.0[1] & other.0[1] != 0
    }

    fn ranges(self) -> Vec<(u8, u8)> {
        let holds = |&byte: &u8| self.0[usize::from(byte / 128)] >> (byte % 128) & 1 == 1;
        byte_ranges(&Vec::from_iter((0..=u8::MAX).filter(holds)))
    }
}

/// What can come after a part of the pattern.
#[derive(Clone, Copy)]
struct Rest {
    first: Bytes,
    /// If it is always the same.
    len: Option<usize>,
}

pub fn steps(regex: &Hir, groups: &[&str]) -> Option<Vec<Step>> {
    Walker { groups }.part(regex, Rest { first: Bytes::default(), len: Some(0) })
}

struct Walker<'a> {
    groups: &'a [&'a str],
}

impl Walker<'_> {
    fn group(&self, regex: &Hir) -> Option<usize> {
        self.groups.iter().position(|&name| group_name(regex) == Some(name))
    }

    fn has_groups(&self, regex: &Hir) -> bool {
        self.group(regex).is_some() || regex.kind().subs().iter().any(|sub| self.has_groups(sub))
    }

    fn part(&self, regex: &Hir, rest: Rest) -> Option<Vec<Step>> {
        if !self.has_groups(regex) {
            match (fixed_len(regex), rest.len) {
                (Some(0), _) => return Some(Vec::new()),
                (Some(len), _) => return Some(vec![Step::Forward(len)]),
                (_, Some(len)) => return Some(vec![Step::BeforeEnd(len)]),
                _ => {}
            }
        }
        let steps = match regex.kind() {
            HirKind::Capture(Capture { sub, .. }) => {
                let mut steps = self.part(sub, rest)?;
                if let Some(group) = self.group(regex) {
                    steps.insert(0, Step::Mark(2 * group));
                    steps.push(Step::Mark(2 * group + 1));
                }
                Some(steps)
            }
            HirKind::Concat(parts) => self.sequence(parts, rest),
            HirKind::Alternation(branches) => self.choice(branches, rest),
            HirKind::Repetition(repetition) => self.repetition(repetition, rest),
            HirKind::Class(Class::Unicode(_)) => Some(vec![Step::Char]),
            _ => None,
        };
        steps.filter(|steps| nesting(steps) <= MOST_NESTING)
    }

    fn sequence(&self, parts: &[Hir], mut rest: Rest) -> Option<Vec<Step>> {
        let mut reversed = Vec::new();
        for part in parts.iter().rev() {
            // A step to a place that is counted from the end makes up for any before it.
            let is_idle =
                matches!(reversed.last(), Some(Step::BeforeEnd(_))) && !self.has_groups(part);
            if !is_idle {
                reversed.extend(self.part(part, rest)?.into_iter().rev());
            }
            let len = rest.len.zip(fixed_len(part)).and_then(|(rest, own)| rest.checked_add(own));
            rest = Rest { first: first_of(part, rest.first), len };
        }
        reversed.reverse();
        Some(reversed)
    }

    fn choice(&self, branches: &[Hir], rest: Rest) -> Option<Vec<Step>> {
        // A branch that can be empty is taken where no other starts, so it goes last.
        let (empty, others): (Vec<&Hir>, _) =
            branches.iter().partition(|branch| is_nullable(branch));
        if empty.len() > 1 || branches.len() > MOST_BRANCHES {
            return None;
        }
        let (mut steps, mut taken) = (None, Bytes::default());
        for branch in empty.into_iter().chain(others) {
            let (first, own) = (first_of(branch, rest.first), self.part(branch, rest)?);
            if first.meets(taken) {
                return None;
            }
            taken = taken.or(first);
            steps = Some(match steps {
                Some(otherwise) => vec![Step::If(first.ranges(), own, otherwise)],
                None => own,
            });
        }
        steps
    }

    fn repetition(&self, repetition: &Repetition, rest: Rest) -> Option<Vec<Step>> {
        let Repetition { min, max, ref sub, .. } = *repetition;
        let first = first_of(sub, Bytes::default());
        let again = Rest { first: first.or(rest.first), len: None };
        if is_nullable(sub) || first == Bytes::default() {
            return None;
        } else if Some(min) == max {
            return Some(vec![Step::Times(min as usize, self.part(sub, again)?)]);
        } else if first.meets(rest.first) {
            return None;
        }
        let step = match run(sub, first, rest.first) {
            _ if max == Some(1) => Step::If(first.ranges(), self.part(sub, rest)?, Vec::new()),
            Some(run) => Step::Run(run),
            None => Step::While(first.ranges(), self.part(sub, again)?),
        };
        Some(vec![step])
    }
}

fn nesting(steps: &[Step]) -> usize {
    let of_step = |step: &Step| match step {
        Step::If(_, then, otherwise) => 1 + nesting(then).max(nesting(otherwise)),
        Step::While(_, body) | Step::Times(_, body) => 1 + nesting(body),
        _ => 0,
    };
    steps.iter().map(of_step).max().unwrap_or(0)
}

/// A loop over one class as a run: over its bytes, or up to one of those that can follow.
fn run(sub: &Hir, first: Bytes, following: Bytes) -> Option<Run> {
    let HirKind::Class(class) = sub.kind() else { return None };
    let is_wide = matches!(class, Class::Unicode(class) if !class.is_ascii());
    let inside = if is_wide { first.or(Bytes::WIDE) } else { first };
    let runs = [
        Run { ranges: following.ranges(), negated: true },
        Run { ranges: inside.ranges(), negated: false },
    ];
    let cheapest = runs.into_iter().min_by_key(|run| run.ranges.len())?;
    (!inside.meets(following) && cheapest.ranges.len() <= MOST_RANGES).then_some(cheapest)
}

/// The bytes that `regex` can start with, and if it can be empty the `following` ones.
fn first_of(regex: &Hir, following: Bytes) -> Bytes {
    let subs = regex.kind().subs().iter();
    match regex.kind() {
        HirKind::Literal(literal) => Bytes::of(literal.0.iter().copied().take(1)),
        HirKind::Class(Class::Bytes(class)) => {
            Bytes::of(class.iter().flat_map(|range| range.start()..=range.end()))
        }
        HirKind::Class(Class::Unicode(class)) => {
            let lead = |c: char| c.encode_utf8(&mut [0; 4]).as_bytes()[0];
            Bytes::of(class.iter().flat_map(|range| lead(range.start())..=lead(range.end())))
        }
        HirKind::Repetition(repetition) if repetition.min == 0 => {
            first_of(&repetition.sub, following).or(following)
        }
        HirKind::Alternation(_) => {
            subs.map(|sub| first_of(sub, following)).fold(Bytes::default(), Bytes::or)
        }
        _ => subs.rfold(following, |following, sub| first_of(sub, following)),
    }
}
