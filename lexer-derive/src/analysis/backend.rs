//! The choice of a back end, where the grammar names none.

use crate::syntax::Backend;

/// Direct code runs faster, but its build time grows faster than its size. At this many states an
/// optimised build takes about three seconds, and one with tables under one.
const MOST_DIRECT_STATES: usize = 1_000;

pub fn choose(states: usize) -> Backend {
    if states > MOST_DIRECT_STATES { Backend::Table } else { Backend::Direct }
}
