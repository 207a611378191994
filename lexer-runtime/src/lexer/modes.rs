//! Modes as users see them.

use core::fmt::{self, Debug};
use core::hash::{Hash, Hasher};

use super::{Lex, Lexer};
use crate::grammar::ModeId;
use crate::grammar::modes::Modes;

/// A token type that declares `modes(…)`. The derive implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no modes",
    note = "declare them on the enum: `#[lexer(modes(First, Second))]`"
)]
pub trait Modal {
    /// The generated enum of modes, named after the token type: `TokenMode` for `Token`.
    type Mode: Copy + Eq + Debug + Default + Hash;

    #[doc(hidden)]
    fn __id(mode: Self::Mode) -> ModeId;

    #[doc(hidden)]
    fn __mode(id: ModeId) -> Self::Mode;
}

/// A lexer's whole mode stack as a value, from [`Lexer::modes`](crate::Lexer::modes). The default
/// is that of a new lexer.
#[derive(Clone)]
pub struct ModeStack<M> {
    modes: [M; 256],
    depth: u8,
}

impl<M> ModeStack<M> {
    fn open(&self) -> &[M] {
        &self.modes[..=self.depth.into()]
    }
}

impl<M: Copy> ModeStack<M> {
    /// The modes that pushes have left, the outermost first, and then the current one.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = M> + ExactSizeIterator + Clone {
        self.open().iter().copied()
    }

    pub(crate) fn of(stack: &impl Modes, mode: impl Fn(ModeId) -> M) -> Self {
        let mut modes = [mode(stack.current()); 256];
        modes.iter_mut().zip(stack.below()).for_each(|(slot, &id)| *slot = mode(id));
        ModeStack { modes, depth: stack.below().len() as u8 }
    }

    pub(crate) fn to_ids<S: Modes>(&self, id: impl Fn(M) -> ModeId) -> S {
        let depth = usize::from(self.depth);
        S::of(self.iter().take(depth).map(&id), id(self.modes[depth]))
    }
}

impl<M: Copy + Default> Default for ModeStack<M> {
    fn default() -> Self {
        ModeStack { modes: [M::default(); 256], depth: 0 }
    }
}

impl<M: PartialEq> PartialEq for ModeStack<M> {
    fn eq(&self, other: &Self) -> bool {
        self.open() == other.open()
    }
}

impl<M: Eq> Eq for ModeStack<M> {}

impl<M: Hash> Hash for ModeStack<M> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.open().hash(state);
    }
}

impl<M: Debug> Debug for ModeStack<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.open().fmt(f)
    }
}

/// The mode functions of a type that has a cursor at the given field.
macro_rules! mode_functions {
    ($($cursor:ident).+) => {
        /// The mode in which the next token will be matched.
        pub fn mode(&self) -> T::Mode {
            T::__mode(self.$($cursor).+.mode())
        }

        /// How many modes have been pushed and not popped. At the end of input, anything but 0
        /// means that a mode is still open.
        pub fn mode_depth(&self) -> usize {
            $crate::grammar::modes::Modes::below(&self.$($cursor).+.modes).len()
        }

        /// Replaces the current mode, as a `switch` rule does.
        pub fn set_mode(&mut self, mode: T::Mode) {
            self.$($cursor).+.change_mode($crate::grammar::modes::ModeChange::Switch(T::__id(mode)));
        }

        /// Enters `mode` and remembers the current one. Returns `false`, changing nothing, if 255
        /// modes are open already.
        pub fn push_mode(&mut self, mode: T::Mode) -> bool {
            self.$($cursor).+.change_mode($crate::grammar::modes::ModeChange::Push(T::__id(mode)))
        }

        /// Returns to the mode before the last push, and gives the mode that was left. With
        /// nothing pushed it changes nothing and gives `None`.
        pub fn pop_mode(&mut self) -> Option<T::Mode> {
            let left = (self.mode_depth() > 0).then(|| self.mode());
            self.$($cursor).+.change_mode($crate::grammar::modes::ModeChange::Pop);
            left
        }

        /// The whole mode stack, to go on from with [`set_modes`](Self::set_modes).
        pub fn modes(&self) -> $crate::lexer::ModeStack<T::Mode> {
            $crate::lexer::ModeStack::of(&self.$($cursor).+.modes, T::__mode)
        }

        /// Replaces the whole mode stack.
        pub fn set_modes(&mut self, modes: &$crate::lexer::ModeStack<T::Mode>) {
            self.$($cursor).+.set_modes(modes.to_ids(T::__id));
        }
    };
}
pub(crate) use mode_functions;

/// For `#[lexer(end, mode = …)]`.
#[doc(hidden)]
#[inline]
pub fn is_in_mode<'s, T: Lex<'s>>(lexer: &Lexer<'s, T>, modes: &[u8]) -> bool {
    modes.contains(&lexer.cursor.mode().0)
}
