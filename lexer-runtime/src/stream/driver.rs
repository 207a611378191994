//! Runs the lexer's driver on the window, and reads whenever that starves.

use alloc::boxed::Box;
use alloc::format;
use alloc::vec::Vec;
use std::io::{self, ErrorKind, Read};

use super::intake::Failure;
use super::setback::{Setback, Stepped};
use super::{Item, LOST_EXTRAS, Status, Stream};
use crate::grammar::{Action, Grammar, Unmatched};
use crate::lexer::callback::Outcome;
use crate::lexer::driver::{Apart, Step, next_item};
use crate::lexer::hook::Needed;
use crate::lexer::{LexOwned, Lexer};
use crate::scan::cursor::{Incomplete, Resolved};
use crate::scan::thread::{Fate, Wait};
use crate::text::Extent;
use crate::text::growable::Growable;
use crate::text::location::Location;

impl<T: LexOwned, R: Read> Iterator for Stream<T, R> {
    type Item = Item<T>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let is_ready = matches!(self.status, Status::Ready);
        next_item!(
            T,
            self.cursor,
            self.window.text(),
            is_ready,
            |token| Some(Ok(Ok(token))),
            |action| self.call(action)
        )
    }
}

impl<T: LexOwned, R: Read> Stream<T, R> {
    /// Goes on to an item from a match that is not a plain token. A local action that simply gives
    /// a token stays in the caller's code.
    #[inline(always)]
    fn call(&mut self, action: Action) -> Option<Item<T>> {
        if action.0 < T::__PLAIN {
            self.finish_deferred(action).0
        } else if action.0 < T::__LOCAL {
            let extras = self.extras.take().expect(LOST_EXTRAS);
            let mut lexer = Lexer::<T>::at(self.window.text(), self.cursor.clone(), extras);
            let outcome = T::__act_locally(&mut lexer, action);
            self.extras = Some(lexer.extras);
            match outcome {
                Outcome::Emit(token) if self.cursor.obey(action) => Some(Ok(Ok(token))),
                outcome => self.finish_local(action, outcome).0,
            }
        } else {
            match self.act(Resolved::Match(action)) {
                Ok(Step::Token(token)) => Some(Ok(Ok(token))),
                stepped => self.finish(stepped).0,
            }
        }
    }

    #[inline(never)]
    fn finish_local(
        &mut self,
        action: Action,
        outcome: Outcome<T, T::OwnedError>,
    ) -> Apart<Item<T>> {
        let stepped = self.lend(action, |lexer| lexer.follow_local(action, outcome));
        self.finish(stepped)
    }

    #[inline(never)]
    fn finish_deferred(&mut self, action: Action) -> Apart<Item<T>> {
        let stepped = self.settle(action);
        self.finish(stepped)
    }

    /// Goes on from `stepped` to an item.
    #[inline(never)]
    fn finish(&mut self, mut stepped: Stepped<T>) -> Apart<Item<T>> {
        Apart(loop {
            stepped = match stepped.map_err(|setback| *setback) {
                Ok(Step::Token(token)) => break Some(Ok(Ok(token))),
                Ok(Step::Error(error)) => break Some(Ok(Err(self.locate(error)))),
                Ok(Step::Stop) => break None,
                Ok(Step::Skip) => self.advance(),
                Err(Setback::Lack(need, None)) => self.read_for(need),
                Err(Setback::Lack(need, Some(Failure::Reader(error)))) => {
                    self.status = Status::Waiting(Box::new(need), self.cursor.mode());
                    break Some(Err(error));
                }
                Err(Setback::Lack(need, Some(Failure::Encoding(cause)))) => {
                    self.before_defect(&need, &cause)
                }
                Err(Setback::Lack(_, Some(Failure::Input(message))) | Setback::Fatal(message)) => {
                    self.status = Status::Finished;
                    break Some(Err(io::Error::new(ErrorKind::InvalidData, message)));
                }
            };
        })
    }

    fn advance(&mut self) -> Stepped<T> {
        let action = self.cursor.advance(self.window.bytes());
        self.settle(action)
    }

    #[inline(never)]
    fn settle(&mut self, action: Action) -> Stepped<T> {
        match core::mem::replace(&mut self.status, Status::Ready) {
            Status::Ready => {
                let found = self.cursor.resolve(self.window.bytes(), action);
                self.step(found)
            }
            Status::Waiting(need, mode) if mode == self.cursor.mode() => self.read_for(*need),
            Status::Waiting(..) => Ok(Step::Skip),
            Status::Finished => {
                self.status = Status::Finished;
                Ok(Step::Stop)
            }
        }
    }

