//! One path through the automaton, and how it can end.

use crate::grammar::automaton::State;

/// A state at an offset. All that follows from here is decided by the text.
#[derive(Clone, Copy)]
pub(crate) struct Thread {
    pub state: State,
    pub offset: usize,
}

/// How a thread ends that reaches no further token, or that matches a look-ahead.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ThreadEnd {
    Dead = 1,
    /// A token's thread lasts to the end of input; a look-ahead's thread matches.
    Live = 2,
    /// A look-ahead's thread needs text that has not arrived.
    Undecided = 3,
}

/// What a scan of a partial text is waiting for. Until it has happened, scanning again is futile.
#[derive(Clone, Copy)]
pub(crate) enum Wait {
    /// Any more text.
    Input,
    /// The end of a token's thread.
    Token(Thread),
    /// The verdict of a look-ahead's thread.
    LookAhead(Thread),
    /// Whether a lazy rule ends at the step after `token`: that is the verdict of `look_ahead`, or
    /// without one any more text.
    Commit { token: Thread, look_ahead: Option<Thread> },
}

#[cfg(feature = "std")]
impl Wait {
    /// Moves with a text that has lost its first `dropped` bytes.
    pub fn rebase(&mut self, dropped: usize) {
        match self {
            Wait::Input => {}
            Wait::Token(thread) | Wait::LookAhead(thread) => thread.offset -= dropped,
            Wait::Commit { token, look_ahead } => {
                [token].into_iter().chain(look_ahead).for_each(|thread| thread.offset -= dropped);
            }
        }
    }
}
