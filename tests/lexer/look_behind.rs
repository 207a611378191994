//! `preceded_by` and `not_preceded_by`.
