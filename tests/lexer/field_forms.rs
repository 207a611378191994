//! Flags, absent fields, and the errors of fields.
