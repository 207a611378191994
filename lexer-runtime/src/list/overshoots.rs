//! How the scans end that read far past their tokens, so that an edit need not repeat them.
//!
//! With rules `/` and `/\*.*?\*/`, the `/` of an unclosed `/*` is a token only because no `*/` comes
//! in all the rest of the text. That scan leaves a *record* every kilobyte, which says that a thread
//! in this state at this offset never matches.
//!
//! ```text
//! text      /* one two three four five six
//! records         ^       ^       ^
//! ```
//!
//! A scan that comes to a record in the same state stops there. So a token, or a record, depends
//! only on the text up to the next record, and on that record. An edit checks the records just before
//! it again, and goes further back only while they change. Look-ahead that reads far leaves them too.

use alloc::vec::Vec;

use super::records::{Record, Records, Uses};
use super::window::Window;
use crate::grammar::memo_table::MemoTable;
use crate::grammar::{Grammar, Unmatched};
use crate::lexer::LexOwned;
use crate::lexer::hook::Hook;
use crate::scan::exact::{Advice, LONG_THREAD, Scanner};
use crate::scan::input::{CHARACTER, Input};
use crate::scan::thread::{Thread, ThreadEnd};
use crate::text::Span;
use crate::text::source::Source;

/// The distance between new sites. Edits leave them from half as far apart to half as far again.
const SPACING: usize = 1024;

/// More than any record reads: a thread goes on to the next site, and so does its look-ahead.
const LONGEST_REACH: usize = 4 * SPACING + 2 * LONG_THREAD;

/// Follows threads through a window, and reads and writes their records.
pub(super) struct Overshoots<'a, 'w, T: LexOwned> {
    pub window: &'a Window<'w, T::Text>,
    pub records: &'a mut Records,
}

impl<T: LexOwned> Overshoots<'_, '_, T> {
    /// What a scan is to do with a thread that has gone far. If a record decides, it joins `used`.
    /// The thread and the advice count from the window's start.
    pub fn advise(&mut self, thread: Thread, used: &mut Vec<Thread>) -> Advice {
        let thread = Thread { offset: self.window.base() + thread.offset, ..thread };
        let site = self.next_site(thread.offset, 0);
        if thread.offset < site {
            return Advice::AskAt(site - self.window.base());
        }
        let known = self.records.get(thread).map(|record| record.end);
        let end = known.unwrap_or_else(|| self.record(thread));
        used.extend(end.map(|_| thread));
        end.map_or(Advice::AskAt(usize::MAX), Advice::Stop)
    }

    /// The first offset from `offset` on that has a site or is due one, for a thread last at `from`.
    fn next_site(&self, offset: usize, from: usize) -> usize {
        let stretch = self.records.site(offset).1;
        let due = offset.max(stretch.start.max(from) + SPACING);
        if stretch.end < due + SPACING / 2 { stretch.end } else { due }
    }

    /// Records how a thread ends, here and at each later site until one knows already.
    fn record(&mut self, thread: Thread) -> Option<ThreadEnd> {
        let (mut passed, mut next, mut end) = (Vec::new(), Some(thread), None);
        while let Some(thread) = next {
            let (record, later) = self.follow(thread);
            let known = later.and_then(|later| self.records.get(later));
            (next, end) = (later.filter(|_| known.is_none()), known.unwrap_or(&record).end);
            passed.push((thread.offset, record));
        }
        for (offset, record) in passed.into_iter().rev() {
            self.records.insert(offset, Record { end, ..record });
        }
        end
    }

    /// Follows a thread to its end, or else gives it at its next site.
    fn follow(&mut self, from: Thread) -> (Record, Option<Thread>) {
        let (automaton, window) = (const { &T::__OwnedGrammar::AUTOMATON }, self.window);
        let base = window.base();
        let is_look_ahead = |thread: Thread| thread.state.0 < automaton.token_states;
        loop {
            let (mut next, mut used, (text, extent)) = (None, Vec::new(), window.text());
            let mut advise = |thread: Thread| {
                if is_look_ahead(thread) != is_look_ahead(from) {
                    return self.advise(thread, &mut used);
                }
                let offset = base + thread.offset;
                let site = self.next_site(offset, from.offset);
                next = (offset == site).then_some(Thread { offset, ..thread });
                next.map_or(Advice::AskAt(site - base), |_| Advice::Stop(ThreadEnd::Dead))
            };
            let input = Input { text: text.__bytes(), origin: 0, extent };
            let mut scanner = Scanner::new(automaton, Unmatched::Char, input);
            scanner.adviser = Some(&mut advise);
            let thread = Thread { offset: from.offset - base, ..from };
            let mut room = [<T::__OwnedGrammar as Grammar>::MemoTable::NONE; 4];
            if let Ok(end) = scanner.end_of(thread, MemoTable::flatten(&mut room)) {
                let reach = (scanner.reach.saturating_sub(thread.offset) + CHARACTER) as u16;
                used.extend(next);
                let uses = Uses::new(used, from.offset);
                return (Record { state: from.state, end, reach, uses, users: 0 }, next);
            }
            window.extend(base + text.len() + 1);
        }
    }
}

/// Makes the records those of the edited text. Gives the old offsets of those that have gone or now
/// say something else.
pub(super) fn edit<T: LexOwned>(
    window: &mut Window<T::Text>,
    records: &mut Records,
    replaced: &Span,
    inserted: usize,
) -> Span {
    // A later site goes too if it sees the edit behind it, or comes too near the one before.
    let mut offset = records.site(replaced.start + 1).1.start;
    let too_near = (offset + SPACING / 2 + replaced.len()).saturating_sub(inserted);
    let mut changed = replaced.start..too_near.max(replaced.end + CHARACTER);
    let growth = inserted.wrapping_sub(replaced.len()) as isize;
    if !records.start_edit(changed.start + 1..changed.end, growth) {
        return 0..usize::MAX;
    }
    while offset > 0 && offset + LONGEST_REACH > changed.start {
        let mut stale = records.site(offset).2.to_vec();
        stale.retain(|record| offset + usize::from(record.reach) > changed.start);
        for Record { state, end, uses, .. } in stale {
            records.release(&uses, offset);
            window.open(offset);
            if (Overshoots::<T> { window, records }).record(Thread { state, offset }) != end {
                changed.start = offset;
            }
        }
        offset = records.site(offset).1.start;
    }
    changed
}
