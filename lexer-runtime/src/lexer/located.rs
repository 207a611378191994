//! Errors that know their place and print as a message.

use core::any::Any;
use core::fmt::{self, Write};

use super::LexError;
use crate::text::Span;
use crate::text::location::Location;

/// An error item with its place and the start of its text, made by
/// [`Lexer::locate`](crate::Lexer::locate). It borrows nothing and allocates nothing.
///
/// It prints as ``3:14: unexpected `@` ``, or with an error type of your own as
/// ``3:14: your message at `@` ``. Control characters are escaped and a long text is cut short.
/// Where there is no text, as at the end of input, only your message follows the place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error<E = LexError> {
    kind: E,
    span: Span,
    location: Location,
    excerpt: Excerpt,
}

impl<E> Error<E> {
    pub(crate) fn new(kind: E, span: Span, location: Location, excerpt: Excerpt) -> Self {
        Error { kind, span, location, excerpt }
    }

    /// An error at a place that was saved earlier, such as a bracket that has left a stream's
    /// buffer. It has no text to quote.
    pub fn at(kind: E, span: Span, location: Location) -> Self {
        Error::new(kind, span, location, Excerpt::new(b""))
    }

    /// The lexer's error item.
    pub fn kind(&self) -> &E {
        &self.kind
    }

    /// The lexer's error item, by value.
    pub fn into_kind(self) -> E {
        self.kind
    }

    /// The byte range of the text in error.
    pub fn span(&self) -> Span {
        self.span.clone()
    }

    /// Where that text starts.
    pub fn location(&self) -> Location {
        self.location
    }
}

impl<E: fmt::Display + 'static> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Error { kind, location, excerpt, .. } = self;
        match (kind as &dyn Any).downcast_ref() {
            _ if excerpt.len == 0 => write!(f, "{location}: {kind}"),
            Some(LexError::Unmatched) => write!(f, "{location}: unexpected {excerpt:?}"),
            Some(LexError::UnexpectedEnd) => write!(f, "{location}: {kind} in {excerpt:?}"),
            Some(LexError::Rejected) => write!(f, "{location}: {kind} {excerpt:?}"),
            Some(LexError::TooDeep) | None => write!(f, "{location}: {kind} at {excerpt:?}"),
        }
    }
}

impl<E: fmt::Debug + fmt::Display + 'static> core::error::Error for Error<E> {}

/// Where `span` lies in a text that covers `held` of the input.
#[track_caller]
pub(crate) fn range_of(span: Span, held: Span) -> Span {
    assert!(
        held.start <= span.start && span.start <= span.end && span.end <= held.end,
        "cannot locate {span:?}: the text at hand is {held:?}"
    );
    span.start - held.start..span.end - held.start
}

/// The first bytes of a lexeme.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Excerpt {
    bytes: [u8; Excerpt::CAPACITY],
    len: u8,
    shortened: bool,
}

impl Excerpt {
    const CAPACITY: usize = 32;

    pub fn new(lexeme: &[u8]) -> Excerpt {
        let most = lexeme.len().min(Self::CAPACITY);
        let is_boundary = |&at: &usize| lexeme.get(at).is_none_or(|byte| byte & 0xC0 != 0x80);
        let len = (most.saturating_sub(3)..=most).rfind(is_boundary).unwrap_or(most);
        let mut bytes = [0; Self::CAPACITY];
        bytes[..len].copy_from_slice(&lexeme[..len]);
        Excerpt { bytes, len: len as u8, shortened: len < lexeme.len() }
    }
}

impl fmt::Debug for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('`')?;
        for chunk in self.bytes[..self.len.into()].utf8_chunks() {
            for c in chunk.valid().chars() {
                match c {
                    '"' | '\'' | '\\' => f.write_char(c)?,
                    _ => write!(f, "{}", c.escape_debug())?,
                }
            }
            write!(f, "{}", chunk.invalid().escape_ascii())?;
        }
        f.write_str(if self.shortened { "…`" } else { "`" })
    }
}
