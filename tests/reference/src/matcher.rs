//! One regex, anchored at an offset of a text whose both sides it can see.

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::ops::Range;

use regex_automata::nfa::thompson::{self, NFA, State};
use regex_automata::util::primitives::StateID;

use regex_syntax::hir::{Capture, Hir, HirKind};

/// In bytes. A scan looks in the memo only at the multiples of this.
const MEMO_SPACING: usize = 16;

/// The number of the group that is put around each lazy repetition. No pattern has so many.
const LAZY_GROUP: u32 = 99;

pub(crate) struct Matcher(NFA);

/// What came of earlier scans of one text. Without it, a text in which every scan reads to the end
/// would take quadratic time.
#[derive(Default)]
pub(crate) struct Memo(RefCell<HashMap<Point, Scan>>);

/// All that the rest of a scan depends on.
#[derive(PartialEq, Eq, Hash)]
struct Point {
    /// Its address.
    matcher: usize,
    /// It tells the text from the same without its byte-order mark.
    text_len: usize,
    offset: usize,
    threads: BTreeSet<StateID>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Scan {
    pub end: Option<usize>,
    /// The end of the longest text that is unfinished.
    pub unfinished: Option<usize>,
    /// The offset up to which some thread lived.
    pub reach: usize,
}

/// What a walk of the NFA found.
pub(crate) struct Walk {
    /// Every offset at which a match can end, in ascending order.
    pub ends: Vec<usize>,
    /// Likewise, every offset at which no match ends and some thread could take another byte.
    ///
    /// Such a text is unfinished, unless an assertion keeps all those threads from ever matching.
    pub unfinished: Vec<usize>,
    /// The offset up to which some thread lived.
    pub reach: usize,
}

/// What a search in Perl's order found.
pub(crate) struct Backtracked {
    /// The furthest end of a match.
    pub end: Option<usize>,
    /// As in a [`Walk`], for the paths that were tried.
    pub unfinished: BTreeSet<usize>,
}

impl Matcher {
    pub fn new(hir: &Hir) -> Self {
        let nfa = thompson::Compiler::new()
            .configure(thompson::Config::new().utf8(false))
            .build_from_hir(&with_lazy_groups(hir))
            .expect("the pattern is small");
        Self(nfa)
    }

    /// By byte, whether a walk can take it as its first step in some text.
    pub fn first_bytes(&self) -> [bool; 256] {
        let has_assertions = !self.0.look_set_any().is_empty();
        std::array::from_fn(|byte| has_assertions || self.walk(&[byte as u8], 0).reach > 0)
    }

    /// Tries the matches in `span` in Perl's order, up to the first that passes through a lazy
    /// repetition. A match counts only if its end `holds`.
    pub fn backtrack(
        &self,
        text: &[u8],
        span: Range<usize>,
        holds: impl Fn(&usize) -> bool,
    ) -> Backtracked {
        let nfa = &self.0;
        // Each path has the states that it passed since its last byte, and may not come back to them.
        let mut paths = vec![(nfa.start_anchored(), span.start, false, Vec::new())];
        let (mut tried, mut furthest) = (HashSet::new(), None);
        let (mut open, mut ends) = (BTreeSet::new(), BTreeSet::new());
        while let Some((id, at, mut is_lazy, mut passed)) = paths.pop() {
            if at > span.end || passed.contains(&id) || !tried.insert((id, at, is_lazy)) {
                continue;
            }
            open.extend(takes_a_byte(nfa, id).then_some(at));
            ends.extend(has_matched(nfa, &[id]).then_some(at));
            match nfa.state(id) {
                State::Capture { group_index, .. } => is_lazy |= group_index.as_u32() == LAZY_GROUP,
                State::Match { .. } if holds(&at) => {
                    furthest = furthest.max(Some(at));
                    if is_lazy {
                        break;
                    }
                }
                _ => {}
            }
            let stepped = text.get(at).and_then(|&byte| step(nfa.state(id), byte));
            paths.extend(stepped.map(|next| (next, at + 1, is_lazy, Vec::new())));
            free_moves(nfa, id, text, at, |targets| {
                passed.push(id);
                paths.extend(targets.iter().rev().map(|&next| (next, at, is_lazy, passed.clone())));
            });
        }
        Backtracked { end: furthest, unfinished: &open - &ends }
    }

