//! A text in chunks, such as a rope. The scanners need one slice, so this copies what they ask for.

use alloc::vec::Vec;
use std::sync::{Mutex, OnceLock};

use super::window::Text;
use crate::support::lock::lock;
use crate::support::thread_bound::ThreadBound;
use crate::support::unwind;
use crate::text::Span;
use crate::text::growable::Growable;

/// The window and the copy from offset 0 each double as they grow, so they cannot need more copies.
const SLOTS: usize = 2 * usize::BITS as usize;

/// Gives the chunk that holds an offset, and where it starts.
type ChunkAt<'a, 'c, S> = dyn FnMut(usize) -> (usize, &'c S) + 'a;

pub(super) struct Chunks<'a, 'c, S: Growable + ?Sized> {
    len: usize,
    /// A lexer is `Send` and `Sync`, though the caller's function need not be.
    chunk_at: Mutex<ThreadBound<'a, ChunkAt<'a, 'c, S>>>,
    /// Each with its start. They last until the window moves, since a callback may hold slices.
    copies: [OnceLock<(usize, S::Owned)>; SLOTS],
}

/// What a callback unwinds with that has gone back too far.
struct Abandoned;

impl<'a, 'c, S: Growable + ?Sized> Chunks<'a, 'c, S> {
    pub fn new(len: usize, chunk_at: &'a mut ChunkAt<'a, 'c, S>) -> Self {
        let copies = [const { OnceLock::new() }; SLOTS];
        Chunks { len, chunk_at: Mutex::new(ThreadBound::new(chunk_at)), copies }
    }

    /// Copies `range`, widened to whole characters.
    fn copy(&self, range: Span) -> (usize, S::Owned) {
        let mut chunk_at = lock(&self.chunk_at);
        let chunk_at = chunk_at.get().expect("only the thread of `edit_chunks` can read its text");
        let (mut copy, mut offset) = (S::with_capacity(range.len() + 8), range.start);
        while offset < range.end {
            let (start, chunk) = chunk_at(offset);
            assert!(
                start <= offset && offset - start < chunk.len() && chunk.len() <= self.len - start,
                "the chunk of {} bytes at {start} does not hold offset {offset} of a text of {} bytes",
                chunk.len(),
                self.len
            );
            let from = (0..=offset - start).rfind(|&at| chunk.is_boundary(at)).unwrap_or(0);
            let to = chunk.find_boundary(chunk.len().min(range.end - start));
            S::append(&mut copy, chunk.part(from..to).expect("both are boundaries"));
            offset = start + to;
        }
        (offset - S::len(copy.as_ref()), copy)
    }
}

impl<S: Growable + ?Sized> Text<S> for Chunks<'_, '_, S> {
    fn size(&self) -> usize {
        self.len
    }

    fn around(&self, range: Span) -> (usize, &S) {
        let mut end = range.end;
        for slot in &self.copies {
            let (start, copy) = slot.get_or_init(|| self.copy(range.start..end));
            let copy: &S = copy.as_ref();
            if *start <= range.start && range.end <= start + copy.len() {
                return (*start, copy);
            } else if (*start, range.start) == (0, 0) {
                end = end.max(self.len.min(2 * copy.len()));
            }
        }
        unreachable!("a slot is free")
    }

    /// Keeps the newest copy, and the longest from offset 0, which each `location()` reads.
    fn release(&mut self) {
        let mut copies = Vec::from_iter(self.copies.iter_mut().map_while(OnceLock::take));
        let newest = copies.pop();
        let kept = copies.into_iter().rfind(|(start, _)| *start == 0).into_iter().chain(newest);
        kept.zip(&mut self.copies).for_each(|(copy, slot)| *slot = copy.into());
    }

    fn unwind(&self) {
        if cfg!(panic = "unwind") && !std::thread::panicking() {
            unwind::start(Abandoned);
        }
    }

    fn catch(&self, work: &mut dyn FnMut()) {
        unwind::catch::<Abandoned, _>(work);
    }
}
