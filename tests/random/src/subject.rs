//! Hides each generated enum behind trait objects, so that the checks are compiled only once.

use std::io::{self, Read};
use std::ops::Range;

use lexer_reference::{Calls, Item};
use lexer_runtime::__private::{Grammar, Masks, ModeId, Unmatched};
use lexer_runtime::{Change, LexError, Location};

use crate::extras::{Memory, Restore};

/// One random grammar.
pub struct Entry {
    /// The enum as the derive saw it, for failure messages.
    pub source: &'static str,
    /// The index of the grammar that `morph` leads to.
    pub partner: usize,
    pub subjects: &'static [Subject],
}

/// One grammar on one back end.
pub struct Subject {
    pub backend: &'static str,
    pub memory: Memory,
    pub restore: Restore,
    pub fast: fn() -> FastPaths,
    pub lexer: for<'s> fn(text: &'s [u8], partial: bool) -> Box<dyn Cursor<'s> + 's>,
    pub stream: fn(Box<dyn Read>, token_limit: usize) -> Box<dyn Tokens>,
    pub more: More,
}

/// What the derive has given a grammar's fast scanners.
#[derive(Clone, Copy)]
pub struct FastPaths {
    /// One for each mask set.
    pub masks: &'static [Masks],
    pub has_questions: bool,
    pub has_situations: bool,
    /// Whether they find where a gap ends, in some mode.
    pub has_gaps: bool,
    /// Whether they leave some mode by its `otherwise`.
    pub has_otherwise: bool,
}

impl FastPaths {
    pub(crate) fn of<G: Grammar>() -> Self {
        let modes = || (0..=u8::MAX).take(G::SINGLES.len() / 256).map(ModeId);
        let leaves = |mode| G::otherwise(mode).is_some();
        let unmatched =
            |mode: ModeId| *G::UNMATCHED_BY_MODE.get(usize::from(mode.0)).unwrap_or(&G::UNMATCHED);
        let has_gaps = modes().any(|mode| unmatched(mode) == Unmatched::Gap && !leaves(mode));
        FastPaths {
            masks: G::MASKS,
            has_questions: G::QUESTIONS.is_some(),
            has_situations: G::SITUATIONS.is_some(),
            has_gaps: G::HAS_PROVISIONAL && has_gaps,
            has_otherwise: G::HAS_PROVISIONAL && modes().any(leaves),
        }
    }
}

pub enum More {
    /// A feed that is given what the reader yields, whenever it needs more.
    Feed(fn(Box<dyn Read>) -> Box<dyn Tokens>),
    /// A list that starts with these modes pushed.
    List(fn(&[u8], &[usize]) -> Box<dyn List>),
}

pub trait List {
    fn edit(&mut self, text: &[u8], replaced: Range<usize>, inserted: usize) -> Change;
    /// `edges` are those of the chunks, from 0 to the length of `text`.
    fn edit_chunks(
        &mut self,
        text: &[u8],
        edges: &[usize],
        replaced: Range<usize>,
        inserted: usize,
    ) -> Change;
    fn items(&self, text: &[u8]) -> Vec<(Item, Range<usize>)>;
    /// The spans of the items in `range`.
    fn spans(&self, range: Range<usize>) -> Vec<Range<usize>>;
    fn fork(&self) -> Box<dyn List>;
}

pub trait Named {
    /// The reference's name for a token, and the text in its field.
    fn name(&self) -> (Item, Option<&[u8]>);
}

/// What a caller can see of a lexer between calls.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct State {
    pub span: Range<usize>,
    pub mode: usize,
    pub depth: usize,
    pub calls: Calls,
}

/// What lexers and streams have in common.
pub trait Tokens {
    fn next(&mut self) -> Option<io::Result<Item>>;
    fn state(&self) -> State;
    fn slice(&self) -> &[u8];
    fn location(&self) -> Location;
    fn error_span(&self) -> Range<usize>;
}

/// The rest of a lexer's interface. The mode functions are for grammars that have modes.
pub trait Cursor<'s>: Tokens {
    fn bump(&mut self, len: usize);
    fn truncate(&mut self, len: usize);
    fn seek(&mut self, offset: usize);
    fn fork(&self) -> Box<dyn Cursor<'s> + 's>;
    fn morph(self: Box<Self>) -> Box<dyn Cursor<'s> + 's>;

    fn set_mode(&mut self, _: usize) {
        panic!("the grammar has no modes");
    }

    fn push_mode(&mut self, _: usize) -> bool {
        panic!("the grammar has no modes");
    }

    fn pop_mode(&mut self) -> Option<usize> {
        panic!("the grammar has no modes");
    }
}

