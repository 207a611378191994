//! The reference lexer: skips, errors, callbacks and modes around [`Model`]'s verdicts.

use std::collections::VecDeque;
use std::ops::Range;
use std::rc::Rc;

use crate::calls::Calls;
use crate::grammar::{Bom, Callback, Change, Unfinished, Unmatched};
use crate::matcher::Memo;
use crate::model::{Model, Winner};

const BOM: &[u8] = "\u{FEFF}".as_bytes();
const MAX_DEPTH: usize = 255;

/// A token or an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    /// A match of the rule with this index.
    Rule(usize),
    /// A token that a callback has emitted.
    Part,
    Fallback,
    /// The fallback of this mode alone.
    ModeFallback(usize),
    /// The ending with this index.
    Ending(usize),
    End,
    Unmatched,
    UnexpectedEnd,
    Rejected,
    TooDeep,
}

/// The ranges that a callback emits of a token with `len` bytes, of which it would keep `kept` under
/// [`Callback::DropLast`].
pub fn parts(kept: usize, len: usize) -> impl Iterator<Item = Range<usize>> {
    [0..kept, len..len].into_iter().take([2, 1, 0][len % 3])
}

/// A cursor over a text. To set the mode, assign to its field.
#[derive(Clone)]
pub struct Lexer<'a> {
    model: &'a Model,
    text: &'a [u8],
    memo: Rc<Memo>,
    /// Where the text starts for anchors: after a skipped byte-order mark.
    origin: usize,
    stack: Vec<usize>,
    /// How many variants for the end of input have had their turn.
    ended: usize,
    /// A clone that a callback made records nothing, and makes no clones itself.
    is_peek: bool,
    /// What remains of a match that has emitted tokens. A skip has no item.
    waiting: VecDeque<(Option<Item>, Range<usize>)>,
    pub span: Range<usize>,
    /// That of the latest error. A callback narrows a refusal to the start of its match.
    pub error_span: Option<Range<usize>>,
    pub mode: usize,
    pub calls: Calls,
}

impl<'a> Lexer<'a> {
    pub fn new(model: &'a Model, text: &'a [u8]) -> Self {
        Self {
            model,
            text,
            memo: Rc::default(),
            origin: 0,
            stack: Vec::new(),
            ended: 0,
            is_peek: false,
            waiting: VecDeque::new(),
            span: 0..0,
            error_span: None,
            mode: 0,
            calls: Calls::default(),
        }
    }

    pub fn morph(&self, model: &'a Model) -> Self {
        Self { span: self.span.clone(), calls: self.calls, ..Self::new(model, self.text) }
    }

    /// Bumps or truncates, outside a callback.
    pub fn set_end(&mut self, end: usize) {
        self.waiting.clear();
        self.span.end = end;
    }

    pub fn seek(&mut self, offset: usize) {
        self.waiting.clear();
        self.span = offset..offset;
        let mode = std::mem::take(&mut self.mode);
        if offset >= BOM.len() && self.skips_bom() {
            self.origin = BOM.len();
        }
        self.mode = mode;
    }

    pub fn push_mode(&mut self, mode: usize) -> bool {
        let fits = self.stack.len() < MAX_DEPTH;
        if fits {
            self.stack.push(std::mem::replace(&mut self.mode, mode));
        }
        fits
    }

    pub fn pop_mode(&mut self) -> Option<usize> {
        let outer = self.stack.pop()?;
        Some(std::mem::replace(&mut self.mode, outer))
    }

    pub fn mode_depth(&self) -> usize {
        self.stack.len()
    }

    /// The line and column of the current token, if the text is UTF-8.
    pub fn location(&self) -> Option<(usize, usize)> {
        let (before, after) = self.text.split_at(self.span.start);
        if self.model.grammar.bytes {
            return None;
        }
        let mut before = str::from_utf8(before).ok()?;
        if self.model.grammar.bom != Bom::Keep {
            before = before.strip_prefix('\u{FEFF}').unwrap_or(before);
        }
        if after.starts_with(b"\n") {
            before = before.strip_suffix('\r').unwrap_or(before);
        }
        let before = before.replace("\r\n", "\n");
        let lines: Vec<&str> = before.split(['\r', '\n']).collect();
        Some((lines.len(), lines.last()?.chars().count() + 1))
    }

    fn skips_bom(&self) -> bool {
        self.text.starts_with(BOM)
            && match self.model.grammar.bom {
                Bom::Skip => self.winner(0).is_none(),
                Bom::Strip => true,
                Bom::Keep => false,
            }
    }

