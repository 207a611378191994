//! From a trace to a list of tokens, with the plain skips left out and the keywords looked up.

use super::lanes::{Trace, table};
use crate::grammar::{Action, Grammar, Match};

/// The tokens listed at a time: few enough to stay in the first-level cache.
const CAPACITY: usize = 512;

/// The bit of a state's token that says that it hosts keywords.
const HOST: u16 = 1 << 15;

/// Offsets are from the start of the window.
#[derive(Clone, Copy)]
#[repr(align(8))]
struct Entry {
    start: u16,
    end: u16,
    action: Action,
}

pub(super) struct Tokens {
    entries: [Entry; CAPACITY],
    len: usize,
    /// The entries that may be keywords.
    names: [u16; CAPACITY],
}

impl Tokens {
    pub const EMPTY: Tokens = Tokens {
        entries: [Entry { start: 0, end: 0, action: Action::DEFER }; _],
        len: 0,
        names: [0; _],
    };

    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    pub fn clear(&mut self) {
        self.len = 0;
    }

    #[inline(always)]
    pub fn get(&self, index: usize, base: usize) -> Match {
        let entry = &self.entries[index % CAPACITY];
        Match {
            action: entry.action,
            start: base + entry.start as usize,
            end: base + entry.end as usize,
        }
    }

    /// The first entry that starts at or after `cut`. `next` follows the last one popped, which a
    /// callback may have given back.
    #[inline]
    pub fn find(&self, next: usize, cut: usize) -> Option<usize> {
        (next.saturating_sub(1)..self.len).find(|&index| self.entries[index].start as usize >= cut)
    }

    /// Lists the tokens from `cut` on, as many as fit. `text` starts with the window.
    #[inline(never)]
    pub fn fill<G: Grammar>(&mut self, trace: &Trace, text: &[u8], cut: usize) {
        let table = table::<G>();
        let (mut len, mut names, mut start) = (0, 0, cut as u16);
        let mut wanted = !1 << (cut % 64);
        for block in cut / 64..trace.len().div_ceil(64) {
            if len + 64 >= CAPACITY {
                break;
            }
            let mut cuts = trace.cuts::<G>(block) & wanted;
            wanted = !0;
            // Every token is written, and counted only if it is wanted.
            while cuts != 0 {
                let end = 64 * block + cuts.trailing_zeros() as usize;
                cuts &= cuts - 1;
                let token = u16::from_le_bytes(
                    table.tokens.as_chunks().0[trace.state(end.wrapping_sub(1)) as usize],
                );
                self.entries[len % CAPACITY] =
                    Entry { start, end: end as u16, action: Action(token & !HOST) };
                if table.keywords.is_some() {
                    self.names[names % CAPACITY] = len as u16;
                    names += (token / HOST) as usize;
                }
                len += (token != Action::SKIP.0) as usize;
                start = end as u16;
            }
        }
        self.len = len;
        if let Some(keywords) = &table.keywords {
            for &index in &self.names[..names] {
                let entry = &mut self.entries[index as usize % CAPACITY];
                entry.action =
                    keywords.get(text, entry.start as usize, entry.end as usize, entry.action);
            }
        }
    }
}
