//! Runs the lexer's driver on the buffer, and reads whenever that starves.

use alloc::format;
use std::io::{self, Read};

use super::buffer::{Failure, Growable};
use super::undo::Reach;
use super::window::{Need, Window};
use super::{LOST_EXTRAS, LexOwned, Stream};
use crate::grammar::{Action, Grammar, ModeId};
use crate::scan::cursor::{Resolved, Starved};
use crate::scan::input::Extent;
use crate::{Error, Lexer, Location, Source};

/// The bytes kept before a token: one character, for `^` and `\b` to see.
const LOOK_BEHIND: usize = 4;

pub(super) enum Status {
    Ready,
    /// The reader failed while this was needed in this mode.
    Waiting(Need, ModeId),
    Finished,
}

type Item<T> = Result<T, Error<<T as LexOwned>::OwnedError>>;

/// What came of one match.
enum Step<T: LexOwned> {
    Yield(Result<T, T::OwnedError>),
    Skip,
    Starve(Need),
    End,
}

impl<T: LexOwned, R: Read> Iterator for Stream<T, R> {
    type Item = io::Result<Item<T>>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let (action, progress) = match self.status {
            Status::Ready => self.cursor.next_match(self.buffer.bytes()),
            _ => (Action::DEFER, self.cursor.progress()),
        };
        let (item, progress) = match T::__unit(action) {
            Some(token) => (Some(Ok(Ok(token))), progress),
            None => {
                self.cursor.set_progress(progress);
                (self.act(action), self.cursor.progress())
            }
        };
        self.cursor.set_progress(progress);
        item
    }
}

impl<T: LexOwned, R: Read> Stream<T, R> {
    /// Goes on to an item from a match that is more than a unit variant.
    #[inline]
    fn act(&mut self, action: Action) -> Option<io::Result<Item<T>>> {
        let step = match self.status {
            Status::Ready => self.step(action, 0),
            _ => self.recover(),
        };
        match step {
            Ok(Step::Yield(Ok(token))) => Some(Ok(Ok(token))),
            step => self.finish(step),
        }
    }

    /// Goes on from `step` to an item.
    #[inline(never)]
    fn finish(&mut self, mut step: Result<Step<T>, Failure>) -> Option<io::Result<Item<T>>> {
        loop {
            step = match step {
                Ok(Step::Yield(item)) => return Some(Ok(item.map_err(|error| self.locate(error)))),
                Ok(Step::End) => return None,
                Ok(Step::Skip) => {
                    let action = self.cursor.advance(self.buffer.bytes());
                    self.step(action, 0)
                }
                Ok(Step::Starve(mut need)) => {
                    need.rebase(self.slide());
                    self.feed(need)
                }
                Err(Failure::Reader(error)) => return Some(Err(error)),
                Err(Failure::Encoding(cause)) => Err(self.invalid_utf8(&cause)),
                Err(Failure::Input(error)) => {
                    self.status = Status::Finished;
                    return Some(Err(error));
                }
            };
        }
    }

    #[cold]
    fn recover(&mut self) -> Result<Step<T>, Failure> {
        match core::mem::replace(&mut self.status, Status::Ready) {
            Status::Waiting(need, mode) if mode == self.cursor.mode() => self.feed(need),
            Status::Waiting(..) | Status::Ready => Ok(Step::Skip),
            Status::Finished => {
                self.status = Status::Finished;
                Ok(Step::End)
            }
        }
    }

    #[inline(always)]
    fn step(&mut self, action: Action, unmatched: usize) -> Result<Step<T>, Failure> {
        let resolved = match action {
            Action::DEFER => self.cursor.resolve(self.buffer.bytes(), unmatched),
            action => Resolved::Match(action),
        };
        match resolved {
            Resolved::Match(Action::SKIP) => Ok(Step::Skip),
            Resolved::Match(action) => match T::__unit(action) {
                Some(token) => Ok(Step::Yield(Ok(token))),
                None => {
                    self.lend(action, |lexer| lexer.perform(action).map_or(Step::Skip, Step::Yield))
                }
            },
            resolved => self.step_without_match(resolved),
        }
    }

    #[cold]
    fn step_without_match(&mut self, resolved: Resolved) -> Result<Step<T>, Failure> {
        match resolved {
            Resolved::Starved(starved) => Ok(Step::Starve(Need::Scan(starved))),
            Resolved::Unmatched(kind) => match self.is_utf16() {
                Some(true) => Err(Failure::utf16()),
                Some(false) => self.lend(Action::DEFER, |lexer| Step::Yield(lexer.unmatched(kind))),
                None => Ok(Step::Starve(Need::INPUT)),
            },
            Resolved::End | Resolved::Match(_) => self.lend(Action::DEFER, |lexer| {
                lexer.end_token().map_or(Step::End, |token| Step::Yield(Ok(token)))
            }),
        }
    }

    /// Whether the current error comes of UTF-16 without a byte-order mark, which is valid UTF-8
    /// with a zero beside each ASCII character. `None` until there is enough to tell.
    fn is_utf16(&self) -> Option<bool> {
        if !T::Text::IS_UTF8 || self.span().start > 1 {
            return Some(false);
        }
        let head = &self.buffer.bytes()[..self.buffer.bytes().len().min(4)];
        let alternates =
            head.contains(&0) && head.windows(2).all(|pair| (pair[0] == 0) != (pair[1] == 0));
        let may_grow = head.len() < 4 && self.cursor.place.extent == Extent::Partial;
        if alternates && may_grow { None } else { Some(alternates && head.len() == 4) }
    }