    /// Where the text starts for a scan from `start`, which `seek` can put inside the mark.
    fn origin_for(&self, start: usize) -> usize {
        if start < self.origin { 0 } else { self.origin }
    }

    fn winner(&self, start: usize) -> Option<(Winner, usize)> {
        let origin = self.origin_for(start);
        let (winner, end) =
            self.model.winner(&self.text[origin..], start - origin, self.mode, &self.memo)?;
        Some((winner, end + origin))
    }

    /// Extends the span over unmatched text.
    fn unmatched(&mut self) -> Item {
        let grammar = &self.model.grammar;
        let unmatched = grammar.unmatched_in(self.mode);
        loop {
            let start = self.span.end;
            let origin = self.origin_for(start);
            let viable =
                self.model.viable_end(&self.text[origin..], start - origin, self.mode, &self.memo)
                    + origin;
            self.span.end = grammar.unit_end(self.text, start);
            if matches!(unmatched, Unmatched::Prefix | Unmatched::Run) {
                self.span.end = self.span.end.max(viable);
            }
            let merges = matches!(unmatched, Unmatched::Run | Unmatched::Gap)
                && self.span.end < self.text.len()
                && self.winner(self.span.end).is_none();
            if !merges {
                return self.unmatched_item(viable);
            }
        }
    }

    /// What unmatched text gives, if the attempt to match it came as far as `reach`.
    fn unmatched_item(&self, reach: usize) -> Item {
        let grammar = &self.model.grammar;
        match (grammar.fallback, reach == self.text.len()) {
            _ if grammar.options_of(self.mode).fallback => Item::ModeFallback(self.mode),
            (true, _) => Item::Fallback,
            (false, true) => Item::UnexpectedEnd,
            (false, false) => Item::Unmatched,
        }
    }

    fn record(&mut self, rule: usize) {
        if self.is_peek {
            return;
        } else if self.model.grammar.forgetful {
            self.calls.note(self.span.len());
        } else {
            self.calls.record(self.span.clone());
        }
        let origin = self.origin_for(self.span.start);
        let token = self.span.start - origin..self.span.end - origin;
        for group in self.model.groups(rule, &self.text[origin..], token) {
            self.calls.record_group(group);
        }
    }

    /// [`call`](Self::call), for a rule that may emit.
    fn call_and_emit(&mut self, rule: usize, callback: Callback) -> Option<bool> {
        let (emits, start) = (self.model.grammar.rules[rule].emits, self.span.start);
        let first = self.span.len().is_multiple_of(2).then_some(0..0);
        let verdict = self.call(rule, callback);
        if emits {
            for part in first.into_iter().chain(parts(self.kept_end() - start, self.span.len())) {
                self.waiting.push_back((Some(Item::Part), start + part.start..start + part.end));
            }
        }
        verdict
    }

    /// The token's end without its last character, unless that is the only one.
    fn kept_end(&self) -> usize {
        let last = self.model.grammar.floor(self.text, self.span.end - 1);
        if last > self.span.start { last } else { self.span.end }
    }

    /// Whether the match is to be yielded, or `None` if it is refused.
    fn call(&mut self, rule: usize, callback: Callback) -> Option<bool> {
        let (was_odd, even) = (self.calls.is_odd(), self.span.len().is_multiple_of(2));
        self.record(rule);
        match callback {
            Callback::Accept => Some(true),
            Callback::RejectEven => (!even).then_some(true),
            Callback::SkipEven => Some(!even),
            Callback::BumpLetter => {
                let next = self.text.get(self.span.end);
                self.span.end += usize::from(next.is_some_and(u8::is_ascii_alphabetic));
                Some(true)
            }
            Callback::While => {
                let rest = self.text[self.span.end..].iter();
                self.span.end += rest.take_while(|byte| !byte.is_ascii_graphic()).count();
                Some(true)
            }
            Callback::DropLast => {
                self.span.end = self.kept_end();
                Some(true)
            }
            Callback::Until => self.bump_through(None, b";;").then_some(true),
            Callback::Nested => self.bump_through(Some(b"("), b")").then_some(true),
            Callback::TryBump => self.try_bump(3).then_some(true),
            Callback::Seek => {
                if self.try_bump(2) {
                    self.seek(self.span.end);
                }
                Some(true)
            }
            Callback::Peek if self.is_peek => Some(true),
            Callback::Peek => {
                let mut peek = Self { is_peek: true, ..self.clone() };
                Some(peek.next().is_none() || peek.span.len().is_multiple_of(2))
            }
            Callback::SkipAfterOdd => Some(self.is_peek || !was_odd),
        }
    }

