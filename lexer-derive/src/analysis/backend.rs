//! The choice of a back end, where the grammar names none.

use crate::syntax::Backend;

/// Direct code is faster at every size, but past this many states it takes too long to compile.
const MOST_DIRECT_STATES: usize = 600;

pub fn choose(states: usize) -> Backend {
    if states > MOST_DIRECT_STATES { Backend::Table } else { Backend::Direct }
}