    /// Whether some match ends at `end`. None is longer than `longest` bytes.
    pub fn ends_at(&self, text: &[u8], end: usize, longest: usize) -> bool {
        let (nfa, mut threads) = (&self.0, Vec::new());
        for at in end.saturating_sub(longest)..=end {
            threads.push(nfa.start_anchored());
            close(nfa, &mut threads, text, at);
            if at < end {
                advance(nfa, &mut threads, text[at]);
            }
        }
        has_matched(nfa, &threads)
    }

    /// What [`walk`](Self::walk) finds, with only the last end that `holds`, and the last end of
    /// an unfinished text that `is_boundary`. For one `memo`, those must always be the same tests.
    pub fn scan(
        &self,
        text: &[u8],
        start: usize,
        memo: &Memo,
        holds: impl Fn(&usize) -> bool,
        is_boundary: impl Fn(&usize) -> bool,
    ) -> Scan {
        let (mut passed, mut known) = (Vec::new(), None);
        let walk = self.walk_while(text, start, |threads, offset| {
            if offset.is_multiple_of(MEMO_SPACING) {
                let matcher = std::ptr::from_ref(self).addr();
                let threads = threads.iter().copied().collect();
                let point = Point { matcher, text_len: text.len(), offset, threads };
                known = memo.0.borrow().get(&point).copied();
                passed.push(point);
            }
            known.is_none()
        });
        let scan = known.unwrap_or(Scan { end: None, unfinished: None, reach: walk.reach });
        let end = scan.end.or_else(|| walk.ends.into_iter().rfind(holds));
        let unfinished = scan.unfinished.or_else(|| walk.unfinished.into_iter().rfind(is_boundary));
        for point in passed {
            let [end, unfinished] =
                [end, unfinished].map(|end| end.filter(|&end| end >= point.offset));
            memo.0.borrow_mut().insert(point, Scan { end, unfinished, ..scan });
        }
        Scan { end, unfinished, ..scan }
    }

    pub fn walk(&self, text: &[u8], start: usize) -> Walk {
        self.walk_while(text, start, |_, _| true)
    }

