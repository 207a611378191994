//! Goes on with a scan that ran out of text, so that a stream does not read a token twice.

use super::{Halt, Scanner};
use crate::grammar::memo_table::MemoWord;
use crate::scan::memo::Known;
use crate::scan::thread::Wait;

impl Scanner<'_> {
    /// Follows a wait through the text that has arrived since. `None` means that it is over.
    /// `room` is for [`Known::new`].
    pub fn resume(&mut self, wait: Wait, room: &mut [MemoWord]) -> Option<Wait> {
        let mut follow = |thread| self.look_ahead(thread, None).err().map(Halt::into_wait);
        let mut thread = match wait {
            Wait::Input => return None,
            Wait::LookAhead(thread) => return follow(thread),
            Wait::Commit { token, look_ahead } => match look_ahead.and_then(follow) {
                Some(Wait::LookAhead(open)) => {
                    return Some(Wait::Commit { token, look_ahead: Some(open) });
                }
                _ => token,
            },
            Wait::Token(thread) => thread,
        };
        while let Some(next) = self.step(thread) {
            if self.automaton.commits(next.state) {
                // The look-aheads at one place after another overlap, so this needs a memo.
                let walked = self.walk(thread, Known::new(room, thread.offset));
                return walked.err().map(Halt::into_wait);
            }
            thread = if next.state == thread.state { self.run(next, usize::MAX) } else { next };
        }
        self.may_go_on(thread).then_some(Wait::Token(thread))
    }
}
