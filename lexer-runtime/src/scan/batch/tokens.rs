//! From a trace to a list of tokens, with the plain skips left out and the keywords looked up.
//!
//! No step branches on what a token is: each writes every item, and counts only those it wants.

use core::ops::Range;

use super::lanes::{LARGE, Trace};
use super::pace::Yield;
use crate::grammar::batch::BatchTable;
use crate::grammar::{Action, Match};
use crate::vector::{self, Cuts, Kept, LIST_CAPACITY};

pub(super) struct Tokens {
    cuts: Cuts,
    kept: Kept,
}

/// Some tokens in a row.
#[derive(Clone, Copy, Default)]
pub(crate) struct Stretch<'a> {
    pub actions: &'a [u16],
    starts: &'a [u16],
    ends: &'a [u16],
    base: usize,
}

impl Stretch<'_> {
    #[inline(always)]
    pub fn first(self, most: usize) -> Self {
        let len = most.min(self.actions.len());
        Stretch {
            actions: &self.actions[..len],
            starts: &self.starts[..len],
            ends: &self.ends[..len],
            ..self
        }
    }

    #[inline(always)]
    pub fn ending_by(self, limit: usize) -> Self {
        let is_within = |&end: &u16| self.base + usize::from(end) <= limit;
        if self.ends.last().is_none_or(is_within) {
            self
        } else {
            self.first(self.ends.partition_point(is_within))
        }
    }

    #[inline(always)]
    pub(super) fn matches(self) -> impl DoubleEndedIterator<Item = Match> + Clone {
        let spans = self.starts.iter().zip(self.ends);
        self.actions.iter().zip(spans).map(move |(&action, (&start, &end))| Match {
            action: Action(action),
            start: self.base + usize::from(start),
            end: self.base + usize::from(end),
        })
    }
}

impl Tokens {
    pub const EMPTY: Tokens = Tokens { cuts: Cuts::EMPTY, kept: Kept::EMPTY };

    #[inline]
    pub fn len(&self) -> usize {
        self.kept.len
    }

    pub fn clear(&mut self) {
        self.kept.len = 0;
    }

    #[inline(always)]
    pub fn get(&self, index: usize, base: usize) -> Match {
        let (kept, index) = (&self.kept, index % LIST_CAPACITY);
        Match {
            action: Action(kept.labels[index]),
            start: base + kept.starts[index] as usize,
            end: base + kept.ends[index] as usize,
        }
    }

    #[inline(always)]
    pub fn stretch(&self, indices: Range<usize>, base: usize) -> Stretch<'_> {
        let Kept { labels, starts, ends, .. } = &self.kept;
        let [actions, starts, ends] = [labels, starts, ends].map(|list| &list[indices.clone()]);
        Stretch { actions, starts, ends, base }
    }

    /// The first token that starts at or after `cut`. `next` follows the last one popped, which a
    /// callback may have given back.
    #[inline]
    pub fn find(&self, next: usize, cut: usize) -> Option<usize> {
        let from = next.saturating_sub(1);
        let starts = self.kept.starts.get(from..self.kept.len)?;
        Some(from + starts.iter().position(|&start| start as usize >= cut)?)
    }

    /// Lists the tokens from `cut` on, as many as fit. `text` starts with the window.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fill(
        &mut self,
        table: &BatchTable,
        trace: &Trace,
        text: &[u8],
        mut cut: usize,
        yielded: &mut Yield,
    ) {
        self.clear();
        while self.kept.len == 0 {
            vector::find_cuts(trace.blocks(), cut, table.first_cut, &mut self.cuts);
            if self.cuts.len == 0 {
                return;
            }
            vector::keep(&self.cuts, table.tokens, &mut self.kept);
            yielded.note(&self.cuts, table.tokens, text.len() > 2 * LARGE);
            cut = self.cuts.offsets[self.cuts.len] as usize;
        }
        if let Some(keywords) = &table.keywords {
            let Kept { starts, ends, labels: actions, flagged, flagged_len, .. } = &mut self.kept;
            for &index in &flagged[..*flagged_len] {
                let index = index as usize % LIST_CAPACITY;
                actions[index] = keywords
                    .get(text, starts[index] as usize, ends[index] as usize, Action(actions[index]))
                    .0;
            }
        }
    }
}
