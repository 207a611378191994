//! Which rule wins at one offset, found by asking every rule.

use std::cmp::Reverse;
use std::ops::Range;

use crate::grammar::{Grammar, Rank, is_lazy, parse};
use crate::groups::Groups;
use crate::matcher::Matcher;

/// A grammar with its patterns compiled.
pub struct Model {
    pub grammar: Grammar,
    rules: Vec<Compiled>,
}

struct Compiled {
    body: Matcher,
    lazy: bool,
    /// The context, and whether it is negated.
    context: Option<(Matcher, bool)>,
    rank: Rank,
    groups: Groups,
}

impl Model {
    pub fn new(grammar: Grammar) -> Self {
        let rules = grammar.rules.iter().map(|rule| {
            let hir = rule.hir();
            let context = rule.context.as_ref();
            Compiled {
                body: Matcher::new(&hir),
                lazy: is_lazy(&hir),
                context: context.map(|c| (Matcher::new(&parse(&c.regex)), c.negated)),
                rank: rule.rank(),
                groups: Groups::new(rule),
            }
        });
        Self { rules: rules.collect(), grammar }
    }

    /// The winning rule and the end of its match: by length, then rank, then the order written.
    pub(crate) fn winner(&self, text: &[u8], start: usize, mode: usize) -> Option<(usize, usize)> {
        let (end, _, Reverse(index)) = self
            .active(mode)
            .filter_map(|(index, rule)| Some((rule.end(text, start)?, rule.rank, Reverse(index))))
            .max()?;
        Some((index, end))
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
    pub(crate) fn viable_end(&self, text: &[u8], start: usize, mode: usize) -> usize {
        let reaches = self.active(mode).map(|(_, rule)| rule.body.walk(text, start).reach);
        self.grammar.floor(text, reaches.max().unwrap_or(start))
    }

    /// Whether a scan from `start`, or of a context after it, runs into the end of `text`.
    pub fn reads_to_end(&self, text: &[u8], start: usize, mode: usize) -> bool {
        self.active(mode).any(|(_, rule)| {
            let walk = rule.body.walk(text, start);
            let mut contexts = rule.context.iter();
            walk.reach == text.len()
                || contexts.any(|(context, _)| {
                    walk.ends.iter().any(|&end| context.walk(text, end).reach == text.len())
                })
        })
    }

    fn active(&self, mode: usize) -> impl Iterator<Item = (usize, &Compiled)> {
        let rules = self.rules.iter().enumerate();
        rules.filter(move |(index, _)| self.grammar.rules[*index].applies_in(mode))
    }
}

impl Compiled {
    /// The end of the longest match whose context holds, or of a lazy rule's most preferred.
    fn end(&self, text: &[u8], start: usize) -> Option<usize> {
        let holds = |&end: &usize| {
            let context = self.context.as_ref();
            context.is_none_or(|(context, negated)| context.is_match(text, end) != *negated)
        };
        if !self.lazy {
            self.body.walk(text, start).ends.into_iter().rfind(holds)
        } else if !self.body.is_match(text, start) {
            None
        } else if self.context.is_none() {
            self.body.preferred_end(text, start)
        } else {
            self.body.backtrack(text, start, holds)
        }
    }
}
