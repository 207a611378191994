//! An open file, and its tokens.

use lexer_runtime::{Change, Span, TokenList};
use lsp_types::{Diagnostic, DiagnosticSeverity, Range, TextDocumentContentChangeEvent};
use ropey::Rope;

use crate::javascript::{Error, Token};
use crate::positions::{offset, position};

/// A file that is not JavaScript at all would otherwise flood the editor.
const MOST_DIAGNOSTICS: usize = 1000;

pub struct Document {
    pub text: Rope,
    pub tokens: TokenList<Token>,
    /// The indices of the errors among the tokens, so that a keystroke need not look for them all.
    errors: Vec<usize>,
}

impl Document {
    pub fn new(text: &str) -> Self {
        let tokens = TokenList::new(text);
        Self { text: Rope::from(text), errors: errors(&tokens, 0..tokens.len()).collect(), tokens }
    }

    pub fn span(&self, range: Range) -> Span {
        let [start, end] = [range.start, range.end].map(|place| offset(&self.text, place));
        start.min(end)..start.max(end)
    }

    pub fn apply(&mut self, change: TextDocumentContentChangeEvent) {
        let Some(range) = change.range else { return *self = Self::new(&change.text) };
        let replaced = self.span(range);
        let [start, end] = [replaced.start, replaced.end].map(|byte| self.text.byte_to_char(byte));
        self.text.remove(start..end);
        self.text.insert(start, &change.text);
        let chunk_at = |offset| {
            let (chunk, start, ..) = self.text.chunk_at_byte(offset);
            (start, chunk)
        };
        let Change { removed, inserted } =
            self.tokens.edit_chunks(chunk_at, replaced, change.text.len());

        let [first, after] = [removed.start, removed.end]
            .map(|edge| self.errors.partition_point(|&index| index < edge));
        for index in &mut self.errors[after..] {
            *index = *index - removed.end + inserted.end;
        }
        self.errors.splice(first..after, errors(&self.tokens, inserted));
    }

    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let items = self.errors.iter().filter_map(|&index| self.tokens.get(index));
        let errors = items.filter_map(|(item, span)| Some((item.as_ref().err()?, span)));
        let diagnostics = errors.take(MOST_DIAGNOSTICS).map(|(error, span)| Diagnostic {
            message: String::from(match error {
                Error::TooDeep => "brackets nest too deeply",
                Error::UnclosedComment => "this comment is never closed",
                Error::UnclosedRegex => "this regular expression is never closed",
                Error::UnclosedString => "this string is never closed",
                Error::Unexpected => "this is no token",
            }),
            range: Range::new(position(&self.text, span.start), position(&self.text, span.end)),
            severity: Some(DiagnosticSeverity::ERROR),
            ..Diagnostic::default()
        });
        diagnostics.collect()
    }
}

/// Those of the `indices` that are of errors.
fn errors(
    tokens: &TokenList<Token>,
    indices: std::ops::Range<usize>,
) -> impl Iterator<Item = usize> {
    let items = tokens.iter().skip(indices.start);
    indices.zip(items).filter(|(_, (item, _))| item.is_err()).map(|(index, _)| index)
}
