//! The mode stack.

use core::fmt::Debug;

use crate::grammar::ModeId;

/// A token type that declares `modes(…)`. The derive implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no modes",
    note = "declare them on the enum: `#[lexer(modes(First, Second))]`"
)]
pub trait Modal {
    /// The generated enum of modes, named after the token type: `TokenMode` for `Token`.
    type Mode: Copy + Eq + Debug;

    #[doc(hidden)]
    fn __id(mode: Self::Mode) -> ModeId;

    #[doc(hidden)]
    fn __mode(id: ModeId) -> Self::Mode;
}

#[derive(Clone, Copy)]
#[doc(hidden)]
pub enum ModeChange {
    Push(ModeId),
    Pop,
    Switch(ModeId),
}

/// A lexer's mode: a stack, or nothing at all for a grammar without modes.
#[doc(hidden)]
pub trait Modes: Copy + Send + Sync + Unpin {
    const INITIAL: Self;

    fn current(&self) -> ModeId;

    fn depth(&self) -> usize;

    /// Returns `false`, changing nothing, if there is no room.
    fn apply(&mut self, change: ModeChange) -> bool;
}

#[derive(Clone, Copy)]
#[doc(hidden)]
pub struct SingleMode;

impl Modes for SingleMode {
    const INITIAL: Self = SingleMode;

    #[inline(always)]
    fn current(&self) -> ModeId {
        ModeId::INITIAL
    }

    fn depth(&self) -> usize {
        0
    }

    fn apply(&mut self, _: ModeChange) -> bool {
        false
    }
}

#[derive(Clone, Copy)]
#[doc(hidden)]
pub struct ModeStack {
    current: ModeId,
    depth: u8,
    below: [ModeId; u8::MAX as usize],
}

impl Modes for ModeStack {
    const INITIAL: Self =
        ModeStack { current: ModeId::INITIAL, depth: 0, below: [ModeId::INITIAL; _] };

    #[inline]
    fn current(&self) -> ModeId {
        self.current
    }

    #[inline]
    fn depth(&self) -> usize {
        self.depth.into()
    }

    #[inline]
    fn apply(&mut self, change: ModeChange) -> bool {
        match change {
            ModeChange::Switch(mode) => self.current = mode,
            ModeChange::Push(_) if self.depth == u8::MAX => return false,
            ModeChange::Push(mode) => {
                self.below[self.depth()] = self.current;
                self.depth += 1;
                self.current = mode;
            }
            ModeChange::Pop if self.depth == 0 => {}
            ModeChange::Pop => {
                self.depth -= 1;
                self.current = self.below[self.depth()];
            }
        }
        true
    }
}

/// The mode functions of a type that has a `cursor`.
macro_rules! mode_functions {
    () => {
        /// The mode in which the next token will be matched.
        pub fn mode(&self) -> T::Mode {
            T::__mode(self.cursor.mode())
        }

        /// How many modes have been pushed and not popped. At the end of input, anything but 0
        /// means that a mode is still open.
        pub fn mode_depth(&self) -> usize {
            self.cursor.mode_depth()
        }

        /// Replaces the current mode, as a `switch` rule does.
        pub fn set_mode(&mut self, mode: T::Mode) {
            self.cursor.change_mode($crate::grammar::modes::ModeChange::Switch(T::__id(mode)));
        }

        /// Enters `mode` and remembers the current one. Returns `false`, changing nothing, if 255
        /// modes are open already.
        pub fn push_mode(&mut self, mode: T::Mode) -> bool {
            self.cursor.change_mode($crate::grammar::modes::ModeChange::Push(T::__id(mode)))
        }

        /// Returns to the mode before the last push, and gives the mode that was left. With
        /// nothing pushed it changes nothing and gives `None`.
        pub fn pop_mode(&mut self) -> Option<T::Mode> {
            let left = (self.mode_depth() > 0).then(|| self.mode());
            self.cursor.change_mode($crate::grammar::modes::ModeChange::Pop);
            left
        }
    };
}
pub(crate) use mode_functions;
