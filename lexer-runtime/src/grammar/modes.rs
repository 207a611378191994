//! The mode stack.

use super::ModeId;

#[derive(Clone, Copy)]
pub enum ModeChange {
    Push(ModeId),
    Pop,
    Switch(ModeId),
    /// Switches to the first, and pushes the second.
    SwitchAndPush(ModeId, ModeId),
}

/// A lexer's mode: a stack, or nothing at all for a grammar without modes.
pub trait Modes: Copy + Send + Sync + Unpin + 'static {
    const INITIAL: Self;

    fn current(&self) -> ModeId;

    /// The modes that pushes have left, the outermost first.
    fn below(&self) -> &[ModeId];

    /// Returns `false`, changing nothing, if there is no room.
    fn apply(&mut self, change: ModeChange) -> bool;

    /// The stack with these modes [`below`](Self::below) the `current` one.
    fn of(below: impl Iterator<Item = ModeId>, current: ModeId) -> Self {
        let mut stack = Self::INITIAL;
        below.for_each(|left| _ = stack.apply(ModeChange::SwitchAndPush(left, current)));
        stack.apply(ModeChange::Switch(current));
        stack
    }
}

#[derive(Clone, Copy)]
pub struct SingleMode;

impl Modes for SingleMode {
    const INITIAL: Self = SingleMode;

    #[inline(always)]
    fn current(&self) -> ModeId {
        ModeId::INITIAL
    }

    fn below(&self) -> &[ModeId] {
        &[]
    }

    fn apply(&mut self, _: ModeChange) -> bool {
        false
    }
}

#[derive(Clone, Copy)]
pub struct Stack {
    current: ModeId,
    depth: u8,
    below: [ModeId; u8::MAX as usize],
}

impl Modes for Stack {
    const INITIAL: Self =
        Stack { current: ModeId::INITIAL, depth: 0, below: [ModeId::INITIAL; u8::MAX as usize] };

    #[inline(always)]
    fn current(&self) -> ModeId {
        self.current
    }

    #[inline]
    fn below(&self) -> &[ModeId] {
        &self.below[..self.depth.into()]
    }

    #[inline(always)]
    fn apply(&mut self, change: ModeChange) -> bool {
        let current = self.current;
        let mut push = |left, entered| {
            let Some(slot) = self.below.get_mut(usize::from(self.depth)) else { return false };
            (*slot, self.current, self.depth) = (left, entered, self.depth + 1);
            true
        };
        match change {
            ModeChange::Switch(mode) => self.current = mode,
            ModeChange::Push(entered) => return push(current, entered),
            ModeChange::SwitchAndPush(left, entered) => return push(left, entered),
            ModeChange::Pop if self.depth == 0 => {}
            ModeChange::Pop => {
                self.depth -= 1;
                self.current = self.below[usize::from(self.depth)];
            }
        }
        true
    }
}
