//! Several tokens from one match: the queue in which they wait.
//!
//! A callback adds tokens to the queue. Once its run is kept, the driver *closes* the queue with the
//! callback's own result, and yields every item in it before it scans again. The cursor stands on
//! each item in turn, so `span`, `slice` and `remainder` know nothing of the queue.

use super::driver::Step;
use super::{Lex, Lexer, hook};
use crate::scan::cursor::Place;
use crate::support::Deque;
use crate::text::Span;
use crate::text::source::Source;

/// It is apart from [`Lex`], so that the queue's type does not name the source's lifetime. In generic
/// code, a lexer would otherwise borrow its source until it is dropped.
pub trait HasQueue {
    /// `(Queue,)` under `emit`, and otherwise `()`. The brackets carry the span of the option.
    #[doc(hidden)]
    type __Queue: Field;
}

/// What a lexer can hold without losing a trait, whatever its token type.
#[cfg_attr(
    feature = "alloc",
    diagnostic::on_unimplemented(
        message = "with `emit`, the token and error types must be `Clone`, `Send` and `Sync`",
        label = "this makes the lexer hold tokens",
        note = "derive `Clone` for the enum, and write `Arc` in place of `Rc`"
    )
)]
#[cfg_attr(
    not(feature = "alloc"),
    diagnostic::on_unimplemented(
        message = "`emit` needs the feature `alloc`",
        label = "its tokens wait on the heap",
        note = "in Cargo.toml, add \"alloc\" to the `features` of lexer-runtime"
    )
)]
pub trait Field: Clone + Send + Sync + Unpin {
    const EMPTY: Self;
}

impl Field for () {
    const EMPTY: () = ();
}

#[cfg(feature = "alloc")]
#[diagnostic::do_not_recommend]
impl<T: Clone + Send + Sync, E: Clone + Send + Sync> Field for (Queue<T, E>,) {
    const EMPTY: Self = (Queue { steps: Deque::new(), end: 0, is_closed: false },);
}

/// Only these lexers have `emit`, so any other can get that name from a user's trait. For a missing
/// method, the compiler shows no message of ours, but it quotes the next line.
pub trait Emits {} // To get this, write `#[lexer(emit)]` on the enum.

/// Offsets count from the start of the lexer's own source.
#[derive(Clone)]
pub struct Queue<T, E> {
    steps: Deque<(Step<T, E>, Span)>,
    /// Where the last step ends, if there is one.
    end: usize,
    pub(crate) is_closed: bool,
}

impl<T, E> Unpin for Queue<T, E> {}

impl<T, E> Queue<T, E> {
    #[inline(always)]
    pub(crate) fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    /// Closes the queue with `step`, unless it is closed. Moves `place` to the first step, and takes it.
    #[inline(always)]
    pub(crate) fn exchange(&mut self, step: Step<T, E>, place: &mut Place) -> Step<T, E> {
        if !self.is_closed {
            place.reach = place.reach.max(place.end);
            // The last step brings the cursor back to the end of the match.
            if self.end < place.end || !matches!(step, Step::Skip) {
                self.steps.push_back((step, self.end.max(place.start)..place.end));
            }
            self.end = place.end;
        } else if !matches!(step, Step::Skip) {
            // The callback has called `next` itself, and left the rest of a later match.
            return step;
        }
        let Some((step, span)) = self.steps.pop_front() else { return Step::Skip };
        (place.start, place.end, self.is_closed) = (span.start, span.end, !self.is_empty());
        step
    }

    /// Moves with a text that has lost its first `dropped` bytes.
    #[cfg(feature = "std")]
    pub(crate) fn rebase(&mut self, dropped: usize) {
        self.steps
            .iter_mut()
            .for_each(|(_, span)| *span = span.start - dropped..span.end - dropped);
    }
}

impl<'source, T: Lex<'source> + Emits> Lexer<'source, T> {
    /// In a callback, under `#[lexer(emit)]`: yields `token` before what the callback returns.
    ///
    /// The token has the text at `range` of [`slice`](Self::slice), which may be empty. What the
    /// callback returns has the text after the last range. The manual has
    /// [the details](crate::manual::callbacks#several-tokens-from-one-match).
    ///
    /// # Panics
    ///
    /// If `range` cannot slice the token, or starts before the end of the last range.
    #[inline(always)]
    #[track_caller]
    pub fn emit(&mut self, token: T, range: Span) {
        let (Span { start, end }, queue) = (self.bounds(), T::__queue(&mut self.queue));
        let span = start.saturating_add(range.start)..start.saturating_add(range.end);
        let is_forward = (queue.is_empty() || queue.end <= span.start) && span.end <= end;
        let is_simple = self.hook.is_none() && self.source.slice(span.clone()).is_some();
        if is_forward && is_simple || self.can_emit(range, is_forward) {
            let queue = T::__queue(&mut self.queue);
            queue.end = span.end;
            queue.steps.push_back((Step::Token(token), span));
        }
    }

    /// A bad range is the caller's fault, unless it comes of text that has not arrived.
    #[inline(never)]
    #[track_caller]
    fn can_emit(&self, range: Span, is_forward: bool) -> bool {
        let is_valid = is_forward && self.can_slice(&range);
        assert!(
            is_valid || self.is_abandoned(),
            "Invalid Lexer emit: ranges go forward and do not overlap, so {range:?} must follow \
             the last one; it must also slice the token, which has {} bytes",
            self.bounds().len()
        );
        // A stream may be asked for this location later, when it cannot read.
        if let (Some(hook), true) = (self.hook, is_valid) {
            hook::require_line_end(hook, self.cursor.place.start + range.end);
        }
        is_valid
    }
}

impl<'source, T: Lex<'source>> Lexer<'source, T> {
    #[inline(always)]
    pub(crate) fn has_emitted(&mut self) -> bool {
        T::__EMITS && !T::__queue(&mut self.queue).is_empty()
    }

    /// The step to yield now: `step`, or else the first of the tokens that come before it.
    #[inline(always)]
    pub(crate) fn first_step(&mut self, step: Step<T, T::Error>) -> Step<T, T::Error> {
        if T::__EMITS && self.has_emitted() {
            return T::__queue(&mut self.queue).exchange(step, &mut self.cursor.place);
        }
        step
    }

    /// Where the part of the current token starts that no emitted token has.
    #[inline(always)]
    pub(super) fn after_emitted(&mut self) -> usize {
        let (start, queue) = (self.cursor.place.start, T::__queue(&mut self.queue));
        if queue.is_empty() || queue.is_closed { start } else { queue.end.max(start) }
    }

    /// Moves the token's end by hand. That drops the queue, unless a callback is still filling it and
    /// keeps the text of its tokens.
    #[inline(always)]
    pub(super) fn move_end(&mut self, end: usize) {
        if T::__EMITS && self.has_emitted() {
            let queue = T::__queue(&mut self.queue);
            if queue.is_closed || end < queue.end {
                self.queue = Field::EMPTY;
            }
        }
        self.cursor.set_end(end);
    }
}
