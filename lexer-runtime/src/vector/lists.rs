//! Cutting a trace of states into labelled pieces, and the safe code that does it.

use super::in_ranges;
use crate::support::newer::chunk;

/// The cuts listed at a time: few enough that the lists stay in the first-level cache.
pub(crate) const LIST_CAPACITY: usize = 1024;

/// A kernel writes whole vectors, so each list has room for one more.
const ROOM: usize = LIST_CAPACITY + 64 + 1;

/// The label of the pieces that are not kept.
pub(crate) const DROPPED: u16 = 1;

/// The bit of a label that asks for its pieces to be listed apart too.
pub(super) const FLAG: u16 = 1 << 15;

/// Piece `i` lies between `offsets[i]` and `offsets[i + 1]`, and stopped in `states[i]`.
pub(crate) struct Cuts {
    pub offsets: [u16; ROOM],
    pub states: [u8; ROOM],
    pub len: usize,
}

/// The pieces that are not dropped.
pub(crate) struct Kept {
    pub starts: [u16; ROOM],
    pub ends: [u16; ROOM],
    pub labels: [u16; ROOM],
    pub len: usize,
    /// The indices of those whose label had the flag.
    pub flagged: [u16; ROOM],
    pub flagged_len: usize,
}

impl Cuts {
    pub const EMPTY: Cuts = Cuts { offsets: [0; ROOM], states: [0; ROOM], len: 0 };

    /// Starts afresh at `from`, and lets `append` add the cuts of one block after another. It is
    /// given a block's offset, its 64 states and the next, and a bit for each that may end a piece.
    #[inline(always)]
    pub(super) fn fill(
        &mut self,
        trace: &[u8],
        from: usize,
        mut append: impl FnMut(&mut Cuts, usize, u16, &[u8; 65], u64) -> usize,
    ) {
        let (mut len, mut offset, mut wanted) = (0, from / 64 * 64, !0 << (from % 64));
        self.offsets[0] = from as u16;
        while len <= LIST_CAPACITY - 64 {
            let Some(block) = trace.get(offset..).and_then(<[u8]>::first_chunk) else { break };
            len += append(self, len, offset as u16, block, wanted);
            (offset, wanted) = (offset + 64, !0);
        }
        self.len = len;
    }
}

impl Kept {
    pub const EMPTY: Kept = Kept {
        starts: [0; ROOM],
        ends: [0; ROOM],
        labels: [0; ROOM],
        len: 0,
        flagged: [0; ROOM],
        flagged_len: 0,
    };
}

/// Lists the pieces from `from` on. A state of at least `first_cut` starts one.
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

/// `labels` holds a little-endian `u16` for each state.
pub(crate) fn keep(cuts: &Cuts, labels: &[u8; 512], kept: &mut Kept) {
    let (mut len, mut flagged) = (0, 0);
    for (&state, span) in cuts.states[..cuts.len].iter().zip(cuts.offsets.windows(2)) {
        let label = u16::from_le_bytes(*chunk(labels, state as usize));
        let index = len % LIST_CAPACITY;
        (kept.starts[index], kept.ends[index], kept.labels[index]) =
            (span[0], span[1], label & !FLAG);
        kept.flagged[flagged % LIST_CAPACITY] = index as u16;
        flagged += usize::from(label / FLAG);
        len += usize::from(label != DROPPED);
    }
    (kept.len, kept.flagged_len) = (len, flagged);
}