    /// Runs `callback` on a lexer over the buffer, and undoes it if it lacked input.
    #[inline(always)]
    fn lend(
        &mut self,
        action: Action,
        callback: impl FnOnce(&mut Lexer<'_, T>) -> Step<T>,
    ) -> Result<Step<T>, Failure> {
        let extras = self.extras.take().expect(LOST_EXTRAS);
        let buffered = self.window.begin_callback(self.cursor.place.end);
        let spares_extras = T::__OwnedGrammar::SPARE_EXTRAS.contains(&action);
        let saved = if spares_extras { None } else { self.habits.save(action, buffered, &extras) };
        let mut lexer =
            Lexer::in_window(self.buffer.text(), &self.window, self.cursor.clone(), extras);
        let step = Window::guard(|| callback(&mut lexer));
        let Lexer { cursor, extras, .. } = lexer;
        self.extras = Some(extras);
        let has_lexed_on = cursor.place.start != self.cursor.place.start;
        let reach = if has_lexed_on { Reach::Further } else { self.window.reach() };
        if reach != Reach::Token {
            self.habits.note(action, reach);
            if let Some(need) = self.window.take_need() {
                if !spares_extras {
                    self.extras = Some(saved.ok_or_else(|| self.cannot_undo())?);
                }
                return Ok(Step::Starve(need));
            }
        }
        self.cursor.follow(&cursor);
        // Only a callback that met the lexer of an outer stream is stopped without a need.
        Ok(step.unwrap_or_else(|| Window::stop()))
    }

    #[cold]
    fn cannot_undo(&self) -> Failure {
        Failure::Input(io::Error::other(format!(
            "the callback at byte {} needs more input, but cannot be undone: its first runs never looked so far, \
             so the extras were not saved; move the case that looks ahead into a rule of its own",
            self.span().start
        )))
    }

    /// Returns to the token's start and drops the text before it, if that is the greater part.
    /// Gives the bytes dropped.
    fn slide(&mut self) -> usize {
        let (text, start) = (self.buffer.text(), self.cursor.place.start);
        let mut dropped = text.find_boundary(start.saturating_sub(LOOK_BEHIND));
        // The first bytes stay while a byte-order mark among them could still matter.
        if dropped < LOOK_BEHIND || dropped < text.len() / 2 {
            dropped = 0;
        } else {
            self.window.slide(text.__bytes(), dropped, T::__OwnedGrammar::BOM);
            self.buffer.drop_front(dropped);
        }
        self.cursor.rebase(dropped);
        dropped
    }

    /// Reads until `need` is met, and tries the token again.
    fn feed(&mut self, mut need: Need) -> Result<Step<T>, Failure> {
        loop {
            let old_len = self.buffer.bytes().len();
            let room = self
                .token_limit
                .checked_sub(old_len - self.cursor.place.start)
                .ok_or_else(|| self.too_long())?;
            // With no more than the limit buffered, a longer token has to come through here.
            let extent = match self.buffer.grow(self.window.base(), room.max(1)) {
                Ok(extent) => extent,
                Err(Failure::Encoding(_)) if let Some(action) = self.last_token(&need) => {
                    return self.step(action, 0);
                }
                Err(failure) => {
                    self.status = Status::Waiting(need, self.cursor.mode());
                    return Err(failure);
                }
            };
            self.cursor.place.extent = extent;
            self.cursor.rebase(0);
            self.window.grow(self.buffer.bytes(), old_len, extent);
            if extent == Extent::Whole || self.is_met(&mut need) {
                break;
            }
        }
        let step = match need {
            Need::Scan(Starved { unmatched: unmatched @ 1.., .. }) => {
                self.step(Action::DEFER, unmatched)
            }
            _ => {
                let action = self.cursor.advance(self.buffer.bytes());
                self.step(action, 0)
            }
        };
        if self.span().len() > self.token_limit { Err(self.too_long()) } else { step }
    }

    /// The match that takes the rest of the buffer, if no valid text follows that. A shorter one
    /// would only be a piece of a token that is cut off.
    fn last_token(&mut self, need: &Need) -> Option<Action> {
        let (Need::Scan(Starved { unmatched: 0, .. }), text) = (need, self.buffer.bytes()) else {
            return None;
        };
        self.cursor.place.extent = Extent::Whole;
        let resolved = self.cursor.resolve(text, 0);
        self.cursor.place.extent = Extent::Partial;
        match resolved {
            Resolved::Match(action) if self.cursor.place.end == text.len() => Some(action),
            _ => {
                self.cursor.rebase(0);
                None
            }
        }
    }

    fn is_met(&self, need: &mut Need) -> bool {
        let text = self.buffer.bytes();
        match need {
            Need::Scan(starved) => self
                .cursor
                .scanner(text)
                .resume(starved.wait)
                .map(|wait| starved.wait = wait)
                .is_none(),
            Need::Search(search) => search.run(text, Extent::Partial).is_some(),
            Need::Offset(offset) => text.len() >= *offset,
            Need::Line(offset) => self.window.has_line(*offset),
        }
    }

    #[cold]
    fn invalid_utf8(&self, cause: &str) -> Failure {
        let text = self.buffer.bytes();
        let Location { line, column } =
            self.window.position(text, text.len(), T::__OwnedGrammar::BOM).location();
        let offset = self.window.base() + text.len();
        Failure::input(format!(
            "invalid UTF-8 at byte {offset} (line {line}, column {column}): {cause}"
        ))
    }

    #[cold]
    fn too_long(&self) -> Failure {
        Failure::input(format!(
            "the token at byte {} is longer than the limit of {} bytes; `Stream::with_token_limit` raises it",
            self.span().start,
            self.token_limit
        ))
    }
}