    fn step(&mut self, found: Result<Resolved, Incomplete>) -> Stepped<T> {
        match found {
            Ok(Resolved::Match(Action::SKIP)) => Ok(Step::Skip),
            Ok(unmatched @ Resolved::Unmatched(_)) => match self.is_utf16() {
                Some(false) => self.act(unmatched),
                Some(true) => self.lack(Needed::Anything, Some(Failure::utf16())),
                None => self.step(Err(self.cursor.incomplete(self.window.bytes(), Wait::Input))),
            },
            Ok(resolved) => self.act(resolved),
            Err(incomplete) => self.lack(Needed::Scan(incomplete), None),
        }
    }

    /// Whether the current error comes of UTF-16 without a byte-order mark, which is valid UTF-8
    /// with a zero beside each ASCII character. `None` until there is enough to tell.
    fn is_utf16(&self) -> Option<bool> {
        let (text, place) = (self.window.bytes(), &self.cursor.place);
        let is_refused_zero = !T::__HAS_FALLBACK && text[place.start..place.end].contains(&0);
        if !T::Text::IS_UTF8 || self.span().start > 1 || !is_refused_zero {
            return Some(false);
        }
        let head = &text[..text.len().min(4)];
        let alternates = head.windows(2).all(|pair| (pair[0] == 0) != (pair[1] == 0));
        let may_grow = head.len() < 4 && place.extent == Extent::Partial && !self.intake.is_broken;
        if alternates && may_grow { None } else { Some(alternates && head.len() == 4) }
    }

    /// Reads until `need` is met, and tries the token again.
    fn read_for(&mut self, need: Needed<Vec<u8>>) -> Stepped<T> {
        let mut need = need.moved(|bytes| bytes, self.slide());
        loop {
            let (offset, limit) = (self.window.base + self.window.bytes().len(), self.limit());
            let intake: &mut super::Intake<dyn Read> = &mut self.intake;
            match intake.read(offset, limit) {
                Ok(Some(more)) => T::Text::append(&mut self.window.text, more),
                Ok(None) => self.cursor.place.extent = Extent::Whole,
                Err(failure) => return self.lack(need, Some(failure)),
            }
            if need.is_met(self.window.bytes(), self.cursor.place.extent) {
                break;
            }
        }
        let stepped = match need {
            Needed::Scan(Incomplete { unmatched: unmatched @ 1.., .. }) => {
                let found = self.cursor.scan_exactly(self.window.bytes(), unmatched);
                self.step(found)
            }
            _ => self.advance(),
        };
        self.within(self.limit(), stepped)
    }

    /// No valid text follows the window. A match that more text could have changed is still yielded
    /// if it takes the rest of that, since a shorter match would only be a piece of a token that is cut off.
    #[cold]
    fn before_defect(&mut self, need: &Needed<Vec<u8>>, cause: &str) -> Stepped<T> {
        let (text, start) = (self.window.bytes(), self.cursor.place.start);
        self.cursor.forget();
        let found = self.cursor.scan_exactly(text, 0);
        // Its callback only peeks, and will find the text's end for itself.
        if found.is_ok() && matches!(need, Needed::Line(_) | Needed::Scan(_)) {
            return self.step(found);
        }
        if found.is_err() {
            self.cursor.forget();
            self.cursor.place.extent = Extent::Whole;
            let found = self.cursor.scan_exactly(text, 0);
            self.cursor.place.extent = Extent::Partial;
            self.cursor.forget();
            let is_gap = self.cursor.unmatched() == Unmatched::Gap;
            let is_whole = match found {
                Ok(Resolved::Match(_)) => self.cursor.place.end == text.len(),
                Ok(Resolved::Unmatched(fate)) => fate == Fate::Dies || is_gap,
                _ => false,
            };
            if is_whole && !matches!(need, Needed::Offset(_) | Needed::Search(_)) {
                return self.step(found);
            }
        }
        self.cursor.set_end(start);
        let Location { line, column } = self.window.position(text, text.len()).location();
        let offset = self.window.base + text.len();
        let message =
            format!("invalid UTF-8 at byte {offset} (line {line}, column {column}): {cause}");
        Err(Box::new(Setback::Fatal(message)))
    }
}
