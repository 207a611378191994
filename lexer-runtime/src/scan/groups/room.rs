//! Where the machine's working memory comes from.

/// The words of stack that the machine may take. The derive fits a program into them if it can.
pub(crate) const STACK_ROOM: usize = 6 << 10;

/// Gives `work` that many words: on the stack, unless they are too many and there is a heap.
#[inline(always)]
pub(crate) fn with_room<const WORDS: usize>(work: &mut dyn FnMut(&mut [usize])) {
    if WORDS > STACK_ROOM {
        #[cfg(feature = "alloc")]
        return work(&mut alloc::vec![0; WORDS]);
    }
    on_stack::<WORDS>(work);
}

/// Not inlined, so that only this call takes the stack.
#[inline(never)]
fn on_stack<const WORDS: usize>(work: &mut dyn FnMut(&mut [usize])) {
    work(&mut [0; WORDS]);
}
