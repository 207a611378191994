//! What an edit of a token list costs, and edits through chunks.
