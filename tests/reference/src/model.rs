//! Which rule wins at one offset, found by asking every rule.

use std::cmp::Reverse;
use std::ops::Range;

use crate::grammar::{Context, Grammar, Rank, Unfinished, is_lazy, parse};
use crate::groups::Groups;
use crate::matcher::{Matcher, Memo, Scan};

/// A grammar with its patterns compiled.
pub struct Model {
    pub grammar: Grammar,
    rules: Vec<Compiled>,
}

pub(crate) enum Winner {
    /// A match of the rule with this index.
    Rule(usize),
    Unfinished(Unfinished),
}

struct Compiled {
    body: Matcher,
    /// Most rules cannot start with most bytes, and need not be asked.
    first_bytes: [bool; 256],
    lazy: bool,
    /// The context, and whether it is negated.
    context: Option<(Matcher, bool)>,
    /// Each with the most bytes that it matches, and whether it is negated.
    look_behinds: Vec<(Matcher, usize, bool)>,
    /// By mode, as [`Grammar::depth`] gives them.
    depths: Vec<Option<usize>>,
    rank: Rank,
    groups: Groups,
}

impl Model {
    pub fn new(grammar: Grammar) -> Self {
        let named = grammar.rules.iter().flat_map(|rule| &rule.modes);
        let modes = named.fold(grammar.modes.max(1), |count, mode| count.max(mode + 1));
        let rules = grammar.rules.iter().map(|rule| {
            let hir = rule.hir();
            let context = rule.context.as_ref();
            let look_behind = |Context { regex, negated }: &Context| {
                let hir = parse(regex);
                let longest = hir.properties().maximum_len().expect("a look-behind is bounded");
                (Matcher::new(&hir), longest, *negated)
            };
            let body = Matcher::new(&hir);
            Compiled {
                first_bytes: body.first_bytes(),
                body,
                lazy: is_lazy(&hir),
                context: context.map(|c| (Matcher::new(&parse(&c.regex)), c.negated)),
                look_behinds: rule.look_behinds.iter().map(look_behind).collect(),
                depths: (0..modes).map(|mode| grammar.depth(rule, mode)).collect(),
                rank: rule.rank(),
                groups: Groups::new(rule),
            }
        });
        Self { rules: rules.collect(), grammar }
    }

    /// What wins, and where it ends. Matches go by length, depth, rank and the order written. An
    /// unfinished text goes by length and the order written, and must be longer than every match.
    pub(crate) fn winner(
        &self,
        text: &[u8],
        start: usize,
        mode: usize,
        memo: &Memo,
    ) -> Option<(Winner, usize)> {
        let (mut best, mut longest) = (None, None);
        for (index, scan) in self.scans(text, start, mode, memo) {
            let (rule, option) = (&self.rules[index], self.grammar.rules[index].unfinished);
            let end = scan.end.and_then(|end| rule.end(text, start..end, memo));
            best = best
                .max(end.map(|end| (end, Reverse(rule.depths[mode]), rule.rank, Reverse(index))));
            let is_boundary = |&end: &usize| self.grammar.is_boundary(text, end);
            let unfinished =
                option.and_then(|_| rule.unfinished_end(text, start, scan, memo, is_boundary));
            longest = longest.max(unfinished.filter(|&end| end > start).zip(Some(Reverse(index))));
        }
        match longest {
            Some((end, Reverse(index))) if best.is_none_or(|best| best.0 < end) => {
                Some((Winner::Unfinished(self.grammar.rules[index].unfinished?), end))
            }
            _ => best.map(|(end, _, _, Reverse(index))| (Winner::Rule(index), end)),
        }
    }

    pub(crate) fn groups<'t>(
        &self,
        rule: usize,
        text: &'t [u8],
        token: Range<usize>,
    ) -> Vec<Option<&'t [u8]>> {
        self.rules[rule].groups.find(&self.grammar, text, token)
    }

    /// The end of the longest prefix that could still have begun a token, contexts aside.
    ///
    /// A live thread counts as viable, which is exact unless a pattern holds an assertion that no
    /// continuation can satisfy.
    pub(crate) fn viable_end(&self, text: &[u8], start: usize, mode: usize, memo: &Memo) -> usize {
        let reaches = self.scans(text, start, mode, memo).map(|(_, scan)| scan.reach);
        self.grammar.floor(text, reaches.max().unwrap_or(start))
    }

    /// Whether a scan from `start`, or of a context after it, runs into the end of `text`.
    pub fn reads_to_end(&self, text: &[u8], start: usize, mode: usize) -> bool {
        self.scans(text, start, mode, &Memo::default()).any(|(index, _)| {
            let rule = &self.rules[index];
            let walk = rule.body.walk(text, start);
            let mut contexts = rule.context.iter();
            walk.reach == text.len()
                || contexts.any(|(context, _)| {
                    walk.ends.iter().any(|&end| context.walk(text, end).reach == text.len())
                })
        })
    }

    /// The scans of the rules of `mode` that take a first step, and whose look-behind holds.
    fn scans(
        &self,
        text: &[u8],
        start: usize,
        mode: usize,
        memo: &Memo,
    ) -> impl Iterator<Item = (usize, Scan)> {
        let applies = move |rule: &Compiled| {
            rule.depths[mode].is_some()
                && text.get(start).is_some_and(|&byte| rule.first_bytes[usize::from(byte)])
        };
        self.rules.iter().enumerate().filter(move |(_, rule)| applies(rule)).filter_map(
            move |(index, rule)| {
                let scan = rule.body.scan(
                    text,
                    start,
                    memo,
                    |&end| rule.may_end(text, end, memo),
                    |&end| self.grammar.is_boundary(text, end),
                );
                (scan.reach > start && rule.may_start(text, start)).then_some((index, scan))
            },
        )
    }
}

impl Compiled {
    fn may_start(&self, text: &[u8], start: usize) -> bool {
        let mut conditions = self.look_behinds.iter();
        conditions
            .all(|(matcher, longest, negated)| matcher.ends_at(text, start, *longest) != *negated)
    }

    fn may_end(&self, text: &[u8], end: usize, memo: &Memo) -> bool {
        self.context.as_ref().is_none_or(|(context, negated)| {
            context.scan(text, end, memo, |_| true, |_| true).end.is_some() != *negated
        })
    }

    /// The end of the `longest` match whose context holds, unless a lazy match comes first.
    fn end(&self, text: &[u8], longest: Range<usize>, memo: &Memo) -> Option<usize> {
        if self.lazy {
            self.body.backtrack(text, longest, |&end| self.may_end(text, end, memo)).end
        } else {
            Some(longest.end)
        }
    }

    /// The end of the longest unfinished text. The `scan` cannot tell that of a lazy rule, since it
    /// also follows the paths that a lazy match has ended.
    fn unfinished_end(
        &self,
        text: &[u8],
        start: usize,
        scan: Scan,
        memo: &Memo,
        is_boundary: impl Fn(&usize) -> bool,
    ) -> Option<usize> {
        if self.lazy {
            let found =
                self.body.backtrack(text, start..scan.reach, |&end| self.may_end(text, end, memo));
            found.unfinished.into_iter().rfind(is_boundary)
        } else {
            scan.unfinished
        }
    }
}
