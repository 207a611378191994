//! Which values can be cloned as often as is convenient.

/// Plain data up to this size costs less to copy than to reason about.
const SMALL: usize = 256;

#[inline(always)]
pub(crate) const fn is_cheap<T>() -> bool {
    !core::mem::needs_drop::<T>() && size_of::<T>() <= SMALL
}
