//! What the derive emits: ids, tables and the trait that holds them.

pub(crate) mod automaton;
pub(crate) mod classifier;
mod ids;
pub(crate) mod ints;
pub(crate) mod keywords;
pub(crate) mod masks;
pub(crate) mod memo_table;
pub(crate) mod modes;
pub(crate) mod operations;
pub(crate) mod program;
pub(crate) mod questions;
pub(crate) mod situations;
pub(crate) mod table;

use crate::text::Bom;
use automaton::Automaton;
pub use ids::{Action, Match, ModeId};
use masks::Masks;
use memo_table::MemoTable;
use modes::{ModeChange, Modes};
use questions::Questions;
use situations::{Situation, Situations};

/// The most bytes that the fast scanners read past a token and give back, beside one character.
pub(crate) const ROLLBACK: usize = 32;

/// Each costs a copy of the code that cuts a block.
pub(crate) const MOST_MASK_SETS: usize = 3;

/// How far an error extends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unmatched {
    Prefix,
    Char,
    Run,
    Gap,
}

impl Unmatched {
    /// Whether an error gives back all but its first character.
    pub(crate) fn takes_one_char(self) -> bool {
        matches!(self, Unmatched::Char | Unmatched::Gap)
    }

    pub(crate) fn merges(self) -> bool {
        matches!(self, Unmatched::Run | Unmatched::Gap)
    }
}

/// All that the derive knows about matching, apart from the token type and its callbacks.
pub trait Grammar: 'static {
    /// Room for the states that can overshoot a token without bound.
    type MemoTable: MemoTable;
    type Modes: Modes;

    /// Whether the grammar's crate is built with optimisation. The runtime may be built otherwise.
    const IS_OPTIMISED: bool;
    const AUTOMATON: Automaton;
    /// Whether the back end has so little code that a loop can have a copy of it.
    const IS_SMALL: bool;
    /// Whether a fast scanner can give a provisional action.
    const HAS_PROVISIONAL: bool = false;
    const QUESTIONS: Option<Questions> = None;
    const SITUATIONS: Option<Situations> = None;
    /// By [mask set](Self::mask_set).
    const MASKS: &'static [Masks] = &[];
    const UNMATCHED: Unmatched;
    /// Each mode's `unmatched`. Empty if `UNMATCHED` holds in every mode.
    const UNMATCHED_BY_MODE: &'static [Unmatched] = &[];
    const BOM: Bom;
    /// For each mode and byte, its action if it is a whole token whatever follows. Otherwise it is
    /// [`Action::SKIP`] if the byte starts no rule and is no error by itself, and else [`Action::DEFER`].
    const SINGLES: &'static [u8];
    /// For each plain action, one more than the mode that it switches to, or 0. Empty if all are 0.
    const SWITCHES: &'static [u8] = &[];
    /// The most bytes that a scan gives back, or 0 if the fast scanners never give text back.
    const ROLLBACK: usize = 0;
    /// The most bytes before a token that a scan looks at. `^` and `\b` see one character.
    const LOOK_BEHIND: usize = 4;

    /// The back end: passes over plain skips from `start` and matches one token.
    ///
    /// It may answer [`Action::DEFER`] for any token, and must at the end of the
    /// text. It reports a match that reaches the end of the text, even a skip, and never rolls
    /// back from there, because the driver may know that more text is to come. The
    /// `situation` is that at `start`, and may be known only after an `Action::FORK` there.
    fn scan(text: &[u8], start: usize, mode: ModeId, situation: Situation) -> Match;

    /// The modes of a *mask set* read most text alike, so a change among them keeps the masks.
    #[inline(always)]
    fn mask_set(_mode: ModeId) -> usize {
        0
    }

    #[inline(always)]
    fn otherwise(_mode: ModeId) -> Option<ModeChange> {
        None
    }

    #[inline]
    fn mode_change(_action: Action) -> Option<ModeChange> {
        None
    }
}
