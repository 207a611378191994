//! The spellings that logos accepts in its attributes.
