//! Where the records of [`overshoots`](super::overshoots) are kept, and for how long.
//!
//! The records at one offset form a *site*. The sites lie in a tree, each with its distance from the
//! one before, so an edit moves all later ones at once. A record counts the blocks and the records
//! that use it, and goes with the last of them.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::tree::{Found, Sum, Tree};
use crate::grammar::automaton::State;
use crate::scan::thread::{Thread, ThreadEnd};
use crate::text::Span;

/// How the thread in this `state` at a site ends.
#[derive(Clone)]
pub(super) struct Record {
    pub state: State,
    /// `None` if the thread matches a token after all. No block uses such a record.
    pub end: Option<ThreadEnd>,
    /// The bytes and the later records that decided that.
    pub reach: u16,
    pub uses: Uses,
    pub users: u32,
}

/// The threads of some records, with offsets that count from their user's. These wrap.
#[derive(Clone, Default)]
pub(super) struct Uses(Box<[Thread]>);

impl Uses {
    pub fn new(mut threads: Vec<Thread>, user: usize) -> Self {
        threads.sort_unstable_by_key(|thread| (thread.offset, thread.state.0));
        threads.dedup_by_key(|thread| (thread.offset, thread.state.0));
        threads.iter_mut().for_each(|thread| thread.offset = thread.offset.wrapping_sub(user));
        Uses(threads.into())
    }

    fn threads(&self, user: usize) -> impl Iterator<Item = Thread> {
        self.0.iter().map(move |&used| Thread { offset: used.offset.wrapping_add(user), ..used })
    }
}

#[derive(Clone, Default)]
pub(super) struct Records {
    pub sites: Tree<Vec<Record>>,
    /// The records that lose a user when the edit ends. Until then, it may use them again.
    released: Vec<Thread>,
    /// During an edit: the old offsets whose sites have gone, and how far the later ones have moved.
    edit: Option<(Span, isize)>,
}

impl Records {
    /// The first site from `offset` on: its index, the stretch from the site before, and its records.
    pub fn site(&self, offset: usize) -> (usize, Span, &[Record]) {
        let all = self.sites.total();
        let site = self.sites.find(|before, own| offset <= before.bytes + own.bytes);
        site.map_or((all.blocks, all.bytes..usize::MAX, &[]), |Found { block, own, before }| {
            (before.blocks, before.bytes..before.bytes + own.bytes, block)
        })
    }

    pub fn get(&self, thread: Thread) -> Option<&Record> {
        let (_, stretch, records) = self.site(thread.offset);
        records.iter().find(|record| stretch.end == thread.offset && record.state == thread.state)
    }

    /// Adds a record, which lasts at least until the edit ends. It takes over any old one's users.
    pub fn insert(&mut self, offset: usize, record: Record) {
        let thread = Thread { state: record.state, offset };
        self.hold(&record.uses, offset);
        self.released.push(thread);
        self.change(thread, |old| *old = Record { users: old.users + 1, ..record });
    }

    /// Counts a new user of some records.
    pub fn hold(&mut self, uses: &Uses, user: usize) {
        uses.threads(user).for_each(|thread| self.change(thread, |record| record.users += 1));
    }

    /// Lets go of what a block or a record of the old text used.
    pub fn release(&mut self, uses: &Uses, user: usize) {
        let (removed, growth) = self.edit.as_ref().expect("only an edit releases records");
        for used in uses.threads(user).filter(|used| !removed.contains(&used.offset)) {
            let growth = if used.offset < removed.start { 0 } else { *growth };
            self.released.push(Thread { offset: used.offset.wrapping_add_signed(growth), ..used });
        }
    }

    /// Removes the sites in `range`, and moves the later ones by `growth`. `false` if all had to go,
    /// because the last edit panicked and left the records of another text.
    pub fn start_edit(&mut self, range: Span, growth: isize) -> bool {
        if self.edit.replace((range.clone(), growth)).is_some() {
            *self = Records { edit: Some((0..usize::MAX, 0)), ..Records::default() };
            return false;
        }
        while let (_, Span { end: offset, .. }, [first, ..]) = self.site(range.start) {
            if offset >= range.end {
                break;
            }
            let Record { state, uses, .. } = first.clone();
            self.release(&uses, offset);
            self.change(Thread { state, offset }, |record| record.users = 0);
        }
        self.shift(self.site(range.start).0, growth);
        true
    }

    /// Ends an edit or a new list. A record that loses its last user releases those that it used.
    pub fn finish(&mut self) {
        let mut released = core::mem::take(&mut self.released);
        while let Some(thread) = released.pop() {
            self.change(thread, |record| {
                record.users -= 1;
                released.extend(record.uses.threads(thread.offset).filter(|_| record.users == 0));
            });
        }
        self.edit = None;
    }

    /// Changes a thread's record, or a blank one, and keeps it if it has users.
    fn change(&mut self, Thread { state, offset }: Thread, change: impl FnOnce(&mut Record)) {
        let (index, stretch, _) = self.site(offset);
        let bytes = offset - stretch.start;
        if stretch.end != offset {
            self.shift(index, -(bytes as isize));
            let site = Tree::leaf(Vec::new(), Sum { blocks: 1, bytes, ..Sum::default() });
            self.sites.splice(index..index, site);
        }
        self.sites.update(index, |records, _| {
            let old = records.iter().position(|record| record.state == state);
            let blank = Record { state, end: None, reach: 0, uses: Uses::default(), users: 0 };
            let mut record = old.map_or(blank, |old| records.swap_remove(old));
            change(&mut record);
            records.extend(Some(record).filter(|record| record.users > 0));
            records.shrink_to_fit();
        });
        if self.site(offset).2.is_empty() {
            self.sites.splice(index..index + 1, Tree::default());
            self.shift(index, bytes as isize);
        }
    }

    /// Moves the sites from `index` on.
    fn shift(&mut self, index: usize, by: isize) {
        if index < self.sites.total().blocks {
            self.sites.update(index, |_, own| own.bytes = own.bytes.wrapping_add_signed(by));
        }
    }
}
