//! A text in chunks, such as a rope. The scanners need one slice, so this copies what they ask for.

use std::sync::{Mutex, OnceLock, PoisonError};

use super::window::Text;
use crate::support::thread_bound::ThreadBound;
use crate::support::unwind;
use crate::text::Span;
use crate::text::growable::Growable;

/// Gives the chunk that holds an offset, and where it starts.
type ChunkAt<'a, 'c, S> = dyn FnMut(usize) -> (usize, &'c S) + 'a;

pub(super) struct Chunks<'a, 'c, S: Growable + ?Sized> {
    len: usize,
    /// A lexer is `Send` and `Sync`, though the caller's function need not be.
    chunk_at: Mutex<ThreadBound<'a, ChunkAt<'a, 'c, S>>>,
    /// Each with its start. They last as long as the edit, since a callback may hold slices.
    copies: [OnceLock<(usize, S::Owned)>; 32],
}

/// What a callback unwinds with that has gone back too far.
struct Abandoned;

impl<'a, 'c, S: Growable + ?Sized> Chunks<'a, 'c, S> {
    pub fn new(len: usize, chunk_at: &'a mut ChunkAt<'a, 'c, S>) -> Self {
        Chunks { len, chunk_at: Mutex::new(ThreadBound::new(chunk_at)), copies: Default::default() }
    }

    /// Copies `range`, widened to whole characters.
    fn copy(&self, range: Span) -> (usize, S::Owned) {
        let mut chunk_at = self.chunk_at.lock().unwrap_or_else(PoisonError::into_inner);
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
        let mut copied = 0;
        for (index, slot) in self.copies.iter().enumerate() {
            // An edit that reads all over the text ends up with one copy of the whole.
            let is_last = index + 1 == self.copies.len() || copied > self.len;
            let (start, copy) =
                slot.get_or_init(|| self.copy(if is_last { 0..self.len } else { range.clone() }));
            let copy: &S = copy.as_ref();
            if *start <= range.start && range.end <= start + copy.len() {
                return (*start, copy);
            }
            copied += copy.len();
        }
        unreachable!("the last copy holds the whole text")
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
