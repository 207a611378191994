//! What a stream and a feed both tell of their current token and their extras.

/// The functions of a stream, or of a type that has one at the given field.
macro_rules! token_functions {
    ($($stream:ident)?) => {
        /// The byte range of the current token in the whole input.
        #[inline]
        pub fn span(&self) -> Span {
            let Stream { buffer, cursor, .. } = &self$(.$stream)?;
            buffer.base + cursor.place.start..buffer.base + cursor.place.end
        }

        /// As [`Lexer::error_span`](crate::Lexer::error_span).
        pub fn error_span(&self) -> Span {
            self$(.$stream)?.record.error_span.or(self.span())
        }

        /// The text of the current token.
        #[inline]
        pub fn slice(&self) -> <T::Text as Source>::Slice<'_> {
            let Stream { buffer, cursor, .. } = &self$(.$stream)?;
            $crate::lexer::plain::slice(buffer.text(), cursor.place.start, cursor.place.end)
        }

        /// The line and column where the current token starts.
        #[inline]
        pub fn location(&self) -> Location {
            self$(.$stream)?.position().location()
        }

        /// The column of [`location`](Self::location) in UTF-16 code units, from 1.
        pub fn utf16_column(&self) -> usize {
            self$(.$stream)?.position().utf16_column()
        }

        /// Gives an error the place and text of the current token.
        pub fn locate<E>(&self, error: E) -> Error<E> {
            self.locate_span(self.span(), error)
        }

        /// Gives an error the place and text of `span`, such as that of a bad escape inside a string.
        ///
        /// # Panics
        ///
        /// If `span` has not been read yet, or starts more than 1 KiB before the current token and
        /// has been dropped. For such a place, save its location and use [`Error::at`].
        #[track_caller]
        pub fn locate_span<E>(&self, span: Span, error: E) -> Error<E> {
            self$(.$stream)?.buffer.locate(span, error)
        }

        /// The extras.
        ///
        /// # Panics
        ///
        /// If a callback has panicked, and taken them with it.
        pub fn extras(&self) -> &T::OwnedExtras {
            self$(.$stream)?.extras.as_ref().expect($crate::stream::LOST_EXTRAS)
        }

        /// The extras, to change.
        ///
        /// # Panics
        ///
        /// As [`extras`](Self::extras).
        pub fn extras_mut(&mut self) -> &mut T::OwnedExtras {
            self$(.$stream)?.extras.as_mut().expect($crate::stream::LOST_EXTRAS)
        }
    };
}
pub(super) use token_functions;
