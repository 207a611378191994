//! The lists that the batch engine makes of a trace, and the safe code that makes them.

use super::in_ranges;
use crate::grammar::Action;

/// The cuts listed at a time: few enough that the lists stay in the first-level cache.
pub(crate) const LIST_CAPACITY: usize = 1024;

/// A kernel writes whole vectors, so each list has room for one more.
const ROOM: usize = LIST_CAPACITY + 64 + 1;

/// The bit of a state's token that says that it may be a keyword.
pub(super) const NAME: u16 = 1 << 15;

/// Match `i` lies between `offsets[i]` and `offsets[i + 1]`, and stopped in `states[i]`.
pub(crate) struct Cuts {
    pub offsets: [u16; ROOM],
    pub states: [u8; ROOM],
    pub len: usize,
}

/// The matches that are not plain skips.
pub(crate) struct Kept {
    pub starts: [u16; ROOM],
    pub ends: [u16; ROOM],
    pub actions: [u16; ROOM],
    pub len: usize,
    /// The indices of those that may be keywords.
    pub names: [u16; ROOM],
    pub name_count: usize,
}

impl Cuts {
    pub const EMPTY: Cuts = Cuts { offsets: [0; _], states: [0; _], len: 0 };

    /// Starts afresh at `from`, and lets `append` add the cuts of one block after another. It is
    /// given a block's offset, its 64 states and the next, and a bit for each that may end a match.
    #[inline(always)]
    pub(super) fn fill(
        &mut self,
        trace: &[u8],
        from: usize,
        mut append: impl FnMut(&mut Cuts, usize, u16, &[u8; 65], u64) -> usize,
    ) {
        let (mut len, mut offset, mut wanted) = (0, from / 64 * 64, !0 << (from % 64));
        self.offsets[0] = from as u16;
        while len <= LIST_CAPACITY - 64
            && let Some(block) = trace.get(offset..offset + 65).and_then(<[u8]>::first_chunk)
        {
            len += append(self, len, offset as u16, block, wanted);
            (offset, wanted) = (offset + 64, !0);
        }
        self.len = len;
    }
}

impl Kept {
    pub const EMPTY: Kept = Kept {
        starts: [0; _],
        ends: [0; _],
        actions: [0; _],
        len: 0,
        names: [0; _],
        name_count: 0,
    };
}

/// Lists the matches from `from` on. A state of at least `first_cut` starts one.
pub(crate) fn find_cuts(trace: &[u8], from: usize, first_cut: u8, cuts: &mut Cuts) {
    cuts.fill(trace, from, |cuts, len, offset, block, wanted| {
        let [_, following @ ..] = block;
        let (mut last_bytes, mut index) =
            (in_ranges(following, &[(first_cut, u8::MAX)]) & wanted, len);
        while last_bytes != 0 {
            let last = last_bytes.trailing_zeros() as usize;
            cuts.offsets[index % LIST_CAPACITY + 1] = offset + last as u16 + 1;
            cuts.states[index % LIST_CAPACITY] = block[last];
            index += 1;
            last_bytes &= last_bytes - 1;
        }
        index - len
    });
}

/// `tokens` holds a little-endian `u16` for each state: its action, and [`NAME`].
pub(crate) fn keep_tokens(cuts: &Cuts, tokens: &[u8; 512], kept: &mut Kept) {
    let (mut len, mut names) = (0, 0);
    for (&state, span) in cuts.states[..cuts.len].iter().zip(cuts.offsets.windows(2)) {
        let token = u16::from_le_bytes(tokens.as_chunks().0[state as usize]);
        let index = len % LIST_CAPACITY;
        (kept.starts[index], kept.ends[index], kept.actions[index]) =
            (span[0], span[1], token & !NAME);
        kept.names[names % LIST_CAPACITY] = index as u16;
        names += usize::from(token / NAME);
        len += usize::from(token != Action::SKIP.0);
    }
    (kept.len, kept.name_count) = (len, names);
}
