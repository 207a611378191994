//! An open file, and its tokens.

use lexer_runtime::{LexError, TokenList};
use lsp_types::{Diagnostic, DiagnosticSeverity, TextDocumentContentChangeEvent};

use crate::javascript::Token;
use crate::lines::Lines;

/// A file that is not JavaScript at all would otherwise flood the editor.
const MOST_DIAGNOSTICS: usize = 1000;

pub struct Document {
    pub text: String,
    pub lines: Lines,
    pub tokens: TokenList<Token>,
}

impl Document {
    pub fn new(text: String) -> Self {
        Self { lines: Lines::new(&text), tokens: TokenList::new(&text), text }
    }

    pub fn apply(&mut self, change: TextDocumentContentChangeEvent) {
        let Some(range) = change.range else { return *self = Self::new(change.text) };
        let [start, end] =
            [range.start, range.end].map(|place| self.lines.offset(&self.text, place));
        let replaced = start.min(end)..start.max(end);
        self.text.replace_range(replaced.clone(), &change.text);
        self.tokens.edit(&self.text, replaced, change.text.len());
        self.lines = Lines::new(&self.text);
    }

    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let errors =
            self.tokens.iter().filter_map(|(item, span)| Some((item.as_ref().err()?, span)));
        let diagnostics = errors.take(MOST_DIAGNOSTICS).map(|(error, span)| Diagnostic {
            message: match (error, self.text[span.clone()].chars().next()) {
                (LexError::TooDeep, _) => "brackets nest too deeply".into(),
                (LexError::Rejected, _) => "this comment is never closed".into(),
                (_, Some('"' | '\'')) => "this string is never closed".into(),
                (_, Some('/')) => "this regular expression is never closed".into(),
                _ => "this is no token".into(),
            },
            range: self.lines.range(span),
            severity: Some(DiagnosticSeverity::ERROR),
            ..Diagnostic::default()
        });
        diagnostics.collect()
    }
}