    /// The crate's searches report one end, and a lexer needs them all: step the NFA by hand.
    fn walk_while(
        &self,
        text: &[u8],
        start: usize,
        mut go_on: impl FnMut(&[StateID], usize) -> bool,
    ) -> Walk {
        let nfa = &self.0;
        let mut walk = Walk { ends: Vec::new(), unfinished: Vec::new(), reach: start };
        let mut threads = Vec::with_capacity(16);
        threads.push(nfa.start_anchored());
        loop {
            close(nfa, &mut threads, text, walk.reach);
            if has_matched(nfa, &threads) {
                walk.ends.push(walk.reach);
            } else if threads.iter().any(|&id| takes_a_byte(nfa, id)) {
                walk.unfinished.push(walk.reach);
            }
            let Some(&byte) = text.get(walk.reach) else {
                return walk;
            };
            advance(nfa, &mut threads, byte);
            if threads.is_empty() || !go_on(&threads, walk.reach + 1) {
                return walk;
            }
            walk.reach += 1;
        }
    }
}

/// The NFA does not say which of its choices are lazy, but it does show groups.
fn with_lazy_groups(hir: &Hir) -> Hir {
    let all = |subs: &[Hir]| subs.iter().map(with_lazy_groups).collect();
    let group = |index, sub| Hir::capture(Capture { index, name: None, sub: Box::new(sub) });
    match hir.kind() {
        HirKind::Repetition(repetition) => {
            let inner = Hir::repetition(repetition.with(with_lazy_groups(&repetition.sub)));
            if repetition.greedy { inner } else { group(LAZY_GROUP, inner) }
        }
        HirKind::Capture(capture) => group(capture.index, with_lazy_groups(&capture.sub)),
        HirKind::Concat(parts) => Hir::concat(all(parts)),
        HirKind::Alternation(branches) => Hir::alternation(all(branches)),
        _ => hir.clone(),
    }
}

fn has_matched(nfa: &NFA, threads: &[StateID]) -> bool {
    threads.iter().any(|&id| matches!(nfa.state(id), State::Match { .. }))
}

fn takes_a_byte(nfa: &NFA, id: StateID) -> bool {
    matches!(nfa.state(id), State::ByteRange { .. } | State::Sparse(_) | State::Dense(_))
}

fn advance(nfa: &NFA, threads: &mut Vec<StateID>, byte: u8) {
    threads.retain_mut(|id| step(nfa.state(*id), byte).map(|next| *id = next).is_some());
}

/// Adds the states that `threads` reach without reading a byte.
fn close(nfa: &NFA, threads: &mut Vec<StateID>, text: &[u8], at: usize) {
    let mut done = 0;
    while let Some(&id) = threads.get(done) {
        done += 1;
        free_moves(nfa, id, text, at, |targets| {
            for target in targets {
                if !threads.contains(target) {
                    threads.push(*target);
                }
            }
        });
    }
}

/// Shows the states that follow `id` without reading a byte, the preferred first.
fn free_moves(nfa: &NFA, id: StateID, text: &[u8], at: usize, show: impl FnOnce(&[StateID])) {
    match nfa.state(id) {
        State::Union { alternates } => show(alternates),
        State::BinaryUnion { alt1, alt2 } => show(&[*alt1, *alt2]),
        State::Capture { next, .. } => show(&[*next]),
        State::Look { look, next } if nfa.look_matcher().matches(*look, text, at) => show(&[*next]),
        _ => {}
    }
}

fn step(state: &State, byte: u8) -> Option<StateID> {
    match state {
        State::ByteRange { trans } => trans.matches_byte(byte).then_some(trans.next),
        State::Sparse(transitions) => transitions.matches_byte(byte),
        State::Dense(transitions) => transitions.matches_byte(byte),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::grammar::parse;

    #[test]
    fn a_match_through_a_lazy_part_ends_where_that_of_the_regex_crate_does() {
        let mut rng = fastrand::Rng::with_seed(0);
        for regex in ["(?:a|ab).*?c", "a(?:b*?|c)*", "(?:a??b?)+c+?", "[ab]+?c|(?:a|b+?)*c{1,2}?"] {
            let matcher = Matcher::new(&parse(regex));
            let anchored = regex::bytes::Regex::new(&format!("^(?:{regex})")).unwrap();
            for _ in 0..300 {
                let text: Vec<u8> = (0..rng.usize(..8)).map(|_| rng.u8(b'a'..=b'c')).collect();
                let expected = anchored.find(&text).map(|found| found.end());
                assert_eq!(
                    matcher.backtrack(&text, 0..text.len(), |_| true).end,
                    expected,
                    "{regex} on {text:?}"
                );
            }
        }
    }

    #[test]
    fn the_memo_changes_no_scan() {
        let mut rng = fastrand::Rng::with_seed(0);
        for regex in ["a[ab]*c", "(?:[ab]{3})+", r"[^c]*b\b", "a|b[^c]*aaa"] {
            let (matcher, memo) = (Matcher::new(&parse(regex)), Memo::default());
            let letter =
                |_| if rng.u8(..60) == 0 { b"c "[rng.usize(..2)] } else { rng.u8(b'a'..b'c') };
            let text: Vec<u8> = (0..600).map(letter).collect();
            let holds = |end: &usize| end.is_multiple_of(5);
            for start in (0..text.len()).map(|step| step * 7 % text.len()) {
                let Walk { ends, unfinished, reach } = matcher.walk(&text, start);
                let expected = Scan {
                    end: ends.into_iter().rfind(holds),
                    unfinished: unfinished.into_iter().rfind(holds),
                    reach,
                };
                assert_eq!(
                    matcher.scan(&text, start, &memo, holds, holds),
                    expected,
                    "{regex} at {start}"
                );
            }
            assert!(!memo.0.borrow().is_empty());
        }
    }
}
