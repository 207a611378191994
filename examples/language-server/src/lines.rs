//! Between byte offsets and the protocol's lines and UTF-16 columns.

use lexer_runtime::Span;
use line_index::{LineCol, LineIndex, TextSize, WideEncoding, WideLineCol};
use lsp_types::{Position, Range};

pub struct Lines(LineIndex);

impl Lines {
    pub fn new(text: &str) -> Self {
        // For the protocol a lone `\r` ends a line too; the index knows only `\n`.
        if !text.contains('\r') {
            return Self(LineIndex::new(text));
        }
        Self(LineIndex::new(&text.replace("\r\n", " \n").replace('\r', "\n")))
    }

    /// A position past the end of its line or of the text means that end, and one between two
    /// surrogates the start of their character.
    pub fn offset(&self, text: &str, Position { line, character }: Position) -> usize {
        let Some(range) = self.0.line(line) else { return text.len() };
        let content = text[range].trim_end_matches(['\r', '\n']);
        let wide =
            WideLineCol { line, col: character.min(WideEncoding::Utf16.measure(content) as u32) };
        let column = self.0.to_utf8(WideEncoding::Utf16, wide).map_or(0, |LineCol { col, .. }| col);
        usize::from(range.start()) + content.floor_char_boundary(column as usize)
    }

    pub fn range(&self, span: Span) -> Range {
        let position = |offset| {
            let narrow = self.0.line_col(TextSize::new(offset as u32));
            let wide =
                self.0.to_wide(WideEncoding::Utf16, narrow).expect("the line is in the index");
            Position::new(wide.line, wide.col)
        };
        Range::new(position(span.start), position(span.end))
    }
}
