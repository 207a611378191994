//! How the scans end that read far past their tokens, so that an edit need not repeat them.
//!
//! With rules `/` and `/\*.*?\*/`, the `/` of an unclosed `/*` is a token only because no `*/` comes
//! in all the rest of the text. That scan leaves a *mark* every few hundred bytes, which says that a
//! thread in this state at this offset never matches.
//!
//! ```text
//! text    /* one two three four five six
//! marks         ^       ^       ^
//! ```
//!
//! A scan that comes to a mark in the same state stops there. So a token, or a mark, depends only
//! on the text up to the next mark, and on that mark. An edit checks the marks just before it again,
//! and goes further back only while they change. Look-ahead that reads far leaves marks too.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use super::window::Window;
use crate::grammar::memo_table::MemoTable;
use crate::grammar::{Grammar, Unmatched};
use crate::lexer::hook::Hook;
use crate::scan::exact::{Advice, LONG_THREAD, Scanner};
use crate::scan::input::{CHARACTER, Input};
use crate::scan::thread::{Thread, ThreadEnd};
use crate::text::Span;
use crate::text::growable::Growable;

/// The distance between new marks.
const SPACING: usize = 384;

/// More than any mark reads: a thread goes on to the next mark, and so does its look-ahead.
const LONGEST_REACH: usize = 3 * (LONG_THREAD + SPACING);

#[derive(Clone, Copy)]
struct Mark {
    thread: Thread,
    /// `None` if the thread matches a token after all. Such a mark lasts only for one edit.
    end: Option<ThreadEnd>,
    /// How many bytes decided that.
    reach: u32,
}

/// The marks, in a gap buffer: a change costs the marks between it and the last one.
#[derive(Clone, Default)]
pub(super) struct Overshoots {
    /// Those after the gap and then those before it, each part in order of offset.
    marks: VecDeque<Mark>,
    after_gap: usize,
    /// What to add to the offsets after the gap. It wraps.
    shift: usize,
    has_matches: bool,
    /// Set during an edit. If a callback panics, the marks are those of a text that the list is not.
    is_in_flux: bool,
}

