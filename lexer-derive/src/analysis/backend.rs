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
}

impl Engine {
    /// The bytes that a batch must give between interruptions to beat the scanner.
    pub fn least_stretch(&self) -> usize {
        match self.scanner {
            Backend::Direct => 128,
            Backend::Table => 20,
        }
    }
}

/// Direct code costs a few mispredicted branches a token, and the batch engine a fixed price a
/// byte. So the batch wins on program source, whose tokens are short and varied, and direct code
/// on data formats, whose tokens are regular or long, and on any input too short for a batch.
pub fn choose(
    written: Option<Backend>,
    fast: &Dfa<Accept>,
    alphabet: &Alphabet,
    keywords: &[Option<KeywordTable>],
) -> Engine {
    let scanner = written.unwrap_or(if fast.len() > MOST_DIRECT_STATES {
        Backend::Table
    } else {
        Backend::Direct
    });
    let is_program_source =
        keywords[0].is_some() || fast.successors(fast.starts[0][0]).len() >= UNPREDICTABLE_STARTS;
    let batches = scanner == Backend::Table || written.is_none() && is_program_source;
    Engine { scanner, batch: batches.then(|| fold(fast, alphabet, keywords[0].as_ref())).flatten() }
}
