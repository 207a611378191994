//! The cost model that picks a back end from the grammar's shape.

use crate::analysis::accept::Accept;
use crate::analysis::batch::fold::{Folded, fold};
use crate::analysis::keywords::KeywordTable;
use crate::automaton::{Alphabet, Dfa};
use crate::syntax::Backend;

/// Past this many states, direct code takes too long to compile.
const MOST_DIRECT_STATES: usize = 600;

/// With this many ways to start a token, which comes next is too hard to predict.
const UNPREDICTABLE_STARTS: usize = 16;

pub struct Engine {
    /// What scans one token at a time.
    pub scanner: Backend,
    /// What scans long inputs.
    pub batch: Option<Folded>,
    pub is_program_source: bool,
}

/// Direct code costs a few mispredicted branches a token, and the batch engine a fixed price a
/// byte. So the batch wins on program source, whose tokens are short and varied, and direct code
/// on most data, whose tokens are regular or long. The grammar's shape says only which to try
/// first: the runtime goes by what the text yields.
pub fn choose(
    written: Option<Backend>,
    states: usize,
    main: &Dfa<Accept>,
    alphabet: &Alphabet,
    keywords: Option<&KeywordTable>,
) -> Engine {
    let is_large = states > MOST_DIRECT_STATES;
    let starts = main.successors(main.starts[0][0]).len();
    let batches = written != Some(Backend::Direct) && starts > 0;
    Engine {
        scanner: written.unwrap_or(if is_large { Backend::Table } else { Backend::Direct }),
        batch: batches.then(|| fold(main, alphabet, keywords)).flatten(),
        is_program_source: keywords.is_some() || starts >= UNPREDICTABLE_STARTS,
    }
}