    fn try_bump(&mut self, len: usize) -> bool {
        let end = self.span.end + len;
        let fits = self.model.grammar.floor(self.text, end) == end;
        if fits {
            self.span.end = end;
        }
        fits
    }

    /// The next item at the end of input.
    fn end(&mut self) -> Option<Item> {
        let grammar = &self.model.grammar;
        while let Some(ending) = grammar.endings.get(self.ended) {
            let item = Item::Ending(self.ended);
            let applies = ending.modes.is_empty() || ending.modes.contains(&self.mode);
            if applies && ending.repeats && !self.is_peek && self.calls.repeats() {
                return Some(item);
            }
            self.ended += 1;
            if applies && !ending.repeats {
                return Some(item);
            }
        }
        let first_time = self.ended == grammar.endings.len();
        self.ended = grammar.endings.len() + 1;
        (grammar.end && first_time).then_some(Item::End)
    }

    fn bump_through(&mut self, open: Option<&[u8]>, close: &[u8]) -> bool {
        let mut depth = 1;
        while depth > 0 && self.span.end < self.text.len() {
            let rest = &self.text[self.span.end..];
            if rest.starts_with(close) {
                depth -= 1;
                self.span.end += close.len();
            } else if let Some(open) = open.filter(|open| rest.starts_with(open)) {
                depth += 1;
                self.span.end += open.len();
            } else {
                self.span.end += 1;
            }
        }
        depth == 0
    }

    /// The item of the next match that has one. `None` at the end, and at a skip that has emitted.
    fn scan(&mut self) -> Option<Item> {
        loop {
            if self.span.end == 0 && self.skips_bom() {
                (self.origin, self.span.end) = (BOM.len(), BOM.len());
            }
            let start = self.span.end;
            self.span = start..start;
            if start == self.text.len() {
                return self.end();
            }
            let Some((winner, end)) = self.winner(start) else {
                match self.model.grammar.options_of(self.mode).otherwise {
                    Some(Change::Switch(mode)) => self.mode = mode,
                    Some(Change::Pop) if self.pop_mode().is_some() => {}
                    _ => return Some(self.unmatched()),
                }
                continue;
            };
            self.span.end = end;
            let index = match winner {
                Winner::Rule(index) => index,
                Winner::Unfinished(Unfinished::Unmatched) => return Some(self.unmatched_item(end)),
                Winner::Unfinished(Unfinished::TooDeep) => return Some(Item::TooDeep),
            };
            let rule = &self.model.grammar.rules[index];
            let Some(emit) =
                rule.callback.map_or(Some(true), |callback| self.call_and_emit(index, callback))
            else {
                return Some(Item::Rejected);
            };
            match rule.change {
                Some(Change::Push(mode)) if !self.push_mode(mode) => return Some(Item::TooDeep),
                Some(Change::Pop) => _ = self.pop_mode(),
                Some(Change::Switch(mode)) => self.mode = mode,
                Some(Change::SwitchAndPush(outer, inner)) => {
                    if self.mode_depth() == MAX_DEPTH {
                        return Some(Item::TooDeep);
                    }
                    self.mode = outer;
                    self.push_mode(inner);
                }
                _ => {}
            }
            if emit && !rule.skip {
                return Some(Item::Rule(index));
            } else if !self.waiting.is_empty() {
                return None;
            }
        }
    }
}

impl Iterator for Lexer<'_> {
    type Item = Item;

    fn next(&mut self) -> Option<Item> {
        if self.waiting.is_empty() {
            let item = self.scan();
            let Range { start, end } = self.span;
            let rest = self.waiting.back().map_or(start, |(_, last)| last.end)..end;
            match item {
                Some(Item::Rejected) => self.error_span = Some(start..start),
                Some(Item::Unmatched | Item::UnexpectedEnd | Item::TooDeep) => {
                    self.error_span = Some(rest.clone());
                }
                None if self.waiting.is_empty() => return None,
                _ => {}
            }
            self.waiting.push_back((item, rest));
        }
        let item;
        (item, self.span) = self.waiting.pop_front()?;
        item.or_else(|| self.next())
    }
}
