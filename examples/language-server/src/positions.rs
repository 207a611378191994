//! Between byte offsets and the protocol's lines and UTF-16 columns.

use lsp_types::Position;
use ropey::Rope;

/// A position past the end of its line or of the text means that end, and one between two
/// surrogates the start of their character.
pub fn offset(text: &Rope, Position { line, character }: Position) -> usize {
    let Some(content) = text.get_line(line as usize) else { return text.len_bytes() };
    let backwards = content.chars_at(content.len_chars()).reversed();
    let line_end = backwards.take_while(|&c| is_line_end(c)).count();
    let units = (character as usize).min(content.len_utf16_cu() - line_end);
    text.line_to_byte(line as usize) + content.char_to_byte(content.utf16_cu_to_char(units))
}

/// This takes logarithmic time, however long the line is.
pub fn position(text: &Rope, offset: usize) -> Position {
    let line = text.byte_to_line(offset);
    let column = text.byte_slice(text.line_to_byte(line)..offset).len_utf16_cu();
    Position::new(line as u32, column as u32)
}

pub fn is_line_end(c: char) -> bool {
    matches!(c, '\r' | '\n')
}

/// Goes through a text a character at a time, which is quicker than finding each position anew.
pub struct Walk<'t> {
    chars: std::iter::Peekable<ropey::iter::Chars<'t>>,
    pub offset: usize,
    pub position: Position,
}

impl<'t> Walk<'t> {
    pub fn new(text: &'t Rope, offset: usize) -> Self {
        let chars = text.chars_at(text.byte_to_char(offset)).peekable();
        Walk { chars, offset, position: position(text, offset) }
    }

    /// Goes on to `end`, or to the end of the line if that comes first.
    pub fn along_line(&mut self, end: usize) {
        while let Some(c) = self.chars.next_if(|&c| self.offset < end && !is_line_end(c)) {
            self.offset += c.len_utf8();
            self.position.character += c.len_utf16() as u32;
        }
    }

    /// Passes the `\r` or `\n` at which [`along_line`](Self::along_line) has stopped.
    pub fn past_line_end(&mut self) {
        self.offset += 1;
        if (self.chars.next(), self.chars.peek()) != (Some('\r'), Some(&'\n')) {
            self.position = Position::new(self.position.line + 1, 0);
        }
    }
}
