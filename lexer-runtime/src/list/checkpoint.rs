//! The places from which lexing can start again, and how many of them a list keeps.
//!
//! Every block has one, unless the extras are costly to copy. They may then be a table that grows
//! with the text, so the list keeps a fixed number of copies: some spread over the text, and some
//! near the last edit.

use alloc::boxed::Box;
use alloc::vec::Vec;

use crate::grammar::ModeId;
use crate::support::cloning;

/// A new list copies costly extras about this often.
const SPREAD: usize = 16;

/// How many more copies may lie near the last edit.
const NEAR_EDIT: usize = 8;

/// All that a lexer carries from one token to the next.
#[derive(Clone)]
pub(super) struct Checkpoint<Extras> {
    pub mode: ModeId,
    pub modes_below: Box<[ModeId]>,
    pub extras: Extras,
    pub origin: u8,
}

impl<Extras> Checkpoint<Extras> {
    pub const IS_CHEAP: bool = cloning::is_cheap::<Extras>();

    /// How far after the last checkpoint one at `offset` must lie, in a text of `len` bytes. They
    /// come closer together towards the place of an `edit`.
    pub fn spacing(offset: usize, len: usize, edit: Option<usize>) -> usize {
        let near_edit = edit.map_or(usize::MAX, |edit| edit.abs_diff(offset) / 4 * 3);
        if Self::IS_CHEAP { 0 } else { near_edit.min(len / SPREAD) }
    }
}

/// Those of the `checkpoints` that a text of `len` bytes can do without after an `edit`. Each is a
/// block's index and its offset.
#[inline]
pub(super) fn surplus(checkpoints: &[(usize, usize)], len: usize, edit: usize) -> Vec<usize> {
    let (mut spare, mut kept) = (Vec::new(), 0);
    for (place, &(index, offset)) in checkpoints.iter().enumerate().skip(1) {
        let next = checkpoints.get(place + 1).map_or(len, |next| next.1);
        if next - kept <= len / SPREAD * 3 / 2 {
            spare.push((index, offset))
        } else {
            kept = offset
        }
    }
    spare.sort_by_key(|&(_, offset)| edit.abs_diff(offset));
    spare.iter().skip(NEAR_EDIT).map(|&(index, _)| index).collect()
}