impl Overshoots {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.marks.is_empty()
    }

    /// What a scan is to do with a thread that has gone far. The offsets count from the window's start.
    pub fn advise<G: Grammar, S: Growable + ?Sized>(
        &mut self,
        window: &Window<S>,
        thread: Thread,
    ) -> Advice {
        let base = window.base();
        let thread = Thread { offset: base + thread.offset, ..thread };
        match self.next_mark(thread.offset, thread.offset + SPACING) {
            Some(offset) if offset > thread.offset => Advice::AskAt(offset - base),
            _ => self
                .end_of::<G, S>(window, thread)
                .map_or(Advice::AskAt(thread.offset + LONG_THREAD - base), Advice::Stop),
        }
    }

    /// Follows a thread from mark to mark, making those that are missing, until its end is known.
    fn end_of<G: Grammar, S: Growable + ?Sized>(
        &mut self,
        window: &Window<S>,
        mut thread: Thread,
    ) -> Option<ThreadEnd> {
        let mut passed = Vec::new();
        let end = loop {
            self.move_gap(thread.offset);
            let mut here = self.ahead().take_while(|mark| mark.thread.offset == thread.offset);
            if let Some(mark) = here.find(|mark| mark.thread.state == thread.state) {
                break mark.end;
            }
            drop(here);
            let (next, reach) = self.follow::<G, S>(window, thread);
            passed.push((thread, reach));
            match next {
                Ok(next) => thread = next,
                Err(end) => break end,
            }
        };
        self.has_matches |= end.is_none();
        for (thread, reach) in passed.into_iter().rev() {
            self.move_gap(thread.offset);
            self.marks.push_back(Mark { thread, end, reach });
        }
        end
    }

    /// The thread at the place of its next mark, or else its end, and how many bytes that read.
    fn follow<G: Grammar, S: Growable + ?Sized>(
        &mut self,
        window: &Window<S>,
        from: Thread,
    ) -> (Result<Thread, Option<ThreadEnd>>, u32) {
        let (automaton, base) = (const { &G::AUTOMATON }, window.base());
        let is_context = |thread: Thread| thread.state.0 < automaton.token_states;
        let (first, usual) = (from.offset + LONG_THREAD, from.offset + SPACING);
        let stop = self.next_mark(first, first + SPACING).unwrap_or(usual) - base;
        loop {
            let (mut next, (text, extent)) = (None, window.text());
            let mut advise = |thread: Thread| {
                if is_context(thread) != is_context(from) {
                    self.advise::<G, S>(window, thread)
                } else if thread.offset < stop {
                    Advice::AskAt(stop)
                } else {
                    next = Some(Thread { offset: base + thread.offset, ..thread });
                    Advice::Stop(ThreadEnd::Dead)
                }
            };
            let input = Input { text: text.__bytes(), origin: 0, extent };
            let mut scanner = Scanner::new(automaton, Unmatched::Char, input);
            scanner.adviser = Some(&mut advise);
            let (thread, mut room) =
                (Thread { offset: from.offset - base, ..from }, [G::MemoTable::NONE; 4]);
            if let Ok(end) = scanner.end_of(thread, MemoTable::flatten(&mut room)) {
                let reach = scanner.reach.saturating_sub(thread.offset) + CHARACTER;
                return (next.ok_or(end), reach as u32);
            }
            window.extend(base + text.len() + 1);
        }
    }

    /// Makes the marks those of the edited text. Gives the old offsets of the marks that now say
    /// something else.
    pub fn edit<G: Grammar, S: Growable + ?Sized>(
        &mut self,
        window: &Window<S>,
        replaced: &Span,
        inserted: usize,
    ) -> Span {
        if core::mem::replace(&mut self.is_in_flux, true) {
            self.marks.clear();
            self.after_gap = 0;
            return 0..usize::MAX;
        }
        let (mut changed, mut offset) = (usize::MAX, replaced.start + 1);
        self.move_gap(offset);
        let end = replaced.end + CHARACTER;
        let lost = self.ahead().take_while(|mark| mark.thread.offset < end).count();
        self.marks.drain(..lost);
        self.after_gap -= lost;
        self.shift = self.shift.wrapping_add(inserted).wrapping_sub(replaced.len());
        // Each turn takes the marks at one offset, and goes back.
        while let Some(last) = self.behind() {
            let dirty = changed.min(replaced.start);
            offset = last.thread.offset;
            if offset + LONGEST_REACH < dirty {
                break;
            }
            self.move_gap(offset);
            let mut here = Vec::from_iter(self.ahead().take_while(|m| m.thread.offset == offset));
            if here.iter().any(|mark| offset + mark.reach as usize > dirty) {
                self.marks.drain(..here.len());
                self.after_gap -= here.len();
                window.open(offset);
                here.retain(|mark| self.end_of::<G, S>(window, mark.thread) != mark.end);
                changed = if here.is_empty() { changed } else { offset };
                self.move_gap(offset);
            }
        }
        changed..replaced.start + 1
    }

    /// Ends an edit. Unless the marks `are_used` by some token, they go.
    #[inline]
    pub fn finish(&mut self, are_used: bool) {
        self.is_in_flux = false;
        if !are_used {
            *self = Self::default();
        } else if core::mem::take(&mut self.has_matches) {
            self.after_gap = self.ahead().filter(|mark| mark.end.is_some()).count();
            self.marks.retain(|mark| mark.end.is_some());
        }
        if self.marks.capacity() > 2 * self.marks.len() {
            self.marks.shrink_to_fit();
        }
    }

    /// The offset of the first mark from `start` through `last`.
    #[inline]
    fn next_mark(&mut self, start: usize, last: usize) -> Option<usize> {
        self.move_gap(start);
        self.ahead().next().map(|mark| mark.thread.offset).filter(|&offset| offset <= last)
    }

    /// Puts the gap before the first mark at `offset` or later.
    #[inline]
    fn move_gap(&mut self, offset: usize) {
        let (shift, mut back, mut forth) = (self.shift, 0, 0);
        for Mark { thread, .. } in self.marks.range_mut(self.after_gap..).rev() {
            if thread.offset < offset {
                break;
            }
            (thread.offset, back) = (thread.offset.wrapping_sub(shift), back + 1);
        }
        for Mark { thread, .. } in self.marks.range_mut(..self.after_gap) {
            if thread.offset.wrapping_add(shift) >= offset {
                break;
            }
            (thread.offset, forth) = (thread.offset.wrapping_add(shift), forth + 1);
        }
        self.marks.rotate_right(back);
        self.marks.rotate_left(forth);
        self.after_gap = self.after_gap + back - forth;
    }

    /// The marks after the gap.
    #[inline]
    fn ahead(&self) -> impl Iterator<Item = Mark> {
        (0..self.after_gap).map(|index| {
            let mut mark = self.marks[index];
            mark.thread.offset = mark.thread.offset.wrapping_add(self.shift);
            mark
        })
    }

    /// The last mark before the gap.
    #[inline]
    fn behind(&self) -> Option<Mark> {
        self.marks.back().copied().filter(|_| self.marks.len() > self.after_gap)
    }
}
