//! The numbers by which the derive and the runtime name things.

/// A token category: what to do with a match. Rules with the same effect share one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Action(pub u16);

impl Action {
    /// The scanner leaves this token to a more exact one.
    pub const DEFER: Action = Action(0);
    /// Drop the text, with no callback and no change of mode.
    pub const SKIP: Action = Action(1);
    /// No rule matches, and the error has just this text.
    pub const UNMATCHED: Action = Action(2);

    /// The actions from here on are *provisional*: the token depends on more than the state in which
    /// the scan stopped. All but the last three are questions about look-ahead.
    pub(crate) const FIRST_QUESTION: Action = Action(0x9000);
    /// No rule starts with any of this text, but one may start with the next character.
    pub(crate) const GAP: Action = Action(0xFFFD);
    /// No rule matches here, and the mode says what becomes of the text that the scan has read.
    pub(crate) const FAILED: Action = Action(0xFFFE);
    /// The scan must start again, in the situation of this token.
    pub(crate) const FORK: Action = Action(0xFFFF);

    #[inline(always)]
    pub(crate) fn is_provisional(self) -> bool {
        self.0 >= Self::FIRST_QUESTION.0
    }

    #[inline(always)]
    pub(crate) fn is_question(self) -> bool {
        self.0 >= Self::FIRST_QUESTION.0 && self.0 < Self::GAP.0
    }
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
