//! All the tokens of a text at once, kept up to date through edits.
//!
//! The items lie in a `tree` of `block`s. The `builder` lexes text into blocks, and records how far
//! each one read. An `edit` finds the blocks that read the replaced text, and lexes again from the
//! `checkpoint` before them. The lexer sees the text through a `window`, which `chunks` can fill from
//! a rope. `overshoots` spares an edit the scans that read far past their tokens, by the
//! `records` that they leave.

mod block;
mod builder;
mod checkpoint;
#[cfg(feature = "std")]
mod chunks;
mod edit;
mod items;
mod overshoots;
mod records;
mod tree;
mod window;

use core::fmt;
use core::ops::Range;

use crate::grammar::Grammar;
use crate::grammar::modes::Modes;
use crate::lexer::{LexOwned, Modal, ModeStack};
use crate::text::Span;
use crate::text::source::Source;
use block::Block;
use builder::{BLOCK_ITEMS, Builder};
use checkpoint::Checkpoint;
use edit::Edit;
pub use items::Items;
use overshoots::Overshoots;
use records::Records;
use tree::Tree;
use window::Window;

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
#[derive(Clone)]
pub struct TokenList<T: LexOwned> {
    /// Never empty: the last block is the one that met the end of the text.
    tree: Tree<Block<T>>,
    records: Records,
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
        let (mut whole, mut records) = (text, Records::default());
        let mut window = Window::new(&mut whole, T::__OwnedGrammar::BOM);
        window.open(0);
        let (mode, modes_below) = (modes.current(), modes.below().into());
        let start = Checkpoint { mode, modes_below, extras, origin: 0 };
        let overshoots = Overshoots { window: &window, records: &mut records };
        let mut builder = Builder::new(overshoots, 0, start, None);
        while !builder.has_ended {
            builder.fill(BLOCK_ITEMS, usize::MAX);
            builder.close();
        }
        let tree = builder.finish();
        records.finish();
        TokenList { tree, records }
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
        let later = self.iter().skip(first).position(|(_, span)| span.end > offset);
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
        let last = self.iter().skip(near_end).take_while(|(_, own)| own.start < span.end);
        Items::new(&self.tree, first..near_end + last.count())
    }

    /// Makes this the list of `text`, in which `inserted` bytes have taken the place of the bytes
    /// `replaced` of the old text.
    ///
    /// An edit costs the text whose tokens, modes or extras it changes, plus what callbacks read.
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
        let (old_len, Span { start, end }) = (self.tree.total().bytes, &replaced);
        assert!(
            self.len_after(&replaced, inserted) == Some(Source::len(text)),
            "the lengths do not add up: {old_len} bytes, less {start}..{end} and with {inserted} more, \
             are not the {} of the new text",
            Source::len(text)
        );
        Edit::apply(self, &mut &*text, replaced, inserted)
    }

    /// Like [`edit`](Self::edit), for a text that is kept in chunks, such as a rope.
    ///
    /// `chunk_at(offset)` gives the chunk of the new text that holds the byte at `offset`, after the
    /// offset at which that chunk starts. It is asked only for offsets inside the text, and only near
    /// what is lexed again or what callbacks read.
    ///
    /// # Panics
    ///
    /// If `replaced` lies outside the old text or inside a character, or if a chunk does not hold its
    /// offset or ends past the new text. Also if a callback lends its lexer to another thread, which
    /// then needs a chunk. The list is then unchanged.
    #[cfg(feature = "std")]
    #[track_caller]
    pub fn edit_chunks<'c>(
        &mut self,
        mut chunk_at: impl FnMut(usize) -> (usize, &'c T::Text),
        replaced: Span,
        inserted: usize,
    ) -> Change
    where
        T::OwnedExtras: PartialEq,
    {
        let len = self.len_after(&replaced, inserted).expect("the lengths do not add up");
        Edit::apply(self, &mut chunks::Chunks::new(len, &mut chunk_at), replaced, inserted)
    }

    /// The length of the text after an edit, unless that overflows.
    #[track_caller]
    fn len_after(&self, &Span { start, end }: &Span, inserted: usize) -> Option<usize> {
        let old_len = self.tree.total().bytes;
        assert!(
            start <= end && end <= old_len,
            "the range {start}..{end} lies outside the old text of {old_len} bytes"
        );
        (old_len - (end - start)).checked_add(inserted)
    }
}

impl<'a, T: LexOwned> IntoIterator for &'a TokenList<T> {
    type Item = (&'a Result<T, T::OwnedError>, Span);
    type IntoIter = Items<'a, T>;

    fn into_iter(self) -> Items<'a, T> {
        self.iter()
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