/// Checks any field against the `slice` that it was made of.
pub fn item(result: Result<&dyn Named, LexError>, slice: &[u8]) -> Item {
    match result.map(Named::name) {
        Ok((item, field)) => {
            assert!(field.is_none_or(|field| field == slice), "{item:?} holds {field:?}");
            item
        }
        Err(LexError::Unmatched) => Item::Unmatched,
        Err(LexError::UnexpectedEnd) => Item::UnexpectedEnd,
        Err(LexError::Rejected) => Item::Rejected,
        Err(LexError::TooDeep) => Item::TooDeep,
        Err(other) => panic!("the reference has no {other:?}"),
    }
}

pub fn utf8(text: &[u8]) -> &str {
    str::from_utf8(text).expect("a `str` grammar is given UTF-8")
}

pub fn bytes(text: &[u8]) -> &[u8] {
    text
}

/// What the next read gives, which may be nothing; `None` at the end.
pub fn chunk(reader: &mut dyn Read) -> Option<Vec<u8>> {
    let mut buffer = vec![0; 20_000];
    match reader.read(&mut buffer) {
        Ok(0) => return None,
        len => buffer.truncate(len.unwrap_or(0)),
    }
    Some(buffer)
}

/// The part of [`Tokens`] that reads the same for a lexer and a stream.
macro_rules! observers {
    ($Type:ty, |$this:ident| $extras:expr $(, $first_mode:ident)?) => {
        fn state(&self) -> State {
            let $this = self;
            let state = State { span: self.span(), mode: 0, depth: 0, calls: $extras.calls() };
            $(let state = State {
                mode: self.mode() as usize - TokenMode::$first_mode as usize,
                depth: self.mode_depth(),
                ..state
            };)?
            state
        }

        fn slice(&self) -> &[u8] {
            <$Type>::slice(self).as_ref()
        }

        fn location(&self) -> lexer_runtime::Location {
            <$Type>::location(self)
        }

        fn error_span(&self) -> std::ops::Range<usize> {
            <$Type>::error_span(self)
        }
    };
}

/// [`item`], for what a stream or a feed has yielded.
macro_rules! streamed {
    ($stream:expr, $item:expr) => {
        $item.map(|result| match result {
            Ok(token) => item(Ok(&token), Tokens::slice($stream)),
            Err(error) => item(Err(error.into_kind()), &[]),
        })
    };
}

/// Defines `MORE`.
macro_rules! more {
    (feed, $source:ident $(, $first:ident)?) => {
        const MORE: More = More::Feed(|reader| Box::new(Fed(lexer_runtime::Feed::new(), Some(reader))));

        struct Fed(lexer_runtime::Feed<Token>, Option<Box<dyn Read>>);

        impl std::ops::Deref for Fed {
            type Target = lexer_runtime::Feed<Token>;

            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }

        impl Tokens for Fed {
            fn next(&mut self) -> Option<io::Result<Item>> {
                loop {
                    if let Some(next) = self.0.next() {
                        return Some(streamed!(self, next));
                    }
                    match crate::subject::chunk(self.1.as_mut()?) {
                        Some(chunk) => self.0.push(chunk),
                        None => (self.1, ()) = (None, self.0.finish()),
                    }
                }
            }

            observers!(lexer_runtime::Feed<Token>, |feed| feed.extras() $(, $first)?);
        }
    };
    (list, $source:ident $(, $first:ident)?) => {
        const MORE: More = More::List(|text, pushed| {
            $(if !pushed.is_empty() {
                let mut lexer = Token::lexer($source(text));
                lexer.set_mode(TokenMode::$first);
                pushed.iter().for_each(|&mode| assert!(Cursor::push_mode(&mut lexer, mode)));
                let list = lexer_runtime::TokenList::<Token>::with_modes($source(text), Default::default(), &lexer.modes());
                return Box::new(list);
            })?
            assert!(pushed.is_empty());
            Box::new(lexer_runtime::TokenList::<Token>::new($source(text)))
        });

        impl crate::subject::List for lexer_runtime::TokenList<Token> {
            fn edit(&mut self, text: &[u8], replaced: std::ops::Range<usize>, inserted: usize) -> lexer_runtime::Change {
                Self::edit(self, $source(text), replaced, inserted)
            }

            fn edit_chunks(&mut self, text: &[u8], edges: &[usize], replaced: std::ops::Range<usize>, inserted: usize) -> lexer_runtime::Change {
                let chunk_at = |offset| {
                    let next = edges.partition_point(|&edge| edge <= offset);
                    crate::edits::ASKED.set(crate::edits::ASKED.get() + edges[next] - edges[next - 1]);
                    (edges[next - 1], $source(&text[edges[next - 1]..edges[next]]))
                };
                Self::edit_chunks(self, chunk_at, replaced, inserted)
            }

            fn spans(&self, range: std::ops::Range<usize>) -> Vec<std::ops::Range<usize>> {
                self.range(range).map(|(_, span)| span).collect()
            }

            fn fork(&self) -> Box<dyn crate::subject::List> {
                Box::new(self.clone())
            }

            fn items(&self, text: &[u8]) -> Vec<(Item, std::ops::Range<usize>)> {
                let mut items = Vec::new();
                for (result, span) in self {
                    let result = result.as_ref().map(|token| token as _).map_err(|error| *error);
                    items.push((item(result, &text[span.clone()]), span));
                }
                items
            }
        }
    };
}

