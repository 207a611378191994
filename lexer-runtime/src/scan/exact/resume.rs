//! Goes on with a scan that ran out of text, so that a stream does not read a token twice.

use super::{Halt, Scanner};
use crate::grammar::memo_table::MemoWord;
use crate::scan::memo::Known;
use crate::scan::thread::Wait;

impl Scanner<'_> {
    /// Follows a wait through the text that has arrived since. `None` means that it is over.
    /// `room` is for [`Known::new`].
    pub fn resume(&mut self, wait: Wait, room: &mut [MemoWord]) -> Option<Wait> {
        let mut thread = match wait {
            Wait::Input => return None,
            Wait::Context(thread) => return self.context(thread, None).err(),
            Wait::Commit { token, context } => {
                match context.map(|context| self.context(context, None)) {
                    Some(Err(Wait::Context(context))) => {
                        return Some(Wait::Commit { token, context: Some(context) });
                    }
                    _ => token,
                }
            }
            Wait::Token(thread) => thread,
        };
        while let Some(next) = self.step(thread) {
            if self.automaton.commits(next.state) {
                // The contexts at one place after another overlap, so this needs a memo.
                let known = Some(Known::new(room, thread.offset)).filter(Known::has_room);
                return match self.walk(thread, known, usize::MAX) {
                    Err(Halt::Incomplete(wait)) => Some(wait),
                    _ => None,
                };
            }
            thread = if next.state == thread.state { self.run(next, usize::MAX) } else { next };
        }
        self.may_go_on(thread).then_some(Wait::Token(thread))
    }
}
