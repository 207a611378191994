//! Edits to a token list, which must leave it with the reference's items for the new text.

use std::cell::Cell;
use std::ops::Range;

use fastrand::Rng;
use lexer_reference::generate::Texts;
use lexer_reference::{Callback, Calls, Item, Lexer};
use lexer_runtime::__private::steps;
use lexer_runtime::Change;

use crate::check::Case;
use crate::extras::{CLONES, Memory};
use crate::subject::{List, More, Subject};

/// Puts `text` in the place of `len` bytes. The range is rounded to one that is valid.
#[derive(Clone, Debug)]
pub struct Edit {
    pub start: usize,
    pub len: usize,
    pub text: Vec<u8>,
}

type Items = Vec<(Item, Range<usize>)>;

/// How many copies of costly extras a list may hold.
const MOST_COPIES: usize = 30;

thread_local! {
    /// The bytes of the chunks that lists have asked for.
    pub(crate) static ASKED: Cell<usize> = const { Cell::new(0) };
}

impl Case {
    pub fn check_edits(&self, text: &[u8], edits: &[Edit]) {
        // Half of the lists start in other modes, and half of the edits go through chunks.
        let mut rng =
            Rng::with_seed(edits.iter().fold(text.len(), |seed, edit| seed ^ edit.start) as u64);
        let modes = self.model.grammar.modes;
        let depth = if modes > 0 && rng.bool() { rng.usize(1..3) } else { 0 };
        let pushed: Vec<usize> = (0..depth).map(|_| rng.usize(..modes)).collect();
        let (mut text, mut old) = (text.to_vec(), self.items(text, &pushed));
        let mut lists = self.lists(&text, &pushed);
        for (subject, list) in &lists {
            assert!(list.items(&text) == old, "{}", self.describe(subject, &text, &(0..0)));
        }
        for edit in edits {
            let floor = |offset| self.model.grammar.floor(&text, offset);
            let start = floor(edit.start % (text.len() + 1));
            let replaced = start..floor(start + edit.len);
            text.splice(replaced.clone(), edit.text.iter().copied());
            let (new, edges) = (self.items(&text, &pushed), self.edges(&text, &mut rng));
            for (subject, list) in &mut lists {
                let change = match rng.bool() {
                    true => list.edit(&text, replaced.clone(), edit.text.len()),
                    false => list.edit_chunks(&text, &edges, replaced.clone(), edit.text.len()),
                };
                let context = |span| {
                    format!(
                        "{}\nafter {edit:?} at {replaced:?}, from modes {pushed:?}",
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
                let cut = rng.usize(..=text.len());
                let tiles = [list.spans(0..cut), list.spans(cut..text.len())];
                let is_empty = |span: &&Range<usize>| span.is_empty();
                let empty = new.iter().map(|(_, span)| span).filter(is_empty);
                assert!(
                    text.is_empty() || tiles.iter().flatten().filter(is_empty).eq(empty),
                    "the items with no text, with a cut at {cut}\n{}",
                    context(&replaced)
                );
            }
            old = new;
        }
    }

    /// Edits that change nothing, all over a long text, cost few steps and leave few copies of the extras.
    pub fn check_edit_costs(&self, text: &[u8], seed: u64) {
        let (grammar, mut rng) = (&self.model.grammar, Rng::with_seed(seed));
        let stays_near = |callback| {
            use Callback::{Accept, DropLast, SkipAfterOdd, SkipEven, TryBump};
            grammar.forgetful
                && matches!(callback, Accept | DropLast | SkipAfterOdd | SkipEven | TryBump)
        };
        if !self.callbacks().all(stays_near) {
            return;
        }
        let before = steps();
        let lists = self.lists(text, &[]);
        let making = (steps() - before) / lists.len().max(1) as u64;
        for (subject, mut list) in lists {
            let mut ends: Vec<usize> =
                list.spans(0..text.len()).iter().map(|span| span.end).collect();
            ends.extend([0, text.len()]);
            ends.sort();
            let longest = ends.windows(2).map(|pair| pair[1] - pair[0]).max().unwrap_or(0);
            let edges = self.edges(text, &mut rng);
            for _ in 0..6 {
                let offset = grammar.floor(text, rng.usize(..text.len()));
                let context = || self.describe(subject, text, &(offset..offset));
                // With costly extras, the first edit in a part of the text goes back further.
                list.edit(text, offset..offset, 0);
                let before = steps();
                list.edit_chunks(text, &edges, offset..offset, 0);
                let taken = steps() - before;
                // An item is lexed whole, however long it is.
                let most = making / 4 + making * 8 * longest as u64 / text.len() as u64;
                assert!(
                    taken <= most,
                    "{taken} steps, and {making} for the whole list\n{}",
                    context()
                );
                CLONES.set(0);
                list.fork();
                let copies = CLONES.get();
                assert!(
                    subject.memory == Memory::Plain || copies <= MOST_COPIES,
                    "{copies} copies\n{}",
                    context()
                );
            }
        }
    }

    /// An edit copies only chunks near what it lexes, though callbacks all over the text ask for
    /// their offsets. `false` if the grammar has no such callback.
    pub fn check_chunk_costs(&self, texts: &mut Texts) -> bool {
        use Callback::{BumpLetter, Nested, Peek, Until};
        let reads_far = |callback| matches!(callback, BumpLetter | Nested | Peek | Until);
        if self.model.grammar.forgetful || self.callbacks().any(reads_far) {
            return false;
        }
        let calls_back = |text: &Vec<u8>| {
            let text = text.repeat(3);
            let mut lexer = Lexer::new(&self.model, &text);
            while lexer.next().is_some() {}
            lexer.calls != Calls::default()
        };
        let (rare, plain): (Vec<_>, Vec<_>) =
            (0..200).map(|_| texts.short()).filter(|text| !text.is_empty()).partition(calls_back);
        let (Some(rare), Some(plain)) = (rare.first(), plain.first()) else { return false };
        let text = [plain.repeat(30_000 / plain.len()), rare.repeat(3)].concat().repeat(40);
        let edges = self.edges(&text, &mut Rng::with_seed(0));
        for (subject, mut list) in self.lists(&text, &[]) {
            let before = (steps(), ASKED.get());
            list.edit_chunks(&text, &edges, 0..0, 0);
            let (taken, asked) = (steps() - before.0, (ASKED.get() - before.1) as u64);
            assert!(
                asked <= 40 * 12_000 + 8 * taken,
                "{asked} bytes for {taken} steps\n{}",
                self.describe(subject, &text, &(0..0))
            );
        }
        true
    }

    /// An opener and a filler, if there are any such that the opener's scan reads through all the
    /// filler after it, and yet the items are short.
    pub fn unclosed(&self, texts: &mut Texts) -> Option<(Vec<u8>, Vec<u8>)> {
        let (grammar, units, mut rng) = (&self.model.grammar, texts.units(), Rng::with_seed(0));
        (0..300).find_map(|_| {
            let mut opener = texts.repetitive(8);
            opener.truncate(grammar.floor(&opener, rng.usize(1..5)));
            let filler = [rng.choice(&units)?.as_slice(), b"a "].concat();
            let reads_on = |text: &[u8]| self.model.reads_to_end(text, 0, 0);
            let text = [opener.clone(), filler.repeat(40)].concat();
            let is_unclosed = reads_on(&text)
                && !reads_on(&text[opener.len()..])
                && self.items(&text, &[]).first().is_some_and(|(_, span)| span.end < 10);
            is_unclosed.then_some((opener, filler))
        })
    }

    /// A keystroke costs the same wherever the last one was.
    pub fn check_distant_edits(&self, text: &[u8]) {
        let lists = self.lists(text, &[]).into_iter();
        for (subject, mut list) in lists.filter(|(subject, _)| subject.memory == Memory::Plain) {
            let [.., near, _, far] = [text.len(), 0, 0, 0, text.len(), 0].map(|offset| {
                let before = steps();
                list.edit(text, offset..offset, 0);
                steps() - before
            });
            let context = || self.describe(subject, text, &(0..0));
            assert!(far <= near + 100, "{near} steps, and then {far}\n{}", context());
        }
    }

    /// Each block of a list has a copy of cheap extras, and small blocks would waste memory.
    pub fn check_block_count(&self, text: &[u8]) {
        let lists = self.lists(text, &[]).into_iter();
        for (subject, list) in lists.filter(|(subject, _)| subject.memory == Memory::Plain) {
            let most = list.spans(0..text.len()).len() / 128 + text.len() / 2048 + 2;
            CLONES.set(0);
            list.fork();
            let (blocks, context) = (CLONES.get(), || self.describe(subject, text, &(0..0)));
            assert!(blocks <= most, "{blocks} blocks, and not {most}\n{}", context());
        }
    }

    /// Typing a `piece` at the top and deleting it again leaves next to nothing behind.
    /// `held` gives the bytes that a list frees.
    pub fn check_undone_edits(&self, text: &[u8], piece: &[u8], held: fn(Box<dyn List>) -> isize) {
        for (subject, mut list) in self.lists(text, &[]) {
            let new = held(list.fork());
            list.edit(&[piece, text].concat(), 0..0, piece.len());
            list.edit(text, 0..piece.len(), 0);
            let edited = held(list.fork());
            assert!(
                edited <= new + 2_000,
                "{edited} bytes after {piece:?}, and {new} before\n{}",
                self.describe(subject, text, &(0..0))
            );
        }
    }

    fn lists(&self, text: &[u8], pushed: &[usize]) -> Vec<(&'static Subject, Box<dyn List>)> {
        let list = |subject: &'static Subject| match subject.more {
            More::List(new) => Some((subject, new(text, pushed))),
            More::Feed(_) => None,
        };
        self.entry.subjects.iter().filter_map(list).collect()
    }

    /// Cuts `text` into chunks.
    fn edges(&self, text: &[u8], rng: &mut Rng) -> Vec<usize> {
        let size = [5, 100, 3_000][rng.usize(..3)];
        let inner = (0..text.len()).step_by(size).map(|edge| self.model.grammar.floor(text, edge));
        inner.chain([text.len()]).collect()
    }

    fn items(&self, text: &[u8], pushed: &[usize]) -> Items {
        let mut lexer = Lexer::new(&self.model, text);
        pushed.iter().for_each(|&mode| assert!(lexer.push_mode(mode)));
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