/// Defines `SUBJECT` for the `Token` of the calling module.
macro_rules! subject {
    ($backend:ident, $memory:ident, $restore:ident, $more:ident, $source:ident, $partner:ident $(, modes($first:ident $(, $mode:ident)*))?) => {
        use std::io::{self, Read};

        use lexer_reference::Item;
        use lexer_runtime::{Lexer, Stream};

        use crate::subject::{Cursor, More, Named, State, Subject, Tokens, item, $source};

        more!($more, $source $(, $first)?);

        pub const SUBJECT: Subject = Subject {
            backend: stringify!($backend),
            memory: crate::extras::Memory::$memory,
            restore: crate::extras::Restore::$restore,
            fast: crate::subject::FastPaths::of::<<Token as lexer_runtime::Lex>::__Grammar>,
            lexer: |text, partial| {
                let text = $source(text);
                Box::new(if partial { Lexer::new_partial(text) } else { Token::lexer(text) })
            },
            stream: |reader, limit| Box::new(Stream::<Token, _>::new(reader).with_token_limit(limit)),
            more: MORE,
        };

        impl Tokens for Stream<Token, Box<dyn Read>> {
            fn next(&mut self) -> Option<io::Result<Item>> {
                Some(streamed!(self, Iterator::next(self)?))
            }

            observers!(Self, |stream| stream.extras() $(, $first)?);
        }

        impl<'s> Tokens for Lexer<'s, Token> {
            fn next(&mut self) -> Option<io::Result<Item>> {
                Some(Ok(match Iterator::next(self)? {
                    Ok(token) => item(Ok(&token), Tokens::slice(self)),
                    Err(error) => item(Err(error), &[]),
                }))
            }

            observers!(Self, |lexer| lexer.extras $(, $first)?);
        }

        impl<'s> Cursor<'s> for Lexer<'s, Token> {
            fn bump(&mut self, len: usize) {
                Self::bump(self, len);
            }

            fn truncate(&mut self, len: usize) {
                Self::truncate(self, len);
            }

            fn seek(&mut self, offset: usize) {
                Self::seek(self, offset);
            }

            fn fork(&self) -> Box<dyn Cursor<'s> + 's> {
                let mut clone = self.clone();
                // The original goes on too, and must not write to the clone's extras.
                if SUBJECT.memory == crate::extras::Memory::Shared {
                    clone.extras = crate::extras::Extras::new(clone.extras.calls());
                }
                Box::new(clone)
            }

            fn morph(self: Box<Self>) -> Box<dyn Cursor<'s> + 's> {
                Box::new(Self::morph::<super::$partner::Token>(*self))
            }

            $(
                fn set_mode(&mut self, mode: usize) {
                    Self::set_mode(self, [TokenMode::$first $(, TokenMode::$mode)*][mode]);
                }

                fn push_mode(&mut self, mode: usize) -> bool {
                    Self::push_mode(self, [TokenMode::$first $(, TokenMode::$mode)*][mode])
                }

                fn pop_mode(&mut self) -> Option<usize> {
                    Self::pop_mode(self).map(|mode| mode as usize)
                }
            )?
        }
    };
}
