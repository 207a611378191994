//! Pauses the masks where they cost more than they save.
//!
//! That depends on the text as much as on the grammar. Modes may last only a few tokens, or most
//! tokens may span several pieces, as dates do. So a lexer keeps count. Each byte that it passes pays
//! one unit, and the costs below are in those units.

use super::Pieces;

/// The cost of cutting a block.
const BLOCK: u32 = 24;

/// The cost of a token that does not come from the pieces, beside its length.
const TOKEN: u32 = 8;

/// A few poor blocks in a row, as in a file's opening comment, stay below this.
const LIMIT: u32 = 256;

/// What the masks have lately cost, less what they have saved.
#[derive(Clone, Copy)]
pub(crate) struct Debt(u32);

impl Debt {
    pub const NONE: Debt = Debt(0);

    #[inline(always)]
    pub fn add_token(&mut self, len: usize) {
        self.0 = self.0.wrapping_add(TOKEN + len.min(64) as u32);
    }

    /// Whether to cut a block at `from` in place of `pieces`. If not, this pauses them.
    #[inline(always)]
    pub fn allows_block(&mut self, pieces: &mut Pieces, from: usize) -> bool {
        self.0 = self.0.wrapping_add(BLOCK).saturating_sub(from.wrapping_sub(pieces.base) as u32);
        let is_allowed = self.0 < LIMIT;
        if !is_allowed {
            // The next try is a short one.
            (self.0, *pieces) = (LIMIT / 2, Pieces::paused(from, super::LONGEST_PAUSE));
        }
        is_allowed
    }
}
