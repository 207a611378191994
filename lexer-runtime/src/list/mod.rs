//! All the tokens of a text at once, mended after an edit.

mod block;
mod builder;
mod edit;
mod items;
mod tree;
mod witness;

use core::fmt;
use core::ops::Range;

use crate::grammar::Grammar;
use crate::grammar::modes::Modes;
use crate::lexer::{LexOwned, Modal, ModeStack};
use crate::text::Span;
use crate::text::source::Source;
use block::{Block, Checkpoint};
use builder::{BLOCK, Builder};
use edit::Edit;
pub use items::Items;
use tree::Tree;
use witness::Witness;

/// Every item of a text with its span, in little memory. It keeps no reference to the text, and
/// after an [`edit`](Self::edit) it lexes only what that can have changed.
///
/// ```
/// use lexer_runtime::{Lexer, TokenList};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip " +")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
///     #[regex("[0-9]+")]
///     Number(u32),
/// }
///
/// let mut text = String::from("one two three");
/// let mut list = TokenList::<Token>::new(&text);
/// text.replace_range(4..7, "2 4");
/// let change = list.edit(&text, 4..7, 3);
/// assert_eq!((change.removed, change.inserted), (1..2, 1..3));
/// assert_eq!(list.get(2), Some((&Ok(Token::Number(4)), 6..7)));
/// ```
///
/// The manual's page on [editors](crate::manual::editors) has the details.
pub struct TokenList<T: LexOwned> {
    /// Never empty: the last block is the one that met the end of the text.
    tree: Tree<Block<T>>,
}

/// What an edit did to a [`TokenList`]. The items before are as they were, and those after have
/// only moved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Change {
    /// The indices of the items that the old list had here.
    pub removed: Range<usize>,
    /// Those of the items that the new list has in their place.
    pub inserted: Range<usize>,
}

impl<T: LexOwned> TokenList<T> {
    /// Lexes `text` with default extras.
    pub fn new(text: &(impl AsRef<T::Text> + ?Sized)) -> Self
    where
        T::OwnedExtras: Default,
    {
        Self::with_extras(text, Default::default())
    }

    /// Lexes `text` with the given extras.
    pub fn with_extras(text: &(impl AsRef<T::Text> + ?Sized), extras: T::OwnedExtras) -> Self {
        Self::lex(text.as_ref(), extras, Modes::INITIAL)
    }

    /// Lexes `text` from the given mode stack, as for a script inside a page. Edits keep that start.
    pub fn with_modes(
        text: &(impl AsRef<T::Text> + ?Sized),
        extras: T::OwnedExtras,
        modes: &ModeStack<T::Mode>,
    ) -> Self
    where
        T: Modal,
    {
        Self::lex(text.as_ref(), extras, modes.to_ids(T::__id))
    }

    fn lex(
        text: &T::Text,
        extras: T::OwnedExtras,
        modes: <T::__OwnedGrammar as Grammar>::Modes,
    ) -> Self {
        let witness = Witness::new(text, T::__OwnedGrammar::BOM);
        let start = Checkpoint {
            mode: modes.current(),
            modes_below: modes.below().into(),
            extras,
            origin: 0,
        };
        let mut builder = Builder::new(&witness, 0, start, None);
        while !builder.has_ended {
            builder.add_block(BLOCK, usize::MAX);
        }
        TokenList { tree: Tree::new(builder.blocks) }
    }

    /// The number of items: tokens and errors.
    pub fn len(&self) -> usize {
        self.tree.total().items
    }

    /// Whether there are no items.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The item at `index`, and its span.
    pub fn get(&self, index: usize) -> Option<(&Result<T, T::OwnedError>, Span)> {
        self.iter().nth(index)
    }

    /// All the items. `skip` on it passes over any number in one step.
    pub fn iter(&self) -> Items<'_, T> {
        Items::new(&self.tree, 0..self.len())
    }

    /// The index of the first item that ends after `offset`, or [`len`](Self::len) if none does.
    pub fn index_at(&self, offset: usize) -> usize {
        let found = self.tree.find(|before, own| offset < before.bytes + own.bytes);
        let first = found.map_or(self.len(), |found| found.before.items);
        let later =
            Items::new(&self.tree, first..self.len()).position(|(_, span)| span.end > offset);
        later.map_or(self.len(), |later| first + later)
    }

    /// The items that overlap `span`.
    ///
    /// An item with no text goes with the byte after it, or at the end of the text with the last
    /// byte. So ranges that tile the text give each such item once.
    pub fn range(&self, span: Span) -> Items<'_, T> {
        let len = self.tree.total().bytes;
        let mut first = self.index_at(span.start);
        if span.start < span.end.min(len) || (span.start, len) == (0, 0) {
            let earlier = Items::new(&self.tree, 0..first).rev();
            first -= earlier.take_while(|(_, own)| own.start >= span.start).count();
            if span.end >= len {
                return Items::new(&self.tree, first..self.len());
            }
        }
        let near_end = self.index_at(span.end.saturating_sub(1)).max(first);
        let last = Items::new(&self.tree, near_end..self.len())
            .take_while(|(_, own)| own.start < span.end);
        Items::new(&self.tree, first..near_end + last.count())
    }

    /// Makes this the list of `text`, in which `inserted` bytes have taken the place of the bytes
    /// `replaced` of the old text.
    ///
    /// # Panics
    ///
    /// If `replaced` lies outside the old text or inside a character, or if the lengths do not add
    /// up. The list is then unchanged.
    #[track_caller]
    pub fn edit(&mut self, text: &T::Text, replaced: Span, inserted: usize) -> Change
    where
        T::OwnedExtras: PartialEq,
    {
        let (old_len, Span { start, end }) = (self.tree.total().bytes, replaced);
        assert!(
            start <= end && end <= old_len,
            "the range {start}..{end} lies outside the old text of {old_len} bytes"
        );
        assert!(
            (old_len - (end - start)).checked_add(inserted) == Some(text.len()),
            "the lengths do not add up: {old_len} bytes, less {start}..{end} and with {inserted} more, \
             are not the {} of the new text",
            text.len()
        );
        assert!(
            text.is_boundary(start) && text.is_boundary(start + inserted),
            "the edit of {start}..{end} to {inserted} bytes starts or ends inside a character"
        );
        Edit { replaced: start..end, inserted }.apply(&mut self.tree, text)
    }
}

impl<'a, T: LexOwned> IntoIterator for &'a TokenList<T> {
    type Item = (&'a Result<T, T::OwnedError>, Span);
    type IntoIter = Items<'a, T>;

    fn into_iter(self) -> Items<'a, T> {
        self.iter()
    }
}

impl<T: LexOwned + Clone> Clone for TokenList<T> {
    fn clone(&self) -> Self {
        TokenList { tree: self.tree.clone() }
    }
}

/// By items and spans.
impl<T: LexOwned + PartialEq> PartialEq for TokenList<T> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}

impl<T: LexOwned + fmt::Debug> fmt::Debug for TokenList<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}
