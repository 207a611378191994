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
        if !self.stays_near() {
            return;
        }
        let before = steps();
        let lists = self.lists(text, &[]);
        let making = (steps() - before) / lists.len().max(1) as u64;
        for (subject, mut list) in lists {
            let longest = longest_item(&*list, text);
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

    /// Keystrokes at both ends in turn cost little more when the `middle` is repeated more often.
    pub fn check_distant_edits(&self, head: &[u8], middle: &[u8]) {
        if !self.stays_near() {
            return;
        }
        let [short, long] = [8_000, 130_000].map(|len| {
            let text = [head, &middle.repeat(len / middle.len())].concat();
            let lists = self.lists(&text, &[]).into_iter();
            let cheap = lists.filter(|(subject, _)| subject.memory == Memory::Plain);
            Vec::from_iter(cheap.map(|(subject, mut list)| {
                let before = steps();
                for offset in [0, text.len(), 0, text.len()] {
                    list.edit(&text, offset..offset, 0);
                }
                (
                    steps() - before,
                    longest_item(&*list, &text),
                    self.describe(subject, &text, &(0..0)),
                )
            }))
        });
        for ((few, ..), (many, longest, context)) in short.into_iter().zip(long) {
            assert!(longest > 4_000 || many < 5 * few, "{few} steps, and then {many}\n{context}");
        }
    }

    /// Typing each of the `pieces` at the top and deleting it again leaves next to nothing behind.
    /// `held` gives the bytes that a list frees.
    pub fn check_undone_edits(
        &self,
        text: &[u8],
        pieces: &[Vec<u8>],
        held: fn(Box<dyn List>) -> isize,
    ) {
        for (subject, mut list) in self.lists(text, &[]) {
            let new = held(list.fork());
            for piece in pieces {
                list.edit(&[piece, text].concat(), 0..0, piece.len());
                list.edit(text, 0..piece.len(), 0);
            }
            let edited = held(list.fork());
            assert!(
                edited <= new + new / 32 + 2_000,
                "{edited} bytes after {pieces:?}, and {new} before\n{}",
                self.describe(subject, text, &(0..0))
            );
        }
    }

    /// Whether the callbacks depend only on the text near their matches.
    fn stays_near(&self) -> bool {
        use Callback::{Accept, DropLast, SkipAfterOdd, SkipEven, TryBump};
        self.callbacks().all(|callback| {
            self.model.grammar.forgetful
                && matches!(callback, Accept | DropLast | SkipAfterOdd | SkipEven | TryBump)
        })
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

/// The most bytes from the end of one item to the end of the next.
fn longest_item(list: &dyn List, text: &[u8]) -> usize {
    let mut ends: Vec<usize> = list.spans(0..text.len()).iter().map(|span| span.end).collect();
    ends.extend([0, text.len()]);
    ends.sort();
    ends.windows(2).map(|pair| pair[1] - pair[0]).max().unwrap_or(0)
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
