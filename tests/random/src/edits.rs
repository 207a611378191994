//! Edits to a token list, which must leave it with the reference's items for the new text.

use std::ops::Range;

use lexer_reference::{Item, Lexer};
use lexer_runtime::Change;

use crate::check::Case;
use crate::subject::More;

/// Puts `text` in the place of `len` bytes. The range is rounded to one that is valid.
#[derive(Clone, Debug)]
pub struct Edit {
    pub start: usize,
    pub len: usize,
    pub text: Vec<u8>,
}

type Items = Vec<(Item, Range<usize>)>;

impl Case {
    pub fn check_edits(&self, text: &[u8], edits: &[Edit]) {
        let (mut text, mut old) = (text.to_vec(), self.items(text));
        let mut lists = Vec::new();
        for subject in self.entry.subjects {
            if let More::List(new) = subject.more {
                let list = new(&text);
                assert!(list.items(&text) == old, "{}", self.describe(subject, &text, &(0..0)));
                lists.push((subject, list));
            }
        }
        for edit in edits {
            let floor = |offset| self.model.grammar.floor(&text, offset);
            let start = floor(edit.start % (text.len() + 1));
            let replaced = start..floor(start + edit.len);
            text.splice(replaced.clone(), edit.text.iter().copied());
            let new = self.items(&text);
            for (subject, list) in &mut lists {
                let change = list.edit(&text, replaced.clone(), edit.text.len());
                let context = |span| {
                    format!(
                        "{}\nafter {edit:?} at {replaced:?}",
                        self.describe(subject, &text, span)
                    )
                };
                let found = list.items(&text);
                for (found, expected) in found.iter().zip(&new) {
                    assert_eq!(found, expected, "{}", context(&expected.1));
                }
                assert_eq!(found.len(), new.len(), "{}", context(&replaced));
                let growth = edit.text.len() as isize - replaced.len() as isize;
                assert!(
                    describes(&change, &old, &new, growth),
                    "{change:?}\n{}",
                    context(&replaced)
                );
            }
            old = new;
        }
    }

    fn items(&self, text: &[u8]) -> Items {
        let mut lexer = Lexer::new(&self.model, text);
        std::iter::from_fn(|| Some((lexer.next()?, lexer.span.clone()))).collect()
    }
}

/// Whether the items before `change` are as they were, and those after it have only moved.
fn describes(
    Change { removed, inserted }: &Change,
    old: &Items,
    new: &Items,
    growth: isize,
) -> bool {
    let moved = old[removed.end..].iter().map(|(item, span)| {
        (*item, span.start.wrapping_add_signed(growth)..span.end.wrapping_add_signed(growth))
    });
    old[..removed.start] == new[..inserted.start] && moved.eq(new[inserted.end..].iter().cloned())
}
