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
