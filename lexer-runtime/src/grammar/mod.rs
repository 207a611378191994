//! The contract between a derived grammar and the driver.

pub(crate) mod automaton;
pub(crate) mod classifier;
pub(crate) mod ints;
pub(crate) mod keywords;
pub(crate) mod modes;
pub(crate) mod table;

use crate::grammar::automaton::Automaton;
use crate::grammar::modes::{ModeChange, Modes};
use crate::scan::batch::BatchTable;
use crate::scan::memo::Fates;

/// A token category: what to do with a match. Rules with the same effect share one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Action(pub u16);

impl Action {
    /// The back end leaves this token to the exact scanner.
    pub const DEFER: Action = Action(0);
    /// Drop the text, with no callback and no change of mode.
    pub const SKIP: Action = Action(1);
}

/// A mode's position in `modes(…)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ModeId(pub u8);

impl ModeId {
    pub(crate) const INITIAL: ModeId = ModeId(0);
}

/// The result of a scan.
#[derive(Clone, Copy)]
pub struct Match {
    pub action: Action,
    pub start: usize,
    pub end: usize,
}

/// How far an error extends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unmatched {
    Prefix,
    Char,
    Run,
}

/// What becomes of a leading byte-order mark that no rule matches.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bom {
    Skip,
    Keep,
}

impl Bom {
    pub(crate) const BYTES: &[u8] = "\u{feff}".as_bytes();

    /// The length of the mark to pass over at the start of `text`.
    pub(crate) fn len_in(self, text: &[u8]) -> usize {
        if self == Bom::Skip && text.starts_with(Self::BYTES) { Self::BYTES.len() } else { 0 }
    }
}

/// All that the derive knows about matching, apart from the token type and its callbacks.
pub trait Grammar: 'static {
    /// Room for the states that can overshoot a token without bound.
    type Fates: Fates;
    type Modes: Modes;

    const AUTOMATON: Automaton;
    const BATCH: Option<BatchTable>;
    const UNMATCHED: Unmatched;
    const BOM: Bom;
    /// The action of each byte that is a whole token in the first mode whatever follows, or 0.
    const SINGLES: &'static [u8; 256];

    /// Actions whose callbacks cannot change the extras.
    const SPARE_EXTRAS: &'static [Action] = &[];

    /// The back end: passes over plain skips from `start` and matches one token.
    ///
    /// It may answer [`Action::DEFER`] for any token, and must for errors and at the end of the
    /// text. It reports a match that reaches the end of the text, even a skip, and never rolls
    /// back from there, because the driver may know that more text is to come.
    fn scan(text: &[u8], start: usize, mode: ModeId) -> Match;

    #[inline]
    fn mode_change(_action: Action) -> Option<ModeChange> {
        None
    }
}
